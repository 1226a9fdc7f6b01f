//! Advice about a file that maximises or has negative costs is in that file's own numbers, and
//! advice about one with nothing feasible says so first.
#![cfg(feature = "cli")]

use ivscsp::formats::Format;
use serde_json::{Value as Json, json};

use crate::commands::run;
use crate::{problem, written};

const PROFIT: &str = include_str!("../fixtures/advice/profit.cfn");
const NEGATIVE: &str = include_str!("../fixtures/advice/negative.cfn");
const TWO_PROFITS: &str = include_str!("../fixtures/advice/two-profits.cfn");
const DUMPED: &str = include_str!("../fixtures/advice/dumped.cfn");
const FORBIDDEN_GAIN: &str = include_str!("../fixtures/advice/forbidden-gain.cfn");
const SMALL_GAINS: &str = include_str!("../fixtures/advice/small-gains.cfn");
const TRIANGLE: &str = include_str!("../fixtures/advice/triangle.wcsp");

fn text(command: &str, input: &str) -> String {
    run(&command.split(' ').collect::<Vec<_>>(), input).unwrap()
}

fn answer(command: &str, input: &str) -> Json {
    serde_json::from_str(&text(&format!("{command} --json"), input)).unwrap()
}

#[test]
fn margins_are_of_the_file_s_own_numbers_also_after_saving() {
    // 100 (1 − p) = 90 (1 + p); 12 = 4 d; 120 (1 − p) = 108 (1 + p); 0.3 = 2 d.
    for (file, command, widening) in [
        (PROFIT, "robustness - --percent", "5.2631"),
        (NEGATIVE, "robustness - --percent", "5.2631"),
        (TWO_PROFITS, "robustness -", "3"),
        (TWO_PROFITS, "robustness - --percent", "5.2631"),
        (SMALL_GAINS, "robustness -", "0.15"),
    ] {
        let saved = ["json", "csv", "cfn"].map(|to| text(&format!("convert - --to {to}"), file));
        for input in saved.iter().map(String::as_str).chain([file]) {
            assert_eq!(answer(command, input)["widening"], widening, "{command} on {input}");
        }
    }
}

#[test]
fn widened_profits_are_profits() {
    let overview = answer("analyze -", &text("widen - --percent 6", PROFIT));
    assert_eq!([&overview["worst_optimum"], &overview["best_optimum"]], ["94", "106"]);
    assert_eq!([&overview["sets"]["NO"]["count"], &overview["sets"]["PO"]["count"]], ["0", "2"]);
}

#[test]
fn widening_revives_no_forbidden_tuple() {
    for flags in ["--by 2", "--by 2 --keep-top"] {
        assert_eq!(answer("test - x,x", &text(&format!("widen - {flags}"), DUMPED))["best"], "inf");
    }
    assert_eq!(answer("test - 2", &text("widen - --by 2", FORBIDDEN_GAIN))["best"], "-inf");
}

#[test]
fn people_get_own_totals_and_programs_what_they_were_promised() {
    assert_eq!(text("find - --notion LO", TWO_PROFITS), "A\nWorst case: 120\nBest case:  120\n");
    assert!(text("explain - B --notion LO", NEGATIVE).contains("(A) costs -100 and (B) costs -90"));
    let found = answer("find - --notion LO", TWO_PROFITS);
    assert_eq!(json!([found["worst"], found["source_value"]]), json!(["38", "120"]));
}

#[test]
fn a_version_1_file_with_a_source_keeps_its_totals_and_refuses_a_false_percentage() {
    let old = written(&problem("", TWO_PROFITS), Format::Json);
    assert!(old.contains(r#""version": 1"#) && text("convert -", &old) == old);
    assert!(text("analyze -", &old).starts_with("Worst-case optimum: 120"));
    assert_eq!(answer("robustness -", &old)["widening"], "3");
    let widened_twice = text("widen - --by 1", &text("widen - --by 1", &old));
    assert_eq!(answer("test - A", &widened_twice)["worst"], "116");
    assert!(run(&["robustness", "-", "--percent"], &old).unwrap_err().contains("saved shifted"));
}

#[test]
fn nothing_feasible_is_said_first() {
    let cause = "Nothing is feasible, even in the best case. The constraints “x0–x1”, “x1–x2” and \
                 “x0–x2” cannot be met together; without any one, the rest can.";
    for command in ["regret -", "robustness -", "ask -", "analyze -", "find - --notion NO"] {
        assert!(text(command, TRIANGLE).starts_with(cause), "{command}");
    }
    for command in ["regret -", "robustness -", "ask -"] {
        let said = &answer(command, TRIANGLE)["text"];
        assert!(said.as_str().unwrap().starts_with("Nothing is feasible"), "{said}");
    }
    assert!(text("results -", TRIANGLE).starts_with("x0,x1,x2,"));
}
