"""Fill in the values of each case that lacks them, or check those that have them."""

import argparse
import sys
from math import isclose
from pathlib import Path

import averages.confirm
import cases
from confirm import confirmed
from model import UnconfirmedError

VALUES = ("probability", "capacity", "bitErrorRate")


def computed(case: cases.Json) -> cases.Json:
    if "modulation" in case:
        return averages.confirm.confirmed(case["scenario"], case["sirDb"], case["modulation"])
    return confirmed(case["scenario"], case["sirDb"])


def values(case: cases.Json) -> dict[str, float]:
    return {key: case[key] for key in VALUES if key in case}


def fill(path: Path) -> int:
    all_cases, failures = cases.read(path), 0
    for number, case in enumerate(all_cases, start=1):
        if values(case):
            continue
        try:
            case.update(computed(case))
        except UnconfirmedError as error:
            print(f"case {number}: {error}", file=sys.stderr)
            failures += 1
        else:
            cases.write(path, all_cases)
            print(f"case {number}: {values(case)}")
    return failures


def check(path: Path, first: int | None) -> int:
    chosen, failures = cases.read(path)[:first], 0
    for number, case in enumerate(chosen, start=1):
        try:
            fresh, stored = values(computed(case)), values(case)
            if fresh.keys() != stored.keys() or not all(
                isclose(fresh[key], stored[key], rel_tol=1e-15) for key in fresh
            ):
                raise UnconfirmedError(f"computed {fresh}, but the file has {stored}")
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
