//! Text that reaches the page without being a file: links, stored records and clipboard blocks.
#![no_main]

use ivscsp::formats::record::Record;
use ivscsp::formats::{csv, link};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let linked = link::read(text).and_then(|link| Some(link.ok()?.0));
    let stored = Record::read(text).and_then(|record| record.problem()).ok();
    linked.iter().chain(&stored).for_each(ivscsp_fuzz::check_problem);
    csv::write_block(&csv::read_block(text));
});
