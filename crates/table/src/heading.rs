//! What a column's heading or a variable's name means.

use crate::unit::Unit;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Power,
    M,
    Count,
    Activity,
    K,
    Ratio,
    Kappa,
    Mu,
    Shadowing,
    Fading,
    /// The unit of each row's power.
    Unit,
}

pub const ROLES: usize = Role::Unit as usize + 1;

impl Role {
    /// The name of the interferer's field.
    pub fn name(self) -> &'static str {
        [
            "power",
            "m",
            "count",
            "activity",
            "k",
            "ratio",
            "kappa",
            "mu",
            "shadowingDb",
            "fading",
            "unit",
        ][self as usize]
    }

    pub fn takes(self, unit: Unit) -> bool {
        match self {
            Self::Shadowing => unit == Unit::Db,
            _ if unit == Unit::Linear => true,
            Self::Power => unit != Unit::Percent,
            Self::Activity => unit == Unit::Percent,
            Self::K | Self::Kappa => unit == Unit::Db,
            _ => false,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Heading {
    pub role: Role,
    pub unit: Option<Unit>,
    /// The name could also mean something else, so it yields to a firm one and earns a note.
    pub loose: bool,
}

/// A role, its firm names and its loose ones: in lower case, without spaces or punctuation.
const NAMES: &[(Role, &str, &str)] = &[
    (
        Role::Power,
        "power powers pwr pow p pi pk pr prx pbar pmean pavg omega omegas omegai Ω ω leistung puissance potencia",
        "level rssi rsrp interference i strength signalstrength",
    ),
    (Role::M, "m mi mk nakagami shape fadingfigure fadingparameter fadingparam", "ms severity"),
    (
        Role::Count,
        "count counts copies multiplicity quantity qty numberofinterferers numinterferers",
        "n num number",
    ),
    (Role::Activity, "activity duty dutycycle activityprobability", "load active"),
    (Role::K, "k rice rician ricean", ""),
    (Role::Ratio, "ratio hoyt hoytq", ""),
    (Role::Kappa, "kappa κ", ""),
    (Role::Mu, "mu μ", ""),
    (
        Role::Shadowing,
        "shadowing shadowingsigma shadowingσ shadowingstd shadowingstddev shadowingspread shadowsigma \
         shadowstd shadowfadingstd shadowfadingsigma sigmashadowing sigmashadow sigmasf σsf",
        "sigma sigmas σ",
    ),
    (Role::Fading, "fading fadingmodel fadingtype", "model type distribution channel"),
    (Role::Unit, "unit units powerunit powerunits", ""),
];

// "tx" is not among these: a transmitted power is not the received one.
const PREFIXES: &str = "mean average avg local received rx relative linear interferers interferer \
                        interference interfering nakagami rician ricean rice hoyt fading shape \
                        lognormal";
const SUFFIXES: &str = "factor parameter param values value level vector vec list mean avg";
const LONGEST_HEADING: usize = 80;

/// Whether `word` is in a list with spaces between its entries.
pub fn listed(list: &str, word: &str) -> bool {
    list.split_ascii_whitespace().any(|entry| entry.eq_ignore_ascii_case(word))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric() && c != '%')
        .filter(|word| !word.is_empty())
}

/// `text` in lower case, without spaces or punctuation.
pub fn squash(text: &str) -> String {
    words(text).collect::<String>().to_ascii_lowercase()
}

pub fn read(text: &str) -> Option<Heading> {
    if text.len() > LONGEST_HEADING || text.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let mut words: Vec<&str> = words(text).collect();
    let unit = take_unit(&mut words);
    // Drops "in" before a unit, and subscripts.
    while words.len() > 1 && words.last().is_some_and(|last| listed("in i j k", last)) {
        words.pop();
    }
    let (role, loose) = match unit {
        Some(unit) if words.is_empty() && (unit.is_absolute() || unit == Unit::Db) => {
            (Role::Power, true)
        }
        _ => look_up(&words.concat().to_ascii_lowercase()).or_else(|| {
            // Brackets after m can only explain it; after a power they may scale it.
            let (name, _) = text.split_once(['(', '['])?;
            look_up(&squash(name)).filter(|&(role, _)| role == Role::M)
        })?,
    };
    // "Load (W)" is no activity, but "m (dB)" is a mistake to report.
    (!loose || unit.is_none_or(|unit| role.takes(unit))).then_some(Heading { role, unit, loose })
}

fn take_unit(words: &mut Vec<&str>) -> Option<Unit> {
    // Tools that tidy names turn dBm into d_bm, and mW into m_w.
    if let [_, .., start, end] = words[..]
        && start.len() == 1
        && let Some(unit) = Unit::named(&format!("{start}{end}").to_ascii_lowercase())
    {
        words.truncate(words.len() - 2);
        return Some(unit);
    }
    if let Some(at) = words.iter().rposition(|word| Unit::named(word).is_some()) {
        return Unit::named(words.remove(at));
    }

    // Written as one word: PdBm, powerMw, activity%.
    let last = words.last_mut()?;
    let (name, unit) = (1..last.len()).find_map(|at| {
        let (name, unit) = last.split_at_checked(at)?;
        let unit = Unit::named(unit)?;
        let after_power = name.to_ascii_lowercase().ends_with("power");
        (after_power || unit.is_decibel() || unit == Unit::Percent).then_some((name, unit))
    })?;
    *last = name;
    Some(unit)
}

fn look_up(mut name: &str) -> Option<(Role, bool)> {
    loop {
        for &(role, firm, loose) in NAMES {
            if listed(firm, name) || listed(loose, name) {
                return Some((role, listed(loose, name)));
            }
        }
        let shorter = |rest: &&str| !rest.is_empty();
        let suffixes = SUFFIXES.split_ascii_whitespace().filter_map(|end| name.strip_suffix(end));
        let prefixes = PREFIXES.split_ascii_whitespace().filter_map(|lead| name.strip_prefix(lead));
        name = suffixes.chain(prefixes).find(shorter)?;
    }
}

pub fn role_of(name: &str) -> Option<Role> {
    read(name).map(|found| found.role)
}
