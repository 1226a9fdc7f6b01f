import { readdirSync } from "node:fs";
import { expect, expectAccessible, test } from "./harness/index.js";
import { cell, cellValue, openProblem } from "./helpers/canvas.js";
import { rows as ranking, showNotions } from "./helpers/results.js";
import { button, chooseNotion, downloaded, openExample, openTab, panel, select } from "./helpers/teach.js";

const innermost = (page, code) => page.getByRole("group", { name: `Innermost in ${code}`, exact: true }).getByRole("button");

test.beforeEach(({ page }) => page.goto("./"));

test("one click loads a witness, in which the rival wins", async ({ page }) => {
  await chooseNotion(page, "NO");
  await expect(panel(page).getByRole("heading")).toContainText("s1 is not in NO");
  await expect(panel(page)).toContainText("L = min(1, 0.6, 0.9, 0.8, 0.8) = 0.6");
  const rival = (await button(page, /^Go to /).textContent()).slice("Go to ".length);
  await expectAccessible(page);
  await button(page, "Show the scenario").click();
  await expect(panel(page).getByRole("heading")).toHaveText(`A scenario in which ${rival} beats s1`);
  await expect(ranking(page).filter({ hasText: "rival" })).toHaveAccessibleName(new RegExp(`^${rival}: .*rank 1 optimal, rival$`));
  await expect(ranking(page).filter({ hasText: "s1" })).not.toContainText("optimal");
  await expectAccessible(page);
  await openTab(page, "Why");
  await expect(cellValue(page, "X2", "X2 = a")).toHaveText("[0.6, 0.95]");
});

test("every notion and relation is explained", async ({ page }) => {
  await showNotions(page);
  const inside = ["PO", "NEC", "POS", "WID", "LO", "UO", "LLO", "ULO", "IO", "NDTOP", "NSDTOP"];
  for (const code of [...inside, "NO", "ID", "PDTOP", "PSDTOP"]) {
    await chooseNotion(page, code);
    await expect(panel(page).getByRole("heading")).toContainText(`s1 is ${inside.includes(code) ? "" : "not "}in ${code} `);
  }
  await page.getByRole("option", { name: /s4/ }).click({ modifiers: ["Shift"] });
  await openTab(page, "Why");
  await page.getByText("Does it dominate s4?").click();
  await expect(panel(page).getByRole("heading", { level: 3 })).toHaveText([/Yes/, /Yes/, /Yes/, /No/]);
  await expect(panel(page)).toContainText("s1 is always at least as good as s4");
  await expectAccessible(page);
});

test("with nothing selected, Why offers a start", async ({ page }) => {
  const constraints = [{ scope: ["X"], rows: [["a", 0.9], ["b", 0.1]] }];
  await openProblem(page, { title: "Two", semiring: "fuzzy", variables: [{ name: "X", domain: ["a", "b"] }], constraints });
  await button(page, "Why is (b) not in PO?").click();
  await expect(panel(page).getByRole("heading")).toContainText("(b) is not in PO");
});

test("the ranking follows the presets and the sliders", async ({ page }) => {
  await openTab(page, "Scenario");
  const leaders = ranking(page).filter({ hasText: "optimal" });
  await expect(leaders).toHaveText([/s1/, /s4/]);
  await button(page, "Best").click();
  await expect(leaders).toHaveText([/s1/, /s2/]);
  await button(page, "Least favourable").click();
  await expect(leaders).toHaveText([/s3/]);
  await select(page, "s6");
  await button(page, "Most favourable").click();
  await expect(leaders.filter({ hasText: "s6" })).toHaveCount(1);
  await button(page, "Worst").click();
  await cell(page, "X2", "X2 = a").click();
  await page.keyboard.type("0.9\n");
  await expect(leaders).toHaveText([/s1.*0\.8/]);
  await button(page, "Random").click();
  await expect(panel(page).getByRole("heading")).toHaveText("A random scenario");
});

