"""The data files: a JSON array with one case a line."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

Json = dict[str, Any]


def read(path: Path) -> list[Json]:
    return json.loads(path.read_text(encoding="utf-8"))


def write(path: Path, cases: list[Json]) -> None:
    lines = (json.dumps(case, separators=(",", ":"), allow_nan=False) for case in cases)
    path.write_text("[\n" + ",\n".join(lines) + "\n]\n", encoding="utf-8")


def as_written(data: object, number: Callable[[str], object]) -> object:
    """`data` with each float replaced by the `number` made from its decimal digits."""
    match data:
        case float():
            return number(repr(data))
        case list():
            return [as_written(item, number) for item in data]
        case dict():
            return {key: as_written(value, number) for key, value in data.items()}
    return data
