import { readFile } from "node:fs/promises";
import { test, expect, expectAccessible } from "./harness/index.js";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const progress = (page) => page.locator(".experiments-controls form > p");

async function savedRows(page) {
  const saving = page.waitForEvent("download");
  await button(page, "Save CSV").click();
  const text = await readFile(await (await saving).path(), "utf8");
  return text.trim().split(/\r?\n/).map((line) => line.split(","));
}

async function exportedPlot(page) {
  await button(page, "Export…").click();
  const figure = page.getByRole("listitem").filter({ hasText: "general notions, by agents" });
  const saving = page.waitForEvent("download");
  await figure.getByRole("button", { name: /SVG/ }).click();
  return readFile(await (await saving).path(), "utf8");
}

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  await button(page, "Experiments").click();
});

test("plots fill in as results arrive, and Stop keeps them", async ({ page }) => {
  const first = page.locator(".experiments-plot").first();
  await expect(first).toContainText("No results yet");
  await page.getByLabel("Instances a point").fill("1000");
  await button(page, "Run").dblclick();
  await expect(first).not.toContainText("No results yet");
  await button(page, "Stop").click();
  await expect(progress(page)).toHaveText(/Stopped after \d+ of 39000 instances/);
  const stopped = await progress(page).textContent();
  await expectAccessible(page);
  await expect(progress(page)).toHaveText(stopped);
  await button(page, "Go on").click();
  await expect(progress(page)).toHaveText(/Running: [1-9]/);
});

test("a whole run counts infeasible instances apart and saves as CSV", async ({ page }) => {
  const instances = page.getByLabel("Instances a point");
  await instances.fill("0");
  await expect(instances).toHaveAccessibleDescription("must be a whole number from 1 to 1000");
  await instances.fill("1");
  await button(page, "Run").click();
  await expect(progress(page)).toHaveText("Finished 39 of 39 instances", { timeout: 100_000 });
  const rows = await savedRows(page);
  expect(rows.filter((row) => row[2] === "all")).toHaveLength(39 * 11);
  const groups = (value) => rows.filter((row) => row[0] === "per-agent" && row[1] === value && row[3] === "NO");
  expect(groups("2").map((row) => row[2])).toEqual(["feasible", "all"]);
  expect(groups("6").map((row) => row[2])).toEqual(["infeasible", "all"]);
  await page.reload();
  await expect(progress(page)).toHaveText("Finished 39 of 39 instances");
  expect(await savedRows(page)).toEqual(rows);
  await expect(page.getByRole("region", { name: "Agents" })).toContainText("Time peaks at 8 agents. Not judged yet.");
  await page.getByLabel("Plot", { exact: true }).selectOption("solver steps");
  await expect(page.locator(".experiments-plot").first()).toContainText("Solver steps");

  await button(page, "Run").press("Enter");
  await expect(progress(page)).toHaveText("Finished 39 of 39 instances");
  await page.getByLabel("Seed").fill("2");
  await button(page, "Run").click();
  await expect(page.locator(".experiments-plot").first()).toContainText("seed 2");
  await page.reload();
  await expect(page.locator(".experiments-plot").first()).toContainText("Solver steps");
  await page.getByLabel("Show", { exact: true }).selectOption("1 a point, seed 1");
  expect(await savedRows(page)).toEqual(rows);
  await expectAccessible(page);
  expect(await exportedPlot(page)).toContain("From 1 instance a point, seed 1");
});

test("a plot exports as SVG with its axes and legend", async ({ page }) => {
  const svg = await exportedPlot(page);
  for (const text of ["xmlns=", "Agents (n)", "Milliseconds", "NEC(0.5)"]) expect(svg).toContain(text);
  expect(svg).not.toContain("var(--");
});
