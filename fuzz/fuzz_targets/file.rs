//! Decoding and detection, and whichever reader they lead to.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(opened) = ivscsp::formats::read("", bytes) {
        ivscsp_fuzz::check_problem(&opened.problem);
    }
});
