//! What a column's heading or a variable's name means.

use crate::{role::Role, unit::Unit};
use nakagami_outage_grid::listed;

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
        "power powers pwr pow p pi pk pr prx pint pbar pmean pavg omega omegas omegai Ω ω Ωi Ωk leistung \
         puissance potencia",
        "level rssi rsrp rss rscp rxlev interference i in inr strength signalstrength",
    ),
    (
        Role::M,
        "m mi mk mint nakagami shape fadingfigure fadingparameter fadingparam",
        "ms severity",
    ),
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

pub fn words(text: &str) -> impl Iterator<Item = &str> {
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
    let unit = take_unit(text, &mut words);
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
    // In brackets an m may be metres, and a capital M often counts things.
    let loose = loose
        || (role == Role::M && (text.ends_with("(m)") || text.ends_with("[m]") || text == "M"));
    // "Load (W)" is no activity, but "m (dB)" is a mistake to report.
    (!loose || unit.is_none_or(|unit| role.takes(unit))).then_some(Heading { role, unit, loose })
}

/// The unit in any heading, known or not.
pub fn unit_in(text: &str) -> Option<Unit> {
    take_unit(text, &mut words(text).collect())
}

/// Whether any of the space-separated `parts` is in `text`, in either letter case.
pub fn mentions(text: &str, parts: &str) -> bool {
    let mut parts = parts.as_bytes().split(|&byte| byte == b' ');
    parts.any(|part| {
        text.as_bytes().windows(part.len()).any(|window| window.eq_ignore_ascii_case(part))
    })
}

/// Whether it names a level that radios report in dBm.
pub fn is_radio_level(text: &str) -> bool {
    mentions(text, "rsrp rssi rscp rxlev") || words(text).any(|word| listed("rss", word))
}

/// Whether it names something other than a received interferer, whatever its unit.
pub fn is_something_else(text: &str) -> bool {
    mentions(
        text,
        "tx transm eirp sende emis émis noise rausch bruit ruido sensitiv thresh limit desired wanted \
         serving nutz total hz dist freq snr sir sinr",
    )
}

fn take_unit(text: &str, words: &mut Vec<&str>) -> Option<Unit> {
    let is_negated = mentions(text, "(-dbm [-dbm");
    take_plain_unit(words).map(|unit| if is_negated { Unit::NegatedDbm } else { unit })
}

fn take_plain_unit(words: &mut Vec<&str>) -> Option<Unit> {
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
