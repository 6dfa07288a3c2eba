/// The exact 95 % interval for a probability that gave `hits` in `trials` (Clopper and Pearson,
/// Biometrika, 1934). It covers at least 95 % even with few hits, where the usual ±1.96σ does not.
pub(super) fn clopper_pearson(hits: u32, trials: u32) -> (f64, f64) {
    let (hits, trials) = (f64::from(hits), f64::from(trials));
    (1.0 - upper_limit(trials - hits, trials), upper_limit(hits, trials))
}

/// The p at which Σ C(n, k)·pᵏ·(1 − p)ⁿ⁻ᵏ over k ≤ `hits` is 2.5 %, by bisection to 2⁻⁵².
fn upper_limit(hits: f64, trials: f64) -> f64 {
    if hits == trials {
        return 1.0;
    }
    let log_ways =
        libm::lgamma(trials + 1.0) - libm::lgamma(hits + 1.0) - libm::lgamma(trials - hits + 1.0);
    let at_most_hits = |chance: f64| {
        let log_term = log_ways + hits * libm::log(chance) + (trials - hits) * libm::log1p(-chance);
        let (mut term, mut sum, mut k) = (libm::exp(log_term), 0.0, hits);
        while term > 1e-12 * sum {
            sum += term;
            term *= k * (1.0 - chance) / ((trials - k + 1.0) * chance);
            k -= 1.0;
        }
        sum
    };
    let (mut low, mut high) = (hits / trials, 1.0);
    for _ in 0..52 {
        let middle = (low + high) / 2.0;
        *(if at_most_hits(middle) > 0.025 { &mut low } else { &mut high }) = middle;
    }
    high
}
