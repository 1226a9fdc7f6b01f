// One thing is large at a time: the list and its bars, an enlarged tab, and the choice of notions.
import { expect, expectAccessible, test } from "./harness/index.js";
import { cell, openProblem } from "./helpers/canvas.js";
import { choose } from "./helpers/files.js";
import { illegible } from "./helpers/legibility.js";
import { unaryProblem } from "./helpers/problems.js";
import { button, chip, expectCounts, rows, showNotions, winners } from "./helpers/results.js";
import { openExample, openTab, panel } from "./helpers/teach.js";

const TABS = ["Why", "Dominance", "Scenario", "Map", "Steps", "Decide"];
const marks = (page) => page.locator(".figure2 .axis > span");
const chips = (page) => page.locator(".results-chips b");
const width = async (locator) => (await locator.boundingBox()).width;
const settle = (page) => expect(page.locator(".answers :is([aria-busy=true], .work.running)")).toHaveCount(0);

/** Five choices with long names. One value of each costs far more than the others. */
function wordyProblem() {
  const domain = ["the first proposal", "the second proposal", "an extravagance"];
  const variables = ["Morning", "Midday", "Afternoon", "Evening", "Night"].map((name) => ({ name, domain }));
  const costs = [[100, 104], [101, 103], [900, 950]];
  const constraints = variables.map(({ name }) => ({ scope: [name], rows: domain.map((value, at) => [value, costs[at]]) }));
  return { title: "Wordy", semiring: "weighted", variables, constraints };
}

/** Where the line behind the first bar stands, as a share of the axis. */
const level = (page) =>
  page.locator(".figure2-plot").first().evaluate((it) => parseFloat(getComputedStyle(it).backgroundPositionX) / 100);

test.beforeEach(({ page }) => page.goto("./"));

test("a scenario orders the one list, and its optimum leads a large one", async ({ page }) => {
  await openTab(page, "Scenario");
  await expect(rows(page).locator(".assignment b")).toHaveText(["s1", "s4", "s2", "s6", "s3", "s5", "s7", "s8"]);
  await expect(rows(page).locator(".figure2-number:first-child")).toHaveText(["1", "1", "3", "3", "5", "6", "7", "7"]);
  await openTab(page, "Why");
  await expect(winners(page)).toHaveCount(0);

  // The first page of PO starts with zeros, and the best scenario's optimum is all fours.
  await openProblem(page, unaryProblem("weighted", 8, 5, (_, value) => [5 - value, 10 + value]));
  await openTab(page, "Scenario");
  await button(page, "Best").click();
  await expect(rows(page).first()).toHaveAccessibleName(/^4, 4, 4, 4, 4, 4, 4, 4: .* scenario 8, rank 1 optimal$/);
  await expect(rows(page).nth(1)).toHaveAccessibleName(/rank –\s*$/);
});

test("bars have a third of the list, beside whole words", async ({ page }) => {
  for (const problem of [null, wordyProblem()]) {
    if (problem) await openProblem(page, problem);
    for (const size of [{ width: 390, height: 844 }, { width: 800, height: 600 }, { width: 1366, height: 768 }]) {
      await page.setViewportSize(size);
      const share = async () => (await width(page.locator(".figure2-plot").first())) / (await width(page.locator(".figure2")));
      await expect.poll(share, `at ${size.width}`).toBeGreaterThanOrEqual(1 / 3);
      await expect.poll(() => illegible(page, ".figure2")).toEqual([]);
    }
  }
  for (const { name } of wordyProblem().variables) await expect(rows(page).first()).toContainText(name);
});

test("the axis fits the rows in sight, and a line marks the deciding level", async ({ page }) => {
  await expect.poll(() => level(page)).toBeCloseTo(0.6);
  await chip(page, "UO").click();
  await expect.poll(() => level(page)).toBeCloseTo(0.9);
  await openProblem(page, wordyProblem());
  await expect(marks(page).first()).toHaveText("500");
  await expect(marks(page).last()).toHaveText("520");
  await page.getByRole("listbox").evaluate((list) => list.scrollTo(0, list.scrollHeight));
  await expect(marks(page).first()).toHaveText(/^3,?\d{3}$/);
});

