//! Assignments with their intervals and memberships, one or a page at a time.

use std::collections::BTreeMap;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::rounds::{GROWTH, in_rounds};
use super::{Context, Error, Response};
use crate::model::{Assignment, End, Problem, Value};
use crate::notions::{Listing, Notion, Pin, agrees};
use crate::solver::Stopped;

/// Problems with at most this many assignments are listed in the order of their domains.
pub const LISTED_IN_ORDER: usize = 4096;
/// Once listing has lasted this long, what it has found so far is sent, and it starts again.
const FIRST_LISTING: Duration = Duration::from_millis(150);

/// Asks which sets an assignment belongs to.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Test {
    /// The assignment.
    pub assignment: Assignment,
    /// The sets; none means all, less NEC and POS if there is no α.
    pub notions: Vec<Notion>,
    /// The level of NEC and POS.
    pub alpha: Option<Value>,
}

/// An assignment's interval and memberships.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Memberships {
    /// Its worst value, L.
    pub worst: Value,
    /// Its best value, U.
    pub best: Value,
    /// Per notion; `None` where time ran out.
    #[serde(rename = "in")]
    pub sets: BTreeMap<Notion, Option<bool>>,
    /// Whether every membership is proved.
    pub exact: bool,
}

/// Asks for a page of assignments. Partial answers arrive as rows are found and their
/// memberships settled.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Rows {
    /// Lists this set. Without one, lists everything: in order if the problem is small, and else
    /// the most promising first.
    pub notion: Option<Notion>,
    /// The memberships to test; none means all, less NEC and POS if there is no α.
    pub notions: Vec<Notion>,
    /// The level of NEC and POS.
    pub alpha: Option<Value>,
    /// Lists only what agrees with these.
    pub pins: Vec<Pin>,
    /// Rows to skip.
    pub offset: usize,
    /// The most rows to return.
    pub limit: usize,
}

/// Some rows.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Page {
    /// The rows.
    pub rows: Vec<Row>,
    /// Whether there are more: `None` if time ran out before that was known.
    pub has_more: Option<bool>,
}

/// One assignment.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Row {
    /// Its values.
    pub assignment: Assignment,
    /// Its interval and sets.
    pub memberships: Memberships,
}

impl Row {
    pub(super) fn untested(problem: &Problem, assignment: Assignment, notions: &[Notion]) -> Row {
        let memberships = Memberships {
            worst: problem.bound(&assignment, End::Worst),
            best: problem.bound(&assignment, End::Best),
            sets: notions.iter().map(|&notion| (notion, None)).collect(),
            exact: false,
        };
        Row { assignment, memberships }
    }
}

impl Memberships {
    fn settle(&mut self, notion: Notion, member: bool) {
        self.sets.insert(notion, Some(member));
        self.exact = self.sets.values().all(Option::is_some);
    }
}

/// Fills in the memberships that are still open, the cheap ones first.
pub(super) fn test_all(
    context: &mut Context<'_>,
    rows: &mut [Row],
    notions: &[Notion],
    partial: impl Fn(&[Row]) -> Response,
) {
    let budget = context.budget;
    // Nearly every test needs the optima, and solving them in slices would repeat their work. A
    // test on its own soon gets all the time, and may need only one.
    if notions.len() > 1 && notions.iter().any(|notion| !notion.takes_alpha()) {
        for end in [End::Worst, End::Best] {
            if context.analysis.optimum(end, budget).is_err() {
                break;
            }
        }
    }
    in_rounds(notions.to_vec(), budget, |&notion, time| {
        context.outlet.before(time, || partial(rows));
        let slice = &budget.for_time(time);
        let is_done =
            rows.iter_mut().filter(|row| row.memberships.sets[&notion].is_none()).all(|row| {
                let verdict = context.analysis.test(notion, &row.assignment, slice);
                verdict.map(|verdict| row.memberships.settle(notion, verdict.member)).is_ok()
            });
        context.outlet.offer(|| partial(rows));
        is_done
    });
}

