//! Reads interferers from tables as people save or paste them.
//!
//! Whatever is assumed or ignored is said in a note; whatever could be read in two ways is refused
//! with its row and column.
//!
//! ```
//! let table = nakagami_outage_table::parse(b"m;Power (dBm)\n1,5;-70\n2;-80\n")?;
//! assert_eq!(table.interferers[1].power(), 1e-8);
//! assert!(table.notes.is_empty());
//! # Ok::<(), nakagami_outage::Error>(())
//! ```
//!
//! Bytes become text (`decode`) and then rows (`split` in the dialect that `sniff` finds, or `code`
//! for pasted vectors). `layout` gives each column its role, `body` tells data from remarks, and
//! `record` makes an interferer of each data row.
#![forbid(unsafe_code)]

mod blame;
mod body;
mod code;
mod columns;
mod decode;
mod fading;
mod heading;
mod layout;
mod message;
mod notes;
mod number;
mod reader;
mod record;
mod row;
mod sniff;
mod split;
mod unit;
mod units_row;

use nakagami_outage::{Interferer, Result};
pub use reader::Reader;

/// What a file holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// One for each data row. Powers are linear, and in mW where the file gives an absolute unit.
    pub interferers: Vec<Interferer>,
    /// Sentences that say what was assumed or ignored.
    pub notes: Vec<String>,
}

/// Reads a whole file of at most 10 MB and 100,000 interferers. [`Reader`] does it in slices.
pub fn parse(bytes: &[u8]) -> Result<Table> {
    Reader::new(bytes)?.finish()
}
