# shellcheck shell=bash
# Puts Node.js and the packages of package-lock.json on PATH.

node_version=$(sed -n 's/.*"node": ">=\(.*\)".*/\1/p' package.json)

need_node() {
    PATH=$tools/node/node_modules/.bin:$PATH
    has npm || install_packages "Node.js and npm" "nodejs npm" "nodejs npm" node
    if ! is_at_least "$node_version" node; then
        say "Installing Node.js 22 in $tools/node, since $node_version or later is needed"
        mkdir -p "$tools/node"
        npm install --prefix "$tools/node" node@22 || true
        hash -r
        is_at_least "$node_version" node || die "install Node.js $node_version or later: https://nodejs.org"
    fi
    if ! cmp -s package-lock.json node_modules/.installed-lock; then
        say "Installing the npm packages for building and testing"
        rm -rf node_modules
        npm ci
        cp package-lock.json node_modules/.installed-lock
    fi
    PATH=$PWD/node_modules/.bin:$PATH
}

# optimise_wasm LEVEL FILE: binaryen's wasm-opt, twice and in place. Sorted by name, similar
# functions lie close enough together for gzip to see it. The lowest memory is the far end of
# Rust's stack, and so unused.
optimise_wasm() {
    wasm-opt "$1" "$1" --low-memory-unused --zero-filled-memory --reorder-functions-by-name \
        --strip-debug --strip-producers "$2" --output "$2"
}
