//! Version 3: unknowns, assumptions, cells with terms and formulas, in every format.

use ivscsp::api::{CheckTask, Judgement, Session};
use ivscsp::exercises::{Class, Failure};
use ivscsp::formats::lesson::{self, Solution, Step};
use ivscsp::formats::{self, Format, Settings, json, link};
use ivscsp::model::{End, Problem, Value};
use ivscsp::notions::Notion;
use ivscsp::solver::Budget;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use super::random::config;
use super::{problem, refused, totals, written};

const JSON: &str = include_str!("../fixtures/version-3.json");
const CSV: &str = include_str!("../fixtures/version-3.csv");

fn house() -> Problem {
    problem("", JSON)
}

#[test]
fn the_fixtures_are_read_and_written_byte_for_byte() {
    let house = house();
    assert_eq!(
        (written(&house, Format::Json), written(&house, Format::Csv)),
        (JSON.into(), CSV.into())
    );
    assert_eq!(problem("", CSV), house);
    // The assumption keeps gas at 0.15 or less: 90 + 1000 × 0.15 + 2 × 0.3, and 70 + 1000 × 0.08 + 2 × 0.2.
    assert_eq!(
        [End::Worst, End::Best].map(|end| house.bound(&[0, 2], end).to_string()),
        ["240.6", "150.4"]
    );
    let typed = CSV
        .replace("gas,0.08,0.16", "gas,0.08..0.16")
        .replace("\"power * max(0, Rooms - 1)*2\"", "power * max(0,Rooms - 1)*2");
    assert_eq!(problem("", typed), house);
}

#[test]
fn what_breaks_the_contract_is_refused_with_a_remedy() {
    for (old, new, parts) in [
        ("\"weighted\"", "\"fuzzy\"", &["line 4", "unknowns need a sum", "use costs or gains"][..]),
        ("\"weighted\"", "\"weighted\", \"top\": 9", &["remove the top"]),
        ("\"weighted\"", "\"gains\", \"bound\": 9", &["remove the bound"]),
        ("0.16]", "\"inf\"]", &["unknown “gas”", "one finite interval"]),
        ("0.16]", "\"1/0\"]", &["unknown 1", "1/0"]),
        ("0.16]", "\"n/a\"]", &["unknown 1", "“n/a” is not a number"]),
        ("0.16]", "\"1/inf\"]", &["unknown 1", "“1/inf” is not a number"]),
        ("\"name\": \"gas\"", "\"name\": \"Rooms\"", &["a variable has that name"]),
        ("\"name\": \"gas\"", "\"name\": \"power\"", &["another unknown has that name"]),
        (">= 2*gas", ">= 20*gas", &["assumption 1", "cannot hold", "widen a range"]),
        (">= 2*gas", "> 2*gas", &["line 8", "compares with <=, >= or ="]),
        (">= 2*gas", ">= Rooms", &["it is a variable"]),
        ("1000*gas", "1000*gaz", &["tuple (boiler)", "did you mean “gas”?"]),
        ("1000*gas", "power*gas", &["tuple (boiler)", "cannot be multiplied"]),
        ("1000*gas", "inf + gas", &["tuple (boiler)", "finite"]),
        ("+ 1000*gas", "- 1000*gas", &["tuple (boiler)", "as low as", "use net costs"]),
        ("[0.08, 0.16]", "[-0.01, 0.16]", &["violated", "an interval multiplies “gas”"]),
        (
            "power * max",
            "[1, 2] * max",
            &["line 17", "constraint 3", "character 1", "name that number"],
        ),
        ("power * max", "-1 * max", &["line 17", "constraint 3", "(2)", "negative"]),
        ("Rooms >= 1", "Rooms >= gas", &["constraint 2", "“gas” is an unknown"]),
    ] {
        assert!(JSON.contains(old), "{old}");
        refused("", JSON.replace(old, new), parts);
    }
    refused("", CSV.replace("gas,0.08,0.16", "gas,0,08,0,16"), &["line 7", "decimal comma"]);
    refused("", CSV.replace("1000*gas", "1000*gaz"), &["tuple (boiler)", "did you mean “gas”?"]);
    let many = |row: fn(usize) -> String, count| {
        CSV.replace("assume,", &((0..count).map(row).collect::<String>() + "assume,"))
    };
    refused("", many(|u| format!("unknown,u{u},0,1\n"), 11), &["limit of 12 unknowns"]);
    refused("", many(|a| format!("assume,gas <= 1{a}\n"), 64), &["limit of 64 assumptions"]);
}

