//! Writes the format: one line for each variable and each small constraint.

use super::unknowns;
use crate::formats::{fields, rows};
use crate::model::{Cell, Constraint, Label, Point, Problem, Rule, Value, Variable};

/// Tables with more rows than this get lines of their own.
const INLINE_ROWS: usize = 6;
const LINE_WIDTH: usize = 100;

/// The problem as a document of the oldest version that holds it.
pub fn write(problem: &Problem) -> String {
    let problem = &*fields::as_saved(problem);
    let (semiring, about) = (&problem.semiring, &problem.about);
    let mut out = format!(
        "{{\n \"format\": \"ivscsp\", \"version\": {}, \"semiring\": \"{}\"",
        fields::version(problem),
        semiring.name()
    );
    if let Some(top) = semiring.top() {
        out += &format!(", \"{}\": {}", semiring.top_name(), number(top));
    }
    for (key, text) in [("title", &about.title), ("notes", &about.notes), ("unit", &about.unit)] {
        if !text.is_empty() {
            out += &format!(",\n \"{key}\": {}", string(text));
        }
    }
    if let Some(source) = &about.source {
        out += &format!(
            ",\n \"source\": {{\"negated\": {}, \"power_of_ten\": {}, \"offset\": \"{}\"}}",
            source.negated, source.power_of_ten, source.offset
        );
    }
    if problem.has_unknowns() {
        section(&mut out, "unknowns", &mut unknowns::unknown_lines(problem));
    }
    if !problem.assumptions.is_empty() {
        section(&mut out, "assume", &mut unknowns::assumption_lines(problem));
    }
    section(&mut out, "variables", &mut problem.variables.iter().map(variable));
    let values: Vec<Vec<String>> = problem.variables.iter().map(row_parts).collect();
    let mut constraints = problem.constraints.iter().map(|each| constraint(problem, &values, each));
    section(&mut out, "constraints", &mut constraints);
    if !about.labels.is_empty() {
        section(&mut out, "labels", &mut about.labels.iter().map(|each| label(problem, each)));
    }
    out + "\n}\n"
}

fn section(out: &mut String, key: &str, lines: &mut dyn Iterator<Item = String>) {
    *out += &format!(",\n \"{key}\": [");
    let mut separator = "\n  ";
    for line in lines {
        *out += separator;
        *out += &line;
        separator = ",\n  ";
    }
    *out += if out.ends_with('[') { "]" } else { "\n ]" };
}

pub(in crate::formats) fn string(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

fn strings<'a>(texts: impl IntoIterator<Item = &'a String>) -> String {
    let texts: Vec<String> = texts.into_iter().map(|text| string(text)).collect();
    format!("[{}]", texts.join(", "))
}

/// Quotes what another program's floats would round.
pub(super) fn number(value: &Value) -> String {
    let text = value.to_string();
    if value.is_infinite() || value.is_fraction() || text.len() > 15 {
        format!("\"{text}\"")
    } else {
        text
    }
}

fn cell(cell: &Cell) -> String {
    if cell.has_terms() {
        return string(&cell.to_string());
    }
    if cell.is_single() {
        return number(cell.low());
    }
    let piece = |(low, high)| ["[", &number(low), ", ", &number(high), "]"].concat();
    if !cell.has_gaps() {
        return piece((cell.low(), cell.high()));
    }
    format!("[{}]", cell.pieces().map(piece).collect::<Vec<_>>().join(", "))
}

fn position(position: Option<Point>) -> String {
    let field = |Point { x, y }| format!(", \"position\": [{x}, {y}]");
    fields::writable(position).map(field).unwrap_or_default()
}

fn variable(variable: &Variable) -> String {
    let (name, domain) = (string(&variable.name), strings(&variable.domain));
    format!("{{\"name\": {name}, \"domain\": {domain}{}}}", position(variable.position))
}

fn label(problem: &Problem, label: &Label) -> String {
    let values = strings(&problem.names_of(&label.assignment));
    format!("{{\"name\": {}, \"assignment\": {values}}}", string(&label.name))
}

/// Each value of a variable as it stands in a row.
fn row_parts(variable: &Variable) -> Vec<String> {
    variable.domain.iter().map(|value| string(value) + ", ").collect()
}

fn rule_fields(rule: &Rule, scope: &[usize], values: &[Vec<String>]) -> String {
    let mut out = format!("\"rule\": {}", string(rule.text()));
    out.extend(rule.violated().map(|violated| format!(", \"violated\": {}", cell(violated))));
    let rows = rule.exceptions().map(|(tuple, own)| {
        let names: String =
            scope.iter().zip(tuple).map(|(&x, &value)| &*values[x][value]).collect();
        format!("[{names}{}]", cell(own))
    });
    let rows = rows.collect::<Vec<_>>().join(", ");
    out.extend((!rows.is_empty()).then(|| format!(", \"except\": [{rows}]")));
    out
}

fn constraint(problem: &Problem, values: &[Vec<String>], constraint: &Constraint) -> String {
    let mut out = String::from("{");
    if !constraint.name.is_empty() {
        out += &format!("\"name\": {}, ", string(&constraint.name));
    }
    if let Some(formula) = &constraint.formula {
        let (text, position) = (string(formula.text()), position(constraint.position));
        return format!("{out}\"formula\": {text}{position}}}");
    }
    if let Some(rule) = &constraint.rule {
        return out
            + &rule_fields(rule, &constraint.scope, values)
            + &position(constraint.position)
            + "}";
    }
    let names = constraint.scope.iter().map(|&x| &problem.variables[x].name);
    out += &format!("\"scope\": {}", strings(names));
    out += &position(constraint.position);
    let default = rows::worthwhile_default(&constraint.table);
    if let Some(default) = default {
        out += &format!(", \"default\": {}", cell(default));
    }
    out += ", \"rows\": [";
    let texts = constraint.table.map(|entry| (Some(entry) != default).then(|| cell(entry)));
    let listed = rows::listed(&texts, problem.scope_sizes(&constraint.scope), Some(&None));
    let wraps = texts.iter().flatten().nth(INLINE_ROWS).is_some();
    let (mut width, mut row) = (LINE_WIDTH, String::new());
    for (number, (tuple, text)) in listed.enumerate() {
        row.replace_range(.., "[");
        constraint.scope.iter().zip(tuple).for_each(|(&x, value)| row += &values[x][value]);
        row += text.as_deref().unwrap_or_default();
        out += if number == 0 { "" } else { "," };
        width += row.len() + 3;
        if wraps && width > LINE_WIDTH {
            out += "\n   ";
            width = row.len() + 5;
        } else if number > 0 {
            out += " ";
        }
        out += &row;
        out += "]";
    }
    out + if wraps { "\n  ]}" } else { "]}" }
}
