// What release 1.1 put in links, files and the browser's storage opens whole in today's page.
// This file is sealed; whatever depends on the page's markup is in helpers/opened.js.
import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { expect, test } from "./harness/index.js";
import * as opened from "./helpers/opened.js";

const read = (name) => readFileSync(`tests/released/v1_1/files/${name}`, "utf8");
const [LINKS, { local: STORAGE }, LESSON] = ["links", "storage", "lesson"].map((it) => JSON.parse(read(`${it}.json`)));
const stored = (kind) => JSON.parse(Object.entries(STORAGE).find(([key]) => key.startsWith(`ivscsp.${kind}.`))[1]);

for (const kind of ["rules", "exercise"]) {
  test(`a link of version 2, with ${kind}`, async ({ page }) => {
    const { problem, settings } = JSON.parse(inflateSync(Buffer.from(LINKS[kind].slice("#v2=".length), "base64url")));
    await page.goto(`./${LINKS[kind]}`);
    await opened.expectTitle(page, problem.title);
    expect(await opened.problem(page)).toMatchObject(problem);
    expect(await opened.settings(page)).toMatchObject(settings);
  });
}

test("a lesson that was made in the page, from its link and from its file", async ({ page }) => {
  await page.goto(`./${LINKS.lesson}`);
  for (const position of LESSON.steps.keys()) await opened.finishStep(page, LESSON, position);
  await opened.expectFinished(page, LESSON);
  await opened.openFile(page, "lesson.json", read("lesson.json"));
  await opened.expectStep(page, LESSON, 0);
});

test("a problem, a lesson and a meeting plan in the library", async ({ page }) => {
  await page.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto("./blank");
  await page.evaluate((items) => void Object.assign(localStorage, items), STORAGE);
  await page.goto("./");
  const [problem, lesson, plan] = ["problem", "lesson", "plan"].map(stored);
  await opened.openStoredProblem(page, problem.name);
  expect(await opened.problem(page)).toMatchObject(problem.problem);
  expect(await opened.settings(page)).toMatchObject(problem.settings);
  await opened.openStoredProblem(page, lesson.name);
  await opened.expectDraft(page, lesson.problem);
  await opened.openStoredProblem(page, plan.name);
  await opened.expectPlan(page, plan.problem);
});
