//! What can be asked of a link: one entry for each quantity of the core. The page's menus, sentences,
//! axes and targets all read this list.

use crate::document::{Across, Average, MeasureName};
use nakagami_outage::limits::Range;
use nakagami_outage::metric::Measure;
use nakagami_outage::{Modulation, Motion, Scenario};
use serde::Serialize;
use std::mem::discriminant;

/// What a quantity needs: a key of [`Average`], or the setup's motion.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Parameter {
    Modulation,
    Exponent,
    Probability,
    Motion,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct TargetWords {
    pub before: &'static str,
    pub after: &'static str,
    pub example: &'static str,
}

/// The words for an outage that is shown as its complement.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct CoverageWords {
    pub question: &'static str,
    pub title: &'static str,
    pub noun: &'static str,
    pub subject: &'static str,
    pub target: Option<TargetWords>,
}

/// What the page adds to the core's description of a quantity.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct MeasureEntry {
    pub name: MeasureName,
    pub question: &'static str,
    /// Its technical name.
    pub title: &'static str,
    /// How the answer's sentence begins. Its parameter stands in place of `{}`.
    pub subject: &'static str,
    /// A sentence that goes on from "The {title}".
    pub help: &'static str,
    /// Absent if it takes no target.
    pub target: Option<TargetWords>,
    pub coverage: Option<CoverageWords>,
    /// How many its table can vouch for. For a value in dB they are decimals.
    pub digits: usize,
    pub parameter: Option<Parameter>,
    /// Whether it takes interference for Gaussian noise, and the SINR for that of a symbol.
    pub takes_interference_as_noise: bool,
    /// The control that offers it, unless it is always there.
    #[cfg_attr(
        feature = "typescript",
        tsify(type = "\"measure\" | \"coverage\" | \"quantities\" | undefined")
    )]
    pub control: Option<&'static str>,
    /// What it is first plotted against.
    pub first_sweep: Across,
    /// What the document first holds for it. The outage needs nothing.
    pub first: Option<Average>,
    /// The limits of its axis, if that is linear.
    #[serde(skip)]
    pub linear: Option<Range>,
    /// A fitted axis shows each curve from the first of these values to the second.
    #[serde(skip)]
    pub landmarks: Option<[f64; 2]>,
    /// From a checked [`Average`].
    #[serde(skip)]
    pub measure: fn(&Average) -> Option<Measure>,
}

const fn target(
    before: &'static str,
    after: &'static str,
    example: &'static str,
) -> Option<TargetWords> {
    Some(TargetWords { before, after, example })
}

const fn named(quantity: MeasureName, floor: f64) -> Average {
    Average { quantity: Some(quantity), ..Average::from_floor(floor) }
}

/// Beyond the capacity at any SIR and powers that are allowed.
const BITS: Range = Range::new(0.0, 300.0);

const OUTAGE: MeasureEntry = MeasureEntry {
    name: MeasureName::Outage,
    question: "How often is the link in outage?",
    title: "Outage probability",
    subject: "Outage",
    help: "is the share of the time for which the signal fades below what the receiver needs. \
        The rest is the availability, or coverage.",
    target: target("For", "outage", "1 %"),
    coverage: Some(CoverageWords {
        question: "How often is the link covered?",
        title: "Coverage probability",
        noun: "coverage",
        subject: "Coverage",
        target: target("For", "coverage", "99 %"),
    }),
    digits: 10,
    parameter: None,
    takes_interference_as_noise: false,
    control: None,
    first_sweep: Across::Sir,
    first: None,
    linear: None,
    landmarks: Some([0.9, 1e-3]),
    measure: |_| Some(Measure::Outage),
};

/// What the others share, unless they say otherwise.
const USUAL: MeasureEntry =
    MeasureEntry { coverage: None, digits: 9, control: Some("quantities"), ..OUTAGE };

const ERROR_RATE: MeasureEntry = MeasureEntry {
    name: MeasureName::ErrorRate,
    question: "How many bits arrive wrong?",
    title: "Bit error rate",
    subject: "Bit error rate of {}",
    help: "is averaged over the fading, with Gray coding and no error correction. \
        Eb/N₀ is the SNR of a symbol over the number of its bits.",
    target: target("For an error rate of", "", "1e-3"),
    parameter: Some(Parameter::Modulation),
    takes_interference_as_noise: true,
    control: Some("measure"),
    first: Some(Average { modulation: Some(Modulation::Bpsk), ..Average::from_floor(1e-6) }),
    landmarks: Some([0.3, 1e-4]),
    measure: |average| average.modulation.map(Measure::ErrorRate),
    ..USUAL
};

