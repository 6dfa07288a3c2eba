//! The words for quantities and controls.

use crate::document::{Across, CalculatorState, Family, MeasureName, Movement, Setup, Unit};
use crate::measures::eb_n0_offset_db;
use crate::names::curve_names;
use crate::numerals::{decibels, number, rounded};
use nakagami_outage::{Reference, Result};
use serde::{Deserialize, Serialize};

/// One quantity's name, unit and axis label.
#[derive(Clone, Debug, Deserialize, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Quantity {
    pub name: String,
    pub unit: String,
    pub label: String,
}

impl Quantity {
    pub(crate) fn new(name: &str, unit: &str, label: &str) -> Self {
        Self { name: name.into(), unit: unit.into(), label: label.into() }
    }

    /// Such as `SIR = 35 dB`.
    pub fn equal_to(&self, value: f64) -> String {
        let space = if self.unit.is_empty() { "" } else { " " };
        format!("{} = {}{space}{}", self.name, number(rounded(value, 7)), self.unit)
    }

    /// Such as `SIR (dB)`.
    pub(crate) fn heading(&self) -> String {
        if self.unit.is_empty() {
            self.name.clone()
        } else {
            format!("{} ({})", self.name, self.unit)
        }
    }
}

/// What `sirDb` means in a setup.
pub(crate) struct Level {
    pub quantity: Quantity,
    /// Such as `SIR over the total interference`.
    pub meaning: String,
    /// What to add after a value, where the quantity's name would suggest something else.
    remark: &'static str,
}

impl Level {
    pub fn of(setup: &Setup, power_unit: Unit) -> Self {
        let (name, over) = match setup.reference {
            _ if setup.network.is_some() && setup.budget.is_none() => {
                let label = "Power advantage of the link’s own transmitter (dB)";
                let quantity = Quantity::new("Power advantage", "dB", label);
                return Self {
                    quantity,
                    meaning: "against the power advantage".into(),
                    remark: "",
                };
            }
            _ if setup.has_random_cells() => {
                let unit = Self::unit_of_powers(setup, power_unit);
                let from = if setup.network.is_some() { "1 m" } else { "a distance of 1" };
                let label = format!("Power of the serving station, at {from} ({unit})");
                let quantity = Quantity::new("Serving power", unit, &label);
                return Self { quantity, meaning: "against the serving power".into(), remark: "" };
            }
            Reference::Unit => {
                let unit = Self::unit_of_powers(setup, power_unit);
                let is_shadowed =
                    setup.desired.iter().any(|link| link.link().shadowing_db() > Some(0.0));
                let average = if is_shadowed { "Median" } else { "Mean" };
                let label = format!("{average} signal power ({unit})");
                let quantity = Quantity::new("Signal power", unit, &label);
                return Self { quantity, meaning: "against the signal power".into(), remark: "" };
            }
            _ if setup.interferers.is_empty() && setup.layout.is_none() => {
                if setup.noise > 0.0 {
                    ("SNR", "the noise")
                } else {
                    ("Margin", "the minimum power")
                }
            }
            Reference::Total => ("SIR", "the total interference"),
            Reference::Mean => ("SIR", "the average interferer"),
        };
        let quantity = Quantity::new(name, "dB", &format!("{name}: signal over {over} (dB)"));
        let is_average = name == "SIR" && setup.reference == Reference::Mean;
        let remark = if is_average { " over the average interferer" } else { "" };
        Self { quantity, meaning: format!("{name} over {over}"), remark }
    }

    /// For a power in decibels.
    pub fn unit_of_powers(setup: &Setup, power_unit: Unit) -> &'static str {
        if power_unit == Unit::Dbm || setup.budget.is_some() { "dBm" } else { "dB" }
    }

    /// Its name inside a sentence, where only an abbreviation keeps its capitals.
    pub fn noun(&self) -> String {
        let name = &self.quantity.name;
        if name.ends_with('R') { name.clone() } else { name.to_ascii_lowercase() }
    }

    /// Such as `SIR = 17.82 dB`, for a title or a caption.
    pub fn at(&self, sir_db: f64) -> String {
        format!("{} = {} {}{}", self.noun(), decibels(sir_db), self.quantity.unit, self.remark)
    }
}

