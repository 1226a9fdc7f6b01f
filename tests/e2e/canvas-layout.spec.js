// Automatic layout of small problems, and what is drawn of large ones.
import { test, expect, expectAccessible } from "./harness/index.js";
import { canvas, canvasCommand, cell, cellValue, centreOf, connect, drag, openProblem } from "./helpers/canvas.js";
import { setCell, table, variable, variableName } from "./helpers/canvas.js";
import { expectLegible } from "./helpers/legible.js";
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
    await expect(canvas(page).locator(".card, .folded")).toHaveCount(scopes.length);
    await expectLegible(page, `round ${round}`);
    for (const shape of await canvas(page).locator(".card, .node").all()) await expect(shape).toBeInViewport({ ratio: 0.99 });
  }
});

const NAMES = ["Starter", "Main course", "Wine", "Dessert", "Cheese", "Tea", "Music"];
const VALUES = ["soup", "green salad", "pâté", "fish"];

/** Named variables with tables and rules; with `isPlaced`, on a grid that puts some between others. */
function mixedProblem(title, random, isPlaced) {
  const names = NAMES.slice(0, 3 + random(5));
  const domain = VALUES.slice(0, 2 + random(3));
  const variables = names.map((name, x) => ({ name, domain, ...(isPlaced && { position: [(x % 3) * 260, Math.floor(x / 3) * 190] }) }));
  const constraints = range(2 + random(6)).map(() => {
    const scope = [...new Set(range(1 + random(3)).map(() => names[random(names.length)]))];
    const [a, b, c] = scope.map((name) => `"${name}"`);
    if (!b || random(2)) return { scope, rows: [], default: [12.5, 40] };
    if (c) return { rule: random(2) ? `alldifferent(${a}, ${b}, ${c})` : `if ${a} = soup then ${b} != ${c}` };
    return { rule: `${a} ${["!=", "<"][random(2)]} ${b}`, ...(random(2) && { violated: [2, 5] }) };
  });
  return { version: 2, title, semiring: "weighted", variables, constraints };
}

for (const [screen, viewport] of [["a laptop", [1366, 768]], ["a projector", [1366, 768]], ["a phone", [390, 844]]]) {
  test(`on ${screen} nothing overlaps and no text is under 11 px`, async ({ page }) => {
    await page.setViewportSize({ width: viewport[0], height: viewport[1] });
    if (screen === "a projector") await present(page);
    await expect(canvas(page).locator(".card").first()).toBeVisible();
    await expectLegible(page, "the running example");
    const random = randomSource(5);
    for (const round of range(10)) {
      await openProblem(page, mixedProblem(`Mixed ${round}`, random, round % 2));
      await expectLegible(page, `round ${round}`);
    }
  });
}

async function present(page) {
  await page.getByRole("button", { name: "Display" }).click();
  await page.getByRole("button", { name: /^Presenter/ }).click();
}

test("the presenter view makes tables larger", async ({ page }) => {
  const width = async () => (await cellValue(page, "X2", "X2 = a").boundingBox()).width;
  const before = await width();
  await present(page);
  await expect.poll(width).toBeGreaterThan(before * 1.2);
});

test("an edit moves nothing else, and a new edge goes round what is in its way", async ({ page }) => {
  const places = () => Promise.all(["X1", "X2", "X3", "X1–X2"].flatMap((it) => [table(page, it), variableName(page, it.slice(0, 2))]).map(centreOf));
  await setCell(page, "X1", "X1 = a", "0.5");
  const before = await places();
  await connect(page, "X1", "X3");
  await page.getByRole("button", { name: "≠ Different" }).click();
  await expectLegible(page);
  expect(await places()).toEqual(before);
  await page.keyboard.press("Delete");
  expect(await places()).toEqual(before);
  await drag(page, await centreOf(table(page, "X1").getByText("preference")), await centreOf(variableName(page, "X2")));
  expect((await places()).slice(1)).toEqual(before.slice(1));
  await expectLegible(page);
});

test("a dense graph gives way to its variables, each with its neighbourhood", async ({ page }) => {
  await openProblem(page, problem("Dense", 40, 3, range(20).flatMap((x) => range(20).map((y) => [x, 20 + y]))));
  const overview = page.getByRole("region", { name: "Variables", exact: true });
  await expect(overview).toContainText("40 variables and 400 constraints");
  await expect(canvas(page).locator(".edge")).toHaveCount(0);
  await expectAccessible(page);
  await overview.getByRole("button", { name: /^v23/ }).click();
  await expect(canvas(page).getByRole("group", { name: /^Variable/ })).toHaveCount(21);
  await expectLegible(page);
  await variableName(page, "v4").click();
  await expect(variable(page, "v39")).toBeVisible();
  await page.getByRole("button", { name: "All variables" }).click();
  await canvasCommand(page, "Draw the whole graph");
  await expect(canvas(page).locator(".edge")).toHaveCount(1);
});

test("folded tables open on selection, with a window on their cells", async ({ page }) => {
  await openProblem(page, problem("Wide", 16, 44, range(15).map((x) => [x, x + 1])));
  await expect(canvas(page).locator(".card")).toHaveCount(0);
  await table(page, "v0–v1, folded").click();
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
