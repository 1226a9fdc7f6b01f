// Editing the running example: cells, the clipboard, variables, the semiring and the view.
import { test, expect, expectAccessible } from "./harness/index.js";
import { boxOf, canvas, canvasCommand, cell, cellValue, centreOf, drag, drawnProblem } from "./helpers/canvas.js";
import { expectNoOverlap, line, openProblem, setCell, standings, table, variable, variableName } from "./helpers/canvas.js";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });
test.beforeEach(({ page }) => page.goto("./"));

const values = (page, title) => table(page, title).locator(".value");
const button = (page, name) => page.getByRole("button", { name, exact: true });
const alert = (page) => page.getByRole("region", { name: "Problem" }).getByRole("alert");

async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+v");
}

async function copy(page) {
  await page.keyboard.press("ControlOrMeta+c");
  return page.evaluate(() => navigator.clipboard.readText());
}

test("cells edit like a spreadsheet's", async ({ page }) => {
  await cell(page, "X1–X2", "X1 = a, X2 = a").click();
  await page.keyboard.type("0.5");
  await page.keyboard.press("Tab");
  await page.keyboard.type("?\n[.1,.2] [.8,.9]");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.type("0.99");
  await page.keyboard.press("Escape");
  await expect(values(page, "X1–X2")).toHaveText(["0.5", "[0, 1]", "[0.1, 0.2] [0.8, 0.9]", "[0, 0.3]"]);
  await expectNoOverlap(page);
  for (const key of ["Home", "Enter", "End", "5", "Enter", "ArrowDown", "Delete"]) await page.keyboard.press(key);
  await expect(values(page, "X1–X2")).toHaveText(["0.55", "[0, 1]", "[0, 1]", "[0, 0.3]"]);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(values(page, "X1–X2").nth(2)).toHaveText("[0.1, 0.2] [0.8, 0.9]");
  await page.keyboard.type("0.3");
  await page.getByLabel("Title", { exact: true }).click();
  await expect(values(page, "X1–X2").nth(2)).toHaveText("0.3");
});

test("typing replaces a cell that is already selected, and Enter, F2 or a double-click edits it", async ({ page }) => {
  const [target, value] = [cell(page, "X2", "X2 = a"), cellValue(page, "X2", "X2 = a")];
  await page.getByRole("tab", { name: "Scenario" }).click();
  const thumb = await centreOf(target.locator(".thumb"));
  await drag(page, thumb, { x: thumb.x + 30, y: thumb.y });
  await page.getByRole("tab", { name: "Why" }).click();
  await setCell(page, "X2", "X2 = a", "0.3");
  await expect(value).toHaveText("0.3");
  await page.keyboard.press("ArrowUp");
  await setCell(page, "X2", "X2 = a", "0.4");
  await expect(value).toHaveText("0.4");
  await target.dblclick();
  await page.keyboard.type("5\n");
  for (const key of ["ArrowUp", "F2", "6", "Enter"]) await page.keyboard.press(key);
  await expect(value).toHaveText("0.456");
});

test("a new value's cells are counted and marked until they are filled", async ({ page }) => {
  const domain = ["dishes", "bins"];
  await openProblem(page, {
    title: "Chores",
    semiring: "weighted",
    variables: [{ name: "Ann", domain }, { name: "Bo", domain }],
    constraints: [
      { scope: ["Ann", "Bo"], rows: domain.map((it) => [it, it, "inf"]), default: 0 },
      ...["Ann", "Bo"].map((name) => ({ scope: [name], rows: [], default: 3 })),
    ],
  });
  const expectUnknown = async (count) => {
    await expect(canvas(page).locator(".unknown")).toHaveCount(count);
    await expect(page.locator(".canvas-new-cells")).toHaveText(count ? [new RegExp(`^${count} new cell`)] : []);
  };
  await variableName(page, "Ann").click();
  await variableName(page, "Bo").click({ modifiers: ["Shift"] });
  await button(page, "Values").click();
  await page.keyboard.type("dishes, bins, laundry\n");
  await expectUnknown(7);
  await expectAccessible(page);
  await button(page, "Continue the pattern").click();
  await expect(values(page, "Ann–Bo")).toHaveText(["∞", "0", "0", "0", "∞", "0", "0", "0", "∞"]);
  await expectUnknown(2);
  await button(page, "Undo").click();
  await button(page, "Type each").click();
  await page.keyboard.type("1\n2\n");
  await expectUnknown(5);
  await button(page, "Fill all…").click();
  await page.keyboard.type("4-5\n");
  await expectUnknown(0);
  await expect(values(page, "Ann–Bo")).toHaveText(["∞", "0", "1", "0", "∞", "2", "[4, 5]", "[4, 5]", "[4, 5]"]);
});

