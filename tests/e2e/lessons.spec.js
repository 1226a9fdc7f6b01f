import { readFileSync, readdirSync } from "node:fs";
import { expect, expectAccessible, test } from "./harness/index.js";
import { cell, cellValue, setCell } from "./helpers/canvas.js";
import { library, messages } from "./helpers/files.js";
import { fullPage } from "./helpers/opened.js";
import { rows } from "./helpers/results.js";
import { doTask, feedback } from "./helpers/tasks.js";
import { button, lessonCard, openFile, select, startLesson } from "./helpers/teach.js";

const manualLesson = readFileSync("docs/teaching.md", "utf8").split("```json\n")[1].split("```")[0];

test.beforeEach(({ page }) => page.goto("./"));

test("a student finishes the first lesson, and it stays ticked", async ({ page }) => {
  await startLesson(page, 1);
  await expect(lessonCard(page)).toBeFocused();
  await button(page, "Next").click();
  await select(page, "fish, red");
  await expect(feedback(page)).toContainText("Not yet: (fish, red) is worth 0.3");
  await expectAccessible(page);
  await select(page, "meat, red");
  await expect(feedback(page)).toContainText("Done");
  await button(page, "Next").click();
  await setCell(page, "wine", "wine = white", "0.6");
  await expect(feedback(page)).toContainText("Not yet");
  await setCell(page, "wine", "wine = white", "0.7");
  await button(page, "Finish").click();
  await expect(page.getByText("You have finished “Soft constraints”.")).toBeVisible();
  await button(page, "Next lesson").click();
  await expect(lessonCard(page)).toContainText("Intervals and scenarios");
  await page.reload();
  await button(page, "Lessons").click();
  await expect(button(page, /^1\. /)).toContainText("✓");
  await expect(button(page, /^2\. /)).not.toContainText("✓");
});

test("a reload keeps the step, the attempt and the tasks done", async ({ page }) => {
  await startLesson(page, 1);
  await button(page, "Next").click();
  await select(page, "meat, red");
  await button(page, "Next").click();
  await setCell(page, "wine", "wine = white", "0.6");
  await page.reload();
  await expect(lessonCard(page)).toContainText("Step 3 of 3");
  await expect(cellValue(page, "wine", "wine = white")).toHaveText("0.6");
  await button(page, "Start again").click();
  await expect(cellValue(page, "wine", "wine = white")).not.toHaveText("0.6");
  await setCell(page, "wine", "wine = white", "0.7");
  await button(page, "Finish").click();
  await expect(page.getByText("You have finished “Soft constraints”.")).toBeVisible();
  await page.reload();
  await expect(page.getByLabel("Title", { exact: true })).toBeVisible();
  await expect(lessonCard(page)).toHaveCount(0);
});

test("sliders and narrowing do their tasks, and a cheat does not", async ({ page }) => {
  await startLesson(page, 2);
  await button(page, "Next").click();
  await expect(feedback(page)).toContainText("Not yet");
  await cell(page, "wine", "wine = white").click();
  for (let step = 0; step < 30; step++) await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Escape");
  await expect(feedback(page)).toContainText("Done");
  await button(page, "Next").click();
  await setCell(page, "wine", "wine = white", "1");
  await expect(feedback(page)).toHaveText("That does not count. 1 does not lie inside [0.4, 0.9].");
  await button(page, "Start again").click();
  await expect(cellValue(page, "wine", "wine = white")).toHaveText("[0.4, 0.9]");
  await setCell(page, "wine", "wine = white", "[0.7, 0.9]");
  await expect(feedback(page)).toContainText("Done");
});

for (const file of readdirSync("static/lessons").filter((file) => parseInt(file) > 0)) {
  test(`${file} is in the menu, and its solutions finish it`, async ({ page }) => {
    const lesson = JSON.parse(readFileSync(`static/lessons/${file}`, "utf8"));
    await button(page, "Lessons").click();
    await button(page, `${parseInt(file)}. ${lesson.title} ${lesson.summary}`).click();
    for (const [position, { task }] of lesson.steps.entries()) {
      await expect(lessonCard(page)).toContainText(`Step ${position + 1} of ${lesson.steps.length}`);
      if (task) await doTask(page, lesson, position);
      await button(lessonCard(page), /^(Next|Finish)$/).click();
    }
    await expect(messages(page)).toContainText(`You have finished “${lesson.title}”.`);
  });
}

test("a solution that was only shown does not count, after a reload either", async ({ page }) => {
  await startLesson(page, 1);
  await button(page, "Next").click();
  for (const isLast of [false, true]) {
    await button(page, "Hint").click();
    await button(page, "Show me").click();
    await expect(feedback(page)).toContainText("Shown");
    if (isLast) await page.reload();
    await expect(feedback(page)).toContainText("Shown");
    await button(page, "Skip").click();
  }
  await expect(messages(page)).toContainText("with 0 of 2 tasks done");
  await expect(await library(page)).toHaveCount(0);
});

