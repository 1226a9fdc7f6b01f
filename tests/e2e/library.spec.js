import { expect, expectAccessible, test } from "./harness/index.js";
import { cellValue, setCell } from "./helpers/canvas.js";
import { choose, downloaded, fixture, library, messages, openFile, paste, rename, title } from "./helpers/files.js";

const KEY = "ivscsp.problem.1";
const edited = (page) => cellValue(page, "X2", "X2 = a");
const store = (page, text) => page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, text]);

test("an edit survives an instant reload and a new tab", async ({ page, context }) => {
  await page.goto("./");
  await setCell(page, "X2", "X2 = a", "0.25");
  await page.reload();
  await expect(edited(page)).toHaveText("0.25");
  const other = await context.newPage();
  await other.goto("./");
  await expect(edited(other)).toHaveText("0.25");
});

test("an opened file or a pasted sheet enters the library, once however often it is opened", async ({ page, context }) => {
  await page.goto("./");
  await library(page);
  await expect(page.getByRole("dialog")).toContainText("Nothing here yet");
  for (let time = 0; time < 2; time++) {
    await page.reload();
    await openFile(page, "lunch.json", fixture("version-1.json"));
    await expect(title(page)).toHaveValue("Lunch <b>");
    await paste(page, "Option\tLow cost\tHigh cost\ncar\t10\t30\ntrain\t15\t20");
    await page.getByRole("dialog").getByRole("button", { name: "Open", exact: true }).click();
    await expect(title(page)).toHaveValue(/^Pasted/);
  }
  await page.close();
  const later = await context.newPage();
  await later.goto("./");
  await expect(title(later)).toHaveValue(/^Pasted/);
  await expect(await library(later)).toHaveText([/^Pasted/, "Lunch <b>"]);
});

test("a file that is opened again does not replace what was made of it", async ({ page }) => {
  await page.goto("./");
  for (const name of ["First", "Second"]) {
    await openFile(page, "lunch.json", fixture("version-1.json"));
    await expect(title(page)).toHaveValue("Lunch <b>");
    await rename(page, name);
  }
  await expect(await library(page)).toHaveText(["Second", "First"]);
});

test("opening a file, a link or a new problem keeps the work before it", async ({ page }) => {
  await page.goto("./");
  await rename(page, "First");
  await openFile(page, "sample.wcsp", fixture("sample.wcsp"));
  await expect(title(page)).toHaveValue("sample");
  await rename(page, "Second");
  await page.goto(`./#${fixture("version-1.link")}`);
  await expect(title(page)).toHaveValue("Lunch <b>");
  await rename(page, "Third");
  await choose(page, "Open", "New problem");
  await expect(await library(page)).toHaveText(["Third", "Second", "First"]);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Delete Second" }).click();
  await page.getByRole("button", { name: "Delete First" }).click();
  await page.getByRole("button", { name: "Restore First" }).click();
  await page.getByRole("button", { name: /^First/ }).click();
  await expect(title(page)).toHaveValue("First");
  await expect(await library(page)).toHaveText(["Third", "First"]);
});

test("two tabs on one problem keep both versions", async ({ page, context }) => {
  await page.goto("./");
  await rename(page, "Shared");
  await page.reload();
  const other = await context.newPage();
  await other.goto("./");
  await expect(title(other)).toHaveValue("Shared");
  await rename(other, "Theirs");
  await page.waitForFunction(() => Object.values(localStorage).some((text) => text.includes("Theirs")));
  await rename(page, "Mine");
  await expect(messages(page)).toContainText("also changed in another tab");
  await other.reload();
  await expect(title(other)).toHaveValue("Theirs");
  await expect(await library(page)).toHaveText(["Mine", "Theirs"]);
});

test("blocked storage gives a warning and a download, and work stays within reach", async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("blocked", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  });
  await page.goto("./");
  await rename(page, "Precious");
  await expect(messages(page)).toContainText("“Precious” is not being saved");
  await expectAccessible(page);
  await choose(page, "Open", "New problem");
  const file = await downloaded(page, () => messages(page).getByRole("button", { name: "Download" }).click());
  expect(JSON.parse(file.text).title).toBe("Precious");
  await choose(page, "Open", "Precious");
  await expect(title(page)).toHaveValue("Precious");
});

test("full storage warns, asks before leaving, and recovers when there is room", async ({ page }) => {
  await page.goto("./");
  await page.evaluate(() => {
    for (let size = 1 << 23, text = ""; size >= 1; size >>= 1) {
      try {
        localStorage.setItem("filler", text + "x".repeat(size));
        text += "x".repeat(size);
      } catch {
        continue;
      }
    }
  });
  await rename(page, "Precious");
  await expect(messages(page)).toContainText("storage is full or blocked");
  const asking = page.waitForEvent("dialog").then((dialog) => dialog.accept());
  await Promise.all([asking, page.reload()]);
  await expect(title(page)).toHaveValue("Precious");
  await page.evaluate(() => localStorage.removeItem("filler"));
  await setCell(page, "X2", "X2 = a", "0.25");
  await expect(messages(page)).toContainText("being saved again");
  await expect(messages(page)).not.toContainText("not being saved");
});

test("a version 1 record opens", async ({ page, context }) => {
  await page.goto("./");
  await store(page, fixture("version-1.record"));
  const other = await context.newPage();
  await other.goto("./");
  await expect(title(other)).toHaveValue("Lunch <b>");
  await expect(other.getByRole("tab", { name: "Dominance" })).toHaveAttribute("aria-selected", "true");
});

for (const [fault, text] of [
  ["cut off", fixture("version-1.record").slice(0, 300)],
  ["newer", fixture("version-1.record").replace('"version": 1', '"version": 9')],
]) {
  test(`a record that is ${fault} is kept and offered as a file`, async ({ page, context }) => {
    await page.goto("./");
    await store(page, text);
    const other = await context.newPage();
    await other.goto("./");
    await expect(messages(other)).toContainText("could not be read");
    const file = await downloaded(other, () => messages(other).getByRole("button", { name: "Download" }).click());
    expect(file.text).toBe(text);
    await rename(other, "Fresh");
    await expect(await library(other)).toHaveCount(2);
    expect(await other.evaluate((key) => localStorage.getItem(key), KEY)).toBe(text);
  });
}
