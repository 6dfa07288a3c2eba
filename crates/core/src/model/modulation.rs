use crate::error::Result;
use crate::model::limits::{ERROR_RATE, RATE};
use core::f64::consts::LN_2;

/// A constellation. All are Gray-coded, and all but DPSK are detected coherently.
///
/// ```
/// use nakagami_outage::Modulation;
///
/// assert!((Modulation::Bpsk.protection_db_for(1e-5)? - 9.588).abs() < 1e-3);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Deserialize), serde(rename_all = "lowercase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(not(feature = "exhaustive"), non_exhaustive)]
#[allow(missing_docs, reason = "the names are the field's own")]
pub enum Modulation {
    Bpsk,
    Qpsk,
    Dpsk,
    #[cfg_attr(feature = "serde", serde(rename = "16-qam"))]
    Qam16,
    #[cfg_attr(feature = "serde", serde(rename = "64-qam"))]
    Qam64,
}

impl Modulation {
    /// Its usual name, such as `16-QAM`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bpsk => "BPSK",
            Self::Qpsk => "QPSK",
            Self::Dpsk => "DPSK",
            Self::Qam16 => "16-QAM",
            Self::Qam64 => "64-QAM",
        }
    }

    /// The bit error rate in Gaussian noise, at a linear `snr` for each symbol.
    pub fn error_rate(self, snr: f64) -> f64 {
        // Σ weight·Q(distance·√(2·snr/energy))/divisor, over the distances to the decision boundaries.
        let (energy, divisor, terms): (f64, f64, &[(f64, f64)]) = match self {
            Self::Dpsk => return libm::exp(-snr) / 2.0,
            Self::Bpsk => (1.0, 1.0, &[(1.0, 1.0)]),
            Self::Qpsk => (2.0, 1.0, &[(1.0, 1.0)]),
            Self::Qam16 => (10.0, 4.0, &[(3.0, 1.0), (2.0, 3.0), (-1.0, 5.0)]),
            Self::Qam64 => {
                (42.0, 12.0, &[(7.0, 1.0), (6.0, 3.0), (-1.0, 5.0), (1.0, 9.0), (-1.0, 13.0)])
            }
        };
        let term = |&(weight, distance): &(f64, f64)| {
            weight * libm::erfc(distance * libm::sqrt(snr / energy))
        };
        terms.iter().map(term).sum::<f64>() / (2.0 * divisor)
    }

    /// The protection ratio q, in dB, under which the bit error rate exceeds `error_rate`.
    pub fn protection_db_for(self, error_rate: f64) -> Result<f64> {
        ERROR_RATE.check("bitErrorRate", error_rate)?;
        let (mut low, mut high) = (-64.0, 64.0);
        for _ in 0..60 {
            let middle = (low + high) / 2.0;
            let is_short = self.error_rate(libm::pow(10.0, middle / 10.0)) > error_rate;
            *(if is_short { &mut low } else { &mut high }) = middle;
        }
        Ok(high)
    }
}

/// The protection ratio q, in dB, under which Shannon's capacity falls short of `rate` bit/s/Hz.
pub fn protection_db_for_rate(rate: f64) -> Result<f64> {
    Ok(10.0 * libm::log10(libm::expm1(RATE.check("rate", rate)? * LN_2)))
}
