//! What an edit did to the sets.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Context, Error, Session};
use crate::model::{Assignment, Problem, Value};
use crate::notions::{Notion, Pin, Sets};
use crate::solver::Budget;
use crate::wording::changes::{Change, changes_text};

/// A remark in passing is worth only so much: the members compared, and the time for each side of a set.
const MOST_COMPARED: usize = 200;
const TIME_PER_SIDE: Duration = Duration::from_millis(60);

/// Asks who has entered or left some sets, in a line. It is empty if nobody is proved to have.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct TellChanges {
    /// The problem as it was. If it had other variables or values, nothing can be compared.
    pub earlier: Box<Problem>,
    /// The sets, the most important first.
    pub notions: Vec<Notion>,
    /// The level of NEC and POS.
    pub alpha: Option<Value>,
    /// Only members that agree with these count.
    pub pins: Vec<Pin>,
}

impl TellChanges {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<String, Error> {
        context.check_pins(&self.pins)?;
        context.select(&self.notions, self.alpha.as_ref())?;
        let problem = context.problem();
        let domains = |it: &Problem| Vec::from_iter(it.variables.iter().map(|x| x.domain.clone()));
        if domains(&problem) != domains(&self.earlier) {
            return Ok(String::new());
        }
        let mut earlier = Session::new(Problem::clone(&self.earlier));
        earlier.sets().select(&self.notions, self.alpha.as_ref()).map_err(Error::Invalid)?;
        let mut changes = vec![];
        for &notion in &self.notions {
            for has_entered in [false, true] {
                let (old, new) = (earlier.sets(), &mut *context.analysis);
                let (with, without) = if has_entered { (new, old) } else { (old, new) };
                let budget = context.budget.for_time(TIME_PER_SIDE);
                let (members, is_all) = self.difference(notion, with, without, &budget);
                if !members.is_empty() {
                    changes.push(Change { notion, has_entered, members, is_all });
                }
            }
        }
        Ok(changes_text(&problem, &changes))
    }

    /// Members on one side that are proved not to be on the other, and whether those are all.
    fn difference(
        &self,
        notion: Notion,
        with: &mut dyn Sets,
        without: &mut dyn Sets,
        budget: &Budget,
    ) -> (Vec<Assignment>, bool) {
        let mut listing = with.list(notion, &self.pins, MOST_COMPARED, budget);
        let mut is_all = !listing.stopped && listing.members.len() < MOST_COMPARED;
        listing.members.retain(|s| {
            let verdict = without.test(notion, s, budget);
            is_all &= verdict.is_ok();
            verdict.is_ok_and(|it| !it.member)
        });
        listing.members.sort();
        (listing.members, is_all)
    }
}
