// Three problems said from an empty canvas, by what the page shows and within a count of actions.
// An action is a click, a drag, or one typed entry with its Enter.
import { test, expect } from "./harness/index.js";
import { canvasCommand, connect, drawnProblem, line, rule, standings, variableName } from "./helpers/canvas.js";
import { expectLegible } from "./helpers/legible.js";

async function start(page) {
  await page.goto("./");
  await canvasCommand(page, "Start from an empty canvas");
  const user = { actions: 0 };
  const counted = (act) => (...all) => (user.actions++, act(...all));
  user.click = counted((target) => (target.click ? target : page.getByRole("button", { name: target })).click());
  user.enter = counted((text) => page.keyboard.type(`${text}\n`));
  user.connect = counted((from, to) => connect(page, from, to));
  return user;
}

const expectCount = (page, code, count) => expect(page.locator(`.notion-chip.notion-${code} .count`)).toHaveText(String(count));
const sum = (numbers) => numbers.reduce((total, it) => total + it, 0);

/** How many choices are best when their own cells are at their best and all others at their worst. */
function possiblyOptimal(choices, cell, [best, worst], sign) {
  const worth = (t, s) => sign * sum(t.map((value, x) => cell(x, value)[value === s[x] ? best : worst]));
  return choices.filter((s) => choices.every((t) => worth(s, s) >= worth(t, s)));
}

const tuples = (count, size) => (count === 0 ? [[]] : tuples(count - 1, size).flatMap((s) => [...Array(size).keys()].map((it) => [...s, it])));

test("four people and four chores take at most 30 actions", async ({ page }) => {
  const costs = [
    [[10, 20], [25, 40], [15, 30], [38, 42]],
    [[15, 25], [20, 30], [30, 45], [5, 20]],
    [[12, 18], [35, 50], [25, 28], [10, 14]],
    [[30, 32], [30, 35], [18, 26], [25, 35]],
  ];
  const user = await start(page);
  await user.click("Fuzzy");
  await user.click(/^Weighted/);
  await user.click(line(page));
  await user.enter("Ann, Bo, Cy, Di: dishes, laundry, vacuum, bins");
  await user.click("All different");
  await user.click("A table each");
  for (const [low, high] of costs.flat()) await user.enter(`${low}-${high}`);
  expect(user.actions).toBeLessThanOrEqual(30);

  const rotas = tuples(4, 4).filter((s) => new Set(s).size === 4);
  const members = possiblyOptimal(rotas, (x, value) => costs[x][value], [0, 1], -1);
  await expectCount(page, "PO", members.length);
  const chores = ["dishes", "laundry", "vacuum", "bins"];
  const expected = chores.map((name, value) => [name, members.some((s) => s[0] === value) ? "open" : "ruled-out"]);
  await expect.poll(() => standings(page, "Ann")).toEqual(Object.fromEntries(expected));
  expect((await drawnProblem(page)).tables).toHaveLength(4);
  await expectLegible(page);
});

test("colouring Australia takes at most 22 actions", async ({ page }) => {
  const [first, ...borders] = "WA-NT WA-SA NT-SA NT-Q SA-Q SA-NSW SA-V Q-NSW NSW-V".split(" ").map((it) => it.split("-"));
  const user = await start(page);
  await user.click(line(page));
  await user.enter("WA, NT, Q, NSW, V, SA, T: red, green, blue");
  await user.connect(...first);
  await user.click("≠ Different");
  for (const border of borders) await user.connect(...border);
  await user.click(variableName(page, "WA"));
  await user.click("Add table");
  for (const cell of ["0.7-1", "0.5-0.8", "0.2-0.4"]) await user.enter(cell);
  expect(user.actions).toBeLessThanOrEqual(22);

  // Each colour of WA leaves two colourings of the mainland, and three of Tasmania.
  await expectCount(page, "PO", 12);
  await expectCount(page, "LO", 6);
  for (const [a, b] of borders) await expect(rule(page, `${a} != ${b}`).locator(".sign")).toHaveText("≠");
  await expectLegible(page);
});

test("six projects and a budget take at most 25 actions", async ({ page }) => {
  const projects = { App: [3, 4, 9], Shop: [5, 6, 11], Ads: [2, -1, 5], Lab: [6, 2, 16], Van: [4, 5, 6], Fair: [1, -2, 1] };
  const facts = Object.values(projects);
  const user = await start(page);
  await user.click("Fuzzy");
  await user.click(/^Gains/);
  await user.click(line(page));
  await user.enter(`${Object.keys(projects).join(", ")}: 0, 1`);
  await user.click("A table each");
  for (const [, low, high] of facts) {
    await user.enter("0");
    await user.enter(`${low} to ${high}`);
  }
  await user.click("Write");
  await user.enter(`${Object.entries(projects).map(([name, [price]]) => `${price}*${name}`).join(" + ")} <= 12`);
  expect(user.actions).toBeLessThanOrEqual(25);

  const affordable = tuples(6, 2).filter((s) => sum(s.map((it, x) => it * facts[x][0])) <= 12);
  const members = possiblyOptimal(affordable, (x, value) => (value ? facts[x].slice(1) : [0, 0]), [1, 0], 1);
  await expectCount(page, "PO", members.length);
  expect((await drawnProblem(page)).tables).toHaveLength(6);
  await expectLegible(page);
});
