//! Numbers in any locale's spelling, with an optional unit.

use crate::unit::Unit;

/// What a number shows about the file's decimal mark.
#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Unseen,
    Decimal(char),
    /// As in 1,234 or 1.234, where the mark could also group thousands.
    Doubtful(char),
}

pub struct Number {
    /// With a doubtful mark taken as decimal.
    pub value: f64,
    pub mark: Mark,
    pub unit: Option<Unit>,
}

impl Number {
    /// The value if a doubtful mark groups thousands.
    pub fn as_grouped(&self) -> f64 {
        (self.value * 1000.0).round()
    }
}

pub fn is_number(cell: &str) -> bool {
    read(cell).is_some()
}

/// Whether the cell is empty, or holds a usual stand-in for a missing value.
pub fn is_blank(cell: &str) -> bool {
    let stand_ins = ["", "-", "nan", "na", "n/a", "<na>", "null"];
    stand_ins.iter().any(|word| word.eq_ignore_ascii_case(cell))
}

pub fn read(cell: &str) -> Option<Number> {
    let (sign, unsigned) = match cell.strip_prefix('-') {
        Some(rest) => (-1.0, rest),
        None => (1.0, cell.strip_prefix('+').unwrap_or(cell)),
    };
    if let Some(plain) = read_plain(unsigned) {
        return Some(Number { value: sign * plain.value, ..plain });
    }
    let infinities = ["inf", "infinity", "∞", "np.inf", "math.inf"];
    if infinities.iter().any(|word| word.eq_ignore_ascii_case(unsigned)) {
        return Some(Number { value: sign * f64::INFINITY, mark: Mark::Unseen, unit: None });
    }
    let rest = unsigned.trim_start_matches(|c| matches!(c, '0'..='9' | '.' | ',' | '\'' | ' '));
    let mantissa = unsigned[..unsigned.len() - rest.len()].trim_ascii_end();
    if mantissa.is_empty() {
        return None;
    }
    let (exponent, rest) = split_exponent(rest);
    let unit = if rest.is_empty() { None } else { Some(Unit::named(rest)?) };
    let (mut digits, mut mark) = plain_digits(mantissa)?;
    if !exponent.is_empty() {
        digits.push('e');
        digits.push_str(exponent);
    }
    // Neither a mantissa nor a level in decibels runs into thousands.
    if let Mark::Doubtful(sign) = mark
        && (!exponent.is_empty() || unit.is_some_and(Unit::is_decibel))
    {
        mark = Mark::Decimal(sign);
    }
    Some(Number { value: sign * decimal(&digits)?, mark, unit })
}

/// The usual case, such as 12 or 0.25, which needs no copy.
fn read_plain(text: &str) -> Option<Number> {
    let mut point = None;
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'0'..=b'9' => {}
            b'.' => point = Some(at),
            _ => return None,
        }
    }
    let mark = match point {
        None => Mark::Unseen,
        Some(at) if is_doubtful(&text[..at], &text[at + 1..]) => Mark::Doubtful('.'),
        Some(_) => Mark::Decimal('.'),
    };
    Some(Number { value: decimal(text)?, mark, unit: None })
}

/// The value of digits with a point and an exponent.
#[cfg(not(target_arch = "wasm32"))]
fn decimal(text: &str) -> Option<f64> {
    text.parse().ok()
}

/// JavaScript's reader rounds just as exactly, and spares 12 KB of tables that do not compress.
#[cfg(target_arch = "wasm32")]
fn decimal(text: &str) -> Option<f64> {
    // It would stop quietly at the first character that does not fit.
    let mantissa = text.split('e').next()?;
    let mut marks = mantissa.bytes().filter(|byte| !byte.is_ascii_digit());
    let is_plain = matches!((marks.next(), marks.next()), (None | Some(b'.'), None));
    Some(js_sys::parse_float(text)).filter(|value| is_plain && !value.is_nan())
}

fn could_lead(group: &str) -> bool {
    (1..=3).contains(&group.len()) && !group.starts_with('0')
}

fn is_doubtful(whole: &str, fraction: &str) -> bool {
    could_lead(whole) && fraction.len() == 3
}

fn split_exponent(text: &str) -> (&str, &str) {
    for lead in ["e", "E", "D", "×10^", "× 10^", "x10^", "x 10^", "*10^"] {
        let Some(signed) = text.strip_prefix(lead) else { continue };
        let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
        let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
        if rest.len() < digits.len() {
            return signed.split_at(signed.len() - rest.len());
        }
    }
    ("", text)
}

/// The mantissa with a decimal point and no grouping.
fn plain_digits(mantissa: &str) -> Option<(String, Mark)> {
    let is_mark = |c: &char| matches!(c, '.' | ',');
    let last_mark = mantissa.chars().rfind(is_mark);
    let decimal = last_mark.filter(|&last| mantissa.chars().filter(|&c| c == last).count() == 1);
    let (whole, fraction) =
        decimal.and_then(|sign| mantissa.split_once(sign)).unwrap_or((mantissa, ""));
    if decimal == Some(',') && (whole.is_empty() || fraction.is_empty()) {
        return None;
    }

    let mut digits = String::with_capacity(mantissa.len() + 8);
    let grouping = whole.chars().find(|c| !c.is_ascii_digit());
    for (index, group) in whole.split(grouping.unwrap_or(' ')).enumerate() {
        let fits = if index == 0 { could_lead(group) } else { group.len() == 3 };
        if grouping.is_some() && !fits {
            return None;
        }
        digits.push_str(group);
    }
    digits.push('.');
    digits.push_str(fraction);
    let mark = match (decimal, grouping) {
        (Some(sign), None) if is_doubtful(whole, fraction) => Mark::Doubtful(sign),
        (Some(sign), _) => Mark::Decimal(sign),
        (None, Some(',')) => Mark::Decimal('.'),
        (None, Some('.')) => Mark::Decimal(','),
        (None, _) => Mark::Unseen,
    };
    Some((digits, mark))
}

/// The decimal marks that a file's numbers show beyond doubt.
#[derive(Clone, Copy, Default)]
pub struct Evidence {
    point: bool,
    comma: bool,
}

impl Evidence {
    pub fn add(&mut self, mark: Mark) {
        self.point |= mark == Mark::Decimal('.');
        self.comma |= mark == Mark::Decimal(',');
    }

    pub fn shows(self, sign: char) -> bool {
        if sign == '.' { self.point } else { self.comma }
    }
}
