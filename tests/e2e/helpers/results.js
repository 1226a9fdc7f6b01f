// Reads the results pane, and makes problems to fill it.
import { expect } from "../harness/index.js";
import { randomSource } from "./canvas.js";

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const chip = (page, code) => page.locator(`.results-chips .notion-${code}`);
export const count = (page, code) => chip(page, code).locator(".count[aria-busy=false]");
export const rows = (page) => page.getByRole("listbox", { name: "Assignments" }).getByRole("option");
export const names = (locator) => locator.locator(".assignment");
export const status = (page) => page.locator(".results-work");

/** Waits for these counts, given by notion, to be shown as current. */
export async function expectCounts(page, counts) {
  for (const [code, text] of Object.entries(counts)) await expect(count(page, code), code).toHaveText(String(text));
}

/** Variables x1, x2, … over the values 0, 1, …, with `cell(variable, value)` as unary tables. */
export function unaryProblem(semiring, variables, values, cell) {
  const domain = Array.from({ length: values }, (_, value) => String(value));
  const all = Array.from({ length: variables }, (_, x) => ({ name: `x${x + 1}`, domain }));
  const table = ({ name }, x) => ({ scope: [name], rows: domain.map((value) => [value, cell(x, Number(value))]) });
  return { title: "Unary", semiring, variables: all, constraints: all.map(table) };
}

/** Random costs between all pairs of 45 variables, whose optimum no search proves in a day. */
export function hardProblem() {
  const below = randomSource(1);
  const problem = { ...unaryProblem("weighted", 45, 4, () => [0, 1 + below(3)]), title: "Hard" };
  for (const [x, { name, domain }] of problem.variables.entries()) {
    for (const other of problem.variables.slice(0, x)) {
      const rows = domain.flatMap((a) => domain.map((b) => [a, b, below(20)]));
      problem.constraints.push({ scope: [other.name, name], rows });
    }
  }
  return problem;
}
