// A student's first minutes: the welcome, the tour, words that explain themselves, and what to choose.
import { expect, expectAccessible, test } from "./harness/index.js";
import { boxOf, cell, centreOf, drag, setCell } from "./helpers/canvas.js";
import { fixture } from "./helpers/files.js";
import { chip, expectCounts, rows, showNotions, winners } from "./helpers/results.js";
import { feedback } from "./helpers/tasks.js";
import { button, openExample, panel, select } from "./helpers/teach.js";

const welcome = (page) => page.getByRole("region", { name: "Welcome" });
const note = (page) => page.getByRole("tooltip");
const definition = (page) => page.locator(".results-definition");

test("the tour has the student drag a scenario and an interval, and is offered once", async ({ page }) => {
  await page.goto("./");
  await expect(welcome(page)).toContainText("A scenario is one way they could turn out");
  await expectCounts(page, { NO: "none", PO: 5 });
  await expectAccessible(page);
  await button(page, "Take the one-minute tour").click();
  const winner = winners(page);
  await expect(winner).toHaveAccessibleName(/^car, coast/);
  await expectAccessible(page);
  const [dot, plot] = [await centreOf(page.locator(".slice-point")), await boxOf(page.locator(".slice-axis"))];
  await drag(page, dot, { x: plot.x + 10, y: dot.y });
  await expect(winner).toHaveAccessibleName(/^plane, centre/);
  await expect(feedback(page)).toContainText("Done");
  await button(page, "Next").click();
  await expectCounts(page, { NO: "none", PO: 5 });
  await cell(page, "fare", "travel = plane").hover();
  const end = await centreOf(page.locator(".grip-end").first());
  await drag(page, end, { x: end.x + 20, y: end.y });
  await expect(feedback(page)).toContainText("Done");
  await expectCounts(page, { PO: 3 });
  await button(page, "Next").click();
  await expect(panel(page)).toContainText("No assignment is safer");
  await button(page, "Next").click();
  await expect(panel(page)).toContainText(/s1 is not in NO.*can beat s1/);
  await button(page, "Finish").click();
  await expect(button(page, "Next lesson")).toBeVisible();
  await expect(welcome(page)).toHaveCount(0);
  await page.reload();
  await expectCounts(page, { PO: 5 });
  await expect(welcome(page)).toHaveCount(0);
});

test("the welcome outlasts a reload, but not its dismissal", async ({ page, context }) => {
  await page.goto("./");
  await expectCounts(page, { PO: 5 });
  await page.reload();
  await button(page, "Dismiss the welcome").press("Enter");
  await expect(welcome(page)).toHaveCount(0);
  const later = await context.newPage();
  await later.goto("./");
  await expectCounts(later, { PO: 5 });
  await expect(welcome(later)).toHaveCount(0);
});

test("no welcome stands over a link, an embed or another problem", async ({ page, context }) => {
  await page.goto("./");
  await button(page, "Share").click();
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await page.keyboard.press("Escape");
  for (const address of [link, link.replace("#", "#embed=edit&"), "./#embed=view", `./#${fixture("version-1.link").trim()}`]) {
    const other = await context.newPage();
    await other.goto(address);
    await expect(rows(other).first()).toBeVisible();
    await expect(welcome(other), address).toHaveCount(0);
    await other.close();
  }
  await expect(welcome(page)).toBeVisible();
  await openExample(page, "Everyday", "Four chores");
  await expect(welcome(page)).toHaveCount(0);
});

test("a word explains itself to the mouse and to the keyboard, and a formula on demand", async ({ page }) => {
  await page.goto("./");
  await panel(page).getByText("tuples", { exact: true }).hover();
  await expect(note(page)).toContainText("One row of a table");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(note(page)).toBeHidden();
  await button(page, "Only PO").press("Tab");
  await expect(note(page)).toContainText("One way things could turn out");
  await page.keyboard.press("Tab");
  await expect(note(page)).toBeHidden();
  await page.getByText("Semiring", { exact: true }).hover();
  await expect(note(page)).toContainText("how they combine");
  await expect(note(page)).toBeInViewport({ ratio: 1 });
  await expect(definition(page)).not.toContainText("Opt");
  await button(page, "Formula").click();
  await expect(definition(page)).toContainText("∃Q: s ∈ Opt(Q) where s and t are assignments, Q is a scenario");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a tap explains a word, and brings the safest choice into sight", async ({ page }) => {
    await page.goto("./");
    await welcome(page).getByText("scenario", { exact: true }).tap();
    await expect(note(page)).toBeInViewport({ ratio: 1 });
    await page.getByRole("heading", { level: 1 }).tap();
    await expect(note(page)).toBeHidden();
    await button(page, "So what should I choose?").tap();
    await expect(panel(page).getByRole("status")).toContainText("s1 never falls behind");
    await expect(panel(page).getByRole("status")).toBeInViewport();
  });
});

test("chips say what they mean, and each empty set leads to one with members", async ({ page }) => {
  await page.goto("./");
  await expect(chip(page, "NO")).toHaveText("NO Always best none");
  await expect(chip(page, "PO")).toHaveText("PO Could be best 5");
  await expect(definition(page).locator(".results-instead")).toHaveCount(0);
  await openExample(page, "Everyday", "Four chores");
  await showNotions(page);
  await chip(page, "NEC").click();
  const level = page.getByLabel("Level α", { exact: true });
  await expect(level, "α starts at the best worst case").toHaveValue("165");
  await level.fill("1");
  for (const [empty, instead] of Object.entries({ NO: "PO", PSDTOP: "PO", PDTOP: "PO", ID: "IO", WID: "IO", NEC: "LO", POS: "UO" })) {
    await chip(page, empty).click();
    await expectCounts(page, { [empty]: "none", [instead]: /^[1-9]/ });
    await definition(page).getByRole("button", { name: /^See / }).click();
    await expect(chip(page, instead)).toHaveAttribute("aria-pressed", "true");
  }
});

test("one click answers what to choose, with the reason", async ({ page }) => {
  await page.goto("./");
  await openExample(page, "Everyday", "Six projects");
  await button(page, "So what should I choose?").click();
  await expect(panel(page)).toBeFocused();
  await expect(panel(page).getByRole("status")).toContainText("(Do Solar, Cafe and Garden) never falls behind the best by more than 9");
});

test("the choice is in sight and lit, follows an edit, and gives way to the user's own selection", async ({ page }) => {
  const selected = page.getByRole("listbox").getByRole("option", { selected: true });
  await page.goto("./");
  await openExample(page, "Everyday", "Four chores");
  await select(page, "shop, cook, wash, garden");
  await button(page, "So what should I choose?").click();
  await expect(selected).toHaveAccessibleName(/^Ann: cook, Bo: wash, Cy: shop, Di: garden/);
  await expect(page.locator(".decide")).toBeInViewport({ ratio: 1 });
  await setCell(page, "Bo", "Bo = cook", "20");
  await expect(selected).toHaveAccessibleName(/^Ann: wash, Bo: cook, Cy: shop, Di: garden/);
  await select(page, "shop, cook, wash, garden");
  await expect(panel(page).getByRole("group", { name: "Selected" })).toContainText("Ann: shop, Bo: cook, Cy: wash, Di: garden");
});
