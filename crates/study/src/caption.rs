//! The scenario in words, so that a figure can be understood away from the page.

use crate::curves::{Curve, Origin};
use crate::document::{Across, CellLayout, Family, Movement, Need, Setup, Unit, Units};
use crate::labels::Level;
use crate::measures::motion_of;
use crate::names::{antennas_name, combining_name, hata_name, link_name, power, shadowing_suffix};
use crate::network_words::placed_phrases;
use crate::numerals::{brief, decibels, raised, share};
use nakagami_outage::metric::Measure;
use nakagami_outage::{Disturbances, Diversity, Fading, Interferer};

/// A longer table is summed up.
const MOST_LISTED: usize = 24;
/// Under the most that a figure takes in one paragraph.
const PARAGRAPH_LENGTH: usize = 280;

/// What a caption says of a layout's mobile.
#[derive(Clone, Copy, PartialEq)]
pub enum OfMobile {
    Nothing,
    Place,
    PlaceAndLevel,
}

/// What a figure shows of one setup.
pub struct Subject<'a> {
    /// That of its pin.
    pub name: Option<&'a str>,
    pub setup: &'a Setup,
    /// At least one.
    pub curves: &'a [Curve],
    /// The setup's own value of this is not what the figure shows, so it goes untold.
    pub sweep: Across,
}

