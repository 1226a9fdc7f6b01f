//! From a file's bytes to its text: unpacking, decoding and line ends.

use std::borrow::Cow;
use std::io::Read;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8};
use flate2::read::MultiGzDecoder;

use super::error::{FormatError, Result};
use super::{csv, workbook};
use crate::model::limits;

/// Files that people mistake for ours, by their first bytes.
const FOREIGN: [(&[u8], &str); 4] = [
    (b"\xD0\xCF\x11\xE0", "an old or protected Excel workbook; save it as xlsx, with no password"),
    (b"\x28\xB5\x2F\xFD", "compressed with zstd; unpack it, or use gzip"),
    (b"%PDF", "a PDF document, not a problem"),
    (b"{\\rtf", "rich text; save it as plain text"),
];

/// The detector is slow, and this much beyond plain ASCII is enough for it.
const DETECTOR_BYTES: usize = 1 << 18;

/// Refuses a file of this many bytes if it is too large, so that callers need not load it.
pub fn check_size(bytes: u64) -> Result<()> {
    if bytes > limits::FILE_BYTES as u64 {
        let what = "MB for a file, after decompression";
        return Err(FormatError::past_limit(limits::FILE_BYTES >> 20, what));
    }
    Ok(())
}

/// A file's text, with `\n` for every line end. A guessed encoding is added to `remarks`.
pub fn decode(bytes: &[u8], remarks: &mut Vec<String>) -> Result<String> {
    // A workbook's cells were within the limits when the page unpacked them.
    if !bytes.starts_with(workbook::MARK.as_bytes()) {
        check_size(bytes.len() as u64)?;
    }
    let bytes: Cow<[u8]> = match bytes {
        [0x1F, 0x8B, ..] => unpack(&mut MultiGzDecoder::new(bytes), "gzip file")?.into(),
        _ => bytes.into(),
    };
    let bytes = if is_archive(&bytes) { unpack_archive(&bytes)?.into() } else { bytes };
    if let Some(text) = str::from_utf8(&bytes).ok().filter(|text| workbook::is_workbook(text)) {
        return Ok(csv::own_layout(text).unwrap_or_else(|| text.to_owned()));
    }
    if let Some((_, what)) = FOREIGN.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(FormatError::new(format!("this file is {what}")));
    }
    let text = to_text(&bytes, remarks)?;
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\x1A']);
    let text = without_fence(text).unwrap_or(text);
    if text.contains('\0') {
        return Err(FormatError::new("this is not a text file; if it should be, save it as UTF-8"));
    }
    if text.trim().is_empty() {
        return Err(FormatError::new("the file is empty"));
    }
    Ok(if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.into()
    })
}

/// Whether a file is a workbook, or compressed with xz or bzip2. The page unpacks those first, with
/// code that it fetches for the purpose.
pub fn is_archive(bytes: &[u8]) -> bool {
    let is_bzip2 = |rest: &[u8]| rest.starts_with(b"1AY&SY") || rest.starts_with(b"\x17rE8P\x90");
    match bytes {
        [b'B', b'Z', b'h', b'1'..=b'9', rest @ ..] => is_bzip2(rest),
        _ => bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xFD7zXZ"),
    }
}

#[cfg(not(target_arch = "wasm32"))]
fn unpack_archive(bytes: &[u8]) -> Result<Vec<u8>> {
    super::archive::unpack(bytes, limits::FILE_BYTES).map_err(FormatError::new)
}

#[cfg(target_arch = "wasm32")]
fn unpack_archive(_: &[u8]) -> Result<Vec<u8>> {
    let cause =
        "this is a workbook, or packed with xz or bzip2; save the sheet as CSV, or unpack it";
    Err(FormatError::new(cause))
}

/// The inside of a Markdown code block, on its own lines.
fn without_fence(text: &str) -> Option<&str> {
    let inside = text.strip_prefix("```")?.trim_end().strip_suffix("```")?;
    Some(inside.trim_start_matches(char::is_alphanumeric))
}

/// Decompresses no further than the limit.
pub(super) fn unpack(decoder: &mut dyn Read, what: &str) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    decoder
        .take(limits::FILE_BYTES as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|_| cut_off(what))?;
    check_size(bytes.len() as u64)?;
    Ok(bytes)
}

pub(super) fn cut_off(what: &str) -> FormatError {
    FormatError::new(format!("this {what} is cut off or damaged"))
}

/// By the byte-order mark, or else as the detector says.
fn to_text<'a>(bytes: &'a [u8], remarks: &mut Vec<String>) -> Result<Cow<'a, str>> {
    let end = bytes.len().min(Encoding::ascii_valid_up_to(bytes) + DETECTOR_BYTES);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..end], end == bytes.len());
    let (text, encoding, is_damaged) = detector.guess(None, Utf8Detection::Allow).decode(bytes);
    let name = encoding.name();
    if let Some(at) = text.find(char::REPLACEMENT_CHARACTER).filter(|_| is_damaged) {
        let cause = format!("the file is {name}, but a character here is not; type it again");
        return Err(FormatError::new(cause).at(&text, &text[at..]));
    }
    if encoding != UTF_8 && Encoding::for_bom(bytes).is_none() {
        remarks.push(format!(
            "The file is not UTF-8 and was read as {name}. If names look wrong, save it as UTF-8."
        ));
    }
    Ok(text)
}
