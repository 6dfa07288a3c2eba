"""Files that the calculator has saved."""

import json
from collections.abc import Mapping
from copy import deepcopy
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from . import _core
from ._errors import OutageError, naming_javascript_keys
from ._scenario import Scenario


class Curve(NamedTuple):
    """One curve of a `Document`. `sir_db` is the SIR that the page reads it at."""

    name: str
    scenario: Scenario
    sir_db: float


class Document:
    """All that the calculator shows. `load` reads one from a file, and `Calculator` shows one.

    Attributes
    ----------
    curves : tuple of Curve
        The current curves, and then the pinned ones. A cell layout, a link budget or a random
        network has been turned into the scenario and the SIR that it stands for.
    """

    def __init__(self, state: Mapping[str, Any]) -> None:
        with naming_javascript_keys():
            saved = _core.saved_curves(state)
        self._state = deepcopy(dict(state))
        self.curves = tuple(
            Curve(curve["name"], Scenario.from_dict(curve["scenario"]), curve["sirDb"])
            for curve in saved
        )

    @property
    def scenario(self) -> Scenario:
        """That of the first curve."""
        return self.curves[0].scenario

    @property
    def sir_db(self) -> float:
        """That of the first curve."""
        return self.curves[0].sir_db

    def to_dict(self) -> dict[str, Any]:
        """What a saved file holds."""
        return deepcopy(self._state)

    def save(self, path: str | PathLike[str]) -> None:
        """Writes a file that the page opens."""
        Path(path).write_text(json.dumps(self._state, indent=2), encoding="utf-8")

    def __repr__(self) -> str:
        return f"<Document with the curves {[curve.name for curve in self.curves]}>"


def load(path: str | PathLike[str]) -> Document:
    """Reads a file from the page's "Save file" button, of this release or any earlier one."""
    try:
        state = json.loads(Path(path).read_bytes())
    except (ValueError, RecursionError) as error:
        raise OutageError(f"path: the file is not valid JSON ({error})", field="path") from None
    return Document(state)
