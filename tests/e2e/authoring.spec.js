// A lecturer makes a lesson in the page.
import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./harness/index.js";
import { cellValue, setCell } from "./helpers/canvas.js";
import { choose, downloaded, library, messages } from "./helpers/files.js";
import { randomSource } from "./helpers/problems.js";
import { rows } from "./helpers/results.js";
import { feedback } from "./helpers/tasks.js";
import { button, chooseNotion, lessonCard, openExample, openFile, openTab, select, startLesson } from "./helpers/teach.js";
import * as walk from "./walk/authoring.js";

const editor = (page) => page.getByRole("region", { name: "Lesson editor" });
const field = (page, name) => editor(page).getByLabel(name, { exact: true });
const text = (page) => field(page, "Text of the step");
const report = (page) => editor(page).getByRole("status");
const SOUND = "The task is open at first, and the solution does it";

async function addStep(page, sentence, task) {
  await button(page, "Add step").click();
  await text(page).fill(sentence);
  if (task) await field(page, "Task").selectOption(task);
}

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  await openExample(page, "Everyday", "Four chores");
  await choose(page, "Lessons", "Write a lesson");
});

test("a lesson of three steps is made, and finished from its link and from its file", async ({ page, browser }) => {
  await expect(editor(page)).toBeFocused();
  await expectAccessible(page);
  await addStep(page, "Four people, <i>four</i> chores.");
  await field(page, "Lesson title").fill("Who does what");
  await chooseNotion(page, "UO");
  await select(page, "wash, cook, shop, garden");
  await addStep(page, "Hope for the best.", "Select an assignment");
  await expect(field(page, "Instruction")).toHaveValue("Select an assignment that is in UO (best if lucky).");
  await expect(report(page)).toContainText(SOUND);
  await chooseNotion(page, "NO");
  await select(page, "cook, wash, shop, garden");
  await addStep(page, "Ask Bo.", "Narrow intervals");
  await expect(report(page)).toContainText("No solution yet");
  await setCell(page, "Bo", "Bo = cook", "[65, 70]");
  await button(page, "Use as the solution").click();
  await expect(report(page)).toContainText(SOUND);
  await expect(cellValue(page, "Bo", "Bo = cook")).toHaveText("[20, 70]");
  await expectAccessible(page);

  await button(page, "Share lesson").click();
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  const file = await downloaded(page, () => button(page, "Download the lesson").click());
  expect(file.name).toBe("Who-does-what-lesson.json");
  await button(page, "Embed").click();
  const embedded = await page.getByLabel("Embed link", { exact: true }).inputValue();
  await page.keyboard.press("Escape");
  await expect(await library(page), "trying the task leaves no problem behind").toHaveText(["Who does what"]);

  for (const address of [link, embedded, link.split("#")[0]]) {
    const student = await browser.newPage();
    await student.goto(address);
    if (!address.includes("#")) await openFile(student, file.name, file.text);
    await expect(lessonCard(student)).toContainText("Four people, <i>four</i> chores.");
    await button(student, "Next").click();
    await select(student, "wash, cook, shop, garden");
    await button(student, "Next").click();
    await setCell(student, "Bo", "Bo = cook", "70");
    await button(student, "Finish").click();
    await expect(messages(student)).toContainText("You have finished “Who does what”.");
    await student.close();
  }
});

test("it warns of a task that is already met, and of a solution that fails", async ({ page }) => {
  await addStep(page, "One", "Widen intervals");
  await expect(report(page)).toHaveText("The task is already met as the step starts.");
  await addStep(page, "Two", "Find a scenario");
  await expect(button(page, "Step 1, with a warning")).toBeVisible();
  await expect(report(page)).toContainText("already met");
  await field(page, "Goal").fill("wash, cook, shop, mow");
  await field(page, "Goal").press("Enter");
  await expect(editor(page)).toContainText("“Di” has no value “mow”");
  await field(page, "Goal").fill("wash, cook, shop, garden");
  await field(page, "Goal").press("Enter");
  await expect(field(page, "Instruction")).toHaveValue(/scenario in which \*\*Ann: wash, Bo: cook, Cy: shop, Di: garden\*\* is in PO/);
  await button(page, "Use as the solution").click();
  await expect(report(page)).toContainText("The solution fails. (Ann: wash, Bo: cook, Cy: shop, Di: garden) costs 200");
  await expectAccessible(page);
  await cellValue(page, "Bo", "Bo = cook").click();
  await page.keyboard.type("20\n");
  await button(page, "Use as the solution").click();
  await expect(report(page)).toContainText(SOUND);
  await expect(button(page, "Step 2")).toBeVisible();
});

