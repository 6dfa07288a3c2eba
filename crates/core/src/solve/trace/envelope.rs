//! The envelope r of any real number μ > 1/2 of clusters, each of unit power, with dominant waves of power λ.
//! Its density is f(r) ∝ r^(2μ−1)·exp(−r²)·₀F₁(; μ; λ·r²).
//!
//! A Gaussian process x(τ) is mapped to r = h(x) by ln f(mode) − ln f(r) = x²/2, so that each level is crossed
//! in proportion to f, as Rice's formula asks. Time passes as dt = √2·h′(x)·dτ, which gives r the density f
//! and its slope the variance π². Mapping a Rayleigh trace through the quantile function would give the right
//! density, but not the right crossing rate.

use super::gaussian::{Gaussian, Knot, Seed, between};
use core::f64::consts::{SQRT_2, TAU};

/// In cycles of τ.
const HALF_STEP: f64 = 1.0 / 48.0;
/// Nearer to the mode than this, h is taken as straight, since its slope is 0/0 there.
const LEAST_X: f64 = 0.01;
/// From here on the Bessel function's asymptotic series takes over.
const LARGE_ARGUMENT: f64 = 40.0;
const MOST_ITERATIONS: u32 = 200;

#[derive(Clone, Copy, PartialEq)]
struct Density {
    mu: f64,
    lambda: f64,
    mode: f64,
}

impl Density {
    /// `mode` is a first guess.
    fn new(mu: f64, lambda: f64, mode: f64) -> Self {
        let mut density = Self { mu, lambda, mode };
        for _ in 0..MOST_ITERATIONS {
            let guess = density.mode;
            density.mode = libm::sqrt(mu - 0.5 + density.of_dominant(guess)[1] / 2.0);
            if (density.mode - guess).abs() < 1e-9 {
                break;
            }
        }
        density
    }

    /// ln ₀F₁(; μ; λ·r²), and its slope against ln r (DLMF 10.25.2 and 10.40.1).
    fn of_dominant(&self, r: f64) -> Knot {
        let (z, mu) = (2.0 * libm::sqrt(self.lambda) * r, self.mu);
        if z == 0.0 {
            return [0.0; 2];
        }
        if z > LARGE_ARGUMENT {
            let first = (4.0 * (mu - 1.0) * (mu - 1.0) - 1.0) / (8.0 * z);
            let log = libm::lgamma(mu) + (1.0 - mu) * libm::log(z / 2.0) - libm::log(TAU * z) / 2.0;
            return [log + z - first * (1.0 + 0.5 / z), z + 0.5 - mu + first * (1.0 + 1.0 / z)];
        }
        let (mut term, mut sum, mut weighted, mut k) = (1.0, 1.0, 0.0, 0.0);
        while term > 1e-14 * sum {
            term *= z * z / (4.0 * (k + 1.0) * (mu + k));
            k += 1.0;
            (sum, weighted) = (sum + term, weighted + k * term);
        }
        [libm::log(sum), 2.0 * weighted / sum]
    }

    /// h(`x`) and h′(`x`), by Newton's method in w = ln(r/mode), within a bracket.
    fn mapped(&self, x: f64) -> Knot {
        let Self { mu, mode, .. } = *self;
        let (off, at_mode) = (x.abs().max(LEAST_X).copysign(x), self.of_dominant(mode)[0]);
        // Without dominant waves the equation is e^(2w) − 1 − 2w = s, and this lies just outside its root.
        let s = off * off / (2.0 * mode * mode);
        let outer = s + libm::sqrt(2.0 * s);
        let mut w = if off > 0.0 { libm::log1p(outer) } else { -outer } / 2.0;
        let (mut inside, mut outside) = (0.0, None);
        let (mut r, mut slope) = (mode, 1.0);
        for _ in 0..MOST_ITERATIONS {
            r = mode * libm::exp(w);
            let (growth, [log, log_slope]) =
                (mode * mode * libm::expm1(2.0 * w), self.of_dominant(r));
            let excess = growth - (2.0 * mu - 1.0) * w - (log - at_mode) - off * off / 2.0;
            slope = 2.0 * (growth + (mode * mode - (mu - 0.5))) - log_slope;
            if excess.abs() < 1e-4 * off.abs() {
                break;
            }
            if excess > 0.0 {
                outside = Some(w);
            } else {
                inside = w;
            }
            let (next, limit) = (w - excess / slope, outside.unwrap_or(4.0 * w));
            w = if (next - inside) * (limit - next) > 0.0 { next } else { (inside + limit) / 2.0 };
        }
        let stretch = (off * r / slope).max(0.0);
        [(r + (x - off) * stretch).max(0.0), stretch]
    }
}

#[derive(Clone)]
pub(super) struct Envelope {
    process: Gaussian,
    density: Density,
    /// The process at the start, the middle and the end of the present step of τ.
    xs: [Knot; 3],
    /// h and h′ of each.
    mapped: [Knot; 3],
    /// How much of that step has passed.
    along: f64,
}

impl Envelope {
    pub fn new(seed: Seed) -> Self {
        let mut process = Gaussian::new(seed);
        let xs = [(); 3].map(|()| process.advance(HALF_STEP));
        let density = Density { mu: f64::NAN, lambda: 0.0, mode: 1.0 };
        Self { process, density, xs, mapped: [[0.0; 2]; 3], along: 0.0 }
    }

    /// How many cycles of time the present step takes, by Simpson's rule.
    fn duration(&self) -> f64 {
        let [first, middle, last] = self.mapped.map(|[_, stretch]| stretch);
        SQRT_2 * HALF_STEP * (first + 4.0 * middle + last) / 3.0
    }

    /// Moves on by so many `cycles`, and gives r. With no cycles, a new `mu` or `lambda` counts at once. Else a
    /// new `lambda` is a drift, which counts from the next step.
    pub fn advance(&mut self, cycles: f64, mu: f64, lambda: f64) -> f64 {
        let is_new = |density: Density| (density.mu, density.lambda) != (mu, lambda);
        if self.density.mu != mu || (cycles == 0.0 && is_new(self.density)) {
            self.density = Density::new(mu, lambda, libm::sqrt(mu + lambda));
            self.mapped = self.xs.map(|[x, _]| self.density.mapped(x));
        }
        let mut passed = cycles + self.along * self.duration();
        while passed >= self.duration() {
            passed -= self.duration();
            if is_new(self.density) {
                self.density = Density::new(mu, lambda, self.density.mode);
            }
            let [middle, last] = [(); 2].map(|()| self.process.advance(HALF_STEP));
            self.xs = [self.xs[2], middle, last];
            self.mapped =
                [self.mapped[2], self.density.mapped(middle[0]), self.density.mapped(last[0])];
        }
        self.along = passed / self.duration();
        let knot = |i: usize| [self.mapped[i][0], self.xs[i][1] / SQRT_2 * self.duration()];
        between([knot(0), knot(2)], self.along)[0]
    }
}
