// Settled and open values, and the list of a problem with real names.
import { expect, expectAccessible, test } from "./harness/index.js";
import { openProblem } from "./helpers/canvas.js";
import { choresProblem, unaryProblem } from "./helpers/problems.js";
import { button, chip, count, expectCounts, rows, value } from "./helpers/results.js";

const sentence = (page) => page.locator(".settled-sentence");
const columns = (page) => page.locator(".figure2-head .figure2-value");
const numbered = (page) =>
  rows(page).evaluateAll((all) => all.map((row) => `${row.querySelector("small").textContent} ${row.ariaLabel}`));

test.beforeEach(({ page }) => page.goto("./"));

test("the grid says what is settled, follows a pin, and gives a reason", async ({ page }) => {
  await expectCounts(page, { PO: 5 });
  await expect(sentence(page)).toHaveCount(0);
  await openProblem(page, choresProblem());
  await expect(sentence(page)).toContainText("1 of 4 choices is settled.");
  await expect(value(page, "Di", "bins")).toHaveAccessibleName("Di = bins: settled");
  await expect(value(page, "Ann", "dishes")).toHaveAccessibleName("Ann = dishes: open");
  await expect(page.locator(".settled")).not.toContainText("%");

  await value(page, "Ann", "laundry").click();
  await expect(page.locator(".settled-reason")).toContainText("Ann = laundry");
  await expectAccessible(page);
  await button(page, "Select its best try").click();
  await expect(page.getByRole("option", { selected: true })).toHaveAccessibleName(/^Ann: laundry, .* in none$/);

  await value(page, "Ann", "dishes").focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await expect(value(page, "Ann", "vacuum")).toHaveAccessibleName("Ann = vacuum: pinned");
  await expect(page.locator(".settled-reason")).toHaveCount(0);
  await expectCounts(page, { PO: 2 });
  await page.keyboard.press("Enter");
  await expectCounts(page, { PO: 4 });
});

test("members lead the list, keep their numbers, and the infeasible fold", async ({ page }) => {
  await openProblem(page, choresProblem());
  await expect(columns(page)).toHaveText(["Ann", "Bo", "Cy", "Di"]);
  await expect(rows(page).nth(3)).toHaveAccessibleName(/in PO/);
  await expect(rows(page).nth(4)).toHaveAccessibleName(/in none$/);
  await expect(rows(page).first()).toHaveAccessibleName(/ LO/);
  await expect(rows(page).first()).toHaveAttribute("aria-setsize", "24");
  await button(page, "232 infeasible").click();
  await expect(rows(page).first()).toHaveAttribute("aria-setsize", "256");

  const members = (await numbered(page)).slice(0, 4);
  await button(page, "Only PO").click();
  await expect(columns(page)).toHaveText(["Ann", "Bo", "Cy"]);
  await expect(page.locator(".figure2-folded")).toHaveText("Settled Di = bins");
  await button(page, "Sort by Best").click();
  await expect.poll(async () => (await numbered(page)).sort()).toEqual(members.sort());
});

test("many columns wrap under their headings, and the halves resize", async ({ page }) => {
  const problem = unaryProblem("fuzzy", 10, 2, () => [0.2, 0.8]);
  for (const variable of problem.variables) variable.name = `Meeting ${variable.name}`;
  for (const { scope } of problem.constraints) scope[0] = `Meeting ${scope[0]}`;
  await openProblem(page, problem);
  await expect(rows(page).nth(1).locator(".differs")).toHaveCount(1);
  const list = page.getByRole("listbox", { name: "Assignments" });
  const left = async (cell) => (await cell.nth(8).boundingBox()).x;
  await expect.poll(async () => (await left(columns(page))) - (await left(rows(page).first().locator(".figure2-value")))).toBe(0);
  expect(await list.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);

  await page.getByRole("separator", { name: "Width of the results" }).hover();
  await page.mouse.down();
  await page.mouse.move(400, 300);
  await page.mouse.up();
  await expect.poll(async () => (await list.boundingBox()).width).toBeGreaterThan(900);
});

test("a row of very many values has those that tell it from the others, each under its heading", async ({ page }) => {
  const problem = unaryProblem("fuzzy", 90, 2, () => [0.2, 0.8]);
  for (const [x, variable] of problem.variables.entries()) {
    variable.domain = [`a${x + 1}`, `b${x + 1}`];
    problem.constraints[x].rows = [[variable.domain[0], x % 2 ? [0.2, 0.8] : [0.2, 0.7]], [variable.domain[1], x % 2 ? 0.1 : [0.2, 0.8]]];
  }
  // The pessimist and the optimist differ in every second variable, so those have columns.
  await openProblem(page, problem);
  await expect(page.locator(".figure2-folded summary")).toContainText("for lack of room");
  const values = rows(page).first().locator(".figure2-value");
  expect(await values.count()).toBe(await columns(page).count());
  const texts = await rows(page).locator(".figure2-values").allTextContents();
  expect(texts.length).toBeGreaterThan(4);
  expect(new Set(texts).size).toBe(texts.length);
  await expect.poll(async () => (await values.last().boundingBox()).x - (await columns(page).last().boundingBox()).x).toBeCloseTo(0, -1);
});

test("a count is never behind its list, and a small set of a large problem is listed whole", async ({ page }) => {
  // Six variables with two contenders each, among 10⁶ assignments.
  await openProblem(page, unaryProblem("weighted", 6, 10, (_, value) => (value < 2 ? [1, 3 + value] : 9)));
  await expectCounts(page, { PO: 64 });
  await expect(rows(page).first()).toHaveAttribute("aria-setsize", "64");
  await expect(rows(page).first()).toHaveAccessibleName(/^0, 0, 0, 0, 0, 0: /);
  await chip(page, "LO").click();
  await expect(rows(page)).toHaveCount(Number(await count(page, "LO").textContent()));
});
