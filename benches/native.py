"""Times `ivscsp find --notion LO` beside toulbar2, checks the optima, and prints Markdown."""

import argparse
import functools
import itertools
import json
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import peer
from peer import Run
from scenario import IsVersion2, Scenario, number

# The flags of `ivscsp generate meetings` for each class.
CLASSES = {
    "fuzzy, default": "",
    "fuzzy, 8 agents": "-n 8",
    "fuzzy, 4 meetings each": "-k 4",
    "fuzzy, few intervals": "-i 5",
    "fuzzy, 40 meetings": "-m 40 -n 30 -l 14",
    "fuzzy, 120 meetings": "-m 120 -n 50",
    "weighted, default": "--semiring weighted",
    "weighted, 8 agents": "--semiring weighted -n 8",
    "weighted, 30 meetings": "--semiring weighted -m 30 -n 16",
    "weighted, 120 meetings": "--semiring weighted -m 120 -n 40",
}
EXTENSIONS = {".json", ".wcsp", ".cfn", ".uai"}
REPEATS = 5
# A side that has used this many seconds on an instance does not repeat it.
PATIENCE = 2.0


@dataclass
class Result:
    name: str
    semiring: str
    ours: float
    theirs: float

    @property
    def ratio(self) -> float:
        return self.ours / self.theirs


def median_run(solve: Callable[[], Run]) -> Run:
    runs = [solve()]
    while len(runs) < REPEATS and sum(run.seconds for run in runs) < PATIENCE:
        runs.append(solve())
    return Run(runs[0].optimum, statistics.median(run.seconds for run in runs))


@dataclass
class Bench:
    command: Path
    scratch: Path

    def ivscsp(self, *arguments: str | Path) -> str:
        done = subprocess.run(
            [self.command, *arguments], capture_output=True, encoding="utf-8", check=True
        )
        return done.stdout

    def find(self, path: Path, key: str = "worst") -> Run:
        report = json.loads(self.ivscsp("find", path, "--notion", "LO", "--json"))
        return Run(number(report.get(key, report["worst"])), report["solve_seconds"])

    def generated(self, count: int) -> Iterator[tuple[str, Path]]:
        """For each class, the first seeds that have a feasible schedule."""
        path = self.scratch / "meetings.json"
        for name, flags in CLASSES.items():
            seeds, left = itertools.count(1), count
            while left:
                seed = f"--seed={next(seeds)}"
                problem = self.ivscsp("generate", "meetings", seed, *flags.split())
                path.write_text(problem, encoding="utf-8")
                if self.find(path).optimum != Scenario.read(path).value_of(None):
                    left -= 1
                    yield name, path

    def compare(self, name: str, path: Path) -> Result | None:
        converted = self.scratch / "converted.json"
        converted.unlink(missing_ok=True)
        try:
            self.ivscsp("convert", path, converted)
        except subprocess.CalledProcessError as error:
            print(f"Skipped. {error.stderr.strip()}", file=sys.stderr)
            return None
        try:
            scenario = Scenario.read(converted)
            semiring, key = scenario.semiring, "worst"
            solve = functools.partial(peer.solve, path, scenario, self.scratch)
        except IsVersion2:
            if ".json" in path.suffixes:
                print(f"Skipped. toulbar2 cannot read {name}.", file=sys.stderr)
                return None
            semiring, key = "weighted", "source_value"
            solve = functools.partial(peer.solve_as_reported, path)
        ours = median_run(lambda: self.find(path, key))
        # toulbar2 keeps options from one file to the next, so each gets a process of its own.
        with ProcessPoolExecutor(1) as pool:
            theirs = pool.submit(median_run, solve).result()
        if ours.optimum != theirs.optimum:
            sys.exit(f"{name}: ivscsp finds {ours.optimum}, toulbar2 {theirs.optimum}")
        if theirs.seconds == 0:
            print(f"Skipped. toulbar2 solves {name} as it reads it.", file=sys.stderr)
            return None
        return Result(name, semiring, ours.seconds, theirs.seconds)


def print_row(name: str, results: list[Result]) -> None:
    ours = statistics.geometric_mean(it.ours for it in results)
    theirs = statistics.geometric_mean(it.theirs for it in results)
    worst = max(it.ratio for it in results)
    times = f"{1000 * ours:,.2f} | {1000 * theirs:,.2f}"
    print(f"| {name} | {len(results)} | {times} | {ours / theirs:.2g} | {worst:.2g} |")


def print_table(results: list[Result]) -> None:
    print("| Problems | Instances | ivscsp, ms | toulbar2, ms | Ratio | Worst ratio |")
    print("|---|--:|--:|--:|--:|--:|")
    for name, group in itertools.groupby(results, lambda it: it.name):
        print_row(name, list(group))
    for semiring in sorted({it.semiring for it in results}):
        print_row(f"**all {semiring}**", [it for it in results if it.semiring == semiring])
    print_row("**all**", results)


def main() -> None:
    parser = argparse.ArgumentParser(prog="benches/native", description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, help="files or folders, not meetings")
    parser.add_argument("--instances", type=int, default=5, help="per generated class")
    parser.add_argument("--ivscsp", type=Path, required=True, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(arguments.ivscsp, Path(scratch))
        instances = bench.generated(arguments.instances)
        if arguments.paths:
            groups = (sorted(it.glob("*")) if it.is_dir() else [it] for it in arguments.paths)
            paths = itertools.chain.from_iterable(groups)
            instances = ((it.name, it) for it in paths if EXTENSIONS.intersection(it.suffixes))
        results = [result for it in instances if (result := bench.compare(*it))]
    if not results:
        sys.exit("There is no problem to compare on.")
    print_table(results)


if __name__ == "__main__":
    main()
