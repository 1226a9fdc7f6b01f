//! Ordinary spreadsheets, in each of their readings.
#![no_main]

use ivscsp::formats::sheet::{self, Choices, Choose};

libfuzzer_sys::fuzz_target!(|text: &str| {
    for choose in [None, Some(Choose::One), Some(Choose::Each), Some(Choose::Different)] {
        let preview = sheet::preview(text, Choices { choose, kind: None });
        preview.iter().flat_map(|it| &it.problem).for_each(ivscsp_fuzz::check_problem);
    }
});
