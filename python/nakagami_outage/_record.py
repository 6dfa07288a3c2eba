"""What scenarios and their parts share: they are immutable, and cross to the core as dicts."""

import dataclasses
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, cached_property
from typing import Any, ClassVar, Self, cast

import numpy as np

from ._errors import invalid
from ._spelling import camel_case, snake_case

_PLAIN = frozenset([float, int, str, type(None)])
_WHOLE = frozenset(["count", "antennas", "transmit_antennas"])


def _plain(value: object) -> object:
    if isinstance(value, Record):
        return value._keys
    return [_plain(item) for item in value] if isinstance(value, tuple) else value


def _copied(value: object) -> object:
    """Unlike `deepcopy`, it gives parts that were one object a dict each."""
    if isinstance(value, dict):
        return {key: _copied(item) for key, item in value.items()}
    return [_copied(item) for item in value] if isinstance(value, list) else value


def _frozen(value: object) -> object:
    """Lists become tuples and NumPy's numbers Python's, which can be hashed and saved as JSON."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, Iterable) and not isinstance(value, str | bytes | Mapping):
        return tuple(item.item() if isinstance(item, np.generic) else item for item in value)
    return value


class Record:
    """The base of frozen dataclasses whose fields are the core's keys in Python's spelling."""

    __dataclass_fields__: ClassVar[dict[str, dataclasses.Field[Any]]]

    @classmethod
    @cache
    def _defaults(cls) -> dict[str, object]:
        """In the order of the constructor's arguments."""
        fields = sorted(dataclasses.fields(cls), key=lambda field: field.kw_only is True)
        return {field.name: field.default for field in fields}

    def __post_init__(self) -> None:
        for name in self._defaults():
            value = getattr(self, name)
            if type(value) not in _PLAIN and not isinstance(value, Record):
                object.__setattr__(self, name, _frozen(value))
        self._check()

    def _check(self) -> None:
        """Raises unless it is valid. The ranges are the core's."""

    def _require(self, name: str, kind: type, *, optional: bool = False) -> None:
        value = getattr(self, name)
        if not (optional and value is None):
            require(name, value, kind)

    def _require_list(self, name: str, kind: type) -> None:
        items = getattr(self, name)
        if not isinstance(items, tuple):
            raise invalid(name, f"must be a list of {kind.__name__}, not {type(items).__name__}")
        for i, item in enumerate(items):
            if not isinstance(item, kind):
                require(f"{name}[{i}]", item, kind)

    def _given(self) -> Iterator[tuple[str, object]]:
        """The fields that do not have their defaults."""
        for name, default in self._defaults().items():
            value = getattr(self, name)
            # True equals 1, but must reach the core to be refused.
            if value != default or isinstance(value, bool):
                yield name, value

    @staticmethod
    def _arguments(keys: Mapping[str, Any]) -> dict[str, Any]:
        """From a checked dict, whose whole numbers may be floats."""
        given = ((snake_case(key), value) for key, value in keys.items() if value is not None)
        return {name: int(value) if name in _WHOLE else value for name, value in given}

    def _as_keys(self) -> dict[str, Any]:
        return {camel_case(name): _plain(value) for name, value in self._given()}

    @cached_property
    def _keys(self) -> dict[str, Any]:
        """Whatever holds this record shares the dict, so nothing may change it."""
        return self._as_keys()

    def to_dict(self) -> dict[str, Any]:
        """The same in the shape that JavaScript and MATLAB take, without its defaults.

        >>> Scenario(Nakagami(2), noise=1, protection_db=9).to_dict()
        {'desired': {'m': 2}, 'interferers': [], 'protectionDb': 9, 'noise': 1}
        """
        return cast(dict[str, Any], _copied(self._keys))

    def replace(self, **changes: object) -> Self:
        """A copy with these fields changed.

        >>> Nakagami(2, shadowing_db=8).replace(m=3)
        Nakagami(m=3, shadowing_db=8)
        """
        return dataclasses.replace(self, **changes)

    def __repr__(self) -> str:
        shown = (f"{name}={list(v) if isinstance(v, tuple) else v!r}" for name, v in self._given())
        return f"{type(self).__name__}({', '.join(shown)})"

    def __getstate__(self) -> dict[str, object]:
        return dict(self._given())

    def __setstate__(self, state: dict[str, object]) -> None:
        type(self).__init__(self, **state)


def require(field: str, value: object, kind: type) -> None:
    if isinstance(value, kind):
        return
    found = (
        f"the class {value.__name__}; call it" if isinstance(value, type) else type(value).__name__
    )
    article = "an" if kind.__name__[0] in "AEIOU" else "a"
    raise invalid(field, f"must be {article} {kind.__name__}, not {found}")
