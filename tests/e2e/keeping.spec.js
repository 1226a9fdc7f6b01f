// Work outlasts a deletion, another problem, a lesson, a reload and the browser's Back.
import { expect, expectAccessible, test } from "./harness/index.js";
import { cellValue, setCell, variableName } from "./helpers/canvas.js";
import { choose, fixture, library, messages, openFile, rename, title } from "./helpers/files.js";
import { button, lessonCard, openExample, startLesson } from "./helpers/teach.js";

const edited = (page) => cellValue(page, "X2", "X2 = a");
const undo = (page) => button(page.getByRole("banner"), "Undo");
const expectView = (page, name) => expect(button(page, name)).toHaveAttribute("aria-current", "page");

test("deleting a variable says what went, and the notice undoes it from any view", async ({ page }) => {
  await page.goto("./");
  await variableName(page, "X2").click();
  await page.keyboard.press("Delete");
  await expect(messages(page)).toContainText("Deleted X2, and with it the tables X2, X1–X2 and X2–X3.");
  await expectAccessible(page);
  await button(page, "Meetings").click();
  await button(messages(page), "Undo").click();
  await expect(edited(page)).toHaveText("[0.6, 0.95]");
  await expect(messages(page)).toBeEmpty();
});

test("undo survives another problem and a reload, and what it restores is saved", async ({ page }) => {
  await page.goto("./");
  await rename(page, "Mine");
  for (const text of ["0.1", "0.2", "0.3"]) await setCell(page, "X2", "X2 = a", text);
  await choose(page, "Open", "New problem");
  await choose(page, "Open", "Mine");
  await undo(page).click();
  await expect(edited(page)).toHaveText("0.2");
  await page.reload();
  await undo(page).click();
  await expect(edited(page)).toHaveText("0.1");
  await choose(page, "Open", "New problem");
  await page.reload();
  await choose(page, "Open", "Mine");
  await expect(edited(page)).toHaveText("0.1");
  await undo(page).click();
  await expect(edited(page)).toHaveText("[0.6, 0.95]");
});

test("Back and Forward move between views and problems, also after a reload", async ({ page }) => {
  await page.goto(`./#${fixture("version-1.link")}`);
  await button(page, "Meetings").click();
  await openExample(page, "From the paper", "The running example");
  await rename(page, "Mine");
  await openFile(page, "sample.wcsp", fixture("sample.wcsp"));
  await expect(title(page)).toHaveValue("sample");
  const places = [["Editor", "Lunch <b>"], ["Meetings", "Lunch <b>"], ["Editor", "Mine"], ["Editor", "sample"]];
  const expectPlace = async ([view, name]) => {
    await expectView(page, view);
    await expect(page).toHaveTitle(`${name} · ivscsp`);
  };
  for (const isReloaded of [false, true]) {
    if (isReloaded) await page.reload();
    await expectPlace(places[3]);
    for (const place of [2, 1, 0]) await page.goBack().then(() => expectPlace(places[place]));
    for (const place of [1, 2, 3]) await page.goForward().then(() => expectPlace(places[place]));
  }
  await expect(await library(page)).toHaveText(["sample", "Mine"]);
});

test("a lesson waits through a reload, and its problem once changed no longer has the lesson's title", async ({ page }) => {
  await page.goto("./");
  await startLesson(page, 1);
  await setCell(page, "wine", "wine = white", "0.6");
  await choose(page, "Open", "New problem");
  await page.reload();
  await expect(title(page)).toHaveValue("");
  await page.goBack();
  await button(page, "Leave the lesson").click();
  await expect(lessonCard(page)).toHaveCount(0);
  await expect(title(page)).toHaveValue("Soft constraints (my attempt)");
  await expect(await library(page)).toHaveText(["Soft constraints (my attempt)"]);
});

test("the browser is asked to keep the storage, once there is work in it", async ({ page }) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 0;
  });
  await page.goto("./");
  await page.waitForFunction(() => sessionStorage.length > 0);
  expect(await page.evaluate(() => window.asked)).toBe(0);
  for (const name of ["One", "Two"]) {
    await rename(page, name);
    await page.waitForFunction((name) => Object.values(localStorage).join().includes(name), name);
  }
  expect(await page.evaluate(() => window.asked)).toBe(1);
});
