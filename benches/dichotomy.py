"""The supported points of a knapsack with two criteria, by dichotomic search over HiGHS."""

import re
from fractions import Fraction

import mip
from classics import Problem

Point = tuple[int, int]


def supported(problem: Problem, allowance: float) -> tuple[set[Point], float]:
    """The corners of the envelope for weights of 1% to 99%, and the seconds that HiGHS took."""
    *tables, rule = problem["constraints"]
    profits = [[int(it) for it in re.findall(r"(\d+)\*", table["rows"][1][1])] for table in tables]
    load, _, limit = rule["rule"].partition("<=")
    sizes = dict(enumerate(map(float, re.findall(r"(\d+)\*", load))))
    peer = mip.Peer(mip.Program([(0, 0)] * len(tables), [(sizes, float(limit), False)]), allowance)

    def best(weights: Point) -> Point:
        taken = peer.optimum([-worth((a, b), weights) for a, b in profits])[1]
        return sum(profits[it][0] for it in taken), sum(profits[it][1] for it in taken)

    ends = best((99, 1)), best((1, 99))
    found, waiting = set(ends), [ends] if ends[0] != ends[1] else []
    while waiting:
        first, second = waiting.pop()
        level = Fraction(second[1] - first[1], first[0] - second[0])
        weights = level.numerator, level.denominator
        middle = best(weights)
        if worth(middle, weights) > worth(first, weights):
            found.add(middle)
            waiting += [(first, middle), (middle, second)]
    return found, peer.seconds


def worth(point: Point, weights: Point) -> int:
    return point[0] * weights[0] + point[1] * weights[1]


def point_of(problem: Problem, member: list[str]) -> Point:
    """The two profits of an assignment."""
    pairs = zip(problem["constraints"], member, strict=False)
    taken = [re.findall(r"(\d+)\*", table["rows"][1][1]) for table, it in pairs if it == "1"]
    return sum(int(it[0]) for it in taken), sum(int(it[1]) for it in taken)