test("a solution that was shown leaves with the lesson", async ({ page }) => {
  await startLesson(page, 1);
  for (const name of ["Next", "Skip", "Hint", "Show me"]) await button(page, name).click();
  await expect(cellValue(page, "wine", "wine = white")).toHaveText("0.7");
  await button(page, "Skip").click();
  await expect(lessonCard(page)).toHaveCount(0);
  await expect(cellValue(page, "wine", "wine = white")).toHaveText("0.5");
});

test("a double click on Next turns one step", async ({ page }) => {
  await startLesson(page, 1);
  await button(page, "Next").dblclick({ delay: 60 });
  await expect(lessonCard(page)).toContainText("Step 2 of 3");
});

test("an embedded lesson goes on where it was, after a reload and on the full page", async ({ page, context }) => {
  await startLesson(page, 1);
  await expect(lessonCard(page)).toBeVisible();
  for (const name of ["Share", "Embed"]) await button(page, name).click();
  const reader = await context.newPage();
  await reader.goto(await page.getByLabel("Embed link", { exact: true }).inputValue());
  await button(reader, "Next").click();
  await select(reader, "meat, red");
  await button(reader, "Next").click();
  await setCell(reader, "wine", "wine = white", "0.6");
  await reader.reload();
  for (const tab of [await fullPage(reader), reader]) {
    await expect(lessonCard(tab)).toContainText("Step 3 of 3");
    await expect(cellValue(tab, "wine", "wine = white")).toHaveText("0.6");
    await button(tab, "Start again").click();
    await expect(cellValue(tab, "wine", "wine = white")).toHaveText("0.5");
    await setCell(tab, "wine", "wine = white", "0.7");
    await button(tab, "Finish").click();
    await expect(messages(tab)).toContainText("You have finished");
  }
});

test("the map keeps the answer to a task of selecting to itself", async ({ page }) => {
  const legend = page.locator(".map-figure > .plane-name, .map-figure > g:not(.map-token) .plane-name");
  await startLesson(page, 4);
  await expect(legend.filter({ hasText: "city" })).not.toHaveCount(0);
  await button(page, "Next").click();
  await expect(legend).toHaveText(Array(5).fill(""));
  await expect(page.locator("rect.plane-line")).toHaveCount(0);
  await button(page, "Optimality").click();
  await expect(page.getByRole("group", { name: "Placed once the task is done" }).getByRole("button")).toHaveCount(6);
});

test("nothing names the answer to a task of picking out a member", async ({ page }) => {
  await startLesson(page, 10);
  await expect(rows(page).first()).toHaveAccessibleName(/^Ann: wash, Bo: shop, Cy: wash/);
  await expect(rows(page).filter({ hasText: "100" })).toHaveAccessibleName("Ann: cook, Bo: shop, Cy: cook: worst 100, best 70");
  const telling = page.locator(".is-member, .is-in, .settled, .is-settled, .why .link, .results-choose, .results-filter");
  await expect(telling).toHaveCount(0);
  await select(page, "wash, shop, cook");
  await expect(feedback(page)).toContainText("Not yet");
  await expect(page.getByRole("tabpanel")).toHaveText("The reasons are shown once the task is done.");
  await select(page, "cook, shop, cook");
  await expect(feedback(page)).toContainText("Done");
  await expect(rows(page).first()).toHaveAccessibleName(/in PO LO/);
});

test("the ends of lessons do not pile up, and lie under a menu", async ({ page }) => {
  for (const number of [1, 2, 3]) {
    await startLesson(page, number);
    await expect(messages(page)).toBeEmpty();
    for (const position of [1, 2, 3]) {
      await expect(lessonCard(page)).toContainText(`Step ${position} of 3`);
      await button(lessonCard(page), /^(Next|Skip)$/).click();
    }
  }
  await expect(button(page, "Next lesson")).toHaveCount(1);
  for (const menu of ["Lessons", "Fuzzy"]) {
    await button(page, menu).click();
    for (const item of await page.locator(".menu-item").all()) await item.click({ trial: true });
    await page.keyboard.press("Escape");
  }
});

test("a lesson or an example that cannot be fetched says so", async ({ page, faults }) => {
  await page.route(/\/(lessons|examples)\//, (route) => route.abort());
  await startLesson(page, 1);
  await expect(messages(page)).toContainText("“Soft constraints” could not be fetched");
  await button(page, "Examples").click();
  await expect(page.getByRole("alert")).toContainText("The examples could not be fetched");
  await page.close();
  expect(faults.splice(0).filter((fault) => !fault.includes("ERR_FAILED"))).toEqual([]);
});

test("a lecturer loads a lesson and hands it out as a link", async ({ page, context }) => {
  await openFile(page, "class.json", manualLesson.replace('"narrow"', '"narow"'));
  await expect(page.getByText(/class\.json.*line 18, step 2: unknown means “narow”/)).toBeVisible();
  await openFile(page, "class.json", manualLesson.replace("Costs are", "<b>Costs</b> are"));
  await expect(lessonCard(page)).toContainText("<b>Costs</b> are minutes");
  await button(page, "Share").click();
  const student = await context.newPage();
  await student.goto(await page.getByLabel("Link", { exact: true }).inputValue());
  await button(student, "Next").click();
  await setCell(student, "way", "way = bus", "[30, 40]");
  await expect(feedback(student)).toContainText("Done");
});