#[test]
fn older_sheets_keep_the_new_keywords_as_names() {
    let sheet = "ivscsp,2\nsemiring,weighted\nFormula\nvariable,X,unknown,assume\nconstraint,X,value\nunknown,1\nassume,2";
    assert_eq!(totals(&problem("", sheet)), ["1", "2"]);
}

#[test]
fn single_numbers_are_exported_only_at_values_of_the_unknowns() {
    let at =
        |gas: &str| house().with_values(&[gas, "0.3"].map(|it| Value::parse_fraction(it).unwrap()));
    for format in [Format::Wcsp, Format::Cfn] {
        let refusal = |problem| formats::write(&problem, format).unwrap_err().to_string();
        assert!(refusal(house()).contains("“gas” can be anything in [0.08, 0.16]; first narrow"));
        assert!(refusal(at("1/7")).contains("no finite decimal"));
        let back = problem(&format!("a.{}", format.extension()), written(&at("0.1"), format));
        let worst = back.assignments().map(|s| back.bound(&s, End::Worst).to_string());
        assert_eq!(Vec::from_iter(worst), ["190.2", "190", "190.6", "210.2", "210", "210.6"]);
    }
    for format in [Format::Json, Format::Csv] {
        assert_eq!(problem("", written(&at("1/7"), format)), at("1/7"));
    }
}

#[test]
#[cfg(feature = "cli")]
fn convert_chooses_no_scenario_while_an_unknown_is_open() {
    let run = |text: &str| super::commands::run(&["convert", "-", "--scenario", "best"], text);
    assert!(run(JSON).unwrap_err().contains("“gas” can be anything"));
    let known = house().with_values(&[Value::decimal(1, 1), Value::decimal(2, 1)]);
    let best = problem("", run(&json::write(&known)).unwrap());
    assert_eq!(totals(&best), ["170.1", "170", "170.4", "180.1", "180", "180.4"]);
}

