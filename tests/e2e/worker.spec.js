// The workers: Stop, crashes, and answers that come late.
import { expect, test } from "./harness/index.js";
import { openProblem, setCell } from "./helpers/canvas.js";
import { hardProblem, unaryProblem } from "./helpers/problems.js";
import { button, chip, count, expectCounts, rows, status } from "./helpers/results.js";

const easyProblem = () => unaryProblem("fuzzy", 2, 2, (_, value) => [0.5 - value / 4, 0.9]);

/** Holds back every question that the page sends, until `release()` is called in it. */
function holdQuestions(page) {
  return page.evaluate(() => {
    const [post, held] = [Worker.prototype.postMessage, []];
    Worker.prototype.postMessage = function (question) {
      held.push(() => post.call(this, question));
    };
    window.release = () => {
      Worker.prototype.postMessage = post;
      held.forEach((send) => send());
    };
  });
}

/** Makes a worker throw at its next question, as a trap in WebAssembly would. */
function sabotage(worker) {
  return worker.evaluate(() => {
    self.onmessage = () => {
      throw new Error("sabotaged");
    };
  });
}

/** Opens the page, and waits until no question is under way. */
async function start(page) {
  await page.goto("./");
  await expectCounts(page, { PO: 5 });
  await expect(rows(page)).toHaveCount(8);
  await expect(page.getByRole("tabpanel").getByRole("heading")).toContainText("s1 is in PO");
  await expect(page.locator(".work.running")).toHaveCount(0);
}

test("long work shows its bounds, stops, goes on, and gives way to another problem", async ({ page }) => {
  await start(page);
  await openProblem(page, hardProblem());
  await expect(status(page)).toContainText(/best so far \d+, at best \d+/);
  await expect(count(page, "NO")).toHaveText("…");

  const busy = page.workers();
  await status(page).getByRole("button", { name: "Stop" }).click();
  await expect(status(page)).toContainText("Stopped");
  await expect(count(page, "NO")).toHaveText("?");
  await expect(page.getByText("None found so far.")).toBeVisible();
  await expect.poll(() => busy.filter((worker) => !page.workers().includes(worker)).length).toBeGreaterThan(0);

  await status(page).getByRole("button", { name: "Go on" }).click();
  await expect(status(page)).toContainText("best so far");
  await openProblem(page, easyProblem());
  await expectCounts(page, { PO: 4, LO: 1 });
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(4);
});

test("a busy worker keeps checking that it is wanted, and gives up when it is not", async ({ page, faults }) => {
  await page.addInitScript(() => {
    window.errors = [];
    window.Worker = class extends Worker {
      constructor(address) {
        super(address);
        this.addEventListener("error", ({ message }) => window.errors.push(message));
      }
    };
  });
  await start(page);
  // A terminated worker can load no script. The one that read a file is made to believe that it has been.
  await openProblem(page, unaryProblem("fuzzy", 2, 2, () => 1));
  const isFull = (worker) => worker.evaluate(() => performance.getEntriesByType("resource").some(({ name }) => name.includes("full_worker")));
  const kinds = await Promise.all(page.workers().map((worker) => isFull(worker).catch(() => false)));
  const first = page.workers()[kinds.indexOf(true)];
  await first.evaluate(() => {
    self.importScripts = () => {
      throw new Error("no more scripts");
    };
  });
  await openProblem(page, hardProblem());
  await expect.poll(() => page.evaluate(() => window.errors.join())).toContain("the worker was terminated");
  await expect(status(page)).toContainText("best so far");
  expect(faults.splice(0).filter((fault) => !fault.includes("terminated"))).toEqual([]);
});

test("a short question does not wait for a long one", async ({ page }) => {
  await start(page);
  await openProblem(page, hardProblem());
  await page.getByLabel("Test", { exact: true }).fill(Array(45).fill(0).join());
  await page.keyboard.press("Enter");
  await page.getByRole("tab", { name: "Dominance" }).click();
  await expect(page.locator(".dominance-pair td").last()).toHaveText("yes");
  await expect(page.locator(".figure2-apart .figure2-row")).toHaveAccessibleName(/worst \d+, best \d+/);
  await expect(status(page)).toContainText("Solving");
});

