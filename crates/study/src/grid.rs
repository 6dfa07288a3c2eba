//! Where along an axis a curve is computed.

use crate::document::{Across, Span};
use crate::numerals::rounded;
use nakagami_outage::limits::SHADOWING_DB;

/// Each point against m₀, σ or a network needs a solver of its own, and the curve is gentle.
const MOST_AGAINST_M: usize = 120;
const MOST_AGAINST_SIGMA: usize = 60;
const MOST_NETWORKS: usize = 50;

/// 1, 2, 5 and 10 times the power of ten at or under `value`.
fn round_neighbours(value: f64) -> [f64; 4] {
    let decade = 10_f64.powi(value.log10().floor() as i32);
    [1.0, 2.0, 5.0, 10.0].map(|factor| rounded(factor * decade, 1))
}

pub fn round_above(value: f64) -> f64 {
    round_neighbours(value).into_iter().find(|&round| round >= value).unwrap_or(value)
}

pub fn round_below(value: f64) -> f64 {
    round_neighbours(value).into_iter().rfind(|&round| round <= value).unwrap_or(value)
}

/// A round step that is not much under `rough`.
pub fn round_step(rough: f64) -> f64 {
    round_above(0.75 * rough)
}

/// The ends of `span` and about `count` round values between them.
pub fn round_values(Span { from, to }: Span, count: usize, least_step: f64) -> Vec<f64> {
    let step = least_step.max(round_step((to - from) / count as f64));
    // Dividing by a whole number gives the nearest double to each decimal.
    let at = |k: f64| if step < 1.0 { k / (1.0 / step).round() } else { k * step.round() };
    let (mut values, mut k) = (vec![from], (from / step).floor());
    while at(k) < to {
        if at(k) > from {
            values.push(at(k));
        }
        k += 1.0;
    }
    values.push(to);
    values
}

/// The ends of `span` and up to `count` values between, evenly spaced on a log axis.
pub fn log_values(Span { from, to }: Span, count: usize, least_digits: i32) -> Vec<f64> {
    let digits = least_digits + (-(to / from).log10().log10()).ceil().max(0.0) as i32;
    let mut values = vec![from];
    for i in 0..count {
        let value = rounded(from * (to / from).powf(i as f64 / count as f64), digits);
        if values[values.len() - 1] < value && value < to {
            values.push(value);
        }
    }
    values.push(to);
    values
}

pub fn sweep_values(sweep: Across, span: Span, count: usize) -> Vec<f64> {
    match sweep {
        Across::M => log_values(span, count.min(MOST_AGAINST_M), 2),
        Across::Distance => log_values(span, count, if count > 20 { 3 } else { 2 }),
        Across::Density => log_values(span, count.min(MOST_NETWORKS), 2),
        _ if sweep.changes_network() => round_values(span, count.min(MOST_NETWORKS), 0.0),
        _ if sweep.is_whole() => round_values(span, count, 1.0),
        _ if sweep.is_sigma() => {
            round_values(span, count.min(MOST_AGAINST_SIGMA), SHADOWING_DB.min())
        }
        _ => round_values(span, count, 0.0),
    }
}

/// `values` with `extra` in its place, if that is between their ends.
pub fn including(mut values: Vec<f64>, extra: f64) -> Vec<f64> {
    match values.iter().position(|&value| value >= extra) {
        Some(at) if at > 0 && values[at] != extra => values.insert(at, extra),
        _ => {}
    }
    values
}
