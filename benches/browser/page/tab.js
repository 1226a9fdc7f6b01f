// A fresh browser with the page in it, and the memory that the page's process takes.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../../../tests/e2e/harness/browsers.js";

/** Each sample starts a process, which takes a core from what is being timed. */
const SAMPLING_MS = 500;

/** @typedef {import("@playwright/test").Page} Page */

/**
 * The resident megabytes of the largest process that renders a tab; its workers are threads of it.
 * @param {import("@playwright/test").CDPSession} session
 */
async function residentMegabytes(session) {
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const ids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const { stdout } = await promisify(execFile)("ps", ["-o", "rss=", "-p", ids.join()]);
  return Math.max(...stdout.trim().split(/\s+/).map(Number)) / 1024;
}

/**
 * Runs `measure` on the page at `url`, and gives its result with the process's peak memory and
 * that of a blank tab.
 * @template T
 * @param {string} url
 * @param {(page: Page) => Promise<T>} measure
 */
export async function inTab(url, measure) {
  const browser = await chromium.launch(chromiumOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
    const session = await browser.newBrowserCDPSession();
    const blank = await residentMegabytes(session);
    let [peak, isMeasuring] = [blank, true];
    const sampling = (async () => {
      while (isMeasuring) {
        peak = Math.max(peak, await residentMegabytes(session));
        await new Promise((resolve) => setTimeout(resolve, SAMPLING_MS));
      }
    })();
    try {
      await page.goto(url);
      const result = await measure(page);
      return { result, peak, blank };
    } finally {
      isMeasuring = false;
      await sampling;
    }
  } finally {
    await browser.close();
  }
}

/**
 * Opens an instance through the file picker.
 * @param {Page} page
 * @param {import("./instances.js").Instance} instance
 */
export async function open(page, { name, text }) {
  const buffer = Buffer.from(JSON.stringify({ ...JSON.parse(text), title: name }));
  await page.locator("#files-picker").setInputFiles({ name: `${name}.json`, mimeType: "application/json", buffer });
  await page.waitForFunction((name) => document.title.startsWith(name), name);
}
