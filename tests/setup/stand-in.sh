#!/bin/sh
# Plays whichever command it is named after, on the pretend machine in $HOME. Facts about that
# machine are files in $HOME/facts; everything that would change it is written to $HOME/log.
name=${0##*/}
facts=$HOME/facts

log() { echo "$name $*" >>"$HOME/log"; }
fact() { cat "$facts/$1"; }
provide() {
    folder=$1
    shift
    mkdir -p "$folder"
    for command; do ln -sf "$STAND_IN" "$folder/$command"; done
}

case $0 in
*debian*) toolchain=debian ;;
*) toolchain=${RUSTUP_TOOLCHAIN:-default} ;;
esac

case "$name $*" in
"uname "*) fact system ;;
"id -u") fact user ;;
"sudo "*) log "$1" && "$@" ;;

"rustc --version") echo "rustc $(fact "rust-$toolchain")" ;;
"rustc -vV") echo "LLVM version: 22.1.8" ;;
"rustc --print"*) echo "$facts/wasm-$toolchain" ;;
"rustc --target"*) [ -e "$facts/wasm-$toolchain" ] ;;
"rustup toolchain list") if [ -e "$facts/rust-stable" ]; then echo stable-x86_64; fi ;;
"rustup target add"*) log "$@" && [ ! -e "$facts/no-rustup-server" ] && : >"$facts/wasm-default" ;;
"rustup toolchain install"*) log "$@" && echo 1.96.0 >"$facts/rust-stable" && : >"$facts/wasm-stable" ;;
"curl "*) log && [ ! -e "$facts/no-rustup-server" ] && echo "rustup-init" ;;
"rustup-init "*) provide "$HOME/.cargo/bin" rustup rustc cargo && echo 1.96.0 >"$facts/rust-default" ;;

"cargo init"*) ;;
"cargo build"*)
    log "build-std by $toolchain"
    built=target/wasm32-unknown-unknown/release/deps
    mkdir -p $built && : >$built/libstd.rlib && : >$built/libstd.rmeta && : >$built/libempty-0.rlib
    ;;
"cargo install"*--locked*wasm-bindgen*) exit 1 ;;
"cargo install"*)
    crate=$(echo "$*" | sed 's/.* \([a-z-]*@[0-9.]*\).*/\1/')
    log "install $crate in ${5#"$HOME"/}"
    case $crate in
    trunk*) provide "$5/bin" trunk ;;
    *) provide "$5/bin" wasm-bindgen wasm-bindgen-test-runner ;;
    esac
    echo "${crate#*@}" >"$5/bin/${crate%@*}.version"
    ;;
"trunk --version") echo "trunk $(cat "$0.version")" ;;
"wasm-bindgen --version") echo "wasm-bindgen $(cat "$0-cli.version")" ;;
"trunk serve"*) log "$@" ;;

"apt-get update"*) ;;
"apt-get install"* | "brew install"*)
    log "$(echo "$*" | sed 's/ -[a-z-]*//g')"
    case $* in
    *rustc-web*) provide "$HOME/debian" cargo rustc && echo 1.96.0 >"$facts/rust-debian" ;;
    *webkit*) provide "$HOME/bin" WebKitWebDriver Xvfb ;;
    *node*) provide "$HOME/bin" node npm ;;
    esac
    ;;
"node --version") case $0 in *.cache*) echo v22.20.0 ;; *) fact node ;; esac ;;
"node --input-type"*) exec "$REAL_NODE" "$@" ;;
"npm install"*) log "install $4" && provide "$3/node_modules/.bin" node ;;
"npm ci") log ci && mkdir node_modules ;;
"xcode-select -p") ;;
*) echo "unexpected: $name $*" >&2 && exit 2 ;;
esac
