//! Spreadsheets: a whole problem or any table as CSV, and blocks of cells on the clipboard.

mod columns;
mod grid;
mod numbers;
mod read;
mod sheet;
mod text;
mod unknowns;
mod write;

pub(super) use read::read;
pub(super) use sheet::{find_start, own_layout};
pub(super) use text::{check_width, clean, reader};
pub use text::{read_block, table, write_block};
pub(super) use write::write;
