// A seeded walk over edits of cells, values and rules, tabs, views, lessons, the library, reloads
// and Back, in every semiring. WALK_STEPS and WALK_SEED make it longer or another.
//
// A plain model of the documents and of the browser's history takes the same steps. After each, the
// page must hold the model's problem, show its sets, and have a notice of just what was changed.
// At the end all work must be in the library.
import { expect, test } from "./harness/index.js";
import { line, openProblem, setCell, variableName } from "./helpers/canvas.js";
import { choose, downloaded, library, messages } from "./helpers/files.js";
import { openStoredProblem, settings } from "./helpers/opened.js";
import { keysOf, plain, ruleTable, sets } from "./helpers/oracle.js";
import { randomSource } from "./helpers/problems.js";
import { expectCounts, rows } from "./helpers/results.js";
import { button, chooseNotion, lessonCard, openTab, panel, startLesson } from "./helpers/teach.js";
import * as authoring from "./walk/authoring.js";
import * as meetings from "./walk/meetings.js";
import { expectNotice, movedKey, noticeOf } from "./walk/notices.js";

const STEPS = Number(process.env.WALK_STEPS ?? 70);
const SEED = Number(process.env.WALK_SEED ?? 1);
let random;
const pick = (list) => list[random(list.length)];

const ENDS = {
  classical: [0, 1, 1],
  fuzzy: [0, 0.2, 0.5, 0.7, 1],
  probabilistic: [0, 0.2, 0.4, 0.5, 0.8, 1],
  weighted: [0, 1, 2, 3, 5, 8, Infinity],
  gains: [-4, -1, 0, 2, 3, 6],
};
const SEMIRINGS = Object.keys(ENDS);
const UNKNOWN = { weighted: [0, Infinity] };
const STEPS_KEPT_BY_A_RELOAD = 20;
const drawCell = (semiring) => [pick(ENDS[semiring]), pick(ENDS[semiring])].sort((a, b) => a - b);
const written = (cell) => cell.map((end) => (end === Infinity ? "inf" : end));

function drawProblem(number) {
  const semiring = SEMIRINGS[number % SEMIRINGS.length];
  const tuples = { 1: [["a"], ["b"]], 2: [["a", "a"], ["a", "b"], ["b", "a"], ["b", "b"]] };
  const table = (scope) => ({ scope, rows: tuples[scope.length].map((tuple) => [...tuple, written(drawCell(semiring))]) });
  const variables = ["P", "Q", "R"].map((name) => ({ name, domain: ["a", "b"] }));
  const constraints = [["P"], ["P", "Q"], ["Q", "R"]].map(table);
  return { version: semiring === "gains" ? 2 : 1, title: `Walk ${number}.`, semiring, variables, constraints };
}

/** By key, since opening a menu would save at once and so hide a save that is late. In Meetings the key saves the plan. */
async function held(page, view) {
  // Keys are heard once the first render's effects have run, which also mark the history.
  await page.waitForFunction(() => history.state);
  const save = () => (view === "Meetings" ? choose(page, "Save", "Download as JSON") : page.keyboard.press("ControlOrMeta+s"));
  return plain(JSON.parse((await downloaded(page, save)).text));
}

class Walk {
  documents = [];
  /** The browser's history, each entry a document and a view. */
  entries = [];
  at = -1;
  opened = 0;
  /** Lesson 7 has cells with gaps, which the oracle leaves out. */
  lessons = [1, 2, 3, 4, 5, 6, 8, 9];
  attends = false;
  /** What the last step must have said. */
  notice = "";
  named = 0;

  constructor(page) {
    this.page = page;
  }

  get document() {
    return this.entries[this.at].document;
  }

  get view() {
    return this.entries[this.at].view;
  }

  visit(document, view = "Editor") {
    if (this.at >= 0 && document === this.document && view === this.view) return;
    this.entries.splice(++this.at, Infinity, { document, view });
  }

  open(problem) {
    this.documents.push({ problem, past: [], future: [], isKept: false, isInLesson: false });
    this.visit(this.documents.at(-1));
  }