impl Test {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Memberships, Error> {
        context.check_assignment(&self.assignment)?;
        let notions = context.select(&self.notions, self.alpha.as_ref())?;
        let mut rows = [Row::untested(&context.problem(), self.assignment.clone(), &notions)];
        context.outlet.send(Response::Test(Box::new(rows[0].memberships.clone())));
        test_all(context, &mut rows, &notions, |rows| {
            Response::Test(Box::new(rows[0].memberships.clone()))
        });
        let [row] = rows;
        Ok(row.memberships)
    }
}

impl Rows {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Page, Error> {
        context.check_pins(&self.pins)?;
        context.select(self.notion.as_slice(), self.alpha.as_ref())?;
        let notions = context.select(&self.notions, self.alpha.as_ref())?;
        let (problem, end) = (context.problem(), self.offset.saturating_add(self.limit));
        let page = |listing: &Listing| {
            let members = listing.members.iter().take(end).skip(self.offset).cloned();
            let mut rows: Vec<Row> =
                members.map(|s| Row::untested(&problem, s, &notions)).collect();
            if let Some(listed) = self.notion.filter(|notion| notions.contains(notion)) {
                rows.iter_mut().for_each(|row| row.memberships.settle(listed, true));
            }
            Page { rows, has_more: (!listing.stopped).then_some(listing.members.len() > end) }
        };
        let Page { mut rows, has_more } = page(&self.list(context, end.saturating_add(1), &page));
        let partial =
            |rows: &[Row]| Response::Rows(Box::new(Page { rows: rows.to_vec(), has_more }));
        context.outlet.offer(|| partial(&rows));
        test_all(context, &mut rows, &notions, partial);
        Ok(Page { rows, has_more })
    }

    fn list(
        &self,
        context: &mut Context<'_>,
        limit: usize,
        page: &dyn Fn(&Listing) -> Page,
    ) -> Listing {
        let problem = context.problem();
        let is_small = problem.assignment_count() <= LISTED_IN_ORDER.into();
        if self.notion.is_none() && is_small {
            let members =
                problem.assignments().filter(|s| agrees(s, &self.pins)).take(limit).collect();
            return Listing { members, stopped: false };
        }
        let leaders = self.leaders(context).unwrap_or_default();
        let mut known = Listing { members: leaders.clone(), stopped: true };
        let mut slice = FIRST_LISTING;
        while known.stopped && !context.budget.is_spent() {
            if slice > FIRST_LISTING {
                context.outlet.send(Response::Rows(Box::new(page(&known))));
            }
            let budget = &context.budget.for_time(slice);
            let Listing { members, stopped } = match self.notion {
                Some(notion) => context.analysis.list(notion, &self.pins, limit, budget),
                None => context.analysis.browse(&self.pins, limit, budget),
            };
            let others = members.into_iter().filter(|s| !leaders.contains(s));
            let members: Vec<_> = leaders.iter().cloned().chain(others).take(limit).collect();
            if !stopped || members.len() > known.members.len() {
                known = Listing { members, stopped };
            }
            slice = slice.saturating_mul(GROWTH);
        }
        known
    }

    /// The members that are known without listing: the one that makes a count "at least 1", and
    /// the two optima if they belong. They come first, so the list is never behind the count.
    fn leaders(&self, context: &mut Context<'_>) -> Result<Vec<Assignment>, Stopped> {
        let (analysis, budget) = (&mut *context.analysis, context.budget);
        if self.notion.is_some_and(Notion::takes_alpha) {
            return Ok(vec![]);
        }
        let optima = [analysis.optimum(End::Worst, budget)?, analysis.optimum(End::Best, budget)?];
        let Some(notion) = self.notion else { return Ok(vec![]) };
        let mut leaders = Vec::from_iter(analysis.find(notion, budget)?);
        // Propositions 6 and 11. An optimum at ⊥ is any assignment at all.
        if matches!(notion, Notion::Po | Notion::Io | Notion::Nsdtop) {
            // With unknowns, the pessimist's choice may never be optimal.
            let skipped = usize::from(notion == Notion::Po && analysis.problem().has_unknowns());
            for optimum in optima.into_iter().skip(skipped) {
                let is_telling = !analysis.problem().semiring.is_bottom(&optimum.value);
                if is_telling && !leaders.contains(&optimum.assignment) {
                    leaders.push(optimum.assignment);
                }
            }
        }
        leaders.retain(|s| agrees(s, &self.pins));
        Ok(leaders)
    }
}
