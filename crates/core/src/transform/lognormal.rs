//! The approximation of Fenton (1960) and Wilkinson: one lognormal in place of a sum of powers.

use super::Mgf;
use crate::error::{Error, ErrorCode, Result};
use crate::model::Interferer;
use crate::numeric::NEPERS_PER_DB;

/// The far tail of a wider one would overflow.
const WIDEST_DB: f64 = 40.0;

/// The shadowed interferer that has the mean and the variance of all `rows` together, with their
/// fading and activity: in nepers σ² = ln(1 + variance/mean²), and the median is mean·exp(−σ²/2).
///
/// # Errors
///
/// `Unsupported` if σ would pass 40 dB, or no row is ever on.
pub(crate) fn matching_lognormal(rows: &[Interferer]) -> Result<Interferer> {
    let (mut mean, mut variance) = (0.0, 0.0);
    for row in rows {
        let spread = row.fading().shadowing_db() * NEPERS_PER_DB;
        let own_mean = row.power() * libm::exp(spread * spread / 2.0);
        let fast = Mgf::interference(&[Interferer::new(row.fading(), 1.0)?], 0.0);
        let (fast, slow) = (fast.moments_at(0.0).variance(), libm::expm1(spread * spread));
        let on = f64::from(row.count()) * row.activity();
        mean += on * own_mean;
        variance += on * own_mean * own_mean * (fast + slow + fast * slow + (1.0 - row.activity()));
    }
    let square = libm::log1p(variance / mean / mean);
    let sigma_db = libm::sqrt(square) / NEPERS_PER_DB;
    if sigma_db <= WIDEST_DB {
        return Ok(Interferer::lognormal(mean * libm::exp(-square / 2.0), sigma_db));
    }
    let reason = "Fenton–Wilkinson needs interferers that are on more often";
    Err(Error::new(ErrorCode::Unsupported, reason).within("interferers"))
}
