// How to tell that the running example is on screen and solved, in any browser driver.

/**
 * Runs in the page: whether a notion's button shows this count.
 * @param {[string, number]} expected
 */
export function showsCount([code, count]) {
  const shown = new RegExp(`^${code}\\b\\D*\\b${count || "none"}$`);
  return [...document.querySelectorAll(".notion-chip")].some((chip) => shown.test(chip.textContent.trim()));
}

/** @type {[string, number]} */
export const SOLVED = ["PO", 5];
