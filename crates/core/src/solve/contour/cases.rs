//! The route for whatever the fast rule declines: exact answers where they exist, the thorough rule
//! where one contour can do, and else a sum over how many interferers of a row are on.

use super::tail::Side;
use super::{descent, staircase};
use crate::error::Result;
use crate::model::{Fading, Interferer, Scenario};
use crate::numeric::{Binomial, Extended, ROUNDING, Real};
use crate::solve::{Aspect, Estimate, TIE, Tolerance};
use crate::transform::{Mgf, SummedBranches};
use crate::work::Work;
use crate::work::explain;
use alloc::{vec, vec::Vec};

/// Ten times what the hardest reference case needs.
pub(super) const MAX_EVALUATIONS: u64 = 2_000_000;
/// A row with more outcomes than this is not split merely to improve an acceptable answer: a
/// fifth of them would be visited, at some 15,000 units each, which is most of a standard work budget.
const MOST_OPTIONAL_OUTCOMES: u64 = 60_000;
pub(super) const TOO_MANY_CASES: &str = "the intermittent interferers have to be summed over who is on, and \
    there are too many ways; use fewer of them";

struct Cases<'a> {
    desired: SummedBranches,
    threshold: Extended,
    noise: f64,
    /// Rows are fixed on or off here, and restored, as the cases are visited.
    rows: Vec<Interferer>,
    work: &'a mut Work,
}

/// The outage with whatever error could be reached, aiming at `tolerance`.
pub(super) fn outage(
    scenario: &Scenario,
    sir_db: f64,
    tolerance: Tolerance,
    work: &mut Work,
) -> Result<Estimate> {
    let mut rows = Interferer::merged(scenario.rows_with_mgf());
    rows.extend(scenario.rows_with_mgf().iter().filter(|row| row.activity() == 1.0));
    let (desired, noise) = (SummedBranches::of(scenario), scenario.noise());
    let mut cases = Cases { desired, threshold: scenario.threshold(sir_db), noise, rows, work };
    let (unsplit, index) = match cases.without_splitting(tolerance.aim, 0.0)? {
        (estimate, None) => return Ok(estimate),
        (estimate, Some(index)) => (estimate, index),
    };
    let row = cases.rows[index];
    if unsplit.meets(tolerance.most)
        && Binomial::most_weights(row.count(), row.activity()) > MOST_OPTIONAL_OUTCOMES
    {
        return Ok(unsplit);
    }
    match cases.split(index, tolerance.aim, 0.0, 0) {
        Ok(split) => Ok(if split.error < unsplit.error { split } else { unsplit }),
        // One contour had some digits, so it is the tolerance that is in the way, not the time.
        Err(_) if unsplit.sure_digits() > 0 => Ok(unsplit),
        Err(error) => Err(explain(error, TOO_MANY_CASES)),
    }
}