impl Subject<'_> {
    pub fn family(&self) -> &Family {
        &self.curves[0].family
    }

    pub fn measure(&self) -> Measure {
        self.curves[0].measure
    }

    pub fn rows(&self) -> &[Interferer] {
        // The others are told by `placed_phrases`.
        let Disturbances { rows, fields: _, random_cells: _, noise: _ } =
            self.family().scenario.disturbances();
        rows
    }

    pub fn has_interferers(&self) -> bool {
        self.family().scenario.disturbances().has_interferers()
    }

    /// Whether both have the same interferers, but for what is on the axis.
    pub fn has_rows_of(&self, other: &Self) -> bool {
        let told = |row: &Interferer| {
            (told_fading(row, self.sweep), row.power(), row.count(), row.activity())
        };
        self.rows().iter().map(told).eq(other.rows().iter().map(told))
    }

    pub fn is_shadowed(&self) -> bool {
        self.sweep.is_sigma()
            || self.family().scenario.is_shadowed()
            || self.curves.iter().any(|curve| curve.desired.is_shadowed())
    }

    /// A link budget's antenna gains, less its losses other than the path's.
    pub fn net_gain_db(&self) -> f64 {
        (self.setup.budget.as_ref())
            .map_or(0.0, |spec| spec.transmit_gain_db + spec.receive_gain_db - spec.other_loss_db)
    }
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

    /// Adds `items` as one sentence after any `lead`. It is split only if no paragraph can hold it.
    pub fn list(&mut self, lead: &str, items: &[String]) {
        let mut sentence = format!("{lead} {}.", items.join("; ")).trim_ascii_start().to_string();
        sentence.get_mut(..1).map(str::make_ascii_uppercase);
        if sentence.len() < PARAGRAPH_LENGTH {
            return self.add(&sentence);
        }
        for item in sentence.split_inclusive("; ") {
            let ending = if item.len() < PARAGRAPH_LENGTH { "; " } else { ", " };
            item.split_inclusive(ending).for_each(|part| self.add(part.trim_end()));
        }
    }

    /// The first of `subjects`, and then its pins.
    pub fn of(subjects: &[Subject], units: &Units, of_mobile: OfMobile) -> Self {
        let mut caption = Self::default();
        subjects
            .iter()
            .for_each(|subject| caption.describe(subject, &subjects[0], units, of_mobile));
        caption
    }

    fn describe(&mut self, subject: &Subject, first: &Subject, units: &Units, of_mobile: OfMobile) {
        let (setup, family, measure) = (subject.setup, subject.family(), subject.measure());
        if let Some(name) = subject.name {
            self.begin(&format!("“{name}”:"));
        }
        let description = measure.description();
        if description.uses_minimum_power {
            self.add(&definition(subject, units.power));
        } else if description.uses_protection && subject.sweep != Across::Protection {
            self.add(&format!("It is taken at q = {} dB.", brief(family.scenario.protection_db())));
        }
        let tells_q = description.uses_protection && subject.sweep != Across::Protection;
        if let Some(need) = setup.need.filter(|_| tells_q) {
            self.add(&origin_of_q(need));
        }
        let exact = subject.curves.iter().filter(|c| !matches!(c.origin, Origin::StandIn(_)));
        self.list("Signal:", &Vec::from_iter(exact.map(|c| signal_name(c, subject.sweep, units))));
        self.describe_budget(subject);
        if motion_of(measure).is_some() {
            self.list("Echoes come from all round:", &[motion_name(subject)]);
        }
        if let Measure::AreaOutage(exponent) = measure {
            self.add(&format!(
                "The cell is a disc with a path-loss exponent of {} and the same interference all over; the signal is given at its edge.",
                brief(exponent)
            ));
        }
        let has_long_table = subject.rows().len() > 1 && setup.layout.is_none();
        if subject.name.is_some() && has_long_table && subject.has_rows_of(first) {
            self.add("Interferers: as first given.");
        } else {
            self.describe_interference(subject, units);
        }
        let placed = placed_phrases(subject.family(), subject.sweep, units);
        if !placed.is_empty() {
            self.list("The mean is over all networks of", &placed);
        }
        if family.network.is_some() && subject.sweep != Across::Sir {
            self.add("All send the same power.");
        }
        if let Some(cells) = family.cells.as_ref().filter(|_| of_mobile != OfMobile::Nothing) {
            let [x, y] = cells.survey.mobile.map(|at| brief((at * 100.0).round() / 100.0));
            let level = Level::of(setup, units.power).at(family.sir_db);
            let there = if of_mobile == OfMobile::Place { "" } else { &format!(", where {level}") };
            self.add(&format!(
                "The mobile is at ({x}, {y}) cell radii from its base station{there}."
            ));
        }
        if family.scenario.noise() > 0.0 {
            self.add(&format!("Noise power: {}.", power(family.scenario.noise(), units.power)));
        }
    }

    fn describe_budget(&mut self, subject: &Subject) {
        let Some(budget) = subject.family().budget else { return };
        let (path, sent) = (budget.path(), brief(budget.transmit_dbm()));
        let over = brief(budget.distance());
        let sending = match subject.sweep {
            Across::CommonPower => "It is sent".into(),
            sweep if sweep == Across::Distance || subject.setup.network.is_some() => {
                format!("{sent} dBm is sent")
            }
            Across::TransmitPower => format!("It is sent over {over} m"),
            _ => format!("{sent} dBm is sent over {over} m"),
        };
        let law = match path.hata() {
            Some(law) => format!("under {}", hata_name(law)),
            None => format!(
                "{} dB lost at {} m and a path-loss exponent of {}",
                decibels(path.reference_loss_db()),
                brief(path.reference_distance()),
                brief(path.exponent())
            ),
        };
        self.add(&format!(
            "{sending}, with {} dB of gains less losses, {law}.",
            decibels(subject.net_gain_db())
        ));
        // Against the distance it is the axis that may leave the law's range.
        let distance = if subject.sweep == Across::Distance || subject.setup.network.is_some() {
            f64::INFINITY
        } else {
            budget.distance()
        };
        path.extrapolations(distance).iter().for_each(|input| self.add(&input.message));
    }

    fn describe_interference(&mut self, subject: &Subject, units: &Units) {
        let (rows, sweep) = (subject.rows(), subject.sweep);
        if let Some(layout) = &subject.setup.layout {
            self.add(&format!(
                "Hexagonal cells in clusters of {}, {}, path-loss exponent {}. Interferers: {}, {}.",
                layout.cluster_size,
                sectors_name(layout),
                brief(layout.exponent),
                tiers_name(layout),
                link_name(told_fading(&rows[0], sweep), "m", units),
            ));
        } else if rows.len() > MOST_LISTED {
            let sigmas = || rows.iter().map(|row| told_fading(row, sweep).shadowing_db());
            let (least, most) = (sigmas().fold(f64::MAX, f64::min), sigmas().fold(0.0, f64::max));
            let (average, shadowing) = if most == least {
                (average_of(&rows[0], sweep), shadowing_suffix(told_fading(&rows[0], sweep)))
            } else {
                ("median", format!(", σ from {} to {} dB", brief(least), brief(most)))
            };
            self.add(&format!(
                "{} interferers of total {average} power {}{shadowing}.",
                subject.family().scenario.transmitters(),
                power(total_power(rows), units.power)
            ));
        } else if !rows.is_empty() {
            let names = rows.iter().map(|row| row_name(row, sweep, units));
            self.list("Interferers:", &Vec::from_iter(names));
        }
    }
}

