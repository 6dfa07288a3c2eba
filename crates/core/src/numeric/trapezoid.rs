use super::{LANES, Lanes};

/// cos(πk/24) over one period, by the recurrence of Chebyshev's polynomials.
const COSINES: [[f64; LANES]; 12] = {
    let cos_step = 0.991_444_861_373_810_4;
    let (mut table, mut previous, mut current, mut k) = ([[0.0; LANES]; 12], cos_step, 1.0, 0);
    while k < 12 * LANES {
        table[k / LANES][k % LANES] = current;
        (previous, current, k) = (current, 2.0 * cos_step * current - previous, k + 1);
    }
    table
};

/// The sum Σ fₖ of the trapezoid rule, with a measure of its error. By Poisson's summation formula, that
/// error is the spectrum of f at 2π over the step (Trefethen and Weideman, SIAM Review, 2014).
pub(crate) struct TrapezoidSums {
    /// Plain, and weighted by cos(πk/24) and cos(πk/12) at term k.
    sums: [Lanes; 3],
    added: usize,
}

impl TrapezoidSums {
    pub fn new() -> Self {
        Self { sums: [Lanes::ZERO; 3], added: 0 }
    }

    #[inline]
    pub fn add(&mut self, terms: Lanes) {
        let cosine = Lanes::from(COSINES[self.added % COSINES.len()]);
        let [plain, slow, fast] = self.sums;
        self.sums = [
            plain + terms,
            slow + terms * cosine,
            fast + terms * (cosine * (cosine + cosine) - 1.0),
        ];
        self.added += 1;
    }

    #[inline]
    pub fn total(&self) -> f64 {
        self.sums[0].reduce_add()
    }

    /// The greatest |Σ (−1)ᵏ·fₖ·cos(k·θ)| for θ = 0, π/24 and π/12.
    ///
    /// The first is the error of the rule at twice the step, which is far the larger. It is the spectrum
    /// at one frequency and can vanish by chance, so two neighbouring frequencies are taken too.
    pub fn error_at_twice_the_step(&self) -> f64 {
        let alternating = |sums: Lanes| (sums * Lanes::from([1.0, -1.0, 1.0, -1.0])).reduce_add();
        self.sums.into_iter().map(|sums| alternating(sums).abs()).fold(0.0, f64::max)
    }
}
