// No edit means something other than it says, and nothing typed is thrown away.
import { test, expect, expectAccessible } from "./harness/index.js";
import { canvas, canvasCommand, cell, drawnProblem, line, openProblem, rule, table, variable, variableName } from "./helpers/canvas.js";
import { messages, paste } from "./helpers/files.js";
import { button } from "./helpers/teach.js";

const note = (page) => page.locator(".canvas-line-notes p");
const values = (page, title) => table(page, title).locator(".value");
const valuesField = (page) => page.getByLabel("Values", { exact: true });
const clickTheCanvas = (page) => canvas(page).click({ position: { x: 6, y: 60 } });
const FISH = "if Main = fish then Wine != red";

async function openMenu(page, semiring) {
  const variables = [{ name: "Main", domain: ["fish", "meat", "veg"] }, { name: "Wine", domain: ["red", "white"] }];
  const constraints = [
    { scope: ["Main"], rows: [["fish", [1, 4]], ["meat", 2], ["veg", 3]] },
    { scope: ["Main", "Wine"], rows: [], default: 0 },
    { rule: FISH },
  ];
  await openProblem(page, { version: 2, title: "Menu", semiring, variables, constraints });
}

async function startWriting(page) {
  await canvasCommand(page, "Start from an empty canvas");
  await line(page).click();
}

test.beforeEach(({ page }) => page.goto("./"));

test("retyped values say what becomes of cells and rules, before Enter and after", async ({ page }) => {
  await openMenu(page, "weighted");
  await variableName(page, "Main").dblclick();
  await valuesField(page).fill("");
  await paste(page, "Meat\r\nVeg\r\n");
  const effect = (deletes, renames) =>
    `${deletes} the value fish of Main, and with it the rule ${FISH}. ${renames} meat to Meat and veg to Veg in Main.`;
  await expect(valuesField(page)).toHaveAccessibleDescription(effect("Deletes", "Renames"));
  await page.keyboard.press("Enter");
  await expect(messages(page)).toContainText(effect("Deleted", "Renamed"));
  await expect(values(page, "Main")).toHaveText(["2", "3"]);
  await button(messages(page), "Undo").click();
  await expect(rule(page, FISH)).toBeVisible();
});

test("in gains, a new value needs its range, and a broken rule loses", async ({ page }) => {
  await openMenu(page, "gains");
  await variableName(page, "Main").dblclick();
  await valuesField(page).fill("fish, meat, veg, pasta");
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("The gain in each of 3 new cells")).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.type("2 to 6\n");
  await expect(values(page, "Main").last()).toHaveText("[2, 6]");
  await expect(page.locator(".canvas-new-cells")).toContainText("3 new cells are [2, 6]");
  await button(page, "Type each").click();
  await page.keyboard.type("5\n0\n0\n");
  await expect(values(page, "Main–Wine")).toHaveText(Array(8).fill("0"));
  await cell(page, "Main", "Main = meat").click();
  await page.keyboard.press("Delete");
  await expect(page.getByRole("alert")).toContainText("give the widest range");
  await expect(values(page, "Main")).toHaveText(["[1, 4]", "2", "3", "5"]);
  await page.keyboard.press("Escape");
  await rule(page, FISH).dblclick();
  await page.keyboard.press("Tab");
  await page.keyboard.type("5");
  await expect(note(page)).toHaveText("Penalises 1 of 8 combinations; each loses 5");
  await page.keyboard.press("Enter");
  await expect(rule(page, FISH)).toContainText(/else [-−]5/);
  await page.keyboard.press("Enter");
  await expect(page.getByLabel("If broken, loses")).toHaveValue("5");
});

test("the line makes no variable of a rule, and keeps pasted lines apart", async ({ page }) => {
  await startWriting(page);
  await paste(page, "Slot: 9:00, 9:30\nSeat: 1-5\n\nSeat != Row\n");
  await page.keyboard.press("Enter");
  await expect(note(page).locator("mark")).toHaveText("Seat != Row");
  await page.keyboard.type("Seat != 2");
  await expect(note(page)).toHaveText("Adds 2 variables and 1 rule");
  await page.keyboard.press("Enter");
  await expect(variable(page, "Seat").locator(".node-value")).toHaveText(["1", "2", "3", "4", "5"]);
  for (const [text, advice] of [["Slot = 9:00 or 9:30", "Slot in (9:00, 9:30)"], ["all different", "alldifferent(Slot, Seat)"]]) {
    await line(page).fill(text);
    await page.keyboard.press("Enter");
    await expect(note(page)).toContainText(advice);
  }
  expect((await drawnProblem(page)).variables).toEqual(["Slot", "Seat"]);
});

test("typing names a new variable, and a capital renames an old one", async ({ page }) => {
  await button(page, "Add variable").click();
  await page.keyboard.type("david\n");
  await variableName(page, "X1").click();
  await page.keyboard.type("Dave\n");
  await expect.poll(async () => (await drawnProblem(page)).variables).toEqual(["Dave", "X2", "X3", "david"]);
});

test("a paste follows the variables in its headings, and a deleted table is announced", async ({ page }) => {
  await cell(page, "X1–X2", "X1 = a, X2 = a").click();
  for (const [text, expected] of [
    ["X2\ta\tb\na\t0.1\t0.2\nb\t0.3\t0.4\n", ["0.1", "0.3", "0.2", "0.4"]],
    ["X2\tX1\tpreference\na\tb\t0.9\n", ["0.1", "0.3", "0.9", "0.4"]],
  ]) {
    await paste(page, text);
    await expect(values(page, "X1–X2")).toHaveText(expected);
  }
  await button(page, "Delete table").click();
  await expect(messages(page)).toContainText("Deleted the table X1–X2.");
});

test("a click on the canvas takes the rule being edited, or keeps it if it is at fault", async ({ page }) => {
  await openMenu(page, "weighted");
  await rule(page, FISH).dblclick();
  await line(page).fill("Main != fsh");
  for (const leave of [clickTheCanvas, () => variableName(page, "Wine").click()]) {
    await leave(page);
    await expect(note(page).locator("mark")).toHaveText("fsh");
    await expect(line(page)).toBeFocused();
  }
  await line(page).fill("Main != veg");
  await clickTheCanvas(page);
  await rule(page, "Main != veg").dblclick();
  await line(page).fill("Main != meat");
  await button(page.getByRole("banner"), "Undo").click();
  await line(page).press("Enter");
  await expect(canvas(page).getByRole("group", { name: /^Rule / }).locator("title")).toHaveText(["Main != meat"]);
});

test("Tab reaches the buttons of the selection, from the line and from the canvas", async ({ page }) => {
  const choose = async (name, tabs) => {
    await expect(button(page, name)).toBeVisible();
    for (let n = 0; n < tabs; n++) await page.keyboard.press("Tab");
    await expect(button(page, name)).toBeFocused();
    await page.keyboard.press("Enter");
  };
  await startWriting(page);
  await page.keyboard.type("Ann, Bo, Cy: dishes, laundry, bins\n");
  await choose("All different", 3);
  await choose("A table each", 3);
  await page.keyboard.type("1\n0\n0\n0.5\n");
  await expect(values(page, "Bo").first()).toHaveText("0.5");
});
