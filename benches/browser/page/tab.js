// A fresh browser with the page in it, and the memory that the page's process takes.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../../../tests/e2e/harness/browsers.js";

const SAMPLING_MS = 100;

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
 * Runs `measure` on the page at `url`, in a new browser.
 * @template T
 * @param {string} url
 * @param {(page: Page, browser: import("@playwright/test").Browser) => Promise<T>} measure
 */
export async function inTab(url, measure) {
  const browser = await chromium.launch(chromiumOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
    await page.goto(url);
    return await measure(page, browser);
  } finally {
    await browser.close();
  }
}

/**
 * The megabytes of a blank tab, and the most that it takes with the page while `act` runs. Each
 * sample starts a process and so takes a core: nothing should be timed meanwhile.
 * @param {string} url
 * @param {(page: Page) => Promise<unknown>} act
 */
export function peakMemory(url, act) {
  return inTab("about:blank", async (page, browser) => {
    const session = await browser.newBrowserCDPSession();
    const blank = await residentMegabytes(session);
    let [peak, isActing] = [blank, true];
    const sample = async () => {
      while (isActing) {
        peak = Math.max(peak, await residentMegabytes(session));
        await new Promise((resolve) => setTimeout(resolve, SAMPLING_MS));
      }
    };
    const acting = page.goto(url).then(() => act(page));
    await Promise.all([sample(), acting.finally(() => (isActing = false))]);
    return { peak, blank };
  });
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
