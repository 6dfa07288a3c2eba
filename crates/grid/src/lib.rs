//! Turns a file into a grid of cells. It does not know what they mean: the caller's [`Lexicon`] only
//! helps to find the header.
//!
//! Bytes become text (`decode`) and then rows: by `split`, in the dialect that `sniff` finds, or by
//! `code` for pasted vectors. A [`Sheet`] has its cells already. `arrange` puts each record in a row
//! and each quantity in a column.
#![forbid(unsafe_code)]

mod arrange;
mod cell;
mod code;
mod decode;
mod fault;
mod grid;
mod latex;
mod lexicon;
mod loader;
pub mod number;
mod row;
mod sheet;
mod sniff;
mod split;
mod word_list;

pub use cell::Content;
pub use decode::{check_size, folded};
pub use fault::{Fault, quote, shortened};
pub use grid::{Grid, Layout, Series};
pub use lexicon::{KEY, Lexicon};
pub use loader::Loader;
pub use row::{Remark, Row};
pub use sheet::Sheet;
pub use split::Dialect;
pub use word_list::listed;

/// The most records that a grid is meant for. It has room for titles and comments besides.
pub const MOST_RECORDS: usize = 100_000;
/// Of a file, and of all the cells that it gives.
const MOST_BYTES: usize = 10 << 20;
