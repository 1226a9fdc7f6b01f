//! Where NO empties and PO grows, as all the uncertainty of a problem grows.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Context, CountMembers, Error, Response, Session};
use crate::model::Value;
use crate::model::spread::Spread;
use crate::notions::Notion;

/// A stop that takes longer stays unproved.
const TIME_PER_STOP: Duration = Duration::from_millis(250);

/// Asks about each stop of the problem's [`Spread`]. Partial answers arrive as they are passed.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SurveySpread;

/// The stops at which a set is proved to differ from the stop before.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct SpreadMarks {
    /// Where NO is empty, and was not.
    pub no_empties: Vec<usize>,
    /// Where PO is larger.
    pub po_grows: Vec<usize>,
    /// Whether some stop was too hard, so that marks may be missing.
    pub is_partial: bool,
}

impl SurveySpread {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<SpreadMarks, Error> {
        let problem = context.problem().joined().into_owned();
        let (spread, mut marks) = (Spread::of(&problem), SpreadMarks::default());
        let (mut had_no, mut last_size): (_, Option<Value>) = (None, None);
        for stop in 0..=spread.last() {
            let Ok(mut session) = spread.at(&problem, stop).map(Session::new) else { break };
            let budget = context.budget.for_time(TIME_PER_STOP);
            let has_no = session.sets().find(Notion::No, &budget).ok().map(|it| it.is_some());
            let size = session.ask(CountMembers { notion: Notion::Po, alpha: None }, &budget)?;
            if (had_no, has_no) == (Some(true), Some(false)) {
                marks.no_empties.push(stop);
            }
            if last_size.is_some_and(|last| last < size.at_least) {
                marks.po_grows.push(stop);
            }
            marks.is_partial |= has_no.is_none() || !size.exact;
            (had_no, last_size) = (has_no, size.exact.then_some(size.at_least));
            context.outlet.offer(|| Response::SurveySpread(Box::new(marks.clone())));
        }
        Ok(marks)
    }
}
