import { expect, expectAccessible, test } from "./harness/index.js";
import { cellValue } from "./helpers/canvas.js";
import { choose, downloaded, title } from "./helpers/files.js";
import { button, chooseNotion, openExample, openFile } from "./helpers/teach.js";

async function openDialog(page) {
  await choose(page, "Lessons", "New exercise like this");
  return page.getByRole("dialog", { name: "New exercise like this" });
}

const linkIn = (dialog) => dialog.getByRole("textbox", { name: "Predict link" });
const summary = (dialog) => dialog.getByRole("status").first();

/** A tab with the HTML file that a button downloads. */
async function printed(page, name) {
  const file = await downloaded(page, () => button(page, name).click());
  const tab = await page.context().newPage();
  await tab.setContent(file.text);
  return tab;
}

test("the link hides the answers, and those of the key pass its check", async ({ page, context }) => {
  await page.goto("./");
  const dialog = await openDialog(page);
  await expect(summary(dialog)).toContainText("every set has members, and no two are the same");
  await expectAccessible(page);
  const key = await printed(page, "Answer key");
  await expectAccessible(key);
  const members = (await key.locator("dd").first().innerText()).split(", ");

  const student = await context.newPage();
  await student.goto(await linkIn(dialog).inputValue());
  await expect(student.locator(".canvas-heading")).toHaveText("The running example · exercise 1, copy 1: find NO, PO, LO, UO and IO");
  // As natively, in tests/notions/exercises.rs.
  await expect(cellValue(student, "X1–X2", "X1 = a, X2 = a")).toHaveText("[0.3, 0.4]");
  await expect(student.locator(".notion-chip .count")).toHaveCount(0);
  await expect(student.getByRole("tab", { name: "Why" })).toHaveCount(0);
  for (const name of members) await student.getByRole("checkbox", { name: new RegExp(`^${name}\\b`) }).check();
  await button(student, "Check").click();
  await expect(student.getByRole("heading", { name: "No mistakes." })).toBeVisible();
});

test("the link lists the rows of the sheet, and keeps each set's marks through a reload", async ({ page, context }) => {
  await page.goto("./");
  await openExample(page, "Everyday", "Four chores");
  const dialog = await openDialog(page);
  const sheet = await printed(page, "Sheets to print");
  const listed = await sheet.locator(".work tbody tr").evaluateAll((rows) => rows.map((row) => [...row.cells].slice(0, 5).map((it) => it.textContent)));
  const student = await context.newPage();
  await student.goto(await linkIn(dialog).inputValue());
  const boxes = student.getByRole("checkbox");
  for (const [place, code] of ["NO", "UO"].entries()) {
    await chooseNotion(student, code);
    await expect(student.locator(".predict li")).toHaveText(listed.map((words) => new RegExp(`^${words.join("\\W*(\\w+: )?")}`)));
    await boxes.nth(place).check();
  }
  await button(student, "Check").click();
  await student.reload();
  await expect(button(student, "Try again")).toBeEnabled();
  await expect(boxes.nth(1)).toBeChecked();
  await chooseNotion(student, "NO");
  await expect(button(student, "Check")).toBeEnabled();
  await expect(boxes).toHaveCount(listed.length);
  await expect(boxes.nth(0)).toBeChecked();
  await expect(boxes.nth(1)).not.toBeChecked();
});

test("the dialog keeps its sets, names and seed", async ({ page }) => {
  await page.goto("./");
  const dialog = await openDialog(page);
  await dialog.locator(".notion-chip.notion-NO").click();
  await dialog.getByLabel("Class").fill("Ann\nBo");
  await dialog.getByLabel("Seed").fill("spring");
  await expect(summary(dialog)).toContainText("2 different exercises");
  const link = await linkIn(dialog).inputValue();
  await page.reload();
  await openDialog(page);
  await expect(dialog.getByLabel("Class")).toHaveValue("Ann\nBo");
  await expect(dialog.getByLabel("Seed")).toHaveValue("spring");
  await expect(linkIn(dialog)).toHaveValue(link);
});

test("each student gets a page and a link of their own", async ({ page }) => {
  await page.goto("./");
  const dialog = await openDialog(page);
  await dialog.getByLabel("Class").fill("Ann\n<b>Bo</b>\n=Cy");
  await expect(summary(dialog)).toContainText("3 different exercises");
  const { text } = await downloaded(page, () => button(dialog, "All links").click());
  const rows = text.trim().split("\n").slice(1).map((row) => row.split(","));
  expect(rows.map(([name]) => name)).toEqual(["Ann", "<b>Bo</b>", "'=Cy"]);
  expect(rows[0][1]).toBe(await linkIn(dialog).inputValue());

  const sheets = await printed(page, "Sheets to print");
  await expect(sheets.locator("header b")).toHaveText(["Ann", "<b>Bo</b>", "=Cy"]);
  expect(new Set(await sheets.locator(".tables").allInnerTexts()).size).toBe(3);
  await expectAccessible(sheets);
  const pdf = await sheets.pdf({ format: "A4" });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(3);
});

test("the keyboard chooses the sets, draws again and opens the exercise", async ({ page }) => {
  const press = async (target) => {
    await expect(async () => {
      await page.keyboard.press("Tab");
      await expect(target).toBeFocused({ timeout: 1 });
    }).toPass({ intervals: [0] });
    await page.keyboard.press("Enter");
  };
  await page.goto("./");
  await button(page, "Lessons").press("Enter");
  await press(button(page, /^New exercise like this/));
  const dialog = page.getByRole("dialog");
  const first = await linkIn(dialog).inputValue();
  await press(dialog.locator(".notion-chip.notion-NO"));
  await expect(dialog.locator(".notion-chip.notion-NO")).toHaveAttribute("aria-pressed", "false");
  await press(button(dialog, "Draw again"));
  await expect(dialog.getByLabel("Seed")).toHaveValue("2");
  await expect(linkIn(dialog)).not.toHaveValue(first);
  await press(button(dialog, "Open it here"));
  await expect(dialog).toHaveCount(0);
  await expect(page.locator(".canvas-heading")).toHaveText("The running example · exercise 2, copy 1: find PO, LO, UO and IO");
  await expect(page.locator(".notion-chip.notion-PO")).toHaveAttribute("aria-pressed", "true");
  await expect(button(page, "Check")).toBeEnabled();
});

test("a problem too large to work by hand is refused in words", async ({ page }) => {
  const variables = Array.from({ length: 20 }, (_, x) => ({ name: `x${x}`, domain: ["a", "b"] }));
  const problem = { format: "ivscsp", version: 1, semiring: "fuzzy", title: "Large", variables, constraints: [] };
  await page.goto("./");
  await openFile(page, "large.json", JSON.stringify(problem));
  await expect(title(page)).toHaveValue("Large");
  const dialog = await openDialog(page);
  await expect(summary(dialog)).toContainText("too large to work by hand");
  await expect(linkIn(dialog)).toHaveCount(0);
  await expectAccessible(page);
});
