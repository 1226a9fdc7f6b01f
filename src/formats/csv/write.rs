//! Writes a whole problem as CSV: its settings, its variables, then each table under its header.

use super::text::{marked, push_row};
use crate::formats::{fields, rows};
use crate::model::{Cell, Constraint, Point, Problem, Unknown, Value};

pub(in crate::formats) fn write(problem: &Problem) -> String {
    let problem = &*fields::as_saved(problem);
    let (mut out, about) = (String::new(), &problem.about);
    push(&mut out, "ivscsp", vec![fields::version(problem).to_string()]);
    for (keyword, text) in [("title", &about.title), ("notes", &about.notes), ("unit", &about.unit)]
    {
        if !text.is_empty() {
            push(&mut out, keyword, vec![text.clone()]);
        }
    }
    push(&mut out, "semiring", vec![problem.semiring.name().to_owned()]);
    if let Some(top) = problem.semiring.top() {
        push(&mut out, problem.semiring.top_name(), vec![top.to_string()]);
    }
    if let Some(source) = &about.source {
        let (negated, power) = (source.negated.to_string(), source.power_of_ten.to_string());
        push(&mut out, "source", vec![negated, power, source.offset.to_string()]);
    }
    out.push('\n');
    for variable in &problem.variables {
        push(&mut out, "variable", [&[variable.name.clone()][..], &variable.domain].concat());
    }
    out.extend(problem.has_unknowns().then_some('\n'));
    for Unknown { name, range } in &problem.unknowns {
        push(
            &mut out,
            "unknown",
            vec![name.clone(), range.low().to_string(), range.high().to_string()],
        );
    }
    for assumption in &problem.assumptions {
        push(&mut out, "assume", vec![assumption.text().to_owned()]);
    }
    problem.constraints.iter().for_each(|constraint| push_table(&mut out, problem, constraint));
    out.push('\n');
    for label in &about.labels {
        push(
            &mut out,
            "label",
            [vec![label.name.clone()], problem.names_of(&label.assignment)].concat(),
        );
    }
    for variable in &problem.variables {
        push_position(&mut out, "variable position", variable.name.clone(), variable.position);
    }
    for (number, constraint) in (1usize..).zip(&problem.constraints) {
        push_position(&mut out, "constraint position", number.to_string(), constraint.position);
    }
    out.truncate(out.trim_end_matches('\n').len() + 1);
    marked(out)
}

fn push(out: &mut String, keyword: &str, mut fields: Vec<String>) {
    fields.insert(0, keyword.to_owned());
    push_row(out, &fields, ',');
}

fn push_position(out: &mut String, keyword: &str, owner: String, position: Option<Point>) {
    if let Some(Point { x, y }) = fields::writable(position) {
        push(out, keyword, vec![owner, x.to_string(), y.to_string()]);
    }
}

fn push_name(out: &mut String, constraint: &Constraint) {
    if !constraint.name.is_empty() {
        push(out, "name", vec![constraint.name.clone()]);
    }
}

fn push_table(out: &mut String, problem: &Problem, constraint: &Constraint) {
    let scope = || constraint.scope.iter().map(|&x| &problem.variables[x]);
    let ends = |cell: &Cell| match cell.has_terms() {
        true => vec![cell.to_string()],
        false => cell.ends().map(Value::to_string).collect(),
    };
    out.push('\n');
    if let Some(formula) = &constraint.formula {
        push(out, "formula", vec![formula.text().to_owned()]);
        return push_name(out, constraint);
    }
    if let Some(rule) = &constraint.rule {
        let violated = rule.violated().into_iter().flat_map(ends);
        push(out, "rule", [rule.text().to_owned()].into_iter().chain(violated).collect());
        push_name(out, constraint);
        for (tuple, cell) in rule.exceptions() {
            push(
                out,
                "except",
                scope()
                    .zip(tuple)
                    .map(|(x, &value)| x.domain[value].clone())
                    .chain(ends(cell))
                    .collect(),
            );
        }
        return;
    }
    let names = scope().map(|variable| variable.name.clone());
    push(out, "constraint", names.chain(["low".into(), "high".into()]).collect());
    push_name(out, constraint);
    let (sizes, default) =
        (problem.scope_sizes(&constraint.scope), rows::worthwhile_default(&constraint.table));
    for (values, cell) in rows::listed(&constraint.table, sizes, default) {
        let names = scope().zip(values).map(|(variable, value)| variable.domain[value].clone());
        push(out, "", names.chain(ends(cell)).collect());
    }
    if let Some(default) = default {
        push(out, "default", scope().map(|_| String::new()).chain(ends(default)).collect());
    }
}
