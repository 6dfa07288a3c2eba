//! Which interferers a trace draws one by one, and what stands in for the rest.

use crate::error::Result;
use crate::model::limits::{COUNT, POWER, SHADOWING_DB, SHAPE};
use crate::model::{Fading, Interferer, Model};
use crate::numeric::{NEPERS_PER_DB, ascending_order};
use alloc::vec::Vec;

/// Enough for three tiers of cells.
const MOST_LINKS: u32 = 48;

/// Transmitters that are always on and unshadowed add up to one link with more clusters, exactly.
pub(super) fn links_in(row: &Interferer) -> u32 {
    if row.activity() == 1.0 && !row.fading().is_shadowed() { 1 } else { row.count() }
}

/// σ² of its shadowing, in nepers.
fn log_variance(row: &Interferer) -> f64 {
    let spread = row.fading().shadowing_db() * NEPERS_PER_DB;
    spread * spread
}

fn mean_power(row: &Interferer) -> f64 {
    row.activity() * row.power() * libm::exp(log_variance(row) / 2.0)
}

/// `rows` as at most [`MOST_LINKS`] links, and how many transmitters are summed up in the last of them.
pub(super) fn condensed(rows: &[Interferer]) -> Result<(Vec<Interferer>, u64)> {
    let heard = Vec::from_iter(rows.iter().filter(|row| row.activity() > 0.0).copied());
    if heard.iter().map(|row| u64::from(links_in(row))).sum::<u64>() <= MOST_LINKS.into() {
        return Ok((heard, 0));
    }
    let weakness = |row: &Interferer| -mean_power(row) * f64::from(row.count() / links_in(row));
    let strongest_first = ascending_order(&Vec::from_iter(heard.iter().map(weakness)));
    let (mut drawn, mut rest, mut room) = (Vec::new(), Vec::new(), MOST_LINKS - 1);
    for row in strongest_first.into_iter().map(|i| heard[i]) {
        let kept = if links_in(&row) <= room { row.count() } else { room };
        room -= links_in(&row).min(room);
        for (list, count) in [(&mut drawn, kept), (&mut rest, row.count() - kept)] {
            if count > 0 {
                list.push(row.with_count(count)?);
            }
        }
    }
    drawn.push(summed(&rest)?);
    Ok((drawn, rest.iter().map(|row| u64::from(row.count())).sum()))
}

/// One shadowed Nakagami link with the mean of `rows`, and the variances of their fast and slow changes.
fn summed(rows: &[Interferer]) -> Result<Interferer> {
    let (mut mean, mut fast, mut slow) = (0.0, 0.0, 0.0);
    for row in rows {
        let (count, one) = (f64::from(row.count()), mean_power(row));
        let local_square = one * one * libm::exp(log_variance(row)) / row.activity();
        mean += count * one;
        fast += count * local_square * amount_of_fading(row.fading().model());
        slow += count * (local_square - one * one);
    }
    let sigma_db = libm::sqrt(libm::log1p(slow / (mean * mean))) / NEPERS_PER_DB;
    let sigma_db =
        if sigma_db >= SHADOWING_DB.min() { sigma_db.min(SHADOWING_DB.max()) } else { 0.0 };
    let fading = Fading::nakagami(((mean * mean + slow) / fast).clamp(SHAPE.min(), SHAPE.max()))?;
    let fading = fading.with_shadowing_db(sigma_db)?;
    let median = mean * libm::exp(-NEPERS_PER_DB * fading.mean_over_median_db());
    // A sum may be past the limit of one power.
    let count = libm::ceil(median / POWER.max()).clamp(1.0, COUNT.max());
    let count = if fading.is_shadowed() { 1.0 } else { count };
    Interferer::new(fading, (median / count).clamp(POWER.min(), POWER.max()))?
        .with_count(count as u32)
}

/// The variance of the power over its squared mean.
fn amount_of_fading(model: Model) -> f64 {
    let with_dominant = |kappa: f64, mu: f64, m: f64| {
        ((1.0 + 2.0 * kappa) / mu + kappa * kappa / m) / ((1.0 + kappa) * (1.0 + kappa))
    };
    match model {
        Model::None => 0.0,
        Model::Nakagami { m } => 1.0 / m,
        Model::Rice { k } => with_dominant(k, 1.0, f64::INFINITY),
        Model::KappaMuShadowed { kappa, mu, m } => with_dominant(kappa, mu, m),
        Model::Hoyt { ratio } => {
            let square = ratio * ratio;
            2.0 * (1.0 + square * square) / ((1.0 + square) * (1.0 + square))
        }
    }
}
