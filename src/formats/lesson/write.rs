//! Writes version 1 of the lesson format.

use super::read::{FORMAT, TABS};
use super::task::{EQUIVALENT, MEANS, RELATIONS, table_titles};
use super::{Claim, Condition, Lesson, Means, Show, Solution, Step, Task};
use crate::formats::json::{self, string};
use crate::model::edit::Edit;
use crate::model::{Assignment, End, Problem, Rule, assignment_text};

/// A key, and its value as JSON unless it is left out.
type Field = (&'static str, Option<String>);

/// The lesson as a document. A step states its problem only if the step before has another.
pub fn write(lesson: &Lesson) -> String {
    let (mut first, mut steps, mut current) = (None, vec![], None);
    for step in &lesson.steps {
        let problem = with_distinct_titles(step);
        let mut own = (current.as_ref() != Some(&problem)).then(|| {
            let indent = if current.is_some() { "\n   " } else { "\n " };
            json::write(&problem).trim_end().replace('\n', indent)
        });
        first = first.or_else(|| own.take());
        let fields = [
            ("text", Some(string(&step.text))),
            ("problem", own),
            ("show", Some(show(&step.show, &problem))),
            ("task", step.task.as_ref().map(|it| task(it, &problem, step))),
        ];
        steps.push(object(&fields, "\n  "));
        current = Some(problem);
    }
    let fields = [
        ("format", Some(string(FORMAT))),
        ("version", Some("1".to_owned())),
        ("title", Some(string(&lesson.title))),
        ("summary", prose(&lesson.summary)),
        ("problem", first),
        ("steps", Some(format!("[\n  {}\n ]", steps.join(",\n  ")))),
    ];
    object(&fields, "\n") + "\n"
}

/// On one line or, with an `indent` that starts a line, one field to a line.
fn object(fields: &[Field], indent: &str) -> String {
    let mut out = String::from("{");
    for (key, value) in fields {
        let Some(value) = value else { continue };
        let comma = if out.len() > 1 { "," } else { "" };
        let space = if out.len() > 1 || !indent.is_empty() { " " } else { "" };
        out += &format!("{comma}{indent}{space}\"{key}\": {value}");
    }
    out + indent + "}"
}

fn list(items: Vec<String>) -> Option<String> {
    Some(format!("[{}]", items.join(", ")))
}

fn prose(text: &str) -> Option<String> {
    (!text.is_empty()).then(|| string(text))
}

fn assignment(problem: &Problem, s: Option<&Assignment>) -> Option<String> {
    Some(string(&assignment_text::write(&problem.names_of(s?))))
}

/// A task refers to tables by their titles, so it needs each to have its own.
fn with_distinct_titles(step: &Step) -> Problem {
    let mut problem = step.problem.clone();
    if step.task.as_ref().is_some_and(|task| task.means != Means::Select) {
        let mut titles = table_titles(&problem);
        for c in 0..titles.len() {
            while titles[..c].contains(&titles[c]) {
                titles[c].push('′');
                problem.constraints[c].name.clone_from(&titles[c]);
            }
        }
    }
    problem
}

fn show(show: &Show, problem: &Problem) -> String {
    let tab = TABS.iter().find(|it| Some(it.1) == show.tab);
    let against = show.against.iter().filter(|it| problem.interval_of(it).is_some());
    let against = Vec::from_iter(against.map(|it| string(&it.to_string())));
    let end = |end| string(if end == End::Worst { "worst" } else { "best" });
    let fields = [
        ("notion", show.notion.map(|notion| string(notion.code()))),
        ("alpha", show.alpha.as_ref().map(|alpha| string(&alpha.to_string()))),
        ("select", assignment(problem, show.select.as_ref())),
        ("compare", assignment(problem, show.compare.as_ref())),
        ("tab", tab.map(|it| string(it.0))),
        ("scenario", show.scenario.map(end)),
        ("against", (!against.is_empty()).then(|| format!("[{}]", against.join(", ")))),
    ];
    object(&fields, "")
}

fn task(task: &Task, problem: &Problem, step: &Step) -> String {
    let titles = table_titles(problem);
    let (cells, tables) = match &task.means {
        Means::Edit { cells, tables, .. } => (Some(cells.to_string()), tables.as_slice()),
        _ => (None, &[][..]),
    };
    let solution = match &task.solution {
        None => None,
        Some(Solution::Select(s)) => assignment(problem, Some(s)),
        Some(Solution::Scenario(solved)) => list(changes(step.first_scenario(), solved, &titles)),
        Some(Solution::Edited(solved)) => list(changes(problem.clone(), solved, &titles)),
    };
    let titled: Vec<String> = tables.iter().map(|&c| string(&titles[c])).collect();
    let fields = [
        ("text", Some(string(&task.text))),
        ("by", Some(string(MEANS[task.means.position()]))),
        ("cells", cells),
        ("tables", list(titled).filter(|_| !tables.is_empty())),
        ("goal", list(task.goal.iter().map(|it| condition(it, problem)).collect())),
        ("hint", prose(&task.hint)),
        ("done", prose(&task.done)),
        ("solution", solution),
        ("accepts", task.target().map(|_| string(EQUIVALENT))),
    ];
    object(&fields, "\n   ")
}

fn condition(Condition { assignment: s, claim, holds }: &Condition, problem: &Problem) -> String {
    let [claim, detail] = match claim {
        Claim::In(notion, alpha) => [
            (if *holds { "in" } else { "not_in" }, Some(string(notion.code()))),
            ("alpha", alpha.as_ref().map(|alpha| string(&alpha.to_string()))),
        ],
        Claim::Dominates(relation, t) => [
            (if *holds { "dominates" } else { "not_dominates" }, assignment(problem, Some(t))),
            ("relation", Some(string(RELATIONS[*relation as usize]))),
        ],
        Claim::Safest => [("is", Some(string("safest"))), ("", None)],
    };
    object(&[("assignment", assignment(problem, s.as_ref())), claim, detail], "")
}

/// What turns `start` into `solved`, which has the same variables and scopes.
fn changes(mut start: Problem, solved: &Problem, titles: &[String]) -> Vec<String> {
    let mut changes = vec![];
    for (_, new) in start.unknowns.iter().zip(&solved.unknowns).filter(|(old, new)| old != new) {
        let range = ("range", Some(json::range_text(&new.range)));
        changes.push(object(&[("unknown", Some(string(&new.name))), range], ""));
    }
    for (c, (wanted, title)) in solved.constraints.iter().zip(titles).enumerate() {
        let table = || ("table", Some(string(title)));
        if let Some(formula) = &wanted.formula {
            let is_new = start.constraints[c].text() != Some(formula.text());
            changes.extend(
                is_new.then(|| object(&[table(), ("formula", Some(string(formula.text())))], "")),
            );
            continue;
        }
        if let Some(rule) = &wanted.rule {
            let old = start.constraints[c].rule.as_ref();
            let text = Some(rule.text()).filter(|&text| old.map(Rule::text) != Some(text));
            let violated = rule.violated().filter(|&it| old.and_then(Rule::violated) != Some(it));
            let fields = [
                table(),
                ("rule", text.map(string)),
                ("violated", violated.map(|cell| string(&cell.to_string()))),
            ];
            changes.extend((text.is_some() || violated.is_some()).then(|| object(&fields, "")));
            let text = text.map(|text| Edit::SetRule(c, text.to_owned()));
            let violated = violated.map(|cell| Edit::SetViolated(c, Some(cell.clone())));
            for edit in text.into_iter().chain(violated) {
                start = start.edited(edit).unwrap_or(start);
            }
        }
        let given = &start.constraints[c].table;
        for (entry, cell) in wanted.table.iter().enumerate() {
            if entry < given.size() && given.get(entry) == cell {
                continue;
            }
            let Some(tuple) = solved.tuple_in(wanted, entry) else { continue };
            let name = |(&x, value): (&usize, usize)| solved.variables[x].domain[value].clone();
            let names: Vec<String> = wanted.scope.iter().zip(tuple).map(name).collect();
            let tuple = ("tuple", Some(string(&assignment_text::write(&names))));
            changes.push(object(&[table(), tuple, ("cell", Some(string(&cell.to_string())))], ""));
        }
    }
    changes
}
