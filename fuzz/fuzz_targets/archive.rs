//! Workbooks, xz and bzip2. The input is also tried as the content of an ods file, since a zip
//! archive's checksums would keep changes from ever reaching that reader.
#![no_main]

use std::io::{Cursor, Write};

use zip::write::{SimpleFileOptions, ZipWriter};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file("content.xml", SimpleFileOptions::default()).unwrap();
    zip.write_all(bytes).unwrap();
    for file in [bytes, zip.finish().unwrap().get_ref()] {
        if let Ok(opened) = ivscsp::formats::read("", file) {
            ivscsp_fuzz::check_problem(&opened.problem);
        }
    }
});
