//! Reads interferers from tables as people save or paste them.
//!
//! Whatever is assumed or ignored is said in a note; whatever could be read in two ways is a
//! [`Question`], which an option settles.
//!
//! ```
//! use nakagami_outage_table::{Options, parse};
//! let table = parse(b"m;Power (dBm)\n1,5;-70\n2;-80\n", Options::default())?;
//! assert_eq!(table.interferers[1].power(), 1e-8);
//! assert!(table.notes.is_empty());
//! # Ok::<(), nakagami_outage::Error>(())
//! ```
//!
//! The `grid` crate cuts the file into cells. Here `mapping` says what each column holds, from the
//! options or as `propose` finds; `sorter` says which rows are interferers; and `record` reads one.
//! [`spec`] is what JavaScript passes in, and [`view`] what it gets back.
#![forbid(unsafe_code)]

mod blame;
mod checks;
mod fading;
mod fading_name;
mod heading;
mod interferer;
mod label;
mod mapping;
mod notes;
mod options;
mod passes;
mod power_unit;
mod propose;
mod question;
mod reader;
mod reading;
mod record;
mod role;
mod sorter;
pub mod spec;
mod unit;
mod values;
pub mod view;

pub use mapping::Mapping;
use nakagami_outage::Result;
pub use nakagami_outage_grid::Sheet;
pub use options::{Choice, Options};
pub use question::{Question, Remedy};
pub use reader::Reader;
pub use reading::{Reading, Skipped, Table};
pub use role::Role;
pub use unit::Unit;

/// Refuses a file of more bytes than can be read.
pub fn check_size(bytes: usize) -> Result<()> {
    nakagami_outage_grid::check_size(bytes).map_err(passes::error_of)
}

/// Reads a whole file of at most 10 MB and 100,000 interferers. [`Reader`] does it in slices.
pub fn parse(bytes: &[u8], options: Options) -> Result<Table> {
    Reader::new(bytes, options)?.finish()?.into_table()
}