  /** `change` alters tables in place, and returns the values that it renames, if any. */
  edit(change) {
    const { document } = this;
    const problem = structuredClone(document.problem);
    const copies = new Map(document.problem.tables.map((it, c) => [it, problem.tables[c]]));
    const renamed = change(problem);
    const successor = (table) => problem.tables.find((it) => it === copies.get(table));
    this.notice = noticeOf(document.problem, problem, { renamed, successor });
    if (document.isInLesson && !problem.title.endsWith(" (my attempt)")) problem.title += " (my attempt)";
    Object.assign(document, { problem, past: [...document.past, document.problem], future: [], isKept: true });
  }

  async travel(name, from, to) {
    if (from.length === 0) return false;
    await button(this.page.getByRole("banner"), name).click();
    to.push(this.document.problem);
    this.document.problem = from.pop();
  }

  async check() {
    const { page, document, view } = this;
    await expect(button(page, view)).toHaveAttribute("aria-current", "page");
    await expect(page).toHaveTitle(`${document.problem.title} · ivscsp`);
    expect(await held(page, view)).toEqual(document.problem);
    await expectNotice(page, this.notice);
    this.notice = "";
    if (view === "Meetings") await expect(attendance(page)).toBeChecked({ checked: this.attends });
    if (view !== "Editor") return;
    await expect(lessonCard(page)).toHaveCount(Number(document.isInLesson));
    await expect(button(page.getByRole("banner"), "Undo")).toBeEnabled({ enabled: document.past.length > 0 });
    const sizes = Object.entries(sets(document.problem)).map(([code, members]) => [code, members.length]);
    await expectCounts(page, Object.fromEntries(sizes));
  }
}

const attendance = (page) => page.getByLabel("a1, m5", { exact: true });

/** Variables whose names and values need no quotes, and cannot be taken for each other. */
const simple = ({ variables }) => variables.filter(({ name, domain }) => /^(X\d|[PQR])$/.test(name) && /^([a-o]\d*,?){2,3}$/i.test(domain));

/** Other values for a variable, and those of them that are old ones under a new name. */
function retyped(domain, fresh) {
  const recased = domain.map((it) => [it, it === it.toLowerCase() ? it.toUpperCase() : it.toLowerCase()]);
  const ways = [
    [[fresh, ...domain.slice(1)], [[domain[0], fresh]]],
    [[...domain.slice(1), fresh], []],
    [recased.map((it) => it[1]).reverse(), recased],
    domain.length < 3 ? [[...domain, fresh], []] : [recased.slice(1).map((it) => it[1]), recased.slice(1)],
  ];
  return pick(ways);
}

