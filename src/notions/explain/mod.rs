//! Why an assignment is or is not in a set, or dominates another, in the problem's own numbers.

mod member;
mod outsider;

use outsider::why_not;

use super::{Analysis, Notion, Phrases, Relation};
use crate::model::{Assignment, End, Problem, Scenario};
use crate::solver::{Budget, Stopped};

/// A verdict with its evidence.
#[derive(Debug, Clone, PartialEq)]
pub struct Explanation {
    /// Whether the assignment is a member, or the relation holds.
    pub member: bool,
    /// One or two sentences.
    pub text: String,
    /// The assignment that keeps it out, or the one it is compared with.
    pub rival: Option<Assignment>,
    /// A scenario in which to see it.
    pub scenario: Option<Scenario>,
}

type Evidence = (String, Option<Scenario>);

/// An assignment as the sentences speak of it.
struct Subject<'a> {
    problem: &'a Problem,
    values: &'a [usize],
    name: String,
}

impl<'a> Subject<'a> {
    fn new(problem: &'a Problem, values: &'a [usize]) -> Subject<'a> {
        Subject { problem, values, name: Phrases(problem).title(values) }
    }

    fn at(&self, end: End) -> String {
        Phrases(self.problem).number(&self.problem.bound(self.values, end))
    }

    /// `s1 is worth 0.9 and s2 is worth 0.5`.
    fn versus(&self, other: &Subject<'_>, scenario: &Scenario) -> String {
        let worth = |it: &Subject<'_>| Phrases(self.problem).worth(&scenario.value_of(it.values));
        format!("{} {} and {} {}", self.name, worth(self), other.name, worth(other))
    }
}

impl Analysis {
    /// Tests `s` and says why.
    pub fn explain(
        &mut self,
        notion: Notion,
        s: &[usize],
        budget: &Budget,
    ) -> Result<Explanation, Stopped> {
        let mut why = self.explain_by_titles(notion, s, budget)?;
        let mentioned = [s].into_iter().chain(why.rival.as_deref());
        why.text = Phrases(&self.problem).introducing(why.text, mentioned);
        Ok(why)
    }

    /// As [`Analysis::explain`], for a longer text that introduces the assignments itself.
    pub(super) fn explain_by_titles(
        &mut self,
        notion: Notion,
        s: &[usize],
        budget: &Budget,
    ) -> Result<Explanation, Stopped> {
        let verdict = self.test(notion, s, budget)?;
        let problem = self.problem.clone();
        let subject = Subject::new(&problem, s);
        let (text, scenario) = match &verdict.rival {
            _ if notion.takes_alpha() => self.against_alpha(notion, &subject, verdict.member),
            rival if self.is_certain() => without_intervals(&subject, rival.as_deref()),
            Some(t) => why_not(notion, &subject, &Subject::new(&problem, t)),
            None => self.why(notion, &subject, budget)?,
        };
        Ok(Explanation { member: verdict.member, text, rival: verdict.rival, scenario })
    }

    /// Says whether and why `s` dominates `t`, with the scenario that settles it.
    pub fn explain_relation(&self, relation: Relation, s: &[usize], t: &[usize]) -> Explanation {
        let problem = &self.problem;
        let (first, second) = (Subject::new(problem, s), Subject::new(problem, t));
        let (holds, scenario) =
            (relation.holds(problem, s, t), relation.deciding_scenario(problem, s, t));
        let (name, other, values) = (&first.name, &second.name, first.versus(&second, &scenario));
        let goal = if relation.is_strict() { "better than" } else { "at least as good as" };
        let text = match (relation.is_necessary(), holds) {
            (false, true) => {
                format!("{name} can be {goal} {other}: there is a scenario in which {values}.")
            }
            (false, false) => format!(
                "{name} is never {goal} {other}. Even in the scenario that helps it most, {values}."
            ),
            (true, true) => format!(
                "{name} is always {goal} {other}. Even in the scenario that hurts it most, {values}."
            ),
            (true, false) => format!(
                "{name} is not always {goal} {other}: there is a scenario in which {values}."
            ),
        };
        Explanation { member: holds, text, rival: Some(t.to_vec()), scenario: Some(scenario) }
    }

    fn against_alpha(&self, notion: Notion, s: &Subject<'_>, member: bool) -> Evidence {
        let (phrases, name) = (Phrases(s.problem), &s.name);
        let end = if notion == Notion::Nec { End::Worst } else { End::Best };
        let (worth, alpha) =
            (phrases.worth(&s.problem.bound(s.values, end)), phrases.number(&self.alpha));
        let text = match (end, member) {
            (End::Worst, true) => format!(
                "Even in the worst scenario {name} {worth}, so it is always at least as good as α = {alpha}."
            ),
            (End::Worst, false) => {
                format!("In the worst scenario {name} {worth}, which is worse than α = {alpha}.")
            }
            (End::Best, true) => format!(
                "In the best scenario {name} {worth}, which is at least as good as α = {alpha}."
            ),
            (End::Best, false) => format!(
                "Even in the best scenario {name} {worth}, so it is always worse than α = {alpha}."
            ),
        };
        (text, Some(s.problem.scenario(end)))
    }
}

/// With one scenario there is no worst or best case to speak of.
fn without_intervals(s: &Subject<'_>, rival: Option<&[usize]>) -> Evidence {
    let scenario = s.problem.scenario(End::Best);
    let text = match rival {
        Some(t) => {
            let values = Subject::new(s.problem, t).versus(s, &scenario);
            format!("Every value is known: {values}.")
        }
        None => {
            let worth = Phrases(s.problem).worth(&scenario.value_of(s.values));
            format!("Every value is known: {} {worth}, and no assignment does better.", s.name)
        }
    };
    (text, Some(scenario))
}
