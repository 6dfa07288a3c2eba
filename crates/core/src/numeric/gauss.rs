use super::{LANES, Lanes};

/// The positive nodes of the 16-point Gauss–Legendre rule, with their weights.
pub(crate) const GAUSS: [([f64; LANES], [f64; LANES]); 2] = [
    (
        [0.09501250983763744, 0.2816035507792589, 0.45801677765722737, 0.6178762444026438],
        [0.1894506104550685, 0.18260341504492358, 0.16915651939500254, 0.14959598881657674],
    ),
    (
        [0.755404408355003, 0.8656312023878318, 0.9445750230732326, 0.9894009349916499],
        [0.12462897125553388, 0.09515851168249279, 0.062253523938647894, 0.027152459411754096],
    ),
];

/// The degrees of the Legendre coefficients that judge the rule: two middling, and the last two.
const PROBED: [usize; 4] = [10, 11, 14, 15];

/// For each of [`PROBED`], the weights of the positive nodes that give its coefficient.
static PROBES: [[[f64; LANES]; 2]; 4] = {
    let (mut table, mut i) = ([[[0.0; LANES]; 2]; 4], 0);
    while i < 4 * 2 * LANES {
        let (probe, half, lane) = (i / (2 * LANES), i / LANES % 2, i % LANES);
        let (x, weight) = (GAUSS[half].0[lane], GAUSS[half].1[lane]);
        let (mut previous, mut current, mut n) = (1.0, x, 1.0);
        while n < PROBED[probe] as f64 {
            let next = ((2.0 * n + 1.0) * x * current - n * previous) / (n + 1.0);
            (previous, current, n) = (current, next, n + 1.0);
        }
        table[probe][half][lane] = (n + 0.5) * weight * current;
        i += 1;
    }
    table
};

/// ∫ f ≈ Σ wᵢ·f(xᵢ) over an interval, by the 16-point Gauss–Legendre rule (DLMF §3.5(v)), which is exact
/// up to degree 31.
pub(crate) struct GaussRule {
    middle: f64,
    half_width: f64,
}

impl GaussRule {
    pub fn new(from: f64, to: f64) -> Self {
        Self { middle: (from + to) / 2.0, half_width: (to - from) / 2.0 }
    }

    #[inline]
    pub fn nodes(&self) -> [Lanes; 4] {
        let [inner, outer] = GAUSS.map(|(nodes, _)| Lanes::from(nodes) * self.half_width);
        [self.middle + inner, self.middle + outer, self.middle - inner, self.middle - outer]
    }

    pub fn weights(&self) -> [Lanes; 4] {
        [0, 1, 0, 1].map(|half| Lanes::from(GAUSS[half].1) * self.half_width)
    }

    /// The integral of a function with `values` at the nodes, and its error.
    ///
    /// The error is about the Legendre coefficient of degree 32. With l = |a₁₄| + |a₁₅| and
    /// r = l/(|a₁₀| + |a₁₁|), a geometric decay would make that l·r⁴. It is taken as l·(r² + 1e-4), since
    /// a part that decays more slowly may hide under the one that is seen.
    #[inline]
    pub fn integral(&self, values: [Lanes; 4]) -> (f64, f64) {
        let even = [values[0] + values[2], values[1] + values[3]];
        let odd = [values[0] - values[2], values[1] - values[3]];
        let dot = |parts: [Lanes; 2], weights: [[f64; LANES]; 2]| {
            (parts[0] * Lanes::from(weights[0]) + parts[1] * Lanes::from(weights[1])).reduce_add()
        };
        let middling = dot(even, PROBES[0]).abs() + dot(odd, PROBES[1]).abs();
        let last = dot(even, PROBES[2]).abs() + dot(odd, PROBES[3]).abs();
        let fall = if last < middling { last / middling } else { 1.0 };
        let error = last * (fall * fall + 1e-4);
        (self.half_width * dot(even, [GAUSS[0].1, GAUSS[1].1]), self.half_width * error)
    }
}
