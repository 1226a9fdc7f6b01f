// Does a lesson's tasks as a student would, by the solutions in its file.
import { expect } from "../harness/index.js";
import { canvas, line, rule } from "./canvas.js";
import { button, lessonCard } from "./teach.js";

export const feedback = (page) => lessonCard(page).getByRole("status");

/** The value names in an assignment or a tuple of `variables`, however a lesson writes it. */
function valuesOf(written, variables, labels = []) {
  if (Array.isArray(written)) return written;
  const label = labels.find(({ name }) => name === written);
  const items = written.split(",").map((item) => item.trim().split("="));
  const named = (name, index) => (items.find((item) => item.length === 2 && item[0] === name) ?? items[index]).at(-1);
  return label?.assignment ?? variables.map(named);
}

async function selectAssignment(page, problem, written) {
  const values = valuesOf(written, problem.variables.map(({ name }) => name), problem.labels);
  const label = problem.labels?.find(({ assignment }) => assignment.join() === values.join());
  const name = new RegExp(`^${label?.name ?? values.map((value) => `(\\w+: )?${value}`).join("(, )?")}:`);
  await page.getByRole("listbox").getByRole("option", { name }).click();
}

async function change(page, problem, { table, tuple, cell, rule: text, violated, unknown, range }) {
  if (unknown) {
    await page.getByRole("group", { name: "Unknowns", exact: true }).getByRole("button", { name: unknown }).dblclick();
    await line(page).fill(`${unknown} = ${range.join("..")}`);
    return line(page).press("Enter");
  }
  if (text || violated) {
    await rule(page, table).click();
    await page.keyboard.press("Enter");
    const field = text ? line(page) : page.locator(".canvas-line").getByRole("textbox").last();
    await field.fill(text ?? violated);
    return field.press("Enter");
  }
  const title = ({ name, scope }) => name ?? scope?.join("–");
  const constraint = problem.constraints.find((it) => title(it)?.replaceAll("–", "-") === table.replaceAll("–", "-"));
  const name = valuesOf(tuple, constraint.scope).map((value, x) => `${constraint.scope[x]} = ${value}`).join(", ");
  const sheet = canvas(page).getByRole("group", { name: `Table ${title(constraint)}`, exact: true });
  await sheet.getByRole("group", { name, exact: true }).locator(".value").click();
  await page.keyboard.type(`${cell}\n`);
}

/** Looks at the solution, which does not count, and then does the task. */
export async function doTask(page, lesson, position) {
  const [card, { task }] = [lessonCard(page), lesson.steps[position]];
  const problem = lesson.steps.slice(0, position + 1).findLast((step) => step.problem)?.problem ?? lesson.problem;
  if (task.hint) await button(card, "Hint").click();
  await button(card, "Show me").click();
  await expect(feedback(page)).toContainText("Shown");
  await expect(button(card, "Skip")).toBeVisible();
  await button(card, "Try it yourself").click();
  if (task.by === "select") await selectAssignment(page, problem, task.solution);
  else for (const item of task.solution) await change(page, problem, item);
  await expect(feedback(page)).toContainText("Done");
}
