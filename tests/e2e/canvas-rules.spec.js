// Rules on the canvas: writing, connecting by them, their tables, and what lights them.
import { test, expect, expectAccessible } from "./harness/index.js";
import { boxOf, canvas, canvasCommand, cell, connect, drag, drawnProblem, line, openProblem, rule } from "./helpers/canvas.js";
import { table, variable, variableName } from "./helpers/canvas.js";
import { expectLegible } from "./helpers/legible.js";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const note = (page) => page.locator(".canvas-line-notes p");
const rules = (page) => canvas(page).getByRole("group", { name: /^Rule / });
const expectRules = (page, texts) => expect(rules(page).locator("title")).toHaveText(texts);

async function write(page, ...lines) {
  await page.goto("./");
  await canvasCommand(page, "Start from an empty canvas");
  await line(page).click();
  for (const text of lines) await page.keyboard.type(`${text}\n`);
}

test("the line completes names, counts what a rule forbids, and shows the place of a mistake", async ({ page }) => {
  await write(page, "Starter, Main, Wine: fish, red, none");
  await page.keyboard.type("if ma");
  await page.keyboard.press("Tab");
  await page.keyboard.type(" = ");
  await page.getByRole("group", { name: "Completions" }).getByRole("button", { name: "fish" }).click();
  await page.keyboard.type(" then Wien != red\n");
  await expect(note(page)).toContainText("did you mean “Wine”?");
  await expect(note(page).locator("mark")).toHaveText("Wien");
  await expectAccessible(page);
  await page.keyboard.type("Wine");
  await expect(note(page)).toHaveText("Forbids 1 of 9 combinations");
  await page.keyboard.type("\nDessert\n");
  await expectRules(page, ["if Main = fish then Wine != red"]);
  await expect(variable(page, "Dessert").locator(".node-value")).toHaveText(["fish", "red", "none"]);
  await page.keyboard.press("Escape");
  await expect(line(page)).toBeHidden();
  await expectLegible(page);
});

test("connecting offers signs, a typed rule or a table, and remembers the choice", async ({ page }) => {
  await write(page, "A, B, C, D: 1..4");
  await connect(page, "A", "B");
  await expect(table(page, "A–B")).toBeVisible();
  await button(page, "< Less, or earlier").click();
  await expectRules(page, ["A < B"]);
  await expect(rule(page, "A < B").locator(".sign")).toHaveText("<");
  await button(page, "< Less, or earlier").click();
  await expect(rule(page, "B < A").locator(".sign")).toHaveText(">");
  await connect(page, "B", "C");
  await expectRules(page, ["B < A", "B < C"]);
  await button(page, "Rule…").click();
  await line(page).fill("abs(B - C) >= 2");
  await page.keyboard.press("Enter");
  await connect(page, "D", "B");
  await expectRules(page, ["B < A", "abs(B - C) >= 2", "abs(D - B) >= 2"]);
  await button(page, "Table").click();
  await expect(table(page, "D–B")).toBeVisible();
  for (let step = 0; step < 2; step++) await button(page, "Undo").click();
  await expectRules(page, ["B < A"]);
  expect((await drawnProblem(page)).tables).toEqual([]);
});

test("a rule follows edits, shows its table, and can be turned into one", async ({ page }) => {
  await write(page, "Ann, Bo: dishes, bins", "Ann != Bo");
  await variableName(page, "Bo").dblclick();
  await page.keyboard.type("Bob");
  await page.keyboard.press("Tab");
  await page.keyboard.type("dishes, bins, laundry\n");
  await rule(page, "Ann != Bob").click();
  await button(page, "Show table").click();
  const values = table(page, "Ann != Bob").locator(".value");
  await expect(values).toHaveText(["0", "1", "1", "1", "0", "1"]);
  await page.keyboard.type("1");
  await expect(page.getByRole("alert")).toContainText("follows its rule");
  await button(page, "Turn into a table").click();
  await page.keyboard.type("0.5\n");
  await expect(values).toHaveText(["0.5", "1", "1", "1", "0", "1"]);
  await expectRules(page, []);
  await expectLegible(page);
});

test("a soft rule has a value where it is broken, which a scenario chooses", async ({ page }) => {
  await write(page, "Talk, Lunch: 1, 2", "Talk < Lunch");
  const before = rule(page, "Talk < Lunch");
  await before.dblclick();
  await page.getByLabel("If broken").fill("0.2 0.6");
  await expect(note(page)).toHaveText("Penalises 3 of 4 combinations");
  await page.keyboard.press("Enter");
  await expect(before).toContainText("else [0.2, 0.6]");
  await page.getByRole("region", { name: "Results" }).getByRole("option").last().click();
  await expect(before).toHaveClass(/broken/);
  await expectAccessible(page);
  await page.getByRole("tab", { name: "Scenario" }).click();
  await before.click();
  await cell(page, "Talk < Lunch", "Talk = 2, Lunch = 2").click();
  await page.keyboard.type("0.45\n");
  await expect(before).toContainText("else 0.45");
  await page.getByRole("tab", { name: "Why" }).click();
  await page.getByRole("region", { name: "Results" }).getByRole("option").first().click();
  await expect(before).not.toHaveClass(/broken/);
  await expect(before).toContainText("else [0.2, 0.6]");
});

test("a frame selects variables, which move and are deleted together", async ({ page }) => {
  await write(page, "A, B, C: x, y");
  const [a, b, c] = await Promise.all(["A", "B", "C"].map((name) => boxOf(variable(page, name))));
  await page.keyboard.down("Shift");
  await drag(page, { x: a.x - 20, y: a.y - 20 }, { x: b.x + 20, y: b.y + 20 });
  await page.keyboard.up("Shift");
  await drag(page, { x: a.x + 30, y: a.y + 15 }, { x: a.x + 30, y: a.y - 85 });
  expect((await boxOf(variable(page, "B"))).y).toBeCloseTo(b.y - 100, -1);
  expect(await boxOf(variable(page, "C"))).toEqual(c);
  await button(page, "Delete").click();
  expect((await drawnProblem(page)).variables).toEqual(["C"]);
});

test("a large rule is drawn without a table", async ({ page }) => {
  const values = (count) => Array.from({ length: count }, (_, n) => String(n + 1));
  await page.goto("./");
  for (const count of [9, 100]) {
    const variables = values(count).map((n) => ({ name: `q${n}`, domain: values(count) }));
    const constraints = [{ rule: `alldifferent(${variables.map((it) => it.name).join(", ")})` }];
    await openProblem(page, { version: 2, title: `${count} apart`, semiring: "fuzzy", variables, constraints });
    await canvas(page).focus();
    await page.keyboard.press("ArrowRight");
    await rules(page).click();
    await expect(rules(page)).toContainText("all different");
    await expect(button(page, "Edit")).toBeVisible();
    await expect(button(page, "Show table")).toHaveCount(0);
    await expectLegible(page);
  }
});