test("a figure fills the half or the window, with larger type, until Escape", async ({ page }) => {
  await openTab(page, "Map");
  const label = page.locator(".map-name").first();
  await expect(label).toBeVisible();
  const usual = await width(label);
  await button(page, "Fill this half").click();
  await expect(page.getByRole("listbox")).toBeHidden();
  expect((await panel(page).boundingBox()).height).toBeGreaterThan(640);
  await button(page, "Fill the window").click();
  await expect.poll(() => width(label)).toBeGreaterThan(1.5 * usual);
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(rows(page).first()).toBeVisible();
  await expect.poll(() => width(label)).toBeCloseTo(usual, 0);
});

/** Runs in the page: what must be scrolled, and the labels under three quarters of the body text. */
function crowding() {
  const least = 0.75 * parseFloat(getComputedStyle(document.body).fontSize);
  const scrolled = [...document.querySelectorAll(".answers, .tab-panel")].filter((it) => it.scrollHeight > it.clientHeight + 1);
  const small = [...document.querySelectorAll(".answers *")].filter((it) => {
    const hasText = [...it.childNodes].some((node) => node instanceof Text && node.data.trim());
    const size = parseFloat(getComputedStyle(it).fontSize) * (it instanceof SVGGraphicsElement ? it.getScreenCTM().a : 1);
    return hasText && it.checkVisibility() && !it.closest("title, sub, sup") && size > 0 && size < least;
  });
  return [...scrolled.map((it) => `${it.className} scrolls`), ...small.map((it) => `“${it.textContent}” is small`)];
}

for (const [width, height] of [[1024, 768], [1280, 720], [1920, 1080]]) {
  test(`each tab is whole and legible on a projector of ${width}×${height}`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await choose(page, "Display", "Presenter view");
    for (const example of [null, "Heating for 15 years"]) {
      if (example) await openExample(page, "Everyday", example);
      for (const tab of TABS) {
        await openTab(page, tab);
        await settle(page);
        await expect.soft.poll(() => page.evaluate(crowding), { message: `${example}, ${tab}`, timeout: 3000 }).toEqual([]);
      }
    }
  });
}

test("on a phone a slider stays in sight with the list that it changes", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openTab(page, "Scenario");
  await page.locator(".figure2").evaluate((list) => list.scrollIntoView({ block: "end" }));
  await page.evaluate(() => scrollBy(0, 120));
  await expect(cell(page, "X2", "X2 = a")).toBeInViewport({ ratio: 1 });
  await expect(winners(page).first()).toBeInViewport({ ratio: 1 });
  const problem = await page.getByRole("region", { name: "Problem" }).boundingBox();
  expect(problem.y).toBeGreaterThanOrEqual(0);
  expect((await winners(page).first().boundingBox()).y).toBeGreaterThan(problem.y + problem.height);
});

test("α shows only where it counts, and starts where something reaches it", async ({ page }) => {
  const alpha = page.getByLabel("Level α", { exact: true });
  await openProblem(page, unaryProblem("fuzzy", 1, 2, (_, value) => [0.1 + value / 10, 0.3]));
  await showNotions(page);
  await expectCounts(page, { NEC: 1 });
  await expect(alpha).toHaveCount(0);
  await chip(page, "NEC").click();
  await expect(alpha).toHaveValue("0.2");
});

test("a link and an embed keep to the chosen notions and tabs", async ({ page }) => {
  await button(page, "Share").click();
  await page.getByText("Keep to some notions and tabs").click();
  for (const name of [/^NO /, /^PO /, /^IO /, "Why", "Dominance", "Steps", "Decide"]) await page.getByRole("checkbox", { name }).uncheck();
  await expectAccessible(page);
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  for (const address of [link, link.replace("#", "#embed=view&")]) {
    await page.goto("about:blank");
    await page.goto(address);
    await expect(chips(page)).toHaveText(["LO", "UO"]);
    await page.reload();
    await expect(chips(page)).toHaveText(["LO", "UO"]);
    await expect(page.getByRole("tab")).toHaveText(["Scenario", "Map"]);
    await expect(button(page, "13 more")).toHaveCount(address === link ? 1 : 0);
  }
});
