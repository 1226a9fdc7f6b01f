//! The formats whose libraries are large: xlsx, ods, xz and bzip2.
//!
//! The page fetches this folder on demand, as the crate in `archives/`, so it may use nothing of
//! this crate but [`workbook`].

mod collector;
mod layout;
mod number_format;
mod ods;
mod write;
mod xlsx;

use std::io::{self, Cursor, Read};

use bzip2::read::MultiBzDecoder;
use lzma_rust2::XzReader;
use zip::ZipArchive;

use super::workbook;
use collector::Collector;
pub use write::write_xlsx;

/// Room for the dictionary of `xz -9`, which is 64 MB, and for the decoder.
const XZ_MEMORY_KB: u32 = 80 << 10;

type Zip<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// What an xz or bzip2 file holds, or a workbook as [`workbook::to_text`]. Nothing is unpacked
/// past `most_bytes`.
pub fn unpack(bytes: &[u8], most_bytes: usize) -> Result<Vec<u8>, String> {
    let (mut decoder, kind): (Box<dyn Read>, _) = match bytes {
        [b'P', b'K', ..] => return read_workbook(bytes, most_bytes),
        [b'B', b'Z', ..] => (Box::new(MultiBzDecoder::new(bytes)), "bzip2"),
        _ => (Box::new(XzReader::new_mem_limit(bytes, true, XZ_MEMORY_KB)), "xz"),
    };
    let mut content = Vec::new();
    match decoder.by_ref().take(most_bytes as u64 + 1).read_to_end(&mut content) {
        Ok(length) if length <= most_bytes => Ok(content),
        Ok(_) => Err(too_large(most_bytes)),
        Err(error) if error.kind() == io::ErrorKind::OutOfMemory => {
            Err("this xz file needs too much memory; unpack it first".to_owned())
        }
        Err(_) => Err(format!("this {kind} file is cut off or damaged")),
    }
}

fn read_workbook(bytes: &[u8], most_bytes: usize) -> Result<Vec<u8>, String> {
    let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_parts(&mut zip, most_bytes)?;
    let mut collector = Collector::new(most_bytes);
    match zip.index_for_name("content.xml") {
        Some(content) => ods::read(zip.by_index(content).map_err(damaged)?, &mut collector)?,
        None => xlsx::read(bytes, &mut zip, &mut collector)?,
    }
    Ok(workbook::to_text(&collector.finish()).into_bytes())
}

/// Unpacks every part to nowhere, since the sizes that an archive declares may be untrue.
fn check_parts(zip: &mut Zip, most_bytes: usize) -> Result<(), String> {
    let mut room = most_bytes as u64;
    for index in 0..zip.len() {
        let mut part = zip.by_index(index).map_err(damaged)?.take(room + 1);
        let mut start = Vec::new();
        part.by_ref().take(4096).read_to_end(&mut start).map_err(damaged)?;
        xlsx::check_announced_strings(&start)?;
        let length = start.len() as u64 + io::copy(&mut part, &mut io::sink()).map_err(damaged)?;
        room = room.checked_sub(length).ok_or_else(|| too_large(most_bytes))?;
    }
    Ok(())
}

fn too_large(most_bytes: usize) -> String {
    format!("this passes the limit of {} MB for a file, after decompression", most_bytes >> 20)
}

fn damaged<E>(_: E) -> String {
    "this is a damaged or protected workbook, or another kind of zip archive; save the sheet as \
     CSV, or unpack the archive"
        .to_owned()
}
