// The seeded walk's steps in the lesson editor. Each returns false if it does not apply.
import { expect } from "../harness/index.js";
import { canvas, drawnProblem } from "../helpers/canvas.js";
import { choose, downloaded } from "../helpers/files.js";
import { rows } from "../helpers/results.js";
import { button, lessonCard, openExample, openTab } from "../helpers/teach.js";

const editor = (page) => page.getByRole("region", { name: "Lesson editor" });
const field = (page, name) => editor(page).getByLabel(name, { exact: true });

async function anyOf(locator, random) {
  const count = await locator.count();
  return count > 0 ? locator.nth(random(count)) : null;
}

const press = (name) => async (page, random) => {
  const target = await anyOf(button(editor(page), name), random);
  return target ? target.click() : false;
};

/** Starts a lesson of one step on a small example. */
export async function enter(page) {
  await openExample(page, "Everyday", "A weekend trip");
  await expect(page.getByLabel("Title", { exact: true })).toHaveValue("A weekend trip");
  await choose(page, "Lessons", "Write a lesson");
  await button(page, "Add step").click();
  await field(page, "Lesson title").fill("The walk’s lesson");
}

export async function leave(page) {
  await button(page, "Close the lesson editor").click();
  await expect(editor(page)).toHaveCount(0);
}

/** The lesson as its file, the step being edited, and the step's numbers with any trial. */
export async function shown(page) {
  const step = await editor(page).getByRole("group", { name: "Steps of the lesson" }).getByRole("button", { pressed: true }).innerText();
  const lesson = JSON.parse((await downloaded(page, () => choose(page, "Save", "Lesson"))).text);
  const problem = JSON.parse((await downloaded(page, () => choose(page, "Save", "Download as JSON"))).text);
  return { lesson, step: parseInt(step), constraints: problem.constraints, hasTrial: await button(editor(page), "Discard them").isVisible() };
}

export const STEPS = {
  addStep: press("Add step"),
  changeStep: press(/^Step /),
  moveStep: press(/^Move the step/),
  deleteStep: press("Delete step"),
  startFromScreen: press("Start from this screen"),
  useAsSolution: press("Use as the solution"),
  discardTrial: press("Discard them"),
  writeText: (page, random) => field(page, "Text of the step").fill(`Text ${random(1000)}`),
  select: (page, random) => rows(page).nth(random(2)).click(),
  changeKind: (page, random) => field(page, "Task").selectOption({ index: random(7) }),
  async editCell(page, random) {
    // Under the Scenario tab, typing changes the scenario and not the problem.
    await openTab(page, "Why");
    const [cell, low] = [await anyOf(canvas(page).locator(".cell .value"), random), 10 * random(9)];
    if (!cell) return false;
    await cell.click();
    await page.keyboard.type(`${low};${low + 5}\n`);
    await page.keyboard.press("Escape");
    expect(JSON.stringify(await drawnProblem(page))).toContain(`[${low}, ${low + 5}]`);
  },
  async preview(page) {
    const before = await shown(page);
    await button(page, "Preview").click();
    await expect(lessonCard(page)).toBeVisible();
    await button(page, "Back to editing").click();
    expect(await shown(page)).toEqual(before);
  },
};
