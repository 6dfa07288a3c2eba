"""The data files: a JSON array with one case a line."""

import json
from pathlib import Path
from typing import Any

Json = dict[str, Any]


def read(path: Path) -> list[Json]:
    return json.loads(path.read_text(encoding="utf-8"))


def write(path: Path, cases: list[Json]) -> None:
    lines = (json.dumps(case, separators=(",", ":"), allow_nan=False) for case in cases)
    path.write_text("[\n" + ",\n".join(lines) + "\n]\n", encoding="utf-8")
