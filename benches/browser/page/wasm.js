// The same searches in the site's worker and in the native command, by the solver's own clock.
import { findNatively } from "./instances.js";
import { open } from "./tab.js";
import { variantNumber } from "./variants.js";

/** @typedef {import("@playwright/test").Page} Page */

const NOTIONS = ["NO", "PO", "LO", "UO", "IO"];
const RUNS = 7;
const VARIANTS = {
  notions: NOTIONS.map((notion) => variantNumber("src/notions/notion.rs", "enum Notion", notion)),
  find: variantNumber("src/api/request.rs", "\nrequests!", "Find"),
  update: variantNumber("src/ui/worker/wire.rs", "enum Reply", "Update"),
  progress: variantNumber("src/ui/worker/answer.rs", "enum Update<T>", "Progress"),
  done: variantNumber("src/ui/worker/answer.rs", "enum Update<T>", "Done"),
};

/** Runs in the page: notes the last problem that it sends, and the worker that gets it. */
function overhear() {
  /** @type {{worker?: Worker, problem?: Uint8Array}} */
  const heard = {};
  const post = Worker.prototype.postMessage;
  /** @param {unknown[]} message */
  Worker.prototype.postMessage = function (message) {
    if (message[0] instanceof Uint8Array) Object.assign(heard, { worker: this, problem: message[0] });
    post.call(this, message);
  };
  return heard;
}

/**
 * Runs in the page. Sending the problem with each question starts a new session, with no cache.
 * Messages are postcard's: a variant is its position in one byte, and a finding ends in its time.
 * @param {ReturnType<typeof overhear>} heard
 * @param {typeof VARIANTS & {runs: number}} plan
 */
async function findInWorker({ worker, problem }, { notions, find, update, progress, done, runs }) {
  const NO_ALPHA = 0;
  if (!worker) throw new Error("The page sent no problem.");
  /** @returns {Promise<Uint8Array>} */
  const next = () => new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
  const seconds = notions.map(() => Infinity);
  for (let run = 0; run < runs; run++) {
    for (const [at, notion] of notions.entries()) {
      worker.postMessage([problem, Uint8Array.of(find, notion, NO_ALPHA)]);
      let reply = await next();
      while (reply[1] === progress) reply = await next();
      if (reply.slice(0, 3).join() !== [update, done, find].join()) throw new Error("The reply is not a finding.");
      seconds[at] = Math.min(seconds[at], new DataView(reply.buffer).getFloat64(reply.length - 8, true));
    }
  }
  return seconds;
}

/**
 * The milliseconds to find a member of each of five sets from scratch: the best of several runs.
 * @param {Page} page
 * @param {import("./instances.js").Instance} instance
 */
export async function compareWithNative(page, instance) {
  const heard = await page.evaluateHandle(overhear);
  // The values that PO uses in a large sum may never all be decided; LO's are at once.
  await page.locator(".results-chips .notion-LO").click();
  await open(page, instance);
  await page.locator(".results-work .work.running").waitFor({ state: "detached", timeout: 60_000 });
  const wasm = await heard.evaluate(findInWorker, { ...VARIANTS, runs: RUNS });
  const native = NOTIONS.map((notion) =>
    Math.min(...Array.from({ length: RUNS }, () => findNatively(instance.text, notion).solve_seconds)),
  );
  /** @param {number[]} seconds */
  const total = (seconds) => 1000 * seconds.reduce((sum, each) => sum + each);
  return { wasm: total(wasm), native: total(native) };
}