/** Each takes a step on the page and in the model, or returns false if it does not apply. */
const IN_THE_EDITOR = {
  async setCell(walk) {
    const { tables, semiring } = walk.document.problem;
    const c = tables.indexOf(pick(tables.filter((it) => !it.rule)));
    if (c < 0) return false;
    const [key, cell] = [pick(Object.keys(tables[c].cells)), drawCell(semiring)];
    if (String(cell) === String(tables[c].cells[key])) return false;
    // Under the Scenario tab, typing changes the scenario and not the problem.
    await openTab(walk.page, "Why");
    await setCell(walk.page, tables[c].title, key, written(cell).join(";"));
    await walk.page.keyboard.press("Escape");
    walk.edit((problem) => void (problem.tables[c].cells[key] = cell));
  },
  async deleteVariable(walk) {
    const { variables } = walk.document.problem;
    if (variables.length < 3) return false;
    const { name } = pick(variables);
    await variableName(walk.page, name).click();
    await walk.page.keyboard.press("Delete");
    walk.edit((problem) => {
      problem.variables = problem.variables.filter((it) => it.name !== name);
      problem.tables = problem.tables.filter(({ scope }) => !scope.includes(name));
    });
  },
  async addRule(walk) {
    const { page, document: { problem } } = walk;
    const variable = pick(simple(problem));
    if (!variable || problem.tables.filter((it) => it.rule).length >= 2) return false;
    const other = pick(simple(problem));
    const rule = `${variable.name} != ${other === variable ? pick(variable.domain) : other.name}`;
    const violated = pick([undefined, { classical: [0, 1], weighted: [2, 5], gains: [-5, -2] }[problem.semiring] ?? [0.2, 0.5]]);
    await button(page, "Write").click();
    await line(page).fill(rule);
    await page.keyboard.press("Tab");
    // In gains, one types the loss.
    await page.keyboard.type(`${violated?.map(Math.abs).join(";") ?? ""}\n`);
    await page.keyboard.press("Escape");
    walk.edit((it) => void it.tables.push(ruleTable(it, rule, violated)));
  },
  async setValues(walk) {
    const { page, document: { problem } } = walk;
    const { name, domain: old } = pick(simple(problem)) ?? {};
    if (!name) return false;
    const [domain, pairs] = retyped(old, `n${walk.named++}`);
    const renamed = new Map(pairs);
    const isAsked = problem.semiring === "gains" && domain.at(-1) !== old.at(-1) && renamed.size === 0;
    const fresh = isAsked ? drawCell("gains") : (UNKNOWN[problem.semiring] ?? [0, 1]);
    await variableName(page, name).click();
    await page.keyboard.press("Enter");
    await page.getByLabel("Values", { exact: true }).fill(domain.join(", "));
    const hasTable = problem.tables.some((it) => !it.rule && it.scope.includes(name));
    if (isAsked && hasTable) await page.getByLabel(/^The .*gain/).fill(fresh.join(";"));
    await page.keyboard.press("Enter");
    await page.keyboard.press("Escape");
    walk.edit((edited) => {
      edited.variables.find((it) => it.name === name).domain = domain;
      edited.tables = edited.tables.filter((table) => {
        if (!table.scope.includes(name)) return true;
        if (!table.rule) {
          const moved = new Map(Object.entries(table.cells).map(([key, cell]) => [movedKey(key, name, renamed), cell]));
          return (table.cells = Object.fromEntries(keysOf(edited, table.scope).map((key) => [key, moved.get(key) ?? fresh])));
        }
        const [left, right] = table.rule.split(" != ").map((it) => renamed.get(it) ?? it);
        const stays = table.scope.length === 2 || domain.includes(right);
        return stays && Object.assign(table, ruleTable(edited, `${left} != ${right}`, table.violated));
      });
      return renamed;
    });
  },
  undo: (walk) => walk.travel("Undo", walk.document.past, walk.document.future),
  redo: (walk) => walk.travel("Redo", walk.document.future, walk.document.past),
  tab: ({ page }) => openTab(page, pick(["Dominance", "Scenario", "Map", "Steps", "Decide"])),
  async askWhy({ page, document }) {
    const [code, members] = pick(Object.entries(sets(document.problem)));
    await openTab(page, "Why");
    await chooseNotion(page, code);
    await rows(page).nth(random(2)).click();
    const verdict = members.includes((await settings(page)).selected) ? "is in" : "is not in";
    await expect(panel(page).getByRole("heading").first()).toContainText(`${verdict} ${code}`);
  },
  async leaveLesson({ page, document }) {
    if (!document.isInLesson) return false;
    await button(page, "Leave the lesson").click();
    document.isInLesson = false;
  },
};

