// What release 1.2 put in links, files and the browser's storage opens whole in today's page.
// This file is sealed; whatever depends on the page's markup is in helpers/opened.js.
import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { expect, test } from "./harness/index.js";
import * as opened from "./helpers/opened.js";

const read = (name) => JSON.parse(readFileSync(`tests/released/v1_2/files/${name}.json`, "utf8"));
const [LINKS, STORAGE, LESSON] = ["links", "storage", "lesson"].map(read);
const stored = (kind) => JSON.parse(Object.entries(STORAGE).find(([key]) => key.startsWith(`ivscsp.${kind}.`))[1]);

test("a link of version 3, with its picture, notions and tabs", async ({ page }) => {
  const { settings } = JSON.parse(inflateSync(Buffer.from(LINKS.picture.slice("#v3=".length), "base64url")));
  await page.goto(`./${LINKS.picture}`);
  await opened.expectTitle(page, "Vans");
  expect(await opened.problem(page)).toMatchObject(read("unknowns"));
  expect(await opened.settings(page)).toMatchObject(settings);
});

test("a lesson whose tasks concern unknowns", async ({ page }) => {
  await page.goto("./");
  await opened.openFile(page, "lesson.json", JSON.stringify(LESSON));
  for (const position of LESSON.steps.keys()) await opened.finishStep(page, LESSON, position);
  await opened.expectFinished(page, LESSON);
});

test("a problem of version 3 and a plan of version 2 in the library", async ({ page }) => {
  await page.route("**/blank", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto("./blank");
  await page.evaluate((items) => void Object.assign(localStorage, items), STORAGE);
  await page.goto("./");
  await opened.openStoredProblem(page, stored("problem").name);
  expect(await opened.problem(page)).toMatchObject(stored("problem").problem);
  await opened.openStoredProblem(page, stored("plan").name);
  await opened.expectPlan(page, stored("plan").problem);
});
