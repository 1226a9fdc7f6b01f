// The Decide tab: the safest assignment, the next question, odds and robustness.
import { expect, expectAccessible, test } from "./harness/index.js";
import { canvas, cell, cellValue, drawnProblem, openProblem } from "./helpers/canvas.js";
import { randomSource } from "./helpers/problems.js";
import { chip, count, value } from "./helpers/results.js";

const [SAFEST, ASK, ODDS, ROBUST] = ["What is safest?", "What to find out?", "What are the odds?", "How robust is it?"];

const panel = (page) => page.getByRole("tabpanel", { name: "Decide" });
const button = (parent, name) => parent.getByRole("button", { name, exact: true });
const verdict = (page) => panel(page).getByRole("status");
const row = (page, name) => panel(page).getByRole("group", { name, exact: true });
const regret = (page) => panel(page).locator(".decide-trail b");
const undo = (page) => page.getByRole("banner").getByRole("button", { name: /^Undo/ });

const weekend = (plane = [30, 80], flat = [45, 90]) => ({
  title: "Weekend",
  semiring: "weighted",
  variables: [
    { name: "travel", domain: ["train", "plane"] },
    { name: "stay", domain: ["hotel", "flat"] },
  ],
  constraints: [
    { scope: ["travel"], rows: [["train", 70], ["plane", plane]] },
    { scope: ["stay"], rows: [["hotel", [50, 55]], ["flat", flat]] },
  ],
});

const oneChoice = (semiring, a, b) => ({
  title: "One choice",
  semiring,
  variables: [{ name: "X", domain: ["a", "b"] }],
  constraints: [{ scope: ["X"], rows: [["a", a], ["b", b]] }],
});

/** Quick to optimise, but with so many rivals that the least regret takes very long to prove. */
function tangle() {
  const [below, domain] = [randomSource(1), ["a", "b", "c"]];
  const names = Array.from({ length: 60 }, (_, index) => `X${index}`);
  const rows = () => domain.flatMap((a) => domain.map((b) => [a, b, [below(10), 20 + below(10)]]));
  const scopes = names.flatMap((name, index) => names.slice(index + 1, index + 8).map((next) => [name, next]));
  const constraints = scopes.map((scope) => ({ scope, rows: rows() }));
  return { title: "Tangle", semiring: "weighted", variables: names.map((name) => ({ name, domain })), constraints };
}

async function decide(page, question, problem) {
  await page.goto("./");
  if (problem) await openProblem(page, problem);
  await page.getByRole("tab", { name: "Decide" }).click();
  await button(page, question).click();
}

async function answer(page, about, text) {
  await expect(verdict(page)).toContainText(about);
  await expect(button(page, "Answer")).toBeEnabled();
  await page.getByLabel("Your answer").fill(text);
  await page.keyboard.press("Enter");
}

test("the safest assignment is compared with the selected one, and its scenario loads", async ({ page }) => {
  await decide(page, SAFEST, weekend());
  const safest = row(page, "Safest");
  await expect(safest.locator(".decide-regret")).toHaveText("20");
  await button(safest, "Select train, flat").click();
  await expect(row(page, "Selected").locator(".decide-regret")).toHaveText("80");
  await expectAccessible(page);

  await button(safest, "Show the scenario").click();
  await expect(cellValue(page, "travel", "travel = plane")).toHaveText("80");
  await expect(cellValue(page, "stay", "stay = flat")).toHaveText("45");
  await expect(button(safest, "Select plane, hotel")).toHaveAttribute("aria-pressed", "true");
  await button(safest, "Show the intervals").click();
  await expect(cellValue(page, "stay", "stay = flat")).toHaveText("[45, 90]");
});

test("regret is a ratio for probabilities, and may be infinite for costs", async ({ page }) => {
  await decide(page, SAFEST, oneChoice("probabilistic", [0.4, 0.8], [0.2, 0.5]));
  await expect(row(page, "Safest").locator(".decide-regret")).toHaveText("×1.25");
  await openProblem(page, oneChoice("weighted", [1, "inf"], [2, "inf"]));
  await expect(row(page, "For instance").locator(".decide-regret")).toHaveText("∞");
  await expect(verdict(page)).toContainText("No assignment is safe");
});

test("a top that makes every regret infinite can be lifted", async ({ page }) => {
  await decide(page, SAFEST, { ...oneChoice("weighted", [7, 11], [9, 12]), top: 10 });
  await expect(row(page, "For instance").locator(".decide-regret")).toHaveText("∞");
  await button(page, "let totals pass it").click();
  await expect(row(page, "Safest").locator(".decide-regret")).toHaveText("2");
});

