//! The links, sheets and answer keys of exercises.

use ivscsp::api::{Handouts, MakeExercises, Sample, Session};
use ivscsp::formats::{json, link};
use ivscsp::model::Problem;
use ivscsp::notions::Notion::{self, *};
use ivscsp::solver::Budget;

use crate::exercises::{FIVE, draw, example};

fn handouts(problem: &Problem, notions: &[Notion], roster: &str) -> Handouts {
    let (seed, page) = ("1".to_owned(), "https://example.org/".to_owned());
    let request = MakeExercises { notions: notions.to_vec(), seed, roster: roster.into(), page };
    Session::new(problem.clone()).ask(request, &Budget::unlimited()).unwrap().unwrap()
}

#[test]
fn the_link_asks_and_only_the_key_answers() {
    let (problem, notions) = (example("menu"), [Nec, Po, Lo]);
    let (class, made) = (draw(&problem, &notions, "1", ""), handouts(&problem, &notions, ""));
    let exercise = &class.exercises[0];
    let fragment = made.link.strip_prefix("https://example.org/#").unwrap();
    let (linked, settings) = link::read(fragment).unwrap().unwrap();
    assert_eq!(linked.constraints, exercise.problem.constraints);
    assert_eq!(linked.about.title, "A menu for guests · exercise 1, copy 1: find NEC, PO and LO");
    assert_eq!(linked.about.notes, "");
    let alpha = exercise.alpha.as_ref().unwrap().to_string();
    let rows = serde_json::to_string(&class.allowed).unwrap();
    assert_eq!(Vec::from_iter(settings.values()), [&alpha, "NEC", "on", &rows]);

    let members: usize = exercise.sets.iter().map(Vec::len).sum();
    assert_eq!(made.key.matches('✓').count(), members);
    assert_eq!(made.key.matches(" is in.</b>").count(), members);
    assert_eq!(made.key.matches(" is out.</b>").count(), 3 * 8 - members);
    assert!(made.sheets.contains(&format!("α = {alpha}")));
    assert!(!["✓", " is in.", "href"].iter().any(|it| made.sheets.contains(it)));
    for cell in exercise.problem.distinct_cells() {
        assert!(made.sheets.contains(&format!(">{cell}</td>")), "{cell}");
    }
}

#[test]
fn a_sheet_that_cannot_list_all_lists_the_members_and_some_outsiders() {
    let problem = example("five-meetings");
    let (class, made) = (draw(&problem, &FIVE, "1", ""), handouts(&problem, &FIVE, ""));
    assert!(made.sheets.contains("lists 16 of the 96 allowed assignments"));
    let members: usize = class.exercises[0].sets.iter().map(Vec::len).sum();
    assert_eq!(made.key.matches(" is in.</b>").count(), members);
    assert_eq!(made.key.matches(" is out.</b>").count(), 5 * 16 - members);
}

#[test]
fn the_link_lists_the_rows_of_the_sheet_and_the_key_under_their_names() {
    for name in ["five-meetings", "chores", "menu", "figure-1"] {
        let made = handouts(&example(name), &FIVE, "");
        let (problem, settings) =
            link::read(made.link.split_once('#').unwrap().1).unwrap().unwrap();
        let prefer: Vec<Vec<usize>> = serde_json::from_str(&settings["rows"]).unwrap();
        let sample =
            Sample { notions: vec![Po], alpha: None, include: None, limit: prefer.len(), prefer };
        let page = Session::new(problem.clone()).ask(sample, &Budget::unlimited()).unwrap();
        for html in [&made.sheets, &made.key] {
            let table = html.split("class=\"work\"").nth(1).unwrap().split("</table>").next();
            let printed: Vec<&str> = table.unwrap().split("<th scope=\"row\">").skip(1).collect();
            assert_eq!(printed.len(), page.rows.len(), "{name}");
            for (line, row) in printed.iter().zip(&page.rows) {
                let label = problem.label_of(&row.assignment).unwrap();
                let values = problem.names_of(&row.assignment).join("</td><td>");
                assert!(line.starts_with(&format!("{label}</th><td>{values}</td>")), "{line}");
            }
        }
    }
}

#[test]
fn names_stay_text_on_paper_and_in_a_spreadsheet() {
    let problem = json::read(
        r#"{"format": "ivscsp", "version": 2, "semiring": "weighted", "title": "<x>title",
        "variables": [{"name": "<x>v", "domain": ["<x>a", "b"]}, {"name": "w", "domain": ["<x>a", "b"]}],
        "constraints": [
            {"scope": ["<x>v"], "name": "<x>table", "rows": [["<x>a", 3], ["b", 5]]},
            {"scope": ["w", "<x>v"], "default": [2, 8], "rows": []},
            {"rule": "\"<x>v\" != w", "name": "<x>rule", "violated": [1, 4]}],
        "labels": [{"name": "<x>label", "assignment": ["b", "b"]}]}"#,
    );
    let made = handouts(&problem.unwrap(), &[Po, Lo], "=1+1\n<x>student");
    for html in [&made.sheets, &made.key] {
        assert!(!html.contains("<x>"));
        for name in ["title", "v", "a", "table", "rule", "label", "student"] {
            assert!(html.contains(&format!("&lt;x&gt;{name}")), "{name}");
        }
    }
    assert!(made.links.starts_with(&format!("student,link\n'=1+1,{}\n<x>student,", made.link)));
}
