//! Files and links, in and out.
#![allow(dead_code)]

mod builder;
mod decode;
mod draft;
mod error;
mod fields;
pub mod json;
mod rows;

pub use decode::{check_size, decode};
pub use error::FormatError;

use crate::model::Problem;

/// A problem that was read from a file.
#[derive(Debug, Clone, PartialEq)]
pub struct Opened {
    /// The problem.
    pub problem: Problem,
    /// What was shifted, negated, scaled or guessed, in whole sentences.
    pub remarks: Vec<String>,
}

/// Reads a file of any format. `file_name` may be empty.
pub fn read(_file_name: &str, bytes: &[u8]) -> Result<Opened, FormatError> {
    let mut remarks = Vec::new();
    let problem = json::read(&decode(bytes, &mut remarks)?)?;
    Ok(Opened { problem, remarks })
}
