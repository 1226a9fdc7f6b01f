//! Whole sets: for each notion a member, a count and the first members.

use std::collections::BTreeMap;
use std::time::Duration;

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::rounds::in_rounds;
use super::{Context, Error, Response};
use crate::model::{Arrange, End, Value};
use crate::notions::{Inclusion, Notion, Pin, Sets, inclusions_in};
use crate::solver::Budget;

/// A member matters more than a count, so its slices of time are this much longer.
const FINDING_SHARE: u32 = 12;

/// Asks for both optima and some sets. Partial answers arrive as the sets are settled.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Analyze {
    /// The sets wanted; none means all, less NEC and POS if there is no α.
    pub notions: Vec<Notion>,
    /// The level of NEC and POS.
    pub alpha: Option<Value>,
    /// Only members that agree with these count.
    pub pins: Vec<Pin>,
    /// The most members to list per set.
    pub limit: usize,
    /// How long to list and count once the optima are known. Finding a member is not limited by it.
    pub counting: Option<Duration>,
}

/// The optima and the sets.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Overview {
    /// l_opt, once proved.
    pub worst_optimum: Option<Value>,
    /// u_opt, once proved.
    pub best_optimum: Option<Value>,
    /// What is known of the first optimum that is not proved.
    pub unproved_optimum: Option<Bounds>,
    /// One entry per notion asked for.
    pub sets: BTreeMap<Notion, SetReport>,
}

/// Where an unproved optimum lies.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Bounds {
    /// The best value found.
    pub found: Option<Value>,
    /// Nothing is better than this.
    pub bound: Value,
}

/// One set. A count of 0 means "empty" only if it is exact.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SetReport {
    /// The number of members in decimal, or a lower bound on it.
    pub count: String,
    /// Whether there are no more than `count`.
    pub exact: bool,
    /// Some members, as value names.
    pub members: Vec<Vec<String>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Find,
    List,
    Count,
}

impl Overview {
    /// A set that is not counted yet is at least as large as any inside it.
    fn raise_to_subsets(&mut self, inclusions: &[Inclusion]) {
        for inclusion in inclusions.iter().filter(|it| it.provided.is_none()) {
            if self.sets.get(&inclusion.outer).is_some_and(|outer| !outer.exact)
                && let Some(count) =
                    self.sets.get(&inclusion.inner).and_then(|it| it.count.parse().ok())
            {
                self.sets.entry(inclusion.outer).and_modify(|outer| outer.raise(count, false));
            }
        }
    }
}

impl SetReport {
    fn raise(&mut self, count: BigUint, exact: bool) {
        if !self.exact && (exact || self.count.parse().is_ok_and(|known: BigUint| known < count)) {
            (self.count, self.exact) = (count.to_string(), exact);
        }
    }
}

impl Analyze {
    /// Members listed per set, unless the caller says otherwise.
    pub const DEFAULT_LIMIT: usize = 10;
    /// Without a time limit, sets that are too hard to count are given this long.
    pub const DEFAULT_COUNTING: Duration = Duration::from_secs(10);

    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Overview, Error> {
        context.check_pins(&self.pins)?;
        let notions = context.select(&self.notions, self.alpha.as_ref())?;
        let unknown = SetReport { count: "0".to_owned(), exact: false, members: vec![] };
        let sets = notions.iter().map(|&notion| (notion, unknown.clone())).collect();
        let mut overview = Overview { sets, ..Overview::default() };
        let budget = context.budget;
        for end in [End::Worst, End::Best] {
            match context.analysis.optimum(end, budget) {
                Ok(optimum) if end == End::Worst => overview.worst_optimum = Some(optimum.value),
                Ok(optimum) => overview.best_optimum = Some(optimum.value),
                Err(unproved) => {
                    let found = unproved.found.map(|best| best.value);
                    overview.unproved_optimum = Some(Bounds { found, bound: unproved.bound });
                    return Ok(overview);
                }
            }
            context.outlet.offer(|| Response::Analyze(Box::new(overview.clone())));
        }
        let counting = budget.for_time(self.counting.unwrap_or(Duration::MAX));
        let stages = [Stage::Find, Stage::List, Stage::Count];
        let stages =
            stages.into_iter().filter(|&stage| stage != Stage::Find || self.pins.is_empty());
        let tasks = stages.flat_map(|stage| notions.iter().map(move |&notion| (notion, stage)));
        let subsets = inclusions_in(&context.problem());
        in_rounds(tasks.collect(), budget, |&(notion, stage), slice| {
            let (limit, time) = match stage {
                Stage::Find => (budget, slice.saturating_mul(FINDING_SHARE)),
                _ => (&counting, slice),
            };
            context.outlet.before(slice, || Response::Analyze(Box::new(overview.clone())));
            let set = overview.sets.entry(notion).or_insert_with(|| unknown.clone());
            let is_done = self.advance(context.analysis, notion, stage, set, &limit.for_time(time));
            overview.raise_to_subsets(&subsets);
            context.outlet.offer(|| Response::Analyze(Box::new(overview.clone())));
            // Its count is seldom quick, and the other sets should not wait for it.
            let is_put_off = context.is_brief && (notion, stage) == (Notion::Ndtop, Stage::Count);
            is_done || limit.is_spent() || is_put_off
        });
        Ok(overview)
    }

    /// Works on one stage of one set, and returns whether that stage is done.
    fn advance(
        &self,
        analysis: &mut dyn Sets,
        notion: Notion,
        stage: Stage,
        set: &mut SetReport,
        budget: &Budget,
    ) -> bool {
        let problem = analysis.problem().clone();
        if set.exact && (stage != Stage::List || set.count == set.members.len().to_string()) {
            return true;
        }
        match stage {
            Stage::Find => {
                let Ok(member) = analysis.find(notion, budget) else { return false };
                set.raise(u32::from(member.is_some()).into(), member.is_none());
                if set.members.is_empty() {
                    set.members.extend(member.iter().take(self.limit).map(|s| problem.names_of(s)));
                }
                true
            }
            Stage::List if set.members.len() == self.limit => true,
            Stage::List => {
                let mut listing = analysis.list(notion, &self.pins, self.limit, budget);
                let listed = listing.members.len();
                set.raise(listed.into(), !listing.stopped && listed < self.limit);
                if listed >= set.members.len() {
                    listing.members.arrange();
                    set.members = listing.members.iter().map(|s| problem.names_of(s)).collect();
                }
                !listing.stopped
            }
            Stage::Count => {
                let count = analysis.count(notion, &self.pins, budget);
                set.raise(count.at_least, count.exact);
                count.exact
            }
        }
    }
}
