// Times real edits: from the Enter key to the frame that shows their results.

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {"everything" | "counts" | "members" | "values" | "counted values"} Goal */
/** @typedef {{time: number, frames: number}} Lap */

/** A pause between edits, as between a person's. Hard counts are still running when it ends. */
const PAUSE_MS = 300;

/**
 * Runs in the page. `everything` waits for the whole results pane; `members` for a member of each
 * set on show, or the proof that it has none; `counts` also for exact counts, NDTOP's aside.
 * `values` waits until every value of the selected set is decided, and `counted values` also for
 * the counts.
 * @param {Goal} goal
 */
function stopwatch(goal) {
  /** @param {Element} chip */
  const isSettled = (chip) => {
    const count = chip.querySelector(".count[aria-busy=false]")?.textContent ?? "?";
    const mayBeBound = goal === "members" || chip.classList.contains("notion-NDTOP");
    return /\d|none/.test(count) && (mayBeBound || !count.startsWith("≥"));
  };
  const areValuesDecided = () =>
    !/so far|undecided|yet|Finding/.test(document.querySelector(".settled-sentence[aria-busy=false]")?.textContent ?? "yet");
  const isReached = () =>
    (!goal.endsWith("values") || areValuesDecided()) &&
    (goal === "values" || [...document.querySelectorAll(".results-chips .notion-chip")].every(isSettled)) &&
    (goal !== "everything" || !document.querySelector(".answers :is([aria-busy=true], .work.running)"));
  /** @type {Promise<Lap>} */
  const lap = new Promise((resolve) => {
    /** A task queued in an animation frame runs once that frame is painted. @type {(start: number, frames: number) => void} */
    const watch = (start, frames) =>
      void requestAnimationFrame(() =>
        setTimeout(() => (isReached() ? resolve({ time: performance.now() - start, frames }) : watch(start, frames + 1))),
      );
    addEventListener("keydown", (event) => watch(event.timeStamp, 1), { capture: true, once: true });
  });
  return { lap };
}

/**
 * @param {Page} page
 * @param {string} key
 * @param {Goal} goal
 */
async function timeKey(page, key, goal) {
  await page.waitForTimeout(PAUSE_MS);
  const watch = await page.evaluateHandle(stopwatch, goal);
  await page.keyboard.press(key);
  return watch.evaluate(({ lap }) => lap);
}

/**
 * The same for a key that does nothing, which is the least that any edit could take.
 * @param {Page} page
 */
export async function timeIdleKeys(page) {
  const laps = [];
  while (laps.length < 10) laps.push(await timeKey(page, "Shift", "everything"));
  return laps;
}

/**
 * Types each text into the selected cell in turn, and gives what each took.
 * @param {Page} page
 * @param {string[]} texts
 * @param {Goal} goal
 */
export async function timeEdits(page, texts, goal) {
  const times = [];
  for (const text of texts) {
    await page.keyboard.type(text);
    times.push(await timeKey(page, "Enter", goal));
    await page.keyboard.press("ArrowUp");
  }
  return times;
}

/**
 * Gives the first variable one more table, and edits its first cell differently each time.
 * @param {Page} page
 * @param {import("./instances.js").Instance} instance
 * @param {Goal} goal
 */
export async function timeInstance(page, { isCost }, goal, count = 5) {
  await page.getByRole("application", { name: "Canvas" }).press("Enter");
  await page.keyboard.press("t");
  const steps = Array.from({ length: count }, (_, edit) => 1 + (edit % 5));
  const texts = steps.map((step) => (isCost ? `${step} 17` : `0.${step}1 0.97`));
  return timeEdits(page, texts, goal);
}
