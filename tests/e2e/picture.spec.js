// The picture of scenarios: where the winner changes, over one number or two.
import { expect, expectAccessible, test } from "./harness/index.js";
import { boxOf, cell, cellValue, centreOf, drag, openProblem } from "./helpers/canvas.js";
import { unaryProblem } from "./helpers/problems.js";
import { chip, expectCounts, rows, winners } from "./helpers/results.js";
import { button, openExample, openTab, panel } from "./helpers/teach.js";

const words = (page) => page.locator(".picture-words");
const row = (page, name) => rows(page).and(page.getByRole("option", { name }));

/** Drags the scenario to shares of the plot's width and height. */
async function moveTo(page, across, up) {
  const { x, y, width, height } = await boxOf(page.locator(".slice-axis"));
  await drag(page, await centreOf(page.locator(".slice-point")), { x: x + across * width, y: y + (1 - up) * height });
}

async function pull(page, title, tuple, end, pixels) {
  await cellValue(page, title, tuple).hover();
  const from = await centreOf(page.locator(".grip-end").nth(end));
  await drag(page, from, { x: from.x + pixels, y: from.y });
}

test.beforeEach(({ page }) => page.goto("./"));

test("a lecturer shows where the plane wins, and makes the car always best, in four actions", async ({ page }) => {
  await openExample(page, "Everyday", "A weekend trip");
  await openTab(page, "Scenario");
  await expect(words(page)).toContainText("With the fare for plane below 65, (plane, centre) wins");
  await expectAccessible(page);
  await openTab(page, "Why");
  await pull(page, "room", "stay = coast", 1, -60);
  await pull(page, "fare", "travel = plane", 0, 20);
  await expectCounts(page, { NO: 1 });
  await expect(panel(page)).toContainText("(car, coast) is in NO");
});

test("the dot moves the scenario, and lands on a break-even point", async ({ page }) => {
  await openExample(page, "Everyday", "A weekend trip");
  await openTab(page, "Scenario");
  await moveTo(page, 0.14, 0);
  await expect(cell(page, "fare", "travel = plane")).toContainText("65");
  await expect(winners(page)).toHaveCount(2);
});

test("two unknowns colour a rectangle, and the choice of numbers is in links", async ({ page }) => {
  await openExample(page, "Everyday", "Heating for 15 years");
  await openTab(page, "Scenario");
  await expect(page.locator(".slice-key")).toHaveCount(3);
  await expectAccessible(page);
  await moveTo(page, 0.02, 0.98);
  const first = await winners(page).getAttribute("aria-label");
  await moveTo(page, 0.98, 0.02);
  await expect(winners(page)).not.toHaveAttribute("aria-label", String(first));

  await page.getByLabel("and", { exact: true }).selectOption("nothing else");
  await expect(words(page)).toContainText(/Here (gas|power) is/);
  await button(page, "Share").click();
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.locator(".slice-line").first()).toBeAttached();
  await expect(page.locator(".slice-patch")).toHaveCount(0);
});

test("a member of PO brings a slice in which it wins, and two show where each is ahead", async ({ page }) => {
  await openExample(page, "Everyday", "A weekend trip");
  await chip(page, "PO").click();
  await openTab(page, "Scenario");
  await row(page, /^train, centre/).click();
  await expect(winners(page)).toHaveAccessibleName(/^train, centre/);
  await row(page, /^plane, centre/).click({ modifiers: ["Shift"] });
  await expect(words(page)).toContainText("below 65, (plane, centre) is ahead; above 65, (train, centre) is ahead");
});

test("a large problem is drawn by solving, and says that ties may be missing", async ({ page }) => {
  await openProblem(page, unaryProblem("weighted", 40, 3, (x, value) => (x === 0 && value === 0 ? [0, 9] : 4)));
  await openTab(page, "Scenario");
  await expect(words(page)).toContainText(/below 4.*others may tie/);
});