pub(crate) fn swept_quantity(state: &CalculatorState, sweep: Across) -> Quantity {
    match sweep {
        Across::Protection if state.axes.vertical(None).entry.name == MeasureName::Density => {
            Quantity::new("q", "dB", "Level q of the SINR (dB)")
        }
        Across::EbN0 => Quantity::new("Eb/N₀", "dB", "Eb/N₀: SNR for each bit (dB)"),
        Across::Protection => Quantity::new("q", "dB", "Protection ratio q (dB)"),
        Across::M => Quantity::new("m₀", "", "Nakagami m₀ of the signal"),
        Across::Count => Quantity::new("Interferers", "", "Number of interferers"),
        Across::Density => Quantity::new("Density", "per km²", "Density (per km²)"),
        Across::GuardRadius => {
            Quantity::new("Guard radius", "m", "Guard radius: the nearest interferer (m)")
        }
        Across::CommonPower => Quantity::new("Power sent", "dBm", "Power that all send (dBm)"),
        Across::Distance if state.setup.network.is_some() => {
            Quantity::new("Link length", "m", "Length of the link (m)")
        }
        Across::Distance => Quantity::new("Distance", "m", "Distance (m)"),
        Across::TransmitPower => Quantity::new("Power sent", "dBm", "Power sent (dBm)"),
        Across::Antennas => Quantity::new("Antennas", "", "Number of antennas"),
        Across::Shadowing => Quantity::new("σ", "dB", "Shadowing σ of the signal (dB)"),
        Across::InterfererShadowing => {
            Quantity::new("Interferers’ σ", "dB", "Shadowing σ of the interferers (dB)")
        }
        _ => Level::of(&state.setup, state.units.power).quantity,
    }
}

/// The words that the controls need. They depend on no row of a table beyond its second.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Labels {
    /// What the calculator plots, and against what.
    pub measure: MeasureName,
    pub sweep: Across,
    /// What it could be plotted against.
    pub sweeps: Vec<Across>,
    /// What `setup.sirDb` is.
    pub level: Quantity,
    /// That less Eb/N₀, in dB, if Eb/N₀ can be on the axis.
    pub eb_n0_offset_db: Option<f64>,
    /// That of a link budget's law, or of a network.
    pub path_exponent: Option<f64>,
    pub motion: Movement,
    /// The ratio that q is a limit on: SIR, SNR or SINR.
    pub protected_ratio: String,
    /// Why the one power that there is changes nothing, if that is so.
    pub idle_power: Option<String>,
    /// Why q or the minimum power changes nothing, if that is so.
    pub idle_need: Option<String>,
    /// Whether there is noise, and yet the minimum power alone sets the outage.
    pub minimum_overrides_q: bool,
    /// A name for each desired link.
    pub curves: Vec<String>,
    /// The names of the pins for which an SIR means something else.
    pub pins_with_other_reference: Vec<String>,
}

impl Labels {
    pub fn of(state: &CalculatorState) -> Result<Self> {
        let level = Level::of(&state.setup, state.units.power);
        let Family { scenario, desired, budget, network, motion, .. } = state.setup.build()?;
        let differing = (state.pins.iter())
            .filter(|pin| Level::of(&pin.setup, state.units.power).meaning != level.meaning);
        let Setup { layout, reference, .. } = &state.setup;
        let rows = if layout.is_some() { 2 } else { scenario.disturbances().entries() };
        let has_noise = scenario.noise() > 0.0;
        let idle_power = match (rows, has_noise) {
            _ if *reference == Reference::Unit || scenario.minimum_power_matters() => None,
            (0, _) => {
                Some("The SNR is measured against the noise, so its power alone changes nothing.")
            }
            (1, false) => {
                Some("The SIR is measured against this row, so its power alone changes nothing.")
            }
            _ => None,
        };
        let idle_need = match (rows, scenario.minimum_power_matters()) {
            (0, true) if has_noise => {
                Some("The minimum power asks for more, so q changes nothing here.")
            }
            (0, true) if *reference == Reference::Unit => {
                Some("With no interference or noise, q changes nothing.")
            }
            (0, true) => Some(
                "The margin is measured against the minimum power, so neither that nor q moves the curve.",
            ),
            (_, false) if scenario.minimum_power() > 0.0 => {
                Some("q above the noise asks for more, so the minimum power changes nothing here.")
            }
            _ => None,
        };
        Ok(Self {
            measure: state.axes.vertical(None).entry.name,
            sweep: state.across(),
            eb_n0_offset_db: eb_n0_offset_db(state.axes.vertical(None).measure, &scenario)
                .filter(|_| state.gives_meaning_to(Across::EbN0)),
            path_exponent: budget
                .or(network.map(|network| network.signal))
                .map(|law| law.path().exponent()),
            motion,
            sweeps: Across::ALL
                .into_iter()
                .filter(|&across| state.gives_meaning_to(across))
                .collect(),
            minimum_overrides_q: rows == 0 && has_noise && scenario.minimum_power_matters(),
            idle_need: idle_need.map(Into::into),
            protected_ratio: if rows == 0 {
                "SNR"
            } else if has_noise {
                "SINR"
            } else {
                "SIR"
            }
            .into(),
            idle_power: idle_power.map(Into::into),
            pins_with_other_reference: differing.map(|pin| pin.name.clone()).collect(),
            level: level.quantity,
            curves: curve_names(&Vec::from_iter(&desired), Across::Sir, state.units.rice),
        })
    }
}
