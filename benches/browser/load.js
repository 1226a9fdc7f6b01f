// Prints the size of the built site (SITE, or dist/), and how soon a first visit over a slow link
// shows the example solved.
import { chromium } from "@playwright/test";
import { sizeTable } from "../../scripts/site/size.js";
import { chromiumOptions } from "../../tests/e2e/harness/browsers.js";
import { siteFolder } from "../../tests/e2e/harness/server.js";
import { SOLVED, showsCount } from "../../tests/e2e/harness/solved.js";
import { median, printTable } from "./report.js";
import { serveSlowly } from "./slow-host.js";

const VISITS = 9;
const LINK = { megabits: 10, roundTripMs: 40 };
// Timed inside the page, from the start of navigation to the frame that has the count.
const STOPWATCH = `window.solvedAt = new Promise((resolve) => {
  const look = () => (${showsCount})(${JSON.stringify(SOLVED)}) ? resolve(performance.now()) : requestAnimationFrame(look);
  look();
});`;

const host = await serveSlowly(siteFolder, LINK);
const browser = await chromium.launch(chromiumOptions());
const visits = [];
for (let visit = 0; visit < VISITS; visit++) {
  // Each page has a context of its own, and so an empty cache.
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(STOPWATCH);
  const [bytesBefore, requestsBefore] = [host.bytesSent(), host.requests.length];
  await page.goto(host.url, { waitUntil: "commit" });
  /** @type {number} */
  const solved = await page.evaluate("solvedAt");
  const [bytes, requests] = [host.bytesSent() - bytesBefore, host.requests.length - requestsBefore];
  const arrived = await page.evaluate(() => {
    const files = /** @type {PerformanceResourceTiming[]} */ (performance.getEntriesByType("resource"));
    return files.find(({ name }) => name.endsWith(".wasm"))?.responseEnd ?? NaN;
  });
  visits.push({ solved, arrived, bytes, requests });
  await page.close();
}
await browser.close();
await host.close();

/** @type {(name: string, numbers: number[], unit: string) => string[]} */
const row = (name, numbers, unit) => {
  return [name, ...[median(numbers), Math.max(...numbers)].map((it) => `${Math.round(it)}${unit}`)];
};
console.log(`${sizeTable(siteFolder)}\n`);
printTable([
  [`${VISITS} first visits, at ${LINK.megabits} Mbit/s and ${LINK.roundTripMs} ms`, "Median", "Most"],
  row("Requests", visits.map((it) => it.requests), ""),
  row("Received, with headers", visits.map((it) => it.bytes / 1000), " kB"),
  row("WebAssembly has arrived", visits.map((it) => it.arrived), " ms"),
  row("Solved example on screen", visits.map((it) => it.solved), " ms"),
]);
