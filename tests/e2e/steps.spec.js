import { expect, expectAccessible, test } from "./harness/index.js";
import { openProblem } from "./helpers/canvas.js";
import { unaryProblem } from "./helpers/problems.js";
import { button, chooseNotion, openExample, openTab, panel, select } from "./helpers/teach.js";

const heading = (page) => panel(page).getByRole("heading");
const stops = (page) => page.getByRole("list", { name: "Steps" }).getByRole("button");
const part = (page, name) => panel(page).locator(`dt:text-is("${name}") + dd`);

/** Visits the plan, each step and the answer, none of which may need scrolling. */
async function expectEachToFit(page) {
  await expect(heading(page)).toHaveText("Plan");
  for (const stop of await stops(page).all()) {
    await stop.click();
    await expect(stop).toHaveAttribute("aria-current", "step");
    await expect(page.locator(".steps")).toBeInViewport({ ratio: 1 });
  }
}

test.beforeEach(({ page }) => page.goto("./"));

test("steps go forwards and back, and grey what is cut", async ({ page }) => {
  await chooseNotion(page, "IO");
  await select(page, /^s3/);
  await openTab(page, "Steps");
  await button(page, "Test s3").click();
  await expect(panel(page)).toContainText("Is s3 in IO?");
  await button(page, "Forward").click();
  await expect(heading(page)).toHaveText("1. Look for a rival that wins at both ends Theorem 3 · 1 CSP");
  await expect(part(page, "What")).toContainText("X2 = b; (a, b), (b, b) in X1–X2; (b, a), (b, b) in X2–X3.");
  const greyed = page.getByRole("application").locator(".value.cut");
  await expect(greyed.first()).toBeVisible();
  await expectAccessible(page);
  await button(page, "Back").click();
  await expect(greyed).toHaveCount(0);
  await button(page, "Answer").click();
  await expect(panel(page)).toContainText("So s3 is not in IO. It has 0.4 at worst and 0.7 at best, and s1 beats both");
  await expect(panel(page)).toContainText("This took 1 CSP; Table 2 of the paper has 1 CSP.");
  await button(page, "Find a member of IO").click();
  await expect(panel(page)).toContainText("Is any assignment in IO?");
  await button(page, "Forward").click();
  await expect(heading(page)).toContainText("1. Find the best worst case");
});

test("the keyboard walks the weekend trip, to the reason for its extra searches", async ({ page }) => {
  await openExample(page, "Everyday", "A weekend trip");
  await chooseNotion(page, "NO");
  await openTab(page, "Steps");
  await expect(page.locator(".steps-plan li")).toHaveCount(4);
  await expect(page.getByText("The scenario of step")).toHaveCount(0);
  await expectAccessible(page);
  await button(page, "Forward").press("Enter");
  await expect(part(page, "Why")).toContainText("best in every scenario");
  await expect(part(page, "Result")).toContainText("(car, coast): 100 + 130 + 10 = 240.");
  await expect(page.getByText("The scenario of step 1")).toBeVisible();
  for (let step = 0; step < 4; step++) await page.keyboard.press("Enter");
  await expect(panel(page)).toContainText("it costs 240 and the rival costs 185.");
  await expect(page.locator(".steps-effort")).toContainText(/3 SCSPs; Table 2 .* 1 SCSP.*needs a candidate first/);
  await expectAccessible(page);
});

test("every step of the running example, the weekend trip and the chores fits a laptop", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  for (const example of [null, "A weekend trip", "Four chores"]) {
    if (example) await openExample(page, "Everyday", example);
    await chooseNotion(page, "NO");
    await openTab(page, "Steps");
    for (const question of [/^Test /, /^Find a member/]) {
      await button(panel(page), question).click();
      await expectEachToFit(page);
    }
  }
});

test("a large problem folds its repetitions, and lists an assignment too long to name", async ({ page }) => {
  await openProblem(page, unaryProblem("fuzzy", 60, 2, (_, value) => (value ? 0.2 : [0.5, 0.9])));
  await chooseNotion(page, "NO");
  await openTab(page, "Steps");
  await button(page, "Forward").click();
  await expect(panel(page).locator("p > .assignment")).toHaveText(/^(0, ){40}…$/);
  await expect(part(page, "Result")).toContainText(/\((0, )+…\)/);
  await expect(stops(page)).toHaveCount(10);
  await button(page, /^7\. Go on for 57 more steps/).click();
  await expect(heading(page)).toContainText("57 SCSPs");
});
