use super::Tail;
use crate::budget::Budget;
use crate::error::Result;
use crate::numeric::{GaussRule, Lanes};
use alloc::vec::Vec;

impl Tail {
    /// Points z and weights w, between the first mark and the last, such that Σ w·f(z) is
    /// ∫ Pr(Z ≤ z)·f(z) dz for any f that is smooth over `widest`.
    pub fn nodes_of_complement(
        &self,
        widest: f64,
        budget: &mut Budget,
    ) -> Result<Vec<(Lanes, Lanes)>> {
        let mut nodes = Vec::new();
        for (piece, ends) in self.pieces.iter().zip(self.marks.windows(2)) {
            // Over a fall of 4 the rule is exact to rounding, and halving tames the highest powers.
            let (width, fall) = (ends[1] - ends[0], piece.at(ends[0]) - piece.at(ends[1]));
            let parts = 1 + (width / widest).max(fall / 4.0).max(f64::from(fall != 0.0)) as u32;
            budget.spend(60 * u64::from(parts))?;
            let end = |part: u32| width * f64::from(part) / f64::from(parts);
            for part in 0..parts {
                let rule = GaussRule::new(end(part), end(part + 1));
                let zs = rule.nodes();
                for ((z, log), weight) in zs.into_iter().zip(piece.at_each(&zs)).zip(rule.weights())
                {
                    nodes.push((
                        z + ends[0],
                        -weight * Lanes::from(log.to_array().map(libm::expm1)),
                    ));
                }
            }
        }
        Ok(nodes)
    }
}
