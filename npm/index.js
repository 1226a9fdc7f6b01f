// The package's whole surface, over the generated bindings. index.d.ts documents it.
import initialise, { Solver } from "./solver.js";

/** @type {Promise<unknown> | undefined} */
let loading;

/** @param {Parameters<typeof import("./index.js").loadWasm>[0]} source */
async function load(source) {
  const isAddress = typeof source === "string" || source instanceof URL;
  // Node cannot fetch a file. An import of node:fs would trip bundlers, so it is asked for here.
  const files = isAddress && String(source).startsWith("file:") && globalThis.process?.getBuiltinModule("node:fs");
  try {
    await initialise({ module_or_path: files ? files.readFileSync(new URL(source)) : source });
  } catch (cause) {
    const place = isAddress ? source : "the bytes given";
    throw new Error(`solver_bg.wasm could not be loaded from ${place}; tell loadWasm where it is`, { cause });
  }
}

/** @type {typeof import("./index.js").loadWasm} */
export async function loadWasm(source) {
  await (loading ??= load(source).catch((error) => {
    loading = undefined;
    throw error;
  }));
}

/**
 * Refuses an option that a method lacks, which would otherwise be ignored in silence.
 * @template {object} T
 * @param {T | undefined} options
 * @param {string[]} known
 * @returns {Partial<T>}
 */
function checked(options, known) {
  if (options !== undefined && (typeof options !== "object" || options === null)) {
    throw new Error(`options: expected an object with any of ${known.join(", ")}`);
  }
  const unknown = Object.keys(options ?? {}).find((key) => !known.includes(key));
  if (unknown) throw new Error(`“${unknown}” is not an option here; expected any of ${known.join(", ")}`);
  return options ?? {};
}

/**
 * The options of a solving method, with alpha as decimal text so that it stays exact, and the pins
 * as pairs.
 * @param {(import("./index.js").AnalyzeOptions & import("./index.js").ValuesOptions) | undefined} options
 * @param {string[]} known
 */
function solving(options, known) {
  const { alpha, pins, ...others } = checked(options, [...known, "timeout"]);
  const isRecord = pins && typeof pins === "object" && !(Symbol.iterator in pins);
  return { ...others, alpha: alpha?.toString(), pins: isRecord ? Object.entries(pins) : pins };
}

/** @param {Parameters<typeof import("./index.js").open>[0]} source */
function bytesOf(source) {
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  /** @type {(key: string, value: unknown) => unknown} */
  const keepInfinity = (_, value) => (value === Infinity ? "inf" : value === -Infinity ? "-inf" : value);
  return new TextEncoder().encode(typeof source === "string" ? source : JSON.stringify(source, keepInfinity));
}

/** @type {typeof import("./index.js").open} */
export async function open(source, options) {
  const { fileName = "" } = checked(options, ["fileName"]);
  const bytes = bytesOf(source);
  await loadWasm(new URL("./solver_bg.wasm", import.meta.url));
  /** @type {Solver | undefined} */
  let solver = new Solver(String(fileName), bytes);

  /** @param {(solver: Solver) => string} question */
  function ask(question) {
    if (!solver) throw new Error("this problem has been closed");
    return JSON.parse(question(solver));
  }

  /** @type {[string, string[]][]} */
  const variables = solver.variables();
  return {
    variables: variables.map(([name, domain]) => ({ name, domain })),
    remarks: solver.remarks(),
    analyze: (options) => ask((it) => it.analyze(solving(options, ["notions", "alpha", "limit"]))),
    find: (notion, options) => ask((it) => it.find(String(notion), solving(options, ["alpha"]))),
    values: (notion, options) => ask((it) => it.values(String(notion), solving(options, ["alpha", "pins"]))),
    explainValue: (variable, value, notion, options) =>
      ask((it) => it.explain_value(String(variable), String(value), String(notion), solving(options, ["alpha", "pins"]))),
    regions: (over, options) => ask((it) => it.regions(String(over), solving(options, ["limit"]))),
    test: (assignment, options) => ask((it) => it.test(assignment, solving(options, ["notions", "alpha"]))),
    compare: (first, second) => ask((it) => it.compare(first, second)),
    explain: (assignment, notion, options) =>
      ask((it) => it.explain(assignment, String(notion), solving(options, ["alpha"]))),
    regret: (options) => ask((it) => it.regret(solving(options, []))),
    close() {
      solver?.free();
      solver = undefined;
    },
  };
}
