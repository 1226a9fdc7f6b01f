// The page around the views: first screen, help, appearance and small screens.
import { expect, expectAccessible, test } from "./harness/index.js";
import { messages, openFile } from "./helpers/files.js";
import { button, chip, expectCounts, rows, showNotions } from "./helpers/results.js";

const TABS = ["Why", "Dominance", "Scenario", "Map", "Steps", "Decide"];

async function display(page, item) {
  await button(page, "Display").click();
  await page.getByRole("group", { name: "Display" }).getByRole("button", { name: item }).click();
}

const overflow = (page) =>
  page.evaluate(() => {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = document.documentElement;
    return { across: scrollWidth - clientWidth, down: scrollHeight - clientHeight };
  });

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  await expectCounts(page, { PO: 5 });
});

test("the first screen shows everything without scrolling, also to a class", async ({ page }) => {
  const expectAllInView = async () => {
    await expect(rows(page).last()).toBeInViewport({ ratio: 0.95 });
    await expect(page.getByRole("tab", { name: "Decide" })).toBeInViewport({ ratio: 0.95 });
    expect(await overflow(page)).toEqual({ across: 0, down: 0 });
    await expectAccessible(page);
  };
  await expectAllInView();
  const { height } = await chip(page, "PO").boundingBox();
  await display(page, "Presenter view");
  await expect.poll(async () => (await chip(page, "PO").boundingBox()).height).toBeGreaterThan(1.2 * height);
  await expectAllInView();
});

test("? opens the help, unless it is being typed", async ({ page }) => {
  await page.getByLabel("Title", { exact: true }).press("?");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await chip(page, "LO").press("?");
  await expect(page.getByRole("dialog")).toContainText("Not necessarily strictly dominated");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(chip(page, "LO")).toBeFocused();
});

test("a chosen theme outlasts a reload", async ({ page }) => {
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await display(page, "Dark");
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(29, 32, 37)");
});

test("predict mode leaves no answer on the page", async ({ page }) => {
  await display(page, "Predict mode");
  await expect(chip(page, "PO")).toHaveText(/^PO Could be best\s*$/);
  await expect(page.locator(".figure2, [role=tab]")).toHaveCount(0);
  await expect(page.getByText("Possibly optimal: 5")).toHaveCount(0);
});

test("an embedded page keeps the results and drops the rest", async ({ page }) => {
  await page.goto("about:blank");
  await page.goto("./#embed=view");
  await expectCounts(page, { PO: 5 });
  await expect(page.getByRole("banner").getByRole("button")).toHaveText(["Open full page", ""]);
  await expectAccessible(page);
});

for (const [name, viewport] of [
  ["a phone", { width: 390, height: 844 }],
  ["a laptop at 200% zoom", { width: 683, height: 384 }],
]) {
  test(`nothing sticks out sideways on ${name}`, async ({ page }) => {
    await page.setViewportSize(viewport);
    await showNotions(page);
    await expectCounts(page, { WID: 1 });
    for (const tab of TABS) {
      await page.getByRole("tab", { name: tab, exact: true }).click();
      await expect(page.locator(".work.running")).toHaveCount(0);
      expect((await overflow(page)).across, tab).toBe(0);
    }
    await button(page, "Display").click();
    await expect(page.getByRole("button", { name: "Presenter view" })).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);
  });
}

test("a button that is removed or disabled hands the keyboard's focus on", async ({ page }) => {
  const focused = page.locator(":focus");
  await page.getByLabel("Title", { exact: true }).fill("Mine");
  await page.keyboard.press("Enter");
  await button(page.getByRole("banner"), "Undo").press("Enter");
  await expect(focused).toHaveAccessibleName("Redo");

  await openFile(page, "broken.json", "{");
  await button(messages(page), "Dismiss").press("Enter");
  await expect(button(messages(page), "Dismiss")).toHaveCount(0);
  await expect(focused).toBeVisible();
});

test("the dominance marks need no alternative text in `content`, which the oldest browsers lack", async ({ page }) => {
  const sheets = (await page.locator("style").allTextContents()).join("");
  for (const mark of "▲▼◆") expect(sheets).toMatch(new RegExp(`content: ?"${mark}"[;}]`));
});
