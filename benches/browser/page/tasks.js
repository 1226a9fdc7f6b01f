// Long tasks on the main thread, and the gestures that might cause them.

/** @typedef {import("@playwright/test").Page} Page */

/**
 * The longest task while `act` runs, in milliseconds; 0 if none passed 50, the least reported.
 * @param {Page} page
 * @param {() => Promise<unknown>} act
 */
export async function longestTask(page, act) {
  const watch = await page.evaluateHandle(() => {
    const durations = [0];
    const observer = new PerformanceObserver((list) => durations.push(...list.getEntries().map((it) => it.duration)));
    observer.observe({ type: "longtask" });
    return { durations, observer };
  });
  await act();
  await page.waitForTimeout(200);
  return watch.evaluate(({ durations, observer }) => (observer.disconnect(), Math.max(...durations)));
}

/**
 * Draws the whole graph, drags it about, then zooms out and in.
 * @param {Page} page
 */
export async function pan(page) {
  await page.getByRole("button", { name: "Canvas", exact: true }).click();
  await page.getByRole("button", { name: "Draw the whole graph" }).click();
  await page.getByRole("application", { name: "Canvas" }).hover({ position: { x: 300, y: 300 } });
  await page.mouse.down({ button: "middle" });
  for (const [x, y] of [[650, 600], [60, 600], [60, 200], [360, 400]]) await page.mouse.move(x, y, { steps: 15 });
  await page.mouse.up({ button: "middle" });
  for (let notch = 0; notch < 16; notch++) await page.mouse.wheel(0, notch < 8 ? 120 : -120);
}

/**
 * Scrolls through two pages of the list.
 * @param {Page} page
 */
export async function scroll(page) {
  for (let turn = 0; turn < 2; turn++) {
    await page.getByRole("listbox", { name: "Assignments" }).hover();
    for (let notch = 0; notch < 12; notch++) await page.mouse.wheel(0, 100);
    await page.getByRole("button", { name: "Next page" }).click();
  }
}
