//! A network of hard constraints, kept arc consistent a word at a time (Lecoutre and Vion,
//! "Enforcing arc consistency using bitwise operations", 2008).
//!
//! After a propagation every value has a support in every binary constraint.

use rustc_hash::FxHashMap;

use super::relation::Relation;
use crate::solver::agenda::Agenda;
use crate::solver::domains::{Domains, Values, WORD, words_for};
use crate::solver::global::Global;
use crate::solver::{Budget, Matching, Stopped};

/// A binary constraint seen from one of its variables.
#[derive(Clone, Copy)]
pub struct Arc {
    pub other: usize,
    /// Where the rows start that give, per own value, the allowed values of `other`.
    rows: usize,
}

/// Built by [`Network::add`], then [`Network::start`]ed.
#[derive(Default)]
pub struct Network {
    pub domains: Domains,
    /// Per variable, its degree plus the conflicts it took part in.
    pub(super) weights: Vec<u64>,
    pub globals: Vec<std::sync::Arc<Global>>,
    /// Per variable, its global constraints and its place in each. A switch comes after the scope.
    pub globals_of: Vec<Vec<(usize, usize)>>,
    pub(super) matchings: Vec<Matching>,
    sizes: Vec<usize>,
    arcs: Vec<Vec<Arc>>,
    rows_between: FxHashMap<(usize, usize), usize>,
    rows: Vec<u64>,
    relations: Vec<Relation>,
    relations_of: Vec<Vec<usize>>,
    is_refuted: bool,
    /// How much of the domains' trail has been read.
    seen: usize,
    changed: Agenda,
    stale_relations: Agenda,
    stale_globals: Agenda,
}

impl Network {
    pub fn new(sizes: &[usize]) -> Network {
        Network {
            domains: Domains::full(sizes),
            weights: vec![1; sizes.len()],
            globals_of: vec![vec![]; sizes.len()],
            sizes: sizes.to_vec(),
            arcs: vec![vec![]; sizes.len()],
            relations_of: vec![vec![]; sizes.len()],
            changed: Agenda::full(sizes.len()),
            ..Network::default()
        }
    }

    /// Adds the constraint that `allows` some positions of a table over `scope`.
    pub fn add(
        &mut self,
        scope: &[usize],
        allows: impl Fn(usize) -> bool,
        budget: &Budget,
    ) -> Result<(), Stopped> {
        match *scope {
            [] => self.is_refuted |= !allows(0),
            [x] => {
                budget.step(self.sizes[x])?;
                (0..self.sizes[x]).filter(|&a| !allows(a)).for_each(|a| self.domains.remove(x, a));
            }
            [x, y] => {
                let (forward, backward) = (self.rows_from(x, y), self.rows_from(y, x));
                let (height, width) = (self.sizes[x], self.sizes[y]);
                let (x_words, y_words) = (words_for(height), words_for(width));
                for a in 0..height {
                    budget.step(width)?;
                    for word in 0..y_words {
                        let mut row = 0;
                        for b in word * WORD..width.min((word + 1) * WORD) {
                            let is_out = u64::from(!allows(a * width + b));
                            row |= is_out << (b % WORD);
                            self.rows[backward + b * x_words + a / WORD] &= !(is_out << (a % WORD));
                        }
                        self.rows[forward + a * y_words + word] &= !row;
                    }
                }
            }
            _ => {
                for &x in scope {
                    self.relations_of[x].push(self.relations.len());
                    self.weights[x] += 1;
                }
                self.relations.push(Relation::new(scope, &self.sizes, &allows, budget)?);
            }
        }
        Ok(())
    }

    /// Where the rows of the one arc from `x` to `y` start. At first it allows everything.
    fn rows_from(&mut self, x: usize, y: usize) -> usize {
        *self.rows_between.entry((x, y)).or_insert_with(|| {
            let start = self.rows.len();
            self.rows.resize(start + self.sizes[x] * words_for(self.sizes[y]), u64::MAX);
            self.arcs[x].push(Arc { other: y, rows: start });
            self.weights[x] += 1;
            start
        })
    }

