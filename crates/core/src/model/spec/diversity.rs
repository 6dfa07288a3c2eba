use crate::error::{Error, Result};
use crate::model::limits::{ANTENNAS, TRANSMIT_ANTENNAS};
use crate::model::{Combining, Diversity};
use alloc::vec::Vec;
use serde::{Deserialize, Serialize};

#[cfg(feature = "typescript")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const DIVERSITY_TYPE: &str = r#"
/** 1 to 64 branches: equal ones, or each with its gain within ±60 dB. */
export type Diversity = {
  combining: Combining;
  /** 1 to 8, which share the power through a space-time code. More than 1 needs "maximal-ratio". */
  transmitAntennas?: number;
} & ({ antennas: number } | { gainsDb: number[] });
"#;

/// A receiver's antennas, before validation.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct DiversitySpec {
    combining: Combining,
    #[serde(skip_serializing_if = "Option::is_none")]
    antennas: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    gains_db: Option<Vec<f64>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    transmit_antennas: Option<f64>,
}

impl From<&Diversity> for DiversitySpec {
    /// The shortest spec: defaults are left out.
    fn from(diversity: &Diversity) -> Self {
        let gains_db = diversity.gains_db();
        let are_equal = gains_db.iter().all(|&gain| gain == 0.0);
        Self {
            combining: diversity.combining(),
            antennas: are_equal.then_some(gains_db.len() as f64),
            gains_db: (!are_equal).then(|| gains_db.to_vec()),
            transmit_antennas: Some(diversity.transmit_antennas().into()).filter(|&n| n > 1.0),
        }
    }
}

impl DiversitySpec {
    /// Whether it has that key, even with the value 1.
    pub fn names_transmit_antennas(&self) -> bool {
        self.transmit_antennas.is_some()
    }

    /// Validates every field. An error's path starts with `diversity`.
    pub fn build(&self) -> Result<Diversity> {
        self.build_alone().map_err(|error| error.within("diversity"))
    }

    /// The same outside a scenario: an error names only its own key.
    pub fn build_alone(&self) -> Result<Diversity> {
        let built = match (self.antennas, &self.gains_db) {
            (Some(antennas), None) => (ANTENNAS.check_whole("antennas", antennas))
                .and_then(|antennas| Diversity::new(self.combining, antennas as u32)),
            (None, Some(gains_db)) => Diversity::with_gains(self.combining, gains_db),
            (None, None) => Err(Error::invalid("antennas", "is missing; give it, or gainsDb")),
            _ => Err(Error::invalid("gainsDb", "cannot stand beside antennas; remove one")),
        };
        built.and_then(|branches| {
            let given = self.transmit_antennas.unwrap_or(1.0);
            branches.with_transmit_antennas(
                TRANSMIT_ANTENNAS.check_whole("transmitAntennas", given)? as u32,
            )
        })
    }
}