test("an old answer is marked at once, soon gone, and never comes back", async ({ page }) => {
  await start(page);
  await holdQuestions(page);
  await setCell(page, "X2", "X2 = a", "0.9 0.95");
  expect(await chip(page, "PO").locator(".count[aria-busy=false]", { hasText: "5" }).count()).toBe(0);
  await expect(count(page, "PO")).toHaveText("…");
  await expect(rows(page)).toHaveCount(0);

  // The first edit's questions, which would give 4, are let through with the second's.
  await setCell(page, "X2", "X2 = a", "0");
  const seen = await page.evaluateHandle(() => {
    const counts = new Set();
    const read = () => counts.add(document.querySelector(".results-chips .notion-PO .count").textContent);
    new MutationObserver(read).observe(document.body, { subtree: true, childList: true, characterData: true });
    window.release();
    return counts;
  });
  await expectCounts(page, { PO: 1 });
  expect(await seen.evaluate((counts) => [...counts].filter((text) => text !== "…"))).toEqual(["1"]);
});

test("moving a variable asks nothing, and a problem is sent to a worker once", async ({ page }) => {
  await start(page);
  const sent = await page.evaluateHandle(() => {
    const [post, log] = [Worker.prototype.postMessage, []];
    Worker.prototype.postMessage = function (question) {
      const isQuestion = question[1] instanceof Uint8Array;
      if (isQuestion) log.push({ worker: this, hasProblem: question[0] !== null });
      post.call(this, question);
    };
    return log;
  });
  await page.getByRole("application", { name: "Canvas" }).press("Enter");
  await page.keyboard.press("Shift+ArrowDown");
  await expect(button(page, "Undo")).toBeEnabled();
  expect(await sent.evaluate((log) => log.length)).toBe(0);

  await setCell(page, "X2", "X2 = a", "0.9 0.95");
  await button(page, "10 more").click();
  await expectCounts(page, { PO: 4, WID: 1 });
  const receivers = await sent.evaluateHandle((log) => log.filter((it) => it.hasProblem).map((it) => it.worker));
  expect(await receivers.evaluate((workers) => workers.length - new Set(workers).size)).toBe(0);
  expect(await sent.evaluate((log) => log.some((it) => !it.hasProblem))).toBe(true);
});

test("a crashed worker is replaced and its question asked again", async ({ page, faults }) => {
  await start(page);
  const [first] = page.workers();
  await sabotage(first);
  await setCell(page, "X2", "X2 = a", "0.9 0.95");
  await expectCounts(page, { PO: 4 });
  await expect(rows(page).first()).toHaveAccessibleName(/worst 0.8/);
  await expect.poll(() => page.workers().includes(first)).toBe(false);
  expect(faults.splice(0).filter((fault) => !fault.includes("sabotaged"))).toEqual([]);
});

test("a solver that cannot be loaded says so, and can be tried again", async ({ page, context, faults }) => {
  await context.route("**/worker.js", (route) => route.abort());
  await page.goto("./");
  await expect(status(page)).toContainText("The solver could not be started");
  await expect(count(page, "NO")).toHaveText("?");
  await context.unrouteAll();
  await status(page).getByRole("button", { name: "Try again" }).click();
  await expectCounts(page, { NO: "none", PO: 5 });
  expect(faults.splice(0).filter((fault) => !/fetch|worker/i.test(fault))).toEqual([]);
});

test("without the full worker the results go on, and advice can be tried again", async ({ page, context, faults }) => {
  await context.route("**/full_worker_bg.wasm", (route) => route.abort());
  await start(page);
  await page.getByRole("tab", { name: "Decide" }).click();
  const panel = page.getByRole("tabpanel");
  await expect(panel).toContainText("The solver could not be started");
  await chip(page, "LO").click();
  await button(page, "Only LO").click();
  await expect(rows(page)).toHaveCount(2);
  await context.unrouteAll();
  await button(panel, "Try again").first().click();
  await expect(panel.getByRole("group", { name: "Safest", exact: true })).toBeVisible();
  expect(faults.splice(0).filter((fault) => !/fetch|worker|ERR_FAILED/i.test(fault))).toEqual([]);
});
