// The same searches in the site's worker and in the native command, by the solver's own clock.
import { findNatively } from "./instances.js";
import { open } from "./tab.js";

/** @typedef {import("@playwright/test").Page} Page */

const NOTIONS = ["NO", "PO", "LO", "UO", "IO"];
const RUNS = 7;

/** Runs in the page: notes the last problem that it sends to a worker, in the worker's own form. */
function overhear() {
  const heard = { problem: "" };
  const post = Worker.prototype.postMessage;
  /** @param {[string | null, string]} question */
  Worker.prototype.postMessage = function (question) {
    heard.problem = question[0] ?? heard.problem;
    post.call(this, question);
  };
  return heard;
}

/**
 * Runs in the page. Sending the problem with each question starts a new session, with no cache.
 * @param {{problem: string}} heard
 * @param {{notions: string[], runs: number}} plan
 */
async function findInWorker({ problem }, { notions, runs }) {
  const worker = new Worker(document.querySelector("meta[name=worker]")?.getAttribute("content") ?? "");
  const next = () => new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(JSON.parse(data))));
  await next();
  const seconds = notions.map(() => Infinity);
  for (let run = 0; run < runs; run++) {
    for (const [at, notion] of notions.entries()) {
      worker.postMessage([problem, JSON.stringify({ Find: { notion, alpha: null } })]);
      let update = (await next()).Update;
      while (update.Progress) update = (await next()).Update;
      seconds[at] = Math.min(seconds[at], update.Done.Find.solve_seconds);
    }
  }
  worker.terminate();
  return seconds;
}

/**
 * The milliseconds to find a member of each of five sets from scratch: the best of several runs.
 * @param {Page} page
 * @param {import("./instances.js").Instance} instance
 */
export async function compareWithNative(page, instance) {
  const heard = await page.evaluateHandle(overhear);
  await open(page, instance);
  await page.locator(".results-work .work.running").waitFor({ state: "detached", timeout: 60_000 });
  const wasm = await heard.evaluate(findInWorker, { notions: NOTIONS, runs: RUNS });
  const native = NOTIONS.map((notion) =>
    Math.min(...Array.from({ length: RUNS }, () => findNatively(instance.text, notion).solve_seconds)),
  );
  /** @param {number[]} seconds */
  const total = (seconds) => 1000 * seconds.reduce((sum, each) => sum + each);
  return { wasm: total(wasm), native: total(native) };
}
