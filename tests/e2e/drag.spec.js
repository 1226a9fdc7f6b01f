// Dragging the ends of intervals, the slider for all the uncertainty, and the line on what changed.
import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./harness/index.js";
import { boxOf, canvas, canvasCommand, cell, cellValue, centreOf, drag, openProblem, setCell } from "./helpers/canvas.js";
import { dropFile } from "./helpers/files.js";
import { button, expectCounts } from "./helpers/results.js";

const ends = (page) => canvas(page).locator(".grip-end");
const changes = (page) => page.locator(".canvas-changes");
const spread = (page) => page.getByRole("group", { name: "All the uncertainty" });
const strip = (page) => page.getByRole("group", { name: "Unknowns", exact: true });
const undo = (page) => page.getByRole("button", { name: /^Undo/ }).first();
const cost = (page, name) => cellValue(page, "X", `X = ${name}`);

/** Opens a problem with one table of costs. */
const open = (page, cells, more = {}) =>
  openProblem(page, {
    version: 3,
    title: "Plans",
    semiring: "weighted",
    variables: [{ name: "X", domain: ["a", "b"] }],
    constraints: [{ scope: ["X"], rows: cells.map((it, row) => ["ab"[row], it]) }],
    ...more,
  });

/** The place at a share of the track that has the handles. */
async function along(page, share) {
  const { x, y, width } = await canvas(page).locator(".grip-track").evaluate((it) => it.getBoundingClientRect().toJSON());
  return { x: x + share * width, y };
}

async function press(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
}

test.beforeEach(({ page }) => page.goto("./"));

test("results follow a dragged end, which is one step of Undo, and Escape leaves no trace", async ({ page }) => {
  const value = cellValue(page, "X2", "X2 = a");
  await expectCounts(page, { NO: 0, PO: 5 });
  await expect(ends(page)).toHaveCount(0);
  await value.hover();
  await press(page, await centreOf(ends(page).first()), await along(page, 0.2));
  await expect(value).toHaveText("[0.2, 0.95]");
  await page.keyboard.press("Escape");
  await page.mouse.move(10, 10);
  await page.mouse.up();
  await expect(value).toHaveText("[0.6, 0.95]");
  await expect(undo(page)).toBeDisabled();

  await press(page, await centreOf(ends(page).first()), await along(page, 1.3));
  await expect(value).toHaveText("0.95");
  await expectCounts(page, { PO: 4 });
  await page.mouse.up();
  await expect(changes(page)).toContainText("s3 left PO");
  await expectAccessible(page);
  await page.keyboard.press("Control+z");
  await expect(value).toHaveText("[0.6, 0.95]");
  await expect(undo(page)).toBeDisabled();
  await expect(changes(page)).toContainText("s3 entered PO");
});

test("a single number is pulled open, and an end snaps to a break-even point", async ({ page }) => {
  await open(page, [100, 137]);
  await cost(page, "a").hover();
  await expect(canvas(page).locator(".break-even")).toHaveCount(1);
  await drag(page, await centreOf(ends(page).first()), await along(page, 137 / 200));
  await expect(cost(page, "a")).toHaveText("[100, 137]");
  await expectCounts(page, { NO: 1, PO: 2 });
  await drag(page, await centreOf(ends(page).first()), await along(page, 0.25));
  await expect(cost(page, "a")).toHaveText("[50, 137]");
  await page.reload();
  await expect(cost(page, "a")).toHaveText("[50, 137]");
});

test("the keys pressed while Alt is held are one step", async ({ page }) => {
  const value = cellValue(page, "X1", "X1 = b");
  await value.click();
  await page.keyboard.down("Alt");
  for (const key of ["ArrowUp", "ArrowUp", "Shift+ArrowDown"]) await page.keyboard.press(key);
  await page.keyboard.up("Alt");
  await expect(value).toHaveText("[0.65, 0.9]");
  await page.keyboard.press("Alt+ArrowDown");
  await expect(value).toHaveText("[0.65, 0.85]");
  await page.keyboard.press("Control+z");
  await expect(value).toHaveText("[0.65, 0.9]");
  await page.keyboard.press("Control+z");
  await expect(value).toHaveText("[0.7, 0.8]");
});

