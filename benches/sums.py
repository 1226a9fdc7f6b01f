"""Times least regret beside HiGHS, PO and its growth on paths, and criteria; prints Markdown."""

import argparse
import contextlib
import json
import re
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import classics
import dichotomy
import mip
from classics import Problem

COUNT_PO = ("analyze", "--notion", "PO", "--limit", "1")
VALUES = ("values", "--notion", "PO")


def regret_instances() -> Iterator[tuple[str, Problem]]:
    for layers in (20, 50, 100):
        yield f"path, {layers} layers", classics.path(layers, 1)
    for count in (10, 20, 30):
        yield f"assignment, {count} workers", classics.assignment(count, 1)
    for correlation in ("not", "weakly", "strongly"):
        yield f"knapsack, 50 items, {correlation} correlated", classics.knapsack(50, correlation, 1)
    for kind in ("loose", "tight", "inverse"):
        yield (
            f"generalised assignment, 5 by 40, {kind}",
            classics.generalised_assignment(40, kind, 1),
        )


def po_instances() -> Iterator[tuple[str, Problem]]:
    for count in (10, 12):
        yield f"assignment, {count} workers", classics.assignment(count, 1)
    for layers in (20, 100, 1000):
        yield f"path, {layers:,} layers", classics.path(layers, 1)


def used_by_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


@dataclass
class Run:
    report: dict[str, Any]
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{1000 * self.seconds:,.0f} ms, {self.megabytes:.0f} MB"


