# shellcheck shell=bash
# The fallback where rustup cannot add the WebAssembly target: Debian's rustc-web, with that
# target's standard library built once from rust-web-src.

debian_bin=/usr/bin
# Links to Debian's Rust alone, so that it can lead PATH without the rest of /usr/bin.
debian_rust=$tools/debian-rust

install_debian_rust() {
    local command llvm
    say "Installing Debian's rustc-web, cargo-web and their sources"
    apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm ||
        die "could not install Debian 12's rustc-web. Make this work instead: rustup target add $wasm"
    llvm=$("$debian_bin/rustc" -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')
    apt_install "lld-$llvm"

    mkdir -p "$debian_rust"
    for command in cargo cargo-clippy cargo-fmt clippy-driver rustc rustdoc rustfmt; do
        ln -sf "$debian_bin/$command" "$debian_rust/"
    done
    try_rust_in "$debian_rust" || PATH=$debian_rust:$PATH build_wasm_std
}

build_wasm_std() (
    say "Building Rust's standard library for $wasm (about a minute, once)"
    work=$(mktemp -d)
    trap 'rm -rf "$work"' EXIT
    cd "$work" || exit
    cargo init -q --lib --vcs none --name empty
    RUSTC_BOOTSTRAP=1 CARGO_PROFILE_RELEASE_PANIC=abort \
        RUSTFLAGS='-Cembed-bitcode=yes -Zforce-unstable-if-unmarked' \
        cargo build -q --release --target "$wasm" --target-dir target -Zbuild-std=std,panic_abort,test

    built=target/$wasm/release/deps
    library=$(rustc --print target-libdir --target "$wasm")
    rm "$built"/libempty-*
    as_root rm -rf "$library"
    as_root install -D -m 644 -t "$library" "$built"/*.rlib "$built"/*.rmeta
)
