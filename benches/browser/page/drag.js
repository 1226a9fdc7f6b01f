// Times a drag of an interval's end: the work of each frame, and how long its results take; and a new slice.

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {import("./edits.js").Lap} Lap */

const MOVES = 240;
/** Far enough to reach another stop in most frames. */
const PIXELS_PER_MOVE = 4;
const SWING = 8;

/**
 * Gives the first variable one more table, and selects a cell of it that holds an interval.
 * @param {Page} page
 * @param {import("./instances.js").Instance} instance
 */
export async function addTable(page, { isCost }) {
  await page.getByRole("application", { name: "Canvas" }).press("Enter");
  await page.keyboard.press("t");
  await page.keyboard.type(isCost ? "0 2000\n" : "0.1 0.9\n");
  await page.keyboard.press("ArrowUp");
  await page.waitForTimeout(1000);
}

/**
 * Runs in the page. A frame's work runs from its pointer event to the first task after its paint.
 * A move's results are there in the first frame after it with nothing marked as out of date.
 */
function record() {
  const log = { frames: /** @type {number[]} */ ([]), lags: /** @type {Lap[]} */ ([]), waiting: /** @type {Lap[]} */ ([]) };
  const input = /** @type {HTMLInputElement} */ (document.querySelector(".canvas-input"));
  let [began, shown] = [0, input.value];
  addEventListener("pointermove", () => (began ||= performance.now()), { capture: true });
  const painted = (/** @type {number} */ start) => {
    const now = performance.now();
    if (start && input.value !== shown) {
      shown = input.value;
      log.frames.push(now - start);
      log.waiting.push({ time: start, frames: 0 });
    }
    log.waiting.forEach((it) => it.frames++);
    if (document.querySelector(".answers [aria-busy=true]")) return;
    log.lags.push(...log.waiting.splice(0).map(({ time, frames }) => ({ time: now - time, frames })));
  };
  const watch = () => {
    setTimeout(painted, 0, began);
    began = 0;
    requestAnimationFrame(watch);
  };
  requestAnimationFrame(watch);
  return log;
}

/**
 * Swings the upper end of the selected cell to and fro, a move in each frame.
 * @param {Page} page
 */
export async function timeDrag(page) {
  const handle = await page.locator(".grip-end").last().boundingBox();
  if (!handle) throw new Error("The selected cell has no handles.");
  const [x, y] = [handle.x + handle.width / 2, handle.y + handle.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  const log = await page.evaluateHandle(record);
  for (let move = 0; move < MOVES; move++) {
    await page.mouse.move(x - PIXELS_PER_MOVE * (SWING - Math.abs((move % (2 * SWING)) - SWING)), y);
  }
  await page.waitForFunction((it) => it.waiting.length === 0, log);
  await page.mouse.up();
  const { frames, lags } = await log.jsonValue();
  if (frames.length === 0) throw new Error("The drag moved nothing.");
  return { frames, lags };
}

/**
 * Runs in the page. From a press of Random to the paint of a picture that is up to date.
 * @returns {Promise<Lap>}
 */
export async function timeRandomSlice() {
  const [plot, start] = [document.querySelector(".picture-plot"), performance.now()];
  const [before, presets] = [plot?.innerHTML, [...document.querySelectorAll(".scenario-presets button")]];
  /** @type {HTMLElement} */ (presets.find((it) => it.textContent === "Random")).click();
  let frames = 0;
  do {
    await new Promise(requestAnimationFrame);
    frames++;
  } while (plot?.getAttribute("aria-busy") === "true" || plot?.innerHTML === before);
  await new Promise((painted) => setTimeout(painted));
  return { time: performance.now() - start, frames };
}
