//! What all exercises like a problem share, and which of its cells are drawn afresh.

use rand::RngExt;
use rand_pcg::Pcg32;
use rustc_hash::FxHashMap;

use super::Failure;
use super::scale::Scale;
use crate::model::number_text::count_text;
use crate::model::{Assignment, Cell, Constraint, Problem, Semiring};
use crate::notions::{Analysis, Notion};
use crate::solver::Budget;

/// Past these, nobody would work an exercise by hand.
const MOST_VARIABLES: usize = 30;
const MOST_CONSTRAINTS: usize = 100;
const MOST_TABLE_CELLS: usize = 600;
const MOST_ALLOWED: usize = 1000;
/// The solver's work to list the allowed assignments.
const LISTING_WORK: u64 = 200_000;

/// How much is drawn afresh.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Freedom {
    /// Cells that say "this does not matter" stay, such as the 0 of a project that is not done.
    Close,
    /// Only what is forbidden stays.
    Loose,
}

/// A cell that is drawn afresh.
pub(super) struct Slot {
    constraint: usize,
    /// The tuple of a table; of a rule, the position among its cells for violations.
    entry: usize,
    has_gap: bool,
    /// Whether some allowed assignment may use it.
    pub is_used: bool,
}

/// A problem with its slots.
pub(super) struct Shape {
    pub problem: Problem,
    pub slots: Vec<Slot>,
    /// For each allowed assignment, the slots that it may use.
    pub slots_of: Vec<Vec<usize>>,
    scales: Vec<Scale>,
}

/// With its formulas as tables, whose cells can be drawn afresh.
pub(super) fn as_tables(problem: &Problem) -> Result<Problem, Failure> {
    if problem.has_unknowns() {
        return Err(Failure::Refused(
            "An exercise draws each cell on its own, and this problem ties cells together by \
             unknowns. Delete the unknowns first: each cell then gets an interval."
                .to_owned(),
        ));
    }
    let mut plain = problem.split().into_owned();
    plain
        .constraints
        .iter_mut()
        .filter(|it| it.formula.is_some())
        .for_each(Constraint::forget_text);
    Ok(plain)
}

/// The assignments that no hard rule or forbidden cell excludes, in order; at least two.
pub(super) fn allowed(problem: &Problem, budget: &Budget) -> Result<Vec<Assignment>, Failure> {
    let too_large = |most: usize, what: &str| {
        Err(Failure::Refused(format!(
            "This problem is too large to work by hand: an exercise has at most {} {what}. Remove \
             some variables or values first.",
            count_text(&most)
        )))
    };
    let tables = problem.constraints.iter().filter(|it| it.rule.is_none());
    for (size, most, what) in [
        (problem.variables.len(), MOST_VARIABLES, "variables"),
        (problem.constraints.len(), MOST_CONSTRAINTS, "tables and rules"),
        (tables.map(|it| it.table.size()).sum(), MOST_TABLE_CELLS, "cells in its tables"),
    ] {
        if size > most {
            return too_large(most, what);
        }
    }
    let semiring = &problem.semiring;
    let mut skeleton = problem.map_cells(|cell| {
        Cell::single(if cell.is_forbidden(semiring) { semiring.bottom() } else { semiring.unit() })
    });
    skeleton.semiring = semiring.with_top(None);
    let mut analysis = Analysis::new(skeleton);
    analysis.set_alpha(semiring.unit());
    let listing = analysis.list(Notion::Nec, &[], MOST_ALLOWED + 1, &budget.for_work(LISTING_WORK));
    budget.spend(0)?;
    let mut allowed = listing.members;
    allowed.sort();
    match allowed.len() {
        count if count > MOST_ALLOWED || listing.stopped => {
            too_large(MOST_ALLOWED, "allowed assignments")
        }
        0 | 1 => Err(Failure::Refused(
            "An exercise needs a choice, and this problem allows fewer than two assignments. Add \
             a value, or forbid less."
                .to_owned(),
        )),
        _ => Ok(allowed),
    }
}

/// A table's cells or, in the order of [`Constraint::map_cells`], those of a rule's violations.
fn cells_of(constraint: &Constraint) -> Vec<&Cell> {
    match &constraint.rule {
        Some(rule) => rule.violated().into_iter().chain(rule.exceptions().map(|it| it.1)).collect(),
        None => constraint.table.iter().collect(),
    }
}

