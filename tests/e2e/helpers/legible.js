// What makes a drawing hard to read.
import { expect } from "../harness/index.js";
import { canvas } from "./canvas.js";

/** Runs in the page. */
function faultsOf(root) {
  const all = (selector) => [...root.querySelectorAll(selector)].filter((it) => !it.closest("[aria-hidden], .raised"));
  const box = (element, inset = 0) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    return { left: left + inset, top: top + inset, right: right - inset, bottom: bottom - inset };
  };
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  const has = (a, { x, y }) => a.left < x && x < a.right && a.top < y && y < a.bottom;
  const within = (a, b) => b.left <= a.left && a.right <= b.right && b.top <= a.top && a.bottom <= b.bottom;
  const name = (element) => element.closest("[aria-label]").getAttribute("aria-label");
  const pairs = (list, test) => list.flatMap((a, n) => list.slice(0, n).filter((b) => test(a, b)).map((b) => [a, b]));
  const faults = [];

  const shapes = all(".card, .node, .badge-box");
  for (const [a, b] of pairs(shapes, (a, b) => meet(box(a, 1), box(b, 1)))) faults.push(`${name(a)} covers ${name(b)}`);
  for (const it of shapes.filter((it) => !within(box(it), box(root)))) faults.push(`${name(it)} is out of view`);

  for (const path of all("path.edge, path.leader")) {
    for (const [, ...ends] of path.getAttribute("d").matchAll(/M(\S+) (\S+)L(\S+) ([^M]+)/g)) {
      const [from, to] = [0, 2].map((n) => new DOMPoint(+ends[n], +ends[n + 1]).matrixTransform(path.getScreenCTM()));
      const points = Array.from({ length: 101 }, (_, n) => ({ x: from.x + ((to.x - from.x) * n) / 100, y: from.y + ((to.y - from.y) * n) / 100 }));
      const others = all(".node").filter((node) => !has(box(node), from) && !has(box(node), to));
      for (const node of others.filter((it) => points.some((point) => has(box(it, 2), point)))) faults.push(`a line runs through ${name(node)}`);
    }
  }

  const isShown = (text) => text.textContent.trim() && getComputedStyle(text).display !== "none";
  for (const text of [...root.querySelectorAll("text, tspan")].filter(isShown)) {
    const { a, b } = text.getScreenCTM();
    const pixels = parseFloat(getComputedStyle(text).fontSize) * Math.hypot(a, b);
    if (pixels < 10.95) faults.push(`“${text.textContent}” is ${pixels.toFixed(1)} px`);
  }
  // A line's box is taller than its letters.
  const letters = (text) => {
    const { left, top, right, bottom } = box(text);
    // So is that of a turned sign, in both directions.
    if (text.matches(".sign")) return box(text, Math.min(right - left, bottom - top) / 4);
    return { left: left + 0.5, right: right - 0.5, top: top + (bottom - top) / 4, bottom: bottom - (bottom - top) / 4 };
  };
  const texts = all("text").filter(isShown).map((text) => ({ text, place: letters(text) }));
  for (const [a, b] of pairs(texts, (a, b) => meet(a.place, b.place))) faults.push(`“${a.text.textContent}” lies on “${b.text.textContent}”`);
  for (const { text, place } of texts) {
    const frame = text.closest(".sheet, .variable, .badge").querySelector(".card, .node, .badge-box");
    if (!within(place, box(frame))) faults.push(`“${text.textContent}” sticks out of ${name(frame)}`);
  }
  return faults;
}

/** Fails on a line through a variable, on things or texts that overlap or are out of view, and on text under 11 px. */
export async function expectLegible(page, what = "the drawing") {
  await expect.poll(() => canvas(page).evaluate(faultsOf), { message: what, timeout: 3000 }).toEqual([]);
}
