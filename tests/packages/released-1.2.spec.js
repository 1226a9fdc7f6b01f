// The methods, options and types that the npm package gained in 1.2. This file is sealed.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { installedPackage } from "./outside.js";

const RELEASE = "tests/released/v1_2";
const VANS = JSON.parse(readFileSync(`${RELEASE}/files/unknowns.json`, "utf8"));

let folder, open;
test.beforeAll(async () => ({ folder, open } = await installedPackage()));
test.afterAll(() => folder.remove());

test("a problem of version 3 tells where each member wins", async () => {
  const problem = await open(VANS);
  const { exact, regions } = problem.regions("fuel", { limit: 9, timeout: 600 });
  expect([exact, regions[1]]).toMatchObject([true, { assignment: ["electric", "diesel", "3"], from: "29/18", to: "2" }]);
  expect(problem.regions("0:0").regions[0]).toMatchObject({ from: "10", to: "12" });
  expect(problem.regret().regret).toBe("10");
});

test("a program typed for 1.2 still compiles", () => {
  copyFileSync(`${RELEASE}/index.d.ts`, join(folder.path, "then.d.ts"));
  const given = ["ProblemFile3", "Unknown", "Formula", "RegionsOptions"];
  const program = `
    import * as now from "ivscsp";
    import type * as then from "./then.js";
    ${given.map((name) => `export const give${name} = (it: then.${name}): now.${name} => it;`).join("\n")}
    export const receive = (it: now.Regions): then.Regions => it;
    export const problem = (it: now.Problem): Pick<then.Problem, "regions"> => it;
    export const open = (file: then.ProblemFile3): Promise<now.Problem> => now.open(file);`;
  writeFileSync(join(folder.path, "typed.ts"), program);
  const flags = "--strict --noEmit --module nodenext --target es2022 typed.ts".split(" ");
  expect(folder.run(resolve("node_modules/.bin/tsc"), ...flags)).toBe("");
});
