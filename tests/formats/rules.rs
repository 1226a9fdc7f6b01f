//! Rules in files, links, stored records and LaTeX.

use ivscsp::formats::record::{self, Record};
use ivscsp::formats::{self, Format, Settings, json, link};
use ivscsp::model::edit::Edit;
use ivscsp::model::{Cell, End, Problem, Value};

use crate::refused;

fn document(constraints: &str) -> String {
    format!(
        r#"{{"format": "ivscsp", "version": 2, "semiring": "weighted", "variables": [
        {{"name": "Ann", "domain": ["cook", "shop"]}}, {{"name": "Bo B", "domain": ["cook", "shop"]}}],
        "constraints": [{constraints}]}}"#
    )
}

fn sample() -> Problem {
    json::read(&document(
        r#"{"rule": "alldifferent(Ann, \"Bo B\")", "name": "no chore twice", "position": [1, 2]},
        {"scope": ["Ann"], "rows": [["cook", 1], ["shop", 2]]},
        {"rule": "\"Bo B\" != shop", "violated": [[1, 2], [4, 5]]},
        {"rule": "-(Ann = \"Bo B\") >= 0", "violated": [1, 3], "except": [["shop", "shop", 2]]}"#,
    ))
    .unwrap()
}

/// Thirty different values, with a penalty for any clash.
fn large() -> Problem {
    let empty = json::read(&document("")).unwrap();
    let variables = Edit::AddVariables(empty.variables_in("W1..W30: 1..30").unwrap());
    let problem = empty.edited(variables).unwrap();
    let text = problem.all_different_text(&Vec::from_iter(2..32));
    problem.edited(Edit::AddRule(text, Some(Cell::between(Value::ONE, Value::integer(9))))).unwrap()
}

/// Each line has some rules, and then the tables that they mean.
#[test]
fn rules_mean_their_recorded_tables() {
    for line in include_str!("rules.jsonl").lines() {
        let problem = json::read(line).unwrap();
        let (rules, tables) = problem.constraints.split_at(problem.constraints.len() / 2);
        for (rule, table) in rules.iter().zip(tables) {
            assert!(rule.rule.is_some() && table.rule.is_none());
            let cell = |it: &ivscsp::model::Constraint, s: &[usize]| {
                it.table.get(problem.tuple_of(it, s)).clone()
            };
            assert!(
                problem.assignments().all(|s| cell(rule, &s) == cell(table, &s)),
                "{:?}",
                rule.rule
            );
        }
    }
}

#[test]
fn rules_come_back_from_every_saved_form() {
    let large = large();
    let scenario = large.fixed_to(&large.scenario_for(&[0; 32], End::Best));
    assert_eq!(scenario.constraints[0].rule.as_ref().unwrap().exceptions().count(), 1);
    for problem in [sample(), large, scenario] {
        for (format, version) in [(Format::Json, "\"version\": 2"), (Format::Csv, "ivscsp,2")] {
            let text = formats::write(&problem, format).unwrap().text;
            assert!(text.contains(version) && text.len() < 8000, "{text}");
            assert_eq!(formats::read("", text.as_bytes()).unwrap().problem, problem, "{text}");
        }
        let fragment = link::write(&problem, &Settings::new()).unwrap();
        assert!(fragment.starts_with("v2="));
        assert_eq!(link::read(&fragment).unwrap().unwrap().0, problem);
        let stored = record::write("", 0, &Settings::new(), &record::body(&problem).unwrap());
        assert_eq!(Record::read(&stored).unwrap().problem().unwrap(), problem);
    }
}

#[test]
fn without_rules_a_problem_is_version_1_again() {
    let rules = sample().constraints.into_iter().enumerate().filter(|it| it.1.rule.is_some());
    let edits = rules.map(|(c, _)| Edit::TurnIntoTable(c)).collect();
    let plain = sample().edited(Edit::All(edits)).unwrap();
    assert!(json::write(&plain).contains("\"version\": 1"));
    assert!(link::write(&plain, &Settings::new()).unwrap().starts_with("v1="));
    assert!(plain.assignments().all(|s| plain.cells_of(&s).eq(sample().cells_of(&s))));
}

#[test]
fn a_sheet_typed_by_hand_may_leave_a_rule_unquoted() {
    let sheet = "semiring,weighted\nvariable,X,a,b\nvariable,Y,a,b\nrule,alldifferent(X, Y),1,3\nname,apart\n";
    let rule = formats::read("typed.csv", sheet.as_bytes()).unwrap().problem.constraints.remove(0);
    assert_eq!((rule.rule.unwrap().text(), &*rule.name), ("alldifferent(X, Y)", "apart"));
    assert_eq!(rule.table.get(0).to_string(), "[1, 3]");
}

#[test]
fn a_bad_rule_is_refused_with_its_line_and_character() {
    for (constraint, parts) in [
        (
            r#"{"rule": "Ann = cok"}"#,
            ["line 3, constraint 1, rule “Ann = cok”, character 7", "“cook”?"],
        ),
        (r#"{"rule": ["Ann"]}"#, ["constraint 1", "a rule in quotes"]),
        (r#"{"rule": "Ann = cook", "scope": []}"#, ["constraint 1", "“scope”"]),
        (r#"{"rule": "Ann = cook", "violated": -1}"#, ["violated", "negative"]),
        (r#"{"rule": "Ann = cook", "except": [["cook", 1]]}"#, ["exception (cook)", "satisfies"]),
    ] {
        refused("", document(constraint), &parts);
    }
    refused("a.csv", "semiring,fuzzy\nvariable,X,a,b\nrule,X = \n", &["line 3", "character 4"]);
}

#[test]
fn latex_shows_rules_as_text() {
    let latex = formats::write(&sample(), Format::Latex).unwrap().text;
    assert!(latex.contains("no chore twice: alldifferent(Ann, ") && latex.contains("& forbidden"));
    assert!(latex.contains("$\\neq$ shop & {[}1, 2] [4, 5]"), "{latex}");
    let wrapped = formats::write(&large(), Format::Latex).unwrap().text;
    assert!(wrapped.contains("W30)") && wrapped.lines().all(|line| line.len() < 80), "{wrapped}");
}