test("a table is filled, duplicated, pasted under other names and loses a variable", async ({ page }) => {
  const more = async (name) => {
    await button(page, "More").click();
    await page.getByRole("group", { name: "More" }).getByRole("button", { name }).click();
  };
  await cell(page, "X1–X2", "X1 = a, X2 = a").click();
  await paste(page, "P\tQ\tpreference\nu\tu\t0.1\nu\tv\t0.2\nv\tu\t0.3\nv\tv\t0.4\n");
  await expect(values(page, "X1–X2")).toHaveText(["0.1", "0.2", "0.3", "0.4"]);
  await more("Take X2 out");
  await expect(values(page, "X1")).toHaveText(["1", "[0.7, 0.8]", "[0.1, 0.2]", "[0.3, 0.4]"]);
  await cell(page, "X2", "X2 = b").click();
  await button(page, "Fill").click();
  await line(page).fill("0.2 0.5");
  await page.keyboard.press("Enter");
  await more("Duplicate");
  await expect(values(page, "X2")).toHaveText(Array(4).fill("[0.2, 0.5]"));
  await variableName(page, "X3").click();
  await button(page, "Duplicate").click();
  await expect(values(page, "X4")).toHaveText(["0.9", "[0.8, 0.9]"]);
  await expectNoOverlap(page);
});

test("variables show where their values stand, and a click pins one", async ({ page }) => {
  const expectStandings = (name, a, b) => expect.poll(() => standings(page, name)).toEqual({ a, b });
  await expectStandings("X2", "open", "open");
  await variable(page, "X2").getByText("b", { exact: true }).click();
  await expectStandings("X2", "passed-over", "pinned");
  await expectStandings("X1", "settled", "ruled-out");
  await expectAccessible(page);
  await variableName(page, "X2").click();
  await page.keyboard.press("2");
  await expectStandings("X1", "open", "open");
});

test("a faulty entry is explained at its cell and changes nothing", async ({ page }) => {
  for (const [text, reason] of [["0.8 0.4", "reversed"], ["1.5", "out of range"], ["0,1", "0.1 or [0, 1]"]]) {
    await page.keyboard.press("Escape");
    await page.keyboard.press("Escape");
    await setCell(page, "X1", "X1 = b", text);
    await expect(alert(page)).toContainText(reason);
    await expect(page.getByRole("textbox", { name: "Table X1, X1 = b" })).toHaveValue(text);
  }
  await expectAccessible(page);
  await expect(cellValue(page, "X1", "X1 = b")).toHaveText("[0.7, 0.8]");
  await expect(button(page, "Undo")).toBeDisabled();
});

test("blocks go to and come from a spreadsheet", async ({ page }) => {
  await cell(page, "X1–X2", "X1 = a, X2 = a").click();
  for (const [text, expected] of [
    ["0,1\r\n0,2\r\n\r\n0.3-0.4\r\n", ["0.1", "0.2", "[0.8, 0.9]", "[0.3, 0.4]"]],
    ["1\t0.5\n?\t0\n", ["1", "0.5", "[0, 1]", "0"]],
    ["\tb\ta\nb\t0.4\t0.3\na\t0.2\t0.1\n", ["0.1", "0.2", "0.3", "0.4"]],
    ["X1\tX2\tvalue\nb\ta\t0.9\n", ["0.1", "0.2", "0.9", "0.4"]],
  ]) {
    await paste(page, text);
    await expect(values(page, "X1–X2")).toHaveText(expected);
  }
  await paste(page, "1\n7\n");
  await expect(alert(page)).toContainText("Row 2, column 1 of the paste: 7 is out of range");
  await paste(page, "1\n1\n1\n1\n1\n");
  await expect(alert(page)).toContainText("5 × 1");
  await page.keyboard.press("Shift+ArrowDown");
  expect((await copy(page)).trim().split(/\r?\n/)).toEqual(["0.1", "0.2"]);
  await page.keyboard.press("Escape");
  const whole = await copy(page);
  expect(whole).toMatch(/^X1\tX2\tpreference\r?\na\ta\t0.1/);
  await cell(page, "X2–X3", "X2 = b, X3 = b").click();
  await paste(page, whole);
  await expect(values(page, "X2–X3")).toHaveText(["0.1", "0.2", "0.9", "0.4"]);
});

