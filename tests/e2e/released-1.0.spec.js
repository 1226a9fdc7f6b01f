// What release 1.0 put in links, files and the browser's storage opens whole in today's page.
// This file is sealed; whatever depends on the page's markup is in helpers/opened.js.
import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { expect, test } from "./harness/index.js";
import * as opened from "./helpers/opened.js";

const read = (name) => readFileSync(`tests/released/v1_0/files/${name}`, "utf8");
const [LINKS, STORAGE, LESSON, PLAN] = ["links", "storage", "lesson", "plan"].map((it) => JSON.parse(read(`${it}.json`)));
const unpack = (text) => JSON.parse(inflateSync(Buffer.from(text, "base64url")));
const payload = (link) => unpack(link.split("v1=")[1]);

/** Starts the page as one that release 1.0 has been used in: in the same tab, or in a new one. */
async function comeBack(page, { session = {} } = {}) {
  await page.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto("./blank");
  const fill = ([local, session]) => void (Object.assign(localStorage, local), Object.assign(sessionStorage, session));
  await page.evaluate(fill, [STORAGE.local, session]);
  await page.goto("./");
}

async function expectShown(page, { problem, settings }) {
  const whole = typeof problem === "string" ? unpack(problem) : problem;
  await opened.expectTitle(page, whole.title);
  expect(await opened.problem(page)).toMatchObject(whole);
  expect(await opened.settings(page)).toMatchObject(settings);
}

test("a file of each semiring", async ({ page }) => {
  await page.goto("./");
  for (const extension of ["json", "csv"]) {
    for (const semiring of ["classical", "fuzzy", "weighted", "probabilistic"]) {
      await opened.openFile(page, `${semiring}.${extension}`, read(`${semiring}.${extension}`));
      await expectShown(page, { problem: JSON.parse(read(`${semiring}.json`)), settings: {} });
    }
  }
});

for (const kind of ["selection", "predict", "decide"]) {
  test(`a link with ${kind}`, async ({ page }) => {
    await page.goto(`./${LINKS[kind]}`);
    await expectShown(page, payload(LINKS[kind]));
  });
}

for (const kind of ["view", "edit"]) {
  test(`a link that embeds, to ${kind}`, async ({ page }) => {
    await page.goto(`./${LINKS[kind]}`);
    await opened.expectEmbedded(page, { isEditable: kind === "edit" });
    await expectShown(await opened.fullPage(page), payload(LINKS[kind]));
  });
}

test("a link to an experiment", async ({ page }) => {
  await page.goto(`./${LINKS.experiments}`);
  await opened.expectExperiment(page, { instances: "3", seed: "9" });
});

test("a meeting plan, from a link and from a file", async ({ page, context }) => {
  await page.goto("./");
  await opened.openFile(page, "plan.json", read("plan.json"));
  await opened.expectPlan(page, PLAN);
  await page.evaluate(() => localStorage.clear());
  const other = await context.newPage();
  await other.goto(`./${LINKS.meetings}`);
  await opened.expectPlan(other, PLAN);
});

test("a lesson from a link", async ({ page }) => {
  await page.goto(`./${LINKS.lesson}`);
  await opened.expectStep(page, LESSON, 0);
  await expectShown(page, { problem: LESSON.problem, settings: { notion: "NEC", alpha: "260", selected: "0,0", compared: "2,1" } });
});

test("a lesson from a file, whose every task can be done", async ({ page }) => {
  await page.goto("./");
  await opened.openFile(page, "lesson.json", read("lesson.json"));
  for (const position of LESSON.steps.keys()) await opened.finishStep(page, LESSON, position);
  await opened.expectFinished(page, LESSON);
});

test("stored problems with their settings, the theme, a finished lesson and both meeting plans", async ({ page }) => {
  await comeBack(page);
  const stored = Object.entries(STORAGE.local).filter(([key]) => key.startsWith("ivscsp.problem."));
  const records = stored.map(([, text]) => JSON.parse(text)).filter(({ name }) => /^(My dinner|Sixteen meetings)$/.test(name));
  expect(records.map(({ problem }) => typeof problem).sort()).toEqual(["object", "string"]);
  for (const record of records) {
    await opened.openStoredProblem(page, record.name);
    await expectShown(page, record);
  }
  await opened.expectTheme(page, "dark");
  await opened.expectTicked(page, "Soft constraints");
  await opened.showMeetings(page);
  await opened.expectPlan(page, JSON.parse(STORAGE.local["ivscsp.meetings.plan"]));
  await opened.openEditedPlan(page, PLAN);
  await opened.expectPlan(page, JSON.parse(STORAGE.local["ivscsp.meetings.edited"]));
});

test("a tab in the middle of a lesson, with the tasks that were done", async ({ page }) => {
  await comeBack(page, STORAGE);
  for (let position = 2; position < LESSON.steps.length; position++) await opened.finishStep(page, LESSON, position);
  await opened.expectFinished(page, LESSON);
});
