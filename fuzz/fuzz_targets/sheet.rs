//! Ordinary spreadsheets, in each of their readings.
#![no_main]

use ivscsp::formats::sheet::{self, Choose, Order};

libfuzzer_sys::fuzz_target!(|text: &str| {
    for choose in [
        None,
        Some(Choose::One),
        Some(Choose::Each),
        Some(Choose::Different),
        Some(Choose::Any),
        Some(Choose::Column),
    ] {
        let preview = sheet::preview(text, choose.map(Order::Choose).as_slice());
        preview.iter().flat_map(|it| &it.problem).for_each(ivscsp_fuzz::check_problem);
    }
});
