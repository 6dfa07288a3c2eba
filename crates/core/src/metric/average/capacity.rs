use super::sinr::Tabulated;
use crate::budget::Budget;
use crate::error::{Error, ErrorCode, Result};
use crate::model::Scenario;
use crate::numeric::{Lanes, ROUNDING, kernels};
use crate::solve::Estimate;
use alloc::vec::Vec;
use core::f64::consts::LN_2;

/// γ/(1 + γ) has poles π from the real axis of ln γ. Over this width they leave 1e-18 in the rule.
const WIDEST: f64 = 3.5;

/// E[log₂(1 + SINR)] = ∫ Pr(SINR > γ)·γ/(1 + γ) d(ln γ)/ln 2, as one sum for every SIR.
pub(super) struct Capacity {
    /// eᶻ at each node, and its weight.
    nodes: Vec<(Lanes, Lanes)>,
    span: [f64; 2],
    /// The absolute error of Pr(SINR > γ), at most.
    error: f64,
    /// Whether that falls at least as 1/γ² where the table loses sight of it.
    falls_fast: bool,
    /// Past this the tail, and with it the error, is too small to count.
    faded: f64,
    cut_off: f64,
    lull: f64,
}

/// How many nepers the disturbance drops when every interferer that can is off.
pub(super) fn lull(scenario: &Scenario) -> Result<f64> {
    let [mut least, mut most] = [scenario.noise(); 2];
    for row in scenario.interferers() {
        let power = row.power() * f64::from(row.count());
        least += if row.activity() == 1.0 { power } else { 0.0 };
        most += if row.activity() > 0.0 { power } else { 0.0 };
    }
    if least > 0.0 {
        return Ok(libm::log(most / least));
    }
    let reason =
        "the mean capacity is infinite, since at times nothing disturbs the signal; add noise";
    Err(Error::new(ErrorCode::LimitExceeded, reason).within("noise"))
}

fn softplus(x: f64) -> f64 {
    libm::log1p(libm::exp(x))
}

impl Capacity {
    pub fn new(
        Tabulated { tail, absolute: error, .. }: Tabulated,
        lull: f64,
        budget: &mut Budget,
    ) -> Result<Self> {
        let mut nodes = Vec::new();
        tail.visit_nodes([tail.start(), tail.end()], WIDEST, budget, &mut |four| {
            let chances = -Lanes::from(four.log.to_array().map(libm::expm1));
            nodes.push((kernels::exp(four.z), four.weight * chances));
        })?;
        let falls_fast = -tail.log_at(tail.start() + 4.0) > error * libm::exp(8.0);
        let faded = tail.first_under(1e-3);
        let span = [tail.start(), tail.end()];
        Ok(Self { nodes, span, error, falls_fast, faded, cut_off: tail.cut_off, lull })
    }

    /// In bit/s/Hz, at an SIR of eᶻ.
    pub fn at(&self, z: f64, budget: &mut Budget) -> Result<Estimate> {
        budget.spend(20 + self.nodes.len() as u64 / 2)?;
        let sir = libm::exp(z);
        let term = |&(level, weight): &(Lanes, Lanes)| weight * sir / (level + sir);
        let within = self.nodes.iter().map(term).fold(Lanes::ZERO, |sum, term| sum + term);
        let beyond = softplus(z - self.span[1]);
        let nats = within.reduce_add() + beyond;

        // Before the table the chance is under its error. It can stay there for as long as a lull
        // lasts, and then falls at least as 1/√γ.
        let unseen = z - self.span[0] + self.lull;
        let rest = if self.falls_fast { libm::exp(unseen) } else { 4.0 * libm::exp(unseen / 2.0) };
        let error = self.error * (softplus(unseen) - softplus(z - self.faded) + rest.min(2.0))
            + self.cut_off * beyond
            + ROUNDING * 16.0 * (4.0 + z.abs()) * nats;
        Ok(Estimate { probability: nats / LN_2, error: error / LN_2 })
    }
}
