// A seeded walk of edits, undos and reloads. RANDOM_STEPS and RANDOM_SEED make it longer or another.
//
// A plain model of the problem and its history takes the same steps. After each, the canvas must
// show the model, and the results must be the ones computed here from the definitions.
import { test, expect } from "./harness/index.js";
import { canvas, canvasCommand, drawnProblem } from "./helpers/canvas.js";
import { randomSource } from "./helpers/problems.js";

const STEPS = Number(process.env.RANDOM_STEPS ?? 200);
const random = randomSource(Number(process.env.RANDOM_SEED ?? 1));
const pick = (list) => list[random(list.length)];

// A cell is [low, high] in tenths; a table maps "X1 = a, X2 = b" to its cell.
const tuples = (variables) =>
  variables.reduce((all, { name, domain }) => all.flatMap((start) => domain.map((it) => [...start, `${name} = ${it}`])), [[]]);
const scopeOf = (model, names) => names.map((name) => model.variables.find((it) => it.name === name));
const keysOf = (model, names) => tuples(scopeOf(model, names)).map((tuple) => tuple.join(", "));
const cellText = ([low, high]) => (low === high ? `${low / 10}` : `[${low / 10}, ${high / 10}]`);

const drawing = ({ variables, tables }) => ({
  variables: variables.map(({ name }) => name),
  tables: tables.map(({ scope, cells }) => ({
    title: scope.join("–"),
    cells: Object.fromEntries(Object.entries(cells).map(([key, cell]) => [key, cellText(cell)])),
  })),
});

