// Ordinary spreadsheets and packed files in the page: pasted, picked or dropped.
import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./harness/index.js";
import { SOLVED, showsCount } from "./harness/solved.js";
import { variable } from "./helpers/canvas.js";
import { choose, messages, openFile, paste, title } from "./helpers/files.js";
import { value } from "./helpers/results.js";

const bytes = (name) => readFileSync(`tests/fixtures/${name}`);
const dialog = (page) => page.getByRole("dialog");

const CHORES = [
  "Hours\tCooking\tCleaning\tShopping\tLaundry",
  "Ann\t3-5\t2-4\t6-7\t8-9",
  "Bo\t7-8\t7-9\t1-2\t7-9",
  "Cy\t2-4\t3-6\t7-8\t8-9",
  "Di\t8-9\t8-9\t7-9\t1-3",
].join("\r\n");

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  await page.waitForFunction(showsCount, SOLVED);
});

test("a pasted grid of ranges is settled and open after two actions", async ({ page }) => {
  await paste(page, CHORES);
  await dialog(page).getByRole("button", { name: "Open" }).click();
  await expect(value(page, "Bo", "Shopping")).toHaveAccessibleName(/settled/i);
  await expect(value(page, "Di", "Laundry")).toHaveAccessibleName(/settled/i);
  await expect(value(page, "Ann", "Cooking")).toHaveAccessibleName(/open/i);
  await expect(value(page, "Ann", "Cleaning")).toHaveAccessibleName(/open/i);
  await expect(value(page, "Ann", "Laundry")).toHaveAccessibleName(/ruled out/i);
});

test("a pasted grid is previewed, and asks what to pick and what the numbers are", async ({ page }) => {
  await paste(page, CHORES.replace("Hours", ""));
  await expect(dialog(page).getByRole("button", { name: "Open" })).toBeDisabled();
  await expectAccessible(page);
  await dialog(page).getByRole("button", { name: "Less" }).click();
  await expect(dialog(page)).toContainText("Pick a different one of Cooking, Cleaning, Shopping and Laundry");
  await expect(dialog(page).locator("td.sheet-number")).toHaveCount(16);
  await expect(dialog(page).locator("td.sheet-name")).toHaveCount(8);
  await expectAccessible(page);
  await dialog(page).getByLabel("Pick").selectOption("One of each kind");
  await dialog(page).getByLabel("The numbers are").selectOption("Gains");
  await expect(dialog(page)).toContainText("more is better");
  await dialog(page).getByRole("button", { name: "Open" }).click();
  await expect(variable(page, "Column")).toBeVisible();
});

test("a workbook with one reading asks nothing, and its results save as a workbook", async ({ page }) => {
  await openFile(page, "quotes.xlsx", bytes("workbooks/quotes.xlsx"));
  await expect(dialog(page)).toContainText("Not used: the column “Due”");
  await expect(dialog(page).locator(".sheet-doubt")).toHaveCount(0);
  await page.keyboard.press("Enter");
  await expect(title(page)).toHaveValue("Roof repair, spring");

  const [download] = await Promise.all([page.waitForEvent("download"), choose(page, "Save", "Results as Excel")]);
  expect(download.suggestedFilename()).toBe("Roof-repair-spring-results.xlsx");
  await openFile(page, "results.xlsx", readFileSync(await download.path()));
  await expect(dialog(page).getByRole("row").filter({ hasText: "13201080" })).toContainText("Acme");
  await expect(dialog(page)).toContainText("Recommendation");
});

test("a range that became a date is marked, and the problem stays", async ({ page }) => {
  await openFile(page, "dates.xlsx", bytes("workbooks/dates.xlsx"));
  await expect(dialog(page)).toContainText("cell B2: “2025-03-05” is a date");
  await expect(dialog(page).locator(".sheet-fault")).toHaveText("2025-03-05");
  await expect(dialog(page).getByRole("button", { name: "Open" })).toBeDisabled();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(variable(page, "X1")).toBeVisible();
});

test("xz is unpacked, and a damaged file is refused", async ({ page }) => {
  const packed = bytes("everyday/packed.wcsp.xz");
  await openFile(page, "cut.wcsp.xz", packed.subarray(0, 50));
  await expect(messages(page)).toContainText("xz file is cut off");
  await openFile(page, "packed.wcsp.xz", packed);
  await expect(variable(page, "x0")).toBeVisible();
});

test("a network takes the evidence that comes with it", async ({ page }) => {
  const files = ["observed.uai.evid", "observed.uai"].map((name) => `tests/fixtures/everyday/${name}`);
  await page.locator("input[type=file]").setInputFiles(files);
  await expect(messages(page)).toContainText("was added as rules: x1 = 1");
});

test("text pasted into a field stays there", async ({ page }) => {
  await title(page).focus();
  await paste(page, "a\t1\nb\t2");
  await expect(title(page)).toHaveValue(/a\s1/);
  await expect(dialog(page)).toHaveCount(0);
});
