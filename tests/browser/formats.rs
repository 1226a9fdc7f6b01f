//! Files and links where `usize` has 32 bits.

use ivscsp::formats::{self, json, link};
use wasm_bindgen_test::wasm_bindgen_test;

#[wasm_bindgen_test]
fn sizes_that_wrap_in_32_bits_are_refused() {
    for text in
        ["p 1 2 0 1 4294967298", "p 4294967297 2 0 1 2", "p 2 65536 1 1 65536 65536 2 0 1 0 0"]
    {
        let error = formats::read("p.wcsp", text.as_bytes()).unwrap_err().to_string();
        assert!(error.contains("passes the limit") || error.contains("pass the limit"), "{error}");
    }
}

#[wasm_bindgen_test]
fn a_code_page_is_read_as_on_the_command_line() {
    let opened = formats::read("", b"semiring,fuzzy\nvariable,Gr\xf6\xdfe \x96 \x9f,a").unwrap();
    assert_eq!(opened.problem.variables[0].name, "Größe – Ÿ");
    assert!(opened.remarks[0].contains("windows-1252"));
    let polish = b"semiring,fuzzy\nvariable,Miasto,\xa3\xf3d\x9f,Gda\xf1sk,Bia\xb3ystok";
    assert_eq!(formats::read("", polish).unwrap().problem.variables[0].domain[0], "Łódź");
}

#[wasm_bindgen_test]
fn a_version_1_link_opens() {
    let (problem, _) = link::read(include_str!("../fixtures/version-1.link")).unwrap().unwrap();
    assert_eq!(Ok(problem), json::read(include_str!("../fixtures/version-1.json")));
}
