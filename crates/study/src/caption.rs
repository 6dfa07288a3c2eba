//! The scenario in words, so that a figure can be understood away from the page.

use crate::document::{Across, CalculatorState, Family, Need, Setup, Unit, Units};
use crate::labels::Level;
use crate::names::{antennas_name, combining_name, fading_name, shadowing_suffix};
use crate::numerals::{fixed, number, share};
use nakagami_outage::metric::Measure;
use nakagami_outage::{Diversity, Fading, Interferer, Model, Scenario};

/// A longer table is summed up.
const MOST_LISTED: usize = 24;
/// Under the most that a figure takes in one paragraph.
const PARAGRAPH_LENGTH: usize = 280;

/// What a figure shows of a setup.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    /// The names of its desired links.
    pub links: &'a [String],
    pub measure: Measure,
    /// Whether the place of a layout's mobile matters.
    pub has_mobile: bool,
}

#[derive(Default)]
pub struct Caption(pub Vec<String>);

impl Caption {
    pub fn begin(&mut self, sentence: &str) {
        self.0.push(sentence.into());
    }

    /// Adds to the last paragraph, while that has room.
    pub fn add(&mut self, words: &str) {
        match self.0.last_mut().filter(|last| last.len() + words.len() < PARAGRAPH_LENGTH) {
            Some(last) => last.extend([" ", words]),
            None => self.begin(words),
        }
    }

    /// Adds `items` as one sentence after `lead`. It is split only if no paragraph can hold it.
    pub fn list(&mut self, lead: &str, items: &[String]) {
        let sentence = format!("{lead} {}.", items.join("; "));
        if sentence.len() < PARAGRAPH_LENGTH {
            return self.add(&sentence);
        }
        self.begin(lead);
        for item in sentence[lead.len() + 1..].split_inclusive("; ") {
            let ending = if item.len() < PARAGRAPH_LENGTH { "; " } else { ", " };
            item.split_inclusive(ending).for_each(|part| self.add(part.trim_end()));
        }
    }

    /// Describes `setup`, of which `family` is built.
    pub fn describe(
        &mut self,
        state: &CalculatorState,
        setup: &Setup,
        family: &Family,
        Subject { links, measure, has_mobile }: Subject,
    ) {
        let (scenario, units) = (&family.scenario, &state.units);
        let rows = scenario.interferers();
        if measure.is_outage() {
            self.add(&definition(scenario, units.power));
            setup.need.inspect(|&need| self.add(&origin_of_q(need)));
        }
        self.list("Signal:", links);
        if let Some((spec, budget)) = setup.budget.as_ref().zip(family.budget) {
            let (path, gain_db) =
                (budget.path(), spec.transmit_gain_db + spec.receive_gain_db - spec.other_loss_db);
            self.add(&format!(
                "{} dBm is sent over {} m, with {} dB of gains less losses, {} dB lost at {} m and a path-loss exponent of {}.",
                number(budget.transmit_dbm()),
                number(budget.distance()),
                number(gain_db),
                fixed(path.reference_loss_db(), 2),
                number(path.reference_distance()),
                number(path.exponent()),
            ));
        }
        if let Measure::AreaOutage(exponent) = measure {
            self.add(&format!(
                "The cell is a disc with the axis at its edge, a path-loss exponent of {} and the same interference all over.",
                number(exponent)
            ));
        }
        if let Some(layout) = &setup.layout {
            let [size, exponent, tiers] =
                [layout.cluster_size.into(), layout.exponent, layout.tiers.into()].map(number);
            let sectors = match layout.sectors {
                1 => "no".into(),
                sectors => number(360.0 / f64::from(sectors)) + "°",
            };
            let level = Level::of(setup, units.power).quantity.equal_to(rounded_db(family.sir_db));
            let [x, y] = family
                .cells
                .as_ref()
                .map_or([layout.x, layout.y], |cells| cells.survey.mobile)
                .map(|at| fixed(at, 2));
            self.add(&format!(
                "Hexagonal cells in clusters of {size}, {tiers} {} with {}, {sectors} sectors, path-loss exponent {exponent}.",
                if layout.tiers == 1 { "tier" } else { "tiers" },
                link_name(rows[0].fading(), "m", units),
            ));
            if has_mobile {
                self.add(&format!("The mobile is at ({x}, {y}) cell radii, where {level}."));
            }
        } else if rows.len() > MOST_LISTED {
            let total: f64 = rows.iter().map(|row| row.power() * f64::from(row.count())).sum();
            let [count, lines] = [scenario.transmitters() as f64, rows.len() as f64].map(number);
            let sigmas = || rows.iter().map(|row| row.fading().shadowing_db());
            let (least, most) = (sigmas().fold(f64::MAX, f64::min), sigmas().fold(0.0, f64::max));
            let (average, shadowing) = if most == least {
                (average_of(rows[0].fading()), shadowing_suffix(rows[0].fading()))
            } else {
                ("median", format!(", σ from {} to {} dB", number(least), number(most)))
            };
            self.add(&format!(
                "{count} interferers in {lines} rows, of total {average} power {}{shadowing}.",
                power(total, units.power)
            ));
        } else if !rows.is_empty() {
            self.list("Interferers:", &Vec::from_iter(rows.iter().map(|row| row_name(row, units))));
        }
        if scenario.noise() > 0.0 {
            self.add(&format!("Noise: {}.", power(scenario.noise(), units.power)));
        }
    }
}

