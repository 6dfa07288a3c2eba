//! How fast a setup's links fade.

use nakagami_outage::limits::DOPPLER_HZ;
use nakagami_outage::{Motion, Result};
use serde::{Deserialize, Serialize};

/// Someone who walks, on Wi-Fi.
const USUAL_SPEED_KMH: f64 = 5.0;
const USUAL_CARRIER: f64 = 2.4e9;

#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct SavedMotion {
    /// Default 5.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub speed_kmh: Option<f64>,
    /// In Hz. Default 2.4e9. A link budget's frequency stands in for it.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub carrier: Option<f64>,
    /// While present, it stands in for the speed and the carrier.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub doppler_hz: Option<f64>,
    /// Default the signal's.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub interferer_doppler_hz: Option<f64>,
}

/// A checked [`SavedMotion`], with its defaults filled in.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Movement {
    pub speed_kmh: f64,
    pub carrier: f64,
    /// Whether the Doppler shift follows from those two.
    pub is_by_speed: bool,
    /// The shifts in force.
    #[serde(serialize_with = "as_shifts")]
    #[cfg_attr(
        feature = "typescript",
        tsify(type = "{ dopplerHz: number; interfererDopplerHz: number }")
    )]
    pub shifts: Motion,
}

fn as_shifts<S: serde::Serializer>(motion: &Motion, to: S) -> std::result::Result<S::Ok, S::Error> {
    #[derive(Serialize)]
    #[serde(rename_all = "camelCase")]
    struct Shifts {
        doppler_hz: f64,
        interferer_doppler_hz: f64,
    }
    let (doppler_hz, interferer_doppler_hz) = (motion.doppler_hz(), motion.interferer_doppler_hz());
    Shifts { doppler_hz, interferer_doppler_hz }.serialize(to)
}

impl SavedMotion {
    /// `frequency` is that of a link budget.
    pub(super) fn build(self, frequency: Option<f64>) -> Result<Movement> {
        let speed_kmh = self.speed_kmh.unwrap_or(USUAL_SPEED_KMH);
        let own_carrier = self.carrier.unwrap_or(USUAL_CARRIER);
        // What is stood in for must still be valid, since one edit brings it back.
        Motion::of_speed(speed_kmh, own_carrier)?;
        let carrier = frequency.unwrap_or(own_carrier);
        let mut shifts = match self.doppler_hz {
            Some(hertz) => Motion::new(DOPPLER_HZ.check("dopplerHz", hertz)?)?,
            None => Motion::of_speed(speed_kmh, carrier)?,
        };
        if let Some(hertz) = self.interferer_doppler_hz {
            shifts = shifts.with_interferer_doppler_hz(hertz)?;
        }
        Ok(Movement { speed_kmh, carrier, is_by_speed: self.doppler_hz.is_none(), shifts })
    }
}
