//! The names of links, curves and measures.

use crate::document::{Across, Signal, Unit, Units, Vertical};
use crate::measures::{CoverageWords, modulation_of};
use crate::numerals::{brief, complement, decibels, digits, fixed, number, raised, share};
use nakagami_outage::link_budget::{Hata, HataArea};
use nakagami_outage::{Combining, Diversity, Fading, Model, Reference, Scenario};

/// `shape` is the symbol for Nakagami's m.
pub fn fading_name(fading: Fading, shape: &str, rice_unit: Unit) -> String {
    match fading.model() {
        Model::Nakagami { m } => format!("{shape} = {}", brief(m)),
        Model::Rice { k } if rice_unit == Unit::Linear => format!("Rice K = {}", brief(k)),
        Model::Rice { k } => format!("Rice K = {} dB", brief(10.0 * k.log10())),
        Model::Hoyt { ratio } => format!("Hoyt ratio {}", brief(ratio)),
        Model::KappaMuShadowed { kappa, mu, m: f64::INFINITY } => {
            format!("κ = {}, μ = {}", brief(kappa), brief(mu))
        }
        Model::KappaMuShadowed { kappa, mu, m } => {
            format!("κ = {}, μ = {}, m = {}", brief(kappa), brief(mu), brief(m))
        }
        Model::None => "No fading".into(),
    }
}

/// What follows the name of a link's fading where its σ has to be told.
pub fn shadowing_suffix(fading: Fading) -> String {
    if fading.is_shadowed() {
        format!(", σ = {} dB", brief(fading.shadowing_db()))
    } else {
        String::new()
    }
}

pub(crate) fn combining_name(combining: Combining) -> &'static str {
    match combining {
        Combining::Selection => "selection",
        Combining::EqualGain => "equal-gain",
        Combining::MaximalRatio => "maximal-ratio",
    }
}

/// Such as `4 antennas, selection`. Against their number, the combining alone.
pub(crate) fn antennas_name(diversity: Option<&Diversity>, sweep: Across) -> String {
    let gains = diversity.map_or(&[0.0][..], Diversity::gains_db);
    let combining = diversity.map_or("", |diversity| combining_name(diversity.combining()));
    let unequal = if gains.iter().all(|&gain| gain == 0.0) { "" } else { "unequal " };
    let sending = diversity.map_or(1, Diversity::transmit_antennas);
    match gains {
        _ if sending > 1 && sweep == Across::Antennas => {
            format!("{sending} transmit antennas, {combining}")
        }
        _ if sending > 1 => {
            format!("{sending} transmit × {} {unequal}receive antennas", gains.len())
        }
        _ if sweep == Across::Antennas => combining.into(),
        [0.0] => "1 antenna".into(),
        [gain] => format!("1 antenna of {} dB", brief(*gain)),
        _ => format!("{} {unequal}antennas, {combining}", brief(gains.len() as f64)),
    }
}

/// A name for each of `signals`, against `sweep`. What several curves share tells none apart.
pub(crate) fn curve_names(signals: &[&Signal], sweep: Across, rice_unit: Unit) -> Vec<String> {
    let is_shared = |same: &dyn Fn(&Signal, &Signal) -> bool| {
        signals.len() > 1 && signals.iter().all(|signal| same(signal, signals[0]))
    };
    let tells_antennas = signals.iter().any(|signal| signal.diversity.is_some())
        && !is_shared(&|a, b| a.diversity == b.diversity);
    let tells_model = !(tells_antennas && is_shared(&|a, b| a.fading.model() == b.fading.model()));
    let tells_sigma = sweep != Across::Shadowing
        && !is_shared(&|a, b| a.fading.shadowing_db() == b.fading.shadowing_db());
    let name = |&&Signal { fading, ref diversity }: &&Signal| {
        let mut name = String::new();
        if tells_model {
            name = if sweep == Across::M {
                "Nakagami m₀".into()
            } else {
                fading_name(fading, "m₀", rice_unit)
            };
        }
        if tells_antennas && (diversity.is_some() || !tells_model) {
            name.extend([
                if tells_model { ", " } else { "" },
                &antennas_name(diversity.as_ref(), sweep),
            ]);
        }
        if tells_sigma { name + &shadowing_suffix(fading) } else { name }
    };
    signals.iter().map(name).collect()
}

