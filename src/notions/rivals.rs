//! Searches for the rival that keeps an assignment out of a scenario-based set.

use std::sync::Arc;

use super::Analysis;
use super::analysis::Found;
use super::flips::Span;
use super::trace::{Aim, Remark};
use crate::model::{Arrange, Assignment, End, Problem, Scenario, Value};
use crate::solver::{Budget, Query, Stopped};

const WORST: usize = End::Worst as usize;
const BEST: usize = End::Best as usize;

impl Analysis {
    /// A solution of `among` that beats `s` in some scenario.
    pub(crate) fn possible_winner(&mut self, s: &[usize], among: Query, budget: &Budget) -> Found {
        let (among, best) = (among.near(s), self.scenario(End::Best));
        if self.semiring().is_idempotent() {
            // A rival must change some variable, and pass the weakest tuple that `s` has on it.
            let ceiling = self.optimum(End::Best, budget)?.value;
            let mut safe = 0;
            for x in 0..s.len() {
                let weakest = &self.span_at(s, x)[WORST];
                if *weakest < ceiling {
                    let query = among.clone().without(x, s[x]).better_than(&best, weakest);
                    self.aim(Aim::RivalChanging(x), s);
                    if let Some(rival) = self.decide(&query, budget)? {
                        return Ok(Some(rival));
                    }
                } else {
                    safe += 1;
                }
            }
            self.remark(Remark::SafeVariables(safe), s, &[]);
            return Ok(None);
        }
        let worst_case = self.problem.bound(s, End::Worst);
        if !self.semiring().is_bottom(&worst_case) {
            self.aim(Aim::RivalInLeastFavourable, s);
            let against = self.scenario_for(s, End::Worst);
            return self.decide(&among.better_than(&against, &worst_case), budget);
        }
        self.aim(Aim::RivalShortOfBottom, s);
        let against = Arc::new(least_favourable_short_of_bottom(&self.problem, s));
        let feasible = self.above_bottom(among, End::Best);
        self.decide(&feasible.better_than(&against, &against.value_of(s)), budget)
    }

    /// An assignment at least as good as `s` in every scenario, and better in one.
    pub(super) fn necessary_dominator(&mut self, s: &[usize], budget: &Budget) -> Found {
        let (semiring, best_case) = (self.semiring().clone(), self.problem.bound(s, End::Best));
        if !semiring.is_bottom(&best_case) {
            let dominates = |t: &Span, s: &Span| {
                semiring.at_least(&t[WORST], &s[BEST]) && semiring.better(&t[BEST], &s[WORST])
            };
            if let Some(rival) = self.winning_neighbour(s, dominates, budget)? {
                return Ok(Some(rival));
            }
        }
        let favourable = self.scenario_for(s, End::Best);
        self.possible_winner(s, self.everything().at_least(&favourable, &best_case), budget)
    }

    /// For sums and products with U(s) > ⊥: an assignment that beats `s` in Q^s.
    pub(super) fn winner_in_favourable(&mut self, s: &[usize], budget: &Budget) -> Found {
        let semiring = self.semiring().clone();
        let beats = |t: &Span, s: &Span| semiring.better(&t[WORST], &s[BEST]);
        if let Some(rival) = self.winning_neighbour(s, beats, budget)? {
            return Ok(Some(rival));
        }
        self.aim(Aim::RivalInFavourable, s);
        let query = self.beating_in_favourable(s);
        self.decide(&query, budget)
    }

    /// For sums and products: an assignment better than `s` in every scenario.
    pub(super) fn strict_dominator(&mut self, s: &[usize], budget: &Budget) -> Found {
        self.aim(Aim::RivalAlwaysBetter, s);
        let beating = self.beating_in_favourable(s);
        let query = self.above_bottom(beating, End::Worst);
        self.decide(&query, budget)
    }

    fn winning_neighbour(
        &mut self,
        s: &[usize],
        wins: impl Fn(&Span, &Span) -> bool,
        budget: &Budget,
    ) -> Found {
        let found = self.winning_flip(s, wins, budget)?;
        self.aim(Aim::Neighbour, s);
        self.outcome(None, found.as_ref());
        Ok(found)
    }

    fn beating_in_favourable(&mut self, s: &[usize]) -> Query {
        let favourable = self.scenario_for(s, End::Best);
        self.everything().near(s).better_than(&favourable, &self.problem.bound(s, End::Best))
    }

    /// Under min, with U(s) ≥ l_opt: a scenario in which `s` is optimal or, if gaps leave none, an
    /// assignment that beats `s` when `s` is at its best.
    pub(super) fn level_scenario(
        &mut self,
        s: &[usize],
        budget: &Budget,
    ) -> Result<Result<Arc<Scenario>, Assignment>, Stopped> {
        let problem = self.problem.clone();
        let reachable = self.optimum(End::Worst, budget)?.value..=problem.bound(s, End::Best);
        let tops = problem.cells_of(s).flat_map(|cell| cell.pieces().map(|(_, high)| high));
        let mut levels: Vec<&Value> = tops.filter(|top| reachable.contains(top)).collect();
        levels.push(reachable.end());
        levels.arrange_by(|a, b| b.cmp(a));
        levels.dedup();
        let mut first_rival = None;
        for level in levels {
            let raised = problem.cells_of(s).filter_map(|cell| cell.least_from(level));
            let scenario = Scenario::clone(&self.scenario(End::Worst)).with_tuples(s, raised);
            debug_assert!(problem.has_scenario(&scenario), "the witness is no scenario");
            let scenario = Arc::new(scenario);
            self.aim(Aim::RivalAtLevel, s);
            match self.decide(&self.everything().near(s).better_than(&scenario, level), budget)? {
                None => return Ok(Ok(scenario)),
                Some(rival) => first_rival = first_rival.or(Some(rival)),
            }
        }
        Ok(Err(first_rival.expect("U(s) itself is always tried")))
    }
}

/// Q_s without a top, and with each ⊥ of `s` replaced by a value worse than any other total, so
/// that tuples shared with a rival cancel out.
fn least_favourable_short_of_bottom(problem: &Problem, s: &[usize]) -> Scenario {
    let mut scenario = problem.scenario(End::Best);
    let semiring = problem.semiring.with_top(None);
    let stand_in = if semiring.is_sum() {
        problem.widest_difference().plus(&Value::ONE).negated_if(!semiring.is_cost())
    } else {
        let poorest = scenario.factors.iter().filter_map(|factor| {
            factor.table.palette().iter().filter(|it| !semiring.is_bottom(it)).min()
        });
        Value::decimal(1, semiring.combine_all(poorest).places() + 1)
    };
    let own = problem.cells_of(s).map(|cell| cell.end(End::Worst, &semiring));
    let own = own.map(|it| if problem.semiring.is_bottom(it) { &stand_in } else { it }.clone());
    scenario.semiring = semiring.clone();
    scenario.with_tuples(s, own)
}