@dataclass
class Bench:
    command: Path
    scratch: Path
    allowance: float

    def run(self, problem: Problem, *arguments: str) -> Run:
        """The processor time of the whole command, and its peak memory where /proc shows that."""
        source, output = self.scratch / "problem.json", self.scratch / "report.json"
        source.write_text(json.dumps(problem), encoding="utf-8")
        flags = [*arguments, str(source), "--json", f"--timeout={self.allowance}"]
        start, kilobytes = used_by_children(), 0
        with output.open("w") as sink, subprocess.Popen([self.command, *flags], stdout=sink) as it:
            while it.poll() is None:
                with contextlib.suppress(OSError, IndexError):
                    status = Path(f"/proc/{it.pid}/status").read_text()
                    kilobytes = int(re.findall(r"VmHWM:\s*(\d+)", status)[0])
                time.sleep(0.001)
        if it.returncode:
            sys.exit(f"ivscsp {arguments[0]} failed")
        return Run(
            json.loads(output.read_text("utf-8")), used_by_children() - start, kilobytes / 1e3
        )

    def compare(self, name: str, problem: Problem, program: mip.Program) -> float:
        """Prints a row and returns its ratio. A side that runs out counts with the time it used."""
        ours, peer = self.run(problem, "regret"), mip.Peer(program, self.allowance)
        theirs, report = peer.least_regret(), ours.report
        low, high = float(report["lower_bound"]), float(report["regret"] or "inf")
        if theirs is not None and not low - 1e-3 <= theirs <= high + 1e-3:
            sys.exit(f"{name}: ivscsp finds {low} to {high}, HiGHS {theirs}")
        regret = report["regret"] if report["exact"] else f"{low:g} to {high:g}, unproved"
        times = f"{1000 * ours.seconds:,.0f} | {'> ' * (theirs is None)}{1000 * peer.seconds:,.0f}"
        print(f"| {name} | {regret} | {times} | {ours.seconds / peer.seconds:.2g} |", flush=True)
        return ours.seconds / peer.seconds

    def regret_table(self, instances: Iterator[tuple[str, Problem]]) -> None:
        print("| Problem | Least regret | ivscsp, ms | HiGHS, ms | Ratio |\n|---|--:|--:|--:|--:|")
        ratios = [self.compare(name, it, read) for name, it in instances if (read := mip.read(it))]
        if not ratios:
            sys.exit("There is no problem to compare on.")
        print(f"| **geometric mean** | | | | {statistics.geometric_mean(ratios):.2g} |")

    def po_table(self) -> None:
        print("| Problem | Members of PO | Count | Values in use | Least regret |")
        print("|---|--:|--:|--:|--:|")
        for name, problem in po_instances():
            count, values, regret = (
                self.run(problem, *it) for it in (COUNT_PO, VALUES, ["regret"])
            )
            po = count.report["sets"]["PO"]
            digits = po["count"]
            size = digits if len(digits) < 10 else f"{digits[0]}.{digits[1]}e{len(digits) - 1}"
            is_exact = po["exact"] and values.report["exact"] and regret.report["exact"]
            mark = "" if is_exact else ", unproved"
            print(f"| {name} | {size}{mark} | {count} | {values} | {regret} |")

    def placements_table(self) -> None:
        print("| Placement | Pairs that PO uses | ivscsp | HiGHS |\n|---|--:|--:|--:|")
        for count, places in ((15, 15), (25, 25), (30, 30), (30, 10)):
            problem = classics.placement(count, places, 1)
            ours, program = self.run(problem, *VALUES), mip.read(problem) or mip.Program()
            peer = mip.Peer(program, 3 * self.allowance)
            theirs = peer.columns_in_use()
            pairs = [(it, f"j{job}") for it in ours.report["variables"] for job in range(places)]
            for column, is_used in theirs.items():
                own, job = pairs[column]
                if is_used != (job in own["used"]) and job not in own["undecided"]:
                    sys.exit(f"{count} by {places}: HiGHS disagrees on {own['name']} = {job}")
            used, undecided = (
                sum(job in it[key] for it, job in pairs) for key in ("used", "undecided")
            )
            size = f"{used} of {len(pairs)}" + (f", {undecided} undecided" if undecided else "")
            left = len(pairs) - len(theirs)
            time_taken = f"{peer.seconds:.1f} s" + (f", {left} undecided" if left else "")
            print(
                f"| {count} people, {places} places | {size} | {ours} | {time_taken} |", flush=True
            )

    def criteria_table(self) -> None:
        print("| Knapsack | PO | ivscsp | HiGHS, ms | Ratio | NDTOP | ivscsp |")
        print("|---|--:|--:|--:|--:|--:|--:|")
        for criteria, count in ((2, 50), (2, 75), (2, 100), (3, 20), (3, 25), (3, 30)):
            problem = classics.knapsack_with_criteria(count, criteria, 1)
            po, front = (
                self.run(problem, "analyze", "--notion", it, "--limit", "1000")
                for it in ("PO", "NDTOP")
            )
            sets = po.report["sets"]["PO"], front.report["sets"]["NDTOP"]
            sizes = [it["count"] + ("" if it["exact"] else ", unproved") for it in sets]
            peer = " | "
            if criteria == 2:
                points, seconds = dichotomy.supported(problem, 10 * self.allowance)
                if not points <= {dichotomy.point_of(problem, it) for it in sets[0]["members"]}:
                    sys.exit(f"{count} items: HiGHS finds a point that PO lacks")
                peer = f"{1000 * seconds:,.0f} | {po.seconds / seconds:.2g}"
            name = f"{count} items, {criteria} criteria"
            print(f"| {name} | {sizes[0]} | {po} | {peer} | {sizes[1]} | {front} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(prog="benches/sums", description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, help="its .json files, for regret only")
    parser.add_argument("--timeout", type=float, default=10, help="seconds for each side")
    parser.add_argument("--criteria", action="store_true", help="only the table of criteria")
    parser.add_argument("--ivscsp", type=Path, required=True, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(arguments.ivscsp, Path(scratch), arguments.timeout)
        if arguments.folder:
            paths = sorted(arguments.folder.glob("*.json"))
            files = ((it.stem, json.loads(it.read_text("utf-8"))) for it in paths)
            bench.regret_table((name, it) for name, it in files if "semiring" in it)
            return
        if not arguments.criteria:
            bench.regret_table(regret_instances())
            print()
            bench.po_table()
            print()
            bench.placements_table()
            print()
        bench.criteria_table()


if __name__ == "__main__":
    main()