fn definition(subject: &Subject, unit: Unit) -> String {
    let scenario = &subject.family().scenario;
    let q = match subject.sweep {
        Across::Protection => "q".into(),
        _ => format!("q = {} dB", brief(scenario.protection_db())),
    };
    let too_close = match (!subject.has_interferers(), scenario.noise() > 0.0) {
        (true, false) => None,
        (true, true) => Some("the noise"),
        (false, true) => Some("interference plus noise"),
        (false, false) => Some("the interference"),
    };
    let minimum = Some(scenario.minimum_power()).filter(|&minimum| minimum > 0.0);
    let ways = [
        too_close.map(|rival| format!("less than {q} above {rival}")),
        minimum.map(|minimum| format!("under the minimum power of {}", power(minimum, unit))),
    ];
    format!("Outage is a signal {}.", Vec::from_iter(ways.into_iter().flatten()).join(", or "))
}

/// Such as `5 km/h on 2.4 GHz, a Doppler shift of 11.12 Hz`.
pub fn motion_name(subject: &Subject) -> String {
    let Movement { speed_kmh, carrier, shifts } = subject.family().motion;
    let mut name = format!("a Doppler shift of {} Hz", brief(shifts.doppler_hz()));
    if subject.setup.motion.is_none_or(|motion| motion.doppler_hz.is_none()) {
        name = format!("{} km/h on {} GHz, {name}", brief(speed_kmh), brief(carrier / 1e9));
    }
    if shifts.interferer_doppler_hz() != shifts.doppler_hz() && subject.has_interferers() {
        name += &format!(" ({} Hz for the interferers)", brief(shifts.interferer_doppler_hz()));
    }
    name
}

fn origin_of_q(Need { value, modulation }: Need) -> String {
    match modulation {
        Some(modulation) => {
            format!("That q gives {} a bit error rate of {}.", modulation.name(), brief(value))
        }
        None => format!("That q gives a capacity of {} bit/s/Hz.", brief(value)),
    }
}

fn signal_name(curve: &Curve, sweep: Across, units: &Units) -> String {
    let fading = match sweep {
        Across::M => format!("Nakagami{}", shadowing_suffix(curve.desired)),
        Across::Shadowing => link_name(curve.desired.without_shadowing(), "m₀", units),
        _ => link_name(curve.desired, "m₀", units),
    };
    match &curve.diversity {
        Some(diversity) => format!("{fading}, {}", diversity_name(diversity, sweep)),
        None => fading,
    }
}

/// Antennas in full, with any gains.
pub fn diversity_name(diversity: &Diversity, sweep: Across) -> String {
    let gains = diversity.gains_db();
    let name = if gains.iter().all(|&gain| gain == 0.0) {
        antennas_name(Some(diversity), sweep)
    } else {
        let gains = Vec::from_iter(gains.iter().map(|&gain| brief(gain))).join(", ");
        let sending = match diversity.transmit_antennas() {
            1 => String::new(),
            count => format!("{count} transmit antennas, receive "),
        };
        format!("{sending}antennas of {gains} dB, {}", combining_name(diversity.combining()))
    };
    if name.ends_with(combining_name(diversity.combining())) { name + " combining" } else { name }
}

pub fn sectors_name(layout: &CellLayout) -> String {
    match layout.sectors {
        1 => "no sectors".into(),
        sectors => format!("{}° sectors", 360 / sectors),
    }
}

pub fn tiers_name(layout: &CellLayout) -> String {
    format!("{} {}", layout.tiers, if layout.tiers == 1 { "tier" } else { "tiers" })
}

pub fn total_power(rows: &[Interferer]) -> f64 {
    rows.iter().map(|row| row.power() * f64::from(row.count())).sum()
}

fn told_fading(row: &Interferer, sweep: Across) -> Fading {
    if sweep == Across::InterfererShadowing {
        row.fading().without_shadowing()
    } else {
        row.fading()
    }
}

/// What the stated power of a row is.
fn average_of(row: &Interferer, sweep: Across) -> &'static str {
    if row.fading().is_shadowed() || sweep == Across::InterfererShadowing {
        "median"
    } else {
        "mean"
    }
}

fn row_name(row: &Interferer, sweep: Across, units: &Units) -> String {
    let mut name = if row.count() > 1 { brief(row.count().into()) + " × " } else { String::new() };
    name.extend([
        &link_name(told_fading(row, sweep), "m", units),
        ", ",
        average_of(row, sweep),
        " power ",
        &power(row.power(), units.power),
    ]);
    if row.activity() < 1.0 {
        name.extend([", on ", &raised(&share(row.activity())), " of the time"]);
    }
    name
}
