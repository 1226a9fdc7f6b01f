//! Reads a lesson's task: its means, its goal and its solution.

use super::read::{choice, prose, read_alpha, read_assignment, read_notion, some_items};
use super::{Claim, Condition, Means, Show, Solution, Task, Way};
use crate::formats::error::{FormatError, Result};
use crate::formats::json::Node;
use crate::model::{End, Problem, cell_text};
use crate::notions::Relation;

const MOST_ITEMS: usize = 1000;
const MEANS: [&str; 6] = ["select", "scenario", "narrow", "widen", "split", "change"];
const WAYS: [Way; 4] = [Way::Narrow, Way::Widen, Way::Split, Way::Change];
/// In the order of [`Relation::ALL`].
const RELATIONS: [&str; 4] =
    ["possibly", "possibly_strictly", "necessarily", "necessarily_strictly"];

pub(super) fn read_task(node: Node, problem: &Problem, show: &Show) -> Result<Task> {
    let [text, by, cells, tables, goal, hint, done, solution] =
        node.fields(["text", "by", "cells", "tables", "goal", "hint", "done", "solution"])?;
    let means = match (choice(node.require("by", by)?, "means", &MEANS)?, cells.or(tables)) {
        (0, None) => Means::Select,
        (1, None) => Means::Scenario,
        (0 | 1, Some(limit)) => {
            return Err(refusal(limit, "“cells” and “tables” only limit a task that edits"));
        }
        (index, _) => read_edit(WAYS[index - 2], cells, tables, problem)?,
    };
    let goal = some_items(node.require("goal", goal)?, "a list of conditions", MOST_ITEMS)?;
    let goal = goal.into_iter().map(|it| read_condition(it, problem, means == Means::Select));
    Ok(Task {
        text: prose(Some(node.require("text", text)?))?,
        hint: prose(hint)?,
        done: prose(done)?,
        goal: goal.collect::<Result<_>>()?,
        solution: solution.map(|it| read_solution(it, &means, problem, show)).transpose()?,
        means,
    })
}

fn refusal(node: Node, cause: &str) -> FormatError {
    node.locate(FormatError::new(cause))
}

fn read_edit(
    way: Way,
    cells: Option<Node>,
    tables: Option<Node>,
    problem: &Problem,
) -> Result<Means> {
    let count = |node: Node| {
        let count = node.word("a number")?.parse().ok().filter(|&count: &usize| count > 0);
        count.ok_or_else(|| node.expected("a number of cells, 1 or more"))
    };
    let tables = tables.map(|it| some_items(it, "a list of tables", MOST_ITEMS)).transpose()?;
    let tables = tables.into_iter().flatten().map(|table| read_table(table, problem));
    Ok(Means::Edit {
        way,
        cells: cells.map_or(Ok(1), count)?,
        tables: tables.collect::<Result<_>>()?,
    })
}

/// A constraint, by its name or by its variables with hyphens between them.
fn read_table(node: Node, problem: &Problem) -> Result<usize> {
    let titles: Vec<String> = problem
        .constraints
        .iter()
        .map(|it| problem.constraint_title(it).replace('–', "-"))
        .collect();
    let titles: Vec<&str> = titles.iter().map(String::as_str).collect();
    node.parse("the name of a table", |word| {
        let word = word.replace('–', "-");
        let mut matching = (0..titles.len()).filter(|&position| titles[position] == word);
        match (matching.next(), matching.next()) {
            (Some(position), None) => Ok(position),
            (None, _) => Err(FormatError::unknown("table", &word, &titles)),
            _ => Err(FormatError::new("several tables go by this name; give each its own “name”")),
        }
    })
}

fn read_condition(node: Node, problem: &Problem, is_about_selection: bool) -> Result<Condition> {
    let keys =
        ["assignment", "in", "not_in", "alpha", "dominates", "not_dominates", "relation", "is"];
    let [assignment, inside, outside, alpha, over, not_over, relation, is] = node.fields(keys)?;
    let claim = match (inside, outside, over, not_over, is) {
        (None, None, None, None, Some(word)) if alpha.or(relation).is_none() => {
            choice(word, "property", &["safest"]).map(|_| Claim::Safest)?
        }
        (Some(notion), None, None, None, None) | (None, Some(notion), None, None, None) => {
            let notion = read_notion(notion)?;
            if let Some(stray) = relation.or(alpha.filter(|_| !notion.takes_alpha())) {
                return Err(refusal(stray, &format!("this key means nothing for {notion}")));
            }
            let alpha =
                notion.takes_alpha().then(|| read_alpha(node.require("alpha", alpha)?, problem));
            Claim::In(notion, alpha.transpose()?)
        }
        (None, None, Some(other), None, None) | (None, None, None, Some(other), None)
            if alpha.is_none() =>
        {
            let relation = choice(node.require("relation", relation)?, "relation", &RELATIONS)?;
            Claim::Dominates(Relation::ALL[relation], read_assignment(other, problem)?)
        }
        _ => {
            let cause = "a condition has exactly one of the keys “in”, “not_in”, “dominates”, \
                         “not_dominates” and “is”, and “alpha” only for NEC and POS";
            return Err(refusal(node, cause));
        }
    };
    let assignment = match assignment {
        Some(named) if is_about_selection => {
            return Err(refusal(
                named,
                "a task done by “select” is about the student’s choice, so it names no assignment",
            ));
        }
        None if is_about_selection => None,
        _ => Some(read_assignment(node.require("assignment", assignment)?, problem)?),
    };
    Ok(Condition { assignment, claim, holds: outside.or(not_over).is_none() })
}

fn read_solution(node: Node, means: &Means, problem: &Problem, show: &Show) -> Result<Solution> {
    match means {
        Means::Select => read_assignment(node, problem).map(Solution::Select),
        Means::Scenario => {
            let start = problem.scenario(show.scenario.unwrap_or(End::Worst));
            with_cells(node, problem.fixed_to(&start)).map(Solution::Scenario)
        }
        Means::Edit { .. } => with_cells(node, problem.clone()).map(Solution::Edited),
    }
}

fn with_cells(node: Node, mut problem: Problem) -> Result<Problem> {
    for item in node.items("a list of cells", MOST_ITEMS)? {
        let [table, tuple, cell] = item.fields(["table", "tuple", "cell"])?;
        let position = read_table(item.require("table", table)?, &problem)?;
        // A tuple is written like an assignment of the table's own variables.
        let mut scope = Problem::empty(problem.semiring.clone());
        let constraint = &problem.constraints[position];
        scope.variables = constraint.scope.iter().map(|&x| problem.variables[x].clone()).collect();
        let values = read_assignment(item.require("tuple", tuple)?, &scope)?;
        let cell =
            item.require("cell", cell)?.parse("a cell in quotes, as it is typed", |text| {
                cell_text::parse(text, &scope.semiring)
                    .map_err(|it| FormatError::new(it.to_string()))
            })?;
        problem.set_cell(position, &values, cell).map_err(|error| item.locate(error.into()))?;
    }
    Ok(problem)
}
