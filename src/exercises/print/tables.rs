//! A problem's tables and rules, on paper.

use super::html::{element, escape, number, table, text};
use crate::exercises::listed;
use crate::model::rule::typeset;
use crate::model::{Cell, Combination, Constraint, Problem, Semiring, Variable};
use crate::wording::Phrases;

/// A table of two variables is a grid, if the second has at most so many values.
const MOST_COLUMNS: usize = 6;

/// What the variables are, how the numbers are read, and the numbers.
pub(super) fn statement(problem: &Problem) -> String {
    let tables = problem.constraints.iter().filter(|it| it.rule.is_none());
    let tables: String = tables.map(|it| constraint_table(problem, it)).collect();
    let rules = problem.constraints.iter().filter_map(|it| rule_item(problem, it));
    let rules: Vec<String> = rules.collect();
    let rules = match rules.is_empty() {
        true => String::new(),
        false => element("p class=\"rules\"", &format!("<b>Rules.</b> {}.", rules.join("; "))),
    };
    let opening = format!("{} {}", variables(problem), escape(&reading(problem)));
    element("p", &opening) + &element("div class=\"tables\"", &tables) + &rules
}

fn variables(problem: &Problem) -> String {
    let groups = problem.variables.chunk_by(|a, b| a.domain == b.domain).map(|group| {
        let names = listed(group.iter().map(|variable| text("i", &variable.name)));
        format!("{names} from {{{}}}", escape(&group[0].domain.join(", ")))
    });
    let groups: Vec<String> = groups.collect();
    format!("An <dfn>assignment</dfn> gives each variable a value: {}.", groups.join("; "))
}

fn reading(problem: &Problem) -> String {
    let (semiring, words) = (&problem.semiring, problem.semiring.words());
    let combined = match semiring.combination() {
        Combination::Min => "smallest",
        Combination::Product => "product",
        Combination::Sum => "sum",
    };
    let better = if semiring.is_cost() { "less" } else { "more" };
    let range = match semiring {
        Semiring::Classical => "1 is allowed, 0 forbidden, and [0, 1] may be either",
        _ if problem.has_gaps() => "A number lies somewhere in its range, or in one of its two",
        _ => "Some numbers are known only as a range",
    };
    format!(
        "It picks one entry from each table. Its {} is the {combined} of those, and {better} is \
         better.{} {range}; a scenario is one way in which all of them turn out.",
        words.quantity,
        Phrases(problem).top().map(|it| format!(" {it}")).unwrap_or_default(),
    )
}

fn constraint_table(problem: &Problem, constraint: &Constraint) -> String {
    let scope: Vec<&Variable> = constraint.scope.iter().map(|&x| &problem.variables[x]).collect();
    let entry = |cell: &Cell| number(&cell.to_string());
    let name = |variable: &Variable| element("th scope=\"col\"", &text("i", &variable.name));
    if let [first, second] = scope[..]
        && second.domain.len() <= MOST_COLUMNS
    {
        let corner = format!("{} \\ {}", text("i", &first.name), text("i", &second.name));
        let head: String =
            second.domain.iter().map(|it| text("th scope=\"col\" class=\"number\"", it)).collect();
        let mut cells = constraint.table.iter();
        let rows = first.domain.iter().map(|value| {
            let entries: String = cells.by_ref().take(second.domain.len()).map(entry).collect();
            text("th scope=\"row\"", value) + &entries
        });
        return table("data", &constraint.name, &(element("th", &corner) + &head), rows);
    }
    let heading = text("th scope=\"col\" class=\"number\"", problem.semiring.words().heading);
    let head = scope.iter().copied().map(name).collect::<String>() + &heading;
    let is_out = |cell: &Cell| cell.is_forbidden(&problem.semiring);
    let mut forbidden = constraint.table.iter().filter(|cell| is_out(cell));
    let others = forbidden
        .nth(2)
        .map(|cell| text(&format!("td colspan=\"{}\"", scope.len()), "any other") + &entry(cell));
    let shown = constraint.table.iter().enumerate().filter(|it| others.is_none() || !is_out(it.1));
    let rows = shown.map(|(tuple, cell)| {
        let values = problem.tuple_names(constraint, tuple).into_iter();
        values.map(|value| text("td", value)).collect::<String>() + &entry(cell)
    });
    table("data", &constraint.name, &head, rows.chain(others.clone()))
}

fn rule_item(problem: &Problem, constraint: &Constraint) -> Option<String> {
    let rule = constraint.rule.as_ref()?;
    let name =
        if constraint.name.is_empty() { String::new() } else { format!("{}: ", constraint.name) };
    let verb = problem.semiring.words().verb;
    let mut prices: Vec<String> = vec![];
    prices.extend(rule.violated().map(|cell| format!("each way to break it {verb} {cell}")));
    for (tuple, cell) in rule.exceptions() {
        let values = constraint.scope.iter().zip(tuple);
        let values: Vec<&str> = values.map(|(&x, &it)| &*problem.variables[x].domain[it]).collect();
        prices.push(format!("but ({}) {verb} {cell}", values.join(", ")));
    }
    let prices =
        if prices.is_empty() { String::new() } else { format!(" ({})", prices.join(", ")) };
    Some(escape(&name) + &text("span", &typeset(rule.text())) + &escape(&prices))
}
