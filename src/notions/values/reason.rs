//! Why a set's members do or do not use a value, in the problem's own numbers.

use crate::model::{Assignment, End, Value};
use crate::notions::census::pinned;
use crate::notions::{Analysis, Notion, Phrases, Pin};
use crate::solver::{Budget, Stopped};

/// A verdict on one value, with its evidence.
#[derive(Debug, Clone, PartialEq)]
pub struct ValueReason {
    /// Whether some member has the value.
    pub used: bool,
    /// Why, in a sentence or three.
    pub text: String,
    /// A member that has the value or else, if there is one, the assignment that does best with it.
    pub example: Option<Assignment>,
    /// What keeps that assignment out of the set.
    pub rival: Option<Assignment>,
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

impl Analysis {
    /// Says whether and why some member that agrees with `pins` has the value `asked`.
    pub fn explain_value(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        asked: Pin,
        budget: &Budget,
    ) -> Result<ValueReason, Stopped> {
        let (problem, (x, value)) = (self.problem.clone(), asked);
        let (name, domain) = (&problem.variables[x].name, &problem.variables[x].domain);
        if let Some(&(_, other)) = pins.iter().find(|&&(y, other)| y == x && other != value) {
            let text = format!("{name} is pinned to {}.", domain[other]);
            return Ok(ValueReason { used: false, text, example: None, rival: None });
        }
        let with = match pins.iter().any(|&pin| pin != asked) {
            true => format!("{name} = {} and the pinned values", domain[value]),
            false => format!("{name} = {}", domain[value]),
        };
        let pins = [pins, &[asked]].concat();
        if let Some(reason) = self.out_of_reach(notion, &pins, &with, budget)? {
            return Ok(reason);
        }
        let member = self.member_agreeing(notion, &pins, budget)?;
        let (used, example) = match member {
            Some(s) => (true, s),
            None => (false, self.best_agreeing(End::Best, &pins, budget)?.0),
        };
        let shown = Phrases(&problem).title(&example);
        let opening = match used {
            true => format!("{notion} has a member with {with}: {shown}."),
            false => format!(
                "No assignment with {with} is in {notion}. The one with the best hope is {shown}."
            ),
        };
        let why = self.explain_by_titles(notion, &example, budget)?;
        let mentioned = [&example[..]].into_iter().chain(why.rival.as_deref());
        let text = Phrases(&problem).introducing(format!("{opening} {}", why.text), mentioned);
        Ok(ValueReason { used, text, example: Some(example), rival: why.rival })
    }

    /// The reason, if one comparison shows that nothing with these pins is a member.
    fn out_of_reach(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        with: &str,
        budget: &Budget,
    ) -> Result<Option<ValueReason>, Stopped> {
        let problem = self.problem.clone();
        let (phrases, semiring) = (Phrases(&problem), &problem.semiring);
        let reason = |end: End,
                      (s, value): (Assignment, Value),
                      but: String,
                      rival: Option<Assignment>| {
            let case = phrases.end(end);
            let text = match (semiring.is_bottom(&value), end) {
                (true, End::Best) => format!("Nothing with {with} is feasible in any scenario"),
                (true, End::Worst) => format!("Nothing with {with} is feasible in the worst case"),
                _ => format!(
                    "With {with}, even the best assignment {} in the {case} case",
                    phrases.worth(&value)
                ),
            };
            let text = phrases.introducing(format!("{text}, {but}."), rival.as_deref());
            Ok(Some(ValueReason { used: false, text, example: Some(s), rival }))
        };
        if notion.takes_alpha() {
            let end = if notion == Notion::Nec { End::Worst } else { End::Best };
            let own = self.best_agreeing(end, pins, budget)?;
            if semiring.better(&self.alpha, &own.1) {
                let but = format!("which falls short of α = {}", phrases.number(&self.alpha));
                return reason(end, own, but, None);
            }
        }
        for &(end, rival_end) in bounds_on(notion) {
            let (own, rival) =
                (self.best_agreeing(end, pins, budget)?, self.optimum(rival_end, budget)?);
            if semiring.better(&rival.value, &own.1) {
                let name = phrases.title(&rival.assignment);
                let when = match (end, rival_end) {
                    (End::Best, End::Worst) => "at worst",
                    _ if semiring.is_bottom(&own.1) && end == End::Best => "at best",
                    _ => "there",
                };
                let but = format!("while {name} {} {when}", phrases.worth(&rival.value));
                return reason(end, own, but, Some(rival.assignment));
            }
        }
        Ok(None)
    }

    /// Of the assignments that agree with `pins`, one that is best at `end`, and its value there.
    fn best_agreeing(
        &mut self,
        end: End,
        pins: &[Pin],
        budget: &Budget,
    ) -> Result<(Assignment, Value), Stopped> {
        let (scenario, query) = (self.scenario(end), pinned(&self.everything(), pins));
        let best = self.optimise(&scenario, &query, budget)?;
        let best = best.expect("pins that do not contradict each other leave an assignment");
        Ok((best.assignment, best.value))
    }
}
