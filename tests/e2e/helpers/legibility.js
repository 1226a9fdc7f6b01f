// Finds text that a reader could not read: cut off where no scrolling reveals it, or under other text.

/** The faults in the text under `selector`, in words. */
export function illegible(page, selector) {
  return page.locator(selector).evaluate((root) => {
    const faults = [];
    const pieces = [];
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      const [element, text] = [node.parentElement, node.data.trim()];
      const isShown = element.checkVisibility({ visibilityProperty: true, opacityProperty: true });
      if (!text || !isShown || element.closest(".visually-hidden, .scenario-caption, .unlabelled > label, select, title")) continue;
      const scale = element.getScreenCTM?.().a ?? 1;
      const range = document.createRange();
      range.selectNodeContents(node);
      for (let { left, right, top, bottom } of range.getClientRects()) {
        // A line's box is taller than its letters, by as much as its font likes. They take about 0.7 em.
        const { fontSize, writingMode } = getComputedStyle(element);
        const letters = (from, to, half = Math.min(0.35 * parseFloat(fontSize) * scale, (to - from) / 2)) => [(from + to) / 2 - half, (from + to) / 2 + half];
        if (writingMode.startsWith("vertical")) [left, right] = letters(left, right);
        else [top, bottom] = letters(top, bottom);
        let scrolls = false;
        for (let frame = element; frame !== document.body; frame = frame.parentElement) {
          const { overflowX, overflowY } = getComputedStyle(frame);
          if (overflowX === "visible" && overflowY === "visible") continue;
          const box = frame.getBoundingClientRect();
          scrolls ||= overflowX === "auto";
          if (!scrolls && (left < box.left - 1 || right > box.right + 1)) faults.push(`“${text}” is cut off`);
          [left, right] = [Math.max(left, box.left), Math.min(right, box.right)];
          [top, bottom] = [Math.max(top, box.top), Math.min(bottom, box.bottom)];
        }
        if (right > left && bottom > top) pieces.push({ text, left, right, top, bottom });
      }
    }
    for (const [index, a] of pieces.entries()) {
      for (const b of pieces.slice(0, index)) {
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        if (across > 1 && down > 1) faults.push(`“${a.text}” overlaps “${b.text}”`);
      }
    }
    return faults;
  });
}
