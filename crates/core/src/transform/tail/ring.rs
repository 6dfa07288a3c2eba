//! A transmitter anywhere in a ring alike. Its distance is one more random factor, as shadowing is.

use super::{Accuracy, Role, Tail};
use crate::error::Result;
use crate::numeric::{Lanes, integral_of_exp, kernels};
use crate::work::Work;

/// An integral ends where its integrand has fallen by so many nepers.
const NEGLIGIBLE: f64 = 42.0;

/// ln of the path gain. It exceeds `least` by up to `across`, with a density in proportion to exp(−δ·excess).
#[derive(Clone, Copy)]
pub(crate) struct RingGain {
    pub least: f64,
    /// Infinite for a whole disc.
    pub across: f64,
    pub delta: f64,
}

impl RingGain {
    /// The tail of the received power in this `role`, from that of the `link`, unless that is constant.
    pub fn tail(
        self,
        link: Option<&Tail>,
        role: Role,
        accuracy: Accuracy,
        work: &mut Work,
    ) -> Result<Tail> {
        let sign = if role == Role::Interferer { 1.0 } else { -1.0 };
        let (onset, width) = link.map_or((0.0, self.across.min(1.0)), Tail::onset);
        let guess = (sign * self.least + onset, width);
        Tail::fit(accuracy, guess, link.map_or(0.0, |link| link.cut_off), work, &mut |z, work| {
            work.spend_on_evaluations(1, 12)?;
            self.log_tail(link, sign, z - sign * self.least, work)
        })
    }

    /// The link's tail is read at `edge` for the farthest place, and at `edge` − `sign`·excess for any other.
    fn log_tail(self, link: Option<&Tail>, sign: f64, edge: f64, work: &mut Work) -> Result<f64> {
        let other = edge - sign * self.across;
        let (from, to) = (edge.min(other), edge.max(other));
        let start = link.map_or(0.0, Tail::start);
        if from == to || to <= start {
            return Ok(link.map_or(if to <= start { 0.0 } else { f64::NEG_INFINITY }, |link| {
                link.log_at(to)
            }));
        }
        // Weights are taken against that at `first`, so that none underflows.
        let (rate, first) = (sign * self.delta, start.max(from));
        let mut sum = integral_of_exp(rate, from - first, 0.0);
        if let Some(link) = link {
            let weighted = |w: f64| link.log_at(w) + rate * w;
            let has_died =
                |&knot: &f64| knot > first && weighted(knot) < weighted(first) - NEGLIGIBLE;
            let last = link.knots.iter().copied().find(has_died).map_or(to, |knot| knot.min(to));
            let (mut within, mut weights) = (Lanes::ZERO, Lanes::ZERO);
            link.visit_nodes([first, last], 4.0 / self.delta, work, &mut |four| {
                within += four.weight * kernels::exp(four.log + (four.z - first) * rate);
                weights += four.weight;
            })?;
            // In a thin ring the rule's own width is off by many roundings.
            let width = last.min(link.end()) - first;
            sum += if width > 0.0 {
                within.reduce_add() * (width / weights.reduce_add())
            } else {
                0.0
            };
        }
        Ok(libm::log(sum / integral_of_exp(-self.delta, 0.0, to - from)) + rate * (first - edge))
    }
}
