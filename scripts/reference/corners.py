"""Write a file of hard cases: every family in turn, at depths from near 1 down to 1e-290."""

import argparse
import sys
from math import log
from pathlib import Path

from flint import ctx

import cases
from cases import Json
from confirm import confirmed
from contour import FIRST, log_height, saddle
from families import FAMILIES, Draw, riser
from model import UnconfirmedError, excess

# One round of the families for each: -log10 of the probability aimed at, or, where negative,
# log10 of its complement.
DEPTHS = [6, 288, 0.3, 30, 2, 150, -4, 12, 70, 4, 220]
LIMIT_DB = 300.0
ATTEMPTS = 20


def rough_depth(scenario: Json, sir_db: float, sign: int) -> float:
    """The saddle-point estimate of the depth, which is cheap enough to search with."""
    with ctx.workprec(FIRST.bits):
        x = excess(scenario, sir_db, sign)
        c, width = saddle(x)
        return -sign * float(log_height(x, c) + (0.4 * width).log()) / log(10)


def sir_for(scenario: Json, depth: float) -> float:
    """A short decimal near the given depth, or the limit if the curve does not get that deep."""
    low, high, sign = -LIMIT_DB, LIMIT_DB, 1 if depth > 0 else -1
    if rough_depth(scenario, high, sign) < depth:
        return high
    for _ in range(50):
        third = (high - low) / 3
        middle = (low + high) / 2
        sir_db = next(x for n in range(1, 20) if abs((x := round(middle, n)) - middle) < third / 2)
        found = rough_depth(scenario, sir_db, sign)
        if abs(found - depth) < min(0.15 * abs(depth), 2):
            break
        low, high = (sir_db, high) if found < depth else (low, sir_db)
        if high - low < 1e-11:
            # The curve jumps here. Step back from the edge, where rounding would decide.
            return round(low - sign * 1e-3, 4)
    return sir_db


def draw_case(family: str, depth: float) -> Json:
    # A seed for each case, so that a change to one family leaves the others as they are.
    draw = Draw(f"{family} {depth}")
    for _ in range(ATTEMPTS):
        if family == "riser":
            scenario, sir_db = riser(draw)
        else:
            scenario = FAMILIES[family](draw)
            sir_db = sir_for(scenario, depth)
        try:
            result = confirmed(scenario, sir_db)
        except UnconfirmedError as error:
            print(f"dropped {family}: {error}: {scenario} at {sir_db} dB", file=sys.stderr)
            continue
        if 1e-295 < result["probability"] < 1 - 1e-12 and abs(sir_db) <= LIMIT_DB:
            return {"family": family, "scenario": scenario, "sirDb": sir_db, **result}
    raise UnconfirmedError(f"no usable {family} case in {ATTEMPTS} draws")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path, help="overwritten")
    path, drawn = parser.parse_args().file, []
    for depth in DEPTHS:
        for family in [*FAMILIES, "riser"]:
            drawn.append(draw_case(family, depth))
            print(f"{family}: {drawn[-1]['probability']:.3g}", flush=True)
        cases.write(path, drawn)


if __name__ == "__main__":
    main()
