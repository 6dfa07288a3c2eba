//! The metrics on the standard work budget, with the tolerance as a plain number.

use crate::budget::Budget;
use crate::error::Result;
use crate::metric::{self, BestThroughput, Curve, Fades, Measure, Outage, Sweep};
use crate::model::cells::Layout;
use crate::model::{Fading, Modulation, Motion, Scenario};
use crate::solve::Tolerance;
use alloc::vec::Vec;

/// The probability of outage at `sir_db`, within the relative `tolerance` (1e-14 to 0.5).
///
/// This is the inversion of Tellambura (1999), moved from the imaginary axis to a contour through
/// the saddle point, where the integrand hardly cancels. Shadowing, a minimum power, and selection
/// or equal-gain combining leave nothing to invert, so there the distributions are convolved; ask for
/// 1e-10, since steep curves can fall short of [`DEFAULT_TOLERANCE`](crate::DEFAULT_TOLERANCE).
///
/// # Errors
///
/// `NotConverged` if the tolerance cannot be met; the message then names one that works, if it found one.
/// `LimitExceeded` if meeting it would take more than a few seconds.
///
/// ```
/// use nakagami_outage::{DEFAULT_TOLERANCE, Fading, Interferer, Scenario, outage};
///
/// // Rayleigh against Rayleigh has the outage 1/(1 + SIR/q).
/// let interferer = Interferer::new(Fading::RAYLEIGH, 1.0)?;
/// let scenario = Scenario::new(Fading::RAYLEIGH, vec![interferer], 0.0, 10.0)?;
/// let result = outage(&scenario, 210.0, DEFAULT_TOLERANCE)?;
/// assert!((result.probability / 1e-20 - 1.0).abs() < 1e-12);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub fn outage(scenario: &Scenario, sir_db: f64, tolerance: f64) -> Result<Outage> {
    metric::outage(scenario, sir_db, Tolerance::new(tolerance)?, &mut Budget::default())
}

/// The outage at each of `sir_dbs`, in any order, each within the relative `tolerance`.
///
/// Points share one solver, and dense stretches come from a Chebyshev interpolant of ln P under error
/// control, so a curve costs far less than its points would alone.
///
/// ```
/// use nakagami_outage::{DEFAULT_TOLERANCE, Fading, Interferer, Scenario, outage_curve};
///
/// let interferer = Interferer::new(Fading::RAYLEIGH, 1.0)?;
/// let scenario = Scenario::new(Fading::RAYLEIGH, vec![interferer], 0.0, 0.0)?;
/// let curve = outage_curve(&scenario, &[0.0, 10.0, 20.0], DEFAULT_TOLERANCE)?;
/// assert!((curve[2] * 101.0 - 1.0).abs() < 1e-12);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub fn outage_curve(scenario: &Scenario, sir_dbs: &[f64], tolerance: f64) -> Result<Vec<f64>> {
    swept(scenario, Sweep::Sir, 0.0, sir_dbs, tolerance)
        .map_err(|error| error.renaming("values", "sirDbs"))
}

/// The lowest SIR in dB whose outage is at most `target`, to 1e-6 dB.
///
/// # Errors
///
/// `LimitExceeded` if that SIR lies outside ±300 dB, as it does for 1e-40 under Rayleigh fading.
///
/// ```
/// use nakagami_outage::{Fading, Interferer, Scenario, required_sir};
///
/// let interferer = Interferer::new(Fading::RAYLEIGH, 1.0)?;
/// let scenario = Scenario::new(Fading::RAYLEIGH, vec![interferer], 0.0, 9.0)?;
/// assert!((required_sir(&scenario, 1.0 / 101.0)? - 29.0).abs() < 1e-6);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub fn required_sir(scenario: &Scenario, target: f64) -> Result<f64> {
    metric::required_sir(scenario, target, &mut Budget::default())
}

