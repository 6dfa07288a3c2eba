use super::LinkSpec;
use super::left_out::{left_out, read_given, require};
use crate::error::{Error, Result};
use crate::model::Interferer;
use crate::model::limits::{DECIBELS, POWER, check_length};
use crate::model::link_budget::{
    Extrapolation, Hata, HataArea, HataModel, LinkBudget, PathLoss, noise_dbm, noise_density_dbm,
};
use alloc::{format, vec::Vec};
use serde::Deserialize;

const MAX_TRANSMITTERS: usize = 100;

// A budget that is handed to a program always has these keys, as released programs expect.
#[cfg(feature = "typescript")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const BUDGET_TYPE: &str = "export interface LinkBudgetSpec extends LinkBudgetKeys { referenceDistance: number; exponent: number }";

/// A link budget, before validation. Distances are in metres and frequencies in Hz. In Rust, a
/// `reference_distance` or an `exponent` that was left out is NaN.
#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "LinkBudgetKeys"))]
#[non_exhaustive]
pub struct LinkBudgetSpec {
    /// The power sent.
    pub transmit_dbm: f64,
    /// Default 0.
    #[serde(default)]
    pub transmit_gain_db: f64,
    /// Default 0.
    #[serde(default)]
    pub receive_gain_db: f64,
    /// Cables, walls and the like. Default 0.
    #[serde(default)]
    pub other_loss_db: f64,
    /// Where the path-loss law starts.
    #[serde(default = "left_out", deserialize_with = "read_given")]
    pub reference_distance: f64,
    /// The loss there. Give this or `frequency`.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub reference_loss_db: Option<f64>,
    /// For free space as far as the reference distance, or for `hata`.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub frequency: Option<f64>,
    /// From there on the loss grows as the distance to this power: 1 to 10.
    #[serde(default = "left_out", deserialize_with = "read_given")]
    pub exponent: f64,
    /// Okumura–Hata or COST-231, at `frequency`. It stands in for `referenceDistance`, `referenceLossDb` and
    /// `exponent`, which are then not read.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub hata: Option<HataSpec>,
    /// From the transmitter to the receiver.
    pub distance: f64,
    /// With it, the noise is a density times the bandwidth times the noise figure.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub bandwidth: Option<f64>,
    /// Needs `bandwidth`. Default 0.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub noise_figure_db: Option<f64>,
    /// That density, in dBm/Hz. Needs `bandwidth`. Default k·T.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub noise_density_dbm: Option<f64>,
    /// That T, in kelvin. Needs `bandwidth`, and cannot stand beside a density. Default 290.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub noise_temperature: Option<f64>,
    /// Up to 100, under the same gains, losses and law as the signal.
    #[serde(default)]
    pub interferers: Vec<Transmitter>,
}

/// An empirical path-loss law, before validation.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct HataSpec {
    /// Which formula.
    pub model: HataModel,
    /// COST-231 has "medium-city" and "metropolitan". Okumura–Hata has all but the latter.
    pub area: HataArea,
    /// Of the base station's antenna: 1 to 1000 m.
    pub base_height: f64,
    /// Of the mobile's antenna: 0.1 to 30 m.
    pub mobile_height: f64,
}

/// An interferer that is given by what it sends and how far away it is.
#[derive(Clone, Debug, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Transmitter {
    /// The power sent.
    pub transmit_dbm: f64,
    /// To the receiver.
    pub distance: f64,
    /// Its fading and shadowing.
    #[cfg_attr(feature = "typescript", tsify(type = "Link"))]
    pub link: LinkSpec,
}

/// A checked [`LinkBudgetSpec`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct BudgetedLink {
    /// The desired link.
    pub signal: LinkBudget,
    /// In mW, if there is a bandwidth.
    pub noise: Option<f64>,
    /// With their powers in mW.
    pub interferers: Vec<Interferer>,
}

