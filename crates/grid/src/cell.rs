//! What a cell holds.

/// A sheet states it. In a text file every cell is `Text`, or an `Error` by its spelling.
#[derive(Clone, Copy, PartialEq)]
pub enum Content {
    /// It may spell a number.
    Text,
    /// With its value. The cell's text has its unit, if any, after a space.
    Number(f64),
    /// A date or a time of day.
    Date,
    /// A spreadsheet's error value, such as `#N/A`.
    Error,
    /// A formula that was saved without its value.
    Unsaved,
}

impl Content {
    /// Whether it stands where a value should be.
    pub fn is_unknown(self) -> bool {
        matches!(self, Self::Error | Self::Unsaved)
    }
}

/// Each language has its own: `#N/A`, `#NV`, `#¡DIV/0!`, `#ЗНАЧ!`, and LibreOffice's `Err:502`.
pub fn is_error_value(cell: &str) -> bool {
    let Some(name) = cell.strip_prefix('#') else {
        return matches!(
            cell.as_bytes(),
            [b'E' | b'F', b'a'..=b'z', .., b':', b'5', b'0'..=b'9', b'0'..=b'9']
        ) && !cell.contains(' ');
    };
    name.len() > 1
        && (name.starts_with(char::is_uppercase) || name.ends_with(['!', '?']))
        && !name.trim_end_matches("/0!").contains(|c: char| {
            c.is_lowercase() || (c.is_ascii() && !c.is_ascii_uppercase() && !"/_.!?".contains(c))
        })
}
