// Every export, method, option and key of the npm package 1.0. This file is sealed.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { installedPackage } from "./outside.js";

const RELEASE = "tests/released/v1_0";
const read = (name) => readFileSync(`${RELEASE}/files/${name}`);
const CASES = readFileSync(`${RELEASE}/commands.jsonl`, "utf8").trim().split("\n").map((line) => JSON.parse(line));
const KINDS = { "<string>": String, "<number>": Number, "<array>": Array, "<object>": Object };

/** What the command promises for these arguments, as a matcher. */
function promised(run) {
  const matcher = (want, key) => {
    if (key === "members") return { asymmetricMatch: (got) => got.toSorted().join(";") === want.toSorted().join(";") };
    if (want === "<any>") return { asymmetricMatch: (got) => got !== undefined };
    if (typeof want === "string" && want in KINDS) return expect.any(KINDS[want]);
    if (want?.constructor !== Object) return want;
    return Object.fromEntries(Object.entries(want).map(([key, value]) => [key, matcher(value, key)]));
  };
  return matcher(CASES.find((it) => it.run === `${run} --json`).json);
}

let folder, open;
test.beforeAll(async () => ({ folder, open } = await installedPackage()));
test.afterAll(() => folder.remove());

test("every method answers as the command did", async () => {
  const timeout = 600;
  const calls = {
    "analyze weighted.json --alpha 260 --timeout 600": (it) => it.analyze({ alpha: 260, timeout }),
    "analyze fuzzy.csv --notion PO --limit 0": (it) => it.analyze({ notions: ["PO"], limit: 0 }),
    "analyze weighted.json --notion LO --timeout 0": (it) => it.analyze({ notions: ["LO"], timeout: 0 }),
    "find fuzzy.json --notion NO --timeout 600": (it) => it.find("NO", { timeout }),
    "find fuzzy.json --notion NEC --alpha 0.7": (it) => it.find("NEC", { alpha: "0.7" }),
    "find maximise.cfn --notion UO": (it) => it.find("UO"),
    "find worst.wcsp --notion UO": (it) => it.find("UO"),
    "find network.uai --notion UO": (it) => it.find("UO"),
    "test fuzzy.json bold --alpha 0.6": (it) => it.test(["fish", "white"], { alpha: 0.6 }),
    "test weighted.json usual --notion PO --timeout 0": (it) => it.test(["train", "centre"], { notions: ["PO"], timeout: 0 }),
    "compare weighted.json car,coast usual --timeout 600": (it) => it.compare(["car", "coast"], ["train", "centre"]),
    "explain choice.json a --notion NO": (it) => it.explain(["a"], "NO"),
    "explain fuzzy.json bold --notion POS --alpha 0.9 --timeout 600": (it) => it.explain(["fish", "white"], "POS", { alpha: 0.9, timeout }),
    "regret choice.json": (it) => it.regret({ timeout }),
  };
  for (const [run, call] of Object.entries(calls)) {
    const fileName = run.split(" ")[1];
    expect(call(await open(read(fileName), { fileName })), run).toMatchObject(promised(run));
  }
});

test("a problem opens from an object, text or bytes, and closes", async () => {
  const text = read("weighted.json").toString();
  for (const source of [JSON.parse(text), text, read("weighted.json.gz"), new Uint8Array(read("weighted.csv")).buffer]) {
    const problem = await open(source);
    expect(problem.variables).toMatchObject([{ name: "travel" }, { name: "stay", domain: ["centre", "coast"] }]);
    expect(problem.remarks).toEqual([]);
    expect(() => problem.explain(["car", "coast"], "PO", { timeout: 0 })).toThrow(expect.objectContaining({ name: "TimeoutError" }));
    expect(() => problem.find("NEC")).toThrow(Error);
    expect(problem.find("LO")).toMatchObject(promised("find weighted.json --notion LO"));
    problem.close();
    expect(() => problem.find("LO")).toThrow(Error);
  }
  expect((await open(read("maximise.cfn"))).remarks).not.toEqual([]);
  await expect(open("{")).rejects.toThrow(Error);
});

test("a program typed for 1.0 still compiles", () => {
  copyFileSync(`${RELEASE}/index.d.ts`, join(folder.path, "then.d.ts"));
  const given = ["Notion", "Decimal", "Assignment", "Value", "Cell", "Position", "Variable", "Constraint", "ProblemFile"];
  const options = ["SolveOptions", "LevelOptions", "TestOptions", "AnalyzeOptions"];
  const received = ["OptimalitySet", "Overview", "Finding", "Memberships", "Comparison", "Explanation", "Regret"];
  // A scenario is a file in the problem's own version of the format, which may be a later one.
  const answer = (name) => `Omit<then.${name}, "scenario">`;
  const lines = [
    'import * as now from "ivscsp";',
    'import type * as then from "./then.js";',
    ...[...given, ...options].map((name) => `export const give${name} = (it: then.${name}): now.${name} => it;`),
    ...options.map((name) => `export const keys${name} = (it: keyof then.${name}): keyof now.${name} => it;`),
    ...received.map((name) => `export const receive${name} = (it: now.${name}): ${answer(name)} => it;`),
    'export const scenarios = (a: now.Explanation, b: now.Regret): (now.ProblemFile | null)[] => [a.scenario, b.scenario];',
    'export const problem = (it: now.Problem): Omit<then.Problem, "explain" | "regret"> => it;',
    'export const explain = (it: now.Problem, ...given: Parameters<then.Problem["explain"]>) => it.explain(...given).member;',
    'export const regret = (it: now.Problem, ...given: Parameters<then.Problem["regret"]>) => it.regret(...given).exact;',
    "export const open = (...given: Parameters<typeof then.open>): Promise<now.Problem> => now.open(...given);",
  ];
  writeFileSync(join(folder.path, "program.ts"), lines.join("\n"));
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022"];
  expect(folder.run(resolve("node_modules/.bin/tsc"), ...flags, "program.ts")).toBe("");
});
