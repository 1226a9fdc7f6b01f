// A seeded walk over edits, tabs, views, lessons, the library, reloads and Back, in every semiring.
// WALK_STEPS and WALK_SEED make it longer or another.
//
// A plain model of the documents and of the browser's history takes the same steps. After each, the
// page must hold the model's problem and show its sets. At the end all work must be in the library.
import { expect, test } from "./harness/index.js";
import { openProblem, setCell, variableName } from "./helpers/canvas.js";
import { downloaded, library, messages } from "./helpers/files.js";
import { openStoredProblem, settings } from "./helpers/opened.js";
import { plain, sets } from "./helpers/oracle.js";
import { randomSource } from "./helpers/problems.js";
import { expectCounts, rows } from "./helpers/results.js";
import { button, chooseNotion, lessonCard, openTab, panel, startLesson } from "./helpers/teach.js";

const STEPS = Number(process.env.WALK_STEPS ?? 70);
const random = randomSource(Number(process.env.WALK_SEED ?? 1));
const pick = (list) => list[random(list.length)];

const ENDS = {
  classical: [0, 1, 1],
  fuzzy: [0, 0.2, 0.5, 0.7, 1],
  probabilistic: [0, 0.2, 0.4, 0.5, 0.8, 1],
  weighted: [0, 1, 2, 3, 5, 8, Infinity],
  gains: [-4, -1, 0, 2, 3, 6],
};
const SEMIRINGS = Object.keys(ENDS);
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

/** By key, since opening a menu would save at once and so hide a save that is late. */
async function held(page) {
  return plain(JSON.parse((await downloaded(page, () => page.keyboard.press("ControlOrMeta+s"))).text));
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

  edit(change) {
    const { document } = this;
    const problem = structuredClone(document.problem);
    change(problem);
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
    expect(await held(page)).toEqual(document.problem);
    if (view === "Meetings") await expect(attendance(page)).toBeChecked({ checked: this.attends });
    if (view !== "Editor") return;
    await expect(lessonCard(page)).toHaveCount(Number(document.isInLesson));
    await expect(button(page.getByRole("banner"), "Undo")).toBeEnabled({ enabled: document.past.length > 0 });
    const sizes = Object.entries(sets(document.problem)).map(([code, members]) => [code, members.length]);
    await expectCounts(page, Object.fromEntries(sizes));
  }
}

const attendance = (page) => page.getByLabel("a1, m5", { exact: true });

/** Each takes a step on the page and in the model, or returns false if it does not apply. */
const IN_THE_EDITOR = {
  async setCell(walk) {
    const { tables, semiring } = walk.document.problem;
    if (tables.length === 0) return false;
    const c = random(tables.length);
    const [key, cell] = [pick(Object.keys(tables[c].cells)), drawCell(semiring)];
    if (String(cell) === String(tables[c].cells[key])) return false;
    // Under the Scenario tab, typing changes the scenario and not the problem.
    await openTab(walk.page, "Why");
    await setCell(walk.page, tables[c].title, key, written(cell).join(";"));
    await walk.page.keyboard.press("Escape");
    walk.edit((problem) => (problem.tables[c].cells[key] = cell));
  },
  async deleteVariable(walk) {
    const { variables } = walk.document.problem;
    if (variables.length < 3) return false;
    const { name } = pick(variables);
    await variableName(walk.page, name).click();
    await walk.page.keyboard.press("Delete");
    await expect(messages(walk.page)).toContainText(`Deleted ${name}`);
    await button(messages(walk.page), "Dismiss").last().click();
    walk.edit((problem) => {
      problem.variables = problem.variables.filter((it) => it.name !== name);
      problem.tables = problem.tables.filter(({ scope }) => !scope.includes(name));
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
const WEIGHTS = { setCell: 6, openFile: 2, undo: 2, redo: 2, askWhy: 2, reload: 2, back: 3, forward: 2, editPlan: 3 };
const weighted = (steps) => Object.entries(steps).flatMap((step) => Array(WEIGHTS[step[0]] ?? 1).fill(step));

test("a random walk loses nothing, and shows no set that the definitions deny", async ({ page, context }) => {
  test.setTimeout(60_000 + 4000 * STEPS);
  const walk = new Walk(page);
  await page.goto("./");
  await expectCounts(page, { PO: 5 });
  walk.open(await held(page));
  for (let taken = 0; taken < STEPS || walk.opened < SEMIRINGS.length; ) {
    const [name, step] = pick(weighted(walk.view === "Editor" ? { ...IN_THE_EDITOR, ...ANYWHERE } : ANYWHERE));
    await test.step(`${taken}: ${name}`, async () => {
      if ((await step(walk)) === false) return;
      taken++;
      await walk.check();
    });
  }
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
