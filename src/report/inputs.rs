//! The problem itself, as briefly as a page needs.

use crate::model::number_text::counted;
use crate::model::rule::{shortened, typeset};
use crate::model::{Cell, Constraint, Decision, Problem};
use crate::wording::Phrases;

/// What a page has room for: rows of a table, cells in all, and rules.
const MOST_ROWS: usize = 14;
const MOST_COLUMNS: usize = 10;
const MOST_CELLS: usize = 40;
const MOST_RULES: usize = 6;
const LONGEST_RULE: usize = 90;

/// `3 to 5`, or `–` if it is forbidden.
fn cell_text(problem: &Problem, cell: &Cell) -> String {
    let number = |value| Phrases(problem).grouped(value);
    let piece = |(low, high)| {
        if low == high { number(low) } else { format!("{} to {}", number(low), number(high)) }
    };
    match () {
        _ if cell.has_terms() => cell.to_string().replace('"', "").replace('*', " × "),
        _ if cell.is_forbidden(&problem.semiring) => "–".to_owned(),
        _ => Vec::from_iter(cell.pieces().map(piece)).join(" or "),
    }
}

/// The headings and the rows, if the numbers make one small table.
pub(super) fn table(problem: &Problem) -> Option<Vec<Vec<String>>> {
    let grid = problem
        .grid()
        .filter(|it| it.rows.len() <= MOST_ROWS && it.columns.len() <= MOST_COLUMNS)?;
    let budgets = |x: Option<usize>| match problem.decision() {
        Decision::Picks(yes) => problem.budgets_spent(&Vec::from_iter(
            (0..problem.variables.len()).map(|it| if Some(it) == x { yes } else { 1 - yes }),
        )),
        _ => vec![],
    };
    let (phrases, idle) = (Phrases(problem), budgets(None));
    let row = |(x, (name, cells)): (usize, (String, Vec<(usize, usize)>))| {
        let cells = cells
            .iter()
            .map(|&(c, value)| cell_text(problem, problem.constraints[c].table.get(value)));
        let spent = budgets(Some(x))
            .into_iter()
            .zip(&idle)
            .map(|(own, idle)| phrases.grouped(&own.0.minus(&idle.0)));
        [name].into_iter().chain(cells).chain(spent).collect()
    };
    let limits =
        Vec::from_iter(idle.iter().map(|it| format!("spends, of {}", phrases.grouped(&it.1))));
    let headings = [vec![problem.about.unit.clone()], grid.columns, limits].concat();
    Some([headings].into_iter().chain(grid.rows.into_iter().enumerate().map(row)).collect())
}

/// The tables in lines, as far as there is room.
fn tables(problem: &Problem) -> Vec<String> {
    let all = Vec::from_iter(problem.constraints.iter().filter(|it| it.text().is_none()));
    let mut room = MOST_CELLS;
    let own_lines = |it: &&Constraint| {
        room = room.checked_sub(it.table.size())?;
        let title = problem.constraint_title(it);
        let cells = it.table.iter().enumerate().map(|(tuple, cell)| {
            (problem.tuple_names(it, tuple).join(", "), cell_text(problem, cell))
        });
        Some(match it.scope.len() {
            1 => vec![format!(
                "{title} — {}",
                Vec::from_iter(cells.map(|(name, cell)| format!("{name}: {cell}"))).join("; ")
            )],
            _ => cells.map(|(names, cell)| format!("{title} — {names}: {cell}")).collect(),
        })
    };
    let lines = Vec::from_iter(all.iter().map_while(own_lines));
    let (rest, mut lines) = (all.len() - lines.len(), lines.concat());
    lines.extend((rest > 0).then(|| format!("Too long to list here: {}.", counted(rest, "table"))));
    lines
}

/// The unknowns and the rules.
pub(super) fn written(problem: &Problem) -> Vec<String> {
    let unknowns = problem
        .unknowns
        .iter()
        .map(|it| format!("{} is {}", it.name, cell_text(problem, &it.range)));
    let unknowns =
        Vec::from_iter(unknowns.chain(problem.assumptions.iter().map(|it| typeset(it.text()))))
            .join("; ");
    let rule = |it: &Constraint| {
        let text = it.text()?;
        let text = match it.name.as_str() {
            "" if it.is_all_different() && it.scope.len() == problem.variables.len() => {
                "no two take the same".to_owned()
            }
            "" if text.chars().count() <= LONGEST_RULE => typeset(text),
            "" => shortened(text),
            name => name.to_owned(),
        };
        let price = it
            .rule
            .as_ref()
            .and_then(|it| it.violated())
            .map(|it| format!(", or else {}", cell_text(problem, it)));
        Some(text + &price.unwrap_or_default())
    };
    let mut rules = Vec::from_iter(problem.constraints.iter().filter_map(rule));
    if rules.len() > MOST_RULES {
        let rest = rules.split_off(MOST_RULES - 1);
        rules.push(format!("and {} more", rest.len()));
    }
    let lines = [("Shared numbers", unknowns), ("Rules", rules.join("; "))];
    lines
        .into_iter()
        .filter(|it| !it.1.is_empty())
        .map(|(label, text)| format!("{label} — {text}."))
        .collect()
}

/// Everything, as lines of text.
pub(super) fn lines(problem: &Problem) -> Vec<String> {
    let numbers = match table(problem) {
        Some(rows) => {
            let line = |row: &Vec<String>| {
                format!(
                    "{} — {}.",
                    row[0],
                    Vec::from_iter(
                        rows[0]
                            .iter()
                            .zip(row)
                            .skip(1)
                            .map(|(heading, cell)| format!("{heading}: {cell}"))
                    )
                    .join("; ")
                )
            };
            rows[1..].iter().map(line).collect()
        }
        None => tables(problem),
    };
    [numbers, written(problem)].concat()
}
