// Finds and edits things on the canvas, as a user would.
import { expect } from "../harness/index.js";

const named = (parent, name) => parent.getByRole("group", { name, exact: true });

export const canvas = (page) => page.getByRole("application", { name: "Canvas" });
export const variable = (page, name) => named(canvas(page), `Variable ${name}`);
export const table = (page, title) => named(canvas(page), `Table ${title}`);
/** The part of a variable that selects it; a click on one of its values pins that. */
export const variableName = (page, name) => variable(page, name).locator(".node-name");
export const rule = (page, title) => named(canvas(page), `Rule ${title}`);
/** The field for variables, rules and fills. */
export const line = (page) => page.locator(".canvas-line").getByRole("textbox").first();
/** `tuple` is written as in `X1 = a, X2 = b`. */
export const cell = (page, title, tuple) => named(table(page, title), tuple);
export const cellValue = (page, title, tuple) => cell(page, title, tuple).locator(".value");

export async function setCell(page, title, tuple, text) {
  await cell(page, title, tuple).click();
  await page.keyboard.type(`${text}\n`);
}

/** Where something is. A node that is drawn anew just then, as results arrive, is looked up again. */
export async function boxOf(locator) {
  let box;
  await expect.poll(async () => (box = await locator.boundingBox())).not.toBeNull();
  return box;
}

export async function centreOf(locator) {
  const { x, y, width, height } = await boxOf(locator);
  return { x: x + width / 2, y: y + height / 2 };
}

export async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 6 });
  await page.mouse.up();
}

export async function connect(page, from, to) {
  await drag(page, await centreOf(variableName(page, from)), await centreOf(variableName(page, to)));
}

/** A variable's values, each with where it stands: `settled`, `open`, `ruled-out`, `pinned`, … */
export function standings(page, name) {
  return variable(page, name).locator(".choice").evaluateAll((choices) => {
    const standing = (it) => [it.querySelector("text").textContent, it.getAttribute("class").match(/is-(\S+)/)?.[1]];
    return Object.fromEntries(choices.map(standing));
  });
}

export async function canvasCommand(page, name) {
  await page.getByRole("button", { name: "Canvas", exact: true }).click();
  await page.getByRole("button", { name }).click();
}

/** Opens a problem given as the keys of a file, of version 1 unless it says otherwise. */
export async function openProblem(page, problem) {
  const buffer = Buffer.from(JSON.stringify({ format: "ivscsp", version: 1, ...problem }));
  await page.locator("#files-picker").setInputFiles({ name: "problem.json", mimeType: "application/json", buffer });
  await expect(page.getByLabel("Title", { exact: true })).toHaveValue(problem.title);
}

/** The variables and the cells as they are drawn. */
export function drawnProblem(page) {
  return canvas(page).evaluate((root) => {
    const all = (parent, selector) => [...parent.querySelectorAll(selector)];
    const name = (element) => element.getAttribute("aria-label").replace(/^(Variable|Table) /, "");
    const cells = (sheet) => all(sheet, ".cell").map((it) => [name(it), it.querySelector(".value").textContent]);
    return {
      variables: all(root, ".variable").map(name),
      tables: all(root, ".sheet").map((sheet) => ({ title: name(sheet), cells: Object.fromEntries(cells(sheet)) })),
    };
  });
}

/** Fails if a table lies on another table or on a variable. */
export async function expectNoOverlap(page) {
  const overlaps = await canvas(page).evaluate((root) => {
    const boxes = [...root.querySelectorAll(".card, .node")].map((it) => it.getBoundingClientRect());
    const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    return boxes.flatMap((a, index) => boxes.slice(0, index).filter((b) => meet(a, b))).length;
  });
  expect(overlaps, "overlapping pairs").toBe(0);
}