    /// Propagates after constraints were added. Returns whether there may be a solution.
    pub fn start(&mut self, budget: &Budget) -> Result<bool, Stopped> {
        self.stale_relations = Agenda::full(self.relations.len());
        self.stale_globals = Agenda::full(self.globals.len());
        let has_values = (0..self.sizes.len()).all(|x| self.domains.size(x) > 0);
        let is_open = has_values && !self.is_refuted && self.propagate(budget)?;
        debug_assert!(
            !is_open || self.is_arc_consistent(),
            "propagation ended before its fixpoint"
        );
        Ok(is_open)
    }

    fn is_arc_consistent(&self) -> bool {
        let supports =
            |x, arc| self.domains.values(x).all(|a| self.partners(arc, a).next().is_some());
        self.arcs.iter().enumerate().all(|(x, arcs)| arcs.iter().all(|arc| supports(x, arc)))
    }

    pub fn arcs(&self, x: usize) -> &[Arc] {
        &self.arcs[x]
    }

    /// The values of the arc's other variable that go with `value`, and some that it has lost.
    #[inline(always)]
    fn row(&self, arc: &Arc, value: usize) -> &[u64] {
        let words = self.domains.words(arc.other).len();
        &self.rows[arc.rows + value * words..][..words]
    }

    /// The values left to the arc's other variable that go with `value`.
    pub fn partners(&self, arc: &Arc, value: usize) -> impl Iterator<Item = usize> {
        Values::of(self.row(arc, value)).filter(|&b| self.domains.contains(arc.other, b))
    }

    /// Whether an arc of `x` allows every pair of values that is left.
    #[inline(always)]
    pub fn is_entailed(&self, x: usize, arc: &Arc) -> bool {
        let left = self.domains.words(arc.other);
        let allows_all = |a| self.row(arc, a).iter().zip(left).all(|(row, left)| left & !row == 0);
        self.domains.values(x).all(allows_all)
    }

    /// Returns to a mark that was taken after a successful propagation.
    pub fn undo(&mut self, mark: usize) {
        self.domains.undo(mark);
        self.seen = mark;
        self.changed.clear();
        self.stale_relations.clear();
        self.stale_globals.clear();
    }

    /// Removes values without support. Returns whether every domain, none of which may be empty
    /// beforehand, still has a value.
    pub fn propagate(&mut self, budget: &Budget) -> Result<bool, Stopped> {
        loop {
            self.domains.changed_since(self.seen).for_each(|x| self.changed.push(x));
            self.seen = self.domains.mark();
            if let Some(x) = self.changed.pop() {
                budget.step(8 + self.arcs[x].len() * (4 + self.domains.size(x)))?;
                for place in 0..self.arcs[x].len() {
                    let arc = self.arcs[x][place];
                    self.revise(x, &arc);
                    if self.domains.size(arc.other) == 0 {
                        self.weights[x] += 1;
                        self.weights[arc.other] += 1;
                        return Ok(false);
                    }
                }
                self.relations_of[x].iter().for_each(|&it| self.stale_relations.push(it));
                self.globals_of[x].iter().for_each(|&(it, _)| self.stale_globals.push(it));
            } else if let Some(stale) = self.stale_relations.pop() {
                let relation = &mut self.relations[stale];
                if !relation.revise(&mut self.domains, budget)? {
                    relation.scope.iter().for_each(|&x| self.weights[x] += 1);
                    return Ok(false);
                }
            } else if let Some(stale) = self.stale_globals.pop() {
                let global = &self.globals[stale];
                if !global.revise(&mut self.matchings[stale], &mut self.domains, budget)? {
                    global.variables().for_each(|x| self.weights[x] += 1);
                    return Ok(false);
                }
            } else {
                return Ok(true);
            }
        }
    }

    /// Keeps the values of the arc's other variable that go with some value of `x`.
    #[inline(always)]
    fn revise(&mut self, x: usize, arc: &Arc) {
        let words = self.domains.words(arc.other).len();
        for word in 0..words {
            let mut unsupported = self.domains.words(arc.other)[word];
            for a in self.domains.values(x) {
                unsupported &= !self.rows[arc.rows + a * words + word];
                if unsupported == 0 {
                    break;
                }
            }
            if unsupported != 0 {
                self.domains.keep_bits(arc.other, word, !unsupported);
            }
        }
    }
}
