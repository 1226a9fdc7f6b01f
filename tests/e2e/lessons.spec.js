import { readFileSync, readdirSync } from "node:fs";
import { expect, expectAccessible, test } from "./harness/index.js";
import { cell, cellValue, setCell } from "./helpers/canvas.js";
import { button, lessonCard, openFile, select, startLesson } from "./helpers/teach.js";

const manualLesson = readFileSync("docs/teaching.md", "utf8").split("```json\n")[1].split("```")[0];
const feedback = (page) => lessonCard(page).getByRole("status");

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

test("every lesson is in the menu, and its solutions finish it", async ({ page }) => {
  const files = readdirSync("static/lessons").sort();
  for (const [index, file] of files.entries()) {
    const { title, steps } = JSON.parse(readFileSync(`static/lessons/${file}`, "utf8"));
    await startLesson(page, index + 1);
    for (const [position, { task }] of steps.entries()) {
      await expect(lessonCard(page)).toContainText(`Step ${position + 1} of ${steps.length}`);
      if (task) {
        await button(lessonCard(page), "Hint").click();
        await button(lessonCard(page), "Show me").click();
        await expect(feedback(page)).toContainText("Done");
      }
      await button(lessonCard(page), /^(Next|Finish)$/).click();
    }
    await expect(page.getByText(`You have finished “${title}”.`)).toBeVisible();
  }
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
