//! Transmitters or stations at random places, given by their geometry. Lengths are in metres.

use super::{Across, DENSITY};
use nakagami_outage::limits::{COUNT, DISTANCE};
use nakagami_outage::link_budget::{LinkBudget, PathLoss};
use nakagami_outage::spec::LinkSpec;
use nakagami_outage::{Error, Fading, Field, Placed, Population, RandomCells, Result};
use serde::{Deserialize, Serialize};

const SQUARE_METRES_IN_A_KM2: f64 = 1e6;

#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum NetworkKind {
    /// The strongest station serves, and the others interfere.
    Cells,
    /// They all interfere with a link of known length.
    Transmitters,
}

/// All send the same power as the link's own transmitter, under the same law. A link budget stands in for
/// `exponent` and `distance`. Random cells ignore `distance`, `count`, `nearest` and `farthest`.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct RandomNetwork {
    pub kind: NetworkKind,
    /// The fading and shadowing of each.
    #[cfg_attr(feature = "typescript", tsify(type = "Link"))]
    pub interfering: LinkSpec,
    /// Power falls as distance to the minus this.
    pub exponent: f64,
    /// The link's length.
    pub distance: f64,
    /// For each km².
    pub density: f64,
    /// While present, it stands in for `density`.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub count: Option<f64>,
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub nearest: Option<f64>,
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub farthest: Option<f64>,
    /// The share of the time for which each is on.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub activity: Option<f64>,
}

/// A checked [`RandomNetwork`].
#[derive(Clone, Copy)]
pub struct Geometry {
    /// What the link's own transmitter brings over a distance. With no link budget, that is 0 dB over the
    /// link's length, or for random cells over 1 m.
    pub signal: LinkBudget,
    pub places: Places,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Places {
    Cells(RandomCells),
    Transmitters(Field),
}

/// Each transmitter of a network whose own `signal` follows this budget.
fn placed(signal: LinkBudget, fading: Fading, activity: f64) -> Result<Placed> {
    let exponent = signal.path().exponent();
    let at_one_metre_db = signal.received_dbm() + 10.0 * exponent * signal.distance().log10();
    let too_strong = |_| Error::invalid("distance", "is too long or too short for this exponent");
    let each =
        Placed::new(fading, 10_f64.powf(at_one_metre_db / 10.0), exponent).map_err(too_strong)?;
    each.with_activity(activity)
}

impl RandomNetwork {
    pub fn build(&self, budget: Option<LinkBudget>) -> Result<Geometry> {
        let path = PathLoss::new(0.0, DISTANCE.min(), self.exponent)?;
        let length = DISTANCE.check("distance", self.distance)?;
        let length = if self.kind == NetworkKind::Cells { 1.0 } else { length };
        let gain_db = 10.0 * self.exponent * (length / DISTANCE.min()).log10();
        let signal = budget.map_or_else(|| LinkBudget::new(0.0, gain_db, path, length), Ok)?;
        let fading =
            self.interfering.build_fading().map_err(|error| error.within("interfering"))?;
        let each = placed(signal, fading, self.activity.unwrap_or(1.0))?;
        let density = DENSITY.check("density", self.density)? / SQUARE_METRES_IN_A_KM2;
        let count = self.count.map(|count| COUNT.check_whole("count", count)).transpose()?;
        let nearest = DISTANCE.check_or_zero("nearest", self.nearest.unwrap_or(0.0))?;
        let farthest =
            self.farthest.map(|farthest| DISTANCE.check("farthest", farthest)).transpose()?;
        let population =
            count.map_or(Population::Density(density), |count| Population::Count(count as u32));
        let places = match self.kind {
            NetworkKind::Cells => RandomCells::new(each, density).map(Places::Cells),
            NetworkKind::Transmitters => {
                Field::new(each, population, nearest, farthest.unwrap_or(f64::INFINITY))
                    .map(Places::Transmitters)
            }
        };
        let places = places
            .map_err(|error| error.renaming("outer", "farthest").renaming("power", "density"))?;
        Ok(Geometry { signal, places })
    }
}

impl Places {
    pub fn each(self) -> Placed {
        match self {
            Self::Cells(cells) => cells.each(),
            Self::Transmitters(field) => field.each(),
        }
    }

    pub fn field(self) -> Option<Field> {
        if let Self::Transmitters(field) = self { Some(field) } else { None }
    }

    pub fn cells(self) -> Option<RandomCells> {
        if let Self::Cells(cells) = self { Some(cells) } else { None }
    }

    /// For each km², unless they have a fixed count.
    pub fn density(self) -> Option<f64> {
        let density = match self.field().map(|field| field.population()) {
            Some(Population::Density(density)) => Some(density),
            Some(Population::Count(_)) | None => self.cells().map(|cells| cells.density()),
        };
        density.map(|density| crate::numerals::rounded(density * SQUARE_METRES_IN_A_KM2, 14))
    }
}

impl Geometry {
    /// The scenario's SIR.
    pub fn sir_db(self) -> f64 {
        match self.places {
            Places::Cells(cells) => 10.0 * cells.each().power().log10(),
            Places::Transmitters(_) => self.signal.received_dbm(),
        }
    }

    /// Where it stands on an axis that changes the network.
    pub fn own_value(self, across: Across) -> Option<f64> {
        match across {
            Across::Density => self.places.density(),
            Across::GuardRadius => self.places.field().map(|field| field.inner()),
            Across::CommonPower => Some(self.signal.transmit_dbm()),
            _ => None,
        }
    }

    /// The same with `x` on such an axis. One that does not apply to it changes nothing.
    pub fn at(self, across: Across, x: f64) -> Result<Self> {
        let (mut signal, mut each, mut density) = (self.signal, self.places.each(), None);
        if across == Across::CommonPower {
            signal = signal.with_transmitter(x, signal.distance())?;
            each = placed(signal, each.fading(), each.activity())?;
        } else if across == Across::Density {
            density = self.places.density().map(|_| x / SQUARE_METRES_IN_A_KM2);
        }
        let places = match self.places {
            Places::Cells(cells) => {
                Places::Cells(RandomCells::new(each, density.unwrap_or(cells.density()))?)
            }
            Places::Transmitters(field) => {
                let inner = if across == Across::GuardRadius { x } else { field.inner() };
                let population = density.map_or(field.population(), Population::Density);
                Places::Transmitters(Field::new(each, population, inner, field.outer())?)
            }
        };
        Ok(Self { signal, places })
    }
}
