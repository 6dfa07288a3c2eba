"""Random scenarios from the corners of the input space, one function a family."""

from collections.abc import Callable
from math import inf, log10, sqrt
from random import Random

from cases import Json

NONE = {"fading": "none"}
HALF = {"m": 0.5}
RAYLEIGH = {"m": 1}


class Draw(Random):
    def spread(self, low: float, high: float) -> float:
        """Log-uniform to three digits, with extra weight on the two limits."""
        inside = float(f"{10 ** self.uniform(log10(low), log10(high)):.3g}")
        return self.choices([low, high, inside], [1, 2, 5])[0]

    def one_of(self, *options: Json) -> Json:
        return self.choice(options)

    def mild(self) -> Json:
        return {"m": self.spread(0.5, 20)}

    def large(self) -> Json:
        return {"m": self.spread(1e3, 1e6)}

    def rice(self) -> Json:
        return {"fading": "rice", "k": self.spread(100, 1e6)}

    def hoyt(self) -> Json:
        return {"fading": "hoyt", "ratio": 1 / self.choice([100, 1e4, 1e6, 1e6])}

    def shadowed(self, kappa: float, mu: float, m: float) -> Json:
        return {"fading": "kappa-mu-shadowed", "kappa": kappa, "mu": mu, "m": m}

    def large_kappa(self) -> Json:
        return self.shadowed(self.spread(1e3, 1e6), self.spread(0.5, 1e3), self.spread(0.5, 1e6))

    def large_mu(self) -> Json:
        return self.shadowed(self.spread(1e-3, 1e3), self.spread(1e3, 1e6), self.spread(0.5, 5))

    def light_shadow(self) -> Json:
        return self.shadowed(self.spread(1e-3, 1e3), self.spread(0.5, 5), self.spread(1e3, 1e6))

    def fading(self) -> Json:
        usual = [self.mild, self.mild, self.large, self.rice, self.hoyt]
        return self.choice([*usual, self.large_kappa, self.large_mu, self.light_shadow])()

    def link(self) -> Json:
        return NONE if self.random() < 0.15 else self.fading()

    def activity(self) -> float:
        return self.choice([1e-12, self.spread(1e-9, 1e-3), self.spread(0.01, 0.9), 0.999999])

    def count(self, most: float) -> int:
        return int(self.spread(2, most))

    def row(self, link: Json, **extra: float) -> Json:
        return {**link, "power": self.spread(0.01, 10), **extra}

    def rows(self, link: Callable[[], Json]) -> list[Json]:
        return [self.row(link()) for _ in range(self.choice([1, 1, 2, 4]))]

    def scenario(self, desired: Json, rows: list[Json], **extra: float | str) -> Json:
        return {
            "desired": desired,
            "interferers": rows,
            "protectionDb": self.choice([0, 9, 18, -3.5]),
            "reference": self.choice(["total", "mean", "unit"]),
            **extra,
        }

    def either_side(self, link: Callable[[], Json]) -> Json:
        """Put a model on the desired link, the interferers or both."""
        other = self.one_of(NONE, RAYLEIGH, self.mild(), self.large())
        if self.random() < 0.5:
            return self.scenario(other, self.rows(link))
        return self.scenario(link(), [self.row(self.one_of(other, RAYLEIGH, link()))])


def large_with_half(d: Draw) -> Json:
    rows = [d.row(d.large()), d.row(HALF, power=d.spread(1e-8, 1))]
    return d.scenario(d.one_of(HALF, d.large(), d.large()), rows)


def large_counts(d: Draw) -> Json:
    extra = d.one_of({}, {}, {"activity": d.activity()})
    rows = [row | {"count": d.count(1e6)} | extra for row in d.rows(d.fading)]
    rows[0]["count"] = 10**6
    return d.scenario(d.one_of(RAYLEIGH, d.mild(), d.large(), NONE), rows)


def spread_powers(d: Draw) -> Json:
    powers = [1e-30, *(d.spread(1e-30, 1e30) for _ in range(d.randint(1, 5)))]
    rows = [d.row(d.link(), power=power) for power in powers]
    return d.scenario(d.link(), rows, reference=d.choice(["total", "mean"]))


def extreme_db(d: Draw) -> Json:
    desired = d.one_of(HALF, RAYLEIGH, d.mild(), d.mild(), d.large())
    return d.scenario(desired, d.rows(d.mild), protectionDb=d.choice([-300, -299.9, 270, 295.3]))