const CAPACITY: MeasureEntry = MeasureEntry {
    name: MeasureName::Capacity,
    question: "What rate does it carry on average?",
    title: "Mean capacity",
    subject: "Capacity",
    help: "is the average of log₂(1 + SINR) over the fading: the most that a long code can carry.",
    target: target("For", "bit/s/Hz", "4"),
    takes_interference_as_noise: true,
    control: Some("measure"),
    first: Some(Average::from_floor(0.0)),
    linear: Some(BITS),
    landmarks: Some([0.2, 8.0]),
    measure: |_| Some(Measure::Capacity),
    ..USUAL
};

const FADE_RATE: MeasureEntry = MeasureEntry {
    name: MeasureName::FadeRate,
    question: "How many outages a second?",
    title: "Level-crossing rate",
    subject: "Outages a second, {},",
    help: "is how often the link falls into outage, with echoes that come from all round. It grows with the \
        speed. Shadowing and activity are too slow to count. For a level under the signal’s mean (rms), \
        or their ratio ρ in amplitude, start from “Noise only”.",
    target: None,
    parameter: Some(Parameter::Motion),
    first: Some(Average { ceiling: Some(100.0), ..named(MeasureName::FadeRate, 1e-4) }),
    landmarks: None,
    // Each curve puts in its own setup's motion.
    measure: |_| Motion::new(0.0).ok().map(Measure::FadeRate),
    ..USUAL
};

pub static MEASURES: [MeasureEntry; 11] = [
    OUTAGE,
    MeasureEntry {
        name: MeasureName::Area,
        question: "How much of a cell is in outage?",
        title: "Outage over the cell",
        subject: "Outage over a cell with path-loss exponent {}",
        help: "is the mean over a disc whose edge has this signal. The signal grows toward the mast, \
            and interference and noise stay the same. The rest is the share that is covered.",
        target: target("For", "of the cell in outage", "5 %"),
        coverage: Some(CoverageWords {
            question: "How much of a cell is covered?",
            title: "Coverage over the cell",
            noun: "coverage over the cell",
            subject: "Coverage over a cell with path-loss exponent {}",
            target: target("For", "of the cell covered", "95 %"),
        }),
        parameter: Some(Parameter::Exponent),
        control: Some("coverage"),
        first: Some(Average { exponent: Some(3.5), ..Average::from_floor(1e-5) }),
        measure: |average| average.exponent.map(Measure::AreaOutage),
        ..USUAL
    },
    FADE_RATE,
    MeasureEntry {
        name: MeasureName::FadeDuration,
        question: "How long does an outage last?",
        title: "Average fade duration",
        subject: "Seconds that an outage lasts, {},",
        help: "is the outage probability over the number of outages a second. A faster receiver has more \
            outages, but shorter ones.",
        first: Some(Average { ceiling: Some(1.0), ..named(MeasureName::FadeDuration, 1e-4) }),
        measure: |_| Motion::new(0.0).ok().map(Measure::FadeDuration),
        ..FADE_RATE
    },
    ERROR_RATE,
    MeasureEntry {
        name: MeasureName::SymbolErrorRate,
        question: "How many symbols arrive wrong?",
        title: "Symbol error rate",
        subject: "Symbol error rate of {}",
        help: "is averaged over the fading. A wrong symbol has at least one wrong bit.",
        control: Some("quantities"),
        first: Some(Average {
            modulation: Some(Modulation::Qpsk),
            ..named(MeasureName::SymbolErrorRate, 1e-6)
        }),
        measure: |average| average.modulation.map(Measure::SymbolErrorRate),
        ..ERROR_RATE
    },
    CAPACITY,
    MeasureEntry {
        name: MeasureName::OutageCapacity,
        question: "What rate can it count on?",
        title: "Outage capacity",
        subject: "Rate with an outage of {}",
        help: "is the highest fixed rate that fails no more often than that: log₂(1 + the SINR’s quantile).",
        parameter: Some(Parameter::Probability),
        control: Some("quantities"),
        first: Some(Average { probability: Some(0.01), ..named(MeasureName::OutageCapacity, 0.0) }),
        digits: 6,
        landmarks: Some([0.2, 6.0]),
        measure: |average| average.probability.map(Measure::OutageCapacity),
        ..CAPACITY
    },
    MeasureEntry {
        name: MeasureName::Throughput,
        question: "How much gets through?",
        title: "Throughput",
        subject: "Throughput",
        help: "is (1 − outage)·log₂(1 + q): the link sends at the rate that q allows, and loses what \
            it sends in outage. A low q sends little, and a high one loses much.",
        target: target("For", "bit/s/Hz", "2"),
        control: Some("quantities"),
        first_sweep: Across::Protection,
        first: Some(named(MeasureName::Throughput, 0.0)),
        landmarks: None,
        measure: |_| Some(Measure::Throughput),
        ..CAPACITY
    },
    MeasureEntry {
        name: MeasureName::Quantile,
        question: "What SINR can it count on?",
        title: "Quantile of the SINR",
        subject: "SINR that is exceeded all but {} of the time",
        help: "is the level that the SINR falls under for just that share of the time: the largest q \
            that gives this outage. For 50 % it is the median.",
        target: target("For", "dB", "10"),
        digits: 5,
        parameter: Some(Parameter::Probability),
        first: Some(Average { probability: Some(0.01), ..named(MeasureName::Quantile, -20.0) }),
        linear: Some(Range::new(-1000.0, 1000.0)),
        landmarks: None,
        measure: |average| average.probability.map(Measure::Quantile),
        ..USUAL
    },
    MeasureEntry {
        name: MeasureName::Density,
        question: "How is its SINR spread?",
        title: "Density of the SINR",
        subject: "Density of the SINR",
        help: "is the chance that the SINR lies within one dB round q. Against q, the area under it \
            to the left of the marker is the outage.",
        target: None,
        first_sweep: Across::Protection,
        first: Some(named(MeasureName::Density, 0.0)),
        linear: Some(Range::new(0.0, 1e4)),
        landmarks: None,
        measure: |_| Some(Measure::Density),
        ..USUAL
    },
];

