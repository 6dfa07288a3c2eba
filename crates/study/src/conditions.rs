//! The least that a figure must say of its scenario when its caption is left out.

use crate::caption::{
    Caption, Subject, diversity_name, motion_name, sectors_name, tiers_name, total_power,
};
use crate::document::{Across, Unit, Units};
use crate::measures::{motion_of, takes_interference_as_noise};
use crate::names::{fading_name, hata_name, power, shadowing_suffix};
use crate::network_words::placed_phrases;
use crate::numerals::{brief, decibels};
use nakagami_outage::metric::Measure;
use nakagami_outage::{Fading, Interferer, Model, Reference};

/// What is said of one part of a setup.
#[derive(PartialEq)]
enum Fact {
    Told(String),
    /// It goes without saying, except of a pin that differs in this.
    Implied(&'static str),
}

/// The first of `subjects` in one sentence, and then how each pin differs from it.
pub fn conditions(subjects: &[Subject], units: &Units) -> Caption {
    let (mut text, first) = (Caption::default(), &subjects[0]);
    let shown = facts(first, units);
    let told = shown.iter().filter_map(|fact| match fact {
        Fact::Told(words) => Some(words.clone()),
        Fact::Implied(_) => None,
    });
    text.list("", &Vec::from_iter(told));
    for pin in &subjects[1..] {
        let mut differences = Vec::new();
        for (own, shown) in facts(pin, units).into_iter().zip(&shown) {
            match own {
                _ if own == *shown => {}
                Fact::Told(words) => differences.push(words),
                Fact::Implied("") => {}
                Fact::Implied(words) => differences.push(words.into()),
            }
        }
        if !pin.has_rows_of(first)
            && interference(pin, units) == interference(first, units)
            && pin.setup.layout.is_none()
        {
            differences.push("other interferers".into());
        }
        if !differences.is_empty() {
            text.list(&format!("“{}”:", pin.name.unwrap_or_default()), &differences);
        }
    }
    if subjects.iter().any(Subject::is_shadowed) {
        text.add("σ is shadowing, and powers are medians.");
    }
    text
}

fn facts(subject: &Subject, units: &Units) -> [Fact; 11] {
    let (scenario, measure) = (&subject.family().scenario, subject.measure());
    let description = measure.description();
    let fact = |is_told: bool, words: String, otherwise| {
        if is_told { Fact::Told(words) } else { Fact::Implied(otherwise) }
    };
    let (noise, minimum) = (scenario.noise(), scenario.minimum_power());
    let has_rival = noise > 0.0 || subject.has_interferers();
    let placed = placed_phrases(subject.family(), subject.sweep, units).join("; ");
    let noise_words = if has_one_level(subject) {
        "noise only".into()
    } else {
        format!("noise power {}", power(noise, units.power))
    };
    [
        Fact::Told(signal(subject, units)),
        budget(subject),
        cells(subject),
        fact(motion_of(measure).is_some(), motion_name(subject), ""),
        interference(subject, units),
        fact(!placed.is_empty(), placed, ""),
        Fact::Implied(if subject.is_shadowed() { "" } else { "no shadowing" }),
        fact(noise > 0.0, noise_words, "no noise"),
        fact(
            description.uses_protection && has_rival && subject.sweep != Across::Protection,
            format!("protection ratio q = {} dB", brief(scenario.protection_db())),
            "",
        ),
        fact(
            description.uses_minimum_power && minimum > 0.0,
            format!("minimum power {}", power(minimum, units.power)),
            "no minimum power",
        ),
        if let Measure::AreaOutage(exponent) = measure {
            Fact::Told(format!(
                "levels at the edge of a round cell of path-loss exponent {}",
                brief(exponent)
            ))
        } else {
            fact(
                takes_interference_as_noise(measure) && subject.has_interferers(),
                "interference taken as noise".into(),
                "",
            )
        },
    ]
}

/// Whether the signal is measured against the one thing that disturbs it, whose power then tells nothing.
fn has_one_level(subject: &Subject) -> bool {
    let scenario = &subject.family().scenario;
    scenario.reference() != Reference::Unit
        && scenario.minimum_power() == 0.0
        && (subject.rows().is_empty() || scenario.noise() == 0.0)
}

/// What the curves share, since their names tell only what sets them apart.
fn signal(subject: &Subject, units: &Units) -> String {
    let (sweep, first) = (subject.sweep, &subject.curves[0]);
    let fadings = Vec::from_iter(subject.curves.iter().map(|curve| curve.desired));
    let mut words = if sweep == Across::M {
        "Nakagami signal".into()
    } else {
        with_model("signal", &fadings, "m₀", units.rice)
    };
    if sweep != Across::Shadowing && has_one_sigma(&fadings) {
        words += &shadowing_suffix(first.desired);
    }
    let is_shared = subject.curves.iter().all(|curve| curve.diversity == first.diversity);
    if let Some(diversity) = first.diversity.as_ref().filter(|_| is_shared) {
        words.extend([", ", &diversity_name(diversity, sweep)]);
    }
    words
}

fn budget(subject: &Subject) -> Fact {
    let Some(budget) = subject
        .family()
        .budget
        .filter(|_| subject.sweep.needs_budget() || subject.setup.network.is_some())
    else {
        return Fact::Implied("");
    };
    let path = budget.path();
    let sending = match subject.sweep {
        Across::TransmitPower => format!("sent over {} m", brief(budget.distance())),
        Across::CommonPower => "all sending alike".into(),
        _ => format!("{} dBm sent", brief(budget.transmit_dbm())),
    };
    Fact::Told(match path.hata() {
        Some(law) => format!(
            "{sending}, {} dB of gains, {}",
            decibels(subject.net_gain_db()),
            hata_name(law)
        ),
        None => format!(
            "{sending}, {} dB lost at {} m, path-loss exponent {}",
            decibels(path.reference_loss_db() - subject.net_gain_db()),
            brief(path.reference_distance()),
            brief(path.exponent()),
        ),
    })
}

fn cells(subject: &Subject) -> Fact {
    subject.setup.layout.as_ref().map_or(Fact::Implied("no cells"), |layout| {
        Fact::Told(format!(
            "clusters of {}, {}, path-loss exponent {}",
            layout.cluster_size,
            sectors_name(layout),
            brief(layout.exponent)
        ))
    })
}

fn interference(subject: &Subject, units: &Units) -> Fact {
    let (rows, sweep) = (subject.rows(), subject.sweep);
    if rows.is_empty() {
        return Fact::Implied(if subject.has_interferers() { "" } else { "no interferers" });
    }
    let count = subject.family().scenario.transmitters();
    let (amount, noun) = match &subject.setup.layout {
        _ if sweep == Across::Count => (String::new(), "interferers"),
        Some(layout) => (tiers_name(layout) + " of ", "interferers"),
        None => (format!("{count} "), if count == 1 { "interferer" } else { "interferers" }),
    };
    let fadings = Vec::from_iter(rows.iter().map(Interferer::fading));
    let mut words = amount + &with_model(noun, &fadings, "m", units.rice);
    match sweep {
        Across::InterfererShadowing => {}
        _ if has_one_sigma(&fadings) => words += &shadowing_suffix(fadings[0]),
        _ => words += ", of several σ",
    }
    if !has_one_level(subject) && subject.setup.layout.is_none() {
        let total = power(total_power(rows), units.power);
        words += &if sweep == Across::Count {
            format!(", power {total} for every {count}")
        } else {
            format!(", total power {total}")
        };
    }
    if rows.iter().any(|row| row.activity() < 1.0) {
        words += ", not always on";
    }
    Fact::Told(words)
}

fn has_one_sigma(fadings: &[Fading]) -> bool {
    fadings.iter().all(|fading| fading.shadowing_db() == fadings[0].shadowing_db())
}

/// Such as `Rice signal, K = 4`, or `Nakagami or Rice interferers` where `fadings` differ.
fn with_model(noun: &str, fadings: &[Fading], shape: &str, rice_unit: Unit) -> String {
    let mut kinds = Vec::new();
    for kind in fadings.iter().map(|fading| kind_of(fading.model())) {
        if !kinds.contains(&kind) {
            kinds.push(kind);
        }
    }
    let first = fadings[0];
    let is_shared = fadings.iter().all(|fading| fading.model() == first.model());
    match first.model() {
        Model::Nakagami { m: 1.0 } if is_shared => format!("Rayleigh {noun}"),
        model if is_shared && model != Model::None => {
            let name = fading_name(first, shape, rice_unit);
            format!("{} {noun}, {}", kinds[0], name.trim_start_matches(kinds[0]).trim_start())
        }
        _ => format!("{} {noun}", kinds.join(" or ")),
    }
}

fn kind_of(model: Model) -> &'static str {
    match model {
        Model::Nakagami { .. } => "Nakagami",
        Model::Rice { .. } => "Rice",
        Model::Hoyt { .. } => "Hoyt",
        Model::KappaMuShadowed { .. } => "κ-μ",
        Model::None => "non-fading",
    }
}
