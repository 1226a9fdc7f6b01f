// Automatic layout of small problems, and what is drawn of large ones.
import { test, expect, expectAccessible } from "./harness/index.js";
import { canvas, cell, cellValue, expectNoOverlap, openProblem, table, variable } from "./helpers/canvas.js";
import { randomSource } from "./helpers/problems.js";

const range = (count) => [...Array(count).keys()];

function problem(title, count, size, scopes) {
  return {
    title,
    semiring: "fuzzy",
    variables: range(count).map((x) => ({ name: `v${x}`, domain: range(size).map((value) => `d${value}`) })),
    constraints: scopes.map((scope) => ({ scope: scope.map((x) => `v${x}`), rows: [], default: [0.25, 0.75] })),
  };
}

test.beforeEach(({ page }) => page.goto("./"));

test("small problems are laid out in view and without overlap", async ({ page }) => {
  const random = randomSource(3);
  for (const round of range(20)) {
    const count = 1 + random(7);
    const scopes = range(random(11)).map(() => [...new Set(range(random(4)).map(() => random(count)))]);
    await openProblem(page, problem(`Random ${round}`, count, 2, scopes));
    await expect(canvas(page).locator(".card")).toHaveCount(scopes.length);
    await expectNoOverlap(page);
    for (const shape of await canvas(page).locator(".card, .node").all()) await expect(shape).toBeInViewport({ ratio: 0.99 });
  }
});

test("folded tables open on selection, with a window on their cells", async ({ page }) => {
  await openProblem(page, problem("Wide", 16, 44, range(15).map((x) => [x, x + 1])));
  await expect(canvas(page).locator(".card")).toHaveCount(0);
  const mark = await canvas(page).locator("path.mark").first().evaluate((path) => {
    const [x, y] = path.getAttribute("d").match(/-?\d+/g).map(Number);
    return new DOMPoint(x, y).matrixTransform(path.getScreenCTM()).toJSON();
  });
  await page.mouse.click(mark.x, mark.y);
  await expect(table(page, "v0–v1")).toContainText(/rows 1–\d+ of 44, columns 1–\d+ of 44/);
  expect(await canvas(page).locator(".cell").count()).toBeLessThan(150);
  await cell(page, "v0–v1", "v0 = d1, v1 = d1").hover();
  await page.mouse.wheel(0, 140);
  await expect(table(page, "v0–v1")).toContainText("rows 6–");
  await page.keyboard.press("Enter");
  await page.keyboard.press("End");
  await page.keyboard.type("0.5\n");
  await expect(cellValue(page, "v0–v1", "v0 = d43, v1 = d43")).toHaveText("0.5");
  await expectAccessible(page);
});

test("of 10,000 variables only those in view are drawn, and any can be found", async ({ page }) => {
  await openProblem(page, problem("Long", 10_000, 2, range(9999).map((x) => [x, x + 1])));
  expect(await canvas(page).locator("*").count()).toBeLessThan(100);
  await page.getByRole("button", { name: "Canvas", exact: true }).click();
  await page.getByLabel("Find a variable").fill("v7777");
  await page.keyboard.press("Enter");
  await expect(variable(page, "v7777")).toBeInViewport();
  await expect(variable(page, "v0")).toHaveCount(0);
});
