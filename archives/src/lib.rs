//! The readers and writers that the page fetches when it first needs one.
//!
//! Their source is the main crate's, which has them built in everywhere but in WebAssembly.
#![cfg(target_arch = "wasm32")]

#[path = "../../src/formats/archive/mod.rs"]
mod archive;
#[path = "../../src/formats/workbook.rs"]
#[allow(dead_code, reason = "the main crate uses the rest")]
mod workbook;

use wasm_bindgen::prelude::wasm_bindgen;

/// The content of an xz or bzip2 file, or the cells of a workbook.
#[wasm_bindgen]
pub fn unpack(bytes: &[u8], most_bytes: usize) -> Result<Vec<u8>, String> {
    archive::unpack(bytes, most_bytes)
}

/// The cells in `text`, as an xlsx file.
#[wasm_bindgen]
pub fn write_xlsx(text: &[u8]) -> Result<Vec<u8>, String> {
    let sheets = workbook::from_text(&String::from_utf8_lossy(text)).unwrap_or_default();
    archive::write_xlsx(&sheets)
}
