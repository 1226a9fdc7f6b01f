# shellcheck shell=bash
# Messages, version checks and the system's package manager. Runs in bash 3.2, as on macOS.

# Tools that would clash with the user's own are kept here.
tools=${XDG_CACHE_HOME:-$HOME/.cache}/ivscsp

say() { printf '==> %s\n' "$*" >&2; }

die() {
    printf 'error: %s\n' "$*" >&2
    exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

# version_of COMMAND: the first dotted number that `COMMAND --version` prints, or nothing.
version_of() {
    { "$1" --version 2>/dev/null || true; } |
        awk '!found && match($0, /[0-9]+(\.[0-9]+)+/) { print substr($0, RSTART, RLENGTH); found = 1 }'
}

# is_at_least VERSION COMMAND
is_at_least() {
    local found
    found=$(version_of "$2")
    [ -n "$found" ] &&
        [ "$(printf '%s\n' "$1" "$found" | sort -t. -k1,1n -k2,2n -k3,3n | sed -n 1p)" = "$1" ]
}

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif has sudo; then
        sudo "$@"
    else
        die "there is no sudo here. Run this as root, then try again: $*"
    fi
}

apt_install() {
    if [ -z "${apt_is_updated:-}" ]; then
        # One unreachable source should not stop an installation from the others.
        as_root apt-get update -qq || true
        apt_is_updated=yes
    fi
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq --no-install-recommends --no-remove "$@"
}

# install_packages WHAT APT DNF BREW: each list of packages is one word, empty where there is none.
# shellcheck disable=SC2086
install_packages() {
    say "Installing $1"
    if has apt-get && [ -n "$2" ]; then
        apt_install $2
    elif has dnf && [ -n "$3" ]; then
        as_root dnf install -y $3
    elif has brew && [ -n "$4" ]; then
        brew install $4
    else
        false
    fi || die "could not install $1. Install it yourself, then run this again."
    hash -r
}
