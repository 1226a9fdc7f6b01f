//! The rivals of a candidate, which a search for candidates meets as cuts or as their dual.
//!
//! A candidate's *lag* is its own cost less that of its strongest rival. That rival's cost is
//! concave in the candidate's columns, and each rival bounds it by one linear cut. In a matching
//! the rival's relaxation is exact, so its dual stands for all rivals at once.

use std::collections::VecDeque;
use std::sync::Arc;

use fixedbitset::FixedBitSet;

use super::moves::rows_against_moves;
use super::search::{Event, Search};
use super::simplex::Objective;
use crate::solver::{Budget, Stopped};
use crate::sums::tuning::{
    FINENESS, IMPROVING_NODES, MOST_KNOWN, SEPARATION_DEPTH, SEPARATION_NODES, STARTING_NODES,
};
use crate::sums::{Amount, Program, Row};

pub struct Rivals<'a> {
    program: &'a Program<i64>,
    /// The cost of each column if the candidate takes it, and if it does not.
    own: Vec<i64>,
    other: Vec<i64>,
    /// Continuous columns count in steps of the widest interval, to suit the simplex.
    step: i64,
    /// No assignment costs more.
    dearest: i64,
    matching: Option<Vec<Option<usize>>>,
    /// For one scenario at a time.
    optimiser: Search<'a>,
    known: VecDeque<Vec<usize>>,
    /// The columns that rivals may take.
    pub open: FixedBitSet,
}

impl<'a> Rivals<'a> {
    /// For a candidate at its best or, if `is_regret`, at its worst.
    pub fn new(program: &'a Program<i64>, is_regret: bool) -> Rivals<'a> {
        let Program { columns, stakes, open, .. } = program;
        let (mut best, mut worst) = (vec![0; columns.count()], vec![0; columns.count()]);
        // Above every finite total, so it serves as well as ∞.
        let prohibitive = program.dearest() + 1;
        let mut dearest = 0;
        for x in columns.variables() {
            let all = columns.of(x).filter(|&column| open.contains(column));
            let least = all.clone().map(|column| stakes[column].own).min().unwrap_or(0);
            for column in all {
                best[column] = stakes[column].own - least;
                worst[column] = match stakes[column].rival {
                    finite if !finite.is_never() => finite - least,
                    // No candidate for the least regret takes it.
                    _ if is_regret => best[column],
                    _ => prohibitive,
                };
            }
            dearest += worst[columns.of(x)].iter().max().unwrap_or(&0);
        }
        let step = worst.iter().zip(&best).map(|(worst, best)| worst - best).fold(1, i64::max);
        let (own, other) = if is_regret { (worst, best) } else { (best, worst) };
        let optimiser =
            Search::new(program, Objective { costs: other.clone(), ranges: vec![] }, vec![]);
        let (matching, known) = (program.matching(), VecDeque::new());
        Rivals {
            program,
            own,
            other,
            step,
            dearest,
            matching,
            optimiser,
            known,
            open: open.clone(),
        }
    }

    /// A search whose objective is never more than a candidate's lag.
    pub fn search_for_candidates(&self) -> Search<'a> {
        let (columns, step) = (&self.program.columns, self.step);
        let (mut costs, mut rows) = (self.own.clone(), vec![]);
        match &self.matching {
            None => {
                costs.push(-step);
                rows = rows_against_moves(self.program);
            }
            Some(places) => {
                // A potential for each variable, then a price for each row.
                let first_price = columns.count() + columns.variables().len();
                costs.resize(first_price, -step);
                costs.resize(first_price + self.program.rows.len(), step);
                rows.extend(self.open.ones().map(|column| {
                    let potential = (columns.count() + columns.pin(column).0, step);
                    let price = places[column].map(|row| (first_price + row, -step));
                    Row::new(
                        [self.term(column), potential].into_iter().chain(price),
                        self.other[column],
                    )
                }));
            }
        }
        // The Hungarian method's prices stay within the optimum, and its potentials within twice.
        let ranges = vec![2 * self.dearest / step + 1; costs.len() - columns.count()];
        Search::new(self.program, Objective { costs, ranges }, rows)
    }

    fn term(&self, column: usize) -> (usize, i64) {
        (column, self.other[column] - self.own[column])
    }

    fn cut(&self, rival: &[usize]) -> Arc<Row> {
        let terms = rival.iter().map(|&column| self.term(column));
        let cost = (self.own.len(), self.step);
        Row::new(terms.chain([cost]), total(&self.other, rival))
    }

