//! Numbers in any locale's spelling, with an optional unit.

use crate::word_list::listed;

/// What a number shows about the file's decimal mark.
#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    /// It has no mark.
    Unseen,
    /// Only this can be the decimal mark.
    Decimal(char),
    /// As in 1,234 or 1.234, where the mark could also group thousands.
    Doubtful(char),
}

/// What a cell says.
pub struct Number<'a> {
    /// With a doubtful mark taken as decimal.
    pub value: f64,
    /// What it shows about the decimal mark.
    pub mark: Mark,
    /// Whatever follows the digits.
    pub unit: &'a str,
}

impl Number<'_> {
    /// The value if a doubtful mark groups thousands.
    pub fn as_grouped(&self) -> f64 {
        (self.value * 1000.0).round()
    }
}

/// Whether the cell is empty, or holds a usual stand-in for a missing value.
pub fn is_blank(cell: &str) -> bool {
    cell.is_empty() || listed("- -- nan na n/a <na> null", cell)
}

/// The number that `cell` starts with.
pub fn read(cell: &str) -> Option<Number<'_>> {
    let (sign, unsigned) = match cell.strip_prefix('-') {
        Some(rest) => (-1.0, rest.trim_ascii_start()),
        None => (1.0, cell.strip_prefix('+').unwrap_or(cell)),
    };
    if let Some(plain) = read_plain(unsigned) {
        return Some(Number { value: sign * plain.value, ..plain });
    }
    if unsigned.starts_with(['i', 'I', 'n', 'm', '∞'])
        && listed("inf infinity ∞ np.inf math.inf", unsigned)
    {
        return Some(Number { value: sign * f64::INFINITY, mark: Mark::Unseen, unit: "" });
    }
    let rest = unsigned.trim_start_matches(|c| matches!(c, '0'..='9' | '.' | ',' | '\'' | ' '));
    let mantissa = unsigned[..unsigned.len() - rest.len()].trim_ascii_end();
    if mantissa.is_empty() {
        return None;
    }
    let (mantissa, (exponent, unit)) = match rest.strip_prefix('^') {
        Some(power) if mantissa == "10" => ("1", signed_digits(power)?),
        _ => (mantissa, split_exponent(rest).unwrap_or(("", rest))),
    };
    let (mut digits, mut mark) = plain_digits(mantissa)?;
    if !exponent.is_empty() {
        digits.push('e');
        digits.push_str(exponent);
    }
    // A mantissa does not run into thousands.
    if let Mark::Doubtful(sign) = mark
        && !exponent.is_empty()
    {
        mark = Mark::Decimal(sign);
    }
    Some(Number { value: sign * digits.parse::<f64>().ok()?, mark, unit })
}

/// The usual case, such as 12 or 0.25, which needs no copy.
fn read_plain(text: &str) -> Option<Number<'_>> {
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
    Some(Number { value: text.parse().ok()?, mark, unit: "" })
}

fn could_lead(group: &str) -> bool {
    (1..=3).contains(&group.len()) && !group.starts_with('0')
}

fn is_doubtful(whole: &str, fraction: &str) -> bool {
    could_lead(whole) && fraction.len() == 3
}

/// The digits of `e-7` or `× 10^-7`, and what follows.
fn split_exponent(text: &str) -> Option<(&str, &str)> {
    let typeset = || {
        let power =
            text.strip_prefix(['×', 'x', '*', '·', '⋅'])?.trim_ascii_start().strip_prefix("10")?;
        // Text from a PDF loses the raising, which only a minus sign then gives away.
        power.strip_prefix('^').or(power.starts_with('-').then_some(power))
    };
    signed_digits(text.strip_prefix(['e', 'E', 'D']).or_else(typeset)?)
}

fn signed_digits(text: &str) -> Option<(&str, &str)> {
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    let rest = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    (rest.len() < digits.len()).then(|| text.split_at(text.len() - rest.len()))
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
    /// Takes in one more number.
    pub fn add(&mut self, mark: Mark) {
        self.point |= mark == Mark::Decimal('.');
        self.comma |= mark == Mark::Decimal(',');
    }

    /// Whether some number has `sign` as its decimal mark.
    pub fn shows(self, sign: char) -> bool {
        if sign == '.' { self.point } else { self.comma }
    }
}
