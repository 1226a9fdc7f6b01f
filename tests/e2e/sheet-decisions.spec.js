// From a pasted sheet to an answer, in a counted number of actions.
import { expect, expectAccessible, test } from "./harness/index.js";
import { choose } from "./helpers/files.js";
import { button, expectCounts, rows } from "./helpers/results.js";
import { DECISIONS, FLATS, dialog, read, role, settled } from "./helpers/sheets.js";

for (const [file, limit, actions, said] of DECISIONS) {
  test(`${file} is answered within ${limit} actions`, async ({ page }) => {
    expect(actions.length + 2).toBeLessThanOrEqual(limit);
    await read(page, file, actions);
    await expect(dialog(page)).toContainText(said);
    await expectAccessible(page);
    await button(dialog(page), "Open").click();
    await expect(dialog(page)).toHaveCount(0);
    await expect(rows(page).first()).not.toHaveAccessibleName(/^s1/);
    await expectCounts(page, { LO: /^[1-9]/ });
  });
}

test("a reading is corrected after opening and a reload, without the file", async ({ page }) => {
  await read(page, "flats.csv", FLATS);
  await page.keyboard.press("Enter");
  const unknowns = page.getByRole("group", { name: "Unknowns", exact: true }).getByRole("button");
  await expect(unknowns).toHaveCount(2);
  await page.reload();
  await choose(page, "Open", "Read what you pasted again");
  await expect(dialog(page).getByLabel("One unit of Commute")).toHaveValue("5 to 12");
  await role("Size", "Not used")(page);
  await settled(page);
  await dialog(page).getByLabel("Row 2", { exact: true }).selectOption("Not used");
  await expect(dialog(page)).toContainText("Not used: the column “Size” and the row “Altbau”");
  await button(dialog(page), "Open").click();
  await expect(unknowns).toHaveText(["worth of Commute 5 to 12"]);
  await expect(rows(page)).toHaveCount(7);
});
