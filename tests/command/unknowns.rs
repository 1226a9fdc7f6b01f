//! The advice for a problem with unknowns.

use serde_json::json;

use crate::{answer, run};

const VANS: &str = r#"{"format": "ivscsp", "version": 3, "semiring": "weighted",
    "unknowns": [{"name": "fuel", "range": [1, 5]}],
    "variables": [{"name": "Van", "domain": ["diesel", "electric"]}],
    "constraints": [{"scope": ["Van"], "rows": [["diesel", "[10, 12] + [4, 5]*fuel"], ["electric", 24]]}]}"#;

#[test]
fn ask_names_an_unknown_a_factor_or_a_fixed_part_and_each_can_be_skipped() {
    let asked = |skips: &str| {
        let question = &answer(&format!("ask -{skips}"), VANS)["question"];
        json!([question["place"], question["unknown"], question["cell"]])
    };
    let place = json!({"constraint": 0, "tuple": 0});
    assert_eq!(asked(""), json!([null, "fuel", ["1", "5"]]));
    assert_eq!(asked(" --skip fuel"), json!([place, "fuel", ["4", "5"]]));
    assert_eq!(asked(" --skip fuel --skip 0:0:fuel"), json!([place, null, ["10", "12"]]));
    assert_eq!(asked(" --skip fuel --skip 0:0:fuel --skip 0:0"), json!([null, null, null]));
    let refusal = run("ask - --skip fule", VANS).unwrap_err();
    assert!(refusal.contains("--skip fule: there is no unknown"), "{refusal}");
    assert!(run("ask FIGURE --skip fuel", "").unwrap_err().contains("expected two numbers"));
}

#[test]
fn the_dialogue_narrows_each_interval_and_keeps_the_terms() {
    let [from, to] =
        ["vans", "asked-vans"].map(|it| format!("{}/{it}.json", env!("CARGO_TARGET_TMPDIR")));
    std::fs::write(&from, VANS).unwrap();
    let said = run(&format!("ask {from} --save {to}"), "9\n[1, 2] [3, 4]\n3\n4.5\n10\n").unwrap();
    assert_eq!(said.matches("What is fuel?").count(), 3, "{said}");
    assert!(said.contains("diesel is necessarily optimal"), "{said}");
    let saved: serde_json::Value =
        serde_json::from_str(&std::fs::read_to_string(to).unwrap()).unwrap();
    assert_eq!(saved["unknowns"][0]["range"], json!([3, 3]));
    assert_eq!(saved["constraints"][0]["rows"][0][1], "10 + 4.5*fuel");
}

#[test]
fn regret_says_that_cells_are_independent_only_where_that_matters() {
    let says_so = |problem: &str| run("regret -", problem).unwrap().contains("vary independently");
    let plain = |electric| {
        let plain = VANS.replace(r#""unknowns": [{"name": "fuel", "range": [1, 5]}],"#, "");
        plain.replace("\"[10, 12] + [4, 5]*fuel\"", "[14, 37]").replace("24", electric)
    };
    assert!(says_so(&plain("[20, 28]")));
    assert!(!says_so(&plain("24")) && !says_so(&plain("[1, 2]")));
    assert!(!says_so(&VANS.replace("24", "[20, 28]")));
}

#[test]
fn a_conflict_is_named() {
    let rules = r#"]]}, {"rule": "Van = diesel"}, {"rule": "Van = electric"}]}"#;
    let said = run("regret -", &VANS.replace("]]}]}", rules)).unwrap();
    assert!(said.contains("“Van = diesel” and “Van = electric” cannot be met together"), "{said}");
}
