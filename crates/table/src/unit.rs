//! The units a value may carry.

use nakagami_outage::{Error, Result, limits::DECIBELS};

/// The unit of a power, or of another value.
#[derive(Clone, Copy, PartialEq)]
#[allow(missing_docs, reason = "each is the unit of the same name")]
pub enum Unit {
    Linear,
    Percent,
    Db,
    Dbm,
    /// dBm with the minus sign left off, as some meters show it.
    NegatedDbm,
    Dbw,
    Watt,
    Milliwatt,
    /// `MW`: a heading in capitals is likelier than an interferer of megawatts.
    CapitalMilliwatt,
    Microwatt,
    Nanowatt,
    Picowatt,
}

pub const POWER_UNITS: &str = "dB, dBm, -dBm, dBW, W, mW, μW, nW, pW or linear";

const NAMES: &[(&str, Unit)] = &[
    ("linear", Unit::Linear),
    ("lin", Unit::Linear),
    ("%", Unit::Percent),
    ("percent", Unit::Percent),
    ("pct", Unit::Percent),
    ("dB", Unit::Db),
    ("dBm", Unit::Dbm),
    ("dBmW", Unit::Dbm),
    ("-dBm", Unit::NegatedDbm),
    ("dBW", Unit::Dbw),
    ("W", Unit::Watt),
    ("watt", Unit::Watt),
    ("watts", Unit::Watt),
    ("mW", Unit::Milliwatt),
    ("milliwatts", Unit::Milliwatt),
    ("MW", Unit::CapitalMilliwatt),
    ("μW", Unit::Microwatt),
    ("µW", Unit::Microwatt),
    ("uW", Unit::Microwatt),
    ("nW", Unit::Nanowatt),
    ("pW", Unit::Picowatt),
];

impl Unit {
    /// The value of the option `unit`.
    pub fn of_power(text: &str) -> Result<Self> {
        let unit = Self::named(text).filter(|&unit| unit != Self::Percent);
        unit.ok_or_else(|| Error::invalid("unit", format!("must be {POWER_UNITS}")))
    }

    /// Ignores letter case and brackets.
    pub fn named(text: &str) -> Option<Self> {
        let text = text.trim_matches(['(', ')', '[', ']', ' ']);
        if text == "MW" {
            return Some(Self::CapitalMilliwatt);
        }
        NAMES.iter().find(|(name, _)| name.eq_ignore_ascii_case(text)).map(|&(_, unit)| unit)
    }

    /// As it is written.
    pub fn symbol(self) -> &'static str {
        NAMES.iter().find(|&&(_, unit)| unit == self).map_or("", |(name, _)| name)
    }

    pub(crate) fn is_decibel(self) -> bool {
        matches!(self, Self::Db | Self::Dbm | Self::NegatedDbm | Self::Dbw)
    }

    /// Whether it measures watts rather than a ratio.
    pub(crate) fn is_absolute(self) -> bool {
        !matches!(self, Self::Linear | Self::Percent | Self::Db)
    }

    /// The plain ratio, or mW for an absolute unit.
    pub(crate) fn to_linear(self, value: f64) -> Result<f64> {
        let value = if self == Self::NegatedDbm { -value } else { value };
        let value =
            if self.is_decibel() { 10f64.powf(DECIBELS.check("dB", value)? / 10.0) } else { value };
        Ok(match self {
            Self::Watt | Self::Dbw => value * 1e3,
            Self::Percent => value / 100.0,
            Self::Microwatt => value / 1e3,
            Self::Nanowatt => value / 1e6,
            Self::Picowatt => value / 1e9,
            _ => value,
        })
    }
}

/// True of "powers in dBm", but not of "q = 9 dB", where the unit belongs to its own number.
pub fn declares_decibels(text: &str) -> bool {
    if !text.contains(['B', 'b']) {
        return false;
    }
    let mut after_number = false;
    text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).any(|word| {
        let declares = !after_number
            && (word.starts_with("dB") || Unit::named(word).is_some_and(Unit::is_decibel));
        after_number = word.bytes().all(|byte| byte.is_ascii_digit());
        declares
    })
}