/// The mean capacity E[log₂(1 + SINR)] in bit/s/Hz, within the relative `tolerance` at any SIR, by
/// Hamdi's lemma (2010). Interference counts as Gaussian noise; q and the minimum power play no part.
/// Ask for 1e-9 or 1e-10.
///
/// # Errors
///
/// `LimitExceeded` if it is infinite, as with no noise and interferers that can all be off.
///
/// ```
/// use nakagami_outage::{Fading, Scenario, ergodic_capacity};
///
/// let steady = Scenario::new(Fading::NONE, vec![], 1.0, 0.0)?;
/// assert!((ergodic_capacity(&steady, 0.0, 1e-10)? - 1.0).abs() < 1e-10);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub fn ergodic_capacity(scenario: &Scenario, sir_db: f64, tolerance: f64) -> Result<f64> {
    Measure::Capacity.at(scenario, sir_db, Tolerance::new(tolerance)?, &mut Budget::default())
}

/// The mean bit error rate, on the same terms as [`ergodic_capacity`]. The SINR is that of a symbol.
///
/// ```
/// use nakagami_outage::{Fading, Modulation, Scenario, bit_error_rate};
///
/// // DPSK under Rayleigh fading errs 1/(2 + 2·SNR) of the time.
/// let faded = Scenario::new(Fading::RAYLEIGH, vec![], 1.0, 0.0)?;
/// assert!((bit_error_rate(&faded, 10.0, Modulation::Dpsk, 1e-10)? * 22.0 - 1.0).abs() < 1e-10);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub fn bit_error_rate(
    scenario: &Scenario,
    sir_db: f64,
    modulation: Modulation,
    tolerance: f64,
) -> Result<f64> {
    let tolerance = Tolerance::new(tolerance)?;
    Measure::ErrorRate(modulation).at(scenario, sir_db, tolerance, &mut Budget::default())
}

/// The mean outage over a disc, where the SIR at a radius r is `edge_sir_db` − 10·`exponent`·log₁₀(r/R)
/// and the interference is the same everywhere. Ask for a `tolerance` of 1e-9 or 1e-10.
///
/// ```
/// use nakagami_outage::{Fading, Scenario, area_outage};
///
/// // With no fading and 6 dB too little at the edge, half of the radius is covered.
/// let steady = Scenario::new(Fading::NONE, vec![], 1.0, 0.0)?;
/// assert!((area_outage(&steady, -20.0 * 2_f64.log10(), 2.0, 1e-10)? - 0.75).abs() < 1e-10);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub fn area_outage(
    scenario: &Scenario,
    edge_sir_db: f64,
    exponent: f64,
    tolerance: f64,
) -> Result<f64> {
    let tolerance = Tolerance::new(tolerance)?;
    (Measure::AreaOutage(exponent).at(scenario, edge_sir_db, tolerance, &mut Budget::default()))
        .map_err(|error| error.renaming("sirDb", "edgeSirDb"))
}

/// The density of the SINR in dB at `sinr_db`, per dB, within the relative `tolerance` in both tails. q and
/// the minimum power play no part. Where no MGF serves, ask for 1e-9 or 1e-10.
///
/// # Errors
///
/// `Unsupported` if the distribution has a jump, as where nothing fades.
///
/// ```
/// use nakagami_outage::{Fading, Scenario, sinr_density};
///
/// // At its mean, a Rayleigh link has 1/e for each neper.
/// let faded = Scenario::new(Fading::RAYLEIGH, vec![], 1.0, 0.0)?;
/// let per_neper = sinr_density(&faded, 20.0, 20.0, 1e-12)? * 10.0 / 10_f64.ln();
/// assert!((per_neper.ln() + 1.0).abs() < 1e-12);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub fn sinr_density(scenario: &Scenario, sir_db: f64, sinr_db: f64, tolerance: f64) -> Result<f64> {
    metric::sinr_density(
        scenario,
        sir_db,
        sinr_db,
        Tolerance::new(tolerance)?,
        &mut Budget::default(),
    )
}

/// (1 − outage)·log₂(1 + q) in bit/s/Hz, within the relative `tolerance` however near 1 the outage is. Where
/// no MGF serves, ask for 1e-9 or 1e-10.
pub fn throughput(scenario: &Scenario, sir_db: f64, tolerance: f64) -> Result<f64> {
    Measure::Throughput.at(scenario, sir_db, Tolerance::new(tolerance)?, &mut Budget::default())
}

