//! A problem as the browser stores it: a header that lists can read quickly, and the problem.

use flate2::Compression;
use serde::Deserialize;
use serde_json::value::RawValue;

use super::error::Result;
use super::packed::{self, Settings};
use super::{fields, json};
use crate::model::Problem;

const WHAT: &str = "stored problem";
/// Shorter problems stay plain JSON, which a person can rescue from a damaged record.
const PLAIN_BYTES: usize = 50_000;

/// A stored problem.
#[derive(Debug, Deserialize)]
pub struct Record {
    /// Its name in the library.
    pub name: String,
    /// When it was saved, in milliseconds since 1970. Grows with every save.
    pub saved: u64,
    /// What the user was looking at.
    pub settings: Settings,
    problem: Box<RawValue>,
}

#[derive(Deserialize)]
struct Versioned {
    version: u64,
}

/// The costly part of [`write`], to be kept while the problem stays the same; `None` if the problem
/// is too large to store.
pub fn body(problem: &Problem) -> Option<String> {
    let text = packed::modest_json(problem)?;
    let pack = |text: &str| format!("\"{}\"", packed::pack(text, Compression::fast()));
    Some(if text.len() <= PLAIN_BYTES { text } else { pack(&text) })
}

/// The text of a record around a [`body`].
pub fn write(name: &str, saved: u64, settings: &Settings, body: &str) -> String {
    format!(
        "{{\"version\":{},\"name\":{},\"saved\":{saved},\"settings\":{},\"problem\":{body}}}",
        fields::WRAPPER_VERSION,
        serde_json::to_string(name).unwrap_or_default(),
        serde_json::to_string(settings).unwrap_or_default(),
    )
}

impl Record {
    /// Reads the header only.
    pub fn read(text: &str) -> Result<Record> {
        fields::check_wrapper_version(
            &packed::from_json::<Versioned>(text, WHAT)?.version.to_string(),
        )?;
        packed::from_json(text, WHAT)
    }

    /// The [`body`] as it was written.
    pub fn body(&self) -> &str {
        self.problem.get()
    }

    /// Reads the problem.
    pub fn problem(&self) -> Result<Problem> {
        let text = self.body();
        match text.strip_prefix('"') {
            Some(packed) => json::read(&packed::unpack(packed.trim_end_matches('"'), WHAT)?),
            None => json::read(text),
        }
    }
}
