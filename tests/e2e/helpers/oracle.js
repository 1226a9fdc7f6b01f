// A small problem as plain data, and its first five sets by their definitions.

const WORDS = { inf: Infinity, "-inf": -Infinity };
const number = (value) => WORDS[value] ?? Number(value);
const product = (lists) => lists.reduce((all, list) => all.flatMap((start) => list.map((it) => [...start, it])), [[]]);
const keyOf = (scope, values) => scope.map((name, at) => `${name} = ${values[at]}`).join(", ");

const BOTTOMS = { weighted: Infinity, gains: -Infinity };

/** The keys of the cells of a table on these variables. */
export function keysOf({ variables }, scope) {
  return product(scope.map((name) => variables.find((it) => it.name === name).domain)).map((tuple) => keyOf(scope, tuple));
}

/** The table that a rule means. It says that a variable differs from another, or from a value. */
export function ruleTable(problem, rule, violated) {
  const sides = rule.split(" != ");
  const scope = sides.filter((side) => problem.variables.some((it) => it.name === side));
  const [unit, bottom] = problem.semiring in BOTTOMS ? [0, BOTTOMS[problem.semiring]] : [1, 0];
  const cell = (key) => {
    const [first, second = sides[1]] = key.split(", ").map((pair) => pair.split(" = ")[1]);
    return first === second ? (violated ?? [bottom, bottom]) : [unit, unit];
  };
  return { title: rule, rule, violated, scope, cells: Object.fromEntries(keysOf(problem, scope).map((key) => [key, cell(key)])) };
}

/** A file without its layout. A cell is the list of its ends, under a key such as `X1 = a, X2 = b`. */
export function plain({ title, semiring, variables, constraints }) {
  const ends = (cell) => (Array.isArray(cell) ? cell.flat() : [cell, cell]).map(number);
  const table = ({ name, scope, rows = [], default: usual, rule, violated }) => {
    if (rule) return ruleTable({ semiring, variables }, rule, violated === undefined ? undefined : ends(violated));
    const given = new Map(rows.map((row) => [keyOf(scope, row), row.at(-1)]));
    const keys = keysOf({ variables }, scope);
    return { title: name ?? scope.join("–"), scope, cells: Object.fromEntries(keys.map((key) => [key, ends(given.get(key) ?? usual)])) };
  };
  return { title, semiring, variables: variables.map(({ name, domain }) => ({ name, domain })), tables: constraints.map(table) };
}

const least = (values) => Math.min(1, ...values);
const sum = (values) => values.reduce((a, b) => a + b, 0);
/** How values combine into a merit, of which more is better. */
const MERITS = {
  classical: least,
  fuzzy: least,
  probabilistic: (values) => values.reduce((a, b) => a * b, 1),
  weighted: (values) => -sum(values),
  gains: sum,
};

/** For each notion, its members, each as the positions of its values: `0,1,0`. Cells have no gaps. */
export function sets({ semiring, variables, tables }) {
  const merit = (values) => Math.round(MERITS[semiring](values) * 1e9);
  const all = product(variables.map(({ domain }) => [...domain.keys()])).map((s) => {
    const valueOf = (name) => variables.flatMap((it, x) => (it.name === name ? it.domain[s[x]] : []));
    const keys = tables.map(({ scope }) => keyOf(scope, scope.flatMap(valueOf)));
    const cells = tables.map((it, c) => (semiring === "weighted" ? it.cells[keys[c]].toReversed() : it.cells[keys[c]]));
    return { name: s.join(), keys, cells, L: merit(cells.map((it) => it[0])), U: merit(cells.map((it) => it[1])) };
  });
  // Whether s is optimal when its own cells take these values, and every other cell this end.
  const wins = (s, own, end) => all.every((t) => merit(t.cells.map((it, c) => (t.keys[c] === s.keys[c] ? own[c] : it[end]))) <= merit(own));
  // Under min, s does best with no cell above its own best value, which need not be an end.
  const capped = (s) => s.cells.map(([low, high]) => Math.min(high, Math.max(low, s.U / 1e9)));
  const tests = {
    NO: (s) => product(s.cells).every((own) => wins(s, own, 1)),
    PO: (s) => (MERITS[semiring] === least ? [capped(s)] : product(s.cells)).some((own) => wins(s, own, 0)),
    LO: (s) => all.every((t) => t.L <= s.L),
    UO: (s) => all.every((t) => t.U <= s.U),
    IO: (s) => all.every((t) => t.L <= s.L || t.U <= s.U),
  };
  return Object.fromEntries(Object.entries(tests).map(([code, holds]) => [code, all.filter(holds).map((s) => s.name)]));
}