/// How often the link falls into outage, by Rice's formula, and how long it stays there, each within the relative
/// `tolerance`. Shadowing and activity are slow: they are averaged over, and make no crossings.
///
/// # Errors
///
/// `Unsupported` if nothing fades, or if there are interferers together with shadowing, a minimum power, or
/// selection or equal-gain combining. `LimitExceeded` where the outage or its rate is under 1e-180.
///
/// ```
/// use nakagami_outage::{Fading, Motion, Scenario, fades};
///
/// // A Rayleigh link crosses its mean √(2π)/e times for each hertz of Doppler shift.
/// let faded = Scenario::new(Fading::RAYLEIGH, vec![], 1.0, 0.0)?;
/// let found = fades(&faded, 0.0, Motion::new(100.0)?, 1e-10)?;
/// assert!((found.rate - 92.213_700_89).abs() < 1e-8);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub fn fades(scenario: &Scenario, sir_db: f64, motion: Motion, tolerance: f64) -> Result<Fades> {
    metric::fades(scenario, sir_db, motion, Tolerance::new(tolerance)?, &mut Budget::default())
}

/// The q with the most [`throughput`] of all, in place of the scenario's own.
///
/// # Errors
///
/// `LimitExceeded` if there is none, as with no noise and interferers that can all be off.
///
/// ```
/// use nakagami_outage::{Fading, Scenario, best_throughput};
///
/// let best = best_throughput(&Scenario::new(Fading::RAYLEIGH, vec![], 1.0, 0.0)?, 20.0)?;
/// assert!((best.protection_db - 14.55).abs() < 0.005 && (best.throughput - 3.6718).abs() < 5e-5);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub fn best_throughput(scenario: &Scenario, sir_db: f64) -> Result<BestThroughput> {
    metric::best_throughput(scenario, sir_db, &mut Budget::default())
}

/// The highest SINR in dB that is undercut with at most this `probability`, to 1e-6 dB. q and the minimum
/// power play no part.
///
/// # Errors
///
/// `LimitExceeded` if it is infinite, or more than 600 dB from the SIR.
///
/// ```
/// use nakagami_outage::{Fading, Interferer, Scenario, sinr_quantile};
///
/// let interferer = Interferer::new(Fading::RAYLEIGH, 1.0)?;
/// let scenario = Scenario::new(Fading::RAYLEIGH, vec![interferer], 0.0, 0.0)?;
/// assert!((sinr_quantile(&scenario, 15.0, 1.0 / 101.0)? + 5.0).abs() < 1e-6);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub fn sinr_quantile(scenario: &Scenario, sir_db: f64, probability: f64) -> Result<f64> {
    Measure::Quantile(probability).at(scenario, sir_db, Tolerance::DEFAULT, &mut Budget::default())
}

/// The highest rate in bit/s/Hz that fails with at most the probability `target_outage`: log₂(1 + that
/// [`sinr_quantile`]).
pub fn outage_capacity(scenario: &Scenario, sir_db: f64, target_outage: f64) -> Result<f64> {
    Measure::OutageCapacity(target_outage).at(
        scenario,
        sir_db,
        Tolerance::DEFAULT,
        &mut Budget::default(),
    )
}

/// The mean symbol error rate, on the same terms as [`bit_error_rate`].
pub fn symbol_error_rate(
    scenario: &Scenario,
    sir_db: f64,
    modulation: Modulation,
    tolerance: f64,
) -> Result<f64> {
    let tolerance = Tolerance::new(tolerance)?;
    Measure::SymbolErrorRate(modulation).at(scenario, sir_db, tolerance, &mut Budget::default())
}

/// The outage at `sir_db` for each number of `antennas`, with the scenario's combining.
pub fn against_antennas(
    scenario: &Scenario,
    sir_db: f64,
    antennas: &[f64],
    tolerance: f64,
) -> Result<Vec<f64>> {
    swept(scenario, Sweep::Antennas, sir_db, antennas, tolerance)
}

