//! The json reader.
#![no_main]

use ivscsp::formats::Format;

libfuzzer_sys::fuzz_target!(|text: &str| ivscsp_fuzz::check_reader(Format::Json, text));
