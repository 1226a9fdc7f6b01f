// How the sealed specs of past releases reach what today's page has opened. This follows the markup.
import { inflateSync } from "node:zlib";
import { expect } from "../harness/index.js";
import { choose, downloaded, library } from "./files.js";
import { doTask } from "./tasks.js";
import { button, lessonCard } from "./teach.js";

export { openFile } from "./files.js";

export const expectTitle = (page, text) => expect.poll(() => page.title()).toContain(text);
export const expectTheme = (page, theme) => expect(page.locator("html")).toHaveAttribute("data-theme", theme);
export const showMeetings = (page) => button(page, "Meetings").click();
export const openEditedPlan = (page) => openStoredProblem(page, "five meetings");

/** The problem on show, as its file. */
export async function problem(page) {
  return JSON.parse((await downloaded(page, () => choose(page, "Save", "Download as JSON"))).text);
}

/** What the user is looking at, under the names that links of release 1.0 use. */
export async function settings(page) {
  await button(page, "Share").click();
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await page.keyboard.press("Escape");
  return JSON.parse(inflateSync(Buffer.from(link.split(/v\d+=/)[1], "base64url"))).settings;
}

export async function openStoredProblem(page, name) {
  await (await library(page)).filter({ hasText: name }).click();
}

export async function expectEmbedded(page, { isEditable }) {
  await expect(button(page, "Open full page")).toBeVisible();
  await expect(button(page, "Undo")).toHaveCount(isEditable ? 1 : 0);
}

export async function fullPage(page) {
  const [full] = await Promise.all([page.context().waitForEvent("page"), button(page, "Open full page").click()]);
  return full;
}

export async function expectExperiment(page, { instances, seed }) {
  await expect(page.getByLabel("Instances a point")).toHaveValue(instances);
  await expect(page.locator(".experiments").getByLabel("Seed")).toHaveValue(seed);
}

export async function expectPlan(page, plan) {
  const saved = async () => JSON.parse((await downloaded(page, () => choose(page, "Plan", "Save plan"))).text);
  await expect.poll(saved).toMatchObject(plan);
}

/** The lesson in the editor. */
export async function expectDraft(page, lesson) {
  expect(JSON.parse((await downloaded(page, () => choose(page, "Save", "Lesson"))).text)).toMatchObject(lesson);
}

export async function expectStep(page, { title, steps }, position) {
  const texts = [title, `Step ${position + 1} of ${steps.length}`, ...steps[position].text.replaceAll("**", "").split("\n\n")];
  for (const text of texts) await expect(lessonCard(page)).toContainText(text);
}

/** Does the step's task, if it has one, by the lesson's own solution, and goes on. */
export async function finishStep(page, lesson, position) {
  await expectStep(page, lesson, position);
  if (lesson.steps[position].task) await doTask(page, lesson, position);
  await button(lessonCard(page), /^(Next|Finish)$/).click();
}

/** With every task done. */
export const expectFinished = (page, { title }) => expect(page.getByText(`You have finished “${title}”.`)).toBeVisible();

export async function expectTicked(page, title) {
  await button(page, "Lessons").click();
  await expect(button(page, new RegExp(`${title} ✓`))).toBeVisible();
  await page.keyboard.press("Escape");
}
