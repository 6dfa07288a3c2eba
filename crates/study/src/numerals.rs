//! Numbers as the page prints them.

/// What stands in a cell that has no number.
pub const NO_NUMBER: &str = "–";

/// A setting: what was typed comes back whole, and what was computed is cut to six digits.
pub fn number(value: f64) -> String {
    setting(value, 6)
}

/// A setting in a figure: what was computed is cut to four digits or two decimals, whichever says more.
pub fn brief(value: f64) -> String {
    raised(&setting(value, if (100.0..1000.0).contains(&value.abs()) { 5 } else { 4 }))
}

/// A level in a figure, typed or not, to at most two decimals.
pub fn decibels(value: f64) -> String {
    number((value * 100.0).round() / 100.0)
}

fn setting(value: f64, computed_digits: usize) -> String {
    if !value.is_finite() {
        return if value > 0.0 { "∞" } else { "−∞" }.into();
    }
    // Nobody types more than ten digits, and rounding does not reach the thirteenth.
    let typed = Decimal::new(value, 13).trimmed();
    let shown = if typed.digits.len() <= 10 {
        typed
    } else {
        Decimal::new(value, computed_digits).trimmed()
    };
    shown.written((-3..7).contains(&shown.exponent))
}

/// `text` with its numbers as print has them: `1e-9` becomes `10⁻⁹`, and `2.5e7` becomes `2.5×10⁷`.
pub fn raised(text: &str) -> String {
    const RAISED_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    let raise = |c: char| match c {
        '-' => '⁻',
        _ => c.to_digit(10).map_or(c, |digit| RAISED_DIGITS[digit as usize]),
    };
    let word = |word: &str| match word.split_once('e') {
        Some((mantissa, exponent)) if mantissa.ends_with(|c: char| c.is_ascii_digit()) => {
            let factor = if mantissa == "1" { String::new() } else { format!("{mantissa}×") };
            factor + "10" + &String::from_iter(exponent.chars().map(raise))
        }
        _ => word.into(),
    };
    text.split_inclusive(' ').map(word).collect()
}

/// A result to so many significant `digits`, such as `0.1121` or `8.182e-4`.
pub fn digits(value: f64, digits: usize) -> String {
    if value.is_nan() {
        return NO_NUMBER.into();
    }
    if value == 0.0 || value.is_infinite() {
        return number(value);
    }
    let shown = Decimal::new(value, digits);
    shown.written((-3..digits as i32).contains(&shown.exponent))
}

/// A result to so many `decimals`, with no sign on a zero.
pub fn fixed(value: f64, decimals: usize) -> String {
    let text = format!("{:.decimals$}", value.abs());
    let is_negative = value < 0.0 && text.bytes().any(|digit| digit > b'0');
    if is_negative { format!("−{text}") } else { text }
}

/// A probability as people say it, such as `1 in 19`. Empty where that would add nothing.
pub fn odds(probability: f64) -> String {
    if !(1e-12..0.995).contains(&probability) {
        return String::new();
    }
    if probability > 0.5 {
        return format!("{} in 100", fixed(100.0 * probability, 0));
    }
    match rounded(1.0 / probability, 2) {
        many if many >= 1e9 => format!("1 in {} billion", number(many / 1e9)),
        many if many >= 1e6 => format!("1 in {} million", number(many / 1e6)),
        many => format!("1 in {}", number(many)),
    }
}

/// The unit in which a time of so many `seconds` has from one to three figures, and its size in seconds.
pub fn time_unit(seconds: f64) -> (&'static str, f64) {
    let units = [("s", 1.0), ("ms", 1e-3), ("µs", 1e-6), ("ns", 1e-9)];
    units.into_iter().find(|&(_, size)| seconds >= size).unwrap_or(units[0])
}

/// A time to so many digits, such as `9.45 ms`.
pub fn seconds(value: f64, count: usize) -> String {
    let (unit, size) = time_unit(value);
    format!("{} {unit}", digits(value / size, count))
}

/// A share: as a percentage, unless it is tiny.
pub fn share(value: f64) -> String {
    if value >= 1e-3 { format!("{} %", number(100.0 * value)) } else { number(value) }
}

/// 1 − `probability`, with so many decimals that `digits` of the probability show, up to ten.
pub fn complement(probability: f64, digits: usize) -> String {
    let zeros = (-probability.log10().floor() - 1.0).clamp(0.0, 10.0) as usize;
    if probability.is_nan() {
        NO_NUMBER.into()
    } else {
        fixed(1.0 - probability, (zeros + digits).min(10))
    }
}

/// 1 − `outage` as a percentage, which is never rounded to all.
pub fn covered(outage: f64) -> String {
    match outage {
        ..1e-6 => "over 99.9999 %".into(),
        _ => format!(
            "{} %",
            fixed(100.0 - 100.0 * outage, (-outage.log10().floor() - 1.0).max(1.0) as usize)
        ),
    }
}

/// Such as `10, 15 and 20`. Of a long list, the ends.
pub fn listed(items: &[String]) -> String {
    match items {
        [first, _, _, _, _, _, _, _, .., last] => format!("{first} … {last}"),
        [rest @ .., last] if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// `value` rounded to so many significant `digits`.
pub(crate) fn rounded(value: f64, digits: i32) -> f64 {
    if value == 0.0 || !value.is_finite() {
        return value;
    }
    let shift = digits - 1 - value.abs().log10().floor() as i32;
    // An exact power of ten gives the nearest double to the decimal.
    let scale = 10_f64.powi(shift.abs());
    if shift >= 0 { (value * scale).round() / scale } else { (value / scale).round() * scale }
}

struct Decimal {
    is_negative: bool,
    digits: String,
    /// The power of ten of the first digit.
    exponent: i32,
}

impl Decimal {
    fn new(value: f64, digits: usize) -> Self {
        let text = format!("{:.*e}", digits - 1, value.abs());
        let (mantissa, exponent) = text.split_once('e').unwrap_or_default();
        let digits = mantissa.chars().filter(char::is_ascii_digit).collect();
        Self { is_negative: value < 0.0, digits, exponent: exponent.parse().unwrap_or(0) }
    }

    fn trimmed(mut self) -> Self {
        while self.digits.len() > 1 && self.digits.ends_with('0') {
            self.digits.pop();
        }
        self
    }

    fn written(&self, plain: bool) -> String {
        let mut text = String::from(if self.is_negative { "−" } else { "" });
        let first = if plain { self.exponent } else { 0 };
        let last = first + 1 - self.digits.len() as i32;
        for place in (last.min(0)..=first.max(0)).rev() {
            if place == -1 {
                text.push('.');
            }
            let digit = self.digits.as_bytes().get((first - place) as usize);
            text.push(digit.map_or('0', |&digit| digit.into()));
        }
        if plain { text } else { format!("{text}e{}", self.exponent) }
    }
}
