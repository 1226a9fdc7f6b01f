// An assignment problem and a layered path, with costs like those of benches/classics.py.

/**
 * @param {string} prefix
 * @param {number} count
 */
const names = (prefix, count) => Array.from({ length: count }, (_, at) => `${prefix}${at}`);

/** Gives intervals, the same ones on every run. */
function costs() {
  let state = 2010;
  /** @param {number} end */
  const below = (end) => (state = (state * 48271) % 2147483647) % end;
  return () => {
    const low = 10 + below(91);
    return [low, low + below(31)];
  };
}

/**
 * @param {string} name
 * @param {string[]} variableNames
 * @param {string[]} domain
 * @param {object[]} constraints
 * @returns {import("./instances.js").Instance}
 */
function instance(name, variableNames, domain, constraints) {
  const variables = variableNames.map((it) => ({ name: it, domain }));
  const text = JSON.stringify({ format: "ivscsp", version: 2, semiring: "weighted", variables, constraints });
  return { name, text, isCost: true };
}

/** @param {number} count */
export function assignment(count) {
  const [workers, jobs, cost] = [names("w", count), names("j", count), costs()];
  const tables = workers.map((worker) => ({ scope: [worker], rows: jobs.map((job) => [job, cost()]) }));
  return instance(`assignment-${count}`, workers, jobs, [...tables, { rule: `alldifferent(${workers.join()})` }]);
}

/** @param {number} count */
export function path(count) {
  const [layers, nodes, cost] = [names("x", count), names("v", 5), costs()];
  const tables = layers.slice(1).map((layer, before) => ({
    scope: [layers[before], layer],
    rows: nodes.flatMap((from) => nodes.map((to) => [from, to, cost()])),
  }));
  return instance(`path-${count}`, layers, nodes, tables);
}