    /// Runs `search` up to the next candidate whose lag is within its limit. Returns the candidate,
    /// its strongest rival and its lag. `is_known` names candidates to pass over.
    pub fn next_candidate(
        &mut self,
        search: &mut Search<'_>,
        is_known: &mut dyn FnMut(&Event, &Search<'_>) -> bool,
        budget: &Budget,
    ) -> Result<Option<Measured>, Stopped> {
        while let Some(event) = search.next(budget)? {
            let is_leaf = matches!(event, Event::Leaf(_));
            match event {
                _ if is_known(&event, search) => {}
                Event::Fractional => self.separate(search, budget)?,
                Event::Whole(candidate) | Event::Leaf(candidate) => {
                    let measured = self.measure(candidate, search, budget)?;
                    if measured.lag <= search.limit() {
                        return Ok(Some(Measured { is_leaf, ..measured }));
                    }
                }
            }
        }
        Ok(None)
    }

    /// Finds a rival and gives `search` its cut. It is the strongest, unless the lag passes the
    /// limit of the search.
    pub fn measure(
        &mut self,
        candidate: Vec<usize>,
        search: &mut Search<'_>,
        budget: &Budget,
    ) -> Result<Measured, Stopped> {
        let mut costs = self.other.clone();
        candidate.iter().for_each(|&column| costs[column] = self.own[column]);
        let own = total(&costs, &candidate);
        let enough = (own.saturating_sub(search.limit()), IMPROVING_NODES);
        let open = self.open.clone();
        let found = self.cheapest(costs.clone(), &open, Some(&candidate), enough, budget)?;
        let rival = found.unwrap_or_else(|| candidate.clone());
        self.remember(&rival, search);
        Ok(Measured { lag: own - total(&costs, &rival), candidate, rival, is_leaf: false })
    }

    /// Looks briefly for a rival whose cut the search's fractional point violates.
    fn separate(&mut self, search: &mut Search<'_>, budget: &Budget) -> Result<(), Stopped> {
        let (point, depth) = search.point();
        if self.matching.is_some() || depth > SEPARATION_DEPTH {
            return Ok(());
        }
        let open = self.open.clone();
        let costs = self.between(|column| point[column].clamp(0.0, 1.0));
        if let Some(rival) =
            self.cheapest(costs, &open, None, (i64::MAX, SEPARATION_NODES), budget)?
        {
            self.remember(&rival, search);
        }
        Ok(())
    }

    /// A good assignment within `open` against a candidate that takes this `share` of every
    /// column, and whether it is proved the best.
    pub fn best_at(
        &mut self,
        share: f64,
        open: &FixedBitSet,
        budget: &Budget,
    ) -> Result<Option<(Vec<usize>, bool)>, Stopped> {
        let costs = self.between(|_| share);
        let found = self.cheapest(costs, open, None, (i64::MAX / 2, STARTING_NODES), budget)?;
        Ok(found.map(|it| (it, self.optimiser.nodes < STARTING_NODES)))
    }

    /// The costs against a candidate that takes a `share` of each column.
    fn between(&self, share: impl Fn(usize) -> f64) -> Vec<i64> {
        let cost = |column: usize| {
            let extra = (share(column) * FINENESS * -self.term(column).1 as f64) as i64;
            FINENESS as i64 * self.other[column] + extra
        };
        (0..self.own.len()).map(cost).collect()
    }

    fn remember(&mut self, rival: &[usize], search: &mut Search<'_>) {
        if self.matching.is_none() {
            search.cut(self.cut(rival));
        }
        self.known.retain(|it| it != rival);
        self.known.truncate(MOST_KNOWN - 1);
        self.known.push_front(rival.to_vec());
    }

    /// The cheapest assignment within `open` or, after `nodes` nodes, any that costs less than
    /// `enough`.
    fn cheapest(
        &mut self,
        costs: Vec<i64>,
        open: &FixedBitSet,
        start: Option<&Vec<usize>>,
        (enough, nodes): (i64, u64),
        budget: &Budget,
    ) -> Result<Option<Vec<usize>>, Stopped> {
        budget
            .step(self.known.len() * self.program.columns.variables().len() + 16 * costs.len())?;
        let starts = start
            .into_iter()
            .chain(self.known.iter().filter(|it| it.iter().all(|&column| open.contains(column))));
        let mut best = starts.min_by_key(|it| total(&costs, it)).cloned();
        let mut least = best.as_ref().map_or(i64::MAX / 2, |it| total(&costs, it));
        let search = &mut self.optimiser;
        search.set_costs(costs.clone(), budget)?;
        search.restart(open, least - 1);
        while !(least < enough && search.nodes >= nodes)
            && let Some(event) = search.next(budget)?
        {
            if let Event::Whole(found) | Event::Leaf(found) = event
                && total(&costs, &found) < least
            {
                (least, best) = (total(&costs, &found), Some(found));
                search.lower_limit(least - 1);
            }
        }
        Ok(best)
    }
}

/// A candidate, and how far it lags behind a rival. Both are given by their columns.
pub struct Measured {
    pub candidate: Vec<usize>,
    pub rival: Vec<usize>,
    pub lag: i64,
    /// Whether the search is done with the candidate.
    pub is_leaf: bool,
}

fn total(costs: &[i64], columns: &[usize]) -> i64 {
    columns.iter().map(|&column| costs[column]).sum()
}
