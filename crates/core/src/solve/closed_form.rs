use crate::error::{Error, ErrorCode, Result};
use crate::model::limits::DECIBELS;
use crate::model::{Interferer, Scenario};
use crate::transform::{Factor, Mgf};
use alloc::{vec, vec::Vec};

const MAX_ORDER: f64 = 1000.0;
const MAX_TERMS: usize = 20_000;
/// Terms times rows: about a second.
const MAX_WORK: usize = 500_000_000;

/// The result of [`closed_form`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ClosedForm {
    /// The outage probability.
    pub probability: f64,
    /// How many of 𝓛 and its derivatives were evaluated.
    pub terms: u32,
}

/// The outage for a whole m₀ up to 1000, by the closed form of Zhang (1995):
/// P = 1 − Σ_{i<m₀} (−r)ⁱ 𝓛⁽ⁱ⁾(r)/i!, with r = q·m₀/p̄₀ and 𝓛 the Laplace transform of the
/// interference.
///
/// The terms are positive and sum to 1 over all i, so a small P is summed from i = m₀ upward instead
/// of subtracted, and keeps about eleven digits at any depth.
///
/// # Errors
///
/// `Unsupported` for any other desired link, for intermittent, Rice or κ-μ interferers, and for
/// shadowing, diversity or a minimum power; `LimitExceeded` if the terms fall too slowly.
///
/// ```
/// use nakagami_outage::{Fading, Interferer, Scenario, closed_form};
///
/// let interferer = Interferer::new(Fading::RAYLEIGH, 1.0)?;
/// let scenario = Scenario::new(Fading::nakagami(2.0)?, vec![interferer], 0.0, 0.0)?;
/// assert!((closed_form(&scenario, 0.0)?.probability - 4.0 / 9.0).abs() < 1e-15);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
pub fn closed_form(scenario: &Scenario, sir_db: f64) -> Result<ClosedForm> {
    DECIBELS.check("sirDb", sir_db)?;
    let (rows, noise) = scenario.check_has_mgf("the closed form")?;
    let unsupported =
        |field, reason: &str| Err(Error::new(ErrorCode::Unsupported, reason).within(field));
    if scenario.branches().is_some() {
        return unsupported("diversity", "the closed form needs one antenna");
    }
    let Some(order) = scenario.nakagami_m().filter(|&m| m == libm::trunc(m) && m <= MAX_ORDER)
    else {
        return unsupported("desired", "the closed form needs a whole m up to 1000");
    };
    let rate = order / scenario.threshold::<f64>(sir_db);
    let interference = Mgf::interference(rows, noise);
    let gamma = |factor: &Factor<f64>| match *factor {
        Factor::Gamma { scale, shape } => Some((shape, rate * scale / (1.0 + rate * scale))),
        Factor::Shift(_) | Factor::Dominant { .. } => None,
    };
    let gammas: Option<Vec<_>> = interference.factors().iter().map(gamma).collect();
    let always_on = !rows.iter().any(Interferer::is_intermittent);
    let Some(mut gammas) = gammas.filter(|_| always_on) else {
        let reason = "the closed form needs Nakagami, Hoyt or non-fading links that are always on";
        return unsupported("interferers", reason);
    };
    let slowest = gammas.iter().map(|&(_, ratio)| ratio).fold(0.0, f64::max);

    // Term i is terms[i]·exp(log_scale), and i·tᵢ = Σⱼ weights[j−1]·tᵢ₋ⱼ, from 𝓛′ = 𝓛·(ln 𝓛)′.
    let mut log_scale = interference.tilt(-rate).log;
    let (mut terms, mut weights) = (vec![1.0], Vec::new());
    let (mut head, mut tail) = (1.0, 0.0);
    let scaled = |sum: f64, log_scale: f64| libm::exp(libm::log(sum) + log_scale);
    for i in 1..MAX_TERMS.min(MAX_WORK / (gammas.len() + 1)) {
        if i as f64 == order && scaled(head, log_scale) < 0.99 {
            return Ok(ClosedForm { probability: 1.0 - scaled(head, log_scale), terms: i as u32 });
        }
        let mut weight = if i == 1 { rate * interference.shift() } else { 0.0 };
        for (power, ratio) in &mut gammas {
            *power *= *ratio;
            weight += *power;
        }
        weights.push(weight);
        let term =
            weights.iter().zip(terms.iter().rev()).map(|(w, t)| w * t).sum::<f64>() / i as f64;
        terms.push(term);
        *(if (i as f64) < order { &mut head } else { &mut tail }) += term;
        let shrink = slowest.max(term / terms[i - 1]);
        if i as f64 >= order && (term == 0.0 || term < 1e-17 * (1.0 - shrink) * tail) {
            return Ok(ClosedForm { probability: scaled(tail, log_scale), terms: i as u32 + 1 });
        }
        if term > 1e100 {
            log_scale += libm::log(term);
            terms.iter_mut().chain([&mut head, &mut tail]).for_each(|value| *value /= term);
        }
    }
    let reason = "the closed form needs too many terms here; use the contour method";
    Err(Error::new(ErrorCode::LimitExceeded, reason))
}
