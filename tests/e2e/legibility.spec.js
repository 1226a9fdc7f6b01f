// No text in the results is clipped or overlapped, in any tab and on any screen.
import { expect, expectAccessible, test } from "./harness/index.js";
import { openProblem } from "./helpers/canvas.js";
import { illegible } from "./helpers/legibility.js";
import { choresProblem, randomSource, unaryProblem } from "./helpers/problems.js";
import { button, rows } from "./helpers/results.js";

const TABS = ["Why", "Dominance", "Scenario", "Map", "Steps", "Decide"];

/** Four choices with long names, and 81 assignments. */
function holidayProblem() {
  const below = randomSource(4);
  const domains = {
    Destination: ["Wolverhampton", "Marrakesh", "Lviv"],
    Accommodation: ["youth hostel", "camper van", "hotel"],
    Month: ["September", "May", "November"],
    Transport: ["overnight train", "coach", "plane"],
  };
  const variables = Object.entries(domains).map(([name, domain]) => ({ name, domain }));
  const price = (low = 100 + below(400)) => [low, low + 50 + below(250)];
  const constraints = variables.map(({ name, domain }) => ({ scope: [name], rows: domain.map((value) => [value, price()]) }));
  return { title: "Holiday", semiring: "weighted", variables, constraints };
}

const PROBLEMS = [holidayProblem(), unaryProblem("fuzzy", 30, 6, (x, value) => ((x + value) % 3 ? [0.4, 0.9] : 0.1))];

async function display(page, item) {
  await button(page, "Display").click();
  await page.getByRole("group", { name: "Display" }).getByRole("button", { name: item }).click();
}

async function expectLegible(page, where) {
  await expect(page.locator(".answers :is([aria-busy=true], .work.running)")).toHaveCount(0);
  await expect.poll(() => illegible(page, ".answers"), { message: where, timeout: 5000 }).toEqual([]);
}

test.beforeEach(({ page }) => page.goto("./"));

test("the page is set in the fonts that the run asks for", async ({ page }) => {
  test.skip(process.platform !== "linux", "only Linux has a choice of system fonts");
  await expect(rows(page)).toHaveCount(8);
  const session = await page.context().newCDPSession(page);
  await Promise.all([session.send("DOM.enable"), session.send("CSS.enable")]);
  const { root } = await session.send("DOM.getDocument");
  const { nodeId } = await session.send("DOM.querySelector", { nodeId: root.nodeId, selector: "[role=tab]" });
  const { fonts } = await session.send("CSS.getPlatformFontsForNode", { nodeId });
  const family = test.info().project.name.split("-in-")[1] ?? "DejaVu";
  expect(fonts.map((font) => font.familyName)).toEqual([`${family} Sans`]);
});

test("the check sees a clipped name and an overlap", async ({ page }) => {
  await expect(rows(page)).toHaveCount(8);
  await expectLegible(page, "the first screen");
  await page.addStyleTag({ content: ".results-definition h2 { width: 3rem; overflow: hidden; white-space: nowrap }" });
  await page.addStyleTag({ content: ".figure2-row:nth-child(2) { translate: 0 -100% }" });
  expect(await illegible(page, ".answers")).toEqual(expect.arrayContaining(["“Possibly optimal” is cut off", "“s2” overlaps “s1”"]));
});

for (const screen of ["a laptop", "a projector", "a phone"]) {
  test(`every tab and Predict are legible on ${screen}`, async ({ page }) => {
    if (screen === "a projector") await display(page, "Presenter view");
    if (screen === "a phone") await page.setViewportSize({ width: 390, height: 844 });
    for (const problem of PROBLEMS) {
      await openProblem(page, problem);
      await rows(page).first().click({ position: { x: 10, y: 10 } });
      for (const tab of TABS) {
        await page.getByRole("tab", { name: tab }).click();
        await expectLegible(page, `${problem.title}, ${tab}`);
      }
      await page.getByRole("tab", { name: "Why" }).click();
    }
    await openProblem(page, PROBLEMS[0]);
    await display(page, /^Predict mode/);
    await expect(page.getByRole("checkbox")).toHaveCount(16);
    await expectLegible(page, "Predict");
  });
}

test("a phone's first screen and a small embed both show rows", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(rows(page).nth(1)).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: 800, height: 600 });
  await expect(rows(page).nth(3)).toBeInViewport({ ratio: 0.95 });
  await expect(page.getByRole("region", { name: "Problem" })).toBeInViewport({ ratio: 0.99 });
});

test("a long relation starts from the undominated, and its lower layers open", async ({ page }) => {
  await openProblem(page, choresProblem());
  await button(page, "232 infeasible").click();
  await rows(page).first().click();
  await page.getByRole("tab", { name: "Dominance" }).click();
  // Di's bins, with Ann off the laundry, always beat the other 20 feasible and the 232 infeasible.
  await expect(page.locator(".dominance-rivals")).toHaveText(/is necessarily dominated by none and dominates 252\.$/);
  await expect(rows(page).nth(4)).toHaveAccessibleName(/dominated by the selected one$/);
  const nodes = page.locator(".relation .node");
  await expect(nodes.first()).toBeVisible();
  await expect(nodes.filter({ hasText: "more" })).toHaveCount(0);
  await expectAccessible(page);
  await page.getByRole("button", { name: /^Show \d+ in / }).last().press("Enter");
  await expect(nodes.filter({ hasText: "= 231 more" })).toHaveCount(1);

  await page.getByRole("tab", { name: "Map" }).click();
  await expect(page.getByRole("group", { name: "Innermost in PO" }).locator(".map-size")).toHaveText("4");
  await expect(page.getByRole("group", { name: "In none of these" })).toContainText(/\+ 2\d\d more/);
});
