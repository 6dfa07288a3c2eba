"""Fill in the probability of each case that lacks one, or check those that have one."""

import argparse
import sys
from math import isclose
from pathlib import Path

import cases
from confirm import confirmed
from model import UnconfirmedError


def fill(path: Path) -> int:
    all_cases, failures = cases.read(path), 0
    for number, case in enumerate(all_cases, start=1):
        if "probability" in case:
            continue
        try:
            case.update(confirmed(case["scenario"], case["sirDb"]))
        except UnconfirmedError as error:
            print(f"case {number}: {error}", file=sys.stderr)
            failures += 1
        else:
            cases.write(path, all_cases)
            print(f"case {number}: {case['probability']}")
    return failures


def check(path: Path, first: int | None) -> int:
    chosen, failures = cases.read(path)[:first], 0
    for number, case in enumerate(chosen, start=1):
        try:
            value = confirmed(case["scenario"], case["sirDb"])["probability"]
            stored = case.get("probability")
            if stored is None or not isclose(value, stored, rel_tol=1e-15):
                raise UnconfirmedError(f"computed {value}, but the file has {stored}")
        except UnconfirmedError as error:
            print(f"case {number}: {error}", file=sys.stderr)
            failures += 1
    print(f"{len(chosen) - failures} of {len(chosen)} cases agree")
    return failures


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    parser.add_argument("--check", action="store_true", help="recompute and compare; write nothing")
    parser.add_argument("--first", type=int, metavar="N", help="check only the first N cases")
    args = parser.parse_args()
    if args.first is not None and (args.first < 1 or not args.check):
        parser.error("--first needs --check and a positive N")
    failures = check(args.file, args.first) if args.check else fill(args.file)
    sys.exit(1 if failures else 0)


if __name__ == "__main__":
    main()
