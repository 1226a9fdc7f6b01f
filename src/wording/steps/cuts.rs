//! What a search asks for, which tuples that removes, and what the tables show meanwhile.

use std::sync::Arc;

use super::teller::Teller;
use crate::model::number_text::count_text;
use crate::model::{Constraint, End, Problem, Scenario, Value, tuple_at};
use crate::notions::{Aim, Entry, Notion};
use crate::solver::{Condition, Query};

/// Larger problems keep their own tables on show.
const MOST_CELLS_SHOWN: usize = 40_000;
const MOST_TUPLES_NAMED: usize = 8;

impl Teller<'_> {
    /// The instruction to search for `sought` under the entry's conditions.
    pub fn search(&self, entry: &Entry, sought: &str) -> String {
        let demands = entry.conditions().iter().enumerate().map(|(position, condition)| {
            let place = match self.end_of(&condition.scenario) {
                Some(end) => format!("at {end}"),
                None if position + 1 == entry.conditions().len()
                    || entry.aim == Aim::RivalAlwaysBetter =>
                {
                    "in this scenario".to_owned()
                }
                None => "in the candidate’s most favourable scenario".to_owned(),
            };
            format!("{} {place}", self.demand(condition))
        });
        let mut demands: Vec<String> = demands.collect();
        if self.notion == Notion::Ndtop {
            // The scenario just described comes first.
            demands.reverse();
        }
        let demands = demands.join(" and ");
        if self.semiring.is_idempotent() {
            format!("Keep only the tuples that are {demands}, and look for {sought} made of them.")
        } else {
            format!("Look for {sought} whose {} is {demands}.", self.semiring.words().heading)
        }
    }

    /// `at most 240`.
    pub fn demand(&self, condition: &Condition) -> String {
        let test = match (condition.scenario.semiring.is_cost(), condition.strict) {
            (true, true) => "below",
            (true, false) => "at most",
            (false, true) => "above",
            (false, false) => "at least",
        };
        format!("{test} {}", self.phrases.number(&condition.level))
    }

    fn end_of(&self, scenario: &Arc<Scenario>) -> Option<End> {
        let known = |end: End| self.run.scenarios[end as usize].as_ref();
        [End::Worst, End::Best]
            .into_iter()
            .find(|&end| known(end).is_some_and(|it| Arc::ptr_eq(it, scenario)))
    }

    fn shows_tables(&self) -> bool {
        self.problem.constraints.iter().map(|it| it.table.size()).sum::<usize>() <= MOST_CELLS_SHOWN
    }

    /// The scenario that a step works in, if there is just one.
    pub fn scenario_shown(&self, entry: &Entry) -> Option<Problem> {
        if !self.shows_tables() {
            return None;
        }
        let built = match entry.aim {
            Aim::Neighbour => self.problem.scenario_for(&entry.candidate, End::Best),
            Aim::OwnEnd(end) => self.problem.scenario(end),
            Aim::SafeTuples | Aim::FewestIntervals => return None,
            _ => {
                let mut used =
                    entry.conditions().iter().map(|it| &it.scenario).chain(&entry.objective);
                let first = used.next()?;
                used.all(|it| Arc::ptr_eq(it, first)).then(|| Scenario::clone(first))?
            }
        };
        self.problem.has_scenario(&built).then(|| self.problem.fixed_to(&built))
    }

    /// The tuples to grey, and a sentence on them with its leading space.
    pub fn removed(&self, entry: &Entry) -> (Vec<Vec<usize>>, String) {
        let Some(query) = entry.query.as_ref().filter(|it| !it.conditions.is_empty()) else {
            return Default::default();
        };
        let out: Vec<_> =
            (0..self.problem.constraints.len()).map(|it| self.ruled_out(query, it)).collect();
        let hit = || self.problem.constraints.iter().zip(&out).filter(|(_, out)| !out.is_empty());
        let tables = || hit().filter(|(it, _)| !it.is_unexpanded());
        let count: usize = tables().map(|(_, out)| out.len()).sum();
        let mut parts: Vec<String> = match count {
            0..=MOST_TUPLES_NAMED => tables().map(|(it, out)| self.tuples(it, out)).collect(),
            _ => {
                let example =
                    tables().take(1).map(|(it, out)| self.tuples(it, &out[..out.len().min(2)]));
                example.map(|it| format!("{} tuples, such as {it}", count_text(&count))).collect()
            }
        };
        let rules: Vec<_> = hit().filter(|(it, _)| it.is_unexpanded()).collect();
        match rules[..] {
            [] => {}
            [(rule, _)] => parts.push(format!("tuples of {}", self.problem.constraint_title(rule))),
            _ => parts.push(format!("tuples of {} rules", count_text(&rules.len()))),
        }
        match (parts.is_empty(), self.shows_tables()) {
            (true, _) if self.semiring.is_idempotent() => (vec![], " No tuple goes.".to_owned()),
            (true, _) => Default::default(),
            (false, true) => (out, format!(" Ruled out, in grey: {}.", parts.join("; "))),
            (false, false) => (vec![], format!(" Ruled out: {}.", parts.join("; "))),
        }
    }

    /// `(a, b), (b, b) in X1–X2`, `X1 = a or b`, or `travel = car in “fare”`.
    pub fn tuples(&self, constraint: &Constraint, tuples: &[usize]) -> String {
        let mut title = self.problem.constraint_title(constraint);
        if !constraint.name.is_empty() {
            title = format!("“{title}”");
        }
        if constraint.is_unexpanded() || constraint.scope.is_empty() {
            return format!("a tuple of {title}");
        }
        let names = tuples.iter().map(|&it| self.problem.tuple_names(constraint, it).join(", "));
        let names: Vec<String> = names.collect();
        let [x] = constraint.scope[..] else {
            return format!("({}) in {title}", names.join("), ("));
        };
        let variable = &self.problem.variables[x].name;
        let place = if *variable == title { String::new() } else { format!(" in {title}") };
        format!("{variable} = {}{place}", names.join(" or "))
    }

    /// The tuples of a constraint that fail a condition on their own, or use a forbidden value.
    fn ruled_out(&self, query: &Query, position: usize) -> Vec<usize> {
        let constraint = &self.problem.constraints[position];
        let mut is_out = vec![false; constraint.table.size()];
        for condition in &query.conditions {
            let table = &condition.scenario.factors[position].table;
            let fails: Vec<bool> =
                table.palette().iter().map(|it| rules_out(condition, it)).collect();
            // A scenario may set single tuples of a large rule apart; those must fail too.
            let (own, apart) = table.keys().split_at(is_out.len());
            if apart.iter().all(|&key| fails[key as usize]) {
                is_out.iter_mut().zip(own).for_each(|(out, &key)| *out |= fails[key as usize]);
            }
        }
        let is_narrowed = constraint.scope.iter().any(|&x| !query.domains[x].is_full());
        if is_narrowed && !constraint.is_unexpanded() {
            let sizes = self.problem.scope_sizes(&constraint.scope);
            for (tuple, out) in is_out.iter_mut().enumerate() {
                let mut values = constraint.scope.iter().zip(tuple_at(tuple, &sizes));
                *out |= values.any(|(&x, value)| !query.domains[x].contains(value));
            }
        }
        // Under min the cut is the method; elsewhere it is a remark, and what is forbidden is no news.
        let is_news = |tuple: usize| {
            self.semiring.is_idempotent()
                || !constraint.table.get(tuple).is_forbidden(self.semiring)
        };
        (0..is_out.len()).filter(|&tuple| is_out[tuple] && is_news(tuple)).collect()
    }
}

/// Whether one part of a total is enough to fail a condition.
fn rules_out(condition: &Condition, part: &Value) -> bool {
    let semiring = &condition.scenario.semiring;
    !condition.accepts(part) && (!semiring.is_signed() || semiring.is_bottom(part))
}
