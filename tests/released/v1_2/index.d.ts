// The package's types. Answers are the JSON of the `ivscsp` command; later versions may add keys.

/** An optimality notion. `NEC` and `POS` need the option `alpha`. */
export type Notion =
  | "NO" | "PO" | "NEC" | "POS" | "ID" | "WID" | "LO" | "UO" | "LLO" | "ULO" | "IO"
  | "NDTOP" | "NSDTOP" | "PDTOP" | "PSDTOP";

/**
 * An exact number in decimal, such as `"0.6"`, or `"inf"`. Gains can be negative. With unknowns
 * it can also be a fraction, such as `"7/3"`.
 */
export type Decimal = string;

/** One value name for each variable, in the order of `Problem.variables`. */
export type Assignment = readonly string[];

/** A preference or a cost. Text keeps digits that a JavaScript number would lose. */
export type Value = number | Decimal;

/** One value, an interval, or disjoint intervals. In version 3 also a sum: `"[70, 90] + 2400*gas"`. */
export type Cell = Value | readonly [Value, Value] | readonly (readonly [Value, Value])[];

/** A place on the playground's canvas. */
export type Position = readonly [x: number, y: number];

export interface Variable {
  name: string;
  domain: readonly string[];
  position?: Position;
}

export interface Constraint {
  /** Variable names. */
  scope: readonly string[];
  /** A value name for each variable of the scope, then the cell. */
  rows: readonly (readonly [...string[], Cell])[];
  /** The cell of every tuple that has no row. */
  default?: Cell;
  name?: string;
  position?: Position;
}

/** A problem in the file format. Gains need version 2. */
export interface ProblemFile {
  format: "ivscsp";
  version: 1 | 2;
  semiring: "classical" | "fuzzy" | "weighted" | "probabilistic" | "gains" | "net-costs";
  /** Weighted only: costs from this one up are infeasible. */
  top?: Value;
  /** Gains and net costs only: a total that is no better than this is forbidden. */
  bound?: Value;
  variables: readonly Variable[];
  constraints: readonly Constraint[];
  title?: string;
  notes?: string;
  /** Names for assignments. */
  labels?: readonly { name: string; assignment: Assignment }[];
  /** How the numbers relate to those of the file that this one was converted from. */
  source?: { negated: boolean; power_of_ten: number; offset: string };
}

/** A constraint in words, such as `"Ann != Bo"`. */
export interface Rule {
  rule: string;
  /** The cell of each tuple that breaks the rule. Without it, they are forbidden. */
  violated?: Cell;
  /** Rows for tuples that break the rule and have a cell of their own. */
  except?: Constraint["rows"];
  name?: string;
  position?: Position;
}

/** A problem in version 2 of the file format. The `scenario` of an answer about one is one too. */
export interface ProblemFile2 extends Omit<ProblemFile, "version" | "semiring" | "constraints"> {
  version: 2;
  semiring: ProblemFile["semiring"];
  /** For those two only: totals this bad or worse are infeasible. */
  bound?: Value;
  constraints: readonly (Constraint | Rule)[];
}

/** A number that has the same value in every cell and formula that names it. */
export interface Unknown {
  name: string;
  /** Finite. */
  range: readonly [Value, Value];
}

/** A constraint as arithmetic that is linear in the unknowns, such as `"late * max(0, End - 17)"`. */
export interface Formula {
  formula: string;
  name?: string;
  position?: Position;
}

/** A problem in version 3 of the file format. The `scenario` of an answer about one can be one too. */
export interface ProblemFile3 extends Omit<ProblemFile2, "version" | "constraints"> {
  version: 3;
  /** What totals are measured in, such as `"€"`. It only words the answers. */
  unit?: string;
  /** Only for costs and gains, without a `top` or a `bound`. */
  unknowns?: readonly Unknown[];
  /** Linear conditions that the unknowns meet, such as `"w1 + w2 = 1"`. */
  assume?: readonly string[];
  constraints: readonly (Constraint | Rule | Formula)[];
}

export interface SolveOptions {
  /** Seconds. When they run out, whatever is not proved is marked so. */
  timeout?: number;
}

export interface LevelOptions extends SolveOptions {
  /** The level of `NEC` and `POS`. */
  alpha?: Value;
}

export interface TestOptions extends LevelOptions {
  /** By default all, with `NEC` and `POS` only if there is an `alpha`. */
  notions?: readonly Notion[];
}

export interface AnalyzeOptions extends TestOptions {
  /** The most members to list per set, 10 by default. Counts are not capped. */
  limit?: number;
}

export interface ValuesOptions extends LevelOptions {
  /** Only members with these values count: a value name by variable name. */
  pins?: Readonly<Record<string, string>>;
}

export interface OptimalitySet {
  /** The number of members, or a lower bound unless `exact`. It can exceed 2^53: use `BigInt`. */
  count: Decimal;
  exact: boolean;
  members: Assignment[];
}

export interface Overview {
  /** The optimum of the worst scenario; `null` if not proved in time. */
  worst_optimum: Decimal | null;
  /** The optimum of the best scenario; `null` if not proved in time. */
  best_optimum: Decimal | null;
  /** The first optimum that is not proved lies between these. */
  unproved_optimum: { found: Decimal | null; bound: Decimal } | null;
  sets: Partial<Record<Notion, OptimalitySet>>;
}