const ANYWHERE = {
  async openFile(walk) {
    const problem = drawProblem(walk.opened++);
    await openProblem(walk.page, problem);
    walk.open(plain(problem));
    walk.document.isKept = true;
    await walk.check();
    for (const dismiss of (await button(messages(walk.page), "Dismiss").all()).reverse()) await dismiss.click();
  },
  async reopen(walk) {
    const document = pick(walk.documents.filter((it) => it.isKept));
    if (!document) return false;
    await openStoredProblem(walk.page, document.problem.title);
    walk.visit(document);
  },
  async startLesson(walk) {
    if (walk.lessons.length === 0) return false;
    await startLesson(walk.page, walk.lessons.splice(random(walk.lessons.length), 1)[0]);
    await expect(lessonCard(walk.page)).toBeFocused();
    walk.open(await held(walk.page));
    walk.document.isInLesson = true;
  },
  async view(walk) {
    const view = walk.view === "Editor" ? pick(["Meetings", "Meetings", "Experiments"]) : "Editor";
    await button(walk.page, view).click();
    walk.visit(walk.document, view);
  },
  async editPlan(walk) {
    if (walk.view !== "Meetings") return false;
    await attendance(walk.page).setChecked((walk.attends = !walk.attends));
  },
  async reload(walk) {
    await walk.page.reload();
    for (const document of walk.documents) {
      Object.assign(document, { past: document.past.slice(-STEPS_KEPT_BY_A_RELOAD), future: [] });
    }
  },
  async back(walk) {
    if (walk.at === 0) return false;
    await walk.page.goBack();
    walk.at--;
  },
  async forward(walk) {
    if (walk.at === walk.entries.length - 1) return false;
    await walk.page.goForward();
    walk.at++;
  },
};
const WEIGHTS = { setCell: 5, setValues: 5, addRule: 3, openFile: 2, undo: 2, redo: 2, askWhy: 2, reload: 2, back: 3, forward: 2, editPlan: 3 };
const weighted = (steps) => Object.entries(steps).flatMap((step) => Array(WEIGHTS[step[0]] ?? 1).fill(step));

// Large enough that no table folds.
test.use({ viewport: { width: 2000, height: 1300 } });

async function start(page, seed) {
  test.setTimeout(60_000 + 4000 * STEPS);
  random = randomSource(seed);
  const walk = new Walk(page);
  await page.goto("./");
  await expectCounts(page, { PO: 5 });
  walk.open(await held(page));
  return walk;
}

/** Takes and checks one step that applies: the one named, or any. */
async function takeStep(walk, number, named) {
  for (let isTaken = false; !isTaken; ) {
    const steps = walk.view === "Editor" ? { ...IN_THE_EDITOR, ...ANYWHERE } : ANYWHERE;
    const [name, step] = named ? [named, steps[named]] : pick(weighted(steps));
    await test.step(`${number}: ${name}`, async () => {
      isTaken = (await step(walk)) !== false;
      if (isTaken) await walk.check();
    });
  }
}

// A reload ends Redo and all else that is only in memory, so the longer walk reloads only now and then.
test("a reload after each step of a random walk changes nothing", async ({ page }) => {
  const walk = await start(page, SEED + 1);
  walk.opened = SEMIRINGS.indexOf("gains");
  // Whatever the seed, it starts with rules and values in gains.
  const opening = ["openFile", "addRule", "addRule", "setValues", "setValues", "setValues"];
  for (let taken = 0; taken < STEPS / 3; taken++) {
    await takeStep(walk, taken, opening[taken]);
    await ANYWHERE.reload(walk);
    await walk.check();
  }
});

for (const [place, { STEPS: steps, shown }, enter] of [
  ["Meetings", meetings, (page) => button(page, "Meetings").click()],
  ["the lesson editor", authoring, authoring.enter],
]) {
  test(`a reload after each step of a random walk in ${place} changes nothing`, async ({ page }) => {
    await start(page, SEED);
    await enter(page);
    for (let taken = 0; taken < STEPS / 4; ) {
      const [name, step] = pick(Object.entries(steps));
      await test.step(`${taken}: ${name}`, async () => {
        if ((await step(page, random)) === false) return;
        taken++;
        const before = await shown(page);
        await page.reload();
        expect(await shown(page)).toEqual(before);
      });
    }
  });
}

test("a random walk loses nothing, and shows no set that the definitions deny", async ({ page, context }) => {
  const walk = await start(page, SEED);
  for (let taken = 0; taken < STEPS || walk.opened < SEMIRINGS.length; taken++) await takeStep(walk, taken);
  await page.goto("about:blank");
  const later = await context.newPage();
  await later.goto("./");
  const kept = walk.documents.filter((it) => it.isKept).map((it) => it.problem);
  const names = (await library(later)).filter({ hasNotText: "five meetings" });
  await expect(names).toHaveCount(kept.length);
  await later.keyboard.press("Escape");
  for (const problem of kept) {
    await openStoredProblem(later, problem.title);
    expect(await held(later)).toEqual(problem);
  }
});
