// The running example drawn from nothing: by mouse and keys, by keyboard alone, and by touch.
import { test, expect, expectAccessible } from "./harness/index.js";
import { boxOf, canvas, canvasCommand, cell, cellValue, centreOf, drag, drawnProblem } from "./helpers/canvas.js";
import { expectNoOverlap, table, variable } from "./helpers/canvas.js";

const CELLS = {
  X1: ["1", "0.7 0.8"],
  X2: ["[0.6, 0.95]", "0.6-0.7"],
  X3: [".9", "0,8;0,9"],
  "X1–X2": ["0.8..1", "0.4 0.8", "0.8 0.9", "0 0.3"],
  "X2–X3": ["0.8 1", "0.5 0.9", "0.4 0.8", "0.1 0.2"],
};

/** Types into the table that was just made, whose first cell has the focus. */
const fill = (page, title) => page.keyboard.type(`${CELLS[title].join("\n")}\n`);

async function expectThePapersSets(page) {
  const rows = page.getByRole("region", { name: "Results" }).getByRole("option");
  const members = (labels, code) => labels.filter((it) => it.split(" ").includes(code)).map((it) => it.slice(0, 3));
  const sets = async () => {
    const labels = await rows.evaluateAll((all) => all.map((row) => row.getAttribute("aria-label") ?? ""));
    return Object.fromEntries(["NO", "PO", "LO", "UO", "IO"].map((code) => [code, members(labels, code).sort()]));
  };
  await expect.poll(sets).toEqual({
    NO: [],
    PO: ["aaa", "aab", "aba", "baa", "bab"],
    LO: ["aaa", "baa"],
    UO: ["aaa", "aab"],
    IO: ["aaa", "aab", "baa"],
  });
  await expectNoOverlap(page);
}

test("the running example is drawn from an empty canvas with mouse and keys", async ({ page }) => {
  await page.goto("./");
  await expect(table(page, "X1")).toBeVisible();
  const original = await drawnProblem(page);
  await canvasCommand(page, "Start from an empty canvas");
  await expect(page.getByRole("heading", { name: "Draw a problem" })).toBeVisible();
  await expectAccessible(page);
  for (const x of [130, 360, 590]) await canvas(page).dblclick({ position: { x, y: 230 } });
  for (const name of ["X1", "X2", "X3"]) {
    await variable(page, name).click();
    await page.getByRole("button", { name: "Add table" }).click();
    await fill(page, name);
  }
  await drag(page, await centreOf(variable(page, "X1")), await centreOf(variable(page, "X2")));
  await fill(page, "X1–X2");
  await drag(page, await centreOf(variable(page, "X2").locator(".knob")), await centreOf(variable(page, "X3")));
  await fill(page, "X2–X3");
  await expectThePapersSets(page);
  expect(await drawnProblem(page)).toEqual(original);
});

test("the running example is drawn by keyboard alone", async ({ page }) => {
  const press = async (keys) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  const tabTo = async (locator) => {
    await expect(locator).toBeVisible();
    for (let n = 0; n < 40 && !(await locator.evaluate((it) => it === document.activeElement)); n++) await press("Tab");
    await expect(locator).toBeFocused();
  };
  await page.goto("./");
  await tabTo(page.getByRole("button", { name: "Canvas", exact: true }));
  await press("Enter");
  await tabTo(page.getByRole("button", { name: "Start from an empty canvas" }));
  await press("Enter");
  await expect(canvas(page)).toBeFocused();
  for (const name of ["X1", "X2", "X3"]) {
    await press("v Escape t");
    await fill(page, name);
    await press("Escape");
  }
  await press("Escape ArrowRight c ArrowRight Space Enter");
  await fill(page, "X1–X2");
  await press("Escape Escape ArrowRight PageDown c PageDown Space Enter");
  await fill(page, "X2–X3");
  await expectThePapersSets(page);
  await expectAccessible(page);
  await tabTo(page.getByRole("button", { name: "Fill", exact: true }));
  await tabTo(page.getByRole("button", { name: "Fuzzy", exact: true }));
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  /** Moves fingers, each given as its start and its end, at a time in seconds or else now. */
  async function swipe(page, fingers, timestamp) {
    const session = await page.context().newCDPSession(page);
    const at = (share) =>
      fingers.map(([from, to], id) => ({ id, x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share }));
    const send = (type, touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp });
    await send("touchStart", at(0));
    for (const share of [0.25, 0.5, 0.75, 1]) await send("touchMove", at(share));
    await send("touchEnd", []);
  }

  test("the running example is drawn by touch", async ({ page }) => {
    const tap = (name) => page.getByRole("button", { name, exact: true }).tap();
    await page.goto("./");
    await tap("Canvas");
    await tap("Start from an empty canvas");
    for (const name of ["X1", "X2", "X3"]) {
      await tap("Add variable");
      await tap("Add table");
      await fill(page, name);
    }
    await tap("Connect");
    await variable(page, "X1").tap();
    await variable(page, "X2").tap();
    await tap("Create table");
    await fill(page, "X1–X2");
    await canvas(page).tap({ position: { x: 4, y: 40 } });
    await swipe(page, [[await centreOf(variable(page, "X2")), await centreOf(variable(page, "X3"))]]);
    await fill(page, "X2–X3");
    await canvas(page).tap({ position: { x: 4, y: 40 } });
    await expectThePapersSets(page);
    await expectAccessible(page);
  });

  test("two taps are a double tap only if they are quick and nothing comes between them", async ({ page }) => {
    await page.goto("./");
    await canvasCommand(page, "Start from an empty canvas");
    const { y } = await canvas(page).boundingBox();
    const at = (x) => ({ x, y: y + 30 });
    // The touches carry this clock, so the machine's speed does not matter.
    let now = Date.now() / 1000;
    const touch = (...fingers) => swipe(page, fingers, (now += 0.01));
    const tap = () => touch([at(30), at(30)]);
    const interruptions = {
      pause: () => (now += 1),
      drag: () => touch([at(200), at(260)]),
      pinch: () => touch([at(200), at(180)], [at(280), at(300)]),
      key: () => page.keyboard.press("Escape"),
      button: () => canvasCommand(page, "Zoom in"),
    };
    for (const [name, interrupt] of Object.entries(interruptions)) {
      await tap();
      await interrupt();
      await tap();
      expect((await drawnProblem(page)).variables, `after a ${name}`).toEqual([]);
      now += 1;
    }
    await tap();
    await tap();
    await expect(variable(page, "X1")).toBeVisible();
  });

  test("fingers edit a cell, pan and pinch", async ({ page }) => {
    await page.goto("./");
    await cell(page, "X2", "X2 = b").tap();
    await expect(page.getByRole("textbox", { name: "Table X2, X2 = b" })).toHaveCSS("opacity", "1");
    await page.keyboard.type("0.25\n");
    await expect(cellValue(page, "X2", "X2 = b")).toHaveText("0.25");
    const node = variable(page, "X2").locator(".node");
    const [before, { y }] = [await boxOf(node), await canvas(page).boundingBox()];
    await swipe(page, [[{ x: 6, y: y + 200 }, { x: 46, y: y + 200 }]]);
    await expect.poll(async () => (await boxOf(node)).x).toBeCloseTo(before.x + 40, 0);
    await swipe(page, [[{ x: 150, y: y + 150 }, { x: 100, y: y + 150 }], [{ x: 250, y: y + 150 }, { x: 300, y: y + 150 }]]);
    await expect.poll(async () => (await boxOf(node)).width / before.width).toBeCloseTo(2, 1);
  });
});
