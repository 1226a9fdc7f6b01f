// Summaries of measurements, and Markdown tables of them.

/** @param {string[][]} lines The header, then the rows. */
export function printTable([header, ...rows]) {
  const rule = header.map((_, at) => (at === 0 ? "---" : "---:"));
  console.log([header, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join(""));
}

/** @param {number[]} numbers */
export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** @param {number[]} numbers */
export function geometricMean(numbers) {
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}