test("a variable is renamed, given other values and deleted", async ({ page }) => {
  await variable(page, "X1").dblclick();
  await page.keyboard.type("X2\n");
  await expect(page.getByText("Two variables are named “X2”.")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Name", { exact: true }).fill("<b>x</b>");
  await page.getByLabel("Values", { exact: true }).fill("yes, b, c");
  await page.keyboard.press("Enter");
  await expect(variable(page, "<b>x</b>")).toContainText("<b>x</b>");
  await expect(values(page, "<b>x</b>")).toHaveText(["1", "[0.7, 0.8]", "[0, 1]"]);
  await expectNoOverlap(page);
  await page.keyboard.press("Delete");
  expect((await drawnProblem(page)).tables.map(({ title }) => title)).toEqual(["X2", "X3", "X2–X3"]);
  await page.getByRole("complementary", { name: "Messages" }).getByRole("button", { name: "Undo" }).click();
  await button(page, "Undo").click();
  await expect(values(page, "X1")).toHaveText(["1", "[0.7, 0.8]"]);
});

test("a constraint takes three variables, and shows as a grid", async ({ page }) => {
  await button(page, "Connect").click();
  for (const name of ["X3", "X1", "X2"]) await variable(page, name).click();
  await button(page, "Create table").click();
  await expect(values(page, "X3–X1–X2")).toHaveCount(8);
  await page.keyboard.press("Escape");
  await page.keyboard.press("Escape");
  await expectNoOverlap(page);
  await drag(page, await centreOf(variable(page, "X3").locator(".knob")), await centreOf(table(page, "X1")));
  await expect(values(page, "X1–X3")).toHaveText(["1", "1", "[0.7, 0.8]", "[0.7, 0.8]"]);
  await button(page, "Rename").click();
  await expect(page.getByLabel("Values", { exact: true })).toBeHidden();
  await page.keyboard.type("Pair\n");
  await expect(table(page, "Pair")).toContainText("Pair");
  await button(page, "Undo").click();
  await button(page, "As grid").click();
  const [left, right] = await Promise.all([0, 1].map((n) => centreOf(values(page, "X1–X3").nth(n))));
  expect(right.y).toBeCloseTo(left.y, 0);
});

test("a switch of semiring shows what would happen and waits for a choice", async ({ page }) => {
  const ask = async () => {
    await button(page, "Fuzzy").click();
    await page.getByRole("button", { name: /^Weighted/ }).click();
  };
  await ask();
  await expect(page.getByRole("dialog")).toContainText("[0, 0.3] → [0.7, ∞]");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(button(page, "Undo")).toBeDisabled();
  await ask();
  await page.getByRole("button", { name: /^Turn them into costs/ }).click();
  await expect(values(page, "X1")).toHaveText(["0", "[0.2, 0.3]"]);
  const top = page.getByLabel("Top", { exact: true });
  await top.fill("0");
  await top.press("Enter");
  await expect(page.getByText("Top must be a finite number above 0.")).toBeVisible();
  await top.fill("1.5");
  await top.press("Enter");
  await page.reload();
  await expect(top).toHaveValue("1.5");
});

test("things move, the view pans and zooms, and all comes back", async ({ page }) => {
  const node = variable(page, "X2").locator(".node");
  const start = await centreOf(node);
  const expectAt = async (x, y) => {
    const offset = async () => Object.values(await centreOf(node)).map((it, axis) => Math.abs(it - [x, y][axis]));
    await expect.poll(async () => Math.max(...(await offset()))).toBeLessThan(1.5);
  };
  await drag(page, start, { x: start.x, y: start.y - 40 });
  await expectAt(start.x, start.y - 40);
  await page.keyboard.down("Space");
  await drag(page, await centreOf(node), { x: start.x + 30, y: start.y });
  await page.keyboard.up("Space");
  await expectAt(start.x + 30, start.y);
  const { width } = await boxOf(node);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await boxOf(node)).width).toBeGreaterThan(width * 1.3);
  await expectAt(start.x + 30, start.y);
  await canvasCommand(page, "Arrange automatically");
  await expectAt(start.x, start.y);
  const heading = table(page, "X2–X3").getByText("preference");
  const from = await centreOf(heading);
  await drag(page, from, { x: from.x + 60, y: from.y + 50 });
  expect(Math.abs((await centreOf(heading)).y - from.y - 50)).toBeLessThan(2);
  await expect(canvas(page)).toBeFocused();
});

test("the title and the notes are typed in place, each as one step", async ({ page }) => {
  const title = page.getByLabel("Title", { exact: true });
  await title.selectText();
  await page.keyboard.type("Week 3: a trip");
  await page.getByLabel("Notes", { exact: true }).fill("First line\nsecond line");
  await button(page, "Undo").click();
  await expect(title).toHaveValue("Week 3: a trip");
  await button(page, "Undo").click();
  await expect(title).toHaveValue("The running example");
});
