//! The uai reader, with and without logarithms.
#![no_main]

use ivscsp::formats::Format;

libfuzzer_sys::fuzz_target!(|text: &str| {
    ivscsp_fuzz::check_reader(Format::Uai, text);
    ivscsp_fuzz::check_reader(Format::Lg, text);
});
