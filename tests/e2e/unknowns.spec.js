// Unknowns, assumptions and formulas on the canvas: typing them, the strip, and their sliders.
import { expect, expectAccessible, test } from "./harness/index.js";
import { canvas, canvasCommand, cell, drawnProblem, line, openProblem, rule, setCell, standings, table } from "./helpers/canvas.js";
import { messages, paste } from "./helpers/files.js";

const strip = (page) => page.getByRole("group", { name: "Unknowns", exact: true });
const chips = (page) => strip(page).getByRole("button");
const note = (page) => page.locator(".canvas-line-notes");
const formula = (page, title) => canvas(page).getByRole("group", { name: `Formula ${title}`, exact: true });
const button = (page, name) => page.getByRole("button", { name, exact: true });
const enter = (page, text) => page.keyboard.type(`${text}\n`);
const expectCells = (page, texts) =>
  expect.poll(async () => (await drawnProblem(page)).tables.flatMap((it) => Object.values(it.cells))).toEqual(texts);
const expectCount = (page, code, count) => expect(page.locator(`.notion-chip.notion-${code} .count`)).toHaveText(String(count));

/** Opens a problem with one table, of these cells. */
const open = (page, cells, more = {}) =>
  openProblem(page, {
    version: 3,
    title: "Plans",
    semiring: "weighted",
    variables: [{ name: "X", domain: ["a", "b", "c"] }],
    constraints: [{ scope: ["X"], rows: cells.map((it, row) => ["abc"[row], it]) }],
    ...more,
  });
const PRICES = { unknowns: [{ name: "gas", range: [1, 3] }, { name: "power", range: [2, 8] }], assume: ["power >= 2*gas"] };
const WEIGHTS = { unknowns: [{ name: "v", range: [0, 1] }, { name: "w", range: [0, 1] }], assume: ["v + w = 1"] };

test.beforeEach(({ page }) => page.goto("./"));

test("three jobs take at most 12 actions from an empty canvas to always best", async ({ page }) => {
  await expect(strip(page)).toHaveCount(0);
  await canvasCommand(page, "Start from an empty canvas");
  const type = (text) => () => enter(page, text);
  const actions = [
    () => line(page).click(),
    ...["A, B, C: 0..7", "A + 3 <= B or B + 2 <= A", "B + 2 <= C or C + 4 <= B", "A + 3 <= C or C + 4 <= A"].map(type),
    ...["late * max(0, A - 1)", "2..5", "late * max(0, B - 3)", "late * max(0, C - 2)"].map(type),
  ];
  expect(actions.length).toBeLessThanOrEqual(12);
  for (const [index, act] of actions.entries()) {
    await act();
    if (index === 6) await expect(messages(page)).toContainText("Switched to costs");
  }
  await expectCount(page, "NO", 1);
  await expectCount(page, "PO", 1);
  await expect(chips(page)).toHaveText(["late 2 to 5"]);
  await page.keyboard.press("Escape");
  await chips(page).click();
  await expect(canvas(page).locator(".badge.dependent")).toHaveCount(3);
  await expectAccessible(page);

  await formula(page, "late * max(0, C - 2)").dblclick();
  await line(page).fill("9 * late * C");
  await line(page).press("Enter");
  await expect(formula(page, "9 * late * C")).toBeVisible();
  await expect.poll(async () => (await standings(page, "C"))[0]).toBe("settled");
});

test("new names in a cell become unknowns in one step, and Escape loses nothing", async ({ page }) => {
  await open(page, [1, 2, 3]);
  await setCell(page, "X", "X = a", "[1, 2] + 3*gas + fee");
  await expect(note(page)).toContainText("“gas” is new");
  await page.keyboard.press("Escape");
  await expect(page.locator(".canvas-input")).toHaveValue("[1, 2] + 3*gas + fee");
  await page.keyboard.press("Enter");
  await enter(page, "cheap");
  await expect(note(page)).toContainText("A range is two finite numbers");
  await expectAccessible(page);
  await line(page).fill("0.5..2");
  await line(page).press("Enter");
  await expect(note(page)).toContainText("“fee” is new");
  await enter(page, "-9..0");
  await expect(note(page)).toContainText("use net costs");
  await line(page).fill("0-1");
  await line(page).press("Enter");
  await enter(page, "2*gas");
  await expectCells(page, ["[1, 2] + 3×gas + fee", "2×gas", "3"]);
  await expect(chips(page)).toHaveText(["gas 0.5 to 2", "fee 0 to 1"]);
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  await expectCells(page, ["1", "2", "3"]);
  await expect(strip(page)).toHaveCount(0);
});

test("slips are explained at the cell, and preferences take no unknowns", async ({ page }) => {
  await setCell(page, "X1", "X1 = a", "gas");
  await expect(page.getByRole("alert")).toContainText("unknowns need costs or gains");
  await page.keyboard.press("Escape");
  await open(page, ["gas", 2, 3], PRICES);
  for (const [text, cause] of [["1O", "is not a number"], ["2gas", "write 2*gas"], ["1 - gas", "as low as"], ["2*powr", "did you mean “power”?"]]) {
    await page.keyboard.press("Escape");
    await setCell(page, "X", "X = b", text);
    await expect(page.getByRole("alert")).toContainText(cause);
  }
  await page.keyboard.press("Enter");
  await expect(note(page)).toContainText("“powr” is new");
  await expectCells(page, ["gas", "2", "3"]);
});

