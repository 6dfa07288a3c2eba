//! ∫ Pr(Z > z)·w(z) dz for a smooth weight w, by Gauss–Legendre's 16 points on parts of each piece.

use super::Tail;
use crate::error::Result;
use crate::numeric::{GaussRule, Lanes};
use crate::work::Work;

/// Four points z, the logarithm of the tail at each, and their weights.
pub(crate) struct Nodes {
    pub z: Lanes,
    pub log: Lanes,
    pub weight: Lanes,
}

impl Tail {
    /// Gives `visit` the nodes of a rule over `span`, as far as that lies between the first knot and
    /// the last. It is exact to rounding for the tail times any weight that is smooth over `widest`.
    pub fn visit_nodes(
        &self,
        span: [f64; 2],
        widest: f64,
        work: &mut Work,
        visit: &mut dyn FnMut(Nodes),
    ) -> Result<()> {
        for (piece, ends) in self.pieces.iter().zip(self.knots.windows(2)) {
            let (from, to) = (ends[0].max(span[0]), ends[1].min(span[1]));
            if from >= to {
                continue;
            }
            // Over a fall of 4 the rule is exact to rounding, and halving tames the highest powers.
            let (width, fall) = (to - from, piece.at(from) - piece.at(to));
            let parts = 1 + (width / widest).max(fall / 4.0).max(f64::from(fall != 0.0)) as u32;
            work.spend(40 * u64::from(parts))?;
            let end = |part: u32| (from - ends[0]) + width * f64::from(part) / f64::from(parts);
            for part in 0..parts {
                let rule = GaussRule::new(end(part), end(part + 1));
                let offsets = rule.nodes();
                let (logs, weights) = (piece.at_each(&offsets), rule.weights());
                for i in 0..offsets.len() {
                    visit(Nodes { z: offsets[i] + ends[0], log: logs[i], weight: weights[i] });
                }
            }
        }
        Ok(())
    }
}
