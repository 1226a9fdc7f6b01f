"""The worst scenario of a problem, read and evaluated without the solver's help."""

import itertools
import json
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Any

# Exact, or math.inf.
Number = Fraction | float


def number(text: str) -> Number:
    return math.inf if text == "inf" else Fraction(text)


def ends(cell: str | list[Any]) -> Iterator[Number]:
    if isinstance(cell, list):
        yield from itertools.chain.from_iterable(map(ends, cell))
    else:
        yield number(cell)


class IsVersion2(Exception):
    """The problem has rules or numbers of either sign, which are not evaluated here."""


@dataclass
class Table:
    scope: list[int]
    # The last variable runs fastest.
    entries: dict[tuple[int, ...], Number]


@dataclass
class Scenario:
    semiring: str
    top: Number
    sizes: list[int]
    tables: list[Table]

    @staticmethod
    def read(path: Path) -> "Scenario":
        """Reads a file as `ivscsp convert` writes it."""
        problem = json.loads(path.read_text(encoding="utf-8"), parse_float=str, parse_int=str)
        if any("rule" in constraint for constraint in problem["constraints"]):
            raise IsVersion2
        if problem["semiring"] in ("gains", "net-costs"):
            raise IsVersion2
        worst = max if problem["semiring"] == "weighted" else min
        numbers = {variable["name"]: x for x, variable in enumerate(problem["variables"])}
        domains = [variable["domain"] for variable in problem["variables"]]
        tables = []
        for constraint in problem["constraints"]:
            scope = [numbers[name] for name in constraint["scope"]]
            rows = {tuple(row[:-1]): row[-1] for row in constraint.get("rows", [])}
            tuples = itertools.product(*(range(len(domains[x])) for x in scope))
            names = itertools.product(*(domains[x] for x in scope))
            cells = (rows.get(it, constraint.get("default")) for it in names)
            entries = {it: worst(ends(cell)) for it, cell in zip(tuples, cells, strict=True)}
            tables.append(Table(scope, entries))
        top = number(problem.get("top", "inf"))
        return Scenario(problem["semiring"], top, list(map(len, domains)), tables)

    @property
    def is_min(self) -> bool:
        return self.semiring in ("fuzzy", "classical")

    def values(self) -> set[Number]:
        return {value for table in self.tables for value in table.entries.values()}

    def value_of(self, assignment: Sequence[int] | None) -> Number:
        """No assignment at all is worth as little as an infeasible one."""
        if assignment is None:
            return math.inf if self.semiring == "weighted" else Fraction(0)
        used = [it.entries[tuple(assignment[x] for x in it.scope)] for it in self.tables]
        if self.semiring == "weighted":
            return sum(used) if sum(used) < self.top else math.inf
        return min(used, default=Fraction(1)) if self.is_min else math.prod(used)

    def wcsp(self, cost: Callable[[Number], int], top: int) -> str:
        lines = [f"scenario {len(self.sizes)} {max(self.sizes)} {len(self.tables)} {top}"]
        lines.append(words(*self.sizes))
        for table in self.tables:
            rows = [words(*it, cost(value)) for it, value in table.entries.items() if cost(value)]
            if rows:
                lines += [words(len(table.scope), *table.scope, 0, len(rows)), *rows]
            else:
                lines.append("0 0 0")
        return "\n".join(lines) + "\n"

    def cut_as_wcsp(self, level: Number) -> str:
        return self.wcsp(lambda value: int(value < level), 1)

    def sum_as_wcsp(self) -> str:
        finite = [Fraction(value) for value in self.values() if value < self.top]
        scale = math.lcm(*(value.denominator for value in finite))
        most = max(finite, default=0) * len(self.tables) + 1
        top = math.ceil(min(self.top, most) * scale)
        return self.wcsp(lambda value: int(value * scale) if value < self.top else top, top)

    def product_as_uai(self) -> str:
        lines = ["MARKOV", words(len(self.sizes), *self.sizes), str(len(self.tables))]
        lines += [words(len(table.scope), *table.scope) for table in self.tables]
        lines += [words(len(it.entries), *map(float, it.entries.values())) for it in self.tables]
        return "\n".join(lines) + "\n"


def words(*items: float) -> str:
    return " ".join(map(str, items))