test("cells with unknowns are copied, pasted, filled and read aloud, and a rule may cost one", async ({ page }) => {
  await open(page, ["[1, 2] + 3*gas", 2, 3], PRICES);
  await cell(page, "X", "X = a").click();
  await expect(page.locator(".canvas > [aria-live]")).toHaveText("Table X, X = a: [1, 2] + 3*gas, 4 to 11");
  await page.keyboard.press("ControlOrMeta+c");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ControlOrMeta+v");
  await expectCells(page, ["[1, 2] + 3×gas", "[1, 2] + 3×gas", "3"]);
  await paste(page, "gas\n2*oil");
  await expect(page.getByRole("alert")).toContainText("Row 2, column 1 of the paste: there is no unknown “oil”");
  await paste(page, "gas\npower - gas");
  await expectCells(page, ["[1, 2] + 3×gas", "gas", "power − gas"]);
  await button(page, "Fill").click();
  await enter(page, "2*oil");
  await enter(page, "1..2");
  await expectCells(page, ["2×oil", "2×oil", "2×oil"]);
  await button(page, "Write").click();
  await page.keyboard.type("X = a");
  await page.keyboard.press("Tab");
  await enter(page, "5*fine");
  await enter(page, "1..2");
  await expect(rule(page, "X = a")).toContainText("else 5×fine");
  await expectCount(page, "PO", 1);
});

test("the strip renames, narrows and deletes, by keyboard too, and a reload and a link keep it", async ({ page, context }) => {
  await open(page, ["2*gas", "power", 5], { ...PRICES, assume: ["power >= gas"] });
  await expectCount(page, "PO", 3);
  await chips(page).first().focus();
  await page.keyboard.press("Enter");
  await expect(table(page, "X").locator(".cell:has(.dependent)")).toHaveAttribute("aria-label", "X = a");
  await page.keyboard.press("Enter");
  await expect(line(page)).toHaveValue("gas = 1..3");
  await line(page).fill("X = 1..2");
  await line(page).press("Enter");
  await expect(note(page)).toContainText("a variable has that name");
  await line(page).fill("fuel oil = 1..3");
  await line(page).press("Enter");
  await expect(messages(page)).toContainText("Renamed the unknown gas to fuel oil, in 1 cell.");
  await page.keyboard.press("Enter");
  await line(page).fill("fuel oil = 1..2");
  await line(page).press("Enter");
  await expectCount(page, "PO", 2);
  await chips(page).last().dblclick();
  await line(page).fill('power >= 3*"fuel oil"');
  await line(page).press("Enter");
  await expectCount(page, "PO", 1);
  const kept = ["fuel oil 1 to 2", "power 2 to 8", 'power ≥ 3×"fuel oil"'];
  await page.reload();
  await expect(chips(page)).toHaveText(kept);

  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await button(page, "Share").click();
  await button(page, "Copy link").click();
  await expect(page.getByRole("dialog")).toContainText("Copied");
  const [link, other] = [await page.evaluate(() => navigator.clipboard.readText()), await context.newPage()];
  await other.goto(link);
  await expect(chips(other)).toHaveText(kept);
  await chips(other).first().click();
  await other.keyboard.press("Delete");
  await expect(messages(other)).toContainText("and with it the assumption");
  await expect(messages(other)).toContainText("Gave its cell an independent interval instead.");
  await expectCells(other, ["[2, 4]", "power", "5"]);
  await messages(other).getByRole("button", { name: "Undo" }).click();
  await expect(chips(other)).toHaveText(kept);
});

test("one slider moves all of an unknown's cells, within the assumptions", async ({ page }) => {
  await open(page, ["10*v", "10*w", "[2, 4] + 4*v"], WEIGHTS);
  await page.getByRole("tab", { name: "Scenario" }).click();
  const ranking = page.getByRole("listbox", { name: "Assignments" });
  const [v, w] = ["v", "w"].map((name) => strip(page).getByRole("slider", { name }));
  await expect(page.locator(".scenario-caption")).toHaveText("Unknowns in the middle, intervals at their worst");
  await expectCells(page, ["5", "5", "6"]);
  await v.press("End");
  await expect(w).toHaveAttribute("aria-valuetext", "0");
  await expectCells(page, ["10", "0", "8"]);
  await w.press("ArrowRight");
  await expectCells(page, ["9", "1", "7.6"]);
  await expect(ranking.locator(".figure2-plot + .figure2-number")).toHaveText(["1", "7.6", "9"]);
  await setCell(page, "X", "X = c", "6");
  await expectCells(page, ["9", "1", "6"]);
  await page.keyboard.press("ArrowLeft");
  await expectCells(page, ["9", "1", "5.9"]);
  await v.press("Home");
  await expectCells(page, ["0", "10", "2.3"]);
  await setCell(page, "X", "X = a", "3");
  await expect(page.getByRole("alert")).toContainText("move the sliders of its unknowns");
  await page.keyboard.press("Escape");
  await expectAccessible(page);
  await ranking.getByRole("option").filter({ hasText: "2.3" }).click();
  await button(page, "Worst case").click();
  await expectCells(page, ["10", "0", "8"]);
  await button(page, "Show intervals").click();
  await expectCells(page, ["10×v", "10×w", "[2, 4] + 4×v"]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("taps change an unknown and delete it", async ({ page }) => {
    await open(page, ["2*gas", "power", 5], PRICES);
    await chips(page).first().tap();
    await button(page, "Name and range").tap();
    await line(page).fill("gas = 1..2");
    await button(page, "Change").tap();
    await expect(chips(page).first()).toHaveText("gas 1 to 2");
    await button(page, "Delete").tap();
    await expect(chips(page)).toHaveText(["power 2 to 8"]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  });
});
