//! What the line's text means when it is an unknown, an assumption or a formula.

use super::reading::{Entry, Fault, whole};
use crate::model::edit::{Conversion, Edit};
use crate::model::list_text::listed;
use crate::model::rule::{cited, typeset};
use crate::model::{Cell, Problem, Semiring, Unknown, Value, cell_text};
use crate::ui::canvas::text::{counted, range_text};

type Outcome = Result<(String, Entry), Fault>;

pub(super) fn range(text: &str) -> Result<Cell, Fault> {
    let range = cell_text::parse(text, &Semiring::NET_COSTS).ok();
    let range = range.filter(|it| !it.has_gaps() && !it.ends().any(Value::is_infinite));
    range.ok_or_else(|| whole("a range is two finite numbers, such as 0.08..0.16"))
}

/// Another name or range for unknown `u`.
pub(super) fn unknown(problem: &Problem, u: usize, text: &str) -> Outcome {
    let parts = text.rsplit_once('=');
    let (name, ends) = parts.ok_or_else(|| whole("write its name, =, and its range"))?;
    let (name, range) = (name.trim().trim_matches('"'), range(ends)?);
    let words = format!("Gives {name} the range {}", range_text(&range));
    let edits = vec![Edit::RenameUnknown(u, name.into()), Edit::SetRange(u, range)];
    let (after, effect) = problem.edited_with_effect(Edit::All(edits.clone())).map_err(whole)?;
    let preview = effect.preview(problem, &after);
    Ok((if preview.is_empty() { words } else { preview }, Entry::Edits(edits, vec![])))
}

/// The edit of one unknown or assumption.
pub(super) fn single(problem: &Problem, edit: Edit) -> Outcome {
    problem.edited(edit.clone()).map_err(whole)?;
    let words = match &edit {
        Edit::AddUnknown(Unknown { name, range }) => {
            format!("Adds the unknown {name}, {}, for cells and formulas", range_text(range))
        }
        Edit::SetRange(u, range) => {
            format!("Gives {} the range {}", problem.unknowns[*u].name, range_text(range))
        }
        Edit::AddAssumption(text) | Edit::SetAssumption(_, text) => {
            format!("Assumes that {}", typeset(text))
        }
        _ => String::new(),
    };
    Ok((words, Entry::Edits(vec![edit], vec![])))
}

/// A new formula, or another text for constraint `c`.
pub(super) fn formula(problem: &Problem, c: Option<usize>, text: &str) -> Outcome {
    let edit = c.map_or(Edit::AddFormula(text.into()), |c| Edit::SetFormula(c, text.into()));
    let names = problem.new_names_in_formula(text);
    if !names.is_empty() {
        let cited = listed(names.iter().map(|it| cited(it)));
        let words = format!("A formula. Enter asks for the range of {cited}, as an unknown");
        return Ok((words, Entry::Edits(vec![edit], names)));
    }
    let constraint = problem.formula_constraint(text);
    let constraint =
        constraint.map_err(|it| (Some(it.span).filter(|it| *it != (0..text.len())), it.cause))?;
    problem.edited(edit.clone()).map_err(whole)?;
    let (quantity, count) = (problem.semiring.words().quantity, constraint.scope.len());
    let words = format!("A formula: a {quantity} that depends on {}", counted(count, "variable"));
    Ok((words, Entry::Edits(vec![edit], vec![])))
}

/// Reads the text as the problem is. One that refuses it, and has no numbers yet that a change of
/// semiring would reinterpret, switches to costs.
pub(super) fn with_costs_if_needed(
    problem: &Problem,
    read: &dyn Fn(&Problem) -> Outcome,
) -> Outcome {
    let outcome = read(problem);
    if outcome.is_ok() || problem.semiring.is_sum() || !problem.has_no_numbers() {
        return outcome;
    }
    let switch = Edit::SetSemiring(Semiring::WEIGHTED, Conversion::Keep);
    let (words, mut entry) = read(&problem.edited(switch.clone()).map_err(whole)?)?;
    if let Entry::Edits(edits, _) | Entry::Lines(edits) = &mut entry {
        edits.insert(0, switch);
    }
    Ok((words + ". Switches to costs", entry))
}
