//! From a file's bytes to its text: unpacking, byte-order marks, UTF-16, code pages and line ends.

use std::borrow::Cow;
use std::io::Read;
use std::str::Utf8Chunk;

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
    let text: Cow<str> = match &bytes[..] {
        [0xFF, 0xFE, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => {
            utf32(&bytes, u32::from_le_bytes)?.into()
        }
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=255, ..] => {
            utf32(&bytes, u32::from_be_bytes)?.into()
        }
        [0xFF, 0xFE, ..] | [_, 0, ..] => utf16(&bytes, u16::from_le_bytes)?.into(),
        [0xFE, 0xFF, ..] | [0, _, ..] => utf16(&bytes, u16::from_be_bytes)?.into(),
        _ => single_bytes(&bytes, remarks)?,
    };
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\x1A']);
    let text = without_fence(text).unwrap_or(text);
    if text.contains('\0') {
        return Err(FormatError::new("this is not a text file"));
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

fn damaged(encoding: &str) -> FormatError {
    FormatError::new(format!("the file starts as {encoding} text but is damaged or not text"))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (units, rest) = bytes.as_chunks();
    let text = char::decode_utf16(units.iter().copied().map(unit)).map(|c| c.ok());
    text.collect::<Option<_>>().filter(|_| rest.is_empty()).ok_or_else(|| damaged("UTF-16"))
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<String> {
    let (units, rest) = bytes.as_chunks();
    let text = units.iter().copied().map(unit).map(char::from_u32);
    text.collect::<Option<_>>().filter(|_| rest.is_empty()).ok_or_else(|| damaged("UTF-32"))
}

fn single_bytes<'a>(bytes: &'a [u8], remarks: &mut Vec<String>) -> Result<Cow<'a, str>> {
    let valid = match str::from_utf8(bytes) {
        Ok(text) => return Ok(text.into()),
        Err(error) => str::from_utf8(&bytes[..error.valid_up_to()]).unwrap_or_default(),
    };
    let locate = |error: FormatError| error.at(valid, &valid[valid.len()..]);
    // Text in a code page is seldom valid UTF-8 by accident.
    let weight = |chunk: Utf8Chunk| {
        chunk.valid().chars().filter(|c| !c.is_ascii()).count() as i64
            - chunk.invalid().len() as i64
    };
    if valid.starts_with('\u{feff}') || bytes.utf8_chunks().map(weight).sum::<i64>() >= 0 {
        let cause = "the file is UTF-8, but a character here is not; type it again";
        return Err(locate(FormatError::new(cause)));
    }
    let (text, encoding) = code_page(bytes).ok_or_else(|| {
        locate(FormatError::new("this text is in an unknown encoding; save the file as UTF-8"))
    })?;
    remarks.push(format!(
        "The file is not UTF-8 and was read as {encoding}. If names look wrong, save it as UTF-8."
    ));
    Ok(text.into())
}

#[cfg(not(target_arch = "wasm32"))]
fn code_page(bytes: &[u8]) -> Option<(String, &'static str)> {
    use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
    /// Enough to tell by, and the detector is slow.
    const SAMPLE: usize = 1 << 18;

    let start = bytes.iter().position(|byte| !byte.is_ascii())?.saturating_sub(64);
    let end = bytes.len().min(start + SAMPLE);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[start..end], end == bytes.len());
    let encoding = detector.guess(None, Utf8Detection::Deny);
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes)?;
    Some((text.into_owned(), encoding.name()))
}

/// A detector's tables would outweigh the page. Western text, whose accented letters stand alone
/// or in pairs among plain ones, is read; other scripts are refused.
#[cfg(target_arch = "wasm32")]
fn code_page(bytes: &[u8]) -> Option<(String, &'static str)> {
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

    let character = |&byte: &u8| match byte {
        0x80..0xA0 => FROM_0X80.chars().nth(usize::from(byte - 0x80)),
        _ => Some(char::from(byte)),
    };
    let is_western = bytes.split(u8::is_ascii).all(|run| run.len() <= 2);
    Some((bytes.iter().filter_map(character).collect(), "windows-1252")).filter(|_| is_western)
}
