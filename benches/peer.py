"""Finds the optimum of a scenario with toulbar2, timing only its calls to Solve."""

import time
from dataclasses import dataclass
from pathlib import Path

import pytoulbar2

from scenario import Number, Scenario


@dataclass
class Run:
    optimum: Number
    seconds: float


def solve_file(path: Path) -> tuple[list[int] | None, float]:
    network = pytoulbar2.CFN()
    try:
        network.Read(str(path))
    except network.Contradiction:
        # toulbar2 propagates as it reads, and that is not charged to it.
        return None, 0.0
    start = time.perf_counter()
    result = network.Solve()
    return result[0] if result else None, time.perf_counter() - start


def bisect_cuts(scenario: Scenario, scratch: Path) -> Run:
    """As in ivscsp, a solution lifts the lower end to its own value, not just to the cut's."""
    run = Run(scenario.value_of(None), 0.0)
    levels = sorted(scenario.values())
    while levels := [level for level in levels if level > run.optimum]:
        middle = len(levels) // 2
        path = scratch / "cut.wcsp"
        path.write_text(scenario.cut_as_wcsp(levels[middle]))
        assignment, seconds = solve_file(path)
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
    assignment, seconds = solve_file(source)
    return Run(scenario.value_of(assignment), seconds)