impl MeasureEntry {
    /// The measure with its first parameter.
    fn example(&self) -> Option<Measure> {
        (self.measure)(&self.first.unwrap_or(Average::from_floor(0.0)))
    }
}

pub fn takes_interference_as_noise(measure: Measure) -> bool {
    let is_same = |other: Measure| discriminant(&other) == discriminant(&measure);
    MEASURES
        .iter()
        .any(|entry| entry.takes_interference_as_noise && entry.example().is_some_and(is_same))
}

impl MeasureName {
    pub fn entry(self) -> &'static MeasureEntry {
        &MEASURES[self as usize]
    }
}

/// An entry, with what the page needs of the core's description.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct MeasureInfo {
    pub entry: &'static MeasureEntry,
    /// Its name inside a sentence.
    pub noun: &'static str,
    pub unit: &'static str,
    /// Whether it is a probability of outage, and so has coverage for its complement.
    pub is_outage: bool,
    pub uses_protection: bool,
    pub uses_minimum_power: bool,
    /// The least and the most that a target can be.
    pub targets: [f64; 2],
}

/// In the order of the menu.
pub fn measures() -> Vec<MeasureInfo> {
    let described = |entry: &'static MeasureEntry| {
        let measure = entry.example()?;
        let (description, targets) = (measure.description(), measure.targets());
        Some(MeasureInfo {
            entry,
            noun: description.name,
            unit: description.unit,
            is_outage: measure.is_outage(),
            uses_protection: description.uses_protection,
            uses_minimum_power: description.uses_minimum_power,
            targets: [targets.min(), targets.max()],
        })
    };
    MEASURES.iter().filter_map(described).collect()
}

/// The constellation, if `measure` is an error rate.
pub fn modulation_of(measure: Measure) -> Option<Modulation> {
    if let Measure::ErrorRate(modulation) | Measure::SymbolErrorRate(modulation) = measure {
        Some(modulation)
    } else {
        None
    }
}

/// How fast the links fade, if `measure` depends on that.
pub fn motion_of(measure: Measure) -> Option<Motion> {
    if let Measure::FadeRate(motion) | Measure::FadeDuration(motion) = measure {
        Some(motion)
    } else {
        None
    }
}

/// The SIR at which Eb/N₀ is 0 dB, if `measure` is an error rate and there is noise.
pub fn eb_n0_offset_db(measure: Measure, scenario: &Scenario) -> Option<f64> {
    let bits = f64::from(modulation_of(measure)?.bits_per_symbol());
    (scenario.noise() > 0.0)
        .then(|| 10.0 * (bits * scenario.noise() / scenario.reference_power()).log10())
}
