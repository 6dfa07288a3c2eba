use crate::error::Result;
use crate::model::limits::{ERROR_RATE, RATE, Range};
use crate::numeric::special::owens_t;
use core::f64::consts::{LN_2, PI, SQRT_2};

/// A constellation. All are Gray-coded, and all but DPSK and noncoherent BFSK are detected coherently.
/// The tones of BFSK are orthogonal.
///
/// ```
/// use nakagami_outage::Modulation;
///
/// assert!((Modulation::Bpsk.protection_db_for(1e-5)? - 9.588).abs() < 1e-3);
/// # Ok::<(), nakagami_outage::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "serde",
    derive(serde::Deserialize, serde::Serialize),
    serde(rename_all = "lowercase")
)]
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
    #[cfg_attr(feature = "serde", serde(rename = "8-psk"))]
    Psk8,
    #[cfg_attr(feature = "serde", serde(rename = "16-psk"))]
    Psk16,
    #[cfg_attr(feature = "serde", serde(rename = "256-qam"))]
    Qam256,
    #[cfg_attr(feature = "serde", serde(rename = "1024-qam"))]
    Qam1024,
    #[cfg_attr(feature = "serde", serde(rename = "4-pam"))]
    Pam4,
    Bfsk,
    #[cfg_attr(feature = "serde", serde(rename = "noncoherent-bfsk"))]
    NoncoherentBfsk,
}

/// Modulations whose error rates share a formula. The `bits` are their [`added_bits`].
enum Family {
    /// So many levels on each of one axis or two.
    Amplitude { levels: u32, axes: u32, bits: &'static [f64] },
    /// So many points on a circle.
    Phase { points: u32, bits: &'static [f64] },
    /// Two orthogonal signals.
    Orthogonal,
    /// Two signals and no carrier phase. The rate is exp(−snr·this)/2.
    Noncoherent(f64),
}

impl Family {
    fn amplitude<const LEVELS: usize>(axes: u32) -> Self {
        Self::Amplitude {
            levels: LEVELS as u32,
            axes,
            bits: &const { added_bits::<LEVELS>(false) },
        }
    }

    fn phase<const POINTS: usize>() -> Self {
        Self::Phase { points: POINTS as u32, bits: &const { added_bits::<POINTS>(true) } }
    }
}

impl Modulation {
    /// Every modulation, in the order of a menu.
    pub const ALL: &[Self] = &[
        Self::Bpsk,
        Self::Qpsk,
        Self::Psk8,
        Self::Psk16,
        Self::Dpsk,
        Self::Pam4,
        Self::Qam16,
        Self::Qam64,
        Self::Qam256,
        Self::Qam1024,
        Self::Bfsk,
        Self::NoncoherentBfsk,
    ];

    /// Its usual name, such as `16-QAM`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bpsk => "BPSK",
            Self::Qpsk => "QPSK",
            Self::Dpsk => "DPSK",
            Self::Qam16 => "16-QAM",
            Self::Qam64 => "64-QAM",
            Self::Psk8 => "8-PSK",
            Self::Psk16 => "16-PSK",
            Self::Qam256 => "256-QAM",
            Self::Qam1024 => "1024-QAM",
            Self::Pam4 => "4-PAM",
            Self::Bfsk => "BFSK",
            Self::NoncoherentBfsk => "noncoherent BFSK",
        }
    }

    fn family(self) -> Family {
        match self {
            Self::Bpsk => Family::amplitude::<2>(1),
            Self::Pam4 => Family::amplitude::<4>(1),
            Self::Qpsk => Family::amplitude::<2>(2),
            Self::Qam16 => Family::amplitude::<4>(2),
            Self::Qam64 => Family::amplitude::<8>(2),
            Self::Qam256 => Family::amplitude::<16>(2),
            Self::Qam1024 => Family::amplitude::<32>(2),
            Self::Psk8 => Family::phase::<8>(),
            Self::Psk16 => Family::phase::<16>(),
            Self::Bfsk => Family::Orthogonal,
            Self::Dpsk => Family::Noncoherent(1.0),
            Self::NoncoherentBfsk => Family::Noncoherent(0.5),
        }
    }

    /// Eb/N₀ is the SNR of a symbol over this.
    pub fn bits_per_symbol(self) -> u32 {
        match self.family() {
            Family::Amplitude { levels, axes, .. } => axes * levels.ilog2(),
            Family::Phase { points, .. } => points.ilog2(),
            Family::Orthogonal | Family::Noncoherent(_) => 1,
        }
    }

    /// The bit error rate in Gaussian noise, at a linear `snr` for each symbol. It is exact: each decision
    /// boundary counts with the chance of crossing it, times the bits that this adds to the wrong ones.
    pub fn error_rate(self, snr: f64) -> f64 {
        let over_boundaries = |bits: &[f64], crossing: &dyn Fn(u32) -> f64| -> f64 {
            let counted = bits.iter().zip((1..).step_by(2)).filter(|(added, _)| **added != 0.0);
            counted.map(|(added, half_steps)| added * crossing(half_steps)).sum::<f64>()
                / f64::from(bits.len().ilog2())
        };
        match self.family() {
            Family::Amplitude { levels, axes, bits } => {
                over_boundaries(bits, &|half_steps| amplitude_error(half_steps, levels, axes, snr))
            }
            Family::Phase { points, bits } => {
                over_boundaries(bits, &|half_steps| phase_error(half_steps, points, snr))
            }
            Family::Orthogonal | Family::Noncoherent(_) => self.symbol_error_rate(snr),
        }
    }