impl Cases<'_> {
    /// An error under `slack` is enough however small the probability. At the greatest depth the
    /// result is that of one contour, whose error then shows in the sum's.
    fn solve(&mut self, tolerance: f64, slack: f64, depth: usize) -> Result<Estimate> {
        match self.without_splitting(tolerance, slack)? {
            (_, Some(index)) if depth < staircase::MAX_DEPTH => {
                self.split(index, tolerance, slack, depth)
            }
            (estimate, _) => Ok(estimate),
        }
    }

    /// The best estimate from one contour, and if that falls short, a row to split on.
    fn without_splitting(
        &mut self,
        tolerance: f64,
        slack: f64,
    ) -> Result<(Estimate, Option<usize>)> {
        self.work.spend(100 * (self.rows.len() as u64 + 1))?;
        if let Some(estimate) = self.exact()? {
            return Ok((estimate, None));
        }
        let whole = Mgf::interference(&self.rows, self.noise).minus(&self.desired, self.threshold);
        let signal = Mgf::desired(&self.desired, self.threshold);
        let rounded = whole.rounded();
        self.work.spend(100 * rounded.cost())?;
        let mut best = Estimate { value: 0.5, error: 0.5 };
        for side in Side::in_order(rounded.moments_at(0.0).mean()) {
            let found = descent::integrate(
                Aspect::Outage,
                [&whole, &signal],
                side,
                tolerance,
                self.max_evaluations(),
                self.work,
            )?;
            let Some(estimate) = found else { break };
            if estimate.meets(tolerance) || estimate.error <= slack {
                return Ok((estimate, None));
            }
            if estimate.error < best.error {
                best = estimate;
            }
            if side == Side::Right && estimate.value < 0.1 {
                break;
            }
        }
        Ok((best, self.row_to_fix()))
    }

    /// The cases that need no integral.
    fn exact(&mut self) -> Result<Option<Estimate>> {
        if self.rows.iter().all(|row| row.activity() == 0.0) && self.noise == 0.0 {
            return Ok(Some(Estimate::exact(0.0)));
        }
        if self.desired.fading != Fading::NONE {
            return Ok(None);
        }
        let always_on = |row: &&Interferer| row.activity() == 1.0;
        let constant = self.rows.iter().filter(always_on).filter(|row| !row.fades());
        let margin =
            constant.fold(self.threshold - Extended::from_decimal(self.noise), |margin, row| {
                margin - Extended::from_decimal(row.power()) * f64::from(row.count()).into()
            });
        if self.rows.iter().filter(always_on).any(Interferer::fades) {
            let lost = margin.rounded() <= 1e-28 * self.threshold.rounded();
            return Ok(lost.then_some(Estimate::exact(1.0)));
        }
        let with_tie = margin + self.threshold * TIE.into();
        Ok(if with_tie.rounded() < 0.0 {
            Some(Estimate::exact(1.0))
        } else if !self.rows.iter().any(Interferer::fades) {
            Some(staircase::exceed(&self.rows, with_tie, self.work)?)
        } else if margin.rounded() <= TIE * self.threshold.rounded() {
            // On a tie, anything that is on causes outage.
            let log_off = |row: &Interferer| f64::from(row.count()) * libm::log1p(-row.activity());
            let probability = -libm::expm1(self.intermittent().map(log_off).sum());
            Some(Estimate { value: probability, error: 8.0 * ROUNDING * probability })
        } else {
            None
        })
    }

    fn intermittent(&self) -> impl Iterator<Item = &Interferer> {
        self.rows.iter().filter(|row| row.is_intermittent())
    }

    /// One contour is worth about as many evaluations as splitting into cases would take.
    fn max_evaluations(&self) -> u64 {
        let cases = self
            .intermittent()
            .fold(1_u64, |cases, row| cases.saturating_mul(u64::from(row.count()) + 1));
        if cases == 1 { MAX_EVALUATIONS } else { cases.saturating_mul(1000).min(MAX_EVALUATIONS) }
    }

    /// The strongest intermittent row. Against a constant desired power, those that do not fade
    /// come first: they put steps into the outage that no single contour can follow.
    fn row_to_fix(&self) -> Option<usize> {
        let makes_steps = |row: &Interferer| row.is_intermittent() && !row.fades();
        let stepping = self.rows.iter().position(makes_steps);
        let stepping = stepping.filter(|_| self.desired.fading == Fading::NONE);
        stepping.or_else(|| self.rows.iter().position(Interferer::is_intermittent))
    }

    /// P = Σ wₖ·Pₖ, where wₖ is the binomial chance that k transmitters of one row are on, and Pₖ the
    /// outage then. All terms are positive, so nothing cancels. Pₖ grows with k, which bounds the terms
    /// left out.
    fn split(
        &mut self,
        index: usize,
        tolerance: f64,
        slack: f64,
        depth: usize,
    ) -> Result<Estimate> {
        let row = self.rows[index];
        let on = staircase::number_on(&row, self.work)?;
        let outcomes: Vec<_> = on.outcomes().collect();
        // Start where one at least is on: that is where a rare interferer's outage comes from.
        let likeliest = ((f64::from(row.count()) * row.activity()) as u32).max(1);
        let start = (likeliest.saturating_sub(on.first) as usize).min(outcomes.len() - 1);
        let (fewer, more) = outcomes.split_at(start);

        let (mut total, mut error, mut outage_at_start) = (Extended::default(), 0.0, 1.0);
        for (upward, run) in [(true, more.to_vec()), (false, fewer.iter().rev().copied().collect())]
        {
            let mut most = if upward { 1.0 } else { outage_at_start };
            // Summed from the small end, so that each keeps its digits.
            let mut weights_from = vec![0.0; run.len() + 1];
            for (i, (_, weight)) in run.iter().enumerate().rev() {
                weights_from[i] = weights_from[i + 1] + weight;
            }
            for (visited, &(count, weight)) in run.iter().enumerate() {
                let allowed = (0.02 * tolerance * total.rounded()).max(0.1 * slack);
                let remaining = most * weights_from[visited];
                if remaining <= allowed {
                    error += remaining;
                    break;
                }
                self.rows[index] = row.with_fixed_on(count);
                let share = allowed / (weight * run.len() as f64);
                let case = self.solve(0.9 * tolerance, share, depth + 1)?;
                total = total + (weight * case.value).into();
                error += weight * (case.error + 2.0 * ROUNDING * case.value);
                if !upward {
                    most = case.value + case.error;
                } else if visited == 0 {
                    outage_at_start = case.value + case.error;
                }
            }
        }
        self.rows[index] = row;
        Ok(Estimate { value: total.rounded().min(1.0), error })
    }
}
