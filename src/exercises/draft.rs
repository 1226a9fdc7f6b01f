//! An exercise under way, and a quick estimate of its sets to guide the search.
//!
//! Comparing assignments two by two is far quicker than solving, at this size. It takes PO for
//! NSDTOP, which a gap or a top can make wrong, so the solver has the last word.

use std::cmp::Ordering;

use rand::RngExt;
use rand_pcg::Pcg32;

use super::shape::Shape;
use crate::model::{Assignment, Cell, End, Problem, Value};
use crate::notions::{Notion, Relation};

/// Assignments are given as positions in `allowed`.
#[derive(Clone)]
pub(super) struct Draft<'a> {
    pub shape: &'a Shape,
    pub allowed: &'a [Assignment],
    pub problem: Problem,
    /// One for each slot.
    pub cells: Vec<Cell>,
    pub alpha: Value,
    /// The assignments that are compared, ascending. The others are ignored.
    pub watched: Vec<usize>,
    /// L and U of each allowed assignment; up to date for those watched.
    pub bounds: Vec<[Value; 2]>,
}

fn bounds_of(problem: &Problem, s: &[usize]) -> [Value; 2] {
    [End::Worst, End::Best].map(|end| problem.bound(s, end))
}

/// A position below `count`, the same for any width of `usize`.
pub(super) fn pick(count: usize, random: &mut Pcg32) -> usize {
    random.random_range(0..count as u32) as usize
}

impl<'a> Draft<'a> {
    /// Every slot drawn on its own.
    pub fn new(shape: &'a Shape, allowed: &'a [Assignment], random: &mut Pcg32) -> Draft<'a> {
        let mut problem = shape.problem.clone();
        let cells: Vec<Cell> = (0..shape.slots.len()).map(|it| shape.draw(it, random)).collect();
        cells.iter().enumerate().for_each(|(slot, cell)| shape.fill(&mut problem, slot, cell));
        let bounds = allowed.iter().map(|s| bounds_of(&problem, s)).collect();
        let alpha = problem.semiring.unit();
        let watched = (0..allowed.len()).collect();
        let mut draft = Draft { shape, allowed, problem, cells, alpha, watched, bounds };
        draft.draw_alpha(random);
        draft
    }

    /// Puts a cell in a slot, and returns the one that was there.
    pub fn replace(&mut self, slot: usize, cell: Cell) -> Cell {
        self.shape.fill(&mut self.problem, slot, &cell);
        for &s in self.watched.iter().filter(|&&s| self.shape.slots_of[s].contains(&slot)) {
            self.bounds[s] = bounds_of(&self.problem, &self.allowed[s]);
        }
        std::mem::replace(&mut self.cells[slot], cell)
    }

    /// Watches every allowed assignment.
    pub fn watch_all(&mut self) {
        if self.watched.len() < self.allowed.len() {
            self.watched = (0..self.allowed.len()).collect();
            self.bounds = self.allowed.iter().map(|s| bounds_of(&self.problem, s)).collect();
        }
    }

    /// Watches at most `count`: those with the best best cases, and the `contenders`.
    pub fn watch_few(&mut self, contenders: &[usize], count: usize) {
        let mut others = std::mem::take(&mut self.watched);
        others.sort_by(|&s, &t| self.order(t, s, [1, 0]));
        let promising = others.iter().take(count / 2);
        for &s in promising.chain(contenders).chain(&others) {
            if self.watched.len() < count && !self.watched.contains(&s) {
                self.watched.push(s);
            }
        }
        self.watched.sort();
    }

    /// Moves α to the worst case of some assignment, unless that is ⊥.
    pub fn draw_alpha(&mut self, random: &mut Pcg32) {
        let [worst, _] = &self.bounds[self.watched[pick(self.watched.len(), random)]];
        if !self.problem.semiring.is_bottom(worst) {
            self.alpha = worst.clone();
        }
    }

    /// The best in the worst case and the best in the best case, ties broken by the other.
    pub fn leaders(&self) -> [usize; 2] {
        let best = |ends| self.watched.iter().copied().max_by(|&s, &t| self.order(s, t, ends));
        [[0, 1], [1, 0]].map(|ends| best(ends).unwrap_or_default())
    }

    /// `Greater` if `s` is better than `t` at the first of the `ends` where they differ.
    fn order(&self, s: usize, t: usize, [first, second]: [usize; 2]) -> Ordering {
        let at =
            |end: usize| self.problem.semiring.compare(&self.bounds[s][end], &self.bounds[t][end]);
        at(first).then_with(|| at(second))
    }

    /// The members of a set.
    pub fn members(&self, notion: Notion, leaders: [usize; 2]) -> Vec<usize> {
        use Notion::*;
        let (semiring, all) = (&self.problem.semiring, self.watched.iter().copied());
        let leaders_decide = matches!(notion, Lo | Uo | Llo | Ulo | Wid)
            || (matches!(notion, Po | Nsdtop) && semiring.is_idempotent());
        let others = if leaders_decide { &[] } else { &self.watched[..] };
        let is_member = |&s: &usize| match notion {
            Nec | Pos => {
                semiring.at_least(&self.bounds[s][usize::from(notion == Pos)], &self.alpha)
            }
            _ => !leaders.iter().chain(others).any(|&t| self.excludes(notion, t, s)),
        };
        all.filter(is_member).collect()
    }

    /// The assignments that keep `s` out of a set.
    pub fn rivals(&self, notion: Notion, s: usize) -> Vec<usize> {
        self.watched.iter().copied().filter(|&t| self.excludes(notion, t, s)).collect()
    }

    /// The bounds rule out most pairs before any relation is worked out.
    fn excludes(&self, notion: Notion, t: usize, s: usize) -> bool {
        let semiring = &self.problem.semiring;
        let ([t_worst, t_best], [s_worst, s_best]) = (&self.bounds[t], &self.bounds[s]);
        let (worst, best) = (semiring.compare(t_worst, s_worst), semiring.compare(t_best, s_best));
        let holds = |it: Relation| it.holds(&self.problem, &self.allowed[t], &self.allowed[s]);
        let always_wins = || semiring.better(t_worst, s_best);
        let may_win = || {
            worst.is_gt()
                || best.is_gt()
                || (semiring.better(t_best, s_worst) && holds(Relation::PossiblyStrictly))
        };
        t != s
            && match notion {
                Notion::Nec | Notion::Pos => false,
                Notion::Lo => worst.is_gt(),
                Notion::Uo => best.is_gt(),
                Notion::Wid => worst.is_gt() || best.is_gt(),
                Notion::Llo => worst.then(best).is_gt(),
                Notion::Ulo => best.then(worst).is_gt(),
                Notion::Io => worst.is_gt() && best.is_gt(),
                Notion::Id => semiring.better(t_best, s_worst),
                Notion::No | Notion::Psdtop => may_win(),
                Notion::Pdtop => semiring.at_least(t_best, s_worst) && holds(Relation::Possibly),
                Notion::Po | Notion::Nsdtop => {
                    let is_ahead = worst.is_gt() && best.is_gt();
                    is_ahead && (always_wins() || holds(Relation::NecessarilyStrictly))
                }
                Notion::Ndtop => {
                    let is_level = worst.is_ge() && best.is_ge();
                    is_level && (always_wins() || (holds(Relation::Necessarily) && may_win()))
                }
            }
    }
}
