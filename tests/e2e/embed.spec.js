// An embedded page inside a course page's frame, sandboxed as learning platforms do.
import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "./harness/index.js";
import { serve, siteFolder } from "./harness/server.js";
import { fixture } from "./helpers/files.js";
import { count } from "./helpers/results.js";
import { button, openTab } from "./helpers/teach.js";

// Playwright's own way of blocking service workers throws in a sandboxed frame.
test.use({ serviceWorkers: "allow" });

/** Shows a course page, from another origin, with the site in its frame. */
async function embed(page, site, sandbox, mode = "embed=edit&") {
  const folder = test.info().outputPath("course");
  const source = `${site}#${mode}${fixture("version-1.link").trim()}`;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/index.html`, `<iframe sandbox="${sandbox}" src="${source}" width="1300" height="720"></iframe>`);
  const course = await serve(folder);
  await page.goto(course.url);
  await course.close();
  return page.frameLocator("iframe");
}

for (const sandbox of ["allow-scripts allow-same-origin", "allow-scripts"]) {
  test(`it solves, takes answers and stores nothing under ${sandbox}`, async ({ page }) => {
    const host = await serve(siteFolder, "/", { "Access-Control-Allow-Origin": "*" });
    const frame = await embed(page, host.url, sandbox);
    const entries = await page.evaluate(() => history.length);
    await expect(count(frame, "PO")).toHaveText(/^\d+$/);
    await openTab(frame, "Decide");
    await button(frame, "What to find out?").click();
    await expect(button(frame, "Answer")).toBeEnabled();
    await frame.getByLabel("Your answer").fill("?");
    await frame.getByLabel("Your answer").press("Enter");
    await expect(button(frame, "Undo").first()).toBeEnabled();
    // A service worker would be registered a second after loading.
    await page.frames()[1].evaluate(() => new Promise((resolve) => setTimeout(resolve, 1100)));
    expect(await page.evaluate(() => history.length)).toBe(entries);
    await page.goto(`${host.url}icon.svg`);
    const stored = async () => [localStorage.length, sessionStorage.length, (await navigator.serviceWorker.getRegistrations()).length];
    expect(await page.evaluate(stored)).toEqual([0, 0, 0]);
    await host.close();
  });
}

test("a workbook opens in a frame without an origin", async ({ page, faults }) => {
  const host = await serve(siteFolder, "/", { "Access-Control-Allow-Origin": "*" });
  const frame = await embed(page, host.url, "allow-scripts", "");
  await frame.locator("input[type=file]").setInputFiles("tests/fixtures/workbooks/quotes.xlsx");
  await expect(frame.getByRole("dialog")).toContainText("Acme");
  expect(faults.splice(0).filter((fault) => !fault.includes("Blocked autofocusing"))).toEqual([]);
  await host.close();
});

test("a frame that cannot load the program says what to change", async ({ page, baseURL, faults }) => {
  const frame = await embed(page, baseURL, "allow-scripts");
  await expect(frame.getByText("Add allow-same-origin")).toBeVisible();
  await page.close();
  expect(faults.splice(0).join()).toContain("CORS");
});
