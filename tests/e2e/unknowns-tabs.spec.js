// The results and the tabs with unknowns: nothing may answer as if cells were independent.
import { expect, expectAccessible, test } from "./harness/index.js";
import { openProblem } from "./helpers/canvas.js";
import { expectCounts, rows } from "./helpers/results.js";
import { button, chooseNotion, openExample, openTab, panel } from "./helpers/teach.js";

/** The third costs 6 throughout, and one of the others never more than 5. */
const COMPROMISE = {
  version: 3,
  title: "Three ways",
  semiring: "weighted",
  unknowns: [{ name: "w", range: [0, 1] }],
  variables: [{ name: "way", domain: ["left", "right", "middle"] }],
  constraints: [{ scope: ["way"], rows: [["left", "10*w"], ["right", "10 - 10*w"], ["middle", 6]] }],
};

test.beforeEach(({ page }) => page.goto("./"));

test("the heating settles two choices, and a witness starts with the prices", async ({ page }) => {
  await openExample(page, "Everyday", "Heating for 15 years");
  await expectCounts(page, { PO: 3, LO: 1 });
  await expect(page.locator(".settled-sentence")).toContainText("2 of 3 choices are settled");
  await expect(panel(page)).toContainText(/is best when gas is 0\.\d+ and power 0\.\d+/);
  await expectAccessible(page);
  await button(page, "Show the scenario").click();
  await expect(rows(page).first()).toHaveAccessibleName(/heat pump.*optimal/);
  await openTab(page, "Steps");
  await expect(panel(page)).toContainText("Here unknowns tie cells together, so they do not apply.");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.reload();
  await expectCounts(page, { PO: 3 });
});

test("the map draws a compromise outside PO, and has a place for everything", async ({ page }) => {
  await openProblem(page, COMPROMISE);
  await expectCounts(page, { PO: 2, LO: 1 });
  await openTab(page, "Map");
  await expect(page.getByRole("group", { name: "Innermost in LLO", exact: true }).getByRole("button")).toHaveText([/middle/]);
  await expect(page.locator(".map-set.notion-PO")).toHaveCount(0);
  await button(panel(page), "Dominance").click();
  const stray = await page.getByRole("group", { name: "In NDTOP but not in PO" }).getByRole("button", { name: "middle" }).boundingBox();
  const bottom = async (code) => page.locator(`.map-set.notion-${code}`).boundingBox().then((box) => box.y + box.height);
  expect(stray.y + stray.height / 2).toBeGreaterThan(await bottom("PO"));
  expect(stray.y + stray.height / 2).toBeLessThan(await bottom("NDTOP"));
  await expect(page.getByRole("group", { name: "Not placed yet" })).toHaveCount(0);
  await expectAccessible(page);
});

test("a number without a finite decimal is shown as rounded", async ({ page }) => {
  await openProblem(page, { ...COMPROMISE, assume: ["3*w <= 1"] });
  await expect(page.getByRole("option", { name: /^left: worst ≈3\.33, best 0/ })).toBeVisible();
  await chooseNotion(page, "LO");
  await page.getByRole("option", { name: /^left/ }).click();
  await expect(panel(page)).toContainText("when w is ≈0.333");
});
