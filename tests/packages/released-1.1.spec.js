// The exports, methods, options and types that the npm package gained in 1.1. This file is sealed.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { installedPackage } from "./outside.js";

const RELEASE = "tests/released/v1_1";
const GAINS = readFileSync(`${RELEASE}/files/gains.json`, "utf8");

let folder, open;
test.beforeAll(async () => ({ folder, open } = await installedPackage()));
test.afterAll(() => folder.remove());

test("a problem of version 2 tells its values", async () => {
  const [problem, text] = [await open(JSON.parse(GAINS)), expect.any(String)];
  const gate = { name: "Gate", used: ["soup", "crêpes"], undecided: [], shares: [0.6, 0.4] };
  expect(problem.values("PO")).toMatchObject({ exact: true, text, variables: [gate, {}, {}] });
  const options = { alpha: 30, pins: { Staff: "2" }, timeout: 600 };
  expect(problem.values("POS", options).variables[1].used).toEqual(["ices"]);
  expect(problem.explainValue("Square", "ices", "POS", options).used).toBe(true);
  const ruledOut = { used: false, text, example: ["ices", text, text], rival: [text, text, text] };
  expect(problem.explainValue("Gate", "ices", "PO")).toMatchObject(ruledOut);
});

test("the WebAssembly can be given by hand", () => {
  const lines = [
    'import { readFileSync } from "node:fs";',
    'import { loadWasm, open } from "ivscsp";',
    'await loadWasm(readFileSync(new URL(import.meta.resolve("ivscsp/solver_bg.wasm"))));',
    `console.log((await open(${GAINS})).regret().regret);`,
  ];
  writeFileSync(join(folder.path, "program.js"), lines.join("\n"));
  expect(folder.run(process.execPath, "program.js").trim()).toBe("27");
});

test("a program typed for 1.1 still compiles", () => {
  copyFileSync(`${RELEASE}/index.d.ts`, join(folder.path, "then.d.ts"));
  const given = ["ProblemFile", "ProblemFile2", "Rule", "ValuesOptions"];
  const received = ["Values", "VariableValues", "ValueExplanation"];
  const lines = [
    'import * as now from "ivscsp";',
    'import type * as then from "./then.js";',
    ...given.map((name) => `export const give${name} = (it: then.${name}): now.${name} => it;`),
    ...received.map((name) => `export const receive${name} = (it: now.${name}): then.${name} => it;`),
    'export const problem = (it: now.Problem): Pick<then.Problem, "values" | "explainValue"> => it;',
    "export const open = (...given: Parameters<typeof then.open>): Promise<now.Problem> => now.open(...given);",
    "export const loadWasm: typeof then.loadWasm = now.loadWasm;",
  ];
  writeFileSync(join(folder.path, "typed.ts"), lines.join("\n"));
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022"];
  expect(folder.run(resolve("node_modules/.bin/tsc"), ...flags, "typed.ts")).toBe("");
});
