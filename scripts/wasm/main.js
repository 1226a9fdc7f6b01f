// Rearranges a module and its wasm-bindgen script, in place, so that they gzip better.
// Usage: main.js NAME_bg.wasm
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { functionBodies, withFunctionNames } from "./binary.js";
import { orderBySimilarity } from "./order.js";

const [file] = process.argv.slice(2);
const scriptFile = file.replace(/_bg\.wasm$/, ".js");

// wasm-opt can sort functions only by name, so each is named after its place.
const module = readFileSync(file);
const imported = WebAssembly.Module.imports(new WebAssembly.Module(module)).filter(({ kind }) => kind === "function");
const names = imported.map(({ name }) => name);
for (const [place, body] of orderBySimilarity(functionBodies(module)).entries()) {
  names[imported.length + body] = String(place).padStart(8, "0");
}
writeFileSync(file, withFunctionNames(module, names));

// Alignments are only hints, and cost nothing once they are all the same.
const passes = ["--reorder-functions-by-name", "--dealign", "--minify-imports-and-exports-and-modules", "--strip-debug"];
/** @type {{imports: [module: string, old: string, short: string][], exports: [old: string, short: string][]}} */
const renamed = JSON.parse(execFileSync("wasm-opt", [...passes, file, "--output", file], { encoding: "utf8" }));

let script = readFileSync(scriptFile, "utf8");
/** @type {(old: string, short: string) => void} */
const rename = (old, short) => {
  if (!script.includes(old)) throw new Error(`${scriptFile} has no "${old}": wasm-bindgen's output has changed.`);
  script = script.replace(old, () => short);
};
rename(`"./${basename(file, ".wasm")}.js":`, "a:");
for (const [, old, short] of renamed.imports) rename(` ${old}:`, ` ${short}:`);
const exported = new Map(renamed.exports);
script = script.replace(/(?<=\bwasm\.)\w+/g, (old) => exported.get(old) ?? old);
writeFileSync(scriptFile, script);
