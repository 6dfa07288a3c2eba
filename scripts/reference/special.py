"""Distribution functions, each as (lower tail, upper tail) with both relatively accurate.

mpmath's own incomplete beta and gamma functions fail to converge for shapes in the millions.
"""

from collections.abc import Callable
from itertools import count

from mpmath import mp, mpf

Tails = tuple[mpf, mpf]


def continued_fraction(first: mpf, term: Callable[[int], tuple[mpf, mpf]]) -> mpf:
    """first + a1 / (b1 + a2 / (b2 + ...)) with term(n) = (an, bn), by Lentz's method."""
    value, c, d, settled = first, first, mpf(0), 0
    for n in count(1):
        a, b = term(n)
        c, d = b + a / c, 1 / (b + a * d)
        value *= c * d
        # Odd and even terms can differ greatly in size, so one small step proves nothing.
        settled = settled + 1 if abs(c * d - 1) < 1e-40 else 0
        if settled == 2:
            break
    return value


def gamma_tails(a: mpf, x: mpf) -> Tails:
    front = mp.exp(a * mp.log(x) - x - mp.loggamma(a))
    if x > a + 1:
        upper = front / continued_fraction(x + 1 - a, lambda n: (n * (a - n), x + 2 * n + 1 - a))
        return 1 - upper, upper
    lower = front / continued_fraction(
        a, lambda n: (-(a + n // 2) * x if n % 2 else n // 2 * x, a + n)
    )
    return lower, 1 - lower


def beta_tails(a: mpf, b: mpf, odds: mpf) -> Tails:
    """At x = odds / (1 + odds), which keeps 1 - x accurate too."""
    if odds > (a + 1) / (b + 1):
        return beta_tails(b, a, 1 / odds)[::-1]
    x = odds / (1 + odds)

    def term(n: int) -> tuple[mpf, mpf]:
        i = n // 2
        top = -(a + i) * (a + b + i) if n % 2 else i * (b - i)
        return top * x / ((a + n - 1) * (a + n)), mpf(1)

    log_beta = mp.loggamma(a) + mp.loggamma(b) - mp.loggamma(a + b)
    front = mp.exp(a * mp.log(x) - b * mp.log1p(odds) - log_beta) / a
    lower = front / continued_fraction(mpf(1), term)
    return lower, 1 - lower


def marcum_tails(k: mpf, x: mpf) -> Tails | None:
    """1 - Q and Q for Q = Q1(sqrt 2k, sqrt 2x) = Pr(Poisson(k) >= Poisson(x)); None if too slow."""
    small, large = sorted((k, x))
    first = max(0, int(small - 13 * mp.sqrt(small)))
    last = int(large + 13 * mp.sqrt(large)) + 100
    if last - first > 200_000:
        return None
    at_k, at_x = (mean**first * mp.exp(-mean) / mp.factorial(first) for mean in (k, x))
    lower = upper = below_k = below_x = mpf(0)
    for n in range(first, last):
        lower += at_x * below_k
        below_k, below_x = below_k + at_k, below_x + at_x
        upper += at_k * below_x
        at_k, at_x = at_k * k / (n + 1), at_x * x / (n + 1)
    return lower, upper
