//! Where the winner changes: ranges, break-even points, and the picture of scenarios.

use serde::{Deserialize, Serialize};

use super::{Context, Error};
use crate::model::{Assignment, Cell, Problem, Subject, Value};
use crate::notions::Notion;
use crate::regions::{self, Axis, Slice};
use crate::wording::Phrases;

/// Asks, for each member of PO, between which values of one number it can be optimal.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FindRegions {
    /// The number.
    pub over: Subject,
    /// The most members.
    pub limit: usize,
}

/// The ranges of some members of PO.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RegionsReport {
    /// Whether these are all the members. Each range is exact in any case.
    pub exact: bool,
    /// By their low ends.
    pub regions: Vec<RegionReport>,
}

/// Where one assignment can be optimal.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RegionReport {
    /// Its value names.
    pub assignment: Vec<String>,
    /// The least value of the number at which it is optimal in some scenario.
    pub from: Value,
    /// The greatest.
    pub to: Value,
}

impl FindRegions {
    /// Members whose range is given, unless the caller says otherwise.
    pub const DEFAULT_LIMIT: usize = 1000;

    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<RegionsReport, Error> {
        let (problem, budget, mut regions) = (context.problem(), context.budget, vec![]);
        let mut find = |members: &[Assignment], budget| {
            regions::ranges(&problem, &self.over, members, budget, &mut |s, range| {
                let (from, to) = (range.low().clone(), range.high().clone());
                regions.push(RegionReport { assignment: problem.names_of(s), from, to });
            })
        };
        let refusal = |cause: &str| Error::Invalid(cause.to_owned());
        find(&[], budget).unwrap_or(Ok(())).map_err(refusal)?;
        // Half of any time is kept for the ranges of what has been listed by then.
        let listing = budget.for_time(budget.time_left() / 2);
        let mut listing =
            context.analysis.list(Notion::Po, &[], self.limit.saturating_add(1), &listing);
        let is_whole = !listing.stopped && listing.members.len() <= self.limit;
        listing.members.truncate(self.limit);
        listing.members.sort();
        let exact = find(&listing.members, budget).is_ok() && is_whole;
        regions.sort_by(|a, b| (&a.from, &a.to).cmp(&(&b.from, &b.to)));
        Ok(RegionsReport { exact, regions })
    }
}

/// Asks where, within a span of each of some numbers, members enter or leave PO. In a scenario
/// those are the points at which the winner changes. Of a large PO only some members are followed.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FindBreakEvens {
    /// Each number is moved alone.
    pub spans: Vec<(Subject, Cell)>,
}

impl FindBreakEvens {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Vec<Vec<Value>>, Error> {
        let problem = context.problem();
        let points = |(subject, span): &(_, _)| {
            Ok(regions::break_evens(&problem, subject, span, context.budget)?)
        };
        self.spans.iter().map(points).collect()
    }
}

/// Asks for the numbers that a picture can be drawn against, with their names, the most telling first.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FindAxes;

impl FindAxes {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Vec<(Axis, String)>, Error> {
        let (axes, problem) =
            (regions::telling_axes(context.analysis, context.budget)?, context.problem());
        Ok(axes
            .into_iter()
            .map(|it| (it.clone(), Phrases(&problem).subject(&it.subject)))
            .collect())
    }
}

/// Asks who is best over one or two numbers, with all others as in a scenario.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FindSlice {
    /// A scenario of the session's problem.
    pub scenario: Box<Problem>,
    /// Some of those that [`FindAxes`] gives.
    pub axes: Vec<Axis>,
    /// Assignments to show in any case.
    pub assignments: Vec<Assignment>,
    /// Whether those are the only ones.
    pub is_duel: bool,
}

/// A slice, and the same in words.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SliceReport {
    /// Who is best where.
    pub slice: Slice,
    /// Where the winner changes.
    pub text: String,
}

impl FindSlice {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Option<SliceReport>, Error> {
        self.assignments.iter().try_for_each(|s| context.check_assignment(s))?;
        let (problem, scenario) = (context.problem(), self.scenario.split());
        let exists = |it: &Axis| {
            problem.interval_of(&it.subject).is_some() && it.span.low() < it.span.high()
        };
        if !(1..=2).contains(&self.axes.len()) || !self.axes.iter().all(exists) {
            return Ok(None);
        }
        let asked = (&self.assignments[..], self.is_duel);
        let (slice, phrases) =
            (Slice::of(&problem, &scenario, &self.axes, asked, context.budget)?, Phrases(&problem));
        Ok(slice.map(|slice| SliceReport { text: phrases.slice(&slice, self.is_duel), slice }))
    }
}
