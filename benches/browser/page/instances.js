// Meeting-scheduling instances, and the native command that makes and solves them.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, delimiter } from "node:path";

const COMMAND = process.env.IVSCSP ?? "target/release/ivscsp";
const INSTANCES_PER_CLASS = 3;

/** The flags of `ivscsp generate meetings` for each class. */
const CLASSES = {
  "fuzzy-default": "",
  "fuzzy-8-agents": "-n 8",
  "fuzzy-4-each": "-k 4",
  "fuzzy-few-intervals": "-i 5",
  "fuzzy-120": "-m 120 -n 50",
  "weighted-120": "-m 120 -n 40 --semiring weighted",
};

/** @typedef {keyof typeof CLASSES} ClassName */
/** @typedef {{name: string, text: string, isCost: boolean}} Instance */

/**
 * @param {string[]} flags
 * @param {string} [input]
 */
function run(flags, input) {
  return execFileSync(COMMAND, flags, { input, encoding: "utf8", maxBuffer: 1 << 28 });
}

/**
 * @param {string} text A problem file.
 * @param {string} notion
 * @returns {{worst: string | null, best: string | null, solve_seconds: number}}
 */
export function findNatively(text, notion) {
  return JSON.parse(run(["find", "-", "--notion", notion, "--json"], text));
}

/**
 * The first seeds that have a feasible schedule; without one, every assignment ties.
 * @param {ClassName} name
 */
export function instancesOf(name) {
  /** @type {Instance[]} */
  const instances = [];
  for (let seed = 1; instances.length < INSTANCES_PER_CLASS; seed++) {
    const text = run(["generate", "meetings", "--seed", String(seed), ...CLASSES[name].split(" ").filter(Boolean)]);
    const isCost = JSON.parse(text).semiring === "weighted";
    if (findNatively(text, "LO").worst !== (isCost ? "inf" : "0")) {
      instances.push({ name: `${name}-${seed}`, text, isCost });
    }
  }
  return instances;
}

/**
 * @param {string} path
 * @returns {Instance}
 */
function instanceIn(path) {
  const text = readFileSync(path, "utf8");
  return { name: basename(path), text, isCost: JSON.parse(text).semiring === "weighted" };
}

/** @param {string} name One of the gallery's. */
export const example = (name) => instanceIn(`static/examples/${name}.json`);

export const givenInstances = () => (process.env.PROBLEMS ?? "").split(delimiter).filter(Boolean).map(instanceIn);