export interface Finding {
  /** `null` means that the set is empty only if `exact`. */
  assignment: Assignment | null;
  worst: Decimal | null;
  best: Decimal | null;
  /** False if time ran out. An assignment is then only the best one seen. */
  exact: boolean;
  /** For `LO` and `UO` when time ran out: the optimum is no better than this. */
  bound: Decimal | null;
  /** The assignment's value on the file's own scale, which reading may have shifted or scaled. */
  source_value: string | null;
  solve_seconds: number;
}

/** The values of one variable, in the order of its domain. Those in neither list are ruled out. */
export interface VariableValues {
  name: string;
  /** The values that some member is proved to have. */
  used: string[];
  /** The values of which nothing was proved in time. */
  undecided: string[];
  /** For each used value, the fraction of the members that have it; `null` unless counting was cheap. */
  shares: number[] | null;
}

export interface Values {
  /** Whether every value is decided. */
  exact: boolean;
  variables: VariableValues[];
  /** The answer, for people to read. */
  text: string;
}

export interface RegionsOptions extends SolveOptions {
  /** The most members of PO, 1,000 by default. */
  limit?: number;
}

export interface Regions {
  /** Whether these are all the members. Each range is exact in any case. */
  exact: boolean;
  /** The least and the greatest value at which each is optimal in some scenario. */
  regions: { assignment: string[]; from: string; to: string }[];
}

export interface ValueExplanation {
  /** Whether some member has the value. */
  used: boolean;
  /** Why, for people to read. */
  text: string;
  /** A member with the value, or else the assignment that does best with it; `null` if pinned otherwise. */
  example: Assignment | null;
  /** The assignment that keeps the example out of the set. */
  rival: Assignment | null;
}

export interface Memberships {
  worst: Decimal;
  best: Decimal;
  /** `null` where time ran out. */
  in: Partial<Record<Notion, boolean | null>>;
  exact: boolean;
}

/** How the first assignment dominates the second. */
export interface Comparison {
  /** At least as good in some scenario. */
  possibly: boolean;
  /** Better in some scenario. */
  possibly_strictly: boolean;
  /** At least as good in every scenario. */
  necessarily: boolean;
  /** Better in every scenario. */
  necessarily_strictly: boolean;
}

export interface Explanation {
  member: boolean;
  /** Why, for people to read. */
  text: string;
  /** How the assignment's worst value comes about. */
  worst_computation: string;
  /** How its best value comes about. */
  best_computation: string;
  /** The assignment that keeps it out of the set. */
  rival: Assignment | null;
  /** A scenario that shows the verdict: the problem with single values. */
  scenario: ProblemFile | null;
}

/** Regret is a difference or, for probabilities, a ratio cut off after 12 places. */
export interface Regret {
  /** The most that `assignment` can fall behind; `null` if time ran out before any was measured. */
  regret: Decimal | null;
  assignment: Assignment | null;
  /** Whether no assignment has less regret. */
  exact: boolean;
  /** No assignment's regret is less than this. */
  lower_bound: Decimal;
  /** Who it falls behind by that much; `null` if there is no regret. */
  rival: Assignment | null;
  /** Its value in `scenario`. */
  value: Decimal | null;
  /** The rival's value in `scenario`. */
  rival_value: Decimal | null;
  /** The answer, for people to read. */
  text: string;
  /** The scenario that attains the regret. */
  scenario: ProblemFile | null;
}

/** An open problem. Its methods block until they answer, and share what they have proved. */
export interface Problem {
  readonly variables: readonly Variable[];
  /** What had to be shifted, scaled or guessed in reading the file. */
  readonly remarks: readonly string[];
  /** Counts and lists sets. Without a `timeout`, counting stops after 10 seconds. */
  analyze(options?: AnalyzeOptions): Overview;
  /** Finds one member of a set. */
  find(notion: Notion, options?: LevelOptions): Finding;
  /** Says which values each variable takes among a set's members: what is settled, and what is open. */
  values(notion: Notion, options?: ValuesOptions): Values;
  /** Says why a value is ruled out, or is not. Throws a `TimeoutError` if time runs out. */
  explainValue(variable: string, value: string, notion: Notion, options?: ValuesOptions): ValueExplanation;
  /** Says between which values of an unknown, or of a cell given as `"constraint:tuple"`, each member of PO can be optimal. */
  regions(over: string, options?: RegionsOptions): Regions;
  /** Says which sets an assignment is in. */
  test(assignment: Assignment, options?: TestOptions): Memberships;
  /** Says in which ways `first` dominates `second`. */
  compare(first: Assignment, second: Assignment): Comparison;
  /** Says why an assignment is in a set, or is not. Throws a `TimeoutError` if time runs out. */
  explain(assignment: Assignment, notion: Notion, options?: LevelOptions): Explanation;
  /** Finds the safest assignment: the one with the least maximum regret. */
  regret(options?: SolveOptions): Regret;
  /** Frees the problem's memory now, without waiting for the garbage collector. */
  close(): void;
}

/**
 * Opens a problem: an object, or the text or bytes of an ivscsp JSON, CSV, wcsp, cfn or uai file.
 * The format is told from the content, and from `fileName` where that is in doubt.
 * Bad input, here and in every method, throws an `Error` that names the place and the cause.
 */
export function open(
  source: ProblemFile | ProblemFile2 | ProblemFile3 | string | Uint8Array | ArrayBuffer,
  options?: { fileName?: string },
): Promise<Problem>;

/**
 * Loads the package's `solver_bg.wasm` from an address or from its bytes, for where `open` would
 * not find it by itself. Call it before `open`; once it has succeeded, later calls do nothing.
 */
export function loadWasm(source: string | URL | Uint8Array | ArrayBuffer): Promise<void>;
