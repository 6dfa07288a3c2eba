"""The rule for accepting a value: every computation of it agrees."""

from mpmath import mp, mpf

import closed_forms
import contour
import diversity.confirm
import shadowed.confirm
from cases import Json
from model import UnconfirmedError

AGREEMENT = 1e-20


@mp.workdps(60)
def confirmed(scenario: Json, sir_db: float) -> Json:
    """The `probability` and `alsoCheckedBy` of a case."""
    if "diversity" in scenario:
        return diversity.confirm.confirmed(scenario, sir_db)
    if shadowed.confirm.applies(scenario):
        return shadowed.confirm.confirmed(scenario, sir_db)
    value, second = (
        mpf(contour.outage(scenario, sir_db, route).str(50, radius=False))
        for route in (contour.FIRST, contour.SECOND)
    )
    closed = closed_forms.outage(scenario, sir_db)
    for name, other in (("second contour", second), ("closed form", closed)):
        if other is not None and not abs(other - value) <= AGREEMENT * value:
            raise UnconfirmedError(f"the contour gives {value}, the {name} {other}")
    return {"probability": float(value), "alsoCheckedBy": [] if closed is None else ["closed form"]}