test("the map places each assignment, also where an inclusion fails", async ({ page }) => {
  await openTab(page, "Map");
  for (const [code, names] of Object.entries({ PO: [/s3/, /s6/], LO: [/s4/], UO: [/s2/], WID: [/s1/], NO: [] })) {
    await expect(innermost(page, code)).toHaveText(names);
  }
  await innermost(page, "LO").press("Enter");
  await expect(page.getByRole("option", { selected: true })).toContainText("s4");
  await expect(innermost(page, "LO")).toBeFocused();
  await expectAccessible(page);
  await button(page, "Plane").click();
  const place = (name) => button(panel(page), name).locator("rect").boundingBox();
  const [s1, s2, s4] = [await place("s1"), await place("s2"), await place("s4")];
  expect(s2.x).toBeLessThan(s1.x - 20);
  expect(s4.y).toBeGreaterThan(s1.y + 10);
  await expectAccessible(page);

  await openExample(page, "Edge cases", "Interval-optimal, but not possible");
  const stray = await page.getByRole("group", { name: "In IO but not in PO" }).getByRole("button", { name: "aa" }).boundingBox();
  const bottom = async (code) => page.locator(`.map-set.notion-${code}`).boundingBox().then((box) => box.y + box.height);
  expect(stray.y + stray.height / 2).toBeGreaterThan(await bottom("PO"));
  expect(stray.y + stray.height / 2).toBeLessThan(await bottom("IO"));
  await expect(panel(page)).toContainText("Proposition 12");
  await openExample(page, "From the paper", "The paper’s five meetings");
  await openTab(page, "Map");
  await expect(panel(page)).toContainText("A selection of 16 of the 3,125 assignments.");
});

test("the hull switch shows what stays and what moves", async ({ page }) => {
  const hull = page.getByRole("switch", { name: /hull/ });
  await expect(panel(page).getByRole("heading")).toBeVisible();
  await expect(hull).toHaveCount(0);
  await openExample(page, "Edge cases", "A gap that shrinks PO");
  await hull.check();
  await expect(page.getByText("PO has 3 with the gaps and 4 in the hull, which adds (a, a).")).toBeVisible();
  await expect(page.locator(".hull-outcome dd").first().locator("abbr")).toHaveCount(14);
  await expectAccessible(page);
});

test("predict mode hides the answers, then explains each mistake", async ({ page }) => {
  await chooseNotion(page, "LO");
  await button(page, "Display").click();
  await button(page, /^Predict mode/).click();
  await expect(page.locator(".notion-chip .count, .notion-tag, [role=tab]")).toHaveCount(0);
  for (const name of [/s1/, /s2/]) await page.getByRole("checkbox", { name }).check();
  await button(page, "Check").click();
  await expect(page.getByRole("heading", { name: "2 mistakes" })).toBeVisible();
  await expect(page.locator(".is-wrong")).toHaveText([/s2.*is worth 0\.6 and s2 is worth 0\.5/, /s4.*no assignment does better/]);
  await expectAccessible(page);
  await button(page, "Try again").click();
  await page.getByRole("checkbox", { name: /s2/ }).uncheck();
  await page.getByRole("checkbox", { name: /s4/ }).check();
  await button(page, "Check").click();
  await expect(page.getByRole("heading", { name: "No mistakes" })).toBeVisible();
});

test("an example is found, or the inclusion that forbids it", async ({ page }) => {
  await button(page, "Examples").click();
  await expectAccessible(page);
  await button(page, "Find me an example").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("An assignment in").selectOption("NO · Necessarily optimal");
  await expect(dialog.getByRole("status")).toContainText("NO ⊆ WID");
  await dialog.getByLabel("An assignment in").selectOption("UO · Upper-optimal");
  await dialog.getByLabel("but not in").selectOption("LO · Lower-optimal");
  await dialog.getByLabel("Semiring").selectOption("weighted");
  await expect(dialog.getByRole("status")).toContainText("is in UO but not in LO");
  await expectAccessible(page);
  await button(page, "Open it").click();
  await expect(panel(page).getByRole("heading")).toContainText("is not in LO");
  await chooseNotion(page, "UO");
  await expect(panel(page).getByRole("heading")).toContainText("is in UO");
});

