//! The command line, as a program or a person sees it. The JSON here is a promise.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

mod report;
mod unknowns;

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

const FIGURE: &str = "static/examples/figure-1.json";

/// Standard output on success, standard error on failure.
fn run(arguments: &str, input: &str) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ivscsp"));
    command.args(arguments.split(' ').map(|word| if word == "FIGURE" { FIGURE } else { word }));
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

fn answer(arguments: &str, input: &str) -> Value {
    serde_json::from_str(&run(&format!("{arguments} --json"), input).unwrap()).unwrap()
}

#[test]
fn analyze_caps_members_but_not_counts() {
    let sets = json!({"NO": {"count": "0", "exact": true, "members": []}, "WID": {"count": "1", "exact": true, "members": [["a", "a", "a"]]}});
    assert_eq!(
        answer("analyze FIGURE --notion no,WID", ""),
        json!({"worst_optimum": "0.6", "best_optimum": "0.9", "unproved_optimum": null, "sets": sets})
    );
    let po = &answer("analyze FIGURE --limit 2", "")["sets"]["PO"];
    assert_eq!((&po["count"], po["members"].as_array().unwrap().len()), (&json!("5"), 2));
    assert_eq!(
        answer("analyze FIGURE --pin X1=b", "")["sets"]["PO"]["members"],
        json!([["b", "a", "a"], ["b", "a", "b"]])
    );
    assert!(run("analyze FIGURE", "").unwrap().contains("a,a,a  b,a,a"));
}

#[test]
fn an_empty_set_is_an_answer_and_running_out_of_time_is_not() {
    let found = answer("find FIGURE --notion NO", "");
    assert_eq!([&found["assignment"], &found["exact"]], [&Value::Null, &json!(true)]);
    assert_eq!(run("find FIGURE --notion NO", "").unwrap(), "NO is empty.\n");
    let large = run("generate meetings --seed 1 --meetings 120 --agents 60", "").unwrap();
    assert_eq!(answer("find - --notion NO --timeout 0", &large)["exact"], false);
    assert!(run("find - --notion NO --timeout 0", &large).unwrap().contains("there may be one"));
    assert_eq!(answer("analyze - --timeout 0", &large)["sets"]["NO"]["exact"], false);
    assert_eq!(answer("regret - --timeout 0", &large)["exact"], false);
}

#[test]
fn a_file_that_needed_no_conversion_is_its_own_source() {
    assert_eq!(answer("find FIGURE --notion UO", "")["source_value"], "0.9");
}

#[test]
fn test_compare_and_explain_keep_their_keys() {
    let tested = answer("test FIGURE X1=a,X2=a,X3=b --alpha 0.5 --notion NO,NEC", "");
    assert_eq!(
        tested,
        json!({"worst": "0.5", "best": "0.9", "in": {"NO": false, "NEC": true}, "exact": true})
    );
    let compared = json!({"possibly": true, "possibly_strictly": true, "necessarily": false, "necessarily_strictly": false});
    assert_eq!(answer("compare FIGURE a,a,b b,a,a", ""), compared);
    let reasons = answer("explain FIGURE s1 --notion NO", "");
    let rival: Vec<_> =
        reasons["rival"].as_array().unwrap().iter().map(|it| it.as_str().unwrap()).collect();
    assert_eq!(reasons["member"], false);
    let there =
        answer(&format!("compare - {} a,a,a", rival.join(",")), &reasons["scenario"].to_string());
    assert_eq!(there["necessarily_strictly"], true);
}

#[test]
fn values_are_pinned_settled_or_open() {
    let said = run("values FIGURE --pin X1=b", "").unwrap();
    let rows = "X1  pinned   b\nX2  settled  a\nX3  open     a, b\n";
    assert_eq!(said, format!("1 of 2 other choices is settled.\n\n{rows}"));
    assert!(run("values FIGURE --why X1=a,X2=b", "").unwrap_err().contains("--why: expected one"));
}

#[test]
fn the_four_questions_have_commands() {
    let safest = answer("regret FIGURE", "");
    assert_eq!([&safest["regret"], &safest["exact"]], [&json!("0.1"), &json!(true)]);
    assert_eq!(answer("regret FIGURE s8", "")["regret"], "0.9");
    assert!(answer("ask FIGURE", "")["question"]["scope"].is_array());
    assert_eq!(
        answer("odds FIGURE --samples 200", "")["assignments"][0]["assignment"],
        json!(["a", "a", "a"])
    );
    assert_eq!(answer("robustness FIGURE", "")["widening"], Value::Null);
}

#[test]
fn a_dialogue_narrows_the_problem_and_can_be_undone() {
    let (start, saved) = (
        concat!(env!("CARGO_TARGET_TMPDIR"), "/ask.json"),
        concat!(env!("CARGO_TARGET_TMPDIR"), "/asked.json"),
    );
    let problem = r#"{"format": "ivscsp", "version": 1, "semiring": "weighted", "variables": [{"name": "X", "domain": ["a", "b"]}],
        "constraints": [{"scope": ["X"], "rows": [["a", [1, 9]], ["b", [4, 6]]]}]}"#;
    std::fs::write(start, problem).unwrap();
    let said = run(&format!("ask {start} --save {saved}"), "12\n5\nundo\n7\n").unwrap();
    assert!(
        said.ends_with(
            "(b) is necessarily optimal. There is nothing more to find out.\nAssignment:  b\n"
        ),
        "{said}"
    );
    assert_eq!(answer(&format!("test {saved} a"), "")["worst"], "7");
}

#[test]
fn mistakes_name_the_place_and_the_cause() {
    let mistakes = [
        ("analyze absent.json", "absent.json: "),
        ("analyze -", "standard input: "),
        ("find FIGURE --notion BEST", "“BEST” is not a notion"),
        ("find FIGURE --notion NEC", "NEC needs a level"),
        ("analyze FIGURE --alpha 2", "alpha is 2, but fuzzy values are from 0 to 1"),
        ("analyze FIGURE --timeout -1", "expected a number of seconds"),
        ("test FIGURE a,z,a", "“X2” has no value “z”"),
    ];
    for (arguments, message) in mistakes {
        let said = run(arguments, "").unwrap_err();
        assert!(said.contains(message), "{arguments}: {said}");
    }
}

#[test]
fn awkward_names_can_be_given_as_arguments() {
    let problem = r#"{"format": "ivscsp", "version": 1, "semiring": "fuzzy", "variables": [{"name": "x,y", "domain": ["=1+1", "p,q", "-1"]}],
        "constraints": [{"scope": ["x,y"], "rows": [["=1+1", 0.1], ["p,q", 0.2], ["-1", 0.3]]}]}"#;
    for (name, worst) in [
        ("=1+1", "0.1"),
        (r#""x,y"==1+1"#, "0.1"),
        (r#""p,q""#, "0.2"),
        (r"x\,y=p\,q", "0.2"),
        ("-1", "0.3"),
    ] {
        assert_eq!(answer(&format!("test - {name}"), problem)["worst"], worst, "{name}");
    }
}