/// The cells of a constraint that are drawn afresh, each with its entry.
fn open_cells<'a>(
    constraint: &'a Constraint,
    semiring: &Semiring,
    freedom: Freedom,
) -> Vec<(usize, &'a Cell)> {
    let (cells, neutral) = (cells_of(constraint), Cell::single(semiring.unit()));
    let mut open: Vec<_> = cells.iter().copied().enumerate().collect();
    open.retain(|(_, cell)| !cell.is_forbidden(semiring));
    let neutrals = open.iter().filter(|(_, cell)| **cell == neutral).count();
    let is_classical = *semiring == Semiring::Classical;
    // A 1 is an ordinary preference, unless the table only forbids or has little else.
    let is_mostly_neutral = neutrals == open.len() || (!is_classical && neutrals * 2 > open.len());
    if freedom == Freedom::Close && (semiring.is_sum() || is_mostly_neutral) {
        open.retain(|(_, cell)| **cell != neutral);
    }
    // A constant changes no set, and any other cell would make a classical rule hard or idle.
    let is_constant = constraint.scope.is_empty() && cells.iter().all(|cell| cell.is_single());
    if is_constant || (is_classical && constraint.rule.is_some()) { vec![] } else { open }
}

impl Shape {
    pub fn new(problem: &Problem, allowed: &[Assignment], freedom: Freedom) -> Shape {
        let (mut slots, mut scales) = (vec![], vec![]);
        let mut slots_of = vec![vec![]; allowed.len()];
        for (position, constraint) in problem.constraints.iter().enumerate() {
            let open = open_cells(constraint, &problem.semiring, freedom);
            scales.push(Scale::of(open.iter().map(|it| it.1), &problem.semiring));
            for (entry, cell) in open {
                let uses = |&s: &usize| match constraint.rule {
                    Some(_) => constraint.is_broken_by(&allowed[s]),
                    None => problem.tuple_of(constraint, &allowed[s]) == entry,
                };
                let users: Vec<usize> = (0..allowed.len()).filter(uses).collect();
                users.iter().for_each(|&s| slots_of[s].push(slots.len()));
                let (has_gap, is_used) = (cell.has_gaps(), !users.is_empty());
                slots.push(Slot { constraint: position, entry, has_gap, is_used });
            }
        }
        Shape { problem: problem.clone(), slots, slots_of, scales }
    }

    /// Whether each allowed assignment uses the same slots as some other.
    pub fn has_only_twins(&self) -> bool {
        let mut counts: FxHashMap<&[usize], usize> = FxHashMap::default();
        self.slots_of.iter().for_each(|slots| *counts.entry(slots).or_default() += 1);
        counts.values().all(|&count| count > 1)
    }

    /// What tells problems of this shape apart: the cells that some allowed assignment uses.
    pub fn fingerprint(&self, problem: &Problem) -> Vec<Cell> {
        let cells: Vec<_> = problem.constraints.iter().map(cells_of).collect();
        let used = self.slots.iter().filter(|slot| slot.is_used);
        used.map(|slot| cells[slot.constraint][slot.entry].clone()).collect()
    }

    /// A fresh cell for a slot.
    pub fn draw(&self, slot: usize, random: &mut Pcg32) -> Cell {
        let slot = &self.slots[slot];
        self.scales[slot.constraint].draw(slot.has_gap, random)
    }

    /// Another cell for a slot that holds `old`: a fresh one, or one like it.
    pub fn redraw(&self, slot: usize, old: &Cell, random: &mut Pcg32) -> Cell {
        match old.has_gaps() || random.random() {
            true => self.draw(slot, random),
            false => self.scales[self.slots[slot].constraint].vary(old, random),
        }
    }

    /// Puts a cell in a slot of a problem of this shape.
    pub fn fill(&self, problem: &mut Problem, slot: usize, cell: &Cell) {
        let Slot { constraint, entry, .. } = self.slots[slot];
        let constraint = &mut problem.constraints[constraint];
        if constraint.rule.is_none() {
            return constraint.table.set(entry, cell.clone());
        }
        let mut entries = 0..;
        constraint.map_cells(&problem.semiring, &mut |old| {
            if entries.next() == Some(entry) { cell } else { old }.clone()
        });
    }
}
