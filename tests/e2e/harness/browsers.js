// Finds the installed browsers: the one a setting names, or the first of the usual ones.
import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";

/**
 * @param {string} setting
 * @param {string[]} candidates Commands on PATH, or absolute paths.
 */
function findBrowser(setting, candidates) {
  const chosen = process.env[setting];
  const names = chosen ? [chosen] : candidates;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find(existsSync);
  if (!found) throw new Error(`Found none of ${names.join(", ")}. Set ${setting} to its path.`);
  return found;
}

export function chromiumPath() {
  return findBrowser("CHROMIUM", [
    "google-chrome",
    "chromium",
    "chromium-browser",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
  ]);
}

export function chromiumOptions() {
  return { executablePath: chromiumPath(), args: ["--disable-gpu", "--disable-quic"] };
}

/** Chromium without its windows, whose own pages would slow each test. */
export const headlessShellPath = () => findBrowser("CHROMIUM", ["chromium-headless-shell", "chrome-headless-shell"]);

/** As `chromiumOptions`, with the headless shell where there is one. */
export function quickOptions() {
  try {
    return { ...chromiumOptions(), executablePath: headlessShellPath() };
  } catch {
    return chromiumOptions();
  }
}

export function firefoxPath() {
  return findBrowser("FIREFOX", ["firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"]);
}

export const webkitDriverPath = () => findBrowser("WEBKIT_DRIVER", ["WebKitWebDriver"]);

/** WebKit's driver has no headless mode, so it needs this screen in memory. */
export const xvfbPath = () => findBrowser("XVFB", ["Xvfb"]);
