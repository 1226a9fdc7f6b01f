"""Finds the optimum of a scenario with toulbar2, timing only its calls to Solve."""

import math
import time
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

import pytoulbar2

from scenario import Number, Scenario


@dataclass
class Run:
    optimum: Number
    seconds: float


def solve_file(path: Path) -> tuple[list[int] | None, Number, float]:
    """An optimal assignment, its cost in the file's own numbers, and the seconds."""
    network = pytoulbar2.CFN()
    try:
        network.Read(str(path))
    except network.Contradiction:
        # toulbar2 propagates as it reads, and that is not charged to it.
        return None, math.inf, 0.0
    start = time.perf_counter()
    result = network.Solve()
    seconds = time.perf_counter() - start
    if not result:
        return None, math.inf, seconds
    return result[0], Fraction(f"{result[1]:.{network.Option.decimalPoint}f}"), seconds


def bisect_cuts(scenario: Scenario, scratch: Path) -> Run:
    """As in ivscsp, a solution lifts the lower end to its own value, not just to the cut's."""
    run = Run(scenario.value_of(None), 0.0)
    levels = sorted(scenario.values())
    while levels := [level for level in levels if level > run.optimum]:
        middle = len(levels) // 2
        path = scratch / "cut.wcsp"
        path.write_text(scenario.cut_as_wcsp(levels[middle]))
        assignment, _, seconds = solve_file(path)
        run.seconds += seconds
        if assignment is None:
            levels = levels[:middle]
        else:
            run.optimum = scenario.value_of(assignment)
    return run


def solve(source: Path, scenario: Scenario, scratch: Path) -> Run:
    """toulbar2 reads `source` itself if it is in one of its formats."""
    if ".json" in source.suffixes:
        if scenario.is_min:
            return bisect_cuts(scenario, scratch)
        is_sum = scenario.semiring == "weighted"
        source = scratch / ("worst.wcsp" if is_sum else "worst.uai")
        source.write_text(scenario.sum_as_wcsp() if is_sum else scenario.product_as_uai())
    assignment, _, seconds = solve_file(source)
    return Run(scenario.value_of(assignment), seconds)


def solve_as_reported(source: Path) -> Run:
    """For a file with global cost functions, whose optimum is taken on toulbar2's word."""
    _, optimum, seconds = solve_file(source)
    return Run(optimum, seconds)
