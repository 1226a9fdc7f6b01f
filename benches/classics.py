"""Generates the classic interval problems as files: paths, assignments and two kinds of packing."""

import itertools
import math
from random import Random
from typing import Any

Problem = dict[str, Any]


def names(prefix: str, count: int) -> list[str]:
    return [f"{prefix}{it}" for it in range(count)]


def problem(
    semiring: str, variables: list[str], domain: list[str], constraints: list[dict[str, Any]]
) -> Problem:
    return {
        "format": "ivscsp",
        "version": 2,
        "semiring": semiring,
        "variables": [{"name": name, "domain": domain} for name in variables],
        "constraints": constraints,
    }


def cost(random: Random) -> list[int]:
    low = random.randint(10, 100)
    return [low, low + random.randint(0, 30)]


def around(random: Random, middle: int, spread: float) -> list[int]:
    reach = int(spread * middle)
    return [middle - random.randint(0, reach), middle + random.randint(0, reach)]


def path(layers: int, seed: int) -> Problem:
    """A shortest path through layers of five nodes."""
    random, variables, nodes = Random(seed), names("x", layers), names("v", 5)
    tables = [
        {"scope": list(pair), "rows": [[a, b, cost(random)] for a in nodes for b in nodes]}
        for pair in itertools.pairwise(variables)
    ]
    return problem("weighted", variables, nodes, tables)


def assignment(count: int, seed: int) -> Problem:
    random, workers, jobs = Random(seed), names("w", count), names("j", count)
    tables = [{"scope": [it], "rows": [[job, cost(random)] for job in jobs]} for it in workers]
    rule = {"rule": f"alldifferent({', '.join(workers)})"}
    return problem("weighted", workers, jobs, [*tables, rule])


def placement(count: int, places: int, seed: int) -> Problem:
    """People and jobs with costs known to 30% or, with fewer places, students and rankings."""
    random, people, jobs = Random(seed), names("w", count), names("j", places)

    def costs() -> list[list[int]]:
        if count == places:
            lows = [random.randint(10, 60) for _ in jobs]
            return [[low, low + random.randint(0, 3 * low // 10)] for low in lows]
        ranks = random.sample(range(1, places + 1), places)
        return [[rank, rank + random.randint(0, 2)] for rank in ranks]

    tables = [
        {"scope": [it], "rows": [*map(list, zip(jobs, costs(), strict=True))]} for it in people
    ]
    loads = (" + ".join(f"1*({it} = {job})" for it in people) for job in jobs)
    rules = [{"rule": f"{load} <= {count // places}"} for load in loads]
    return problem("weighted", people, jobs, [*tables, *rules])


def knapsack(count: int, correlation: str, seed: int) -> Problem:
    """Half of the weight fits. Profits follow weights `not`, `weakly` or `strongly`."""
    random, items = Random(seed), names("item", count)
    weights = [random.randint(1, 1000) for _ in items]
    tables: list[dict[str, Any]] = []
    for item, weight in zip(items, weights, strict=True):
        profit = {
            "not": random.randint(1, 1000),
            "weakly": max(1, weight + random.randint(-100, 100)),
            "strongly": weight + 100,
        }[correlation]
        tables.append({"scope": [item], "rows": [["0", 0], ["1", around(random, profit, 0.1)]]})
    load = " + ".join(f"{weight}*{item}" for item, weight in zip(items, weights, strict=True))
    rule = {"rule": f"{load} <= {sum(weights) // 2}"}
    return problem("gains", items, ["0", "1"], [*tables, rule])


def generalised_assignment(count: int, kind: str, seed: int) -> Problem:
    """Five agents with `loose` or `tight` capacities; if `inverse`, light jobs are also dear."""
    random, jobs, agents = Random(seed), names("job", count), names("a", 5)
    weights, costs = {}, {}
    for pair in itertools.product(jobs, agents):
        if kind == "inverse":
            weights[pair] = int(1 - 10 * math.log(1 - random.random()))
            costs[pair] = max(1, int(1000 / weights[pair] - 10 * random.random()))
        else:
            weights[pair], costs[pair] = random.randint(5, 25), random.randint(10, 50)
    constraints: list[dict[str, Any]] = [
        {"scope": [job], "rows": [[it, around(random, costs[job, it], 0.1)] for it in agents]}
        for job in jobs
    ]
    for agent in agents:
        share = sum(weights[job, agent] for job in jobs) / len(agents)
        load = " + ".join(f"{weights[job, agent]}*({job} = {agent})" for job in jobs)
        constraints.append({"rule": f"{load} <= {int(share * (1.1 if kind == 'loose' else 0.8))}"})
    return problem("weighted", jobs, agents, constraints)


def knapsack_with_criteria(count: int, criteria: int, seed: int) -> Problem:
    """Each item has a profit for each criterion, whose weights are unknowns that add up to 1."""
    random, items, weights = Random(seed), names("item", count), names("w", criteria)
    tables: list[dict[str, Any]] = []
    for item in items:
        profit = " + ".join(f"{random.randint(1, 300)}*{weight}" for weight in weights)
        tables.append({"scope": [item], "rows": [["0", 0], ["1", profit]]})
    sizes = [random.randint(1, 300) for _ in items]
    load = " + ".join(f"{size}*{item}" for item, size in zip(items, sizes, strict=True))
    rule = {"rule": f"{load} <= {sum(sizes) // 2}"}
    return problem("gains", items, ["0", "1"], [*tables, rule]) | {
        "version": 3,
        "unknowns": [{"name": weight, "range": [0.01, 1]} for weight in weights],
        "assume": [" + ".join(weights) + " = 1"],
    }
