# shellcheck shell=bash
# Installs what comes from PyPI: the linters shellcheck, ruff and mypy, and toulbar2 as a peer.

# need_venv NAME DESCRIPTION: $tools/NAME has the packages of scripts/lib/NAME.txt.
need_venv() {
    local home=$tools/$1 wanted=scripts/lib/$1.txt
    if ! cmp -s "$wanted" "$home/installed" || ! "$home/bin/python" -c '' 2>/dev/null; then
        python3 -c 'import ensurepip, venv' 2>/dev/null ||
            install_packages "Python with venv" "python3 python3-venv" python3 python
        say "Installing $2 in $home"
        python3 -m venv --clear "$home"
        "$home/bin/pip" install --quiet --requirement "$wanted"
        cp "$wanted" "$home/installed"
    fi
}

need_python_linters() {
    need_venv linters "shellcheck, ruff and mypy"
    PATH=$tools/linters/bin:$PATH
}

need_toulbar2() {
    need_venv toulbar2 pytoulbar2
    export TOULBAR2_PYTHON=$tools/toulbar2/bin/python
}