/** The sizes of PO, LO, UO and IO. */
function counts({ variables, tables }) {
  const bounds = tuples(variables).map((s) => {
    const key = (scope) => scope.map((name) => s.find((it) => it.startsWith(`${name} = `))).join(", ");
    return [0, 1].map((end) => Math.min(10, ...tables.map(({ scope, cells }) => cells[key(scope)][end])));
  });
  const [worst, best] = [0, 1].map((end) => Math.max(...bounds.map((it) => it[end])));
  const isUndominated = ([l, u]) => !bounds.some(([otherL, otherU]) => otherL > l && otherU > u);
  const tests = [([, u]) => u >= worst, ([l]) => l === worst, ([, u]) => u === best, isUndominated];
  return tests.map((holds) => String(bounds.filter(holds).length));
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** Selects by position among the variables and then the tables. */
async function choose(page, position) {
  await canvas(page).focus();
  await press(page, "Escape", "Escape", "ArrowRight", ...Array(position).fill("PageDown"));
}

/** Each changes the page and the model alike. It returns false if it does not apply, or its steps of history if several. */
const EDITS = {
  async addVariable(page, model) {
    if (model.variables.length >= 4) return false;
    const added = { name: `n${model.named++}x`, domain: ["a", "b"] };
    await page.getByRole("button", { name: "Add variable" }).click();
    model.variables.push(added);
    await press(page, "Enter");
    await page.keyboard.type(added.name);
    await press(page, "Tab");
    await page.keyboard.type("a, b\n");
    return 2;
  },
  async connect(page, model) {
    if (model.tables.length >= 6 || model.variables.length === 0) return false;
    const first = random(model.variables.length);
    const second = first + random(model.variables.length - first);
    await choose(page, first);
    await press(page, "c", ...Array(second - first).fill("PageDown"), ...(second > first ? ["Space"] : []), "Enter");
    const scope = [...new Set([first, second])].map((x) => model.variables[x].name);
    model.tables.push({ scope, cells: Object.fromEntries(keysOf(model, scope).map((key) => [key, [10, 10]])) });
  },
  async setCell(page, model) {
    if (model.tables.length === 0) return false;
    const c = random(model.tables.length);
    const keys = keysOf(model, model.tables[c].scope);
    const [tuple, cell] = [random(keys.length), [random(11), random(11)].sort((a, b) => a - b)];
    if (cellText(cell) === cellText(model.tables[c].cells[keys[tuple]])) return false;
    await choose(page, model.variables.length + c);
    await press(page, "Enter", ...Array(tuple).fill("Tab"));
    if (random(5) === 0) {
      await page.keyboard.type(`${pick(["2", "0.9 0.1", "0,1", "[", "x"])}\n`);
      await press(page, "Escape");
    }
    await page.keyboard.type(`${cell[0] / 10}${pick([" ", "-", ";", ".."])}${cell[1] / 10}\n`);
    model.tables[c].cells[keys[tuple]] = cell;
  },
  async resizeDomain(page, model) {
    if (model.variables.length === 0) return false;
    const x = random(model.variables.length);
    const domain = ["a", "b", "c"].slice(0, 1 + ((model.variables[x].domain.length + random(2)) % 3));
    await choose(page, x);
    await press(page, "Enter", "Tab");
    await page.keyboard.type(`${domain.join(" ")}\n`);
    model.variables[x].domain = domain;
    for (const it of model.tables) {
      it.cells = Object.fromEntries(keysOf(model, it.scope).map((key) => [key, it.cells[key] ?? [0, 10]]));
    }
  },
  async move(page, model) {
    if (model.variables.length === 0) return false;
    await choose(page, random(model.variables.length));
    await press(page, `Shift+Arrow${pick(["Up", "Down", "Left", "Right"])}`, "f");
  },
  async remove(page, model) {
    const count = model.variables.length;
    if (count === 0) return false;
    const position = random(count + model.tables.length);
    await choose(page, position);
    await press(page, "Delete");
    const [gone] = position < count ? model.variables.splice(position, 1) : [];
    model.tables = model.tables.filter(({ scope }, c) => (gone ? !scope.includes(gone.name) : c !== position - count));
  },
};
const WEIGHTED = ["addVariable", "connect", "connect", ...Array(5).fill("setCell"), "resizeDomain", "move", "remove"];

async function expectShown(page, model) {
  await canvas(page).focus();
  await press(page, "Escape", "Escape");
  await expect.poll(() => drawnProblem(page)).toEqual(drawing(model));
  if (model.variables.length === 0) return;
  // Read once, as soon as the page calls them current: a stale count must not pass by waiting.
  const shown = await page.waitForFunction(() => {
    const chips = ["PO", "LO", "UO", "IO"].map((code) => document.querySelector(`.notion-chip.notion-${code} .count`));
    const isCurrent = (chip) => chip?.getAttribute("aria-busy") === "false" && /^\d+$/.test(chip.textContent);
    return chips.every(isCurrent) && chips.map((chip) => chip.textContent);
  });
  expect(await shown.jsonValue()).toEqual(counts(model));
}

// Large enough that no table folds.
test.use({ viewport: { width: 2400, height: 1500 } });

test("random edits, undos and reloads lose nothing and leave no stale result", async ({ page }) => {
  test.setTimeout(60_000 + 2000 * STEPS);
  await page.goto("./");
  await canvasCommand(page, "Start from an empty canvas");
  let model = { variables: [], tables: [], named: 0 };
  // An entry is a model with the number of steps of history that separate it from its neighbour.
  let [past, future] = [[], []];
  const travel = async (from, to, key) => {
    const { state, steps } = from.pop();
    await press(page, ...Array(steps).fill(key));
    to.push({ state: model, steps });
    model = state;
  };
  for (let step = 0; step < STEPS; ) {
    const roll = random(100);
    if (roll < 3) {
      await page.reload();
      [past, future] = [[], []];
    } else if (roll < 18 && past.length > 0) {
      await travel(past, future, "ControlOrMeta+z");
    } else if (roll < 35 && future.length > 0) {
      await travel(future, past, "ControlOrMeta+Shift+z");
    } else {
      const next = structuredClone(model);
      const steps = (await EDITS[pick(WEIGHTED)](page, next)) ?? 1;
      if (steps === false) continue;
      past.push({ state: model, steps });
      [model, future] = [next, []];
    }
    await expectShown(page, model);
    step++;
  }
});