#[test]
fn a_lesson_keeps_them_and_its_solutions_may_change_them() {
    let step = |by: &str, solution: &str| {
        let goal = r#"[{"assignment": "pump,1", "in": "NO"}]"#;
        format!(
            r#"{{"text": "a", "task": {{"text": "b", "by": "{by}", "goal": {goal}, "solution": [{solution}]}}}}"#
        )
    };
    let range = r#"{"unknown": "gas", "range": [0.145, 0.15]}"#;
    let steps = [
        step("narrow", range),
        step("narrow", r#"{"table": "Heating", "tuple": "boiler", "cell": "90 + 2000*gas"}"#),
        step("change", r#"{"table": "lights", "formula": "3 * Rooms * power"}"#),
        step("scenario", r#"{"unknown": "gas", "range": 0.11}"#),
    ];
    let head = r#""format": "ivscsp-lesson", "version": 1, "title": "t""#;
    let text = format!(r#"{{{head}, "problem": {JSON}, "steps": [{}]}}"#, steps.join(","));
    let read = lesson::read(&text).unwrap();
    assert_eq!(lesson::read(&lesson::write(&read)).unwrap(), read);
    let verdict = |step: &Step| {
        let Some(Solution::Edited(solved) | Solution::Scenario(solved)) =
            &step.task.as_ref()?.solution
        else {
            return None;
        };
        let request = CheckTask::of(step, None)?;
        Session::new(solved.clone()).ask(request, &Budget::unlimited()).ok()
    };
    assert_eq!(verdict(&read.steps[0]), Some(Judgement::Solved));
    let foul = "90 + 2000*gas does not lie inside [70, 90] + 1000*gas.";
    assert_eq!(verdict(&read.steps[1]), Some(Judgement::Foul(foul.into())));
    assert!(
        matches!(verdict(&read.steps[2]), Some(Judgement::Foul(it)) if it.starts_with("2 cells"))
    );
    assert_eq!(verdict(&read.steps[3]), Some(Judgement::Solved));
}

#[test]
fn exercises_refuse_unknowns_and_draw_a_formula_afresh() {
    let draw =
        |problem: &Problem| Class::draw(problem, &[Notion::Po], "s", "1", &Budget::unlimited());
    assert!(
        matches!(draw(&house()), Err(Failure::Refused(it)) if it.contains("Delete the unknowns"))
    );
    let plain = problem(
        "",
        "ivscsp,3\nsemiring,weighted\nvariable,X,1,2,3\nvariable,Y,1,2\nformula,5*X\nformula,7*Y",
    );
    let drawn = &draw(&plain).unwrap().exercises[0].problem;
    assert_eq!(&json::read(&json::write(drawn)).unwrap().constraints, &drawn.constraints);
}

#[test]
fn a_long_sum_is_exported_term_by_term() {
    let variables: String = (1..=60).map(|x| format!("variable,x{x},0,1\n")).collect();
    let terms: Vec<String> = (1..=60).map(|x| format!("{x}*x{x}")).collect();
    let sum = problem(
        "",
        format!("ivscsp,3\nsemiring,gains\n{variables}formula,{}\n", terms.join(" - ")),
    );
    assert_eq!(problem("", written(&sum.split(), Format::Csv)), sum);
    let back = problem("a.cfn", written(&sum, Format::Cfn)).in_own_terms();
    assert_eq!(back.bound(&[1; 60], End::Worst).to_string(), "-1828");
}

#[test]
fn latex_prints_them_and_leaves_names_as_text() {
    let source = written(
        &problem("", JSON.replace("\"gas\"", "\"g-a%s\"").replace("*gas", "*\\\"g-a%s\\\"")),
        Format::Latex,
    );
    for row in [
        "g-a\\%s & {[}0.08, 0.16] \\\\",
        "power $\\geq$ 2$\\times$\\texttt{\\char34}g-a\\%s\\texttt{\\char34} & assumed \\\\",
        "pump & 120 + 300$\\times$power \\\\",
        "1000$\\times$\\texttt{\\char34}g-a\\%s",
        "lights: power $\\times$ max(0, Rooms $-$ 1)$\\times$2 \\\\",
    ] {
        assert!(source.contains(row), "{row} not in {source}");
    }
}

/// Files with awkward names for their unknowns.
fn documents() -> impl Strategy<Value = String> {
    let names =
        vec!["gas", "unknown", "a b", "x-y", "=1", "q\"r", "é;f", "1", "inf", "or", "50%", "1,5"];
    let factor = || select(vec!["", "-", "2.5*", "[1, 2]*", "-[0.5, 3]*", "1e-20*"]);
    let constant = select(vec!["0", "-3", "[-1, 2]"]);
    (subsequence(names, 2), [factor(), factor()], constant, select(vec!["gains", "net-costs"])).prop_map(
        |(names, [f, g], constant, semiring)| {
            let [a, b] = [0, 1].map(|u| format!("\"{}\"", names[u].replace('"', "\"\"")));
            serde_json::json!({
                "format": "ivscsp", "version": 3, "semiring": semiring,
                "unknowns": [{"name": names[0], "range": [0, "7/3"]}, {"name": names[1], "range": [1, 1]}],
                "assume": [format!("-{a} <= {b}")],
                "variables": [{"name": "X", "domain": ["0", "1", "2"]}],
                "constraints": [
                    {"scope": ["X"], "rows": [["0", format!("{f}{a}")]], "default": format!("{constant} + {g}{b} + {f}{a}")},
                    {"rule": "X = 0", "violated": format!("{g}{a}"), "except": [["2", b]]},
                    {"formula": format!("{a} * max(X, 1) - {b}"), "name": names[0], "position": [1, 2]},
                    {"formula": format!("-X * {b}")},
                ],
            })
            .to_string()
        },
    )
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn they_survive_files_and_links(document in documents()) {
        let original = json::read(&document).unwrap();
        for format in [Format::Json, Format::Csv] {
            prop_assert_eq!(&problem("", written(&original, format)), &original);
        }
        let fragment = link::write(&original, &Settings::new()).unwrap();
        prop_assert!(fragment.starts_with("v3="));
        prop_assert_eq!(&link::read(&fragment).unwrap().unwrap().0, &original);
    }
}
