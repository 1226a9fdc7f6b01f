//! Writes a scenario as a wcsp file.

use super::SCALE_MARK;
use crate::formats::costs::{DENSE_ARITY, Export};
use crate::formats::error::Result;
use crate::formats::global::Hard;
use crate::formats::rows;
use crate::model::{Constraint, Problem, Source, Value};

pub(in crate::formats) fn write(problem: &Problem, remarks: &mut Vec<String>) -> Result<String> {
    let Export { problem, hard, bound, places } = if problem.semiring.is_signed() {
        let signed = Export::signed(problem, remarks)?;
        let (costs, shift) = signed.problem.as_costs();
        let sign = if problem.semiring.is_cost() { "plus" } else { "minus" };
        remarks.push(format!(
            "wcsp has only costs from 0 up: this problem's total is {} {sign} the file's. cfn keeps \
             the numbers.",
            shift.own(&Value::ZERO)
        ));
        Export { hard: signed.hard, ..Export::new(&costs, &Value::ZERO, remarks)? }
    } else {
        Export::new(problem, &Value::ZERO, remarks)?
    };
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
        problem.constraints.len() + hard.len(),
        whole(&bound),
        spaced(&sizes).trim_end()
    );
    // toulbar2 1.4 can crash on a wide table over a variable of one value, unless it comes last.
    let is_fragile =
        |it: &&Constraint| it.scope.len() > DENSE_ARITY && it.scope.iter().any(|&x| sizes[x] == 1);
    let (fragile, others): (Vec<_>, Vec<_>) = problem.constraints.iter().partition(is_fragile);
    for constraint in others.into_iter().chain(fragile) {
        let (scope, table) = (&constraint.scope, &constraint.table);
        let (default, count) = rows::commonest(table);
        let (arity, cost, tuples) = (scope.len(), whole(default.low()), table.size() - count);
        out += &format!("{arity} {}{cost} {tuples}\n", spaced(scope));
        for (values, cell) in rows::listed(table, problem.scope_sizes(scope), Some(default)) {
            out += &format!("{}{}\n", spaced(&values), whole(cell.low()));
        }
    }
    out.extend(hard.iter().map(global));
    Ok(out)
}

fn global(function: &Hard) -> String {
    let (scope, definition) = match function {
        Hard::AllDifferent(scope) => (scope, "alldiff 0 0".to_owned()),
        Hard::Knapsack(knapsack) => {
            let terms = knapsack.terms();
            let words: String = terms.iter().flatten().map(|number| format!(" {number}")).collect();
            (&knapsack.scope, format!("knapsackv {} {}{words}", knapsack.capacity, terms.len()))
        }
    };
    format!("{} {}-1 {definition}\n", scope.len(), spaced(scope))
}

/// Each number followed by a space.
fn spaced(numbers: &[usize]) -> String {
    numbers.iter().map(|number| number.to_string() + " ").collect()
}
