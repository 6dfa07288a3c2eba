"""The command line of a script that recomputes a data file, or checks it."""

import argparse
import sys
from collections.abc import Callable, Iterable
from pathlib import Path

import cases
from cases import Json


def run(
    description: str | None,
    confirmed: Callable[[Json], Json],
    keys: Iterable[str],
    tolerance: float,
) -> None:
    """`confirmed` recomputes a case. A check compares those of the `keys` that it then has."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("file", type=Path)
    parser.add_argument("--check", action="store_true", help="compare, and leave the file alone")
    parser.add_argument("--first", type=int, metavar="N", help="check only the first N cases")
    args = parser.parse_args()
    if args.first is not None and not (args.check and args.first > 0):
        parser.error("--first needs --check and a positive number")
    results = []
    for number, case in enumerate(cases.read(args.file)[: args.first], 1):
        try:
            results.append(confirmed(case))
        except ValueError as error:
            sys.exit(f"case {number}: {error}")
        for key in results[-1].keys() & keys if args.check else ():
            stored, found = case.get(key), results[-1][key]
            if not abs((stored or 0) / found - 1) <= tolerance:
                sys.exit(f"case {number}: the file has {stored}, but the {key} is {found}")
    if args.check:
        print(f"{len(results)} cases agree")
    else:
        cases.write(args.file, results)
