// From a sheet to its table, its answer in words, and one printed page.
import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./harness/index.js";
import { SOLVED, showsCount } from "./harness/solved.js";
import { choose, downloaded, openFile, title } from "./helpers/files.js";
import { problem } from "./helpers/opened.js";
import { button, chip, expectCounts, rows } from "./helpers/results.js";
import { DECISIONS, read } from "./helpers/sheets.js";

const table = (page) => page.getByRole("region", { name: "The numbers" });
const cell = (page, name) => table(page).getByRole("textbox", { name: new RegExp(`^${name}`) });
const report = (page) => page.getByRole("dialog", { name: "Report" });

async function open(page, name) {
  if (name.endsWith(".json")) {
    await page.goto("./");
    await page.waitForFunction(showsCount, SOLVED);
    return openFile(page, name, readFileSync(`static/examples/${name}`, "utf8"));
  }
  await read(page, name, DECISIONS.find(([file]) => file === name)[2]);
  await expect(page.getByRole("dialog").locator("form")).toHaveAttribute("aria-busy", "false");
  await button(page.getByRole("dialog"), "Open").click();
}

for (const [file, choice] of [
  ["flats.csv", /^Garden$/],
  ["projects-needs.csv", /^Do CRM, .*; spends \d+ of 150$/],
  ["shifts.csv", /^Early: \w+, \w+, \w+; Day: /],
  ["heating.json", /^Heating: /],
]) {
  test(`${file} prints on one page`, async ({ page }) => {
    await open(page, file);
    await button(page, "So what should I choose?").click();
    await expectAccessible(page);
    await button(page, "Put it all on one page").click();
    await expect(report(page).locator(".report-choice")).toHaveText(choice);
    await expectAccessible(page);
    for (const format of ["A4", "Letter"]) {
      const pdf = await page.pdf({ format, path: test.info().outputPath(`${format}.pdf`) });
      expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
    }
    await page.emulateMedia({ media: "print" });
    await expect(page.locator(".printed .report-choice")).toBeVisible();
    await expect(page.locator(".frame")).toBeHidden();
  });
}

test("the report follows edits, stands alone and leads back", async ({ page, context }) => {
  await open(page, "flats.csv");
  await title(page).fill("<i>Flats</i>");
  await cell(page, "Mews, Rent").fill("100");
  await page.keyboard.press("Enter");
  await expect(page.locator(".printed .report-choice")).toHaveText("Mews");
  await choose(page, "Save", "Report");
  const { text } = await downloaded(page, () => button(report(page), "Download").click());
  const alone = await context.newPage();
  await alone.setContent(text);
  await expect(alone.getByRole("heading", { level: 1 })).toHaveText("<i>Flats</i>");
  await expectAccessible(alone);
  await alone.getByRole("link").click();
  await expect(cell(alone, "Mews, Rent")).toHaveValue("100");
});

test("a grid is edited in place, by keyboard", async ({ page }) => {
  await open(page, "shifts.csv");
  await expect(cell(page, "Ed, Day")).toHaveAccessibleName("Ed, Day, ruled out");
  await cell(page, "Ed, Day").focus();
  await page.keyboard.type("0\n");
  await expect(cell(page, "Flo, Day")).toBeFocused();
  await expect(cell(page, "Ed, Day")).toHaveAccessibleName(/^Ed, Day, (open|settled)/);
  await page.keyboard.type("cheap?\n");
  await expect(table(page).getByRole("alert")).toContainText("Nothing was changed");
  await button(page, "Undo").click();
  await expect(cell(page, "Ed, Day")).toHaveValue("[7, 8]");
  const rule = table(page).getByRole("textbox", { name: "Rule", exact: true });
  await rule.fill((await rule.inputValue()).replace("<= 3", "<= 2"));
  await page.keyboard.press("Enter");
  await expect(page.getByText(/Nothing is feasible/).first()).toBeVisible();
  await page.reload();
  await expect(rule).toHaveValue(/<= 2$/);
  expect(JSON.stringify(await problem(page))).not.toContain("position");
  await button(page, "Graph").click();
  await expect(table(page)).toHaveCount(0);
  await expect(page.getByRole("application", { name: "Canvas" })).toBeVisible();
  await choose(page, "Canvas", "Show as a table");
  await expect(rule).toBeVisible();
});

test("Write adds a rule under the table", async ({ page }) => {
  await open(page, "shifts.csv");
  await button(page, "Write").click();
  await page.keyboard.type("Ann = Night\n");
  await page.keyboard.press("Escape");
  await expect(cell(page, "Ann, Night")).toHaveAccessibleName(/settled/);
  await expect(table(page).getByRole("textbox", { name: "Rule", exact: true }).last()).toHaveValue("Ann = Night");
});

test("picks are listed in words, which Test takes", async ({ page }) => {
  await open(page, "projects-needs.csv");
  await expectCounts(page, { LO: 2 });
  await expect(rows(page).first()).toContainText(/Do \w+/);
  await page.getByLabel("Test", { exact: true }).fill("do website and crm");
  await page.keyboard.press("Enter");
  await expect(table(page).getByRole("textbox", { name: /chosen$/ })).toHaveCount(2);
  await expect(page.getByLabel("Test", { exact: true })).toHaveValue("Do CRM and Website");
});

test("the table and the report fit a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, "shifts.csv");
  await expect(cell(page, "Ann, Night")).toBeInViewport({ ratio: 1 });
  await button(page, "So what should I choose?").click();
  await button(page, "Put it all on one page").click();
  await expect(report(page).locator(".report-choice")).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  await expectAccessible(page);
});

test("a reason spells each roster once", async ({ page }) => {
  await open(page, "chores.json");
  await expect(title(page)).toHaveValue("Four chores");
  await expectCounts(page, { PO: 3 });
  await chip(page, "NO").click();
  await rows(page).first().click();
  await expect(page.getByRole("tabpanel")).toContainText(/the same with .* can beat \(Ann: .* the rival costs 110 and this one costs 135/);
});
