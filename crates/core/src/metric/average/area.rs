use super::sinr::Tabulated;
use crate::error::Result;
use crate::numeric::{Lanes, ROUNDING, kernels};
use crate::solve::Estimate;
use crate::work::Work;

/// The integral ends at λ·v = 40. That leaves out the innermost 4e-18 of the disc, whose outage is the
/// lowest of all.
const INNERMOST: f64 = 40.0;

/// The mean outage over a disc: ∫₀^∞ P(z + v)·λ·exp(−λ·v) dv, where P is the outage against ln SIR, z is
/// that at the edge, and λ = 2 over the path-loss exponent. For a mobile that is anywhere in the disc
/// alike, ln SIR exceeds z by an exponential variable v of rate λ.
pub(super) struct Area {
    pub outage: Tabulated,
    /// The outage at the lowest SIR.
    pub highest: f64,
    /// λ
    pub rate: f64,
}

impl Area {
    /// What the end of the table leaves out.
    pub fn cut_off(&self) -> f64 {
        self.highest * self.outage.tail.cut_off
    }

    /// With an SIR of eᶻ at the edge.
    pub fn at(&self, z: f64, work: &mut Work) -> Result<Estimate> {
        let (Tabulated { tail, relative }, rate) = (&self.outage, self.rate);
        let mut sum = Lanes::ZERO;
        tail.visit_nodes([z, z + INNERMOST / rate], 4.0 / rate, work, &mut |four| {
            sum += four.weight * kernels::exp(four.log - (four.z - z) * rate);
        })?;
        let always_out = -libm::expm1(rate * (z - tail.start()).min(0.0));
        let share = (always_out + rate * sum.reduce_add()).min(1.0);
        // Rounding moves the edge a little, which brings in the outage just outside it.
        let moved = 16.0 * ROUNDING * (1.0 + z.abs());
        let error = relative * share + moved * (share + rate * tail.at(z - moved));
        Ok(Estimate { value: self.highest * share, error: self.highest * error + self.cut_off() })
    }
}
