import { readFile } from "node:fs/promises";
import { test, expect, expectAccessible } from "./harness/index.js";
import { choose, downloaded, library, messages, paste } from "./helpers/files.js";
import { box, button, card, tab, type } from "./helpers/meetings.js";

const title = (page) => page.locator(".meetings-head h2");
const verdict = (page) => page.locator(".meetings-timetable").getByRole("status");
const day = (page, agent) => page.locator(".meetings-timetable tbody tr").filter({ hasText: agent }).locator("td");

async function visit(page) {
  await page.goto("./");
  await button(page, "Meetings").click();
}

async function command(page, name) {
  await button(page, "Plan").click();
  await page.getByRole("group", { name: "Plan", exact: true }).getByRole("button", { name }).click();
}

async function openFile(page, file) {
  const chooser = page.waitForEvent("filechooser");
  await command(page, "Open a file");
  await (await chooser).setFiles(file);
}

test.beforeEach(({ page }) => visit(page));

test("the paper's example shows its schedules side by side, and each as a timetable", async ({ page }) => {
  await expect(card(page, "pessimist")).toContainText("Preference [0.3, 0.38]");
  await expect(card(page, "optimist")).toContainText("Preference [0.1, 0.46]");
  await expect(card(page, "Necessarily")).toContainText("There is none");
  await expect(day(page, "a3")).toHaveText(["m3", "travel", "travel", "m2", ""]);
  await expectAccessible(page);
  await button(page, "The optimist’s").click();
  await expect(day(page, "a3")).toHaveText(["", "m3", "travel", "travel", "m2"]);

  await button(page, "Show the schedule in the paper").click();
  await expect(verdict(page)).toHaveText("Preference [0.07, 0.1] · no clashes");
  await page.getByLabel("to slot").selectOption("t2");
  await expect(verdict(page)).toHaveText("Preference 0 · 1 clash");
  await expect(page.getByText("a1 cannot attend both m1 and m2")).toBeVisible();
  await expectAccessible(page);
});

test("a plan is built by keyboard, and a bad entry changes nothing", async ({ page }) => {
  await command(page, "New plan");
  await button(page, "Add meeting").press("Enter");
  await box(page, "a1, m1").focus();
  for (const key of ["ArrowRight", "ArrowRight", "Space"]) await page.keyboard.press(key);
  await expect(box(page, "a1, m3")).toBeChecked();

  await tab(page, "Preferences");
  await box(page, "m1, t1").focus();
  for (const text of ["0.2 0.9", "0.5", "7"]) {
    await page.keyboard.type(text);
    await page.keyboard.press("Enter");
  }
  await expect(page.getByText("m3, t1: 7 is out of range")).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(box(page, "m3, t1")).toHaveValue("1");
  await expect(box(page, "m1, t1")).toHaveValue("0.2–0.9");
  await expect(card(page, "Necessarily")).toContainText("Preference 1");
  await expect(day(page, "a1").first()).toHaveText("m3");

  await tab(page, "Names");
  await type(page, "meeting 3, name", "<b>Budget</b>");
  await expect(day(page, "a1").first()).toHaveText("<b>Budget</b>");
  await type(page, "meeting 1, name", "m2");
  await expect(page.getByText("two meetings are named “m2”")).toBeVisible();
  await expectAccessible(page);
  await box(page, "meeting 3, remove").click();
  await expect(card(page, "Necessarily")).not.toContainText("Budget");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(card(page, "Necessarily")).toContainText("Budget");
});

test("an infeasible plan names the meetings that do not fit", async ({ page }) => {
  await tab(page, "Distances");
  await type(page, "m5, m4", "4");
  await expect(box(page, "m4, m5")).toHaveValue("4");
  await expect(page.getByText("These 2 meetings cannot be fitted together into 5 slots: m4, m5.")).toBeVisible();
  await expect(page.getByText("a2 attends m4, m5")).toBeVisible();
  await expectAccessible(page);
  await tab(page, "Attendance");
  await button(page, "Add time slot").click();
  await expect(verdict(page)).toContainText("no clashes");
});

test("impossible parameters are refused at their field; a seed gives the native instance", async ({ page }) => {
  await button(page, "Generate…").click();
  for (const [label, text, message] of [
    ["Meetings per agent (k)", "13", "cannot exceed the number of meetings, 12"],
    ["Least distance (min)", "3", "cannot exceed the greatest distance, 2"],
    ["Time slots (l)", "0", "must be a whole number from 1 to 100"],
    ["Meetings (m)", "99999999999", "must be a whole number from 1 to 1000"],
    ["Seed", "-1", /must be a whole number/],
  ]) {
    const field = page.getByLabel(label);
    const before = await field.inputValue();
    await field.fill(text);
    await field.press("Enter");
    await expect(field).toHaveAccessibleDescription(message);
    await field.fill(before);
  }
  await expectAccessible(page);
  await page.getByLabel("Kind of preferences").selectOption("Weighted costs");
  await button(page, "Generate").click();
  await expect(title(page)).toHaveText("12 random meetings, seed 1");
  for (const meeting of ["m2", "m4", "m7"]) await expect(box(page, `a1, ${meeting}`)).toBeChecked();
  await expect(card(page, "pessimist")).toContainText(/Cost \[\d+, \d+\]/);
});

