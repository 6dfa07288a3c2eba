//! The core limits the points and the work of one call, for the page's sake. A script can wait, so here the
//! limit on work is one for each point.

use nakagami_outage::{Budget, Result};

/// The `budget`, with all the work that one call may do. It keeps its tables.
pub(crate) fn renewed(budget: &mut Budget) -> &mut Budget {
    budget.renew(Budget::STANDARD);
    budget
}

/// What `curve` gives for all of `xs`. It is asked for up to `most` at a time, which is far the fastest, and for one
/// at a time where those are too much work.
pub fn in_pieces(
    xs: &[f64],
    most: usize,
    budget: &mut Budget,
    mut curve: impl FnMut(&[f64], &mut Budget) -> Result<Vec<f64>>,
) -> Result<Vec<f64>> {
    let mut values = Vec::with_capacity(xs.len());
    for piece in xs.chunks(most) {
        match curve(piece, renewed(budget)) {
            Err(_) if piece.len() > 1 && budget.is_used_up() => {
                for x in piece.chunks(1) {
                    values.extend(curve(x, renewed(budget))?);
                }
            }
            found => values.extend(found?),
        }
    }
    Ok(values)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each x costs that share of a standard work budget.
    fn doubled(xs: &[f64], budget: &mut Budget) -> Result<Vec<f64>> {
        let double =
            |&x: &f64| budget.spend((x * Budget::STANDARD as f64) as u64).map(|()| 2.0 * x);
        xs.iter().map(double).collect()
    }

    #[test]
    fn only_a_point_that_is_too_much_work_alone_is_refused() {
        let budget = &mut Budget::default();
        let found = in_pieces(&[0.5, 0.75, 0.25, 0.125, 1.0], 2, budget, doubled);
        assert_eq!(found, Ok(vec![1.0, 1.5, 0.5, 0.25, 2.0]));
        assert!(in_pieces(&[0.5, 1.5], 2, budget, doubled).is_err());
    }
}
