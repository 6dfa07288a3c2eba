//! A quantity whose own arguments are arrays too, along any axis.

use crate::columns::Columns;
use crate::link::Link;
use crate::pieces::{in_pieces, renewed};
use nakagami_outage::limits::{DECIBELS, MAX_POINTS};
use nakagami_outage::metric::{Curve, Measure, Sweep};
use nakagami_outage::spec::MotionSpec;
use nakagami_outage::{Budget, Error, Model, Modulation, Result, Tolerance};
use nakagami_outage_study::interface::{NamedQuantity, QuantityName};
use serde::Deserialize;
use std::borrow::Cow;

/// An argument that stands in for a part of the scenario.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Axis {
    ProtectionDb,
    M,
    Count,
    ShadowingDb,
    InterfererShadowingDb,
    Antennas,
}

impl Axis {
    fn sweep_and_name(self) -> (Sweep, &'static str) {
        match self {
            Self::ProtectionDb => (Sweep::Protection, "protectionDb"),
            Self::M => (Sweep::M, "m"),
            Self::Count => (Sweep::Count, "count"),
            Self::ShadowingDb => (Sweep::Shadowing, "shadowingDb"),
            Self::InterfererShadowingDb => (Sweep::InterfererShadowing, "interfererShadowingDb"),
            Self::Antennas => (Sweep::Antennas, "antennas"),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Quantity {
    pub name: QuantityName,
    pub modulation: Option<Modulation>,
}

impl Quantity {
    /// The measure that has these `numbers` as its own arguments.
    pub fn measure(self, [first, second]: [Option<f64>; 2]) -> Result<Measure> {
        use QuantityName::*;
        let mut named =
            NamedQuantity { modulation: self.modulation, ..NamedQuantity::new(self.name) };
        match self.name {
            SinrQuantile => named.probability = first,
            OutageCapacity => named.target_outage = first,
            AreaOutage => named.exponent = first,
            FadeRate | FadeDuration => {
                named.motion = first
                    .map(|doppler_hz| MotionSpec { doppler_hz, interferer_doppler_hz: second });
            }
            Outage | ErgodicCapacity | Throughput | SinrDensity | BitErrorRate
            | SymbolErrorRate => {}
        }
        named.measure()
    }

    /// The columns are the values on the `axis` if there is one, the SIR, and then its own arguments.
    pub fn values(
        self,
        link: &Link,
        axis: Option<Axis>,
        columns: Columns,
        tolerance: Tolerance,
        budget: &mut Budget,
    ) -> Result<Vec<f64>> {
        let sir = usize::from(axis.is_some());
        let is_density = matches!(self.name, QuantityName::SinrDensity);
        let is_nakagami =
            matches!(link.ignoring_protection().desired().model(), Model::Nakagami { .. });
        let (along, (sweep, name)) = match axis {
            Some(Axis::ProtectionDb) if is_density => {
                return Err(Error::invalid(
                    "protectionDb",
                    "has no effect on the density; remove it",
                ));
            }
            // The core would put Nakagami fading in place of the signal's own.
            Some(Axis::M) if !is_nakagami => {
                return Err(Error::invalid(
                    "m",
                    "can vary only for a signal with Nakagami or Rayleigh fading",
                ));
            }
            Some(axis) => (0, axis.sweep_and_name()),
            // The core takes the density at q.
            None if is_density && columns.varies(1) => (1, (Sweep::Protection, "sinrDb")),
            None => (0, (Sweep::Sir, "sirDb")),
        };
        let curve = |first: usize, xs: &[f64], budget: &mut Budget| {
            let [sir_db, own, second] = [0, 1, 2].map(|i| columns.get(sir + i, first));
            let measure = self.measure([own, second])?;
            let scenario = match own.filter(|_| is_density) {
                Some(sinr_db) => {
                    let link = link.ignoring_protection().clone();
                    Cow::Owned(link.with_protection_db(DECIBELS.check("sinrDb", sinr_db)?)?)
                }
                None if sweep == Sweep::Protection => Cow::Borrowed(link.ignoring_protection()),
                None => Cow::Borrowed(link.scenario_for(measure)?),
            };
            let sir_db = sir_db.unwrap_or(f64::NAN);
            if sweep == Sweep::Sir && xs.len() == 1 {
                return Ok(vec![measure.at(&scenario, sir_db, tolerance, renewed(budget))?]);
            }
            let mut curve = Curve::of(measure, &scenario, sweep, sir_db, renewed(budget))?;
            let most = if matches!(sweep, Sweep::Sir | Sweep::Protection) { MAX_POINTS } else { 1 };
            in_pieces(xs, most, budget, |xs, budget| curve.at(xs, tolerance, budget))
        };
        let found = by_curves(columns, along, budget, curve).map_err(|error| blaming(name, error));
        found.map_err(|error| match self.name {
            QuantityName::AreaOutage => error.renaming("sirDb", "edgeSirDb"),
            _ => error,
        })
    }
}

/// The value at each point. `curve` gets the first point of a curve, and all its values in the column `along`.
fn by_curves(
    columns: Columns,
    along: usize,
    budget: &mut Budget,
    curve: impl Fn(usize, &[f64], &mut Budget) -> Result<Vec<f64>>,
) -> Result<Vec<f64>> {
    let x_at = |point: usize| columns.get(along, point).unwrap_or(f64::NAN);
    if columns.points == 1 {
        return curve(0, &[x_at(0)], budget);
    }
    let mut values = vec![0.0; columns.points];
    for points in columns.curves(along) {
        let xs = Vec::from_iter(points.iter().map(|&point| x_at(point)));
        for (&point, value) in points.iter().zip(curve(points[0], &xs, budget)?) {
            values[point] = value;
        }
    }
    Ok(values)
}

/// The core calls the axis `values`, with an index that means nothing in the caller's array.
fn blaming(name: &str, error: Error) -> Error {
    match error.field() {
        Some(field) if field.starts_with("values") => {
            Error::new(error.code(), error.reason()).within(name)
        }
        _ => error,
    }
}
