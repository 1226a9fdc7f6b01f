//! Writes a scenario as a wcsp file.

use super::SCALE_MARK;
use crate::formats::costs::{Export, worst_scenario};
use crate::formats::error::Result;
use crate::formats::rows;
use crate::model::{Problem, Source, Value};

pub(in crate::formats) fn write(problem: &Problem, remarks: &mut Vec<String>) -> Result<String> {
    if problem.semiring.is_signed() {
        let (costs, shift) = worst_scenario(problem, remarks)?.as_costs();
        let sign = if problem.semiring.is_cost() { "plus" } else { "minus" };
        remarks.push(format!(
            "wcsp has only costs from 0 up: this problem's total is {} {sign} the file's. cfn keeps \
             the numbers.",
            shift.own(&Value::ZERO)
        ));
        return write(&costs, remarks);
    }
    let Export { problem, bound, places } = Export::new(problem, &Value::ZERO, remarks)?;
    let whole = |cost: &Value| cost.min(&bound).scaled(places).unwrap_or_default();
    let keep = |c: char| if c.is_alphanumeric() || "-.=".contains(c) { c } else { '_' };
    let mut name: String = problem.about.title.chars().map(keep).collect();
    if name.is_empty() {
        name += "problem";
    }
    if places > 0 {
        name += &format!("{SCALE_MARK}{places}");
        remarks.push(format!(
            "wcsp has whole costs, so all were multiplied by 10^{places}; cfn keeps decimals."
        ));
    }
    let own_scaling = Source { power_of_ten: places, ..Source::default() };
    if problem.about.source.as_ref().is_some_and(|source| *source != own_scaling) {
        remarks.push("The costs are this problem's, not those of the file it came from.".into());
    }
    let sizes = problem.domain_sizes();
    let mut out = format!(
        "{name} {} {} {} {}\n{}\n",
        sizes.len(),
        sizes.iter().max().unwrap_or(&0),
        problem.constraints.len(),
        whole(&bound),
        spaced(&sizes).trim_end()
    );
    for constraint in &problem.constraints {
        let (scope, table) = (&constraint.scope, &constraint.table);
        let (default, count) = rows::commonest(table);
        let (arity, cost, tuples) = (scope.len(), whole(default.low()), table.size() - count);
        out += &format!("{arity} {}{cost} {tuples}\n", spaced(scope));
        for (values, cell) in rows::listed(table, problem.scope_sizes(scope), Some(default)) {
            out += &format!("{}{}\n", spaced(&values), whole(cell.low()));
        }
    }
    Ok(out)
}

/// Each number followed by a space.
fn spaced(numbers: &[usize]) -> String {
    numbers.iter().map(|number| number.to_string() + " ").collect()
}
