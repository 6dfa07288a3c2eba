use nakagami_outage::Interferer;

/// What a file holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// One for each data row. Powers are linear, and in mW where the file gives an absolute unit.
    pub interferers: Vec<Interferer>,
    /// Sentences that say what was assumed or ignored.
    pub notes: Vec<String>,
}
