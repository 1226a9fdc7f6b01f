# shellcheck shell=bash
# Installs Chromium, its driver, Firefox and WebKit, unless the tests can find them already.

# browser_path chromiumPath|firefoxPath|...: where the tests find that program.
browser_path() {
    node --input-type=module --eval \
        "import { $1 } from './tests/e2e/harness/browsers.js'; console.log($1())" 2>/dev/null
}

need_chromium() {
    browser_path chromiumPath >/dev/null && return
    [ -z "${CHROMIUM:-}" ] || die "CHROMIUM names $CHROMIUM, which does not exist."
    install_packages Chromium "chromium fonts-dejavu-core" chromium "--cask google-chrome"
}

# Only a saving of time, so the tests go on without it.
want_headless_shell() {
    if ! browser_path headlessShellPath >/dev/null && has apt-get &&
        apt-cache show chromium-headless-shell >/dev/null 2>&1; then
        install_packages "Chromium's headless shell" chromium-headless-shell "" ""
    fi
}

# The families of tests/e2e/harness/fonts.js.
need_fonts() {
    [ "$(uname)" = Linux ] || return 0
    local family
    for family in DejaVu Noto Liberation; do
        [ -z "$(find /usr/share/fonts -name "${family}Serif-Bold.*" 2>/dev/null)" ] || continue
        install_packages "the fonts of the tests" "fonts-dejavu-core fonts-noto-core fonts-liberation" \
            "dejavu-sans-fonts dejavu-serif-fonts google-noto-sans-fonts google-noto-serif-fonts liberation-fonts" ""
        return
    done
}

need_firefox() {
    browser_path firefoxPath >/dev/null && return
    [ -z "${FIREFOX:-}" ] || die "FIREFOX names $FIREFOX, which does not exist."
    local package=firefox-esr
    if grep -qs '^ID.*ubuntu' /etc/os-release; then package=firefox; fi
    install_packages Firefox $package firefox "--cask firefox"
}

need_webkit() {
    browser_path webkitDriverPath >/dev/null && browser_path xvfbPath >/dev/null && return
    [ -z "${WEBKIT_DRIVER:-}${XVFB:-}" ] || die "found no WebKit driver or no Xvfb. Check WEBKIT_DRIVER and XVFB."
    if has apt-get; then
        install_packages "WebKit's driver and Xvfb" "webkit2gtk-driver xvfb" "" ""
    else
        say "The test in WebKit will be skipped: it needs WebKitWebDriver and Xvfb, which only apt installs"
    fi
}

# Sets CHROMEDRIVER: wasm-bindgen-test would otherwise take Safari's or Firefox's driver first.
need_chromedriver() {
    local browser major
    need_chromium
    browser=$(browser_path chromiumPath)
    major=$(version_of "$browser" | cut -d. -f1)
    if [ -n "${CHROMEDRIVER:-}" ]; then
        return
    elif [ "$(version_of chromedriver | cut -d. -f1)" = "$major" ]; then
        CHROMEDRIVER=$(command -v chromedriver)
    elif [ "$(uname)" = Darwin ] || "$browser" --version | grep 'Google Chrome' >/dev/null; then
        # No package manager keeps a driver in step with Google's own Chrome.
        CHROMEDRIVER=$tools/chromedriver-$major
        if [ ! -x "$CHROMEDRIVER" ]; then
            say "Installing ChromeDriver $major in $tools"
            browser=$(browsers install "chromedriver@$major" --path "$tools" --format '{{path}}')
            ln -sf "$browser" "$CHROMEDRIVER"
        fi
    else
        install_packages ChromeDriver chromium-driver chromedriver ""
        CHROMEDRIVER=$(command -v chromedriver)
    fi
    export CHROMEDRIVER
}
