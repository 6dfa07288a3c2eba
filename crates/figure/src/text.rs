//! Measuring text and breaking it into lines. Widths are in ems.

pub const FONT_FAMILY: &str = "Helvetica, Arial, 'Liberation Sans', sans-serif";
pub const LINE_HEIGHT: f64 = 1.25;
/// From the middle of a digit down to its baseline.
pub const HALF_DIGIT: f64 = 0.35;
/// Of the names of curves, rules and marks.
pub const LABEL_SIZE: f64 = 0.92;
pub const EXPONENT_SIZE: f64 = 0.76;
pub const EXPONENT_RISE: f64 = 0.42;
/// Bounds the work of wrapping; no figure has room for more.
const MOST_CHARACTERS: usize = 300;

/// Gives the width of a text.
pub type Measure<'a> = &'a dyn Fn(&str) -> f64;

/// A line of text, and an exponent after it that may be empty.
#[derive(Clone, Default)]
pub struct Label {
    pub text: String,
    pub exponent: String,
}

impl Label {
    pub fn plain(text: &str) -> Self {
        Self { text: text.into(), exponent: String::new() }
    }

    /// A number such as `3e-4`, with its power of ten raised.
    pub fn number(text: &str) -> Self {
        match text.split_once('e').filter(|(_, exponent)| exponent.parse::<i32>().is_ok()) {
            Some((mantissa, exponent)) => Self {
                text: if mantissa == "1" { "10".into() } else { [mantissa, "×10"].concat() },
                exponent: exponent.replace('-', "−"),
            },
            None => Self::plain(text),
        }
    }

    pub fn width(&self, measure: Measure) -> f64 {
        measure(&self.text) + EXPONENT_SIZE * measure(&self.exponent)
    }
}

/// For files whose fonts are chosen when they are opened. It allows for DejaVu Sans, which is a tenth
/// wider than Helvetica and stands in for it on a bare Linux.
pub fn estimate_width(text: &str) -> f64 {
    let width = |c| match c {
        '\u{300}'..='\u{36f}' => 0.0,
        ' ' | '\'' | ',' | '.' | 'I' | 'i' | 'j' | 'l' | '‘' | '’' => 0.32,
        '!' | '(' | ')' | '-' | '/' | ':' | ';' | '[' | ']' | 'f' | 'r' | 't' => 0.4,
        '⁰'..='ₜ' | '¹' | '²' | '³' | '°' | '“' | '”' | 'c' | 's' | 'z' => 0.53,
        '%' | '@' | 'M' | 'W' | 'm' => 1.0,
        '#' | '&' | '+' | '<'..='>' | '^' | 'w' | '~' | '−' | '×' => 0.84,
        'A'..='Z' => 0.78,
        '\0'..='\u{7f}' => 0.635,
        '\u{80}'..='\u{52f}' => 0.8,
        '\u{530}'..='\u{ffff}' => 1.05,
        _ => 1.3,
    };
    text.chars().map(width).sum()
}

/// One line of bounded length, without control characters or others that XML forbids.
pub fn printable(text: &str) -> String {
    let mut line = String::new();
    for (index, c) in text.chars().enumerate() {
        match c {
            _ if index == MOST_CHARACTERS => return line + "…",
            ' ' | '\t' | '\n' | '\r' if line.is_empty() || line.ends_with(' ') => {}
            '\t' | '\n' | '\r' => line.push(' '),
            '\0'..='\u{1f}' | '\u{7f}'..='\u{9f}' | '\u{fffe}' | '\u{ffff}' => {}
            _ => line.push(c),
        }
    }
    line
}

/// Breaks at spaces, and inside a word only when it is wider than a line.
pub fn wrap(text: &str, width: f64, measure: Measure) -> Vec<String> {
    let text = printable(text);
    let mut rest = text.trim_ascii();
    let mut lines = Vec::new();
    while !rest.is_empty() {
        let (line, after) = rest.split_at(line_end(rest, width, measure));
        lines.push(line.into());
        rest = after.trim_ascii_start();
    }
    lines
}

fn line_end(text: &str, width: f64, measure: Measure) -> usize {
    let fits = |&end: &usize| measure(&text[..end]) <= width;
    if fits(&text.len()) {
        return text.len();
    }
    let spaces = text.bytes().enumerate().filter(|&(_, byte)| byte == b' ').map(|(at, _)| at);
    let mut letters = text.char_indices().map(|(at, c)| at + c.len_utf8());
    let spaces = Vec::from_iter(spaces.take_while(fits));
    let loose = spaces.iter().rfind(|&&at| !is_tied(&text[..at], &text[at + 1..]));
    loose.or(spaces.last()).copied().unwrap_or_else(|| {
        let first = letters.next().unwrap_or(text.len());
        letters.take_while(fits).last().unwrap_or(first)
    })
}

/// Whether a space is inside an equation, or between a number and its name or its unit.
fn is_tied(before: &str, after: &str) -> bool {
    let next = after.split([' ', ',', ';', '.', ')']).next().unwrap_or_default();
    let is_digit = |c: char| c.is_ascii_digit();
    before.ends_with(['=', '×'])
        || ["=", "×"].contains(&next)
        || (before.ends_with(is_digit) && ["dB", "dBm", "m", "%"].contains(&next))
        || (before.ends_with(|c: char| c.is_ascii_alphabetic())
            && next.trim_start_matches('−').starts_with(is_digit))
}

/// Text set in at most two lines.
pub struct Block {
    pub lines: Vec<String>,
    /// Relative to the normal size.
    pub size: f64,
}

impl Block {
    /// Shrinks a little, then wraps, then shrinks more, and only then cuts the text short.
    pub fn fit(text: &str, width: f64, measure: Measure) -> Self {
        let mut block = Self { lines: Vec::new(), size: 1.0 };
        for (size, most_lines) in [(1.0, 1), (0.9, 1), (1.0, 2), (0.9, 2), (0.8, 2), (0.7, 2)] {
            block = Self { lines: wrap(text, width / size, measure), size };
            if block.lines.len() <= most_lines {
                block.balance(text, measure);
                return block;
            }
        }
        block.lines = wrap(text, width / block.size - 1.0, measure);
        block.lines.truncate(2);
        block.lines[1].push('…');
        block
    }

    /// Evens out two lines, so that a unit is not left alone on the second.
    fn balance(&mut self, text: &str, measure: Measure) {
        if let [first, second] = &self.lines[..] {
            let (first, second) = (measure(first), measure(second));
            let even = wrap(text, first.min(0.6 * (first + second)), measure);
            if even.len() == 2 && text.contains(&[&even[0], " "].concat()) {
                self.lines = even;
            }
        }
    }

    pub fn height(&self) -> f64 {
        self.lines.len() as f64 * self.size * LINE_HEIGHT
    }

    pub fn width(&self, measure: Measure) -> f64 {
        self.lines.iter().map(|line| measure(line)).fold(0.0, f64::max) * self.size
    }
}
