# shellcheck shell=bash
# Puts a Rust that targets WebAssembly on PATH, with Trunk and wasm-bindgen.

wasm=wasm32-unknown-unknown
cargo_bin=${CARGO_HOME:-$HOME/.cargo}/bin
rust_version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
trunk_version=$(sed -n 's/^trunk-version = ">=\(.*\)"/\1/p' Trunk.toml)
bindgen_version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/^version = "\(.*\)"/\1/p;}' Cargo.lock)

# Compiles and links a program: a standard library left by another version of rustc does not pass.
builds_wasm() {
    local work status=0
    has cargo && is_at_least "$rust_version" rustc || return 1
    work=$(mktemp -d)
    rustc --target $wasm -o "$work/empty.wasm" - <<<'fn main() {}' 2>/dev/null || status=1
    rm -rf "$work"
    return $status
}

# Keeps FOLDER first on PATH if the Rust in it builds WebAssembly.
try_rust_in() {
    [ -x "$1/rustc" ] && PATH=$1:$PATH builds_wasm && PATH=$1:$PATH
}

# Prefers a stable toolchain beside the user's default to changing that default.
try_rustup_stable() {
    has rustup && rustup toolchain list 2>/dev/null | grep '^stable' >/dev/null &&
        RUSTUP_TOOLCHAIN=stable try_rust_in "$(rustup_bin)" && export RUSTUP_TOOLCHAIN=stable
}

# Where rustup's cargo and rustc are: beside rustup, unless Homebrew installed it.
rustup_bin() {
    local beside
    beside=$(dirname "$(command -v rustup)")
    if [ -x "$beside/../opt/rustup/bin/rustc" ]; then echo "$beside/../opt/rustup/bin"; else echo "$beside"; fi
}

install_with_rustup() {
    if ! has rustup; then
        has curl || install_packages curl "curl ca-certificates" curl curl
        say "Installing rustup and Rust in $cargo_bin"
        curl --proto '=https' --tlsv1.2 -sSf https://sh.rustup.rs |
            RUSTUP_INIT_SKIP_PATH_CHECK=yes sh -s -- -y --no-modify-path || return 1
    fi
    if is_at_least "$rust_version" "$(rustup_bin)/rustc"; then
        say "Installing Rust's $wasm target"
        rustup target add $wasm && try_rust_in "$(rustup_bin)"
    else
        say "Installing stable Rust, since $rust_version or later is needed"
        rustup toolchain install stable --no-self-update --target $wasm && try_rustup_stable
    fi
}

need_c_compiler() {
    if [ "$(uname)" = Darwin ]; then
        xcode-select -p >/dev/null 2>&1 || die "Rust needs a linker. Run: xcode-select --install"
    elif ! has cc; then
        install_packages "a C compiler, which Rust links with" "gcc libc6-dev" gcc ""
    fi
}

need_rust() {
    PATH=$PATH:$cargo_bin
    need_c_compiler
    if builds_wasm || try_rust_in "$cargo_bin" || try_rustup_stable || try_rust_in "$debian_rust" ||
        install_with_rustup; then
        return
    fi
    if has apt-get; then
        say "rustup cannot provide the $wasm target here, so Debian's Rust is used instead"
        install_debian_rust
        try_rust_in "$debian_rust" && return
    fi
    die "found no Rust $rust_version or later that builds for $wasm." \
        "Install rustup from https://rustup.rs, then run: rustup target add $wasm"
}

# cargo_install COMMAND CRATE@VERSION [FLAG...]: never replaces another version of the command.
cargo_install() {
    local root=${cargo_bin%/bin}
    if has "$1"; then root=$tools; fi
    shift
    say "Installing $1 in $root/bin (a few minutes, once)"
    # A crate's own lock file can name a dependency that has since been withdrawn.
    cargo install --debug --force --root "$root" --locked "$@" ||
        { say "Trying again with newer dependencies" && cargo install --debug --force --root "$root" "$@"; } ||
        die "could not install $1."
    hash -r
}

need_wasm_tools() {
    need_rust
    PATH=$tools/bin:$PATH
    # Trunk refuses the usual NO_COLOR=1.
    if [ -n "${NO_COLOR:-}" ]; then NO_COLOR=true; else unset NO_COLOR; fi
    is_at_least "$trunk_version" trunk || cargo_install trunk "trunk@$trunk_version" --no-default-features
    if [ "$(version_of wasm-bindgen)" != "$bindgen_version" ] || ! has wasm-bindgen-test-runner; then
        cargo_install wasm-bindgen "wasm-bindgen-cli@$bindgen_version"
    fi
}

need_rust_linters() {
    cargo-clippy --version >/dev/null 2>&1 && cargo-fmt --version >/dev/null 2>&1 && return
    say "Installing clippy and rustfmt"
    rustup component add clippy rustfmt || die "install clippy and rustfmt for $(rustc --version)."
}
