//! Tables for papers and slides. They need the `booktabs` package.

mod text;

pub use text::escape;

use super::rows;
use crate::model::rule::typeset;
use crate::model::{Cell, Constraint, Problem, Unknown};

/// Characters of a rule in one row.
const RULE_WIDTH: usize = 60;

/// A `tabular` with one rule under its header. All text is escaped.
pub fn table(header: &[String], rows: &[Vec<String>]) -> String {
    let line = |row: &[String]| {
        row.iter().map(|text| escape(text)).collect::<Vec<_>>().join(" & ") + " \\\\\n"
    };
    let source = format!(
        "\\begin{{tabular}}{{{}}}\n\\toprule\n{}\\midrule\n{}\\bottomrule\n\\end{{tabular}}\n",
        "l".repeat(rows.iter().map(Vec::len).fold(header.len(), usize::max).max(1)),
        line(header),
        rows.iter().map(|row| line(row)).collect::<String>()
    );
    text::stand_ins(&source) + &source
}

/// One table for each constraint that has one, and one each for the unknowns, the rules and the
/// formulas.
pub fn constraints(problem: &Problem) -> String {
    let tables = problem.constraints.iter().filter(|constraint| constraint.text().is_none());
    let tables = tables.map(|constraint| constraint_table(problem, constraint));
    let tables = problem.has_unknowns().then(|| unknowns(problem)).into_iter().chain(tables);
    let tables = tables.chain(problem.has_rules().then(|| rules(problem)));
    let tables = tables.chain(problem.has_formulas().then(|| formulas(problem)));
    format!("% Needs \\usepackage{{booktabs}}.\n{}", tables.collect::<Vec<_>>().join("\\quad\n"))
}

/// The rules, a long one over several rows, each with what a violation is worth.
fn rules(problem: &Problem) -> String {
    let mut rows = vec![];
    for constraint in &problem.constraints {
        let Some(rule) = &constraint.rule else { continue };
        let violated = rule.violated().map_or("forbidden".to_owned(), printed);
        push_wrapped(&mut rows, &named(constraint, rule.text()), violated);
        for (tuple, cell) in rule.exceptions() {
            let values = constraint.scope.iter().zip(tuple);
            let names: Vec<&str> =
                values.map(|(&x, &it)| &*problem.variables[x].domain[it]).collect();
            push_wrapped(&mut rows, &format!("except ({})", names.join(", ")), printed(cell));
        }
    }
    table(&["rule".to_owned(), "if violated".to_owned()], &rows)
}

/// Each unknown with its range, and then the assumptions.
fn unknowns(problem: &Problem) -> String {
    let range = |it: &Unknown| vec![it.name.clone(), printed(&it.range)];
    let mut rows: Vec<_> = problem.unknowns.iter().map(range).collect();
    for assumption in &problem.assumptions {
        push_wrapped(&mut rows, &typeset(assumption.text()), "assumed".to_owned());
    }
    table(&["unknown".to_owned(), "range".to_owned()], &rows)
}

fn formulas(problem: &Problem) -> String {
    let mut rows = vec![];
    for constraint in &problem.constraints {
        let Some(formula) = &constraint.formula else { continue };
        push_wrapped(&mut rows, &named(constraint, formula.text()), String::new());
    }
    rows.iter_mut().for_each(|row| row.truncate(1));
    table(&["formula".to_owned()], &rows)
}

fn named(Constraint { name, .. }: &Constraint, text: &str) -> String {
    format!("{name}{}{}", if name.is_empty() { "" } else { ": " }, typeset(text))
}

fn push_wrapped(rows: &mut Vec<Vec<String>>, text: &str, cell: String) {
    let mut line = String::new();
    for word in text.split_whitespace() {
        if line.chars().count() + word.chars().count() > RULE_WIDTH {
            rows.push(vec![std::mem::take(&mut line), String::new()]);
        }
        line.extend([if line.is_empty() { "" } else { " " }, word]);
    }
    rows.push(vec![line, cell]);
}

/// With true minus and times signs, but for the names in quotes.
fn printed(cell: &Cell) -> String {
    let text = cell.to_string();
    let signs = |(at, part): (usize, &str)| match at % 2 {
        0 => part.replace('-', "−").replace('*', "×"),
        _ => part.to_owned(),
    };
    text.split('"').enumerate().map(signs).collect::<Vec<_>>().join("\"")
}

fn constraint_table(problem: &Problem, constraint: &Constraint) -> String {
    let scope = || constraint.scope.iter().map(|&x| &problem.variables[x]);
    let unnamed =
        if problem.semiring.is_sum() { problem.semiring.words().heading } else { "preference" };
    let heading = if constraint.name.is_empty() { unnamed } else { &constraint.name };
    let header: Vec<String> = scope().map(|x| x.name.clone()).chain([heading.into()]).collect();
    let default = rows::worthwhile_default(&constraint.table);
    let listed = rows::listed(&constraint.table, problem.scope_sizes(&constraint.scope), default);
    let listed = listed.map(|(values, cell)| {
        let names = scope().zip(values).map(|(variable, value)| variable.domain[value].clone());
        names.chain([printed(cell)]).collect()
    });
    let others = default.map(|cell| {
        let mut row = vec![String::new(); constraint.scope.len()];
        row.splice(..1, ["otherwise".to_owned()]);
        row.into_iter().chain([printed(cell)]).collect()
    });
    table(&header, &listed.chain(others).collect::<Vec<_>>())
}
