//! Writes the version 1 format: one line for each variable and each small constraint.

use crate::formats::{fields, rows};
use crate::model::{Cell, Constraint, Label, Point, Problem, Value, Variable};

/// Tables with more rows than this get lines of their own.
const INLINE_ROWS: usize = 6;
const LINE_WIDTH: usize = 100;

/// The problem as a version 1 document.
pub fn write(problem: &Problem) -> String {
    let (semiring, about) = (&problem.semiring, &problem.about);
    let mut out = format!(
        "{{\n \"format\": \"ivscsp\", \"version\": {}, \"semiring\": \"{}\"",
        fields::VERSION,
        semiring.name()
    );
    if let Some(top) = semiring.top() {
        out += &format!(", \"top\": {}", number(top));
    }
    for (key, text) in [("title", &about.title), ("notes", &about.notes)] {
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
    section(&mut out, "variables", &mut problem.variables.iter().map(variable));
    let mut constraints = problem.constraints.iter().map(|each| constraint(problem, each));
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

fn string(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

fn strings<'a>(texts: impl IntoIterator<Item = &'a String>) -> String {
    let texts: Vec<String> = texts.into_iter().map(|text| string(text)).collect();
    format!("[{}]", texts.join(", "))
}

/// Quotes what another program's floats would round.
fn number(value: &Value) -> String {
    let text = value.to_string();
    if value.is_infinite() || text.len() > 15 { format!("\"{text}\"") } else { text }
}

fn cell(cell: &Cell) -> String {
    if cell.is_single() {
        return number(cell.low());
    }
    let piece = |(low, high)| format!("[{}, {}]", number(low), number(high));
    let pieces = cell.pieces().map(piece).collect::<Vec<_>>().join(", ");
    if cell.has_gaps() { format!("[{pieces}]") } else { pieces }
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

fn constraint(problem: &Problem, constraint: &Constraint) -> String {
    let mut out = String::from("{");
    if !constraint.name.is_empty() {
        out += &format!("\"name\": {}, ", string(&constraint.name));
    }
    let scope = || constraint.scope.iter().map(|&x| &problem.variables[x]);
    out += &format!("\"scope\": {}", strings(scope().map(|variable| &variable.name)));
    out += &position(constraint.position);
    let default = rows::worthwhile_default(&constraint.table);
    if let Some(default) = default {
        out += &format!(", \"default\": {}", cell(default));
    }
    out += ", \"rows\": [";
    let listed =
        || rows::listed(&constraint.table, problem.scope_sizes(&constraint.scope), default);
    let wraps = listed().nth(INLINE_ROWS).is_some();
    let mut width = LINE_WIDTH;
    for (number, (values, entry)) in listed().enumerate() {
        let mut row = String::from("[");
        for (variable, value) in scope().zip(values) {
            row += &string(&variable.domain[value]);
            row += ", ";
        }
        row += &cell(entry);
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
