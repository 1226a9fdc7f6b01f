// The Decide tab on a problem with unknowns.
import { expect, expectAccessible, test } from "./harness/index.js";
import { openProblem } from "./helpers/canvas.js";

const panel = (page) => page.getByRole("tabpanel", { name: "Decide" });
const button = (page, name) => panel(page).getByRole("button", { name, exact: true });
const verdict = (page) => panel(page).getByRole("status");

const vans = (diesel, electric, fuel) => ({
  version: 3,
  title: fuel ? "Vans" : "Vans, independent",
  semiring: "weighted",
  unknowns: fuel && [{ name: "fuel", range: fuel }],
  variables: [{ name: "Van", domain: ["diesel", "electric"] }],
  constraints: [{ scope: ["Van"], rows: [["diesel", diesel], ["electric", electric]] }],
});

async function decide(page, question, problem) {
  await page.goto("./");
  await openProblem(page, problem);
  await page.getByRole("tab", { name: "Decide" }).click();
  await button(page, question).click();
}

async function answer(page, about, text) {
  await expect(verdict(page)).toContainText(about);
  await expect(button(page, "Answer")).toBeEnabled();
  await page.getByLabel("Your answer").fill(text);
  await page.keyboard.press("Enter");
}

test("an unknown, a factor and a fixed part are asked for, and can be taken back", async ({ page }) => {
  await decide(page, "What to find out?", vans("[10, 12] + [4, 5]*fuel", 24, [1, 5]));
  await answer(page, "What is fuel? It lies in [1, 5]", "-1");
  await expect(page.getByLabel("Your answer")).toHaveAccessibleDescription("-1 does not lie within [1, 5].");
  await expectAccessible(page);
  await answer(page, "What is fuel?", "3");
  await expect(panel(page)).toContainText("1 reply: fuel is 3");
  await answer(page, "[10, 12] + [4, 5]*fuel, what multiplies fuel?", "4.5");
  await answer(page, "[10, 12] + 4.5*fuel, what is the fixed part?", "10");
  await expect(verdict(page)).toContainText("diesel is necessarily optimal");

  await button(page, "Take back all").click();
  await expect(verdict(page)).toContainText("What is fuel? It lies in [1, 5]");
  await button(page, "Don’t know").click();
  await expect(verdict(page)).toContainText("[10, 12] + [4, 5]*fuel, what multiplies fuel?");
});

test("odds and robustness move a shared price in both cells at once", async ({ page }) => {
  await decide(page, "What are the odds?", vans("4*fuel", "6 + 3*fuel", [1, 5]));
  await expect(verdict(page)).toContainText("diesel is optimal in 100.0% of 2,000 random scenarios");
  await expect(panel(page)).toContainText("Draws each unknown once for a scenario");
  await button(page, "How robust is it?").click();
  await button(page, "By a percentage").click();
  await expect(verdict(page)).toContainText("off by up to ±9.0909%");
});

test("cells are said to be independent until an unknown ties them", async ({ page }) => {
  await decide(page, "What is safest?", vans([4, 20], [9, 21]));
  await expect(panel(page).getByText("taken to vary independently")).toHaveCount(1);
  await openProblem(page, vans("4*fuel", "4 + 3*fuel", [1, 5]));
  await expect(panel(page).locator(".decide-regret").first()).toHaveText("1");
  await expect(panel(page)).not.toContainText("taken to vary independently");
});
