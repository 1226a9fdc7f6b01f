// Times real edits: from the Enter key to the frame that shows their results.

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {"everything" | "counts" | "members" | "values" | "counted values"} Goal */

/** A pause between edits, as between a person's. Hard counts are still running when it ends. */
const PAUSE_MS = 300;

/**
 * Runs in the page. `everything` waits for the whole results pane; `members` for a member of each
 * set on show, or the proof that it has none; `counts` also for exact counts, NDTOP's aside.
 * `values` waits until every value of the selected set is decided, and `counted values` also for
 * that set's exact count.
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
  const chips = goal === "counted values" ? ".notion-chip[aria-pressed=true]" : ".notion-chip";
  const isReached = () =>
    (!goal.endsWith("values") || areValuesDecided()) &&
    (goal === "values" || [...document.querySelectorAll(`.results-chips ${chips}`)].every(isSettled)) &&
    (goal !== "everything" || !document.querySelector(".answers :is([aria-busy=true], .work.running)"));
  /** @type {Promise<number>} */
  const elapsed = new Promise((resolve) => {
    let [start, hasBegun] = [NaN, false];
    addEventListener("keydown", (event) => (start = event.timeStamp), { capture: true, once: true });
    const observer = new MutationObserver(() => {
      hasBegun ||= !Number.isNaN(start) && !isReached();
      if (!hasBegun || !isReached()) return;
      observer.disconnect();
      // A task queued in an animation frame runs once that frame is painted.
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
  });
  return { elapsed };
}

/**
 * Types each text into the selected cell in turn, and gives the milliseconds that each took.
 * @param {Page} page
 * @param {string[]} texts
 * @param {Goal} goal
 */
export async function timeEdits(page, texts, goal) {
  const times = [];
  for (const text of texts) {
    await page.keyboard.type(text);
    await page.waitForTimeout(PAUSE_MS);
    const watch = await page.evaluateHandle(stopwatch, goal);
    await page.keyboard.press("Enter");
    times.push(await watch.evaluate(({ elapsed }) => elapsed));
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
export async function timeInstance(page, { isCost }, goal) {
  await page.getByRole("application", { name: "Canvas" }).press("Enter");
  await page.keyboard.press("t");
  const texts = [1, 2, 3, 4, 5].map((step) => (isCost ? `${step} 17` : `0.${step}1 0.97`));
  return timeEdits(page, texts, goal);
}
