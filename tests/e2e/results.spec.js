// The notions, the list of assignments and the Dominance tab.
import { expect, expectAccessible, test } from "./harness/index.js";
import { openProblem, setCell } from "./helpers/canvas.js";
import { unaryProblem } from "./helpers/problems.js";
import { button, chip, expectCounts, names, rows, showNotions, value } from "./helpers/results.js";

const members = (page) => page.locator(".figure2-row.is-member .assignment b");
const order = (page) => rows(page).locator(".assignment b");

test.beforeEach(({ page }) => page.goto("./"));

test("the running example is solved, and the sets follow an edit and its undoing", async ({ page }) => {
  await expectCounts(page, { NO: "none", PO: 5, LO: 2, UO: 2, IO: 3 });
  await expect(members(page)).toHaveText(["s1", "s2", "s3", "s4", "s6"]);
  await expect(rows(page).first()).toHaveAccessibleName("s1: worst 0.6, best 0.9, in PO LO UO IO");
  const spoken = page.locator(".results [role=status]");
  await expect(spoken).toContainText("Necessarily optimal: none. Possibly optimal: 5.");

  // L(s1) rises to 0.8, which s3's best no longer reaches.
  await setCell(page, "X2", "X2 = a", "0.9 0.95");
  await expect(members(page)).toHaveText(["s1", "s2", "s4", "s6"]);
  await expect(spoken).toContainText("Possibly optimal: 4. Lower-optimal: 1.");
  await button(page, "Undo").click();
  await expectCounts(page, { PO: 5, LO: 2 });
  await page.keyboard.press("Control+Shift+Z");
  await expectCounts(page, { PO: 4, LO: 1 });
});

test("all fifteen notions are counted, and α moves two of them", async ({ page }) => {
  await showNotions(page);
  await expectCounts(page, { NEC: 4, ID: "none", WID: 1, LLO: 1, ULO: 1, NSDTOP: 5, PDTOP: "none", PSDTOP: "none" });
  await chip(page, "POS").click();
  await page.getByLabel("Level α", { exact: true }).fill("0,3");
  await expect(members(page)).toHaveText(["s1", "s2", "s3", "s4", "s6", "s7"]);
  await page.getByRole("slider", { name: "Level α" }).press("ArrowRight");
  await expect(page.getByLabel("Level α", { exact: true })).toHaveValue("0.31");
  await expectCounts(page, { POS: 5 });
  await page.getByLabel("Level α", { exact: true }).fill("7");
  await expect(page.getByText("7 is out of range")).toBeVisible();
  await expectAccessible(page);
  await showNotions(page, "The usual five");
  await expect(page.locator(".results-chips b")).toHaveText(["NO", "PO", "LO", "UO", "IO"]);
});

test("the list sorts, filters and is worked by keys", async ({ page }) => {
  await button(page, "Sort by Worst").click();
  await expect(order(page)).toHaveText(["s1", "s4", "s2", "s6", "s3", "s5", "s7", "s8"]);
  await button(page, "Sort by Worst").click();
  await expect(order(page).first()).toHaveText("s8");
  await chip(page, "LO").click();
  await button(page, "Sort by Belongs to").click();
  await expect(order(page).nth(1)).toHaveText("s4");
  await button(page, "Only LO").click();
  await expect(order(page)).toHaveText(["s1", "s4"]);
  await page.getByRole("listbox", { name: "Assignments" }).press("ArrowDown");
  await expect(names(page.getByRole("listbox").getByRole("option", { selected: true }))).toHaveText("s4 baa");
  await chip(page, "NO").click();
  await expect(page.getByText("No assignment is necessarily optimal.", { exact: true })).toBeVisible();
});

