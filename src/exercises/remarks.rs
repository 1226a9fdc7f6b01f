//! What the lecturer is told about the exercises, or about why there are none.

use super::goal::Goal;
use super::search::Proved;
use super::shape::Shape;
use super::{Exercise, listed};
use crate::notions::Notion;
use crate::wording::Phrases;

pub(super) const NO_NUMBERS: &str = "This problem has no numbers to draw afresh. Add a table, or a rule that may be broken at a price.";

/// Why the best draft found will not do, after `made` exercises that did.
pub(super) fn refusal(
    goal: &Goal,
    shape: &Shape,
    best: Option<&Proved<'_>>,
    made: usize,
) -> String {
    let sets = goal.notions.iter().zip(best.into_iter().flat_map(|it| &it.sets));
    let empty = sets.filter(|&(&notion, set)| set.is_empty() && goal.fills(notion));
    let empty: Vec<Notion> = empty.map(|(&notion, _)| notion).collect();
    match (best.map(|it| it.faults), Phrases(&shape.problem).top()) {
        _ if made > 0 => format!(
            "Only {made} different exercise{} found for this shape and these sets. Ask for fewer, \
             or add a value or a table.",
            if made == 1 { " was" } else { "s were" }
        ),
        (Some(faults), Some(top)) if faults.is_infeasible || faults.is_certain => format!(
            "No intervals were found that leave an assignment feasible in the worst case. {top} \
             Move or remove that limit."
        ),
        _ if empty.contains(&Notion::Pdtop) && shape.has_only_twins() => {
            "PDTOP cannot have a member here: each assignment has a twin with the same numbers, \
             which always matches it. Choose another set."
                .to_owned()
        }
        _ if !empty.is_empty() => format!(
            "No intervals were found that give {} a member. Choose other sets, or another seed.",
            listed(empty)
        ),
        _ => format!(
            "No intervals were found that tell {} apart. Add a set, a value or a table.",
            listed(&goal.notions)
        ),
    }
}

/// What holds of all exercises, then each way in which they fall short of sets that all differ.
pub(super) fn on_class(goal: &Goal, exercises: &[Exercise], allowed: usize) -> Vec<String> {
    let mut remarks = vec![];
    if goal.empties_pdtop {
        remarks.push(
            "PDTOP is empty on purpose: a member would beat every rival in every scenario, and so \
             be the only answer to the other sets."
                .to_owned(),
        );
    }
    let forced = equations(goal, &goal.kin, |_| true);
    if !forced.is_empty() {
        remarks.push(format!("With these sets {forced}, whatever the numbers."));
    }
    let repeats = |sets: &[Vec<usize>]| equations(goal, sets, |at| goal.kin[at] == at);
    let full = |sets: &[Vec<usize>]| {
        let named = goal.notions.iter().zip(sets);
        listed(named.filter(|(_, set)| set.len() == allowed).map(|(notion, _)| notion))
    };
    let shortfalls = [
        shortfall(exercises, &repeats, "Some sets came out the same"),
        shortfall(exercises, &full, "Some sets hold every allowed assignment"),
    ];
    remarks.extend(shortfalls.iter().flatten().cloned());
    if shortfalls.iter().any(Option::is_some) {
        remarks.push("More values or tables leave more room.".to_owned());
    }
    let opening = match exercises.len() {
        1 => "One exercise.".to_owned(),
        count => format!("{count} different exercises."),
    };
    let verdict = match goal.notions[..] {
        [only] => format!("{only} has members"),
        _ if remarks.is_empty() => "every set has members, and no two are the same".to_owned(),
        _ if goal.empties_pdtop => "every set but PDTOP has members".to_owned(),
        _ => "every set has members, and they are not all the same".to_owned(),
    };
    remarks.insert(0, format!("{opening} The solver has checked that {verdict}."));
    remarks
}

/// `NO = LO and PO = IO`, for the sets that count and have equal `keys`; or nothing.
fn equations<T: PartialEq>(goal: &Goal, keys: &[T], counts: impl Fn(usize) -> bool) -> String {
    let firsts = (0..keys.len()).filter(|&at| !keys[..at].contains(&keys[at]));
    let groups = firsts.map(|first| {
        let equal = (0..keys.len()).filter(|&at| counts(at) && keys[at] == keys[first]);
        equal.map(|at| goal.notions[at].code()).collect::<Vec<_>>()
    });
    listed(groups.filter(|group| group.len() > 1).map(|group| group.join(" = ")))
}

/// A claim with the sets that `which` names, if all exercises agree; else with how many it fits.
fn shortfall(
    exercises: &[Exercise],
    which: &dyn Fn(&[Vec<usize>]) -> String,
    claim: &str,
) -> Option<String> {
    let named: Vec<String> = exercises.iter().map(|exercise| which(&exercise.sets)).collect();
    match named.iter().filter(|it| !it.is_empty()).count() {
        0 => None,
        _ if named.iter().all(|it| *it == named[0]) => Some(format!("{claim}: {}.", named[0])),
        count if count == named.len() => Some(format!("{claim} in each.")),
        count => Some(format!("{claim} in {count} of them.")),
    }
}
