//! Why a set's members do or do not use a value: a bound, or the verdict on an example.

use crate::model::{Assignment, End, Value};
use crate::notions::{Evidence, Notion, Pin, Sets, agrees};
use crate::solver::{Budget, Solution, Stopped};

/// Why some member of a set has a value, or none has.
pub enum ValueEvidence {
    /// The variable is pinned to this other value.
    Pinned(usize),
    /// Even the best assignment with the value at this end falls short of this α.
    BelowAlpha(End, Solution, Value),
    /// Likewise, it falls short of the optimum at the second end.
    BelowOptimum(End, Solution, End, Solution),
    /// The verdict on a member that has the value, or else on the assignment that does best with it.
    Example(Box<Evidence>),
}

impl ValueEvidence {
    /// Whether the value is used, the assignment that shows it, and what keeps that one out.
    pub fn outcome(&self) -> (bool, Option<&Assignment>, Option<&Assignment>) {
        match self {
            Self::Pinned(_) => (false, None, None),
            Self::BelowAlpha(_, own, _) => (false, Some(&own.assignment), None),
            Self::BelowOptimum(_, s, _, t) => (false, Some(&s.assignment), Some(&t.assignment)),
            Self::Example(it) => {
                (it.verdict.member, Some(&it.assignment), it.verdict.rival.as_ref())
            }
        }
    }
}

/// Pairs of ends: no member is worse at the first than the optimum of the second.
fn bounds_on(notion: Notion) -> &'static [(End, End)] {
    use End::{Best, Worst};
    match notion {
        Notion::Nec | Notion::Pos => &[],
        Notion::Po | Notion::Io | Notion::Ndtop | Notion::Nsdtop => &[(Best, Worst)],
        Notion::Lo | Notion::Llo => &[(Worst, Worst)],
        Notion::Uo | Notion::Ulo => &[(Best, Best)],
        Notion::No | Notion::Id | Notion::Wid | Notion::Pdtop | Notion::Psdtop => {
            &[(Best, Worst), (Worst, Worst), (Best, Best)]
        }
    }
}

impl dyn Sets {
    /// Finds whether and why some member that agrees with `pins` has the value `asked`.
    pub fn explain_value(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        asked: Pin,
        budget: &Budget,
    ) -> Result<ValueEvidence, Stopped> {
        if let Some(&(_, other)) = pins.iter().find(|pin| pin.0 == asked.0 && pin.1 != asked.1) {
            return Ok(ValueEvidence::Pinned(other));
        }
        let pins = [pins, &[asked]].concat();
        if notion.takes_alpha() {
            let own = self.best_agreeing(notion.end(), &pins, budget)?;
            if self.problem().semiring.better(self.alpha(), &own.value) {
                return Ok(ValueEvidence::BelowAlpha(notion.end(), own, self.alpha().clone()));
            }
        }
        for &(end, rival_end) in bounds_on(notion) {
            let own = self.best_agreeing(end, &pins, budget)?;
            let rival = self.optimum(rival_end, budget)?;
            if self.problem().semiring.better(&rival.value, &own.value) {
                return Ok(ValueEvidence::BelowOptimum(end, own, rival_end, rival));
            }
        }
        let example = match self.member_agreeing(notion, &pins, budget)? {
            Some(member) => member,
            None => self.best_agreeing(End::Best, &pins, budget)?.assignment,
        };
        Ok(ValueEvidence::Example(Box::new(self.explain(notion, &example, budget)?)))
    }

    pub(super) fn member_agreeing(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        budget: &Budget,
    ) -> Result<Option<Assignment>, Stopped> {
        let found = self.find(notion, budget)?;
        if found.as_ref().is_none_or(|s| agrees(s, pins)) {
            return Ok(found);
        }
        let mut listing = self.list(notion, pins, 1, budget);
        if listing.stopped { Err(Stopped) } else { Ok(listing.members.pop()) }
    }
}