def noise_edge(d: Draw) -> Json:
    """Interference far below the noise, so the whole curve lies just above the edge."""
    rows = [row | {"power": d.spread(1e-9, 1e-3)} for row in d.rows(d.mild)]
    exact_edge = {"noise": 1, "protectionDb": 0, "reference": "unit"}
    return d.scenario(NONE, rows, **d.one_of(exact_edge, {"noise": d.spread(0.1, 10)}))


def rare_strong(d: Draw) -> Json:
    link = d.one_of(HALF, RAYLEIGH, d.mild(), d.large(), NONE)
    strong = d.row(link, power=d.spread(100, 1e8), activity=1 / d.choice([1e3, 1e6, 1e9, 1e12]))
    return d.scenario(d.one_of(NONE, d.large()), [strong, *d.rows(d.mild)])


def intermittent(d: Draw) -> Json:
    rows = [row | {"activity": d.activity()} for row in d.rows(d.fading)]
    return d.scenario(d.one_of(RAYLEIGH, d.link(), d.link()), rows)


def staircase(d: Draw, desired: Json) -> Json:
    """Nearly constant links that switch on and off make the curve a flight of steps."""
    rows = [
        d.row(d.one_of(NONE, d.large()), count=d.choice([1, 3, 12]), activity=d.activity())
        for _ in range(d.randint(1, 2))
    ]
    background = [d.row(d.mild(), power=d.spread(1e-4, 0.1))] if d.random() < 0.3 else []
    return d.scenario(desired, rows + background)


def lattice(d: Draw) -> Json:
    """Many equal steps, which make the MGF nearly periodic along the contour."""
    desired, link = d.one_of(NONE, {"m": 1e6}), d.one_of(NONE, {"m": 1e6})
    count = int(d.spread(50, 5000 if desired == link == NONE else 1e6))
    return d.scenario(desired, [d.row(link, count=count, activity=d.spread(0.01, 0.5))])


def riser(d: Draw) -> tuple[Json, float]:
    """A staircase and an SIR partway down one step, which a search by depth would rarely hit."""
    desired, link = d.choice([(NONE, d.large()), (d.large(), NONE), (d.large(), d.large())])
    row = d.row(link, count=d.choice([1, 3, 12]), activity=min(d.activity(), 0.9))
    on = d.randint(1, row["count"])
    width = sqrt(1 / desired.get("m", inf) + 1 / (on * link.get("m", inf)))
    scenario = d.scenario(desired, [row], reference="mean")
    level_db = 10 * log10(on * (1 + d.uniform(-2, 6) * width))
    return scenario, round(scenario["protectionDb"] + level_db, 5)


def mixture(d: Draw) -> Json:
    rows = []
    for _ in range(d.randint(2, 6)):
        row = d.row(d.link(), power=d.spread(1e-6, 1e6))
        if d.random() < 0.4:
            row["activity"] = d.activity()
        if d.random() < 0.4:
            row["count"] = d.count(5 if row.get("fading") == "none" else 1e6)
        rows.append(row)
    return d.scenario(d.link(), rows, **d.one_of({}, {"noise": d.spread(1e-12, 1e3)}))


FAMILIES: dict[str, Callable[[Draw], Json]] = {
    "large m desired": lambda d: d.scenario(d.large(), d.rows(d.mild)),
    "large m interferers": lambda d: d.scenario(d.one_of(HALF, d.mild()), d.rows(d.large)),
    "large m both": lambda d: d.scenario(d.large(), d.rows(d.large)),
    "large m with half": large_with_half,
    "half with tiny noise": lambda d: d.scenario(
        HALF, d.rows(lambda: HALF), noise=d.spread(1e-30, 1e-6)
    ),
    "large counts": large_counts,
    "spread powers": spread_powers,
    "extreme dB": extreme_db,
    "large rice k": lambda d: d.either_side(d.rice),
    "large kappa": lambda d: d.either_side(d.large_kappa),
    "small hoyt ratio": lambda d: d.either_side(d.hoyt),
    "mu above m": lambda d: d.either_side(d.large_mu),
    "m above mu": lambda d: d.either_side(d.light_shadow),
    "noise only": lambda d: d.scenario(
        d.one_of(d.fading(), d.fading(), d.rice(), d.large()), [], noise=d.spread(1e-20, 1e20)
    ),
    "no fading": lambda d: d.scenario(NONE, d.rows(d.fading)),
    "no fading, noise edge": noise_edge,
    "no fading, large m count": lambda d: d.scenario(NONE, [d.row({"m": 1e6}, count=d.count(1e6))]),
    "intermittent": intermittent,
    "rare strong": rare_strong,
    "staircase, no fading": lambda d: staircase(d, NONE),
    "staircase, large m": lambda d: staircase(d, d.large()),
    "lattice": lattice,
    "mixture": mixture,
}