test("the plan opens in the editor, whose selection can be shown as a timetable", async ({ page }) => {
  await button(page, "The optimist’s").click();
  await button(page, "Open in editor").click();
  await expect(button(page, "Editor")).toHaveAttribute("aria-current", "page");
  await page.getByRole("option", { name: "m1: t2, m2: t4, m3: t1, m4: t1, m5: t4" }).click();
  await button(page, "Meetings").click();
  await expect(button(page, "The optimist’s")).toHaveAttribute("aria-pressed", "true");
  await button(page, "Show the editor’s selection").click();
  await expect(verdict(page)).toHaveText("Preference [0.3, 0.38] · no clashes");
  await button(page, "The optimist’s").click();
  await page.reload();
  await expect(verdict(page)).toHaveText("Preference [0.1, 0.46] · no clashes");
});

test("a CSPLib file offers its instances, with or without preferences", async ({ page }) => {
  await openFile(page, "tests/meetings/csplib-sample.md");
  await page.getByLabel("Instance", { exact: true }).selectOption("2");
  await page.getByRole("dialog").getByRole("button", { name: "Open" }).click();
  await expect(page.getByText("cannot be fitted together into 6 slots: m0, m1, m2.")).toBeVisible();
  await openFile(page, "tests/meetings/csplib-sample.md");
  await page.getByLabel("Kind of preferences").selectOption("Fuzzy, 0 to 1");
  await page.getByRole("dialog").getByRole("button", { name: "Open" }).click();
  await expect(title(page)).toHaveText("CSPLib 46, instance 1");
  await expect(card(page, "pessimist")).toContainText("Preference");
});

test("an edited plan survives a reload, another plan, a file and a link", async ({ page, browser }) => {
  await box(page, "a1, m5").check();
  await visit(page);
  await expect(box(page, "a1, m5")).toBeChecked();
  const saving = page.waitForEvent("download");
  await command(page, "Save plan");
  const buffer = await readFile(await (await saving).path());

  await command(page, "The paper’s example");
  await visit(page);
  await expect(box(page, "a1, m5")).not.toBeChecked();
  await command(page, "Library");
  await page.getByRole("dialog").getByRole("button", { name: /^The paper’s five meetings \(changed\)/ }).click();
  await expect(box(page, "a1, m5")).toBeChecked();
  await command(page, "New plan");
  await openFile(page, { name: "plan.json", mimeType: "application/json", buffer });
  await expect(box(page, "a1, m5")).toBeChecked();

  await button(page, "Share").click();
  const stranger = await browser.newPage();
  await stranger.goto(await page.getByLabel("Link", { exact: true }).inputValue());
  await expect(box(stranger, "a1, m5")).toBeChecked();
  await stranger.close();
});

test("two tabs keep each other's edits", async ({ page, context }) => {
  const other = await context.newPage();
  await visit(other);
  await box(page, "a1, m5").check();
  await expect(box(other, "a1, m5")).toBeChecked();
  await box(other, "a2, m1").check();
  await expect(box(page, "a2, m1")).toBeChecked();
  await expect(box(page, "a1, m5")).toBeChecked();
});

test("an unreadable plan is offered as a file, and full storage is reported", async ({ page }) => {
  await page.evaluate(() => localStorage.setItem("ivscsp.meetings.plan", "{cut off"));
  await visit(page);
  const saving = page.waitForEvent("download");
  await button(page, "Download it").click();
  expect(await readFile(await (await saving).path(), "utf8")).toBe("{cut off");
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await box(page, "a1, m5").check();
  await expect(page.getByText("This meeting plan could not be kept")).toBeVisible();
});

test("each plan that was changed by hand has one entry in the library", async ({ page }) => {
  await expect(page.getByText("The preferences are random")).toBeVisible();
  await box(page, "a1, m5").check();
  await command(page, "New plan");
  await box(page, "a1, m1").uncheck();
  await page.reload();
  await box(page, "a1, m2").uncheck();
  await button(page, "Generate…").click();
  await button(page, "Generate").click();
  await button(page, "Editor").click();
  await expect(await library(page)).toHaveText(["Untitled plan", "The paper’s five meetings (changed)"]);
  await expectAccessible(page);
  await page.getByRole("button", { name: /^Untitled plan/ }).click();
  for (const cell of ["a1, m1", "a1, m2"]) await expect(box(page, cell)).not.toBeChecked();
  await button(page, "Undo").click();
  await expect(title(page)).toHaveText("12 random meetings, seed 1");
});

async function linkOf(page) {
  await button(page, "Share").click();
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await page.keyboard.press("Escape");
  return link;
}

