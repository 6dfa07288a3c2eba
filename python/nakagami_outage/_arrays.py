"""Numbers or arrays in, and the same out."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._errors import invalid

Floats = NDArray[np.float64]
# A float where every argument is one, and else an array. The stubs say which.
Values = Any


class Checked(Protocol):
    """A `Scenario`, for the modules that it imports."""

    @property
    def _link(self) -> _core.Link: ...


Scenarios = Checked | Iterable[Any]

_OPTIONS = ("calculation", "quantity", "modulation", "axis", "tolerance", "trials", "seed")


def as_floats(name: str, value: ArrayLike) -> Floats:
    reason = "must be a real number, or an array of them"
    if np.ma.is_masked(value):
        raise invalid(name, f"{reason}, with no masked entries")
    try:
        array = np.asarray(value)
    except ValueError:
        raise invalid(name, f"{reason} whose rows are equally long") from None
    if array.dtype == object and all(type(item) in (int, float) for item in array.flat):
        array = np.asarray(array.tolist())
    # NumPy would turn text, None and complex numbers into floats without a word.
    if array.dtype.kind not in "iuf":
        raise invalid(name, f"{reason}, not {value!r:.40}")
    return array.astype(np.float64, copy=False)


def elementwise(function: Callable[[Floats], Floats], name: str, value: ArrayLike) -> Values:
    """Applies a function of a flat array to a number, or to an array of any shape."""
    array = as_floats(name, value)
    found = function(np.require(array.ravel(), requirements="A"))
    return found.reshape(array.shape) if array.ndim else found.item()


def _uncached_calculation(*options: object) -> _core.Calculation:
    pairs = zip(_OPTIONS, options, strict=False)
    return _core.Calculation({key: value for key, value in pairs if value is not None})


_cached_calculation = lru_cache(maxsize=256, typed=True)(_uncached_calculation)


def calculation(*options: object) -> _core.Calculation:
    """The core's function with these `_OPTIONS`, in that order."""
    try:
        return _cached_calculation(*options)
    except TypeError:
        # What cannot be hashed is no valid option, and the core says why.
        return _uncached_calculation(*options)


def evaluate(
    function: _core.Calculation, scenario: Scenarios, arguments: dict[str, Any]
) -> Sequence[Values]:
    """Each output of `function`, with the scenarios and the `arguments` broadcast together."""
    return function.at_point(scenario, arguments) or _broadcast(function, scenario, arguments)


def _broadcast(
    function: _core.Calculation, scenario: Scenarios, arguments: Mapping[str, Any]
) -> Sequence[Values]:
    links, places = _links_and_shape(scenario)
    arrays = {name: as_floats(name, value) for name, value in arguments.items()}
    shape = _broadcast_shape(places, arrays)
    # The axes along which the scenario changes go first, so that each one's points lie together.
    padded = (1,) * (len(shape) - len(places)) + places
    axes = sorted(range(len(shape)), key=lambda axis: padded[axis] == 1)
    out = np.empty([*(shape[axis] for axis in axes), function.outputs])
    if out.size > 0:
        columns = [_column(array, shape, axes) for array in arrays.values()]
        function.fill(links, columns, out.reshape(-1))
    if not shape:
        return [float(value) for value in out]
    back = sorted(range(len(axes)), key=axes.__getitem__)
    return [np.ascontiguousarray(out[..., i].transpose(back)) for i in range(function.outputs)]


def _column(array: Floats, shape: tuple[int, ...], axes: list[int]) -> Floats:
    if array.size == 1:
        return array.flatten()
    whole = array if array.shape == shape else np.broadcast_to(array, shape)
    return whole.transpose(axes).flatten()


def _broadcast_shape(shape: tuple[int, ...], arrays: Mapping[str, Floats]) -> tuple[int, ...]:
    for name, array in arrays.items():
        try:
            shape = np.broadcast_shapes(shape, array.shape) if shape else array.shape
        except ValueError:
            reason = f"has the shape {array.shape}, which does not broadcast with {shape}"
            raise invalid(name, f"{reason}; for every pair, give it as a column") from None
    return shape


def _links_and_shape(scenarios: object) -> tuple[list[_core.Link], tuple[int, ...]]:
    """From one scenario, a flat list of them, or a nested list or an array."""
    if hasattr(scenarios, "_link"):
        return [scenarios._link], ()
    if isinstance(scenarios, Iterable) and not isinstance(scenarios, str | Mapping | np.ndarray):
        scenarios = scenarios if isinstance(scenarios, list) else list(scenarios)
        try:
            return [scenario._link for scenario in scenarios], (len(scenarios),)
        except AttributeError:
            pass
    array = np.asarray(scenarios, dtype=object)
    for item in array.flat:
        if not hasattr(item, "_link"):
            hint = "; Scenario.from_dict reads one" if isinstance(item, Mapping) else ""
            reason = f"must be a Scenario, or a list of them, not {type(item).__name__}{hint}"
            raise invalid("scenario", reason)
    return [scenario._link for scenario in array.flat], array.shape
