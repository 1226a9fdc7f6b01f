# shellcheck shell=bash
# Puts the linters that come from PyPI on PATH: shellcheck, ruff and mypy.

need_python_linters() {
    local home=$tools/linters wanted=scripts/lib/linters.txt
    if ! cmp -s $wanted "$home/installed" || ! "$home/bin/python" -c '' 2>/dev/null; then
        python3 -c 'import ensurepip, venv' 2>/dev/null ||
            install_packages "Python with venv" "python3 python3-venv" python3 python
        say "Installing shellcheck, ruff and mypy in $home"
        python3 -m venv --clear "$home"
        "$home/bin/pip" install --quiet --requirement $wanted
        cp $wanted "$home/installed"
    fi
    PATH=$home/bin:$PATH
}
