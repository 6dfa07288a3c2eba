//! The downlink of a hexagonal cellular system.
//!
//! Lengths are in cell radii (centre to corner), with the serving station at the origin and a
//! corner straight up. Powers are relative to the power received at that distance.
//!
//! ```
//! use nakagami_outage::cells::Layout;
//!
//! let survey = Layout::new(7, 4.0, 1, 1)?.survey([0.0, 1.0])?;
//! assert!((survey.sir_db() - 17.8226).abs() < 1e-4);
//! # Ok::<(), nakagami_outage::Error>(())
//! ```

use crate::error::{Error, Result};
use crate::model::limits::Range;
use crate::model::{Fading, Interferer, Scenario};
use alloc::{format, vec::Vec};
use core::f64::consts::{FRAC_PI_3, FRAC_PI_6, TAU};
use num_complex::Complex64;

const EXPONENT: Range = Range::new(1.0, 8.0);
const TIERS: Range = Range::new(1.0, 3.0);
const COORDINATE: Range = Range::new(-100.0, 100.0);
const SQRT_3: f64 = 1.732_050_807_568_877_2;
/// The path-loss law means nothing at the mast itself.
const NEAREST: f64 = 0.05;
/// Lengths and angles closer than this are on the same boundary.
const EDGE: f64 = 1e-9;
/// Far enough inside a boundary to be on one side of it, and too little to show in four digits.
const INSET: f64 = 1e-6;

/// Each cluster size i² + ij + j² up to 49, with its (i, j), smallest first. 49 is taken as (7, 0).
fn shifts() -> impl Iterator<Item = (u32, (u32, u32))> {
    (1..=49).filter_map(|size| {
        let mut pairs = (0..=7).flat_map(|j| (j..=7).map(move |i| (i, j)));
        Some((size, pairs.find(|(i, j)| i * i + i * j + j * j == size)?))
    })
}

/// Every valid cluster size, smallest first.
pub fn cluster_sizes() -> impl Iterator<Item = u32> {
    shifts().map(|(size, _)| size)
}

/// A frequency-reuse plan. Always valid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Layout {
    shift: (u32, u32),
    exponent: f64,
    tiers: i32,
    sectors: u32,
}

/// A station that uses the mobile's channel.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Station {
    /// Where it stands.
    pub position: [f64; 2],
    /// Its mean power at the mobile; 0 if its sector points away.
    pub power: f64,
}

/// What a mobile receives.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Survey {
    /// Where the mobile is: the point of its cell nearest to where it was asked to be.
    pub mobile: [f64; 2],
    /// The mean power from the serving station.
    pub desired_power: f64,
    /// The cochannel stations, tier by tier.
    pub stations: Vec<Station>,
    /// The angle in radians at which the serving sector, and each cochannel one, begins.
    pub sector_start: f64,
}

impl Survey {
    /// A row for each station that the mobile hears.
    pub fn interferers(&self, fading: Fading) -> Result<Vec<Interferer>> {
        let heard = self.stations.iter().filter(|station| station.power > 0.0);
        heard.map(|station| Interferer::new(fading, station.power)).collect()
    }

    /// `link` as the mobile has it, with stations that fade as `interfering` in place of its
    /// interferers, and the mobile's SIR in dB against the link's own reference.
    pub fn applied_to(&self, link: Scenario, interfering: Fading) -> Result<(Scenario, f64)> {
        let scenario = link.with_interferers(self.interferers(interfering)?)?;
        let sir_db = 10.0 * libm::log10(self.desired_power / scenario.reference_power());
        Ok((scenario, sir_db))
    }

    /// The desired power over the total interference, in dB.
    pub fn sir_db(&self) -> f64 {
        let total: f64 = self.stations.iter().map(|station| station.power).sum();
        10.0 * libm::log10(self.desired_power / total)
    }
}

impl Layout {
    /// Power falls as distance^(−`exponent`). `tiers` is 1 to 3 rings of cochannel cells; `sectors`
    /// is 1 (omnidirectional), 3 (120°) or 6 (60°).
    pub fn new(cluster_size: u32, exponent: f64, tiers: u32, sectors: u32) -> Result<Self> {
        let Some((_, shift)) = shifts().find(|&(size, _)| size == cluster_size) else {
            let reason = format!("must be i² + ij + j² up to 49, such as 7, not {cluster_size}");
            return Err(Error::invalid("clusterSize", reason));
        };
        if ![1, 3, 6].contains(&sectors) {
            return Err(Error::invalid("sectors", format!("must be 1, 3 or 6, not {sectors}")));
        }
        let exponent = EXPONENT.check("exponent", exponent)?;
        Ok(Self { shift, exponent, tiers: TIERS.check("tiers", tiers.into())? as i32, sectors })
    }

