//! The evidence for a UAI network.
#![no_main]

use ivscsp::formats;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut opened = formats::read("", b"MARKOV 3 2 3 1 1 1 0 2 0.5 1").unwrap();
    if formats::observe(&mut opened, "p.uai.evid", bytes).is_ok() {
        ivscsp_fuzz::check_problem(&opened.problem);
    }
});