/// The outage at `sir_db` for each of `protection_dbs`, in place of the scenario's own q.
pub fn against_protection(
    scenario: &Scenario,
    sir_db: f64,
    protection_dbs: &[f64],
    tolerance: f64,
) -> Result<Vec<f64>> {
    swept(scenario, Sweep::Protection, sir_db, protection_dbs, tolerance)
}

/// The outage at `sir_db` for each Nakagami shape in `ms`, in place of the desired link's fast fading.
pub fn against_m(scenario: &Scenario, sir_db: f64, ms: &[f64], tolerance: f64) -> Result<Vec<f64>> {
    swept(scenario, Sweep::M, sir_db, ms, tolerance)
}

/// The outage at `sir_db` for each σ in `sigma_dbs`, as the shadowing of the desired link.
pub fn against_shadowing(
    scenario: &Scenario,
    sir_db: f64,
    sigma_dbs: &[f64],
    tolerance: f64,
) -> Result<Vec<f64>> {
    swept(scenario, Sweep::Shadowing, sir_db, sigma_dbs, tolerance)
}

/// The outage at `sir_db` for each σ in `sigma_dbs`, as the shadowing of every interferer.
pub fn against_interferer_shadowing(
    scenario: &Scenario,
    sir_db: f64,
    sigma_dbs: &[f64],
    tolerance: f64,
) -> Result<Vec<f64>> {
    swept(scenario, Sweep::InterfererShadowing, sir_db, sigma_dbs, tolerance)
}

/// The outage for each number of interferers in `counts`, at the desired power that `sir_db` gives
/// against the whole table. Interferers are taken from the rows in order, starting over at the end.
pub fn against_count(
    scenario: &Scenario,
    sir_db: f64,
    counts: &[f64],
    tolerance: f64,
) -> Result<Vec<f64>> {
    swept(scenario, Sweep::Count, sir_db, counts, tolerance)
}

/// [`Curve::interpolated_in_m`] at each of `sir_dbs`.
pub fn interpolated_in_m(scenario: &Scenario, sir_dbs: &[f64], tolerance: f64) -> Result<Vec<f64>> {
    // It takes two curves.
    let budget = &mut Budget::new(2 * Budget::STANDARD);
    Curve::interpolated_in_m(scenario, budget)?.at(sir_dbs, Tolerance::new(tolerance)?, budget)
}

/// The outage at each of `values` on any axis. Unless that is the SIR, `sir_db` sets the desired power.
///
/// Against m₀ or the number of interferers, each point that has an MGF may take as long as one
/// [`outage`](crate::outage()). Otherwise the whole sweep has one standard work budget.
pub fn against(
    scenario: &Scenario,
    sweep: Sweep,
    sir_db: f64,
    values: &[f64],
    tolerance: Tolerance,
) -> Result<Vec<f64>> {
    of(Measure::Outage, scenario, sweep, sir_db, values, tolerance)
}

/// As [`against`], for any `measure`.
pub fn of(
    measure: Measure,
    scenario: &Scenario,
    sweep: Sweep,
    sir_db: f64,
    values: &[f64],
    tolerance: Tolerance,
) -> Result<Vec<f64>> {
    let budget = &mut Budget::default();
    let mut curve = Curve::of(measure, scenario, sweep, sir_db, budget)?;
    if matches!(sweep, Sweep::M | Sweep::Count) {
        curve = curve.with_budget_for_each_point();
    }
    curve.at(values, tolerance, budget)
}

fn swept(
    scenario: &Scenario,
    sweep: Sweep,
    sir_db: f64,
    values: &[f64],
    tolerance: f64,
) -> Result<Vec<f64>> {
    against(scenario, sweep, sir_db, values, Tolerance::new(tolerance)?)
}

impl Layout {
    /// The smallest cluster size at which this plan, otherwise unchanged, keeps the outage at
    /// `mobile` within `target`; `None` if even 49 does not. The interferers of `link` are replaced
    /// by stations that fade as `interfering`.
    pub fn smallest_cluster(
        &self,
        mobile: [f64; 2],
        interfering: Fading,
        link: &Scenario,
        target: f64,
    ) -> Result<Option<u32>> {
        metric::smallest_cluster(self, mobile, interfering, link, target, &mut Budget::default())
    }
}
