//! Reduces a series of points to the lines that can be seen.

use crate::geometry::{Point, Rect};

/// Thinning is quadratic at worst, so it works on stretches of at most this many points.
const STRETCH: usize = 256;

/// The unbroken runs inside `bounds`, each within `tolerance` of the full line.
/// A point between two gaps is a run of one.
pub fn visible_runs(points: &[Point], bounds: &Rect, tolerance: f64) -> Vec<Vec<Point>> {
    let mut runs: Vec<Vec<Point>> = Vec::new();
    for unbroken in points.split(|p| p.is_gap()) {
        if let [only] = *unbroken
            && bounds.contains(only)
        {
            runs.push(vec![only]);
        }
        let mut continues = false;
        for pair in unbroken.windows(2) {
            if let Some((from, to)) = bounds.clip(pair[0], pair[1]) {
                match runs.last_mut() {
                    Some(run) if continues => run.push(to),
                    _ => runs.push(vec![from, to]),
                }
            }
            continues = bounds.contains(pair[1]);
        }
    }
    for run in &mut runs {
        let mut kept = vec![run[0]];
        for start in (0..run.len() - 1).step_by(STRETCH) {
            thin(&run[start..run.len().min(start + STRETCH + 1)], tolerance, &mut kept);
        }
        *run = kept;
    }
    runs
}

/// Douglas and Peucker's method. Appends the points that matter, except the first.
fn thin(points: &[Point], tolerance: f64, kept: &mut Vec<Point>) {
    let (first, last) = (points[0], points[points.len() - 1]);
    let (mut furthest, mut worst) = (0, tolerance * tolerance);
    for (index, p) in points[..points.len() - 1].iter().enumerate().skip(1) {
        let deviation = p.distance_squared(p.nearest_on(first, last));
        if deviation > worst {
            (furthest, worst) = (index, deviation);
        }
    }
    if furthest == 0 {
        kept.push(last);
    } else {
        thin(&points[..=furthest], tolerance, kept);
        thin(&points[furthest..], tolerance, kept);
    }
}
