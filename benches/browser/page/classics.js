// Assignment and shortest-path problems with interval costs, three of each size.
import { randomSource } from "../../../tests/e2e/helpers/problems.js";

/** @typedef {import("./instances.js").Instance} Instance */
/** @typedef {{variables: string[], domain: string[], constraints: object[]}} Shape */

const SEEDS = [1, 2, 3];

/**
 * @param {string} stem
 * @param {number} count
 */
const names = (stem, count) => Array.from({ length: count }, (_, index) => `${stem}${index + 1}`);

/**
 * Each cost starts between 10 and 100 and is up to 30 wide, as in benches/classics.py.
 * @param {string} name
 * @param {(cost: () => number[]) => Shape} shape
 * @returns {Instance[]}
 */
function instances(name, shape) {
  return SEEDS.map((seed) => {
    const below = randomSource(seed);
    const { variables, domain, constraints } = shape((low = 10 + below(91)) => [low, low + below(31)]);
    const problem = { semiring: "weighted", variables: variables.map((name) => ({ name, domain })), constraints };
    return { name: `${name}-${seed}`, text: JSON.stringify({ format: "ivscsp", version: 2, ...problem }), isCost: true };
  });
}

/** @param {number} count Workers, each of whom takes a different one of as many jobs. */
export function assignments(count) {
  const [variables, domain] = [names("w", count), names("j", count)];
  return instances(`assignment-${count}`, (cost) => {
    const tables = variables.map((worker) => ({ scope: [worker], rows: domain.map((job) => [job, cost()]) }));
    return { variables, domain, constraints: [...tables, { rule: `alldifferent(${variables.join(", ")})` }] };
  });
}

/** @param {number} layers Of five nodes each. */
export function paths(layers) {
  const [variables, domain] = [names("x", layers), names("v", 5)];
  return instances(`path-${layers}`, (cost) => {
    const arcs = () => domain.flatMap((from) => domain.map((to) => [from, to, cost()]));
    return { variables, domain, constraints: variables.slice(1).map((name, at) => ({ scope: [variables[at], name], rows: arcs() })) };
  });
}

/** Five choices of three values, some of which bear on each other: what people draw by hand. */
export function fewChoices() {
  const [variables, domain] = [names("x", 5), names("v", 3)];
  const [instance] = instances("choices", (cost) => {
    const own = variables.map((name) => ({ scope: [name], rows: domain.map((value) => [value, cost()]) }));
    const pair = (/** @type {string[]} */ scope) => ({ scope, rows: domain.flatMap((a) => domain.map((b) => [a, b, cost()])) });
    return { variables, domain, constraints: [...own, ...[["x1", "x2"], ["x1", "x4"], ["x3", "x4"]].map(pair)] };
  });
  return { ...instance, name: "243 assignments" };
}
