// Drives the built site (SITE, or dist/) and saves pictures of it.
//
//   node scripts/screenshot.js OUT.png [--dark] [--phone] [--scale 2] [--at '#link'] [--run CODE]
//
// CODE is the body of an async function of `page` (Playwright's), `expect` and `shot(file)`.
// OUT.png is taken when it ends.
import { parseArgs } from "node:util";
import { chromium, expect } from "@playwright/test";
import { chromiumOptions } from "../tests/e2e/harness/browsers.js";
import { watchForFaults } from "../tests/e2e/harness/faults.js";
import { serve } from "../tests/e2e/harness/server.js";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    dark: { type: "boolean", default: false },
    phone: { type: "boolean", default: false },
    scale: { type: "string", default: "1" },
    at: { type: "string", default: "" },
    run: { type: "string", default: "" },
  },
});

const server = await serve();
const browser = await chromium.launch(chromiumOptions());
const context = await browser.newContext({
  viewport: options.phone ? { width: 390, height: 844 } : { width: 1366, height: 768 },
  hasTouch: options.phone,
  isMobile: options.phone,
  colorScheme: options.dark ? "dark" : "light",
  deviceScaleFactor: Number(options.scale),
});
const faults = watchForFaults(context);
const page = await context.newPage();

/** @param {string} path */
async function shot(path) {
  // The solver's answer to the last action arrives a moment later.
  await page.waitForTimeout(500);
  await page.screenshot({ path });
}

try {
  await page.goto(server.url + options.at, { waitUntil: "networkidle" });
  const run = new Function("page", "expect", "shot", `return (async () => {${options.run}\n})()`);
  await run(page, expect, shot);
} finally {
  await shot(positionals[0] ?? "target/screenshot.png");
  for (const fault of faults) console.error(fault);
  await browser.close();
  await server.close();
}
process.exitCode = faults.length > 0 ? 1 : 0;
