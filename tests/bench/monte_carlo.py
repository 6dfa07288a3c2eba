"""Time vectorised NumPy trials, reused for a whole curve, and print them as JSON."""

import json
import sys
from time import perf_counter
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.special import erfc

TRIALS = 1_000_000
SAMPLES_A_CYCLE = 32
NETWORKS, TRANSMITTERS = 100_000, 300

Array = NDArray[np.float64]
COMBINERS = {
    "selection": lambda powers: powers.max(axis=0),
    "maximal-ratio": lambda powers: powers.sum(axis=0),
    "equal-gain": lambda powers: np.sqrt(powers).sum(axis=0) ** 2 / len(powers),
}


def ratios_at_0_db(scenario: dict[str, Any]) -> Array:
    """For Nakagami links, with the SIR over the average interferer."""
    rng = np.random.default_rng(1)

    def draw(link: dict[str, float], diversity: dict[str, Any] | None = None) -> Array:
        shape = (diversity["antennas"], TRIALS) if diversity else TRIALS
        power = rng.gamma(link["m"], link.get("power", 1) / link["m"], shape)
        if diversity:
            power = COMBINERS[diversity["combining"]](power)
        if "shadowingDb" in link:
            power *= rng.lognormal(0, link["shadowingDb"] * np.log(10) / 10, TRIALS)
        return power

    rows = scenario["interferers"]
    signal = draw(scenario["desired"], scenario.get("diversity"))
    return signal * np.mean([row["power"] for row in rows]) / sum(draw(row) for row in rows)


def network_ratios_at_0_db(scenario: dict[str, Any]) -> Array:
    """For Nakagami links, among the nearest 300 transmitters of one field or of random cells."""
    rng = np.random.default_rng(1)
    each = scenario.get("randomCells") or scenario["fields"][0]
    shape = (NETWORKS, each.get("count", TRANSMITTERS))
    near = each.get("inner", 0) ** 2
    far = each["outer"] ** 2 if "count" in each else near + TRANSMITTERS / (np.pi * each["density"])

    def shadowed(link: dict[str, float], powers: Array) -> Array:
        sigma = link.get("shadowingDb", 0) * np.log(10) / 10
        return powers * rng.lognormal(0, sigma, powers.shape) if sigma else powers

    gains = shadowed(each, rng.uniform(near, far, shape) ** (-each["exponent"] / 2))
    desired = scenario["desired"]
    signal = shadowed(desired, rng.gamma(desired["m"], 1 / desired["m"], NETWORKS))
    if "randomCells" in scenario:
        serving = (np.arange(NETWORKS), gains.argmax(axis=1))
        signal *= gains[serving]
        gains[serving] = 0
    interference = (gains * rng.gamma(each["m"], each["power"] / each["m"], shape)).sum(axis=1)
    return signal / (interference + scenario["noise"])


def symbol_errors(measure: str, ratios: Array, sirs: Array) -> Array:
    """Each trial sends one symbol, which is lost at any SIR under what its noise needs."""
    noise = np.random.default_rng(2).normal(0, np.sqrt(0.5), (2, TRIALS))
    if measure.startswith("8-PSK"):
        needs = np.maximum(np.abs(noise[1]) / np.tan(np.pi / 8) - noise[0], 0) ** 2
    else:
        levels = np.random.default_rng(3).integers(0, 16, (2, TRIALS))
        is_outward = np.where(noise > 0, levels == 15, levels == 0)
        needs = 170 * np.where(is_outward, 0, noise**2).max(axis=0)
    return 1 - np.searchsorted(np.sort(needs / ratios), sirs) / TRIALS


def crossings(scenario: dict[str, Any], sirs: Array) -> Array:
    """For each hertz of Doppler shift. Each m is rounded to a half, as so many Gaussians."""
    rng = np.random.default_rng(1)
    band = TRIALS // SAMPLES_A_CYCLE
    amplitudes = np.sqrt(np.diff(np.arcsin(np.linspace(0, 1, band + 1))) / (2 * np.pi)) * TRIALS

    def component() -> Array:
        spectrum = amplitudes * (rng.normal(size=band) + 1j * rng.normal(size=band))
        return np.fft.irfft(spectrum, TRIALS)

    def draw(link: dict[str, float]) -> Array:
        power = np.sum([component() ** 2 for _ in range(round(2 * link["m"]))], axis=0)
        return power * (link.get("power", 1) / power.mean())

    rows = scenario["interferers"]
    ratios = (
        draw(scenario["desired"]) * np.mean([row["power"] for row in rows]) / sum(map(draw, rows))
    )
    is_falling = ratios[1:] < ratios[:-1]
    levels = 10 ** (scenario["protectionDb"] / 10) / sirs
    before, after = (
        np.searchsorted(np.sort(ends[is_falling]), levels) for ends in (ratios[:-1], ratios[1:])
    )
    return (after - before) / band


def curve(request: dict[str, Any]) -> Array:
    measure, scenario, values = request["measure"], request["scenario"], np.array(request["values"])
    sirs = 10 ** (values / 10)
    if measure == "outages a second":
        return crossings(scenario, sirs)
    is_network = "fields" in scenario or "randomCells" in scenario
    ratios = network_ratios_at_0_db(scenario) if is_network else ratios_at_0_db(scenario)
    match measure:
        case "outage":
            return np.searchsorted(
                np.sort(ratios), 10 ** (scenario["protectionDb"] / 10) / sirs
            ) / len(ratios)
        case "capacity":
            return np.array([np.log2(1 + sir * ratios).mean() for sir in sirs])
        case "BPSK error rate":
            amplitudes = np.sqrt(ratios)
            return np.array([erfc(np.sqrt(sir) * amplitudes).mean() / 2 for sir in sirs])
        case "density" | "throughput":
            return against_protection(measure, ratios * 10 ** (request["sirDb"] / 10), values)
        case "1 % quantile":
            return sirs * np.quantile(ratios, 0.01)
        case "1 % outage capacity":
            return np.log2(1 + sirs * np.quantile(ratios, 0.01))
        case "8-PSK symbol error rate" | "256-QAM symbol error rate":
            return symbol_errors(measure, ratios, sirs)
    raise ValueError(f"unknown measure {measure!r}")


def against_protection(measure: str, sinrs: Array, protection_dbs: Array) -> Array:
    """The density counts the trials in a bin as wide as the step between points."""
    ordered = np.sort(sinrs)

    def under(dbs: Array) -> Array:
        return np.searchsorted(ordered, 10 ** (dbs / 10)) / TRIALS

    if measure == "throughput":
        return (1 - under(protection_dbs)) * np.log2(1 + 10 ** (protection_dbs / 10))
    step = protection_dbs[1] - protection_dbs[0]
    return (under(protection_dbs + step / 2) - under(protection_dbs - step / 2)) / step


def main() -> None:
    request = json.load(sys.stdin)
    times: list[float] = []
    while len(times) < 3 and sum(times) < 1:
        start = perf_counter()
        values = curve(request)
        times.append(perf_counter() - start)
    json.dump({"seconds": min(times), "values": values.tolist()}, sys.stdout)


if __name__ == "__main__":
    main()
