// Made-up problems, as the keys of a version 1 file.

/**
 * A seeded source of whole numbers below a bound.
 * @param {number} seed
 * @returns {(bound: number) => number}
 */
export function randomSource(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/**
 * Variables x1, x2, … over the values 0, 1, …, with one unary table each.
 * @param {string} semiring
 * @param {number} variables
 * @param {number} values
 * @param {(variable: number, value: number) => unknown} cell
 */
export function unaryProblem(semiring, variables, values, cell) {
  const domain = Array.from({ length: values }, (_, value) => String(value));
  const all = Array.from({ length: variables }, (_, x) => ({ name: `x${x + 1}`, domain }));
  const constraints = all.map(({ name }, x) => ({ scope: [name], rows: domain.map((value) => [value, cell(x, Number(value))]) }));
  return { title: "Unary", semiring, variables: all, constraints };
}

/** Random costs between all pairs of 45 variables, whose optimum no search proves in a day. */
export function hardProblem() {
  const below = randomSource(1);
  const problem = { ...unaryProblem("weighted", 45, 4, () => [0, 1 + below(3)]), title: "Hard" };
  for (const [x, { name, domain }] of problem.variables.entries()) {
    for (const other of problem.variables.slice(0, x)) {
      const rows = domain.flatMap((a) => domain.map((b) => [a, b, below(20)]));
      problem.constraints.push({ scope: [other.name, name], rows });
    }
  }
  return problem;
}

/** Four people take four different chores. Di always does the bins, and Ann never the laundry. */
export function choresProblem() {
  const domain = ["dishes", "laundry", "vacuum", "bins"];
  const minutes = {
    Ann: [[10, 30], [90, 95], [15, 30], [60, 70]],
    Bo: [[15, 35], [20, 40], [10, 45], [65, 70]],
    Cy: [[12, 38], [15, 50], [15, 38], [60, 74]],
    Di: [[80, 92], [80, 95], [88, 96], [5, 15]],
  };
  const names = Object.keys(minutes);
  const own = Object.entries(minutes).map(([name, cells]) => ({ scope: [name], rows: domain.map((chore, at) => [chore, cells[at]]) }));
  const constraints = [...own, { rule: `alldifferent(${names.join(", ")})` }];
  return { version: 2, title: "Chores", semiring: "weighted", variables: names.map((name) => ({ name, domain })), constraints };
}