    /// The symbol error rate in Gaussian noise, at a linear `snr` for each symbol.
    pub fn symbol_error_rate(self, snr: f64) -> f64 {
        match self.family() {
            Family::Amplitude { levels, axes, .. } => {
                let on_one =
                    (1.0 - 1.0 / f64::from(levels)) * amplitude_error(1, levels, axes, snr);
                if axes == 1 { on_one } else { on_one * (2.0 - on_one) }
            }
            Family::Phase { points, .. } => phase_error(1, points, snr),
            Family::Orthogonal => libm::erfc(libm::sqrt(snr / 2.0)) / 2.0,
            Family::Noncoherent(share) => libm::exp(-snr * share) / 2.0,
        }
    }

    /// The protection ratio q, in dB, under which the bit error rate exceeds `error_rate`.
    pub fn protection_db_for(self, error_rate: f64) -> Result<f64> {
        Ok(self.snr_db_for(Self::error_rate, ERROR_RATE.check("bitErrorRate", error_rate)?))
    }

    /// The same for the symbol error rate.
    pub fn protection_db_for_symbol_errors(self, error_rate: f64) -> Result<f64> {
        self.symbol_error_targets().check("symbolErrorRate", error_rate)?;
        Ok(self.snr_db_for(Self::symbol_error_rate, error_rate))
    }

    /// Up to 0.001 under the rate of a guess, rounded down to three decimals.
    pub(crate) fn symbol_error_targets(self) -> Range {
        let of_guess = 1000 - 1000_u32.div_ceil(1 << self.bits_per_symbol());
        Range::new(ERROR_RATE.min(), f64::from(of_guess - 1) / 1000.0)
    }

    fn snr_db_for(self, rate: fn(Self, f64) -> f64, target: f64) -> f64 {
        let (mut low, mut high) = (-64.0, 64.0);
        for _ in 0..60 {
            let middle = (low + high) / 2.0;
            let is_short = rate(self, libm::pow(10.0, middle / 10.0)) > target;
            *(if is_short { &mut low } else { &mut high }) = middle;
        }
        high
    }
}

/// For each n from 0, how many more bits are wrong n + 1 places up a Gray code than n places
/// up, averaged over its `N` symbols. On a line only some have so many places above them, and on a circle
/// the farthest is halfway round.
const fn added_bits<const N: usize>(is_circle: bool) -> [f64; N] {
    const fn gray(i: usize) -> usize {
        i ^ (i >> 1)
    }
    let (mut added, mut pair) = ([0.0; N], 0);
    while pair < N * N {
        let (sent, n) = (pair / N, pair % N);
        let has_boundary = if is_circle { n < N / 2 } else { sent + n + 1 < N };
        if has_boundary {
            let nearer = (gray(sent) ^ gray((sent + n) % N)).count_ones();
            let farther = (gray(sent) ^ gray((sent + n + 1) % N)).count_ones();
            added[n] += (farther as f64 - nearer as f64) / N as f64;
        }
        pair += 1;
    }
    added
}

/// The chance that the noise on one axis passes so many `half_steps` between levels, either way.
fn amplitude_error(half_steps: u32, levels: u32, axes: u32, snr: f64) -> f64 {
    let energy = f64::from(axes * (levels * levels - 1) / 3);
    libm::erfc(f64::from(half_steps) * libm::sqrt(snr / energy))
}

/// The chance that the phase error passes ψ, so many `half_steps` between points, either way:
/// (1/π)·∫₀^(π−ψ) exp(−snr·sin²ψ/sin²θ) dθ = Q(h) + 2·T(h, cot ψ), with h = √(2·snr)·sin ψ.
fn phase_error(half_steps: u32, points: u32, snr: f64) -> f64 {
    let (sin, cos) = libm::sincos(PI * f64::from(half_steps) / f64::from(points));
    let distance = libm::sqrt(snr) * sin;
    // The rate is 0 long before h is 100, whose square cannot overflow.
    libm::erfc(distance) / 2.0 + 2.0 * owens_t((SQRT_2 * distance).min(100.0), cos / sin)
}

/// Shannon's log₂(1 + `sinr`), in bit/s/Hz.
pub(crate) fn rate_for_sinr(sinr: f64) -> f64 {
    libm::log1p(sinr) / LN_2
}

/// The protection ratio q, in dB, under which Shannon's capacity falls short of `rate` bit/s/Hz.
pub fn protection_db_for_rate(rate: f64) -> Result<f64> {
    Ok(10.0 * libm::log10(libm::expm1(RATE.check("rate", rate)? * LN_2)))
}
