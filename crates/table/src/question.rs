//! What the reader cannot decide, and how to settle it.

use nakagami_outage::{Error, ErrorCode};
use nakagami_outage_grid::Grid;

pub type Result<T> = std::result::Result<T, Box<Question>>;

/// How many rows an error lists.
const MOST_LISTED: usize = 8;

/// Why a grid gives no interferers yet.
pub struct Question {
    /// A sentence without its full stop, which names no option.
    pub cause: String,
    /// The kind of answer that it takes.
    pub remedy: Remedy,
    /// The columns in doubt, from 0.
    pub columns: Vec<usize>,
    /// The numbers of the rows in doubt.
    pub rows: Vec<usize>,
    /// The path of the value at fault, if it is about one.
    pub(crate) field: Option<String>,
}

/// The option that settles a [`Question`].
#[derive(Clone, Copy, PartialEq)]
pub enum Remedy {
    /// Say what the columns hold.
    Columns,
    /// Give the unit of the powers.
    Unit,
    /// Leave the rows out, or mend them.
    Skip,
    /// Leave the rows out, or say that they are interferers.
    SkipOrKeep,
    /// None; the file has nothing to read.
    File,
}

impl Question {
    pub(crate) fn new(remedy: Remedy, cause: String, columns: &[usize]) -> Box<Self> {
        Box::new(Self { cause, remedy, columns: columns.into(), rows: Vec::new(), field: None })
    }

    /// For a caller that has options instead of a panel.
    pub(crate) fn to_error(&self, grid: &Grid) -> Error {
        let kind = if grid.series().is_empty() { "Lines" } else { "Entries" };
        let mut rows = String::new();
        for (index, row) in self.rows.iter().enumerate().take(MOST_LISTED + 1) {
            rows += if index == 0 { "" } else { ", " };
            rows += &if index < MOST_LISTED { format!("{row}") } else { "…".into() };
        }
        let skip = format!("skip{kind}");
        let (option, advice) = match self.remedy {
            Remedy::Columns => (
                "columns",
                "say what to read with the option columns, such as { power: 2, m: \"shape\" }"
                    .into(),
            ),
            Remedy::Unit => (
                "unit",
                "give it with the option unit, such as \"dBm\", \"dB\" or \"linear\"".into(),
            ),
            Remedy::Skip => (
                &*skip,
                format!("mend it, leave it out with {skip}: [{rows}], or choose other columns"),
            ),
            Remedy::SkipOrKeep => {
                (&*skip, format!("leave it out with {skip}: [{rows}], or read it with keep{kind}"))
            }
            Remedy::File => return Error::new(ErrorCode::InvalidInput, &*self.cause),
        };
        Error::invalid(self.field.as_deref().unwrap_or(option), format!("{}; {advice}", self.cause))
    }
}
