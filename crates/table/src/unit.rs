//! The units a value may carry.

use nakagami_outage::{Result, limits::DECIBELS};

#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    Linear,
    Percent,
    Db,
    Dbm,
    Dbw,
    Watt,
    Milliwatt,
    /// `MW`: a heading in capitals is likelier than an interferer of megawatts.
    CapitalMilliwatt,
    Microwatt,
    Nanowatt,
    Picowatt,
}

const NAMES: &[(&str, Unit)] = &[
    ("linear", Unit::Linear),
    ("lin", Unit::Linear),
    ("%", Unit::Percent),
    ("percent", Unit::Percent),
    ("pct", Unit::Percent),
    ("dB", Unit::Db),
    ("dBm", Unit::Dbm),
    ("dBmW", Unit::Dbm),
    ("dBW", Unit::Dbw),
    ("W", Unit::Watt),
    ("watt", Unit::Watt),
    ("watts", Unit::Watt),
    ("mW", Unit::Milliwatt),
    ("milliwatts", Unit::Milliwatt),
    ("MW", Unit::CapitalMilliwatt),
    ("μW", Unit::Microwatt),
    ("uW", Unit::Microwatt),
    ("nW", Unit::Nanowatt),
    ("pW", Unit::Picowatt),
];

impl Unit {
    /// Ignores letter case and brackets.
    pub fn named(text: &str) -> Option<Self> {
        let text = text.trim_matches(['(', ')', '[', ']', ' ']);
        if text == "MW" {
            return Some(Self::CapitalMilliwatt);
        }
        NAMES.iter().find(|(name, _)| name.eq_ignore_ascii_case(text)).map(|&(_, unit)| unit)
    }

    pub fn symbol(self) -> &'static str {
        NAMES.iter().find(|&&(_, unit)| unit == self).map_or("", |(name, _)| name)
    }

    pub fn is_decibel(self) -> bool {
        matches!(self, Self::Db | Self::Dbm | Self::Dbw)
    }

    /// Whether it measures watts rather than a ratio.
    pub fn is_absolute(self) -> bool {
        !matches!(self, Self::Linear | Self::Percent | Self::Db)
    }

    /// The plain ratio, or mW for an absolute unit.
    pub fn to_linear(self, value: f64) -> Result<f64> {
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
    let mut after_number = false;
    text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).any(|word| {
        let declares = !after_number && Unit::named(word).is_some_and(Unit::is_decibel);
        after_number = word.bytes().all(|byte| byte.is_ascii_digit());
        declares
    })
}
