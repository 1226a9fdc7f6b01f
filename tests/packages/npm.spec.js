// The packed npm package, installed in an empty folder: in Node, in a browser and under TypeScript.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { serve } from "../e2e/harness/server.js";
import { expect, test as base } from "../e2e/harness/index.js";
import { EXAMPLE, installedPackage } from "./outside.js";

const TEXT = readFileSync(EXAMPLE, "utf8");
const [AAA, BBB] = [["a", "a", "a"], ["b", "b", "b"]];
const GAINS = {
  format: "ivscsp",
  version: 2,
  semiring: "gains",
  variables: [{ name: "X", domain: ["a", "b", "c"] }],
  constraints: [{ scope: ["X"], rows: [["a", -Infinity], ["b", [-2, 1]], ["c", 5]] }, { rule: "X != c", violated: -9 }],
};

const SHARED = {
  format: "ivscsp",
  version: 3,
  semiring: "weighted",
  unknowns: [{ name: "p", range: [0, 1] }],
  assume: ["3*p <= 1"],
  variables: [{ name: "X", domain: ["0", "1"] }],
  constraints: [{ scope: ["X"], rows: [["0", "4*p"], ["1", "1 + 3*p"]] }, { formula: "p * X" }],
};

let folder, open;
const write = (name, text) => writeFileSync(join(folder.path, name), text);
const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  baseURL: ({}, use) => use(undefined),
});

test.beforeAll(async () => ({ folder, open } = await installedPackage()));
test.afterAll(() => folder.remove());

test("the manual's example prints what its comments say", () => {
  const example = readFileSync("docs/javascript.md", "utf8").match(/```js\n(.*?)```/s)[1];
  write("example.js", example);
  const promised = [...example.matchAll(/console\.log.*\/\/ (.*)/g)].map((match) => match[1]);
  expect(promised.length).toBeGreaterThan(2);
  expect(folder.run("node", "example.js").trim().split("\n")).toEqual(promised);
});

test("in Node the WebAssembly can be given by address or as bytes, also after a failure", () => {
  for (const source of ["url", "readFileSync(url)"]) {
    write(
      "given.js",
      `import { readFileSync } from "node:fs";
      import { loadWasm, open } from "ivscsp";
      const url = new URL(import.meta.resolve("ivscsp/solver_bg.wasm"));
      await loadWasm(new URL("absent.wasm", url)).catch((error) => console.log(error.message));
      await loadWasm(${source});
      console.log((await open(${JSON.stringify(TEXT)})).find("LO").worst);`,
    );
    expect(folder.run("node", "given.js")).toMatch(/could not be loaded from file:.*absent\.wasm.*\n0\.6\n$/);
  }
});

test("it runs in a browser without a bundler", async ({ page }) => {
  copyFileSync(EXAMPLE, join(folder.path, "problem.json"));
  write(
    "index.html",
    `<script type="module">
      import { open } from "./node_modules/ivscsp/index.js";
      const problem = await open(await (await fetch("problem.json")).arrayBuffer());
      document.body.textContent = "PO has " + problem.analyze().sets.PO.count;
    </script>`,
  );
  const server = await serve(folder.path);
  await page.goto(server.url);
  await expect(page.locator("body")).toHaveText("PO has 5");
  await server.close();
});

test("it answers as the paper does, from text, bytes or an object", async () => {
  for (const source of [TEXT, Buffer.from(TEXT), gzipSync(TEXT), JSON.parse(TEXT)]) {
    const problem = await open(source);
    expect(problem.variables[2]).toEqual({ name: "X3", domain: ["a", "b"] });
    expect(problem.analyze({ limit: 1 }).sets.PO).toMatchObject({ count: "5", exact: true, members: { length: 1 } });
    expect(problem.find("NO")).toMatchObject({ assignment: null, exact: true });
    expect(problem.test(AAA, { alpha: 0.6 })).toMatchObject({ worst: "0.6", best: "0.9", in: { NEC: true, NO: false } });
    expect(problem.compare(AAA, BBB).necessarily_strictly).toBe(true);
    expect(problem.explain(AAA, "NO").member).toBe(false);
    const pins = { X1: "b" };
    expect(problem.values("PO", { pins }).variables.map(({ used }) => used)).toEqual([["b"], ["a"], ["a", "b"]]);
    expect(problem.explainValue("X2", "b", "PO", { pins })).toMatchObject({ used: false, example: ["b", "b", "a"] });
  }
});

