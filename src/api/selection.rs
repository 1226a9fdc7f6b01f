//! A few telling assignments, for pictures that cannot show them all.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::rows::test_all;
use super::{Context, Error, LISTED_IN_ORDER, Page, Response, Row};
use crate::model::{Arrange, Assignment, End, Value};
use crate::notions::Notion;

/// A set that yields nothing in this time is left out of a sample.
const TIME_PER_SET: Duration = Duration::from_millis(40);

/// Asks for every assignment if there are few, and else for a member of each set and some others.
/// Partial answers arrive as memberships are settled.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Sample {
    /// The sets to draw from and to test.
    pub notions: Vec<Notion>,
    /// The level of NEC and POS.
    pub alpha: Option<Value>,
    /// An assignment that must be among them.
    pub include: Option<Assignment>,
    /// Assignments to take as far as there is room. If they fill it, they are the sample.
    pub prefer: Vec<Assignment>,
    /// The most rows to return.
    pub limit: usize,
}

impl Sample {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Page, Error> {
        self.include.iter().chain(&self.prefer).try_for_each(|s| context.check_assignment(s))?;
        let notions = context.select(&self.notions, self.alpha.as_ref())?;
        let problem = context.problem();
        let is_partial = problem.assignment_count() > self.limit.into();
        let mut chosen = if is_partial {
            self.choose(context, &notions)
        } else {
            problem.assignments().collect()
        };
        // The order of the search would give away who the members are.
        chosen.arrange();
        let mut rows: Vec<Row> =
            chosen.into_iter().map(|s| Row::untested(&problem, s, &notions)).collect();
        let page = |rows: &[Row]| Page { rows: rows.to_vec(), has_more: Some(is_partial) };
        test_all(context, &mut rows, &notions, |rows| Response::Sample(Box::new(page(rows))));
        Ok(page(&rows))
    }

    fn choose(&self, context: &mut Context<'_>, notions: &[Notion]) -> Vec<Assignment> {
        if self.prefer.len() >= self.limit {
            return distinct(self.include.iter().chain(&self.prefer).cloned(), self.limit);
        }
        let (analysis, budget) = (&mut *context.analysis, context.budget);
        // Browsing proves the optima, which leaves each set its whole time.
        let promising = analysis.browse(&[], self.limit, budget).members;
        let (mut firsts, mut further) = (vec![], vec![]);
        for &notion in notions {
            firsts.extend(analysis.find(notion, &budget.for_time(TIME_PER_SET)).ok().flatten());
            let share = self.limit / (notions.len() + 1) + 1;
            further
                .extend(analysis.list(notion, &[], share, &budget.for_time(TIME_PER_SET)).members);
        }
        // The first in order are seldom good, and so show what the sets leave out. One that is
        // forbidden shows nothing.
        let problem = analysis.problem();
        let is_allowed = |s: &Assignment| !problem.semiring.is_bottom(&problem.bound(s, End::Best));
        let poor = problem.assignments().take(self.limit / 8).filter(is_allowed).collect();
        let included = self.include.iter().cloned().collect();
        let candidates = [included, firsts, poor, self.prefer.clone(), further, promising];
        distinct(candidates.into_iter().flatten(), self.limit)
    }
}

fn distinct(candidates: impl Iterator<Item = Assignment>, limit: usize) -> Vec<Assignment> {
    let mut kept = vec![];
    for s in candidates {
        if kept.len() < limit && !kept.contains(&s) {
            kept.push(s);
        }
    }
    kept
}

/// Asks for the leaders of a scenario, that is, of a problem with single values.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Ranking {
    /// Assignments to list wherever they come.
    pub include: Vec<Assignment>,
    /// The most leaders to list. Among too many to rank, one leader is found.
    pub limit: usize,
}

/// One line of a ranking. The lines come best first, and the first is optimal.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Standing {
    /// The assignment.
    pub assignment: Assignment,
    /// Its value.
    pub value: Value,
    /// One more than the number of better assignments. With too many to rank, only 1 is known.
    pub rank: Option<usize>,
}

impl Ranking {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Vec<Standing>, Error> {
        self.include.iter().try_for_each(|s| context.check_assignment(s))?;
        let problem = context.problem();
        let is_whole = problem.assignment_count() <= LISTED_IN_ORDER.into();
        let candidates = if is_whole {
            problem.assignments().collect()
        } else {
            let optimum = context.analysis.optimum(End::Worst, context.budget);
            let optimum = optimum.map_err(|_| Error::Stopped)?.assignment;

            distinct([optimum].into_iter().chain(self.include.clone()), usize::MAX)
        };
        let mut valued: Vec<_> =
            candidates.into_iter().map(|s| (problem.bound(&s, End::Worst), s)).collect();
        valued.arrange_by(|a, b| problem.semiring.compare(&b.0, &a.0));
        let listed = valued.iter().enumerate().filter_map(|(place, (value, s))| {
            let better = valued.partition_point(|it| problem.semiring.better(&it.0, value));
            let rank = (is_whole || better == 0).then_some(better + 1);
            (place < self.limit || self.include.contains(s)).then(|| Standing {
                assignment: s.clone(),
                value: value.clone(),
                rank,
            })
        });
        Ok(listed.collect())
    }
}
