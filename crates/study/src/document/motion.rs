//! How fast a setup's links fade.

use nakagami_outage::limits::DOPPLER_HZ;
use nakagami_outage::spec::MotionSpec;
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
    /// While present, it stands in for the speed.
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
    /// The one that gives the signal's Doppler shift, where that is given instead.
    pub speed_kmh: f64,
    pub carrier: f64,
    #[serde(serialize_with = "as_spec")]
    #[cfg_attr(feature = "typescript", tsify(type = "MotionSpec"))]
    pub shifts: Motion,
}

fn as_spec<S: serde::Serializer>(motion: &Motion, to: S) -> std::result::Result<S::Ok, S::Error> {
    MotionSpec::from(*motion).serialize(to)
}

impl SavedMotion {
    /// `frequency` is that of a link budget.
    pub(super) fn build(self, frequency: Option<f64>) -> Result<Movement> {
        let speed_kmh = self.speed_kmh.unwrap_or(USUAL_SPEED_KMH);
        let own_carrier = self.carrier.unwrap_or(USUAL_CARRIER);
        // What is stood in for must still be valid, since one edit brings it back.
        Motion::of_speed(speed_kmh, own_carrier)?;
        let carrier = frequency.unwrap_or(own_carrier);
        let by_speed = Motion::of_speed(speed_kmh, carrier)?.doppler_hz();
        let doppler_hz = DOPPLER_HZ.check("dopplerHz", self.doppler_hz.unwrap_or(by_speed))?;
        let shifts = MotionSpec { doppler_hz, interferer_doppler_hz: self.interferer_doppler_hz };
        Ok(Movement {
            speed_kmh: speed_kmh * (doppler_hz / by_speed),
            carrier,
            shifts: shifts.build()?,
        })
    }
}