test("an adjusted timetable is in a reload, a link, a file, the library and Undo", async ({ page, browser }) => {
  const expectAdjusted = (page) => expect(day(page, "a3")).toHaveText(["m3", "travel", "travel", "", "m2"]);
  await button(page, "The optimist’s").click();
  await box(page, "Move").selectOption("m3");
  await box(page, "to slot").selectOption("t1");
  await page.reload();
  await expectAdjusted(page);
  await button(page, "Undo").click();
  await page.reload();
  await expect(button(page, "The optimist’s")).toHaveAttribute("aria-pressed", "true");
  await button(page, "Redo").click();
  await expectAdjusted(page);

  const stranger = await browser.newPage();
  await stranger.goto(await linkOf(page));
  await expectAdjusted(stranger);
  await stranger.close();

  const { text } = await downloaded(page, () => choose(page, "Save", "Meeting plan"));
  await command(page, "New plan");
  await (await library(page)).click();
  await expectAdjusted(page);
  await command(page, "New plan");
  await openFile(page, { name: "plan.json", mimeType: "application/json", buffer: Buffer.from(text) });
  await expectAdjusted(page);

  await tab(page, "Names");
  await box(page, "time slot 1, remove").click();
  await expect(messages(page)).toContainText(/Your schedule used that time slot, so .*m3.* moved to t2/);
  await button(page, "Undo").click();
  await expectAdjusted(page);
});

for (const [kind, mark] of [["shared", "#"], ["embedded", "#embed=edit&"]]) {
  test(`edits to a plan that is ${kind} survive a reload, with Undo`, async ({ page, browser }) => {
    await box(page, "a1, m5").check();
    const stranger = await browser.newPage();
    await stranger.goto((await linkOf(page)).replace("#", mark));
    await expect(box(stranger, "a1, m5")).toBeChecked();
    await stranger.reload();
    await expect(box(stranger, "a1, m5")).toBeChecked();
    expect(stranger.url()).toContain(mark);
    await box(stranger, "a2, m1").check();
    await stranger.reload();
    await expect(box(stranger, "a2, m1")).toBeChecked();
    await stranger.keyboard.press("ControlOrMeta+z");
    await expect(box(stranger, "a2, m1")).not.toBeChecked();
    await expect(box(stranger, "a1, m5")).toBeChecked();
    await stranger.close();
  });
}

test("a tab that comes back shows what another has stored meanwhile", async ({ page, context }) => {
  await box(page, "a1, m5").check();
  await page.goto("about:blank");
  const other = await context.newPage();
  await visit(other);
  await box(other, "a2, m1").check();
  await visit(page);
  await expect(box(page, "a2, m1")).toBeChecked();
  await expect(await library(page)).toHaveCount(1);
});

test("a mistyped preference stays with its error until it is corrected", async ({ page }) => {
  const errors = page.locator(".meetings-grid .error p");
  await tab(page, "Preferences");
  await type(page, "m1, t1", "7");
  await type(page, "m2, t1", "0.5");
  await type(page, "m3, t1", "high");
  await page.reload();
  await tab(page, "Preferences");
  await expect(box(page, "m1, t1")).toHaveValue("7");
  await expect(errors).toHaveText([/^m1, t1: 7 is out of range/, /^m3, t1: “high” is not a number/]);
  await type(page, "m1, t1", "0.7");
  await expect(errors).toHaveText([/^m3, t1/]);
  await command(page, "New plan");
  await expect(errors).toHaveCount(0);
});

test("a block is pasted whole and as one step, or not at all", async ({ page }) => {
  const pasteAt = (cell, text) => box(page, cell).focus().then(() => paste(page, text));
  await pasteAt("a1, m1", "\tx\t1\n1\t0\t\n");
  for (const cell of ["a1, m2", "a1, m3", "a2, m1"]) await expect(box(page, cell)).toBeChecked();
  await expect(box(page, "a1, m1")).not.toBeChecked();
  await button(page, "Undo").click();
  await expect(button(page, "Undo")).toBeDisabled();

  await tab(page, "Preferences");
  const first = await box(page, "m1, t1").inputValue();
  await pasteAt("m1, t1", "0.11\t0.12\n0.21\t9\n");
  await expect(page.getByText("Not pasted: m2, t2: 9 is out of range")).toBeVisible();
  await pasteAt("m5, t1", "0.11\n0.21\n");
  await expect(page.getByText("the block has 2 × 1 cells, but from here the table has 1 × 5")).toBeVisible();
  await expect(box(page, "m1, t1")).toHaveValue(first);
  await pasteAt("m1, t1", "\tm2\tm1\nt3\t0,23\t0.1-0.3\n");
  await expect(box(page, "m2, t3")).toHaveValue("0.23");
  await expect(box(page, "m1, t3")).toHaveValue("0.1–0.3");

  await tab(page, "Names");
  await pasteAt("meeting 1, name", "m2\nm1\nBudget\n");
  await expect(box(page, "meeting 1, name")).toHaveValue("m2");
  await expect(box(page, "meeting 3, name")).toHaveValue("Budget");
});
