// The main flow in WebKit, the engine of Safari and of every browser on an iPad. Playwright drives
// only its own build, so this goes through WebKitGTK's WebDriver.
import { resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { serve } from "./harness/server.js";
import { ENTER, ESCAPE, whyNoWebKit, withWebKit } from "./harness/webkit.js";

const CELL = '[aria-label="Table X2"] [aria-label="X2 = a"]';
const PANEL = "[role=tabpanel]";
const LEADER = '[aria-label="Assignments"] [role=option]';

const obstacle = whyNoWebKit();
test.skip(Boolean(obstacle), `WebKit cannot run here. ${obstacle}`);

/** Runs in the page, until it is left: notes exceptions and panics. */
function watchForFaults() {
  window.faults = [];
  addEventListener("error", ({ message }) => window.faults.push(message));
  addEventListener("unhandledrejection", ({ reason }) => window.faults.push(String(reason)));
  console.error = (...parts) => window.faults.push(parts.join(" "));
}

test("in WebKit: solve, explain, decide, edit, share, learn, open a workbook and go offline", async () => {
  test.slow();
  const server = await serve();
  await withWebKit(test.info().outputPath("webkit"), async (tab) => {
    const count = (code, text) => tab.find(`.results-chips .notion-${code} .count[aria-busy=false]`, new RegExp(`^(${text})$`));
    const press = (text) => tab.click("button", text);
    const openTab = (text) => tab.click("[role=tab]", text);
    const expectNoFaults = async () => expect(await tab.evaluate(() => window.faults)).toEqual([]);
    const load = async (url) => {
      await tab.send("url", { url: "about:blank" });
      await tab.send("url", { url });
      await tab.evaluate(watchForFaults);
    };
    const step = (name, act) =>
      test.step(name, async () => {
        await act().finally(() => tab.screenshot(name));
        await expectNoFaults();
      });

    await tab.resize(1366, 768);
    await step("first screen", async () => {
      await load(server.url);
      await count("PO", 5);
      await count("NO", "0|none");
      const [beforeStoring] = server.requests.join().split("service-worker.js");
      expect(beforeStoring.match(/\w+\.wasm/g), "binaries downloaded").toEqual(["playground_bg.wasm"]);
    });

    await step("why", async () => {
      await tab.click(".results-chips .notion-NO");
      await tab.find(PANEL, /s1 is not/);
      await press(/^Show the scenario/);
      await tab.find(PANEL, /beats s1/);
    });

    // In the worst scenario s1 ties with s4 at this cell's 0.6, so raising it leaves s1 alone in front.
    await step("scenario", async () => {
      const leaders = () =>
        tab.evaluate((rows) => [...document.querySelectorAll(rows)].filter((it) => /optimal/.test(it.textContent)).length, LEADER);
      await press(/^Worst$/);
      await expect.poll(leaders).toBe(2);
      await tab.drag(await tab.find(`${CELL} .thumb`), 30, 0);
      await expect.poll(leaders).toBe(1);
      await tab.find(LEADER, /s1.*optimal/);
    });

    await step("decide", async () => {
      await openTab(/^Decide/);
      await press(/^What is safest/);
      await tab.find('[aria-label="Safest"] .decide-regret', /^0\.\d+$/);
      expect(server.requests).toContainEqual(expect.stringContaining("full_worker_bg.wasm"));
    });

    await step("edit", async () => {
      await openTab(/^Why/);
      await tab.click(CELL);
      await tab.type(`0.9 0.95${ENTER}`);
      await count("PO", 4);
    });

    await step("link", async () => {
      await press(/^Share$/);
      const link = await tab.evaluate((field) => field.value, await tab.find("dialog input, dialog textarea"));
      // With the edit undone, only the link can bring it back.
      await tab.type(ESCAPE);
      await tab.click("button[aria-label^=Undo]");
      await count("PO", 5);
      await expectNoFaults();
      await load(link);
      await count("PO", 4);
      await tab.send("refresh", {});
      // The driver may answer before the old page has gone.
      await expect.poll(() => tab.evaluate(() => window.faults).catch(() => "leaving")).toBeNull();
      await tab.evaluate(watchForFaults);
      await tab.find(`${CELL} .value`, /^\[0\.9, 0\.95\]$/);
    });

    await step("lesson", async () => {
      await press(/^Lessons$/);
      await press(/^1\. /);
      await press(/^Next$/);
      await tab.click("[role=option][aria-label*='meat, red']");
      await tab.find(".lesson [role=status]", /Done/);
    });

    await step("workbook", async () => {
      await tab.pickFile("#files-picker", resolve("tests/fixtures/everyday/list.xlsx"));
      await tab.click("dialog button", /^Less$/);
      await tab.find("dialog form[aria-busy=false]", /Pick one of Train, Car and Plane/);
      await tab.click("dialog button", /^Open$/);
      await tab.find("[role=option]", /Train/);
    });

    expect(server.requests.filter((line) => line.startsWith("404") && !line.endsWith("favicon.ico"))).toEqual([]);
    await step("offline", async () => {
      await expect.poll(() => tab.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);
      await server.close();
      await load(server.url);
      await tab.find("[role=option]", /Train/);
    });
  }).finally(server.close);
});