test("Infinity in an object is an infinite cost", async () => {
  const variables = [{ name: "X", domain: ["a"] }];
  const constraints = [{ scope: ["X"], rows: [["a", [1, Infinity]]] }];
  const problem = await open({ format: "ivscsp", version: 1, semiring: "weighted", variables, constraints });
  expect(problem.test(["a"])).toMatchObject({ worst: "inf", best: "1" });
});

test("gains and rules open from an object, in which -Infinity forbids", async () => {
  const problem = await open(GAINS);
  expect(problem.values("NO").variables[0].used).toEqual(["b"]);
  expect(problem.test(["a"])).toMatchObject({ worst: "-inf", best: "-inf" });
  expect(problem.find("NEC", { alpha: -2 })).toMatchObject({ worst: "-2", best: "1" });
});

test("unknowns, assumptions, formulas and sums open from an object", async () => {
  const problem = await open(SHARED);
  expect(problem.test(["1"])).toMatchObject({ worst: "7/3", best: "1" });
  // With a price of its own in each cell, 1 could be the cheaper.
  expect(problem.analyze({ notions: ["PO"] }).sets.PO.members).toEqual([["0"]]);
  await expect(open({ ...SHARED, constraints: [{ formula: "p * p" }] })).rejects.toThrow(/cannot be multiplied/);
});

test("bad input throws an error that names the cause, and the problem stays usable", async () => {
  await expect(open("{")).rejects.toThrow(/line 1/);
  await expect(open()).rejects.toThrow(/empty/);
  const problem = await open(TEXT);
  const mistakes = [
    [() => problem.find("BEST"), /“BEST” is not a notion/],
    [() => problem.find("NEC"), /needs a level/],
    [() => problem.find("NEC", 0.5), /options: expected an object/],
    [() => problem.find("NEC", { alpha: "high" }), /^alpha: /],
    [() => problem.analyze({ notion: "NO" }), /“notion” is not an option/],
    [() => problem.analyze({ limit: -1 }), /^limit: /],
    [() => problem.analyze({ notions: "NO" }), /^notions: /],
    [() => problem.analyze({ timeout: -1 }), /^timeout: /],
    [() => problem.values("PO", { pins: "X1=a" }), /^pins: /],
    [() => problem.values("PO", { pins: { X1: 1 } }), /^pins: /],
    [() => problem.values("PO", { pins: { X9: "a" } }), /no variable “X9”/],
    [() => problem.explainValue("X1", "c", "PO"), /“X1” has no value “c”/],
    [() => problem.test("a,a,a"), /array of value names/],
    [() => problem.compare(AAA, ["a", "a", "c"]), /“X3” has no value “c”/],
  ];
  for (const [mistake, message] of mistakes) expect(mistake).toThrow(message);
  expect(problem.find("LO").worst).toBe("0.6");
  problem.close();
  problem.close();
  expect(() => problem.find("LO")).toThrow(/closed/);
});

test("the types describe real answers, proved or not, with no key missing or extra", async () => {
  const problem = await open(TEXT);
  const late = await open(TEXT);
  const answers = [
    ["Overview", late.analyze({ timeout: 0 })],
    ["Finding", late.find("LO", { timeout: 0 })],
    ["Memberships", late.test(AAA, { timeout: 0 })],
    ["Values", late.values("PO", { timeout: 0 })],
    ["Values", problem.values("PO")],
    ["ValueExplanation", problem.explainValue("X2", "b", "LO")],
    ["Overview", problem.analyze({ alpha: "0.5" })],
    ["Finding", problem.find("LO")],
    ["Finding", problem.find("NO")],
    ["Memberships", problem.test(AAA, { alpha: 0.5 })],
    ["Comparison", problem.compare(AAA, BBB)],
    ["Explanation", problem.explain(AAA, "NO")],
    ["Explanation", problem.explain(AAA, "LO")],
    ["Regret", late.regret({ timeout: 0 })],
    ["Regret", problem.regret()],
    ["ProblemFile", JSON.parse(TEXT)],
    ["ProblemFile2", (await open(GAINS)).regret().scenario],
  ];
  const lines = answers.map(([type, answer], i) => `export const a${i}: ivscsp.${type} = ${JSON.stringify(answer)};`);
  write(
    "answers.ts",
    `import * as ivscsp from "ivscsp";
    ${lines.join("\n")}
    // @ts-expect-error: not a notion
    (await ivscsp.open("")).find("BEST");`,
  );
  const options = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022"];
  expect(folder.run(resolve("node_modules/.bin/tsc"), ...options, "answers.ts")).toBe("");
});
