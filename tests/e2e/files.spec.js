import { gzipSync } from "node:zlib";
import { expect, expectAccessible, test } from "./harness/index.js";
import { cellValue, variable } from "./helpers/canvas.js";
import { choose, downloaded, dropFile, fixture, messages, openFile, title } from "./helpers/files.js";

test.beforeEach(({ page }) => page.goto("./"));

test("every format opens from the picker or by dropping", async ({ page }) => {
  await openFile(page, "sample.wcsp.gz", gzipSync(fixture("sample.wcsp")));
  await expect(variable(page, "x2")).toBeVisible();
  await dropFile(page, "sample.cfn", fixture("sample.cfn"));
  await expect(page.getByRole("group", { name: "Semiring" })).toContainText("Net costs");
  await dropFile(page, "weather.uai", fixture("sample.uai"));
  await expect(title(page)).toHaveValue("weather");
  await expect(messages(page)).not.toContainText("shifted");
  await openFile(page, "lunch.csv", Buffer.from(`\ufeff${fixture("version-1.csv").replace("\ufeff", "")}`, "utf16le"));
  await expect(title(page)).toHaveValue("Lunch <b>");
});

test("a code page is read as the command reads it, and named", async ({ page }) => {
  await openFile(page, "a.csv", Buffer.from("semiring;fuzzy\r\nvariable;Caf\xe9 \x80;a", "latin1"));
  await expect(variable(page, "Café €")).toBeVisible();
  await openFile(page, "b.csv", Buffer.from("semiring;fuzzy\nvariable;\xa3\xf3d\x9f;Gda\xf1sk;Bia\xb3ystok", "latin1"));
  await expect(variable(page, "Łódź")).toBeVisible();
  await expect(messages(page)).toContainText("read as windows-1250");
});

test("a mistake is explained and the problem stays", async ({ page }) => {
  await openFile(page, "bad.json", fixture("version-1.json").replace('"default"', '"defualt"'));
  await expect(messages(page)).toContainText("bad.json was not opened: line 12");
  await expect(variable(page, "X1")).toBeVisible();
});

test("a file of meeting instances goes to the Meetings view", async ({ page }) => {
  await openFile(page, "instances.md", fixture("../meetings/csplib-sample.md"));
  await expect(page.locator("nav [aria-current]")).toHaveText("Meetings");
});

test("the problem downloads as JSON and as CSV", async ({ page }) => {
  await openFile(page, "lunch.json", fixture("version-1.json"));
  await expect(title(page)).toHaveValue("Lunch <b>");
  const json = await downloaded(page, () => page.keyboard.press("Control+s"));
  expect([json.name, JSON.parse(json.text).notes]).toEqual(["Lunch-b.json", "Two lines,\n=1+1"]);
  const csv = await downloaded(page, () => choose(page, "Save", "Download as CSV"));
  expect(csv.text).toContain("variable,Place,café,park");
});

test("results download as CSV", async ({ page }) => {
  const { text } = await downloaded(page, () => choose(page, "Save", "Results as CSV"));
  expect(text).toMatch(/^label,X1,X2,X3,worst,best,NO,PO,.*\ns1,a,a,a,0.6,0.9,no,yes,/);
  expect(text.trim().split("\n")).toHaveLength(9);
});

test("single values widen, and a scenario of the result exports", async ({ page }) => {
  await openFile(page, "costs.wcsp", "costs 2 2 2 99\n2 2\n1 0 10 1\n1 20\n1 1 40 0");
  await messages(page).getByRole("button", { name: "Widen" }).click();
  const spread = page.getByRole("group", { name: "All the uncertainty" });
  await spread.getByRole("slider").fill("20");
  await expect(spread).toContainText("The top of 99 was dropped");
  await expectAccessible(page);
  await spread.getByRole("button", { name: "Keep" }).click();
  await expect(cellValue(page, "x0", "x0 = 1")).toHaveText("[16, 24]");

  const dialog = page.getByRole("dialog");
  await choose(page, "Save", "Scenario for toulbar2");
  await dialog.getByLabel("Scenario", { exact: true }).selectOption({ index: 1 });
  await dialog.getByLabel("Format").selectOption({ index: 1 });
  await expectAccessible(page);
  const file = await downloaded(page, () => dialog.getByRole("button", { name: "Download" }).click());
  expect(file).toEqual({ name: "costs-best.wcsp", text: "costs 2 2 2 49\n2 2\n1 0 8 1\n1 16\n1 1 32 0\n" });
});

test("a dropped lesson starts, and Save leads to the figures", async ({ page }) => {
  const problem = JSON.parse(fixture("version-1.json"));
  const steps = [{ text: "Choose a place to eat." }];
  await dropFile(page, "lesson.json", JSON.stringify({ format: "ivscsp-lesson", version: 1, title: "Eating", problem, steps }));
  await expect(page.getByText("Choose a place to eat.")).toBeVisible();
  await choose(page, "Save", "Figures and tables");
  await expect(page.getByRole("dialog", { name: "Figures and tables" })).toBeVisible();
});