test("a search that is stopped keeps its bounds and is not called safest", async ({ page }) => {
  await decide(page, SAFEST, tangle());
  await expect(row(page, "Safest found")).toBeVisible();
  await button(panel(page), "Stop").first().click();
  await expect(panel(page)).toContainText("Stopped before the end");
  await expect(verdict(page)).toContainText("not proved safest");
  await expect(row(page, "Safest")).toHaveCount(0);
  await expect(row(page, "Safest found")).toContainText(/the same with X\d+: /);
});

test("answers lead to a necessarily optimal assignment, and all of it can be undone", async ({ page }) => {
  await decide(page, ASK, weekend());
  await expect(regret(page)).toHaveText("20");
  await expect(cell(page, "travel", "travel = plane").locator(".asked")).toBeVisible();
  const start = await drawnProblem(page);
  await answer(page, "travel = plane", "20");
  await expect(page.getByLabel("Your answer")).toHaveAccessibleDescription("20 does not lie within [30, 80].");
  await expectAccessible(page);

  await answer(page, "travel = plane", "40..50");
  await expect(regret(page)).toHaveText("10");
  await expect(verdict(page)).toContainText("stay = flat");
  await button(page, "Don’t know").click();
  await answer(page, "stay = hotel", "?");
  await expect(verdict(page)).toContainText("passed over");
  await button(page, "Ask again what I didn’t know").click();
  await answer(page, "stay = flat", "60");
  await expect(verdict(page)).toContainText("(plane, hotel) is necessarily optimal");
  await expect(button(panel(page), "Select plane, hotel")).toBeFocused();
  await expect(canvas(page).locator(".asked")).toHaveCount(0);
  await expect(panel(page)).toContainText("2 replies, last: stay = flat is 60");
  await expect(regret(page)).toHaveText("0");
  await expectAccessible(page);

  for (const text of ["stay = flat", "passed over", "stay = hotel", "stay = flat", "travel = plane"]) {
    await undo(page).click();
    await expect(verdict(page)).toContainText(text);
  }
  await expect(undo(page)).toBeDisabled();
  await expect(regret(page)).toHaveText("20");
  expect(await drawnProblem(page)).toEqual(start);
});

test("the questions stop at the user's limit, and replies can be taken back", async ({ page }) => {
  await decide(page, ASK, weekend());
  const limit = page.getByLabel("Stop at a regret of");
  await limit.fill("little");
  await expect(limit).toHaveAccessibleDescription(/Type one number/);
  await limit.fill("10");
  await answer(page, "travel = plane", "50");
  await expect(verdict(page)).toContainText("within your limit of 10");
  await expect(page.getByLabel("Your answer")).toHaveCount(0);

  await limit.fill("9.9");
  await answer(page, "stay = flat", "60");
  await button(page, "Take back all").click();
  await expect(cellValue(page, "travel", "travel = plane")).toHaveText("[30, 80]");
  await expect(cellValue(page, "stay", "stay = flat")).toHaveText("[45, 90]");
});

test("odds agree with the closed form, follow the seed and travel in a link", async ({ page }) => {
  // With a in [0, 1] and b in [0, 0.5], a wins three times in four and is worth 0.5 on average.
  await decide(page, ODDS, oneChoice("fuzzy", [0, 1], [0, 0.5]));
  await expect(verdict(page)).toContainText("of 2,000 random scenarios");
  const cells = panel(page).getByRole("row", { name: /^Select a/ }).getByRole("cell");
  const first = await cells.allTextContents();
  expect(Math.abs(parseFloat(first[0]) - 75)).toBeLessThan(4);
  expect(Math.abs(parseFloat(first[1]) - 0.5)).toBeLessThan(0.03);
  await expect(panel(page)).toContainText("independent, and uniform");
  await expectAccessible(page);

  await page.getByLabel("Scenarios").fill("0");
  await expect(page.getByLabel("Scenarios")).toHaveAccessibleDescription(/whole number from 1/);
  await page.getByLabel("Seed").fill("7");
  await expect(cells).not.toHaveText(first);
  await expect(verdict(page)).toContainText("of 2,000 random scenarios");
  const second = await cells.allTextContents();
  await button(page, "Share").click();
  const link = await page.getByRole("dialog").getByRole("textbox").first().inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(page.getByLabel("Seed")).toHaveValue("7");
  await expect(cells).toHaveText(second);
});

test("robustness is an amount or a percentage, with the rival that takes over", async ({ page }) => {
  await decide(page, ROBUST, weekend(50, 70));
  // The hotel's 55 meets the flat's 70 at ±7.5, which is 12% of their sum.
  await expect(verdict(page)).toContainText("up to ±7.5.");
  await button(page, "By a percentage").click();
  await expect(verdict(page)).toContainText("up to ±12%");
  await expectAccessible(page);

  await button(panel(page), "Select plane, flat").click();
  await expect(verdict(page)).toContainText("not necessarily optimal");
  await button(page, "Measure that one").click();
  await expect(verdict(page)).toContainText("up to ±12%");
});

