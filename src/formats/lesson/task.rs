//! Reads a lesson's task: its means, its goal and its solution.

use super::read::{choice, prose, read_alpha, read_assignment, read_notion, some_items};
use super::{Claim, Condition, Means, Solution, Step, Task};
use crate::formats::error::{FormatError, Result};
use crate::formats::json::{Node, read_range};
use crate::formats::tokens;
use crate::model::edit::Edit;
use crate::model::{Cell, Polytope, Problem, cell_text};
use crate::notions::Relation;

const MOST_ITEMS: usize = 1000;
pub(super) const EQUIVALENT: &str = "equivalent";
/// In the order of [`Means::at`].
pub(super) const MEANS: [&str; 6] = ["select", "scenario", "narrow", "widen", "split", "change"];
/// In the order of [`Relation::ALL`].
pub(super) const RELATIONS: [&str; 4] =
    ["possibly", "possibly_strictly", "necessarily", "necessarily_strictly"];

pub(super) fn read_task(node: Node, step: &Step) -> Result<Task> {
    let problem = &step.problem;
    let keys = ["text", "by", "cells", "tables", "goal", "hint", "done", "solution", "accepts"];
    let [text, by, cells, tables, goal, hint, done, solution, accepts] = node.fields(keys)?;
    let mut means = Means::at(choice(node.require("by", by)?, "means", &MEANS)?);
    if let Means::Edit { cells: most, tables: allowed, .. } = &mut means {
        *most = cells.map_or(Ok(1), read_count)?;
        let tables = tables.map(|it| some_items(it, "a list of tables", MOST_ITEMS)).transpose()?;
        let tables = tables.into_iter().flatten().map(|table| read_table(table, problem));
        *allowed = tables.collect::<Result<_>>()?;
    } else if let Some(limit) = cells.or(tables) {
        return Err(refusal(limit, "“cells” and “tables” only limit a task that edits"));
    }
    if let Some(accepts) = accepts {
        choice(accepts, "kind of attempt", &[EQUIVALENT])?;
        if solution.is_none() || !matches!(means, Means::Edit { .. }) {
            return Err(refusal(accepts, "“accepts” is for a task that edits and has a solution"));
        }
    }
    let goal = some_items(node.require("goal", goal)?, "a list of conditions", MOST_ITEMS)?;
    let goal = goal.into_iter().map(|it| read_condition(it, problem, means == Means::Select));
    Ok(Task {
        text: prose(Some(node.require("text", text)?))?,
        hint: prose(hint)?,
        done: prose(done)?,
        goal: goal.collect::<Result<_>>()?,
        solution: solution.map(|it| read_solution(it, &means, step)).transpose()?,
        is_exact: accepts.is_some(),
        means,
    })
}

fn refusal(node: Node, cause: &str) -> FormatError {
    node.locate(FormatError::new(cause))
}

fn read_count(node: Node) -> Result<usize> {
    let count = tokens::integer(&node.word("a number")?).filter(|&count| count > 0);
    count.map(tokens::magnitude).ok_or_else(|| node.expected("a number of cells, 1 or more"))
}

/// Each constraint's name or, without one, its rule or its variables with hyphens between them.
pub(super) fn table_titles(problem: &Problem) -> Vec<String> {
    problem.constraints.iter().map(|it| problem.constraint_title(it).replace('–', "-")).collect()
}

fn read_table(node: Node, problem: &Problem) -> Result<usize> {
    let titles = table_titles(problem);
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

fn read_solution(node: Node, means: &Means, step: &Step) -> Result<Solution> {
    match means {
        Means::Select => read_assignment(node, &step.problem).map(Solution::Select),
        Means::Scenario => changed(node, step.first_scenario()).map(Solution::Scenario),
        Means::Edit { .. } => changed(node, step.problem.clone()).map(Solution::Edited),
    }
}

fn changed(node: Node, mut problem: Problem) -> Result<Problem> {
    // A rule without a name goes by its text, which an earlier change may have replaced.
    let start = problem.clone();
    for item in node.items("a list of cells", MOST_ITEMS)? {
        if let Some(edit) = read_other_change(item, &start)? {
            problem = problem.edited(edit).map_err(|error| item.locate(error.into()))?;
            continue;
        }
        let [table, tuple, cell, rule, violated] =
            item.fields(["table", "tuple", "cell", "rule", "violated"])?;
        let c = read_table(item.require("table", table)?, &start)?;
        let mut edits = vec![];
        if let Some(rule) = rule {
            edits.push(Edit::SetRule(c, rule.word("a rule")?.into_owned()));
        }
        if let Some(violated) = violated {
            edits.push(Edit::SetViolated(c, Some(read_cell(violated, &start)?)));
        }
        if !edits.is_empty() {
            problem =
                problem.edited(Edit::All(edits)).map_err(|error| item.locate(error.into()))?;
            if tuple.or(cell).is_none() {
                continue;
            }
        }
        // A tuple is written like an assignment of the table's own variables.
        let mut scope = Problem::empty(problem.semiring.clone());
        let constraint = &problem.constraints[c];
        scope.variables = constraint.scope.iter().map(|&x| problem.variables[x].clone()).collect();
        let values = read_assignment(item.require("tuple", tuple)?, &scope)?;
        let cell = read_cell(item.require("cell", cell)?, &problem)?;
        problem.set_cell(c, &values, cell).map_err(|error| item.locate(error.into()))?;
    }
    Ok(problem)
}

/// Another range for an unknown, or another text for a formula.
fn read_other_change(item: Node, start: &Problem) -> Result<Option<Edit>> {
    Ok(match item.some_fields(&["unknown", "formula"])?.0[..] {
        [Some(name), _] => {
            let [_, range] = item.fields(["unknown", "range"])?;
            let u = name.parse("a name", |name| Ok(start.require_unknown(name)?))?;
            Some(Edit::SetRange(u, read_range(item.require("range", range)?)?))
        }
        [_, Some(text)] => {
            let [table, _] = item.fields(["table", "formula"])?;
            let c = read_table(item.require("table", table)?, start)?;
            Some(Edit::SetFormula(c, text.word("a formula")?.into_owned()))
        }
        _ => None,
    })
}

fn read_cell(node: Node, problem: &Problem) -> Result<Cell> {
    node.parse("a cell in quotes, as it is typed", |text| {
        if problem.means_terms(text) {
            let cell = Cell::parse_terms(text).map_err(|it| FormatError::new(it.cause))?;
            problem.validate_cell(&cell, &Polytope::of(problem))?;
            return Ok(cell);
        }
        cell_text::parse(text, &problem.semiring).map_err(|it| FormatError::new(it.to_string()))
    })
}
