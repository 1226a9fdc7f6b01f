//! One member of one set.

use serde::{Deserialize, Serialize};
use web_time::Instant;

use super::{Context, Error};
use crate::model::{End, Value};
use crate::notions::Notion;

/// Asks for a member of a set.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Find {
    /// The set.
    pub notion: Notion,
    /// The level of NEC and POS.
    pub alpha: Option<Value>,
}

/// A member, or the news that there is none.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// Its value names. `None` means an empty set only if the finding is exact.
    pub assignment: Option<Vec<String>>,
    /// Its worst value, L.
    pub worst: Option<Value>,
    /// Its best value, U.
    pub best: Option<Value>,
    /// False if time ran out. An assignment is then only the best one seen.
    pub exact: bool,
    /// For LO and UO when time ran out: the optimum is no better than this.
    pub bound: Option<Value>,
    /// U for UO, ULO and POS, and else L, on the file's own scale, which reading may have changed.
    pub source_value: Option<String>,
    /// The time taken, reading excluded.
    pub solve_seconds: f64,
}

impl Find {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Finding, Error> {
        context.select(&[self.notion], self.alpha.as_ref())?;
        let (problem, end, start) = (context.problem(), self.notion.end(), Instant::now());
        let (found, exact, bound) = if matches!(self.notion, Notion::Lo | Notion::Uo) {
            match context.analysis.optimum(end, context.budget) {
                Ok(optimum) => (Some(optimum.assignment), true, None),
                Err(unproved) => {
                    (unproved.found.map(|it| it.assignment), false, Some(unproved.bound))
                }
            }
        } else {
            let outcome = context.analysis.find(self.notion, context.budget);
            let exact = outcome.is_ok();
            (outcome.ok().flatten(), exact, None)
        };
        let solve_seconds = start.elapsed().as_secs_f64();
        let at = |end| found.as_ref().map(|s| problem.bound(s, end));
        let source = problem.about.source.as_ref();
        Ok(Finding {
            assignment: found.as_ref().map(|s| problem.names_of(s)),
            worst: at(End::Worst),
            best: at(End::Best),
            exact,
            bound,
            source_value: at(end)
                .map(|value| source.map_or_else(|| value.to_string(), |it| it.value_of(&value))),
            solve_seconds,
        })
    }
}