/// Such as `Okumura–Hata (suburb) at 900 MHz, antennas at 30 and 1.5 m`.
pub(crate) fn hata_name(law: Hata) -> String {
    let area = match law.area() {
        HataArea::MediumCity => "medium city",
        HataArea::LargeCity => "large city",
        HataArea::Suburban => "suburb",
        HataArea::Open => "open country",
        HataArea::Metropolitan => "metropolitan centre",
    };
    let [megahertz, base, mobile] =
        [law.frequency() / 1e6, law.base_height(), law.mobile_height()].map(brief);
    format!("{} ({area}) at {megahertz} MHz, antennas at {base} and {mobile} m", law.model().name())
}

/// What the signal of `scenario` is measured against while its interferers are counted.
pub(crate) fn first_interferers(scenario: &Scenario) -> String {
    match (scenario.transmitters(), scenario.reference()) {
        (1, _) => "the first".into(),
        (_, Reference::Mean) if scenario.disturbances().entries() == 1 => "each of them".into(),
        (count, Reference::Mean) => format!("the average of the first {count}"),
        (count, _) => format!("the first {count} together"),
    }
}

/// A value on an axis that changes the link, such as `q = 9 dB` or `4 antennas`.
pub(crate) fn stated(across: Across, x: f64) -> String {
    let (value, plural) = (number(x), if x == 1.0 { "" } else { "s" });
    match across {
        Across::Protection => format!("q = {value} dB"),
        Across::M => format!("m₀ = {value}"),
        Across::Count => format!("{value} interferer{plural}"),
        Across::Antennas => format!("{value} antenna{plural}"),
        Across::Shadowing => format!("the signal’s σ = {value} dB"),
        Across::InterfererShadowing => format!("the interferers’ σ = {value} dB"),
        Across::Density => format!("a density of {value} per km²"),
        Across::GuardRadius if x == 0.0 => "no guard zone".into(),
        Across::GuardRadius => format!("a guard radius of {value} m"),
        Across::CommonPower => format!("{value} dBm sent by all"),
        Across::Sir | Across::Distance | Across::TransmitPower | Across::EbN0 => value,
    }
}

impl Vertical {
    /// What it is called in a sentence.
    pub(crate) fn noun(&self) -> &'static str {
        self.coverage_words().map_or(self.measure.description().name, |words| words.noun)
    }

    fn coverage_words(&self) -> Option<CoverageWords> {
        self.entry.coverage.filter(|_| self.is_complement)
    }

    /// The title of the axis.
    pub(crate) fn title(&self) -> String {
        let mut title =
            self.coverage_words().map_or(self.entry.title, |words| words.title).to_string();
        title.extend(
            modulation_of(self.measure).map(|modulation| format!(", {}", modulation.name())),
        );
        if let Some(outage) = self.probability {
            title = format!("{} {}", raised(&share(outage)), self.noun());
        }
        match self.measure.description().unit {
            "" => title,
            unit => format!("{title} ({unit})"),
        }
    }

    /// A `value` of the measure as it is shown, to so many digits.
    pub(crate) fn text(&self, value: f64, count: usize) -> String {
        match self.measure.description().unit {
            _ if self.is_complement => complement(value, count),
            // Its error is absolute, however near 0 dB it is.
            "dB" if value.is_finite() => {
                fixed(value, if count < self.entry.digits { count - 1 } else { count })
            }
            _ => digits(value, count),
        }
    }

    /// Such as `1 %` or `2 bit/s/Hz`.
    pub(crate) fn target_text(&self, target: f64) -> String {
        match self.measure.description().unit {
            _ if self.is_complement && target < 1e-8 => format!("1 − {}", brief(target)),
            _ if self.measure.is_outage() => raised(&share(self.height_of(target))),
            "" => brief(target),
            unit => format!("{} {unit}", brief(target)),
        }
    }
}

/// A fading with the name of its model, and any shadowing.
pub fn link_name(fading: Fading, shape: &str, units: &Units) -> String {
    let name = fading_name(fading, shape, units.rice);
    let fast: String = match fading.model() {
        Model::Nakagami { m: 1.0 } => "Rayleigh".into(),
        Model::Nakagami { .. } => format!("Nakagami {name}"),
        Model::KappaMuShadowed { m: f64::INFINITY, .. } => format!("κ-μ, {name}"),
        Model::KappaMuShadowed { .. } => format!("κ-μ shadowed, {name}"),
        Model::None => "no fading".into(),
        Model::Rice { .. } | Model::Hoyt { .. } => name,
    };
    fast + &shadowing_suffix(fading)
}

pub fn power(linear: f64, unit: Unit) -> String {
    match unit {
        Unit::Linear => brief(linear),
        Unit::Db => decibels(10.0 * linear.log10()) + " dB",
        Unit::Dbm => decibels(10.0 * linear.log10()) + " dBm",
    }
}
