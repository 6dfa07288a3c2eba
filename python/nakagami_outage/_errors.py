from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal

from ._spelling import with_python_names

Code = Literal["invalid-input", "limit-exceeded", "not-converged", "unsupported"]


class OutageError(ValueError):
    """Bad input, or valid input whose answer cannot be given to its tolerance.

    Attributes
    ----------
    code : str
        "invalid-input", "limit-exceeded", "not-converged" or "unsupported".
    field : str or None
        The argument at fault, such as "interferers[2].shadowing_db".

    Examples
    --------
    >>> try:
    ...     Rayleigh(shadowing_db=80)
    ... except OutageError as error:
    ...     print(error.code, error.field)
    ...     print(error)
    invalid-input shadowing_db
    shadowing_db: must be 0, or from 0.1 to 20, not 80
    """

    __module__ = "nakagami_outage"

    def __init__(
        self, message: str, code: Code = "invalid-input", field: str | None = None
    ) -> None:
        super().__init__(message)
        self.code = code
        self.field = field
        self._as_in_javascript = message


def invalid(field: str, reason: str) -> OutageError:
    return OutageError(f"{field}: {reason}", "invalid-input", field)


def from_core(code: Code, field: str | None, reason: str) -> OutageError:
    """The compiled core calls this to make its errors."""
    message = reason if field is None else f"{field}: {reason}"
    error = OutageError(with_python_names(message), code, field and with_python_names(field))
    error._as_in_javascript = message
    return error


@contextmanager
def naming_javascript_keys() -> Iterator[None]:
    """For data in the JavaScript shape: a message names the keys that the user has to mend."""
    try:
        yield
    except OutageError as error:
        error.args = (error._as_in_javascript,)
        raise
