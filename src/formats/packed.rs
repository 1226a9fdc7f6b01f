//! What links and stored records share: compressed text, and settings beside a problem.

use std::collections::BTreeMap;
use std::io::Write;

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use flate2::Compression;
use flate2::read::ZlibDecoder;
use flate2::write::ZlibEncoder;

use super::error::{FormatError, Result};
use super::{decode, json, rows};
use crate::model::Problem;

/// What the user was looking at, by name. Whoever reads settings skips those it does not know.
pub type Settings = BTreeMap<String, String>;

/// More names and rows than this fit neither a link nor a browser's storage, and writing them
/// would hold up the page.
const MOST_ITEMS: usize = 400_000;

/// The problem in the file format, unless it is far too large to pack.
pub(super) fn modest_json(problem: &Problem) -> Option<String> {
    let mut items: usize = problem.domain_sizes().iter().sum();
    for table in problem.constraints.iter().filter(|it| it.text().is_none()).map(|it| &it.table) {
        let is_hopeless = items.max(table.palette().len()) > MOST_ITEMS;
        items += 1 + table.size() - (!is_hopeless).then(|| rows::commonest(table).1)?;
    }
    (items <= MOST_ITEMS).then(|| json::write(problem))
}

/// zlib, whose checksum reveals any damage, in the letters that a URL allows.
pub(super) fn pack(text: &str, level: Compression) -> String {
    let mut encoder = ZlibEncoder::new(Vec::new(), level);
    // Writing to memory cannot fail.
    let bytes = encoder.write_all(text.as_bytes()).and_then(|()| encoder.finish());
    URL_SAFE_NO_PAD.encode(bytes.unwrap_or_default())
}

/// `what` names the packed thing in errors.
pub(super) fn unpack(packed: &str, what: &str) -> Result<String> {
    let damaged = || decode::cut_off(what);
    let bytes = URL_SAFE_NO_PAD.decode(packed).map_err(|_| damaged())?;
    let text = decode::unpack(&mut ZlibDecoder::new(&bytes[..]), what)?;
    String::from_utf8(text).map_err(|_| damaged())
}

pub(super) fn from_json<'a, T: serde::Deserialize<'a>>(text: &'a str, what: &str) -> Result<T> {
    serde_json::from_str(text).map_err(|_| FormatError::new(format!("this {what} is damaged")))
}