test("an unknown's range is dragged as far as the problem stays valid", async ({ page }) => {
  await open(page, ["25 - 5*gas", "[1, 2]*gas"], { unknowns: [{ name: "gas", range: [2, 4] }] });
  const gas = strip(page).getByRole("button");
  await gas.hover();
  const from = await centreOf(strip(page).locator(".high"));
  await drag(page, from, { ...from, x: from.x + 200 });
  await expect(gas).toHaveText("gas 2 to 5");
  await expectAccessible(page);
  await page.keyboard.press("Alt+Shift+ArrowDown");
  await expect(gas).toHaveText("gas 1.8 to 5");
  await cost(page, "b").hover();
  await drag(page, await centreOf(ends(page).last()), await along(page, 1));
  await expect(cost(page, "b")).toHaveText("[1, 3]×gas");
});

test("a scenario's sliders show where the winner changes", async ({ page }) => {
  await open(page, [[0, 40], "10*gas"], { unknowns: [{ name: "gas", range: [1, 5] }] });
  await page.getByRole("tab", { name: "Scenario" }).click();
  await button(page, "Worst").click();
  // Against 40 the other plan wins below 4; against 50 the first always does.
  await expect(strip(page).locator(".tick")).toHaveAttribute("style", "--at:0.750");
  await expect(canvas(page).locator(".break-even")).toHaveCount(0);
  await strip(page).getByRole("slider").press("Home");
  const [track, tick] = await Promise.all([".track", ".break-even"].map((it) => boxOf(cell(page, "X", "X = a").locator(it))));
  expect((tick.x - track.x) / track.width).toBeCloseTo(0.25, 1);
});

test("one slider previews all the uncertainty, to be dropped or kept", async ({ page }) => {
  await open(page, [[10, 30], [25, 45]]);
  await canvasCommand(page, "Narrow or widen everything");
  await expect(spread(page)).toContainText("NO empties at 80%");
  await expect(spread(page)).toContainText("PO grows, first at 80%");
  await page.keyboard.press("Home");
  await expect(cost(page, "a")).toHaveText("20");
  await expectCounts(page, { NO: 1, PO: 1 });
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(spread(page)).toHaveCount(0);
  await expect(cost(page, "a")).toHaveText("[10, 30]");
  await expect(undo(page)).toBeDisabled();

  await canvasCommand(page, "Narrow or widen everything");
  await page.keyboard.press("Home");
  await page.reload();
  await expect(cost(page, "a")).toHaveText("[10, 30]");

  await canvasCommand(page, "Narrow or widen everything");
  for (const key of ["Home", "End"]) await page.keyboard.press(key);
  await button(page, "Keep").click();
  await expect(cost(page, "b")).toHaveText("[15, 55]");
  await undo(page).click();
  await expect(cost(page, "b")).toHaveText("[25, 45]");
  await expect(undo(page)).toBeDisabled();
});

test("the line on what changed is about the last edit only", async ({ page }) => {
  await open(page, [[10, 30], [25, 45]]);
  await setCell(page, "X", "X = a", "10 20");
  await expect(changes(page)).toContainText(/\(b\) left PO.*\(a\) entered NO/);
  await setCell(page, "X", "X = a", "10 21");
  await page.waitForTimeout(1500);
  await expect(changes(page)).toHaveText("");
});

test("a lesson's narrowing task is done by dragging", async ({ page }) => {
  const problem = JSON.parse(readFileSync("static/examples/figure-1.json", "utf8"));
  const task = { text: "Rule s3 out.", by: "narrow", goal: [{ assignment: "s3", not_in: "PO" }] };
  const lesson = { format: "ivscsp-lesson", version: 1, title: "Narrowing", problem, steps: [{ text: "Drag.", task }] };
  await dropFile(page, "lesson.json", JSON.stringify(lesson));
  await expect(page.locator(".lesson-task")).toBeVisible();
  await cellValue(page, "X2", "X2 = a").hover();
  await drag(page, await centreOf(ends(page).first()), await along(page, 0.8));
  await expect(page.locator(".lesson-feedback")).toContainText("Done.");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a finger drags the ends of the cell that it has tapped", async ({ page, context }) => {
    await open(page, [[40, 80], 70]);
    await cost(page, "a").tap();
    const [from, to] = [await centreOf(ends(page).last()), await along(page, 0.5)];
    const session = await context.newCDPSession(page);
    for (const [type, touchPoints] of [["touchStart", [from]], ["touchMove", [{ ...to, x: to.x - 9 }]], ["touchMove", [to]], ["touchEnd", []]]) {
      await session.send("Input.dispatchTouchEvent", { type, touchPoints });
    }
    await expect(cost(page, "a")).toHaveText("[40, 60]");
    await expectCounts(page, { NO: 1, PO: 1 });
  });
});
