// Measures the built site (SITE, or dist/) in Chromium, on instances from the built command (IVSCSP).
// The parts `example` and `drag` also time the problem files that PROBLEMS names, separated by colons.
//
//   node benches/browser/page/main.js [example] [drag] [picture] [small] [large] [values] [stop] [wasm]
import { cpus } from "node:os";
import { serve } from "../../../tests/e2e/harness/server.js";
import { geometricMean, median, printTable } from "../report.js";
import { assignments, fewChoices, paths } from "./classics.js";
import { addTable, timeDrag, timeRandomSlice } from "./drag.js";
import { timeEdits, timeIdleKeys, timeInstance } from "./edits.js";
import { example as exampleNamed, givenInstances, instancesOf } from "./instances.js";
import { processorTimeAfterStop } from "./stop.js";
import { inTab, open, peakMemory } from "./tab.js";
import { longestTask, pan, scroll } from "./tasks.js";
import { compareWithNative } from "./wasm.js";

/** @typedef {import("./instances.js").ClassName} ClassName */
/** @typedef {import("./edits.js").Lap} Lap */
/** @typedef {(url: string) => Promise<string[][]>} Part Gives rows of the table. */

/** @type {ClassName[]} */
const SMALL = ["fuzzy-default", "fuzzy-8-agents", "fuzzy-4-each", "fuzzy-few-intervals"];
/** @type {ClassName[]} */
const LARGE = ["fuzzy-120", "weighted-120"];

/** @param {Lap[]} laps */
function spread(laps) {
  const [times, inFirst] = [laps.map((it) => it.time), laps.filter((it) => it.frames === 1).length];
  const frame = inFirst > 0 ? `; ${inFirst} of ${laps.length} in the first frame` : "";
  return `${median(times).toFixed(0)} ms (slowest ${Math.max(...times).toFixed(0)})${frame}`;
}

/** @type {Part} */
function example(url) {
  return inTab(url, async (page) => {
    await page.getByRole("group", { name: "Table X2", exact: true }).getByRole("group", { name: "X2 = a" }).click();
    // Each edit turns NO from empty to not, or back.
    const texts = Array.from({ length: 20 }, (_, edit) => (edit % 2 ? "0.6 0.95" : "0.95"));
    const rows = [
      ["An idle key, to its frame", spread(await timeIdleKeys(page))],
      ["Running example: edit to painted results", spread(await timeEdits(page, texts, "everything"))],
    ];
    for (const instance of [fewChoices(), ...givenInstances()]) {
      await open(page, instance);
      rows.push([`${instance.name}: edit to painted results`, spread(await timeInstance(page, instance, "everything", 20))]);
    }
    return rows;
  });
}

/** @type {Part} */
async function drag(url) {
  const meetings = { ...instancesOf("fuzzy-default")[0], name: "12 meetings" };
  const rows = [];
  for (const instance of [exampleNamed("figure-1"), ...givenInstances(), exampleNamed("heating"), meetings]) {
    const { frames, lags } = await inTab(url, async (page) => {
      await open(page, instance);
      await addTable(page, instance);
      return timeDrag(page);
    });
    const share = (100 * frames.filter((it) => it <= 16).length) / frames.length;
    const [slowest, inFirst] = [Math.max(...frames), `${share.toFixed(0)}% within 16 ms`];
    rows.push([`${instance.name}: frames of a drag`, `${inFirst} (median ${median(frames).toFixed(0)}, slowest ${slowest.toFixed(0)})`]);
    rows.push([`${instance.name}: a moved end to its results`, spread(lags)]);
  }
  return rows;
}

/** @type {Part} */
function picture(url) {
  return inTab(url, async (page) => {
    await open(page, exampleNamed("heating"));
    await page.getByRole("tab", { name: "Scenario" }).click();
    await page.locator(".slice-patch").first().waitFor();
    const laps = [];
    for (let lap = 0; lap < 20; lap++) {
      await page.waitForTimeout(300);
      laps.push(await page.evaluate(timeRandomSlice));
    }
    return [["The heating: another scenario to its picture against two unknowns", spread(laps)]];
  });
}

