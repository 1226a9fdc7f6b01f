//! PO and NDTOP of a matching, by refuting partial assignments.
//!
//! A rival moves some variables to other *places*: each to where the next one was, and the last to
//! where the first was or to a place that stays empty. So a candidate is beaten iff it has a cycle
//! of moves, or a chain that ends in an empty place, whose lead is negative. The least lead of a
//! chain from each assigned variable to each place is kept up to date as the search goes down.

use fixedbitset::FixedBitSet;

use super::tuning::MOST_LEADS;
use super::{Amount, Program, Sink};
use crate::solver::{Budget, Stopped};

pub struct Swaps<'a, N> {
    program: &'a Program<N>,
    /// For each column. One that is in no row has a place to itself.
    places: Vec<usize>,
    /// For each place, the depth at which it was taken.
    holders: Vec<Option<usize>>,
    chosen: Vec<usize>,
}

impl<'a, N: Amount> Swaps<'a, N> {
    /// `None` if the program is no matching, or too large.
    pub fn new(program: &'a Program<N>) -> Option<Swaps<'a, N>> {
        let mut private = program.rows.len()..;
        let rows = program.matching()?.into_iter();
        let places = rows.filter_map(|row| row.or_else(|| private.next())).collect();
        let (count, variables) = (private.start, program.columns.variables().len());
        let leads = (variables * variables / 2).saturating_mul(count * N::WEIGHT);
        let (holders, chosen) = (vec![None; count], vec![0; variables]);
        (leads <= MOST_LEADS).then_some(Swaps { program, places, holders, chosen })
    }

    /// Feeds `sink` the members within `domains` while it wants more, starting `near` a known
    /// one. [`Swaps::new`] must accept the program.
    pub fn list(
        program: &'a Program<N>,
        domains: &[FixedBitSet],
        near: &[usize],
        budget: &Budget,
        sink: Sink,
    ) -> Result<(), Stopped> {
        let (columns, open) = (&program.columns, program.within(domains));
        let options_of = |x: usize| {
            let first = columns.at((x, near[x]));
            let all = [first].into_iter().chain(columns.of(x).filter(|&column| column != first));
            all.filter(|&column| open.contains(column)).collect()
        };
        let options: Vec<Vec<usize>> = columns.variables().map(options_of).collect();
        let mut swaps = Swaps::new(program).expect("the program was chosen as a matching");
        swaps.search(&[], &options, budget, sink).map(drop)
    }

    /// `chains` has a row of leads for each assigned variable, and `options` the columns of each
    /// other one. Returns whether `sink` wants more.
    fn search(
        &mut self,
        chains: &[N],
        options: &[Vec<usize>],
        budget: &Budget,
        sink: Sink,
    ) -> Result<bool, Stopped> {
        let (columns, count) = (&self.program.columns, self.holders.len());
        let pairs: usize =
            options.iter().map(|it| it.len() * (1 + chains.len() / count.max(1))).sum();
        budget.step(N::WEIGHT * (256 + 4 * chains.len() + 4 * pairs))?;
        // A place at the end of a negative chain must not stay empty.
        let mut needed = FixedBitSet::with_capacity(count);
        let gaining = (0..chains.len()).filter(|&at| chains[at] < N::zero()).map(|at| at % count);
        needed.extend(gaining.filter(|&place| self.holders[place].is_none()));
        let Some(spare) = options.len().checked_sub(needed.count_ones(..)) else { return Ok(true) };
        if options.is_empty() {
            debug_assert!(self.program.admits(&self.chosen), "two variables share a place");
            return Ok(sink(&columns.assignment(&self.chosen)));
        }
        let is_possible = |&column: &usize| {
            let place = self.places[column];
            self.holders[place].is_none()
                && (spare > 0 || needed.contains(place))
                && self.lead(chains, column, place) >= N::zero()
        };
        let narrowed = |all: &Vec<usize>| all.iter().copied().filter(is_possible).collect();
        let mut options: Vec<Vec<usize>> = options.iter().map(narrowed).collect();
        options.iter().flatten().for_each(|&column| needed.remove(self.places[column]));
        if !needed.is_clear() {
            return Ok(true);
        }
        let tightest = (0..options.len()).min_by_key(|&it| options[it].len()).unwrap_or(0);
        for column in options.swap_remove(tightest) {
            let place = self.places[column];
            let own: Vec<N> = (0..count).map(|to| self.lead(chains, column, to)).collect();
            let mut longer = [chains, &own].concat();
            longer[chains.len() + place] = N::zero();
            for leads in longer[..chains.len()].chunks_mut(count) {
                let to_here = leads[place].clone();
                for (lead, onwards) in leads.iter_mut().zip(&own) {
                    *lead = to_here.and(onwards).min(lead.clone());
                }
            }
            (self.holders[place], self.chosen[columns.pin(column).0]) =
                (Some(chains.len() / count), column);
            let wants_more = self.search(&longer, &options, budget, sink)?;
            self.holders[place] = None;
            if !wants_more {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// The least lead over a chain in which the variable of `column` leaves it, and the last
    /// variable arrives at the place `to`.
    #[inline(always)]
    fn lead(&self, chains: &[N], column: usize, to: usize) -> N {
        let Program { columns, stakes, .. } = self.program;
        let mut least = N::never();
        for other in columns.of(columns.pin(column).0).filter(|&other| other != column) {
            let (place, cost) = (self.places[other], &stakes[other].rival);
            match self.holders[place] {
                Some(depth) => {
                    least = least.min(cost.and(&chains[depth * self.holders.len() + to]))
                }
                None if place == to => least = least.min(cost.clone()),
                None => {}
            }
        }
        if least.is_never() { least } else { least.minus(&stakes[column].own) }
    }
}
