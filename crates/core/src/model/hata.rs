//! Hata's formulas for Okumura's measurements (M. Hata, IEEE Trans. Veh. Technol., 1980), and their
//! extension to 2 GHz in the final report of COST 231. Each is a loss at 1 km and an exponent.

use crate::error::{Error, Result};
use crate::model::limits::{HERTZ, Range, readable};
use alloc::{format, string::String, vec::Vec};

const BASE_HEIGHT: Range = Range::new(1.0, 1000.0);
const MOBILE_HEIGHT: Range = Range::new(0.1, 30.0);

/// Which formula.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Deserialize), serde(rename_all = "kebab-case"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum HataModel {
    /// For 150 to 1500 MHz.
    OkumuraHata,
    /// For 1500 to 2000 MHz.
    #[cfg_attr(feature = "serde", serde(rename = "cost-231"))]
    Cost231,
}

/// What lies round the mobile.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Deserialize), serde(rename_all = "kebab-case"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
pub enum HataArea {
    /// A small or medium city. In COST-231 it stands for suburbs too.
    MediumCity,
    /// Okumura–Hata only.
    LargeCity,
    /// Okumura–Hata only.
    Suburban,
    /// Okumura–Hata only.
    Open,
    /// COST-231 only: 3 dB more than a medium city.
    Metropolitan,
}

/// An input that a path-loss law takes, but was not fitted to.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Extrapolation {
    /// Its path in a budget, such as `hata.baseHeight`.
    pub field: String,
    /// A whole sentence.
    pub message: String,
}

impl HataModel {
    /// Its usual name, such as `COST-231`.
    pub fn name(self) -> &'static str {
        match self {
            Self::OkumuraHata => "Okumura–Hata",
            Self::Cost231 => "COST-231",
        }
    }
}

/// One of these laws with its inputs, in Hz and metres. Always valid.
///
/// ```
/// use nakagami_outage::link_budget::{Hata, HataArea, HataModel, LinkBudget, PathLoss};
///
/// let city = Hata::new(HataModel::OkumuraHata, HataArea::MediumCity, 900e6, 30.0, 1.5)?;
/// let budget = LinkBudget::new(0.0, 0.0, PathLoss::of_hata(city), 5000.0)?;
/// assert!((budget.received_dbm() + 151.02).abs() < 0.005);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hata {
    model: HataModel,
    area: HataArea,
    frequency: f64,
    base_height: f64,
    mobile_height: f64,
}

impl Hata {
    /// The heights are those of the antennas: 1 to 1000 m, and 0.1 to 30 m. Values that the law was not
    /// fitted to are taken; [`Hata::extrapolations`] lists them. Fields are named as in a budget.
    pub fn new(
        model: HataModel,
        area: HataArea,
        frequency: f64,
        base_height: f64,
        mobile_height: f64,
    ) -> Result<Self> {
        let (has_area, areas) = match model {
            HataModel::OkumuraHata => {
                (area != HataArea::Metropolitan, "medium-city, large-city, suburban or open")
            }
            HataModel::Cost231 => (
                matches!(area, HataArea::MediumCity | HataArea::Metropolitan),
                "medium-city or metropolitan",
            ),
        };
        if !has_area {
            return Err(Error::invalid(
                "hata.area",
                format!("must be {areas} for {}", model.name()),
            ));
        }
        let law = Self {
            model,
            area,
            frequency: HERTZ.check("frequency", frequency)?,
            base_height: BASE_HEIGHT.check("hata.baseHeight", base_height)?,
            mobile_height: MOBILE_HEIGHT.check("hata.mobileHeight", mobile_height)?,
        };
        // A frequency so low was meant as MHz.
        if frequency < 1e6 || law.loss_at_1_km_db() <= 0.0 {
            let reason =
                format!("is too far from those of {}; give it with its unit", model.name());
            return Err(Error::invalid("frequency", reason));
        }
        Ok(law)
    }

    /// Which formula.
    pub fn model(&self) -> HataModel {
        self.model
    }

    /// What lies round the mobile.
    pub fn area(&self) -> HataArea {
        self.area
    }

    /// The carrier's, in Hz.
    pub fn frequency(&self) -> f64 {
        self.frequency
    }

    /// That of the base station's antenna.
    pub fn base_height(&self) -> f64 {
        self.base_height
    }

    /// That of the mobile's antenna.
    pub fn mobile_height(&self) -> f64 {
        self.mobile_height
    }

    pub(super) fn loss_at_1_km_db(&self) -> f64 {
        let (log_f, height) = (libm::log10(self.frequency / 1e6), self.mobile_height);
        let squared_log = |x: f64| libm::log10(x) * libm::log10(x);
        let by_frequency = match self.model {
            HataModel::OkumuraHata => 69.55 + 26.16 * log_f,
            HataModel::Cost231 => 46.3 + 33.9 * log_f,
        };
        let in_medium_city = (1.1 * log_f - 0.7) * height - (1.56 * log_f - 0.8);
        let correction = match self.area {
            HataArea::MediumCity => in_medium_city,
            // Hata leaves 200 to 400 MHz open, and textbooks change over at 300.
            HataArea::LargeCity if self.frequency <= 300e6 => {
                8.29 * squared_log(1.54 * height) - 1.1
            }
            HataArea::LargeCity => 3.2 * squared_log(11.75 * height) - 4.97,
            HataArea::Suburban => in_medium_city + 2.0 * squared_log(self.frequency / 28e6) + 5.4,
            HataArea::Open => in_medium_city + (4.78 * log_f - 18.33) * log_f + 40.94,
            HataArea::Metropolitan => in_medium_city - 3.0,
        };
        by_frequency - 13.82 * libm::log10(self.base_height) - correction
    }

    pub(super) fn exponent(&self) -> f64 {
        (44.9 - 6.55 * libm::log10(self.base_height)) / 10.0
    }

    /// Each of its inputs, and `distance`, that lies outside the range of the law.
    pub fn extrapolations(&self, distance: f64) -> Vec<Extrapolation> {
        let band = match self.model {
            HataModel::OkumuraHata => [150.0, 1500.0],
            HataModel::Cost231 => [1500.0, 2000.0],
        };
        let inputs = [
            ("frequency", "frequencies", self.frequency / 1e6, band, "MHz"),
            ("hata.baseHeight", "base antennas", self.base_height, [30.0, 200.0], "m"),
            ("hata.mobileHeight", "mobile antennas", self.mobile_height, [1.0, 10.0], "m"),
            ("distance", "distances", distance / 1e3, [1.0, 20.0], "km"),
        ];
        let mut outside = Vec::new();
        for (field, what, value, [least, most], unit) in inputs {
            if !(least..=most).contains(&value) {
                let (name, least, most) = (self.model.name(), readable(least), readable(most));
                let message = format!("{name} is meant for {what} of {least} to {most} {unit}.");
                outside.push(Extrapolation { field: field.into(), message });
            }
        }
        outside
    }
}
