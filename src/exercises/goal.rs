//! What makes a good exercise, and what no choice of numbers can achieve.

use super::draft::Draft;
use super::{Failure, listed};
use crate::model::{Problem, Semiring};
use crate::notions::Notion::{self, *};
use crate::notions::inclusions;

/// Longer sets are tiresome to write down.
const MOST_MEMBERS: usize = 12;

/// The sets of an exercise.
pub(super) struct Goal {
    /// Each once, in the order asked for.
    pub notions: Vec<Notion>,
    /// For each, the position of the first that it must equal; its own, if there is none before.
    pub kin: Vec<usize>,
    /// Whether PDTOP is among them and is to be empty: a member would be the whole of every other
    /// set but NEC and POS.
    pub empties_pdtop: bool,
}

/// What is wrong with a draft, the gravest first. Less is better.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Faults {
    /// Whether every assignment is ⊥ at worst.
    pub is_infeasible: bool,
    /// Whether no assignment has an interval.
    pub is_certain: bool,
    /// For each set that is wrongly empty, or wrongly not, one more than the rivals that keep the
    /// leader out of it.
    pub emptiness: usize,
    pub is_all_same: bool,
    /// Sets that hold every allowed assignment.
    pub full: usize,
    /// Single values past half of the drawn cells.
    singles: usize,
    /// Sets that equal an earlier one, and need not.
    repeats: usize,
    /// Members past [`MOST_MEMBERS`].
    excess: usize,
}

impl Faults {
    /// Whether the exercise can be handed out.
    pub fn are_slight(&self) -> bool {
        !self.is_infeasible && !self.is_certain && self.emptiness == 0 && !self.is_all_same
    }
}

impl Goal {
    pub fn new(problem: &Problem, asked: &[Notion]) -> Result<Goal, Failure> {
        let mut notions: Vec<Notion> = vec![];
        for notion in asked {
            notions.extend((!notions.contains(notion)).then_some(notion));
        }
        let empties_pdtop =
            notions.contains(&Pdtop) && notions.iter().any(|&it| it != Pdtop && !it.takes_alpha());
        let within = containment(problem, &notions);
        let equal =
            |a: Notion, b: Notion| within[a as usize][b as usize] && within[b as usize][a as usize];
        let first_equal = |&notion: &Notion| notions.iter().position(|&it| equal(it, notion));
        let kin: Vec<usize> = notions.iter().filter_map(first_equal).collect();
        match &kin[..] {
            [] => Err(Failure::Refused("Choose at least one set to find.".to_owned())),
            [_, others @ ..] if others.iter().max() == Some(&0) => Err(Failure::Refused(format!(
                "In a problem of this kind {} are the same set, unless one is empty. Add another.",
                listed(&notions)
            ))),
            _ => Ok(Goal { notions, kin, empties_pdtop }),
        }
    }

    /// Whether a set is to have members.
    pub fn fills(&self, notion: Notion) -> bool {
        notion != Pdtop || !self.empties_pdtop
    }

    /// The faults of a draft whose sets are these, and whose `leader` is best in the worst case.
    pub fn faults(&self, draft: &Draft<'_>, leader: usize, sets: &[Vec<usize>]) -> Faults {
        let named = self.notions.iter().zip(sets);
        let wrong = named.filter(|&(&notion, set)| set.is_empty() == self.fills(notion));
        let is_repeat = |&at: &usize| self.kin[at] == at && sets[..at].contains(&sets[at]);
        let singles = draft.cells.iter().filter(|cell| cell.is_single()).count();
        Faults {
            is_infeasible: draft.problem.semiring.is_bottom(&draft.bounds[leader][0]),
            is_certain: draft.watched.iter().all(|&s| draft.bounds[s][0] == draft.bounds[s][1]),
            emptiness: wrong.map(|(&notion, _)| 1 + draft.rivals(notion, leader).len()).sum(),
            is_all_same: sets.len() > 1 && sets.iter().all(|set| *set == sets[0]),
            full: sets.iter().filter(|set| set.len() >= draft.allowed.len()).count(),
            singles: match draft.problem.semiring {
                // Two of its three cells are single values.
                Semiring::Classical => 0,
                _ => singles.saturating_sub(draft.cells.len().div_ceil(2)),
            },
            repeats: (0..sets.len()).filter(is_repeat).count(),
            excess: sets.iter().map(|set| set.len().saturating_sub(MOST_MEMBERS)).sum(),
        }
    }
}

/// Which sets lie within which in any exercise, where the `chosen` ones have members, something is
/// feasible at worst, and no interval reaches ⊥. `docs/exercises.md` gives the reasons.
fn containment(problem: &Problem, chosen: &[Notion]) -> Vec<Vec<bool>> {
    let semiring = &problem.semiring;
    let cancels = !semiring.is_idempotent() && semiring.top().is_none();
    let is_plain = cancels || (semiring.is_idempotent() && !problem.has_gaps());
    let has = |notions: &[Notion]| notions.iter().any(|it| chosen.contains(it));
    let mut pairs: Vec<(Notion, Notion)> = Notion::ALL.iter().map(|&it| (it, it)).collect();
    let known = inclusions(semiring).into_iter().filter(|it| is_plain || it.provided.is_none());
    pairs.extend(known.map(|it| (it.inner, it.outer)));
    if has(&[Id, No, Psdtop, Wid]) {
        pairs.extend([(Llo, Wid), (Ulo, Wid)]);
    }
    if has(&[Id, No, Psdtop]) {
        pairs.push((Ndtop, No));
        pairs.extend(cancels.then_some((Wid, No)));
    }
    if has(&[Id]) {
        pairs.push((Wid, Id));
    }
    if *semiring == Semiring::Classical {
        pairs.extend([(Lo, Id), (Po, Uo), (Nec, Lo), (Lo, Nec), (Pos, Uo), (Uo, Pos)]);
    }
    let count = Notion::ALL.len();
    let mut within = vec![vec![false; count]; count];
    pairs.into_iter().for_each(|(inner, outer)| within[inner as usize][outer as usize] = true);
    for through in 0..count {
        let outers = within[through].clone();
        for row in within.iter_mut().filter(|row| row[through]) {
            row.iter_mut().zip(&outers).for_each(|(known, outer)| *known |= outer);
        }
    }
    within
}
