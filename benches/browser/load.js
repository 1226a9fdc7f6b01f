// Prints the size of the built site (SITE, or dist/), and how soon a first visit shows the example solved.
import { chromium } from "@playwright/test";
import { sizeTable } from "../../scripts/site/size.js";
import { chromiumOptions } from "../../tests/e2e/harness/browsers.js";
import { serve, siteFolder } from "../../tests/e2e/harness/server.js";
import { SOLVED, showsCount } from "../../tests/e2e/harness/solved.js";
import { median, printTable } from "./report.js";

const VISITS = 9;
// Timed inside the page, from the start of navigation to the frame that has the count.
const STOPWATCH = `window.solvedAt = new Promise((resolve) => {
  const look = () => (${showsCount})(${JSON.stringify(SOLVED)}) ? resolve(performance.now()) : requestAnimationFrame(look);
  look();
});`;

const server = await serve();
const browser = await chromium.launch(chromiumOptions());
/** @type {number[]} */
const times = [];
for (let visit = 0; visit < VISITS; visit++) {
  // Each page has a context of its own, and so an empty cache.
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.addInitScript(STOPWATCH);
  await page.goto(server.url);
  times.push(await page.evaluate("solvedAt"));
  await page.close();
}
await browser.close();
await server.close();

console.log(`${sizeTable(siteFolder)}\n`);
printTable([
  [`Over ${VISITS} first visits`, "Median", "Slowest", "Target"],
  ["Solved example on screen", ...[median(times), Math.max(...times), 1000].map((ms) => `${Math.round(ms)} ms`)],
]);
