//! Where a curve meets the target, along an axis that changes the link and not just its signal's power.
//!
//! A ladder of values finds a bracket, and bisection narrows it. Neither m₀ nor σ moves a curve one way
//! only, so the ladder starts at the low end, and the first crossing counts.

use crate::curves::{Curve, drawing_tolerance};
use crate::document::{Across, Vertical};
use crate::numerals::rounded;
use crate::pace::{Pace, Stretch};
use nakagami_outage::limits::SHADOWING_DB;
use nakagami_outage::metric::{Measure, best_throughput};
use nakagami_outage::{Result, Tolerance};

/// The width of the last bracket, a tenth of the last digit that is shown.
const RESOLUTION: f64 = 1e-4;
/// Nearer to the target than this, a value that is good enough to draw may be on the wrong side.
const DOUBTFUL: f64 = 1e-4;
/// In metres.
const FARTHEST_GUARD: f64 = 1e7;

#[derive(Clone, Copy, Debug)]
pub enum Crossing {
    /// The last value that meets the target.
    At(f64),
    /// It is met even at this end of the axis.
    Always(f64),
    /// It is missed even at this end.
    Never(f64),
}

/// Whether more of what is on the axis usually helps `curve`. Denser cells bring its station nearer.
pub fn is_help(curve: &Curve, across: Across) -> bool {
    match across {
        Across::Density => {
            curve.family.network.is_some_and(|network| network.places.cells().is_some())
        }
        _ => matches!(
            across,
            Across::M | Across::Antennas | Across::GuardRadius | Across::CommonPower
        ),
    }
}

/// From `start`, in strides that double, as far as `end`.
fn ladder(start: f64, stride: f64, end: f64) -> impl Iterator<Item = f64> {
    let rungs = (0..).map(move |i| start + stride * f64::from((1 << i) - 1));
    rungs.take_while(move |rung| (end - rung) * stride > 0.0).chain([end])
}

pub async fn crossing(
    curve: &Curve,
    across: Across,
    vertical: Vertical,
    pace: &Pace,
    stretch: Stretch,
) -> Result<Crossing> {
    let meets = async |x: f64| -> Result<bool> {
        let value = async |tolerance| curve.value(across, x, tolerance, pace, stretch).await;
        let rough = value(drawing_tolerance()?).await?;
        let is_near = |target: f64| (rough - target).abs() <= DOUBTFUL * target.abs();
        let is_doubtful = vertical.target.is_some_and(is_near);
        Ok(vertical.meets_target(if is_doubtful {
            value(Tolerance::DEFAULT).await?
        } else {
            rough
        }))
    };
    let limits = across.limits();
    let rungs: Vec<f64> = match across {
        // A throughput falls on both sides of its best q, and it is the upper side that limits q.
        Across::Protection if curve.measure == Measure::Throughput => {
            let best =
                pace.compute(|work| best_throughput(&curve.scenario(), curve.sir_db, work))?;
            if !vertical.meets_target(best.throughput) {
                return Ok(Crossing::Never((100.0 * best.protection_db).round() / 100.0));
            }
            ladder(best.protection_db, 4.0, limits.max()).collect()
        }
        Across::Protection => {
            let own = curve.scenario().protection_db();
            let (stride, end) =
                if meets(own).await? { (8.0, limits.max()) } else { (-8.0, limits.min()) };
            ladder(own, stride, end).collect()
        }
        Across::Density => (-6..=12).step_by(3).map(|decade| 10_f64.powi(decade)).collect(),
        Across::GuardRadius => {
            let field = curve.family.network.and_then(|network| network.places.field());
            let end = field.map_or(FARTHEST_GUARD, |field| {
                rounded(0.999 * field.outer().min(1.001 * FARTHEST_GUARD), 3)
            });
            let rungs = (-3..).map(|decade| 10_f64.powi(decade)).take_while(|&rung| rung < end);
            [0.0].into_iter().chain(rungs).chain([end]).collect()
        }
        Across::CommonPower => ladder(-100.0, 30.0, 200.0).collect(),
        Across::M => ladder(limits.min(), 0.5, 1000.0).collect(),
        _ if across.is_sigma() => {
            [0.0].into_iter().chain(ladder(SHADOWING_DB.min(), 2.0, limits.max())).collect()
        }
        _ => ladder(limits.min(), 1.0, limits.max()).collect(),
    };
    let (mut near, starts_met) = (rungs[0], meets(rungs[0]).await?);
    let everywhere = if starts_met { Crossing::Always } else { Crossing::Never };
    if across != Across::Protection && starts_met == is_help(curve, across) {
        return Ok(everywhere(near));
    }
    for mut far in rungs.into_iter().skip(1) {
        if meets(far).await? == starts_met {
            near = far;
            continue;
        }
        let is_relative = matches!(across, Across::Density | Across::GuardRadius);
        let least = |near: f64| match across {
            _ if across.is_whole() => 1.0,
            _ if is_relative => RESOLUTION / 10.0 * near,
            _ => RESOLUTION,
        };
        // There is no σ or guard radius between 0 and the least.
        while (far - near).abs() > least(near)
            && !((across.is_sigma() || is_relative) && near == 0.0)
        {
            let middle = (near + far) / 2.0;
            let middle = if across.is_whole() { middle.floor() } else { middle };
            *(if meets(middle).await? == starts_met { &mut near } else { &mut far }) = middle;
        }
        return Ok(Crossing::At(if starts_met { near } else { far }));
    }
    Ok(everywhere(near))
}
