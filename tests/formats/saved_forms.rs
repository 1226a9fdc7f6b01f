//! Files as editors, Windows and other programs save them give the same problem.

use ivscsp::formats::Format;
use ivscsp::model::Problem;

use crate::{gzipped, opened, problem, refused, totals, written};

const CLEAN: &str = r#"{"format": "ivscsp", "version": 1, "semiring": "weighted", "title": "Café",
 "variables": [{"name": "Déjeuner", "domain": ["très tôt", "à midi", "1"]}],
 "constraints": [{"scope": ["Déjeuner"], "rows": [["très tôt", [0.5, 20]], ["à midi", "inf"], ["1", 2]]}]}"#;

fn samples() -> Vec<(String, String, Problem)> {
    let sample = |format: Format| {
        let text = written(&problem("", CLEAN), format).replace('\u{feff}', "");
        (format!("p.{}", format.extension()), text.clone(), problem("", text))
    };
    [Format::Json, Format::Csv, Format::Wcsp, Format::Cfn].map(sample).to_vec()
}

#[test]
fn encodings_and_line_ends_make_no_difference() {
    for (name, text, expected) in samples() {
        let marked = format!("\u{feff}{text}");
        let forms: [Vec<u8>; 9] = [
            marked.clone().into(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            text.replace('\n', "\r\n").into(),
            text.replace('\n', "\r").into(),
            text.replace('\n', " \n\n").into(),
            format!("\n{}\x1a", text.trim_end()).into(),
            format!("```text\n{text}```\n").into(),
            gzipped(marked.as_bytes()),
        ];
        for (number, bytes) in forms.iter().enumerate() {
            assert_eq!(problem(&name, bytes), expected, "{name}, form {number}");
            assert_eq!(problem("", bytes), expected, "{name} without its name, form {number}");
        }
    }
}

#[test]
fn a_code_page_is_guessed_aloud() {
    for (encoding, name) in [
        (encoding_rs::WINDOWS_1252, "Réunion générale à Genève"),
        (encoding_rs::WINDOWS_1250, "Spotkanie w Łodzi późną jesienią"),
        (encoding_rs::WINDOWS_1251, "Совещание отдела продаж"),
        (encoding_rs::SHIFT_JIS, "かいぎのよてい会議室"),
    ] {
        let text = format!("semiring,fuzzy\nvariable,{name},a");
        let file = opened("p.csv", encoding.encode(&text).0);
        assert_eq!(file.problem.variables[0].name, name);
        assert!(file.remarks[0].contains(encoding.name()), "{:?}", file.remarks);
    }
}

#[test]
fn a_stray_byte_is_found_or_its_effect_is_named() {
    let bytes = ["semiring,fuzzy\nvariable,Café,früh\ntitle,".as_bytes(), b"\xe9t"].concat();
    refused("p.csv", ["\u{feff}".as_bytes(), &bytes].concat(), &["line 3", "UTF-8"]);
    assert!(opened("p.csv", bytes).remarks[0].contains("If names look wrong, save it as UTF-8"));
}

#[test]
fn unmarked_utf_16_and_utf_32_get_advice() {
    let text = "semiring,fuzzy\nvariable,X,a";
    refused("p.csv", Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes)), &["as UTF-8"]);
    let wide = format!("\u{feff}{text}")
        .chars()
        .flat_map(|c| u32::from(c).to_le_bytes())
        .collect::<Vec<_>>();
    refused("p.csv", wide, &["as UTF-8"]);
}

#[test]
fn json_may_be_typed_loosely() {
    for (from, to) in [
        ("\"format\": \"ivscsp\"", "\" Format\": \"IVSCSP\""),
        ("\"weighted\"", "\" Weighted \", \"top\": null"),
        ("\"version\": 1", "\"VERSION\": \"1.0\""),
        ("[0.5, 20]", "[\"0.5\", 2e1]"),
        ("[0.5, 20]", "[20., .5]"),
        ("[0.5, 20]", "[[0.50, +20,],] /* a, ] */"),
        ("\"inf\"", "Infinity"),
        ("[\"1\", 2]", "[1,\u{a0}[2]] // last\n"),
        ("[\"à midi\", \"inf\"]", "[\" À\u{a0}midi\", \"∞\"]"),
    ] {
        assert!(CLEAN.contains(from));
        assert_eq!(problem("", CLEAN.replace(from, to)), problem("", CLEAN), "{to}");
    }
}

#[test]
fn content_outranks_a_wrong_extension() {
    for (_, text, expected) in samples() {
        assert_eq!(problem("p.json", &text), expected);
        assert_eq!(problem("p.txt", &text), expected);
    }
}

#[test]
fn wcsp_may_have_titles_comments_and_other_spellings_of_numbers() {
    for text in [
        "# made by a script\np 1 2 1 100\n2\n1 0 10 1 # one tuple\n1 3",
        "Results, March\n\nmy own problem 1 2 1 1e2\n2\n1 0 1E1 1\n\t1  \"3.0\"",
    ] {
        assert_eq!(totals(&problem("", text)), ["10", "3"]);
    }
}