test("a goal takes the assignment that is selected afterwards", async ({ page }) => {
  await addStep(page, "One", "Narrow intervals");
  await select(page, "wash, cook, shop, garden");
  await expectAccessible(page);
  await button(page, "Use selected").press("Enter");
  await expect(field(page, "Goal")).toHaveValue("wash,cook,shop,garden");
  await expect(field(page, "Instruction")).toHaveValue(/Ann: wash, Bo: cook, Cy: shop, Di: garden/);
  await expect(button(page, "Use selected")).toHaveCount(0);
});

test("the focus stays with the author, who can reach every kind of task by the arrows", async ({ page }) => {
  await button(page, "Add step").press("Enter");
  await expect(text(page)).toBeFocused();
  await page.keyboard.type("Ask Bo.");
  await page.keyboard.press("Tab");
  for (const kind of ["Select an assignment", "Find a scenario", "Narrow intervals"]) {
    await page.keyboard.press("ArrowDown");
    await expect(field(page, "Task").locator("option:checked")).toHaveText(kind);
    await expect(field(page, "Task")).toBeFocused();
  }
  await expect(page.getByRole("tab", { name: "Why" }), "no sliders stay behind").toHaveAttribute("aria-selected", "true");
  await field(page, "Goal").fill("wash, cook, shop, garden");
  await page.keyboard.press("Enter");
  await expect(button(page, "Use selected")).toBeVisible();
  await expect(field(page, "Goal")).toBeFocused();
  for (const name of ["Add a condition", "Use as the solution"]) {
    await button(page, name).press("Enter");
    await expect(report(page)).not.toBeEmpty();
    await expect(button(page, "Remove this condition")).toBeVisible();
    await expect(button(page, name)).toBeFocused();
  }
  await expect(text(page)).toHaveValue("Ask Bo.");
});

test("steps are reordered, deleted, restored and previewed by keyboard, and outlast a reload", async ({ page, context }) => {
  for (const sentence of ["First", "Second", "Third"]) await addStep(page, sentence);
  for (const name of ["Move the step earlier", "Move the step earlier", "Step 2", "Delete step"]) await button(page, name).press("Enter");
  await expect(text(page)).toHaveValue("Third");
  await button(messages(page), "Undo").press("Enter");
  await expect(text(page)).toHaveValue("First");
  await button(page, "Preview").press("Enter");
  for (const sentence of ["Third", "First"]) {
    await expect(lessonCard(page)).toContainText(sentence);
    await button(page, "Next").press("Enter");
  }
  await button(page, "Back to editing").press("Enter");
  await expect(editor(page)).toBeFocused();
  await page.reload();
  await expect(text(page)).toHaveValue("First");

  const other = await context.newPage();
  await other.goto("./");
  await (await library(other)).click();
  await text(other).fill("Changed there");
  await text(page).fill("Changed here");
  await expect(messages(page)).toContainText("separate copy");
  await expect(await library(page)).toHaveCount(2);
});

test("a lesson that was loaded can be edited, and keeps what the editor does not show", async ({ page }) => {
  await startLesson(page, 6);
  await expect(editor(page)).toHaveCount(0);
  await choose(page, "Lessons", "Edit a copy");
  await expect(report(page)).toContainText(SOUND);
  await field(page, "Hint").fill("Look again.");
  const written = JSON.parse((await downloaded(page, () => choose(page, "Save", "Lesson"))).text);
  const { summary, steps } = JSON.parse(readFileSync("static/lessons/6-costs-against-fuzzy.json", "utf8"));
  expect(written).toMatchObject({ summary, steps: steps.map(({ text }) => ({ text })) });
  expect(written.steps[0].task).toMatchObject({ hint: "Look again.", tables: steps[0].task.tables });
  await button(page, "Preview").click();
  await button(page, "Hint").click();
  await expect(feedback(page)).toContainText("Look again.");
});

test("a cell that is edited belongs to its step, through a preview, another step, a reload, a link and Undo", async ({ page, context }) => {
  const cook = (tab) => cellValue(tab, "Bo", "Bo = cook");
  await addStep(page, "One");
  await setCell(page, "Bo", "Bo = cook", "21");
  await addStep(page, "Two");
  await setCell(page, "Bo", "Bo = cook", "22");
  await button(page, "Preview").click();
  await expect(cook(page)).toHaveText("21");
  await button(page, "Back to editing").click();
  await expect(cook(page)).toHaveText("22");
  await button(page, "Step 1").click();
  await expect(cook(page)).toHaveText("21");
  await page.reload();
  await button(page.getByRole("banner"), "Undo").click();
  await expect(cook(page)).toHaveText("[20, 70]");
  await button(page, "Share lesson").click();
  const student = await context.newPage();
  await student.goto(await page.getByLabel("Link", { exact: true }).inputValue());
  await expect(cook(student)).toHaveText("[20, 70]");
  await button(student, "Next").click();
  await expect(cook(student)).toHaveText("22");
  await expect(await library(student)).toHaveText(["Four chores"]);
});