impl LinkBudgetSpec {
    /// Validates every field.
    pub fn build(&self) -> Result<BudgetedLink> {
        let path = self.path();
        let gain_db = DECIBELS.check("transmitGainDb", self.transmit_gain_db)?
            + DECIBELS.check("receiveGainDb", self.receive_gain_db)?
            - DECIBELS.check("otherLossDb", self.other_loss_db)?;
        let signal = LinkBudget::new(self.transmit_dbm, gain_db, path?, self.distance)?;
        let noise = self.noise()?;
        check_length("interferers", self.interferers.len(), MAX_TRANSMITTERS)?;
        let row = |Transmitter { transmit_dbm, distance, link }: &Transmitter| {
            let fading = link.build_fading().map_err(|error| error.within("link"))?;
            let received_dbm = signal.with_transmitter(*transmit_dbm, *distance)?.received_dbm();
            Interferer::new(fading, milliwatts(received_dbm))
        };
        let mut interferers = Vec::new();
        for (i, transmitter) in self.interferers.iter().enumerate() {
            interferers
                .push(row(transmitter).map_err(|error| error.within_item("interferers", i))?);
        }
        Ok(BudgetedLink { signal, noise, interferers })
    }

    /// Each input that lies outside the range of the path-loss law, the interferers' distances included.
    pub fn extrapolations(&self) -> Result<Vec<Extrapolation>> {
        let path = self.path()?;
        let mut outside = path.extrapolations(self.distance);
        for (i, transmitter) in self.interferers.iter().enumerate() {
            let all = path.extrapolations(transmitter.distance);
            if let Some(own) = all.into_iter().find(|input| input.field == "distance") {
                outside.push(Extrapolation { field: format!("interferers[{i}].distance"), ..own });
            }
        }
        Ok(outside)
    }

    /// Refuses a spec that leaves out `referenceDistance` or `exponent`, even beside `hata`.
    pub fn require_power_law(&self) -> Result<()> {
        require("referenceDistance", self.reference_distance)?;
        require("exponent", self.exponent)
    }

    fn path(&self) -> Result<PathLoss> {
        if let Some(HataSpec { model, area, base_height, mobile_height }) = self.hata {
            let missing =
                || Error::invalid("frequency", format!("is missing; {} needs it", model.name()));
            let frequency = self.frequency.ok_or_else(missing)?;
            return Hata::new(model, area, frequency, base_height, mobile_height)
                .map(PathLoss::of_hata);
        }
        self.require_power_law()?;
        match (self.reference_loss_db, self.frequency) {
            (Some(loss_db), None) => PathLoss::new(loss_db, self.reference_distance, self.exponent),
            (None, Some(hertz)) => {
                PathLoss::free_space(hertz, self.reference_distance, self.exponent)
            }
            _ => Err(Error::invalid("referenceLossDb", "give either this or frequency")),
        }
    }

    /// In mW.
    fn noise(&self) -> Result<Option<f64>> {
        let Some(bandwidth) = self.bandwidth else {
            let given = [
                (self.noise_figure_db, "figure"),
                (self.noise_density_dbm, "density"),
                (self.noise_temperature, "temperature"),
            ];
            return match given.iter().find(|(value, _)| value.is_some()) {
                Some((_, what)) => {
                    Err(Error::invalid("bandwidth", format!("is missing; a noise {what} needs it")))
                }
                None => Ok(None),
            };
        };
        let (density_dbm, field) = match (self.noise_density_dbm, self.noise_temperature) {
            (Some(density_dbm), None) => (density_dbm, "noiseDensityDbm"),
            (None, kelvin) => (noise_density_dbm(kelvin.unwrap_or(290.0))?, "noiseTemperature"),
            (Some(_), Some(_)) => {
                let reason = "cannot stand beside noiseDensityDbm; remove one";
                return Err(Error::invalid("noiseTemperature", reason));
            }
        };
        let noise =
            milliwatts(noise_dbm(density_dbm, bandwidth, self.noise_figure_db.unwrap_or(0.0))?);
        let too_much = |_| Error::invalid(field, "leaves a noise beyond 300 dBm");
        POWER.check("", noise).map(Some).map_err(too_much)
    }
}

fn milliwatts(dbm: f64) -> f64 {
    libm::pow(10.0, dbm / 10.0)
}
