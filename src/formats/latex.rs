//! Tables for papers and slides. They need the `booktabs` package.

use super::rows;
use crate::model::{Constraint, Problem};

/// `text` as LaTeX source that prints it.
pub fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        let command = match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => &format!("\\{c}"),
            // After a row's `\\` or a rule, these would start an argument.
            '[' | '*' if out.is_empty() => &format!("{{{c}}}"),
            '\\' => "\\textbackslash{}",
            '^' => "\\textasciicircum{}",
            '~' => "\\textasciitilde{}",
            '<' => "\\textless{}",
            '>' => "\\textgreater{}",
            '|' => "\\textbar{}",
            '-' if out.ends_with('-') => "{}-",
            '–' => "\\textendash{}",
            '−' => "$-$",
            '∞' => "$\\infty$",
            'α' => "$\\alpha$",
            '⊥' => "$\\bot$",
            '≤' => "$\\leq$",
            '≥' => "$\\geq$",
            '×' => "$\\times$",
            '✓' => "$\\surd$",
            _ if c.is_control() => " ",
            _ => &c.to_string(),
        };
        out += command;
    }
    out
}

/// A `tabular` with one rule under its header. All text is escaped.
pub fn table(header: &[String], rows: &[Vec<String>]) -> String {
    let line = |row: &[String]| {
        row.iter().map(|text| escape(text)).collect::<Vec<_>>().join(" & ") + " \\\\\n"
    };
    format!(
        "\\begin{{tabular}}{{{}}}\n\\toprule\n{}\\midrule\n{}\\bottomrule\n\\end{{tabular}}\n",
        "l".repeat(rows.iter().map(Vec::len).fold(header.len(), usize::max).max(1)),
        line(header),
        rows.iter().map(|row| line(row)).collect::<String>()
    )
}

/// One table for each constraint.
pub fn constraints(problem: &Problem) -> String {
    let tables = problem.constraints.iter().map(|constraint| constraint_table(problem, constraint));
    format!("% Needs \\usepackage{{booktabs}}.\n{}", tables.collect::<Vec<_>>().join("\\quad\n"))
}

fn constraint_table(problem: &Problem, constraint: &Constraint) -> String {
    let scope = || constraint.scope.iter().map(|&x| &problem.variables[x]);
    let unnamed = if problem.semiring.is_cost() { "cost" } else { "preference" };
    let heading = if constraint.name.is_empty() { unnamed } else { &constraint.name };
    let header: Vec<String> = scope().map(|x| x.name.clone()).chain([heading.into()]).collect();
    let default = rows::worthwhile_default(&constraint.table);
    let listed = rows::listed(&constraint.table, problem.scope_sizes(&constraint.scope), default);
    let listed = listed.map(|(values, cell)| {
        let names = scope().zip(values).map(|(variable, value)| variable.domain[value].clone());
        names.chain([cell.to_string()]).collect()
    });
    let others = default.map(|cell| {
        let mut row = vec![String::new(); constraint.scope.len()];
        row.splice(..1, ["otherwise".to_owned()]);
        row.into_iter().chain([cell.to_string()]).collect()
    });
    table(&header, &listed.chain(others).collect::<Vec<_>>())
}
