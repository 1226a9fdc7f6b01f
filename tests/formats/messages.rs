//! A mistake names its place and what was expected.

use crate::refused;

const VARIABLES: &str = r#"{"name": "X", "domain": ["a", "b"]}, {"name": "Y", "domain": ["c"]}"#;

/// The variables are on line 2 and the constraint on line 3.
fn json(variables: &str, constraint: &str) -> String {
    format!(
        "{{\"format\": \"ivscsp\", \"version\": 1, \"semiring\": \"fuzzy\",\n\
         \"variables\": [{variables}],\n\"constraints\": [{constraint}]}}"
    )
}

#[test]
fn json_rows_are_named_by_line_constraint_and_tuple() {
    for (rows, cause) in [
        (
            r#"["a","c",1], ["z","c",1]"#,
            "tuple (z, c), variable “X”: unknown value “z”; expected one of a, b",
        ),
        (r#"["a","c",1], ["a","c",1]"#, "tuple (a, c): duplicate row"),
        (r#"["a","c",1]"#, "missing cell for the tuple (b, c)"),
        (r#"["a","c"]"#, "expected a row of 3 items"),
        (r#"["a","c",null]"#, "tuple (a, c): expected a cell"),
        (
            r#"["a","c",[[0,0.5],[0.4,1]]]"#,
            "tuple (a, c): the pieces [0, 0.5] and [0.4, 1] overlap",
        ),
        (r#"["a","c",[0.8,0.2]]"#, "[0.8, 0.2] is reversed"),
        (r#"["a","c",[0,0.5,1]]"#, "expected a cell"),
        (r#"["a","c",1.5]"#, "1.5 is out of range"),
        (r#"["a","c",-1]"#, "-1 is negative"),
        (r#"["a","c",1e-401]"#, "at most 400 digits"),
    ] {
        let constraint = format!(r#"{{"scope": ["X", "Y"], "rows": [{rows}]}}"#);
        refused("", json(VARIABLES, &constraint), &["line 3, constraint 1 (X, Y)", cause]);
    }
}

#[test]
fn json_names_and_keys_are_checked() {
    let twice = r#"{"name": "X", "domain": ["a"]}, {"name": " X", "domain": ["a"]}"#;
    refused("", json(twice, ""), &["line 2, variable 2", "two variables are named “X”"]);
    refused("", json(r#"{"name": "X", "domain": []}"#, ""), &["line 2", "empty domain"]);
    refused("", json(r#"{"name": "X", "domain": [1, 1]}"#, ""), &["line 2", "value “1” twice"]);
    refused("", json(r#"{"name": "X"}"#, ""), &["line 2", "the key “domain” is missing"]);
    for (constraint, cause) in [
        (r#"{"scope": [], "defualt": 1}"#, "unknown key “defualt”; did you mean “default”?"),
        (r#"{"scope": [], "default": 1, "Default": 0}"#, "the key “Default” is there twice"),
        (r#"{"scope": ["Z"], "default": 1}"#, "unknown variable “Z”; expected one of X, Y"),
        (r#"{"scope": ["X", "X"], "default": 1}"#, "“X” twice"),
        ("{'scope': []}", "not valid JSON: key must be a string at “'scope'"),
    ] {
        refused("", json(VARIABLES, constraint), &["line 3", cause]);
    }
}

#[test]
fn the_header_is_checked_before_anything_else() {
    let newer = r#"{"colours": 3, "format": "ivscsp", "version": 4}"#;
    refused("", newer, &["version 4", "newer"]);
    refused("", "ivscsp,4\ncolours,3", &["line 1", "version 4", "newer"]);
    refused("", r#"{"name": "some package"}"#, &[r#"needs the keys "format": "ivscsp""#]);
    refused("", json("", "").replace("fuzzy", "fuzy"), &["did you mean “fuzzy”?"]);
    refused("", json("", "").replace("\"fuzzy\"", "\"fuzzy\", \"top\": 3"), &["only weighted"]);
    refused("", &json(VARIABLES, "")[..80], &["line 2", "cut off"]);
}

#[test]
fn csv_mistakes_are_named_by_line() {
    let start =
        "ivscsp,1\nsemiring,weighted\n\nvariable,X,a,b\n\nconstraint,X,low,high\n,a,1,2\n\n";
    for (row, cause) in [
        (",z,1,2", "constraint 1 (X), tuple (z), variable “X”: unknown value “z”"),
        (",a,1,2", "tuple (a): duplicate row"),
        (",b,,", "tuple (b): missing cell"),
        (",b,one,2", "expected a number, found “one”"),
        (",b,0,5,1", "a decimal comma needs quotes"),
        (",b,1,3,2,4", "overlap"),
        (",b,\"1,234\"", "“1,234” is ambiguous"),
        (",b,\"1\n", "quotation mark is not closed"),
        ("defalt,,1", "unknown keyword “defalt”; did you mean “default”?"),
    ] {
        refused("p.csv", format!("{start}{row}"), &["line 9", cause]);
    }
    refused("p.csv", start, &["constraint 1 (X): missing cell for the tuple (b)"]);
    refused("p.csv", "variable,X,a\nconstraint,X\n,a,1", &["line 2", "“semiring,fuzzy” must come"]);
    refused("p.csv", "name,age\nAda,36", &["expected rows such as", "found “name,age”"]);
}

#[test]
fn other_kinds_of_file_are_recognised() {
    refused("p.csv", b"PK\x03\x04....", &["workbook", "save the sheet as CSV"]);
    refused("p.wcsp.xz", b"\xFD7zXZ\0", &["xz"]);
    refused("p.json", " \n", &["empty"]);
    refused("p.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", &["not a text file"]);
    refused("notes.txt", "Dear all,", &["expected a problem", "found “Dear all,”"]);
    refused("p.gz", &crate::gzipped(json(VARIABLES, "").as_bytes())[..40], &["cut off"]);
}

#[test]
fn an_accent_is_the_same_however_it_is_encoded() {
    let read = |declared: &str, used: &str| {
        let variables = format!(r#"[{{"name": "{declared}", "domain": ["a"]}}]"#);
        let constraints = format!(r#"[{{"scope": ["{used}"], "default": 1}}]"#);
        let text = format!(
            r#"{{"semiring": "fuzzy", "variables": {variables}, "constraints": {constraints},
                "format": "ivscsp", "version": 1}}"#
        );
        ivscsp::formats::json::read(&text)
    };
    assert!(read("café", "cafe\u{301}").is_ok());
    assert!(read("cafe\u{301}", "café").is_ok());
    assert!(read("café", "cafè").unwrap_err().to_string().ends_with("did you mean “café”?"));
}