test("robustness measures what the questions led to, not the earlier advice", async ({ page }) => {
  await decide(page, SAFEST, weekend([30, 90], 70));
  await expect(button(row(page, "Safest"), "Select plane, hotel")).toHaveAttribute("aria-pressed", "true");
  await button(page, ASK).click();
  await answer(page, "travel = plane", "90");
  await button(page, ROBUST).click();
  await expect(verdict(page)).toContainText("(train, hotel) stays necessarily optimal");
});

test("advice takes pins as decided, and the tabs that ignore them say so", async ({ page }) => {
  await page.goto("./");
  await openProblem(page, weekend());
  await value(page, "travel", "train").click();
  await button(page, "So what should I choose?").click();
  await expect(panel(page)).toContainText("Taking travel = train as decided");
  await expect(button(row(page, "Safest"), "Select train, hotel")).toHaveAttribute("aria-pressed", "true");
  await expect(row(page, "Safest").locator(".decide-regret")).toHaveText("10");
  await expectAccessible(page);
  await button(page, ODDS).click();
  await expect(panel(page).getByRole("rowheader")).toHaveText([/train, hotel/, /train, flat/]);
  for (const name of ["Dominance", "Scenario", "Map", "Steps"]) {
    await page.getByRole("tab", { name }).click();
    await expect(page.getByRole("tabpanel", { name })).toContainText(/ignores? pins/);
  }

  await page.getByRole("tab", { name: "Decide" }).click();
  await button(page, ASK).click();
  await answer(page, "stay = flat", "45");
  await expect(verdict(page)).toContainText("Given the pins: (train, flat) is necessarily optimal");
  await button(panel(page), "Select train, flat").click();
  await button(page, ROBUST).click();
  await expect(verdict(page)).toContainText("up to ±2.5.");
  await button(page, "Unpin travel = train").click();
  await expect(verdict(page)).toContainText("(train, flat) is not necessarily optimal");
  await expect(panel(page)).not.toContainText("pin");
});

test("a selected assignment joins the odds, even one that cannot win", async ({ page }) => {
  await decide(page, ODDS);
  await expect(panel(page).getByRole("rowheader")).toHaveCount(5);
  await page.getByText("s8", { exact: true }).click();
  await expect(panel(page).getByRole("row", { name: /^Select s8/ })).toContainText("0.0%");
});

test("without a necessarily optimal assignment, robustness leads on to the questions", async ({ page }) => {
  await decide(page, ROBUST);
  await expect(panel(page)).toContainText("Nothing is necessarily optimal here");
  await expectAccessible(page);
  await button(page, "Find out more").click();
  await expect(verdict(page)).toContainText("X2 = a");
});

test("a read-only page takes no answers, and predict mode gives nothing away", async ({ page }) => {
  await decide(page, ASK);
  await expect(verdict(page)).toContainText("X2 = a");
  await button(page, "Share").click();
  const link = await page.getByRole("dialog").getByRole("textbox").first().inputValue();
  await page.keyboard.press("Escape");
  await button(page, "Display").click();
  await page.getByRole("button", { name: "Predict mode" }).click();
  await expect(panel(page)).toHaveCount(0);

  await page.goto("about:blank");
  await page.goto(link.replace("#", "#embed=view&"));
  await expect(verdict(page)).toContainText("X2 = a");
  await expect(panel(page)).toContainText("read-only");
  await expect(panel(page).getByRole("textbox")).toHaveCount(0);
});

test("every answer fits a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await decide(page, SAFEST, weekend());
  for (const [question, text] of [[SAFEST, "rival"], [ASK, "lies in"], [ODDS, "of 2,000"], [ROBUST, "no margin"]]) {
    await button(page, question).click();
    await expect(panel(page)).toContainText(text);
    expect(await panel(page).evaluate((it) => it.scrollWidth - it.clientWidth), question).toBe(0);
  }
});

test("a lower bound on a set does not fall when another set is chosen", async ({ page }) => {
  test.slow();
  await page.goto("./");
  await openProblem(page, tangle());
  // The list proves its page of 50 and one more, however little there was time to count.
  const bound = async () => Number((await count(page, "PO").textContent()).replace(/\D/g, ""));
  await expect.poll(bound, { timeout: 40_000 }).toBeGreaterThan(50);
  await chip(page, "LO").click();
  await expect(chip(page, "LO")).toHaveAttribute("aria-pressed", "true");
  expect(await bound()).toBeGreaterThan(50);
});
