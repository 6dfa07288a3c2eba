//! Where nothing fades, outage is a staircase: P = Σ Π wₖ, over the numbers k of each row that are
//! on and together exceed the margin, with their binomial chances wₖ. The sum runs depth first from the
//! strongest row, and leaves a branch once the weaker rows cannot change its outcome.

use crate::error::Result;
use crate::model::Interferer;
use crate::numeric::{Binomial, Extended, ROUNDING, Real};
use crate::solve::Estimate;
use crate::work::Work;
use crate::work::too_long;
use alloc::vec::Vec;

/// Keeps the recursion inside a small stack.
pub(super) const MAX_DEPTH: usize = 200;

const TOO_MANY_STEPS: &str = "where nothing fades, each different intermittent interferer \
    multiplies the steps of the curve; give equal ones one row with a count, or let a link fade";

struct Level {
    power: Extended,
    on: Binomial,
    /// The power of all weaker levels, if all were on.
    weaker: Extended,
}

/// Pr(the intermittent `rows`, none of which fades, add up to more than `margin` ≥ 0).
pub(super) fn exceed(rows: &[Interferer], margin: Extended, work: &mut Work) -> Result<Estimate> {
    let mut levels = Vec::new();
    let mut weaker = Extended::default();
    for row in Interferer::merged(rows).iter().rev() {
        let (power, on) = (Extended::from_decimal(row.power()), number_on(row, work)?);
        levels.push(Level { power, on, weaker });
        weaker = weaker + power * f64::from(row.count()).into();
    }
    levels.reverse();
    let sum = exceed_from(&levels, margin, 0, work);
    let probability = sum.map_err(|_| too_long(TOO_MANY_STEPS))?.min(1.0);
    let roundings = 4.0 * levels.len().min(MAX_DEPTH) as f64;
    Ok(Estimate { value: probability, error: roundings * ROUNDING * probability })
}

fn exceed_from(levels: &[Level], margin: Extended, depth: usize, work: &mut Work) -> Result<f64> {
    let Some((level, rest)) = levels.split_first() else { return Ok(0.0) };
    if depth > MAX_DEPTH {
        return Err(too_long(TOO_MANY_STEPS));
    }
    let mut sum = Extended::default();
    for (count, weight) in level.on.outcomes().rev() {
        work.spend(12)?;
        let left = margin - level.power * f64::from(count).into();
        if left.rounded() < 0.0 {
            sum = sum + weight.into();
        } else if (level.weaker - left).rounded() > 0.0 {
            sum = sum + (weight * exceed_from(rest, left, depth + 1, work)?).into();
        } else {
            break;
        }
    }
    Ok(sum.rounded())
}

/// How many transmitters of an intermittent `row` are on.
pub(super) fn number_on(row: &Interferer, work: &mut Work) -> Result<Binomial> {
    Binomial::new(row.count(), row.activity(), work)
}
