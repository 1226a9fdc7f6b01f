// Who answers, the page or a worker; Stop, crashes, and answers that come late.
import { expect, test } from "./harness/index.js";
import { openProblem, setCell } from "./helpers/canvas.js";
import { hardProblem, unaryProblem } from "./helpers/problems.js";
import { button, chip, count, expectCounts, rows, showNotions, status } from "./helpers/results.js";

const easyProblem = () => unaryProblem("fuzzy", 2, 2, (_, value) => [0.5 - value / 4, 0.9]);

/** Too large for the page's own thread, and quick in a worker. PO has x1 = 0 and x1 = 1, with the rest at 0. */
const middlingProblem = () => unaryProblem("fuzzy", 6, 4, (x, value) => [[0.6, 0.9], x === 0 && [0.5, 0.7]][value] || 0.1);

// Large enough that no table folds.
test.use({ viewport: { width: 2000, height: 1300 } });

/** Logs each question that the page sends. */
function overhear(page) {
  return page.evaluateHandle(() => {
    const [post, log] = [Worker.prototype.postMessage, []];
    Worker.prototype.postMessage = function (question) {
      const isQuestion = question[1] instanceof Uint8Array;
      if (isQuestion) log.push({ worker: this, hasProblem: question[0] !== null, problem: String(question[0]) });
      post.call(this, question);
    };
    return log;
  });
}

/** Holds back every question that the page sends, until `release()` is called in it, which counts them. */
function holdQuestions(page) {
  return page.evaluate(() => {
    const [post, held] = [Worker.prototype.postMessage, []];
    let questions = 0;
    Worker.prototype.postMessage = function (question) {
      questions += Number(question[1] instanceof Uint8Array);
      held.push(() => post.call(this, question));
    };
    window.release = () => {
      Worker.prototype.postMessage = post;
      held.forEach((send) => send());
      return questions;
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

async function startMiddling(page) {
  await start(page);
  await openProblem(page, middlingProblem());
  await expectCounts(page, { PO: 2 });
  await expect(page.locator(".answers :is([aria-busy=true], .work.running)")).toHaveCount(0);
}

test("a small problem is answered within the edit, and needs no worker", async ({ page }) => {
  await start(page);
  const marks = await page.evaluateHandle(() => {
    const seen = [];
    new MutationObserver(() => seen.push(...document.querySelectorAll("[aria-busy=true]"))).observe(document.body, { subtree: true, attributes: true });
    return seen;
  });
  expect(page.workers()).toEqual([]);
  // The marks under a cell's handles come from a worker, and the results must not wait for them.
  await holdQuestions(page);
  await setCell(page, "X2", "X2 = a", "0.9 0.95");
  await expectCounts(page, { PO: 4 });
  expect(await marks.evaluate((seen) => seen.length)).toBe(0);
});

test("an edit leaves the other tables' elements alone", async ({ page }) => {
  await startMiddling(page);
  const other = await page.getByRole("group", { name: "Table x2", exact: true }).elementHandle();
  await setCell(page, "x1", "x1 = 2", "0.6 0.8");
  await expectCounts(page, { PO: 3 });
  expect(await other.evaluate((table) => table.isConnected)).toBe(true);
});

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
  // A terminated worker can load no script. Those that there are now are made to believe that they have been.
  await openProblem(page, easyProblem());
  await expect.poll(() => page.workers().length).toBeGreaterThanOrEqual(2);
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      self.importScripts = () => {
        throw new Error("no more scripts");
      };
    });
  }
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

test("an old answer is marked at once, stays until the new one is there, and never comes back", async ({ page }) => {
  await startMiddling(page);
  await holdQuestions(page);
  await setCell(page, "x1", "x1 = 2", "0.6 0.8");
  expect(await chip(page, "PO").locator(".count[aria-busy=false]").count()).toBe(0);
  await expect(status(page)).toBeVisible();
  const old = chip(page, "PO").locator(".count[aria-busy=true]");
  await expect(old).toHaveText("2");
  await expect(old).toHaveCSS("opacity", "0.4");
  await expect(rows(page)).toHaveCount(2);

  // The first edit's questions, which would give 3, are let through with the second's.
  await setCell(page, "x1", "x1 = 2", "0.1");
  await setCell(page, "x1", "x1 = 1", "0.1");
  const seen = await page.evaluateHandle(() => {
    const counts = new Set();
    const read = () => counts.add(document.querySelector(".results-chips .notion-PO .count[aria-busy=false]")?.textContent);
    new MutationObserver(read).observe(document.body, { subtree: true, childList: true, characterData: true });
    window.release();
    return counts;
  });
  await expectCounts(page, { PO: 1 });
  expect(await seen.evaluate((counts) => [...counts].filter((text) => text && text !== "…"))).toEqual(["1"]);
});

test("moving a variable asks nothing, an edit asks once, and a problem is sent to a worker once", async ({ page }) => {
  await startMiddling(page);
  const sent = await overhear(page);
  await page.getByRole("application", { name: "Canvas" }).press("Enter");
  await page.keyboard.press("Shift+ArrowDown");
  await expect(button(page, "Undo")).toBeEnabled();
  expect(await sent.evaluate((log) => log.length)).toBe(0);

  // Held back, so that no second question can follow from a slow first answer.
  await holdQuestions(page);
  await setCell(page, "x1", "x1 = 2", "0.6 0.8");
  await expect(status(page)).toBeVisible();
  // One question has all the results. The other is for the marks under the cell's handles.
  expect(await page.evaluate(() => window.release())).toBe(2);
  await expectCounts(page, { PO: 3 });
  await showNotions(page);
  await expectCounts(page, { PO: 3, WID: 1 });
  const repeats = (log) => log.filter((it, at) => it.hasProblem && log.slice(0, at).some((old) => old.worker === it.worker && old.problem === it.problem));
  expect(await sent.evaluate(repeats)).toEqual([]);
  expect(await sent.evaluate((log) => log.some((it) => !it.hasProblem))).toBe(true);
});

test("a crashed worker is replaced and its question asked again", async ({ page, faults }) => {
  await startMiddling(page);
  const [first] = page.workers();
  await sabotage(first);
  await setCell(page, "x1", "x1 = 2", "0.8");
  await expectCounts(page, { PO: 3 });
  await expect(rows(page).first()).toHaveAccessibleName(/worst 0.6/);
  await expect.poll(() => page.workers().includes(first)).toBe(false);
  expect(faults.splice(0).filter((fault) => !fault.includes("sabotaged"))).toEqual([]);
});

test("a solver that cannot be loaded says so, and can be tried again", async ({ page, context, faults }) => {
  await startMiddling(page);
  await context.route("**/worker.js", (route) => route.abort());
  await page.reload();
  await expect(status(page)).toContainText("The solver could not be started");
  await expect(count(page, "NO")).toHaveText("?");
  await context.unrouteAll();
  await status(page).getByRole("button", { name: "Try again" }).click();
  await expectCounts(page, { NO: "none", PO: 2 });
  expect(faults.splice(0).filter((fault) => !/fetch|worker/i.test(fault))).toEqual([]);
});

test("without a worker the results of a small problem go on, and advice can be tried again", async ({ page, context, faults }) => {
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
