//! The signal's factor G(t) = 1 − E[exp(−t·X)], where a branch of gain 0 dB has unit power.
//!
//! With an exponential variable E it is Pr(X/E > 1/t): the tail of ln(X/E) at −ln t. So it is tabulated,
//! and shadowed, as any tail is.

use crate::error::Result;
use crate::model::{Diversity, Fading, Scenario};
use crate::numeric::{Lanes, NEPERS_PER_DB, kernels, sum_pairwise};
use crate::transform::{Accuracy, Mgf, SummedBranches, TableCache, Tail};
use crate::work::Work;
use alloc::vec::Vec;

/// Gives the tail of −ln X for a combined power X that has no MGF, and the tail's relative error.
pub(in crate::solve) type CombinedTail =
    fn((Fading, &Diversity), Accuracy, (&mut TableCache, &mut Work)) -> Result<(Tail, f64)>;

/// The limits allow a signal e^−232 times its mean disturbance. The table goes some 50 nepers deeper.
const DEPTH: f64 = 280.0;
/// x·e^−x is analytic within π/2 of the real axis of ln x. Over this width Gauss's rule leaves 1e-17.
const WIDEST: f64 = 1.5;
/// Where the tail of ln(X/E) may start to fall, and over what width.
const GUESS: (f64, f64) = (-20.0, 6.0);

pub(super) struct SignalFactor {
    /// ln G against −ln t.
    pub tail: Tail,
    /// The relative error of the tables from the distribution of X to here.
    error: f64,
    /// The relative error of the distribution function F of X, if that was tabulated too.
    distribution_error: f64,
    /// The greatest power in that table, over the mean.
    peak_to_mean: f64,
    /// ln X̄, where X̄ is the mean of X. G(t) ≤ t·X̄ everywhere.
    pub log_mean: f64,
}

impl SignalFactor {
    /// `link` is the signal with its antennas, whatever disturbs it.
    pub fn new(
        link: &Scenario,
        error: f64,
        combined_tail: CombinedTail,
        (cache, work): (&mut TableCache, &mut Work),
    ) -> Result<Self> {
        let (fading, accuracy) = (link.desired(), Accuracy { error, depth: DEPTH });
        let before_shadowing = accuracy.earlier(fading.is_shadowed().into());
        let (fast, distribution_error, peak_to_mean) =
            match link.branches().filter(|_| link.combines_without_mgf()) {
                Some(diversity) => {
                    // What lies deeper is less than the error of the chance of exceeding it.
                    let accuracy = Accuracy { error, depth: 3.0 - libm::log(error) };
                    let signal = (fading.without_shadowing(), diversity);
                    let (under, error) = combined_tail(signal, accuracy, (cache, work))?;
                    let fast = from_distribution(&under, before_shadowing, work)?;
                    let peak_to_mean = libm::exp(-under.start() - log_mean(&fast));
                    (fast, error, peak_to_mean)
                }
                None => (from_mgf(link, before_shadowing, work)?, 0.0, 1.0),
            };
        let sigma = fading.shadowing_db() * NEPERS_PER_DB;
        let log_mean = log_mean(&fast) + sigma * sigma / 2.0;
        let (tail, error) = if fading.is_shadowed() {
            let shadowing = Tail::normal(sigma, before_shadowing, work)?;
            (fast.convolved(&shadowing, accuracy, work)?, 4.0 * error)
        } else {
            (fast, 2.0 * error)
        };
        Ok(Self { tail, error, distribution_error, peak_to_mean, log_mean })
    }

    /// The absolute error that this factor puts into a capacity of so many `nats`.
    ///
    /// An error in F counts with the capacity that is gained if X is always at its peak. That is at
    /// most in proportion, and at most ln(peak) − E[ln X], where E[ln X] > ln X̄ − 1.3.
    pub fn error_in(&self, nats: f64) -> f64 {
        let gained = (self.peak_to_mean * nats).min(libm::log(self.peak_to_mean) + 1.3);
        self.error * nats + self.distribution_error * gained
    }
}

/// ln X̄ for a fast fading, since G(t)/t has long settled on that at the end of its table.
fn log_mean(tail: &Tail) -> f64 {
    tail.log_at(tail.end()) + tail.end()
}

fn from_mgf(link: &Scenario, accuracy: Accuracy, work: &mut Work) -> Result<Tail> {
    let of_minus_x = Mgf::desired(&SummedBranches::of(link), 1.0);
    Tail::fit(accuracy, GUESS, 0.0, work, &mut |z, work| {
        work.spend_on_evaluations(1, 2 * of_minus_x.cost())?;
        let t = libm::exp(-z);
        let log = of_minus_x.factors().iter().map(|factor| factor.log_at(t)).sum::<f64>();
        Ok(libm::log(-libm::expm1(log + t * of_minus_x.shift())))
    })
}

/// G(t) = ∫ Pr(X > x)·t·x·exp(−t·x) d(ln x), where `under` is the tail of −ln X.
fn from_distribution(under: &Tail, accuracy: Accuracy, work: &mut Work) -> Result<Tail> {
    let mut nodes: Vec<(Lanes, Lanes)> = Vec::new();
    under.visit_nodes([under.start(), under.end()], WIDEST, work, &mut |four| {
        let chances = -Lanes::from(four.log.to_array().map(libm::expm1));
        nodes.push((kernels::exp(-four.z), four.weight * chances));
    })?;
    let least_power = libm::exp(-under.end());
    Tail::fit(accuracy, GUESS, 0.0, work, &mut |z, work| {
        work.spend_on_evaluations(1, 5 + nodes.len() as u64)?;
        let t = libm::exp(-z);
        let term = |&(x, weight): &(Lanes, Lanes)| weight * x * kernels::exp(x * -t);
        let within = sum_pairwise(&nodes, &mut { term }).reduce_add();
        Ok(libm::log(t * within - libm::expm1(-t * least_power)))
    })
}
