// Gains, files in their own numbers, costs that read forwards, and problems with nothing feasible.
import { expect, expectAccessible, test } from "./harness/index.js";
import { canvas, drawnProblem, openProblem } from "./helpers/canvas.js";
import { fixture, openFile } from "./helpers/files.js";

const decide = (page) => page.getByRole("tabpanel", { name: "Decide" });
const cells = async (page) => (await drawnProblem(page)).tables.flatMap((it) => Object.values(it.cells));
const plans = (semiring, a, b) => ({
  version: 2,
  title: "Plans",
  semiring,
  variables: [{ name: "plan", domain: ["A", "B"] }],
  constraints: [{ scope: ["plan"], rows: [["A", a], ["B", b]] }],
});

test.beforeEach(({ page }) => page.goto("./"));

test("a file that maximises is measured in its own numbers, also after a reload", async ({ page }) => {
  await openFile(page, "profit.cfn", fixture("advice/two-profits.cfn"));
  await expect.poll(() => cells(page)).toEqual(["100", "50", "20", "58"]);
  await page.getByRole("tab", { name: "Decide" }).click();
  await decide(page).getByText("How robust is it?").click();
  await expect(decide(page)).toContainText("up to ±3.");
  await decide(page).getByText("By a percentage").click();
  await expect(decide(page)).toContainText("up to ±5.2631%");
  await page.reload();
  await expect.poll(() => cells(page)).toEqual(["100", "50", "20", "58"]);
});

test("a problem that was saved shifted offers its file's totals", async ({ page }) => {
  await openProblem(page, { ...plans("weighted", 0, 10), version: 1, source: { negated: true, offset: "100" } });
  await page.getByRole("button", { name: "Show the file’s own totals" }).click();
  await expect.poll(() => cells(page)).toEqual(["100", "90"]);
});

test("gains become costs, whose formulas turn round", async ({ page }) => {
  await openProblem(page, plans("gains", [-20, 50], 10));
  await page.getByRole("button", { name: /^LO / }).click();
  await page.getByRole("button", { name: "Formula" }).click();
  await expect(page.locator(".results .formula")).toHaveText("∀t: worst(s) ≥ worst(t)");
  await page.getByRole("group", { name: "Semiring" }).getByRole("button", { name: "Gains" }).click();
  await page.getByRole("button", { name: /^Weighted/ }).click();
  await page.getByRole("button", { name: /^Keep every set as it is/ }).click();
  await expect.poll(() => cells(page)).toEqual(["[0, 70]", "40"]);
  await expect(page.locator(".results .formula")).toHaveText("∀t: worst(s) ≤ worst(t)");
  await expect(page.locator(".results")).toContainText("so it is the larger cost");
});

test("with nothing feasible, the conflict is named and lit", async ({ page }) => {
  const variables = ["A", "B", "C"].map((name) => ({ name, domain: ["red", "blue"] }));
  const differ = (...scope) => ({ scope, default: 0, rows: [["red", "red", "inf"], ["blue", "blue", "inf"]] });
  const harmless = { scope: ["A"], default: 1, rows: [["red", [2, 3]]] };
  const constraints = [differ("A", "B"), harmless, differ("B", "C"), differ("A", "C")];
  await openProblem(page, { title: "Triangle", semiring: "weighted", variables, constraints });
  await expect(page.locator(".results")).toContainText("“A–B”, “B–C” and “A–C” cannot be met together");
  await expect(canvas(page).locator(".drawing .conflicting")).toHaveCount(3);
  await page.getByRole("tab", { name: "Decide" }).click();
  await expect(decide(page).getByRole("status")).toContainText("Nothing is feasible");
  await expectAccessible(page);
  await openProblem(page, plans("gains", 1, 2));
  await expect(canvas(page).locator(".conflicting")).toHaveCount(0);
});

test("a gain that nobody knows can be passed over", async ({ page }) => {
  await openProblem(page, plans("gains", [-20, 50], 10));
  await page.getByRole("tab", { name: "Decide" }).click();
  await decide(page).getByText("What to find out?").click();
  await expect(decide(page)).toContainText("plan = A");
  await decide(page).getByRole("button", { name: "Don’t know" }).click();
  await expect(decide(page)).toContainText("passed over");
});
