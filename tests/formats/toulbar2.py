"""Solves files with pytoulbar2 and prints a JSON list: for each file its values and total, null if
nothing is feasible, or the text of an error."""

import json
import os
import sys

import pytoulbar2


def solve(path: str) -> object:
    try:
        problem = pytoulbar2.CFN(verbose=-1)
        problem.Read(path)
        solution = problem.Solve()
    except pytoulbar2.pytb2.Contradiction:
        return None
    except pytoulbar2.pytb2.InternalError as error:
        return repr(error)
    return solution and {"values": solution[0], "total": solution[1]}


def solve_apart(path: str) -> object:
    """toulbar2 keeps a file's precision and direction in globals, so each gets its own process."""
    reading, writing = os.pipe()
    if os.fork() == 0:
        os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
        try:
            os.write(writing, json.dumps(solve(path)).encode())
        finally:
            os._exit(0)
    os.close(writing)
    with os.fdopen(reading) as pipe:
        answer = pipe.read()
    os.wait()
    return json.loads(answer) if answer else "crashed"


print(json.dumps([solve_apart(path) for path in sys.argv[1:]]))
