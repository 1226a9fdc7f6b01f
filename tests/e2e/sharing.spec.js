import { inflateSync } from "node:zlib";
import { expect, expectAccessible, test } from "./harness/index.js";
import { cellValue, setCell, variable } from "./helpers/canvas.js";
import { choose, downloaded, fixture, messages, openFile, rename, title } from "./helpers/files.js";

const LINK = fixture("version-1.link").trim();
const payload = (link) => JSON.parse(inflateSync(Buffer.from(link.split("v1=")[1], "base64url")));

async function share(page) {
  await page.getByRole("button", { name: "Share" }).click();
  return page.getByRole("dialog");
}

test("a version 1 link restores problem, layout, selection, α and view", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.goto(`./#${LINK}`);
  await expect(title(page)).toHaveValue("Lunch <b>");
  await expect(page.getByRole("tab", { name: "Dominance" })).toHaveAttribute("aria-selected", "true");
  const dialog = await share(page);
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Copy link" }).click();
  await expect(dialog).toContainText("Copied");
  const [copied, original] = [await page.evaluate(() => navigator.clipboard.readText()), LINK].map(payload);
  expect(copied.settings).toEqual(original.settings);
  expect(copied.problem.variables).toEqual(original.problem.variables);
});

test("a link leaves the address once its problem is changed", async ({ page }) => {
  await page.goto(`./#${LINK}`);
  await rename(page, "Mine now");
  await expect(page).not.toHaveURL(/#/);
  await page.reload();
  await expect(title(page)).toHaveValue("Mine now");
});

test("a cut-off link says so and loses nothing", async ({ page, context }) => {
  await page.goto("./");
  await rename(page, "Work");
  await page.reload();
  const other = await context.newPage();
  await other.goto(`./#${LINK.slice(0, -20)}`);
  await expect(messages(other)).toContainText("this link is cut off");
  await expect(title(other)).toHaveValue("Work");
});

test("a link's error leaves with the link", async ({ page }) => {
  const movesOn = [
    () => page.goto(`./#${LINK}`),
    () => choose(page, "Open", "New problem"),
    () => rename(page, "Mine"),
    () => page.getByRole("button", { name: "Meetings", exact: true }).click(),
  ];
  for (const moveOn of movesOn) {
    await page.goto(`./#${LINK.slice(0, -20)}`);
    await expect(messages(page)).toContainText("this link is cut off");
    await moveOn();
    await expect(messages(page)).toBeEmpty();
  }
});

test("an embed link is read-only unless readers may edit, and stores nothing", async ({ page, context }) => {
  await page.goto("./");
  const dialog = await share(page);
  await dialog.getByRole("button", { name: "Embed" }).click();
  const readOnly = await dialog.getByRole("textbox", { name: "Embed link" }).inputValue();
  await dialog.getByLabel("Let readers change").check();
  await expect(dialog.getByRole("textbox", { name: "HTML" })).toHaveValue(/^<iframe src=".*#embed=edit&amp;v1=/);
  const editable = await dialog.getByRole("textbox", { name: "Embed link" }).inputValue();
  await expectAccessible(page);

  const reader = await context.newPage();
  await reader.goto(readOnly);
  await setCell(reader, "X2", "X2 = a", "0.25");
  await expect(cellValue(reader, "X2", "X2 = a")).toHaveText("[0.6, 0.95]");
  await expect(reader.getByRole("button", { name: "Save" })).toHaveCount(0);
  await reader.goto(editable);
  await expect(reader.getByRole("button", { name: "Undo" })).toBeVisible();
  await setCell(reader, "X2", "X2 = a", "0.25");
  const opening = context.waitForEvent("page");
  await reader.getByRole("button", { name: "Open full page" }).click();
  await expect(cellValue(await opening, "X2", "X2 = a")).toHaveText("0.25");
  expect(await reader.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
});

test("a problem too large for a link offers a file", async ({ page }) => {
  const costs = Array.from({ length: 150 * 150 }, (_, tuple) => (tuple * 7919) % 1000003);
  await page.goto("./");
  await openFile(page, "large.cfn", `{{large <9999999} {x 150 y 150} {{[x y] [${costs}]}}}`);
  await expect(variable(page, "x")).toBeVisible();
  const dialog = await share(page);
  await expect(dialog).toContainText("too large for a link");
  const file = await downloaded(page, () => dialog.getByRole("button", { name: "Download" }).click());
  expect(JSON.parse(file.text).constraints[0].rows).toHaveLength(costs.length);
});
