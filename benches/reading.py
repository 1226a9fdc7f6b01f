"""Times the readers on generated files of growing size, and prints Markdown."""

import argparse
import itertools
import json
import os
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

MEGABYTE = 1 << 20
SIZES = [4, 16, 60]
VARIABLES = range(1000)
VALUES = range(20)
ROWS = [(a, b, (a * 31 + b * 17) % 97) for a in VALUES for b in VALUES]


def scopes(count: int) -> Iterator[tuple[int, int]]:
    return itertools.islice(itertools.combinations(VARIABLES, 2), count)


def as_json(count: int) -> str:
    variables = json.dumps([{"name": f"x{x}", "domain": list(VALUES)} for x in VARIABLES])
    rows = json.dumps(ROWS)
    tables = ",\n".join(f'{{"scope": ["x{x}", "x{y}"], "rows": {rows}}}' for x, y in scopes(count))
    header = '"format": "ivscsp", "version": 1, "semiring": "weighted"'
    return f'{{{header}, "variables": {variables}, "constraints": [{tables}]}}'


def as_csv(count: int) -> str:
    domain = ",".join(map(str, VALUES))
    variables = "".join(f"variable,x{x},{domain}\n" for x in VARIABLES)
    rows = "".join(f",{a},{b},{cost},{cost}\n" for a, b, cost in ROWS)
    tables = "".join(f"constraint,x{x},x{y},low,high\n{rows}" for x, y in scopes(count))
    return f"ivscsp,1\nsemiring,weighted\n{variables}{tables}"


def as_wcsp(count: int) -> str:
    rows = "".join(f"{a} {b} {cost}\n" for a, b, cost in ROWS)
    tables = "".join(f"2 {x} {y} 0 {len(ROWS)}\n{rows}" for x, y in scopes(count))
    sizes = f"{len(VALUES)} " * len(VARIABLES)
    return f"p {len(VARIABLES)} {len(VALUES)} {count} 999999999\n{sizes}\n{tables}"


def as_cfn(count: int) -> str:
    costs = [cost for *_, cost in ROWS]
    variables = {f"x{x}": len(VALUES) for x in VARIABLES}
    functions = {f"f{x}_{y}": {"scope": [x, y], "costs": costs} for x, y in scopes(count)}
    problem = {"name": "p", "mustbe": "<999999999"}
    return json.dumps({"problem": problem, "variables": variables, "functions": functions})


def as_uai(count: int) -> str:
    sizes = f"{len(VALUES)} " * len(VARIABLES)
    pairs = "".join(f"2 {x} {y}\n" for x, y in scopes(count))
    table = f"{len(ROWS)}\n" + " ".join(f"0.{cost}" for *_, cost in ROWS) + "\n"
    return f"MARKOV\n{len(VARIABLES)}\n{sizes}\n{count}\n{pairs}{table * count}"


WRITERS = {"json": as_json, "csv": as_csv, "wcsp": as_wcsp, "cfn": as_cfn, "uai": as_uai}


def write(file: Path, megabytes: int) -> None:
    """Writes in a process of its own, since a child inherits its parent's peak memory."""
    if os.fork() == 0:
        text = WRITERS[file.suffix[1:]]
        per_table = (len(text(200)) - len(text(100))) / 100
        file.write_text(text(int(megabytes * MEGABYTE / per_table)))
        os._exit(0)
    os.wait()


def measure(ivscsp: str, file: Path) -> str:
    """A conversion to uai reads the whole file and is then refused, so nothing else is timed."""
    command = [ivscsp, "convert", str(file), "--to", "uai"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as child:
        message = child.stderr.read() if child.stderr else ""
        _, _, usage = os.wait4(child.pid, 0)
    if "only read" not in message:
        raise SystemExit(message)
    return f"{usage.ru_utime + usage.ru_stime:.2f} s, {usage.ru_maxrss >> 10} MB"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--ivscsp", default="target/release/ivscsp")
    ivscsp = parser.parse_args().ivscsp
    print("| Format |", " | ".join(f"{size} MB" for size in SIZES), "|")
    print("|---|" + "--:|" * len(SIZES))
    with tempfile.TemporaryDirectory() as folder:
        for extension in WRITERS:
            file, cells = Path(folder, f"problem.{extension}"), []
            for size in SIZES:
                write(file, size)
                cells.append(measure(ivscsp, file))
            print(f"| {extension} |", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main()