/** @type {Part} */
async function small(url) {
  const rows = [];
  for (const name of SMALL) {
    const result = await inTab(url, async (page) => {
      await page.getByRole("button", { name: "10 more" }).click();
      await page.getByRole("button", { name: "All", exact: true }).click();
      await page.keyboard.press("Escape");
      const times = [];
      for (const instance of instancesOf(name)) {
        await open(page, instance);
        times.push(...(await timeInstance(page, instance, "counts")));
      }
      return times;
    });
    rows.push([`${name}: edit to all 15 sets, counted but for NDTOP`, spread(result)]);
  }
  return rows;
}

/** @type {Part} */
async function large(url) {
  const rows = [];
  for (const name of LARGE) {
    const times = /** @type {Lap[]} */ ([]);
    const runs = [];
    const memories = [];
    for (const instance of instancesOf(name)) {
      const run = await inTab(url, async (page) => {
        await open(page, instance);
        return [
          await longestTask(page, async () => times.push(...(await timeInstance(page, instance, "members")))),
          await longestTask(page, () => pan(page)),
          await longestTask(page, () => scroll(page)),
        ];
      });
      runs.push(run);
      const memory = await peakMemory(url, async (page) => {
        await open(page, instance);
        await timeInstance(page, instance, "members");
        await pan(page);
        await scroll(page);
      });
      memories.push(memory);
    }
    const [{ peak, blank }] = memories.toSorted((a, b) => b.peak - a.peak);
    rows.push([`${name}: edit to a member or none of NO, PO, LO, UO, IO`, spread(times)]);
    rows.push([`${name}: peak memory above a blank tab's ${blank.toFixed(0)} MB`, `${(peak - blank).toFixed(0)} MB`]);
    for (const [at, doing] of ["editing and solving", "panning and zooming", "scrolling and paging"].entries()) {
      const longest = Math.max(...runs.map((run) => run[at]));
      rows.push([`${name}: longest task while ${doing}`, longest ? `${longest.toFixed(0)} ms` : "under 50 ms"]);
    }
  }
  return rows;
}

/** @type {Part} */
async function values(url) {
  /** @type {[string, import("./instances.js").Instance[], "values" | "counted values"][]} */
  const cases = [
    ["fuzzy-default: edit to five sets counted, with PO's values", instancesOf("fuzzy-default"), "counted values"],
    ["fuzzy-120: edit to the values that PO uses", instancesOf("fuzzy-120"), "values"],
    ["10 workers and jobs: edit to five sets counted, with PO's values", assignments(10), "counted values"],
    ["The heating, with two unknowns: edit to five sets counted, with PO's values", Array(3).fill(exampleNamed("heating")), "counted values"],
    ["A path of 20 layers: edit to five sets counted, with PO's values", paths(20), "counted values"],
  ];
  const rows = [];
  for (const [work, instances, goal] of cases) {
    const result = await inTab(url, async (page) => {
      const times = [];
      for (const instance of instances) {
        await open(page, instance);
        times.push(...(await timeInstance(page, instance, goal)));
      }
      return times;
    });
    rows.push([work, spread(result)]);
  }
  return rows;
}

/** @type {Part} */
async function stop(url) {
  const result = await inTab(url, processorTimeAfterStop);
  return [["Processor time used after Stop, whole browser", `${result.toFixed(0)} ms`]];
}

/** @type {Part} */
async function wasm(url) {
  const rows = [];
  for (const name of LARGE) {
    const pairs = [];
    for (const instance of instancesOf(name)) {
      pairs.push(await inTab(url, (page) => compareWithNative(page, instance)));
    }
    const [inWasm, native] = [pairs.map((it) => it.wasm), pairs.map((it) => it.native)].map(geometricMean);
    const measured = `${(inWasm / native).toFixed(2)}× (${inWasm.toFixed(1)} ms against ${native.toFixed(1)})`;
    rows.push([`${name}: WebAssembly against native, five searches`, measured]);
  }
  return rows;
}

/** @type {Record<string, Part>} */
const PARTS = { example, drag, picture, small, large, values, stop, wasm };
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((name) => !(name in PARTS));
if (unknown) throw new Error(`There is no part “${unknown}”; there are ${Object.keys(PARTS).join(", ")}.`);

const server = await serve();
try {
  const rows = [];
  for (const name of chosen) rows.push(...(await PARTS[name](server.url)));
  printTable([["Work", "Measured"], ...rows]);
  const version = await inTab("about:blank", async (_, browser) => browser.version());
  console.log(`Chromium ${version}, ${cpus().length} × ${cpus()[0].model}.`);
} finally {
  await server.close();
}
