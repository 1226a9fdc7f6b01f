// Runs the four sweeps in the built site (SITE, or dist/) and with the native command, and prints
// the tables of docs/experiments.md.
//
//   node benches/browser/experiments.js [path to ivscsp]
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../../tests/e2e/harness/browsers.js";
import { serve } from "../../tests/e2e/harness/server.js";
import { longestTask } from "./page/tasks.js";
import { printTable } from "./report.js";

/** @typedef {Record<string, string>} Row A line of the CSV, by column. */
/** @typedef {{rows: Row[], seconds: number, longest?: number}} Run */

/** @param {string} text */
function parse(text) {
  const [header, ...lines] = text.trim().split(/\r?\n/).map((line) => line.split(","));
  return lines.map((line) => Object.fromEntries(header.map((name, at) => [name, line[at]])));
}

/** @returns {Run} */
function runNatively() {
  const start = performance.now();
  const text = execFileSync(process.argv[2] ?? "target/release/ivscsp", ["experiment", "--csv"], { encoding: "utf8" });
  return { rows: parse(text), seconds: (performance.now() - start) / 1000 };
}

/** @returns {Promise<Run>} */
async function runInChromium() {
  const server = await serve();
  const browser = await chromium.launch(chromiumOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.goto(server.url);
    await page.getByRole("button", { name: "Experiments", exact: true }).click();
    const run = page.getByRole("button", { name: "Run", exact: true });
    await run.waitFor();
    const start = performance.now();
    const longest = await longestTask(page, async () => {
      await run.click();
      await page.locator(".experiments-controls").getByText("Finished").waitFor({ timeout: 600_000 });
    });
    const seconds = (performance.now() - start) / 1000;
    const saving = page.waitForEvent("download");
    await page.getByRole("button", { name: "Save CSV" }).click();
    return { rows: parse(readFileSync(await (await saving).path(), "utf8")), seconds, longest };
  } finally {
    await browser.close();
    await server.close();
  }
}

/**
 * @param {Row[]} rows
 * @param {string} sweep
 */
function printSweep(rows, sweep) {
  const own = rows.filter((row) => row.sweep === sweep);
  const timed = ["LO", "WID", "NO", "NEC"];
  const rare = ["WID", "ID", "NO"];
  /** @param {string} value */
  const line = (value) => {
    /** @type {(group: string, notion: string) => Row | undefined} */
    const find = (group, notion) => own.find((row) => row.value === value && row.group === group && row.notion === notion);
    const effort = timed.map((notion) => {
      const row = find("all", notion);
      return `${Number(row?.ms_median).toFixed(2)} (${Number(row?.steps_mean).toFixed(0)})`;
    });
    const found = rare.map((notion) => find("feasible", notion)?.found ?? "–");
    return [value, ...effort, find("feasible", "NO")?.instances ?? "0", ...found];
  };
  const header = [sweep, ...timed.map((notion) => `Find ${notion}`), "Feasible", ...rare.map((notion) => `With ${notion}`)];
  printTable([header, ...[...new Set(own.map((row) => row.value))].map(line)]);
}

/** @param {Run} run */
const outcomes = ({ rows }) => rows.map((row) => [row.sweep, row.value, row.group, row.notion, row.instances, row.found]).join();

/** @param {Run} run */
const searchTime = ({ rows }) => rows.filter((row) => row.group === "all").reduce((sum, row) => sum + Number(row.ms_median), 0);

const native = runNatively();
const page = await runInChromium();
if (outcomes(native) !== outcomes(page)) throw new Error("The page and the command disagree on which sets have members.");
for (const sweep of new Set(native.rows.map((row) => row.sweep))) printSweep(native.rows, sweep);
printTable([
  ["All four sweeps", "Measured"],
  ["Native", `${native.seconds.toFixed(1)} s`],
  ["Chromium", `${page.seconds.toFixed(1)} s`],
  ["Longest task on the page", page.longest ? `${page.longest.toFixed(0)} ms` : "under 50 ms"],
  ["Median times, Chromium against native", `${(searchTime(page) / searchTime(native)).toFixed(2)}×`],
]);