fn definition(scenario: &Scenario, unit: Unit) -> String {
    let q = number(scenario.protection_db());
    let too_close = match (scenario.interferers().is_empty(), scenario.noise() > 0.0) {
        (true, false) => None,
        (true, true) => Some("the noise"),
        (false, true) => Some("interference plus noise"),
        (false, false) => Some("the interference"),
    };
    let minimum = Some(scenario.minimum_power()).filter(|&minimum| minimum > 0.0);
    let ways = [
        too_close.map(|rival| format!("less than q = {q} dB above {rival}")),
        minimum.map(|minimum| format!("under the minimum power of {}", power(minimum, unit))),
    ];
    format!("Outage is a signal {}.", Vec::from_iter(ways.into_iter().flatten()).join(", or "))
}

fn origin_of_q(Need { value, modulation }: Need) -> String {
    match modulation {
        Some(modulation) => {
            format!("That q gives {} a bit error rate of {}.", modulation.name(), number(value))
        }
        None => format!("That q gives a capacity of {} bit/s/Hz.", number(value)),
    }
}

/// Antennas in full, with any gains.
pub fn diversity_name(diversity: &Diversity, sweep: Across) -> String {
    let gains = diversity.gains_db();
    if gains.iter().all(|&gain| gain == 0.0) {
        return antennas_name(Some(diversity), sweep);
    }
    let gains = Vec::from_iter(gains.iter().map(|&gain| number(gain))).join(", ");
    format!("antennas of {gains} dB, {}", combining_name(diversity.combining()))
}

/// What the stated power of such a link is.
fn average_of(fading: Fading) -> &'static str {
    if fading.is_shadowed() { "median" } else { "mean" }
}

fn rounded_db(decibels: f64) -> f64 {
    (decibels * 100.0).round() / 100.0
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

fn power(linear: f64, unit: Unit) -> String {
    match unit {
        Unit::Linear => number(linear),
        Unit::Db => number(10.0 * linear.log10()) + " dB",
        Unit::Dbm => number(10.0 * linear.log10()) + " dBm",
    }
}

fn row_name(row: &Interferer, units: &Units) -> String {
    let mut name =
        if row.count() > 1 { number(row.count().into()) + " × " } else { String::new() };
    name.extend([
        &link_name(row.fading(), "m", units),
        ", ",
        average_of(row.fading()),
        " power ",
        &power(row.power(), units.power),
    ]);
    if row.activity() < 1.0 {
        name.extend([", on ", &share(row.activity()), " of the time"]);
    }
    name
}
