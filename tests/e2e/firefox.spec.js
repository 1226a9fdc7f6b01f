// The main flow in the installed Firefox. Playwright drives only its own build of Firefox, so this
// goes through Puppeteer and WebDriver BiDi.
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { firefoxPath } from "./harness/browsers.js";
import { serve } from "./harness/server.js";
import { SOLVED, showsCount } from "./harness/solved.js";

const CELL = '[aria-label="Table X2"] [aria-label="X2 = a"]';

test("in Firefox: solve, edit, undo, draw, reload and go offline", async () => {
  const server = await serve();
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: firefoxPath(),
    defaultViewport: { width: 1366, height: 768 },
    timeout: 90_000,
  });
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    const expectCount = (expected) => page.waitForFunction(showsCount, {}, expected);
    const count = (selector) => page.$$eval(selector, (found) => found.length);

    await page.goto(server.url);
    await expectCount(SOLVED);
    await page.waitForFunction(() => /^(0|none)$/.test(document.querySelector(".results-chips .notion-NO .count").textContent));
    await page.screenshot({ path: test.info().outputPath("first-screen.png") });

    // This lifts the worst case of aaa to 0.8, above that of baa.
    await page.click(CELL);
    await page.keyboard.type("0.9 0.95");
    await page.keyboard.press("Enter");
    await expectCount(["LO", 1]);
    await page.click("button[aria-label^=Undo]");
    await expectCount(["LO", 2]);
    await page.click("button[aria-label^=Redo]");
    await expectCount(["LO", 1]);

    // A variable with two values and no constraint doubles every set.
    await page.click("button::-p-text(Add variable)");
    await expectCount(["LO", 2]);
    expect(await count(".variable")).toBe(4);

    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    await server.close();
    await page.reload();
    await expectCount(["LO", 2]);
    expect(await count(".variable")).toBe(4);
    expect(await page.$eval(`${CELL} .value`, (it) => it.textContent)).toBe("[0.9, 0.95]");
    expect(faults).toEqual([]);
  } finally {
    await browser.close();
    await server.close();
  }
});
