"""The methods for averages. A value is accepted by the same rule as for shadowing."""

from functools import partial

from averages import direct, spectral
from averages.modulation import MODULATIONS
from cases import Json
from diversity import inversion, selection, series
from diversity.branches import branches_of
from model import UnconfirmedError
from shadowed.confirm import agreed
from shadowed.problem import pose

DISTRIBUTIONS = {
    "incomplete gamma": selection.distribution,
    "power series": series.distribution,
    "Laplace inversion": inversion.distribution,
}
MAX_GAINS = 8


def confirmed(scenario: Json, sir_db: float, modulation_name: str) -> Json:
    """The `capacity` (unless infinite), `bitErrorRate` and `alsoCheckedBy` of a case."""
    if not scenario["interferers"] and not scenario.get("noise"):
        raise UnconfirmedError("with neither noise nor interferers, the SINR is infinite")
    # The averages ignore the protection ratio and the minimum power.
    problem = pose(scenario | {"protectionDb": 0, "minimumPower": 0}, sir_db)
    branches, modulation = branches_of(scenario, problem), MODULATIONS[modulation_name]
    capacity = {
        "Hamdi's lemma": partial(direct.hamdi, branches),
        "deconvolution": partial(spectral.capacity, branches),
    }
    error_rate = {
        "Craig's form": partial(direct.craig, modulation, branches),
        "deconvolution": partial(spectral.error_rate, modulation, branches),
    }
    # With many different gains they would take minutes, for a sum that has a Laplace transform.
    slow = branches.combining == "maximal-ratio" and len(branches.gains) > MAX_GAINS
    for name, distribution in [] if slow else DISTRIBUTIONS.items():
        capacity[name] = partial(spectral.capacity_over, distribution, branches)
        error_rate[name] = partial(spectral.error_rate_over, distribution, modulation, branches)
    wanted = {"capacity": capacity, "bitErrorRate": error_rate}
    if problem.noise == 0 and all(row.activity != 1 for row in problem.rows):
        del wanted["capacity"]
    result, checks = {}, []
    for key, methods in wanted.items():
        result[key], names = agreed(problem, methods)
        checks += [f"{key}: {name}" for name in names]
    return result | {"alsoCheckedBy": checks}