test("every file of the gallery opens on an assignment, and the map has a place for all", async ({ page }) => {
  let opened = 0;
  for (const shelf of ["Everyday", "From the paper", "Edge cases"]) {
    await button(page, "Examples").click();
    await button(page, shelf).click();
    await expect(page.locator(".gallery")).toBeVisible();
    const titles = await page.locator(".gallery b").allTextContents();
    await page.keyboard.press("Escape");
    for (const title of titles) {
      await openExample(page, shelf, title);
      await expect(page.getByLabel("Title", { exact: true })).toHaveValue(title);
      await expect(page.locator(".figure2-row.is-selected")).toHaveCount(1);
      await openTab(page, "Map");
      for (const part of ["Optimality", "Dominance", "Level α"]) {
        await button(panel(page), part).click();
        await expect(page.locator(".map [aria-busy=false] .map-token").first()).toBeVisible();
        await expect(page.getByRole("group", { name: "Not placed yet" })).toHaveCount(0);
      }
      opened++;
    }
  }
  // The running example is offered in three views.
  expect(opened).toBe(readdirSync("static/examples").length + 2);
});

test("figures are saved as standalone files, with names kept as text", async ({ page }) => {
  const domain = ["<b>&", "a_%"];
  const constraints = [{ scope: ["X"], rows: domain.map((name) => [name, [0.2, 0.7]]) }];
  await page.emulateMedia({ colorScheme: "dark" });
  await openProblem(page, { title: "Odd names", semiring: "fuzzy", variables: [{ name: "X", domain }], constraints });
  await openTab(page, "Map");
  await expect(innermost(page, "WID")).toHaveCount(2);
  await button(page, "Save").click();
  await button(page, /^Figures and tables/).click();
  for (const title of ["The graph and its tables", "The assignments’ intervals", "The optimality sets"]) {
    const svg = String(await downloaded(page, `${title} as SVG`));
    const text = await page.evaluate((it) => new DOMParser().parseFromString(it, "image/svg+xml").documentElement.textContent, svg);
    expect(text).toContain("<b>&");
    expect(text).not.toContain("error on line");
    expect(svg).not.toMatch(/var\(|light-dark|color\(srgb|rgb\(233, 231, 226\)/);
    const png = await downloaded(page, `${title} as PNG`);
    expect(String(png.subarray(1, 4))).toBe("PNG");
    expect(png.readUInt32BE(16)).toBeGreaterThan(300);
  }
  expect(String(await downloaded(page, "The assignments’ intervals as LaTeX"))).toContain("a\\_\\% & 0.2 & 0.7 & PO");
  expect(String(await downloaded(page, "The graph and its tables as LaTeX"))).toContain("\\textless{}b");
  await expectAccessible(page);
});

test("the dominance diagram and matrix are saved too", async ({ page }) => {
  await openTab(page, "Dominance");
  for (const relation of ["necessarily", "possibly"]) {
    await button(panel(page), new RegExp(`^${relation} at least`)).click();
    const figure = panel(page).locator(`[data-figure*="${relation} dominates"]`);
    const title = await figure.getAttribute("data-figure");
    await button(page, "Save").click();
    await button(page, /^Figures and tables/).click();
    expect(String(await downloaded(page, `${title} as SVG`))).toContain(">s8<");
    await page.keyboard.press("Escape");
  }
});

test("a figure is saved without its tab ever being shown", async ({ page }) => {
  await button(page, "Save").click();
  await button(page, /^Figures and tables/).click();
  for (const title of ["Which assignment necessarily dominates which", "The undominated sets", "The (L, U) plane"]) {
    expect(String(await downloaded(page, `${title} as SVG`))).toContain(">s1<");
  }
  await page.keyboard.press("Escape");
  await button(page, "Meetings").click();
  await button(page, "Save").click();
  await button(page, /^Figures and tables/).click();
  expect(String(await downloaded(page, "Timetable as LaTeX"))).toMatch(/^a1 &.*m1/m);
});