test("two assignments are compared both ways, beside the whole relation", async ({ page }) => {
  await rows(page).last().click({ modifiers: ["Shift"] });
  const verdicts = page.locator(".dominance-pair td");
  await expect(verdicts).toHaveText(["yes", "no", "yes", "no", "yes", "no", "yes", "no"]);
  await expect(page.getByRole("img", { name: /necessarily dominates which.* s1 over s4;/ })).toBeVisible();
  await page.getByLabel("First assignment").selectOption({ index: 1 });
  await page.getByLabel("Second assignment").selectOption({ index: 3 });
  await expect(verdicts).toHaveText(["no", "no", "no", "no", "yes", "yes", "yes", "yes"]);
  await expectAccessible(page);
  await page.getByRole("button", { name: /^possibly strictly/ }).click();
  await expect(page.getByRole("img", { name: /s5 over s7, s8;/ })).toBeVisible();
  await expectAccessible(page);
});

test("a large problem is counted, paged, pinned and probed", async ({ page }) => {
  // Values 0 to 4 could be the best; 5 to 9 never are.
  await openProblem(page, unaryProblem("fuzzy", 12, 10, (_, value) => (value < 5 ? [0.5, 0.9] : 0.1)));
  await expectCounts(page, { NO: "none", PO: "≈2.4×10⁸" });
  await expect(page.getByText("1–50 of ≈2.4×10⁸")).toBeVisible();
  expect(await rows(page).count()).toBeLessThan(50);
  const first = await rows(page).first().getAttribute("aria-label");
  await button(page, "Next page").click();
  await expect(page.getByText("51–100 of")).toBeVisible();
  await expect(rows(page).first()).not.toHaveAccessibleName(first);

  for (const variable of ["x1", "x2", "x3"]) {
    await button(page, `${variable}: 5 of 10 values open`).click();
    await value(page, variable, "4").click();
  }
  await expectCounts(page, { PO: (5 ** 9).toLocaleString("en") });
  await expect(rows(page).first()).toHaveAccessibleName(/^4, 4, 4, /);
  await expect(page.locator(".figure2-folded")).toHaveText("Settled x1 = 4, x2 = 4, x3 = 4");

  const field = page.getByLabel("Test", { exact: true });
  await field.fill("1,2");
  await field.press("Enter");
  await expect(page.getByText("expected one value for each of the 12 variables")).toBeVisible();
  await field.fill("9,0,0,0,0,0,0,0,0,0,0,0");
  await field.press("Enter");
  await expect(page.locator(".figure2-apart .figure2-row")).toHaveAccessibleName(/worst 0.1, best 0.1, in none$/);
  await page.getByRole("tab", { name: "Dominance" }).click();
  await expect(page.getByText("A selection of 51 of the 10¹² assignments.")).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("tab", { name: "Why" }).click();
  await value(page, "x3", "7").click();
  await expect(page.getByText("No assignment with the pinned values is possibly optimal.")).toBeVisible();
});

test("a list of many columns draws few rows, but always fills its room", async ({ page }) => {
  await openProblem(page, unaryProblem("fuzzy", 12, 10, () => [0.5, 0.9]));
  await expect(page.getByText("1–50 of")).toBeVisible();
  expect(await rows(page).count()).toBeLessThan(26);
  await page.setViewportSize({ width: 1366, height: 1800 });
  await expect(rows(page).nth(24)).toBeInViewport();
  await page.getByRole("listbox").evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(rows(page).and(page.locator("[aria-posinset='50']"))).toBeInViewport();
});

test("among very many values, pins are typed", async ({ page }) => {
  await openProblem(page, unaryProblem("fuzzy", 2, 600, () => 1));
  await expectCounts(page, { NO: "360,000" });
  await button(page, "x2: 600 of 600 values open").click();
  await page.getByLabel("Pin x2 to").fill("599");
  await page.keyboard.press("Enter");
  await expectCounts(page, { NO: 600 });
  await button(page, "Unpin x2 = 599").click();
  await expectCounts(page, { NO: "360,000" });
});

test("a tie at infinite cost is put in words", async ({ page }) => {
  await openProblem(page, unaryProblem("weighted", 1, 2, (_, value) => [value + 1, "inf"]));
  await expect(page.getByText("Nothing is feasible in the worst case.").first()).toBeVisible();
  await expect(rows(page).first()).toHaveAccessibleName(/worst ∞, best 1, in PO LO UO IO/);
  await expect(page.locator(".figure2 .axis > span").last()).toHaveText("∞");
});
