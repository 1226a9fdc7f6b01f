// A saved file says what it holds, and can be read without the page.
import { expect, test } from "./harness/index.js";
import { openProblem } from "./helpers/canvas.js";
import { choose, downloaded, messages } from "./helpers/files.js";
import { choresProblem, unaryProblem } from "./helpers/problems.js";
import { button, chip, expectCounts, rows } from "./helpers/results.js";

const savedRows = async (page) => (await downloaded(page, () => choose(page, "Save", "Results as CSV"))).text.trim().split("\n");

async function savedWords(page, title) {
  await choose(page, "Save", "Figures and tables");
  const { text } = await downloaded(page, () => button(page, `${title} as SVG`).click());
  const words = (svg) => [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map((it) => it.textContent);
  return (await page.evaluate(words, text)).join(" ");
}

test.beforeEach(async ({ page }) => {
  await page.goto("./");
  await expectCounts(page, { PO: 5 });
});

test("saved results say what a pin leaves out", async ({ page }) => {
  await page.getByRole("group", { name: "Variable X1" }).locator(".choice").last().click();
  await expect(rows(page)).toHaveCount(4);
  await button(page, "Save").click();
  await expect(button(page, /^Results as Excel/)).toContainText("that agrees with the pins");
  await page.keyboard.press("Escape");
  expect(await savedRows(page)).toHaveLength(1 + 4);
  await expect(messages(page)).toContainText("Only assignments with X1 = b are listed.");
});

test("an empty set of a large problem is saved as the most promising assignments", async ({ page }) => {
  await openProblem(page, unaryProblem("fuzzy", 7, 4, () => [0.2, 0.8]));
  await chip(page, "NO").click();
  await expectCounts(page, { NO: 0 });
  expect(await savedRows(page)).toHaveLength(1 + 1000);
  await expect(messages(page)).toContainText("NO has no members, so the most promising assignments are listed.");
});

test("a saved diagram has its legend, and the values behind its numbers", async ({ page }) => {
  await openProblem(page, choresProblem());
  await rows(page).first().click();
  const words = await savedWords(page, "Which assignment necessarily dominates which");
  expect(words).toContain("the selected assignment.");
  expect(words).toContain("Green outline: is dominated by #");
  for (const number of new Set(words.match(/#\d+/g))) expect(words).toContain(`${number} = `);
});

test("a saved graph cuts no name", async ({ page }) => {
  const long = (start) => `${start} with a name that goes on and on, far past what the page has room for, to its end`;
  const domain = [long("A value"), long("Another")];
  const constraints = [{ name: long("A table"), scope: [long("A variable")], default: 0.5 }, { name: long("A rule"), rule: "B != C" }];
  const variables = [long("A variable"), "B", "C"].map((name) => ({ name, domain }));
  await openProblem(page, { version: 2, title: "Long names", semiring: "fuzzy", variables, constraints });
  const words = await savedWords(page, "The graph and its tables");
  expect(words).not.toContain("…");
  expect(words).toContain(long("A table"));
});
