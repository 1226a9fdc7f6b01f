"""Finds the least maximum regret with HiGHS on one thread, timing only its calls to `run`."""

import itertools
import re
import time
from dataclasses import dataclass, field
from typing import Any

import highspy

from classics import Problem

Terms = dict[int, float]
INFINITY = highspy.kHighsInf
TERM = re.compile(r"(\d+)\*(?:\((\w+) = (\w+)\)|(\w+))")


@dataclass
class Program:
    """0-1 columns with interval costs, and rows that are equations or upper limits."""

    costs: list[tuple[float, float]] = field(default_factory=list)
    rows: list[tuple[Terms, float, bool]] = field(default_factory=list)
    # Whether the relaxation has whole optima, so that its dual can stand for the rival.
    is_integral: bool = True

    def column(self, cell: float | list[float], sign: int) -> int:
        ends = [sign * end for end in (cell if isinstance(cell, list) else [cell])]
        self.costs.append((min(ends), max(ends)))
        return len(self.costs) - 1


def as_flow(tables: list[dict[str, Any]], sign: int) -> Program:
    """A path: one column for each arc, and one unit of flow from each layer to the next."""
    program = Program()
    layers = [{(a, b): program.column(cell, sign) for a, b, cell in it["rows"]} for it in tables]
    program.rows.append((dict.fromkeys(layers[0].values(), 1), 1, True))
    for before, after in itertools.pairwise(layers):
        for node in sorted({b for _, b in before}):
            arriving = {column: 1.0 for (_, b), column in before.items() if b == node}
            leaving = {column: -1.0 for (a, _), column in after.items() if a == node}
            program.rows.append((arriving | leaving, 0, True))
    return program


def read(problem: Problem) -> Program | None:
    """`None` unless the problem is written like one of the classics."""
    sign = -1 if problem["semiring"] == "gains" else 1
    variables, constraints = [it["name"] for it in problem["variables"]], problem["constraints"]
    if [it.get("scope") for it in constraints] == [*map(list, itertools.pairwise(variables))]:
        return as_flow(constraints, sign)
    tables, rest = constraints[: len(variables)], constraints[len(variables) :]
    if [it.get("scope") for it in tables] != [[name] for name in variables]:
        return None
    program = Program()
    columns: dict[tuple[str, str], int] = {}
    for name, table in zip(variables, tables, strict=True):
        own = {(name, value): program.column(cell, sign) for value, cell in table["rows"]}
        program.rows.append((dict.fromkeys(own.values(), 1), 1, True))
        columns |= own
    rules = [it.get("rule", "") for it in rest]
    if all("<=" in rule for rule in rules):
        program.is_integral = False
        for load, _, limit in (rule.partition("<=") for rule in rules):
            found = TERM.findall(load)
            terms = {columns[x or item, a or "1"]: float(weight) for weight, x, a, item in found}
            program.rows.append((terms, float(limit), False))
        return program
    # What is left is taken for all-different; a wrong guess shows as a different regret.
    for job in sorted({value for _, value in columns}):
        program.rows.append(({columns[it]: 1 for it in columns if it[1] == job}, 1, False))
    return program


class OutOfTime(Exception):
    pass


@dataclass
class Peer:
    program: Program
    allowance: float
    seconds: float = 0

    def model(self) -> highspy.Highs:
        """The program's columns at their dearest, and its rows."""
        model = highspy.Highs()
        for option, setting in {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0}.items():
            model.setOptionValue(option, setting)
        for column, (_, high) in enumerate(self.program.costs):
            model.addCol(high, 0, 1, 0, [], [])
            model.changeColIntegrality(column, highspy.HighsVarType.kInteger)
        for terms, limit, is_equation in self.program.rows:
            add_row(model, terms, limit if is_equation else -INFINITY, limit)
        return model

    def solve(self, model: highspy.Highs) -> tuple[float, set[int]]:
        """The optimum, and the program's columns that it takes."""
        model.setOptionValue("time_limit", max(0.0, self.allowance - self.seconds))
        start = time.process_time()
        model.run()
        self.seconds += time.process_time() - start
        if model.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            raise OutOfTime
        shares = model.getSolution().col_value[: len(self.program.costs)]
        return model.getObjectiveValue(), {it for it, share in enumerate(shares) if share > 0.5}

    def optimum(self, costs: list[float]) -> tuple[float, set[int]]:
        model = self.model()
        model.changeColsCost(len(costs), list(range(len(costs))), costs)
        return self.solve(model)

    def lag_model(self, costs: list[tuple[float, float]]) -> highspy.Highs:
        """Minimises the lag of a candidate at the second ends behind all rivals at the first."""
        model = self.model()
        model.changeColsCost(len(costs), list(range(len(costs))), [own for _, own in costs])
        duals: list[Terms] = [{column: low - high} for column, (low, high) in enumerate(costs)]
        for price, (terms, limit, is_equation) in enumerate(self.program.rows, len(costs)):
            model.addCol(-limit, -INFINITY, INFINITY if is_equation else 0, 0, [], [])
            for column, weight in terms.items():
                duals[column][price] = weight
        for terms, (low, _) in zip(duals, costs, strict=True):
            add_row(model, terms, -INFINITY, low)
        return model

    def by_duality(self) -> float:
        return self.solve(self.lag_model(self.program.costs))[0]

    def columns_in_use(self) -> dict[int, bool]:
        """Whether PO uses each column, as far as time allows: one MIP for each not yet seen."""
        model = self.lag_model([(high, low) for low, high in self.program.costs])
        model.setOptionValue("objective_bound", 0.5)
        known: dict[int, bool] = {}
        for column in (it for it in range(len(self.program.costs)) if it not in known):
            model.changeColBounds(column, 1, 1)
            try:
                lag, member = self.solve(model)
            except OutOfTime:
                if model.getModelStatus() == highspy.HighsModelStatus.kTimeLimit:
                    break
                lag, member = 1, set()
            known |= dict.fromkeys(member, True) if lag < 0.5 else {column: False}
            model.changeColBounds(column, 0, int(known[column]))
        return known

    def by_rivals(self) -> float:
        """From the optimum at the midpoints: add the candidate's worst rival as a cut, repeat."""
        master, costs = self.model(), self.program.costs
        master.addCol(-1, -INFINITY, INFINITY, 0, [], [])
        least, floor, candidate = INFINITY, 0.0, self.optimum([sum(ends) for ends in costs])[1]
        while floor < least - 1e-4:
            best, rival = self.optimum([ends[it in candidate] for it, ends in enumerate(costs)])
            least = min(least, sum(costs[it][1] for it in candidate) - best)
            cut = {it: costs[it][0] - costs[it][1] for it in rival} | {len(costs): 1.0}
            add_row(master, cut, -INFINITY, sum(costs[it][0] for it in rival))
            floor, candidate = self.solve(master)
        return float(least)

    def least_regret(self) -> float | None:
        """`None` if the allowance runs out."""
        try:
            return self.by_duality() if self.program.is_integral else self.by_rivals()
        except OutOfTime:
            return None


def add_row(model: highspy.Highs, terms: Terms, low: float, high: float) -> None:
    model.addRow(low, high, len(terms), list(terms), list(terms.values()))