    /// The powers at `mobile`. Sectors are ideal, begin at cell corners, and point the same way in
    /// every cell; a station interferes if the mobile is strictly inside its beam.
    pub fn survey(&self, mobile: [f64; 2]) -> Result<Survey> {
        for (i, coordinate) in mobile.into_iter().enumerate() {
            COORDINATE.check("", coordinate).map_err(|error| error.within_item("mobile", i))?;
        }
        let mobile = into_cell(Complex64::new(mobile[0], mobile[1]));
        let beam = TAU / f64::from(self.sectors);
        let sector_start = FRAC_PI_6 + beam * libm::floor((mobile.arg() - FRAC_PI_6 + EDGE) / beam);
        let power = |path: Complex64| libm::pow(path.norm(), -self.exponent);
        let station = |position: Complex64| {
            let path = mobile - position;
            let off_axis = (path * Complex64::cis(-sector_start - beam / 2.0)).arg().abs();
            let heard = self.sectors == 1 || off_axis < beam / 2.0 - EDGE;
            let power = if heard { power(path) } else { 0.0 };
            Station { position: [position.re, position.im], power }
        };

        let sixth_turn = Complex64::new(0.5, SQRT_3 / 2.0);
        let reuse = (sixth_turn * f64::from(self.shift.1) + f64::from(self.shift.0)) * SQRT_3;
        let mut stations = Vec::new();
        for tier in 1..=self.tiers {
            for side in 0..6 {
                for along in 0..tier {
                    let on_ring = sixth_turn * f64::from(along) + f64::from(tier - along);
                    stations.push(station(reuse * on_ring * sixth_turn.powi(side)));
                }
            }
        }
        let desired_power = power(mobile);
        Ok(Survey { mobile: [mobile.re, mobile.im], desired_power, stations, sector_start })
    }

    /// The layout looks the same after a turn by so many sides of the cell.
    pub(crate) fn distinct_sides(&self) -> u32 {
        if self.sectors == 3 { 2 } else { 1 }
    }

    /// The same plan at every valid cluster size, smallest first.
    pub(crate) fn at_each_cluster_size(self) -> impl Iterator<Item = (u32, Self)> {
        shifts().map(move |(size, shift)| (size, Self { shift, ..self }))
    }
}

/// The place `along` a side of the serving cell, from 0 to 1, counting anticlockwise from the corner at 30°.
///
/// Every beam's boundary runs along the lines that cut the cells into six triangles, so the same
/// stations are heard all over a triangle. The place lies just inside its side's triangle.
pub(crate) fn on_side(side: u32, along: f64) -> [f64; 2] {
    let [from, to] = [side, side + 1].map(|k| Complex64::cis(FRAC_PI_6 + f64::from(k) * FRAC_PI_3));
    let on_edge = from + (to - from) * along;
    let place = on_edge + ((from + to) / 3.0 - on_edge) * INSET;
    [place.re, place.im]
}

/// The point of the serving cell, outside the mast's clearing, that is nearest to `point`.
fn into_cell(point: Complex64) -> Complex64 {
    if point.norm() < NEAREST - EDGE {
        return Complex64::from_polar(NEAREST, point.arg());
    }
    let facing = Complex64::cis(libm::round(point.arg() * 6.0 / TAU) * TAU / 6.0);
    let turned = point * facing.conj();
    if turned.re <= SQRT_3 / 2.0 + EDGE {
        return point;
    }
    Complex64::new(SQRT_3 / 2.0, turned.im.clamp(-0.5, 0.5)) * facing
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_layout_changes_nothing_but_the_interferers() -> Result<()> {
        let link = Scenario::with_every_field_set();
        let survey = Layout::new(7, 4.0, 1, 1)?.survey([0.0, 1.0])?;
        let (placed, _) = survey.applied_to(link.clone(), Fading::NONE)?;
        assert_eq!(placed.disturbances().rows.len(), 6);
        assert_eq!(placed.with_interferers(link.disturbances().rows.to_vec())?, link);
        Ok(())
    }
}
