//! Writes a scenario as a cfn file that is also strict JSON.

use super::{BOUND_MARK, names, stand_in_name, widened};
use crate::formats::costs::{DENSE_ARITY, Export};
use crate::formats::error::Result;
use crate::formats::global::Hard;
use crate::formats::rows;
use crate::model::{Cell, Constraint, OFFSET_NAME, Problem, Variable};

/// A problem that came from a maximising or shifted file gets that file's values back.
pub(in crate::formats) fn write(problem: &Problem, remarks: &mut Vec<String>) -> Result<String> {
    let source = problem
        .about
        .source
        .clone()
        .filter(|it| it.power_of_ten == 0 && !problem.semiring.is_signed());
    if source.is_some() {
        remarks.push("Totals are in the terms of the file that this problem came from.".into());
    }
    let source = source.unwrap_or_default();
    let Export { problem, hard, bound, places } = match problem.semiring.is_signed() {
        true => Export::signed(problem, remarks)?,
        false => Export::new(problem, &source.offset.abs(), remarks)?,
    };
    let maximise = source.negated == problem.semiring.is_cost();
    let mut must_be = bound.negated_if(source.negated).plus(&source.offset);
    let title = if problem.about.title.is_empty() { "problem" } else { &problem.about.title };
    let mut title = title.to_owned();
    if let Some(looser) = widened(&must_be, maximise) {
        title += &format!("{BOUND_MARK}{must_be}");
        remarks.extend(problem.semiring.top().map(|_| {
            format!("toulbar2 would misread the bound {must_be}, so it was given {looser}.")
        }));
        must_be = looser;
    }
    let missing = (places - must_be.places()) as usize;
    let point = if missing > 0 && missing == places as usize { "." } else { "" };
    let direction = if maximise { '>' } else { '<' };

    let mut functions: Vec<String> = (problem.constraints.iter().enumerate())
        .map(|(position, constraint)| function(&problem, position, constraint, source.negated))
        .collect();
    functions.extend((functions.len()..).zip(&hard).map(|(position, it)| global(position, it)));
    if !source.offset.is_zero() {
        let offset = &source.offset;
        functions.push(format!("\"{OFFSET_NAME}\": {{\"scope\": [], \"costs\": [{offset}]}}"));
    }
    Ok(format!(
        "{{\n \"problem\": {{\"name\": {}, \"mustbe\": \"{direction}{must_be}{point}{}\"}},\n \
         \"variables\": {{\n  {}\n }},\n \"functions\": {{\n  {}\n }}\n}}\n",
        name(&title),
        "0".repeat(missing),
        problem.variables.iter().map(variable).collect::<Vec<_>>().join(",\n  "),
        functions.join(",\n  "),
    ))
}

fn name(name: &str) -> String {
    format!("\"{}\"", names::encode(name))
}

fn list(items: &mut dyn Iterator<Item = String>) -> String {
    format!("[{}]", items.collect::<Vec<_>>().join(", "))
}

fn variable(variable: &Variable) -> String {
    let domain = match variable.is_numbered() {
        true => variable.domain.len().to_string(),
        false => list(&mut variable.domain.iter().map(|value| name(value))),
    };
    format!("{}: {domain}", name(&variable.name))
}

fn global(position: usize, function: &Hard) -> String {
    let (scope, definition) = match function {
        Hard::AllDifferent(scope) => {
            (scope, r#""alldiff", "params": {"exceptedvalues": [], "deltacosts": []}"#.to_owned())
        }
        Hard::Knapsack(knapsack) => {
            let (capacity, terms) = (knapsack.capacity, knapsack.terms());
            let parameters = format!(r#""capacity": {capacity}, "weightedvalues": {terms:?}"#);
            (&knapsack.scope, format!(r#""knapsackv", "params": {{{parameters}}}"#))
        }
    };
    format!(r#"{}: {{"scope": {scope:?}, "type": {definition}}}"#, name(&stand_in_name(position)))
}

fn function(problem: &Problem, position: usize, constraint: &Constraint, negate: bool) -> String {
    let cost = |cell: &Cell| {
        let cost = cell.low().negated_if(negate);
        // Also in a maximising file, toulbar2 knows only this way to forbid.
        if cost.is_infinite() { "\"inf\"".to_owned() } else { cost.to_string() }
    };
    let (scope, table) = (&constraint.scope, &constraint.table);
    let (default, count) = rows::commonest(table);
    let is_sparse = (table.size() - count) * (scope.len() + 1) * 2 < table.size() && count > 1;
    // toulbar2 1.4 counts the least cost of a dense table of higher arity twice.
    let costs = if is_sparse || scope.len() > DENSE_ARITY {
        let rows = rows::listed(table, problem.scope_sizes(scope), Some(default));
        let variables = scope.iter().map(|&x| &problem.variables[x]);
        let domains: Vec<_> = variables.map(|x| (!x.is_numbered()).then_some(&x.domain)).collect();
        let spell = |(value, domain): (usize, &Option<&Vec<String>>)| {
            domain.map_or_else(|| value.to_string(), |domain| name(&domain[value]))
        };
        let mut items = rows.flat_map(|(values, cell)| {
            values.into_iter().zip(&domains).map(spell).chain([cost(cell)])
        });
        format!("\"defaultcost\": {}, \"costs\": {}", cost(default), list(&mut items))
    } else {
        format!("\"costs\": {}", list(&mut table.iter().map(cost)))
    };
    let own = &constraint.name;
    format!(
        "{}: {{\"scope\": {}, {costs}}}",
        name(&if own.is_empty() { stand_in_name(position) } else { own.clone() }),
        list(&mut scope.iter().map(|&x| name(&problem.variables[x].name))),
    )
}