test("a trial of a task is kept apart from the lesson, and Share warns of what is amiss", async ({ page }) => {
  const cook = cellValue(page, "Bo", "Bo = cook");
  const expectWarning = async (words) => {
    await button(page, "Share lesson").click();
    await expect(page.getByRole("dialog").locator(".callout")).toHaveText(words);
    await page.keyboard.press("Escape");
  };
  await chooseNotion(page, "NO");
  await select(page, "cook, wash, shop, garden");
  await addStep(page, "One", "Narrow intervals");
  await setCell(page, "Bo", "Bo = cook", "[25, 70]");
  await expect(editor(page)).toContainText("These edits are a trial");
  await expectAccessible(page);
  await button(page, "Preview").click();
  await expect(cook).toHaveText("[20, 70]");
  await button(page, "Back to editing").click();
  await page.reload();
  await expect(cook).toHaveText("[25, 70]");
  await expectWarning([/^Step 1\. Its task has no solution.*edits there are not in the lesson\.$/]);
  await button(page, "Use as the solution").click();
  await expectWarning([/unable to finish it\. The solution fails\./]);
  await setCell(page, "Bo", "Bo = cook", "30");
  await button(page, "Discard them").click();
  await expect(cook).toHaveText("[20, 70]");
  await setCell(page, "Bo", "Bo = cook", "70");
  await button(page, "Use as the solution").click();
  await expect(report(page)).toContainText(SOUND);
  await expectWarning([]);
  await button(page, "Share lesson").click();
  await button(page, "Embed").click();
  await page.getByLabel("Let readers change").uncheck();
  await expect(page.getByRole("dialog")).toContainText("cannot be finished unless readers may change");
  await expectAccessible(page);
});

test("a task is as it was after any other kind has been chosen, and after a reload in between", async ({ page }) => {
  await startLesson(page, 6);
  await expect(editor(page)).toHaveCount(0);
  await choose(page, "Lessons", "Edit a copy");
  const before = await walk.shown(page);
  for (const kinds of [["Select an assignment"], ["Find a scenario", "Select an assignment", "None"]]) {
    for (const kind of kinds) await field(page, "Task").selectOption(kind);
    await page.reload();
    await field(page, "Task").selectOption("Change cells or rules");
    expect(await walk.shown(page)).toEqual(before);
  }
});

test("a reload changes nothing after any of the walk's steps", async ({ page }) => {
  test.slow();
  const { addStep, editCell, changeKind, ...others } = walk.STEPS;
  const random = randomSource(Number(process.env.WALK_SEED ?? 1));
  await walk.leave(page);
  await walk.enter(page);
  for (const step of [addStep, editCell, changeKind, ...Object.values(others).flatMap((other) => [editCell, other])]) {
    await step(page, random);
    const before = await walk.shown(page);
    await page.reload();
    expect(await walk.shown(page)).toEqual(before);
  }
});

test("whatever is done in the editor, the lesson can be played", async ({ page }) => {
  const random = randomSource(Number(process.env.WALK_SEED ?? 1));
  const pick = (list) => list[random(list.length)];
  const anyOf = async (locator) => {
    const count = await locator.count();
    return count > 0 ? locator.nth(random(count)) : null;
  };
  const press = (name) => async () => (await anyOf(button(editor(page), name)))?.click();
  const vary = (name) => async () => {
    const list = await anyOf(field(page, name));
    await list?.selectOption({ index: random(await list.locator("option").count()) });
  };
  const moves = [
    ...["Task", "Task", "Task", "Claim", "Claim", "Set", "Set"].map(vary),
    ...["Add step", "Delete step", /^Step /, /^Move the step/, "Start from this screen", "Use as the solution", "Use selected", / condition$/].map(press),
    () => rows(page).first().click(),
    () => openTab(page, pick(["Why", "Scenario", "Map", "Decide"])),
    () => openExample(page, "Everyday", pick(["A weekend trip", "A weekend rota", "Six projects"])),
  ];
  await addStep(page, "First");
  for (let round = 0; round < 20; round++) {
    for (let move = 0; move < 4; move++) await pick(moves)();
    await button(page, "Preview").click();
    await expect(lessonCard(page), `round ${round}`).toBeVisible();
    await button(page, "Back to editing").click();
    await expect(editor(page)).toBeVisible();
  }
});
