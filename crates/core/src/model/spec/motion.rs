use crate::error::Result;
use crate::model::Motion;
use serde::{Deserialize, Serialize};

/// How fast the links fade: the largest Doppler shift of their echoes, in Hz. Each is 0, or 1e-12 to 1e12.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct MotionSpec {
    /// The signal's.
    pub doppler_hz: f64,
    /// Default the signal's.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub interferer_doppler_hz: Option<f64>,
}

impl From<Motion> for MotionSpec {
    fn from(motion: Motion) -> Self {
        let interferer_doppler_hz = Some(motion.interferer_doppler_hz());
        Self { doppler_hz: motion.doppler_hz(), interferer_doppler_hz }
    }
}

impl MotionSpec {
    /// Checks it.
    pub fn build(self) -> Result<Motion> {
        Motion::new(self.doppler_hz)?
            .with_interferer_doppler_hz(self.interferer_doppler_hz.unwrap_or(self.doppler_hz))
    }
}
