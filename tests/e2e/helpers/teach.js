// Drives the lessons, the gallery and the tabs that explain.
import { readFile } from "node:fs/promises";

export const button = (parent, name) => parent.getByRole("button", { name, exact: typeof name === "string" });
export const lessonCard = (page) => page.getByRole("region", { name: "Lesson", exact: true });
export const panel = (page) => page.getByRole("tabpanel");
export const openTab = (page, name) => page.getByRole("tab", { name }).click();

export function chooseNotion(page, code) {
  return button(page.getByRole("group", { name: "Notions of optimality" }), new RegExp(`^${code} `)).click();
}

/** Matches values in a row, each with or without its variable's name. */
const worded = (values) => new RegExp(values.split(", ").join(", (\\w+: )?"));

export function select(page, text) {
  const name = typeof text === "string" && text.includes(", ") ? worded(text) : text;
  return page.getByRole("listbox").getByRole("option", { name }).click();
}

export async function startLesson(page, number) {
  await button(page, "Lessons").click();
  await button(page, new RegExp(`^${number}\\. `)).click();
}

export async function openExample(page, shelf, title) {
  await button(page, "Examples").click();
  await button(page, shelf).click();
  await button(page, new RegExp(`^${title} `)).click();
}

export function openFile(page, name, text) {
  return page.locator("#files-picker").setInputFiles({ name, mimeType: "application/json", buffer: Buffer.from(text) });
}

/** The bytes that a button downloads. */
export async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFile(await download.path());
}
