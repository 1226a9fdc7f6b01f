// What the browser goes on computing after Stop.
import { hardProblem } from "../../../tests/e2e/helpers/problems.js";
import { open } from "./tab.js";

/** Longer than Chromium lets a terminated worker run. */
const WATCH_MS = 2500;

/**
 * Stops a search that would take days, and gives the processor milliseconds used from then on.
 * @param {import("@playwright/test").Page} page
 * @param {import("@playwright/test").Browser} browser
 */
export async function processorTimeAfterStop(page, browser) {
  const session = await browser.newBrowserCDPSession();
  const used = async () => {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    return 1000 * processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
  };
  const text = JSON.stringify({ format: "ivscsp", version: 1, ...hardProblem() });
  await open(page, { name: "hard", text, isCost: true });
  await page.waitForTimeout(WATCH_MS);
  await page.locator(".results-work").getByRole("button", { name: "Stop" }).click();
  const before = await used();
  await page.waitForTimeout(WATCH_MS);
  return (await used()) - before;
}
