use super::{Across, Axes, Lesson, NetworkKind, Setup, check_version};
use crate::measures::modulation_of;
use nakagami_outage::limits::TARGET;
use nakagami_outage::{Error, Result};
use serde::Deserialize;

const MAX_PINS: usize = 6;
const MAX_NAME_LENGTH: usize = 60;

/// Everything that the calculator shows.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct CalculatorState {
    /// The oldest format that holds it.
    #[cfg_attr(feature = "typescript", tsify(type = "1 | 2 | 3 | 4"))]
    pub version: f64,
    pub setup: Setup,
    pub axes: Axes,
    /// The outage to design for.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub target: Option<f64>,
    pub pins: Vec<Pin>,
    pub units: Units,
    pub lesson: Lesson,
}

/// A setup that is kept for comparison.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Pin {
    pub name: String,
    pub setup: Setup,
}

/// How values are typed and shown. They are always stored linear.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Units {
    pub power: Unit,
    pub rice: Unit,
}

#[derive(Clone, Copy, Debug, Deserialize, PartialEq)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Unit {
    #[serde(rename = "linear")]
    Linear,
    #[serde(rename = "dB")]
    Db,
    #[serde(rename = "dBm")]
    Dbm,
}

impl CalculatorState {
    /// The oldest format that can hold this. It is saved as that, so that an older release opens
    /// what it can show, and says of the rest that it is too new.
    pub fn least_version(&self) -> u32 {
        let mut setups = self.pins.iter().map(|pin| &pin.setup).chain([&self.setup]);
        if self.axes.has_keys_of_format_4() || setups.clone().any(Setup::has_keys_of_format_4) {
            4
        } else if self.axes.other.is_some()
            || self.axes.average.is_some()
            || setups.any(Setup::has_keys_of_format_3)
        {
            3
        } else if self.axes.ceiling.is_some() {
            2
        } else {
            1
        }
    }

    /// What is on the horizontal axis: the one chosen, unless the rest of the document gives it no meaning.
    pub fn across(&self) -> Across {
        let chosen = self.axes.other.map_or(self.axes.sweep, |other| other.sweep);
        if self.gives_meaning_to(chosen) { chosen } else { Across::Sir }
    }

    pub fn gives_meaning_to(&self, across: Across) -> bool {
        let measure = self.axes.vertical(None).measure;
        let Setup { network, budget, .. } = &self.setup;
        let transmitters = network.filter(|network| network.kind == NetworkKind::Transmitters);
        let is_counted = transmitters.is_some_and(|network| network.count.is_some());
        match across {
            Across::Protection => measure.description().uses_protection,
            Across::Density => network.is_some() && !is_counted,
            Across::GuardRadius => transmitters.is_some(),
            Across::CommonPower => network.is_some() && budget.is_some(),
            Across::Distance if network.is_some() => transmitters.is_some(),
            Across::TransmitPower if network.is_some() => false,
            Across::Count if network.is_some() => is_counted,
            Across::Count if self.setup.has_random_places() => !self.setup.interferers.is_empty(),
            Across::Shadowing => !self.setup.has_random_cells(),
            Across::EbN0 => modulation_of(measure).is_some() && self.setup.has_eb_n0(),
            _ => !across.needs_budget() || budget.is_some(),
        }
    }

    /// Refuses a state that is not valid, with the path of the field at fault.
    pub fn check(&self) -> Result<()> {
        check_version(Some(self.version), "state")?;
        self.setup.build().map_err(|error| error.within("setup"))?;
        self.axes.check().map_err(|error| error.within("axes"))?;
        self.target.map(|target| TARGET.check("target", target)).transpose()?;
        if self.pins.len() > MAX_PINS {
            let reason = format!("must have 0 to {MAX_PINS} entries, not {}", self.pins.len());
            return Err(Error::invalid("pins", reason));
        }
        for (i, pin) in self.pins.iter().enumerate() {
            pin.check().map_err(|error| error.within_item("pins", i))?;
        }
        self.lesson.check().map_err(|error| error.within("lesson"))
    }
}

impl Pin {
    fn check(&self) -> Result<()> {
        if self.name.chars().count() > MAX_NAME_LENGTH {
            let reason = format!("must be at most {MAX_NAME_LENGTH} characters long");
            return Err(Error::invalid("name", reason));
        }
        self.setup.build().map(drop).map_err(|error| error.within("setup"))
    }
}
