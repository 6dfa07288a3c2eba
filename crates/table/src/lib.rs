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
//! `interferer` makes one of each data row.
#![forbid(unsafe_code)]

mod blame;
mod body;
mod code;
mod columns;
mod decode;
mod fading;
mod fading_name;
mod heading;
mod interferer;
mod layout;
mod message;
mod notes;
mod number;
mod reader;
mod record;
mod row;
mod row_kind;
mod sniff;
mod split;
mod table;
mod unit;
mod units_row;

use nakagami_outage::Result;
pub use reader::Reader;
pub use table::Table;

/// Reads a whole file of at most 10 MB and 100,000 interferers. [`Reader`] does it in slices.
pub fn parse(bytes: &[u8]) -> Result<Table> {
    Reader::new(bytes)?.finish()
}
