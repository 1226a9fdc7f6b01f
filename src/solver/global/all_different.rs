//! All-different, kept generalised arc consistent by a matching (Régin, "A filtering algorithm for
//! constraints of difference in CSPs", 1994).
//!
//! Values clash when their *codes* are equal. A value stays if it is matched, or lies on an
//! alternating cycle or on an alternating path to a free code.

use super::components::strong_components;
use super::{Matching, select};
use crate::solver::domains::{Domains, WORD, holds, words_for};
use crate::solver::{Budget, Method, Stopped};

#[derive(Debug, Clone, PartialEq)]
pub struct AllDifferent {
    /// Per place in the scope, the code of each value.
    pub codes: Vec<Vec<u32>>,
    /// Per code, the places and values that have it, ascending.
    pub holders: Vec<Vec<(usize, usize)>>,
    /// Whether no variable has a code twice.
    is_injective: bool,
}

impl AllDifferent {
    pub fn new(codes: Vec<Vec<u32>>) -> AllDifferent {
        let count = codes.iter().flatten().max().map_or(0, |&code| code as usize + 1);
        let (mut holders, mut is_injective) = (vec![vec![]; count], true);
        for (place, codes) in codes.iter().enumerate() {
            for (value, &code) in codes.iter().enumerate() {
                let holders: &mut Vec<(usize, usize)> = &mut holders[code as usize];
                is_injective &= holders.last().is_none_or(|&(last, _)| last != place);
                holders.push((place, value));
            }
        }
        AllDifferent { codes, holders, is_injective }
    }

    pub(super) fn restricted(&self, values: &[&[usize]]) -> AllDifferent {
        AllDifferent::new(select(&self.codes, values))
    }

    #[inline(always)]
    pub fn code(&self, place: usize, value: usize) -> usize {
        self.codes[place][value] as usize
    }

    /// Whether some places have values that do not clash.
    pub fn holds(&self, values: impl Iterator<Item = (usize, usize)>) -> bool {
        !self.codes_of(values).1
    }

    /// The codes of the closed variables as a bit set, and whether two of them clash.
    pub fn taken(&self, scope: &[usize], domains: &Domains) -> (Vec<u64>, bool) {
        let closed = scope.iter().enumerate().filter(|&(_, &x)| !domains.is_open(x));
        self.codes_of(closed.map(|(place, &x)| (place, domains.first(x))))
    }

    fn codes_of(&self, values: impl Iterator<Item = (usize, usize)>) -> (Vec<u64>, bool) {
        let (mut words, mut is_clash) = (vec![0; words_for(self.holders.len())], false);
        for code in values.map(|(place, value)| self.code(place, value)) {
            is_clash |= holds(&words, code);
            words[code / WORD] |= 1 << (code % WORD);
        }
        (words, is_clash)
    }

    pub(super) fn outcome(&self, scope: &[usize], domains: &Domains) -> Option<bool> {
        let (taken, is_clash) = self.taken(scope, domains);
        let must_clash = |(place, &x): (usize, &usize)| {
            domains.is_open(x) && domains.values(x).all(|a| holds(&taken, self.code(place, a)))
        };
        if is_clash || scope.iter().enumerate().any(must_clash) {
            return Some(false);
        }
        let (mut codes, mut is_shared) = (0, false);
        for holders in &self.holders {
            let mut left = holders.iter().filter(|&&(place, a)| domains.contains(scope[place], a));
            if let Some((first, _)) = left.next() {
                codes += 1;
                is_shared = is_shared || left.any(|(place, _)| place != first);
            }
        }
        if codes < scope.len() { Some(false) } else { (!is_shared).then_some(true) }
    }

    /// Makes two variables clash, once only one is left to do so. Returns whether any can.
    pub(super) fn enforce_clash(&self, scope: &[usize], domains: &mut Domains) -> bool {
        let outcome = self.outcome(scope, domains);
        let mut open = scope.iter().enumerate().filter(|&(_, &x)| domains.is_open(x));
        if let (None, Some((place, &x)), None) = (outcome, open.next(), open.next()) {
            let (taken, _) = self.taken(scope, domains);
            domains.retain(x, |a| holds(&taken, self.code(place, a)));
        }
        outcome != Some(true)
    }

    /// Removes the values that are in no matching. Returns whether there may be one.
    pub(super) fn enforce(
        &self,
        scope: &[usize],
        matching: &mut Matching,
        domains: &mut Domains,
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        let (closed, open): (Vec<_>, Vec<_>) =
            (0..scope.len()).partition(|&place| !domains.is_open(scope[place]));
        for place in closed {
            let holders = &self.holders[self.code(place, domains.first(scope[place]))];
            budget.step(holders.len())?;
            for &(other, value) in holders.iter().filter(|&&(other, _)| other != place) {
                domains.remove(scope[other], value);
            }
            if domains.size(scope[place]) == 0 {
                return Ok(false);
            }
        }
        if self.is_injective && !may_have_hall_set(open.iter().map(|&it| domains.size(scope[it]))) {
            return Ok(true);
        }
        let mut edges = vec![vec![]; scope.len()];
        for &place in &open {
            edges[place] = domains.values(scope[place]).map(|a| (self.code(place, a), 0)).collect();
        }
        if matching.solve(&open, &edges, budget)?.is_none() {
            return Ok(false);
        }
        // A place leads to those whose codes it could take. The last node stands for free codes.
        let owner = |code: usize| matching.row_of(code).unwrap_or(scope.len());
        let successors = edges.iter().map(|it| it.iter().map(|&(code, _)| owner(code)).collect());
        let successors: Vec<Vec<usize>> = successors.chain([open.clone()]).collect();
        budget.step(128 + 6 * edges.iter().map(Vec::len).sum::<usize>())?;
        budget.note(Method::HallSets);
        let labels = strong_components(&successors);
        for place in open {
            domains.retain(scope[place], |a| labels[owner(self.code(place, a))] == labels[place]);
        }
        Ok(true)
    }
}

/// Whether, going by their sizes, some k domains may have too few values to spare any for another.
fn may_have_hall_set(sizes: impl ExactSizeIterator<Item = usize>) -> bool {
    let mut with_size = vec![0; sizes.len()];
    sizes.for_each(|size| with_size.get_mut(size).into_iter().for_each(|count| *count += 1));
    let mut smaller = 0;
    with_size.iter().enumerate().any(|(size, count)| {
        smaller += count;
        smaller >= size.max(1)
    })
}
