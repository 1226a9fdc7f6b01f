//! Why an assignment is or is not in a set, or dominates another, in the problem's own numbers.

use super::{Analysis, Notion, Phrases, Relation, sentence};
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
    fn new(problem: &'a Problem, values: &'a [usize], otherwise: &str) -> Subject<'a> {
        Subject { problem, values, name: Phrases(problem).name(values, otherwise) }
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
        let verdict = self.test(notion, s, budget)?;
        let problem = self.problem.clone();
        let subject = Subject::new(&problem, s, "this assignment");
        let (text, scenario) = match &verdict.rival {
            _ if notion.takes_alpha() => self.against_alpha(notion, &subject, verdict.member),
            Some(t) => why_not(notion, &subject, &Subject::new(&problem, t, "the rival")),
            None => self.why(notion, &subject, budget)?,
        };
        Ok(Explanation {
            member: verdict.member,
            text: sentence(text),
            rival: verdict.rival,
            scenario,
        })
    }

    /// Says whether and why `s` dominates `t`, with the scenario that settles it.
    pub fn explain_relation(&self, relation: Relation, s: &[usize], t: &[usize]) -> Explanation {
        let problem = &self.problem;
        let (first, second) =
            (Subject::new(problem, s, "the first"), Subject::new(problem, t, "the second"));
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
        Explanation {
            member: holds,
            text: sentence(text),
            rival: Some(t.to_vec()),
            scenario: Some(scenario),
        }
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

    fn why(
        &mut self,
        notion: Notion,
        s: &Subject<'_>,
        budget: &Budget,
    ) -> Result<Evidence, Stopped> {
        let (problem, name, phrases) = (s.problem, &s.name, Phrases(s.problem));
        let (low, high) = (s.at(End::Worst), s.at(End::Best));
        let against = || Some(problem.scenario_for(s.values, End::Worst));
        let end = if matches!(notion, Notion::Lo | Notion::Llo) { End::Worst } else { End::Best };
        let (first, second) = (phrases.end(end), phrases.end(end.opposite()));
        let is_hopeless = problem.semiring.is_bottom(&problem.bound(s.values, end));
        Ok(match notion {
            Notion::Po => return self.why_possible(s, budget),
            Notion::Lo | Notion::Uo if is_hopeless => (
                format!(
                    "Nothing is feasible in the {first} case: every assignment ties at {}, so {name} is optimal there only by default.",
                    s.at(end)
                ),
                Some(problem.scenario(end)),
            ),
            Notion::Lo | Notion::Uo => (
                format!(
                    "In the {first} scenario {name} {}, and no assignment does better there.",
                    phrases.worth(&problem.bound(s.values, end))
                ),
                Some(problem.scenario(end)),
            ),
            Notion::Llo | Notion::Ulo => (
                format!(
                    "No {first} case is better than the {} of {name}. Among the assignments that match it, no {second} case is better than its {}.",
                    s.at(end),
                    s.at(end.opposite())
                ),
                Some(problem.scenario(end)),
            ),
            Notion::Wid => (
                format!(
                    "{name} has both the best worst case, {low}, and the best best case, {high}."
                ),
                None,
            ),
            Notion::Id => (
                format!(
                    "The worst case of {name} is {low}, and no other assignment does better than that even in its best case."
                ),
                None,
            ),
            Notion::Io => (
                format!(
                    "{name} runs from {low} at worst to {high} at best. No assignment is better at both ends."
                ),
                None,
            ),
            Notion::Pdtop => (
                format!(
                    "Even with its own tuples at their worst, giving {low}, and all others at their best, {name} is strictly better than every other assignment."
                ),
                against(),
            ),
            Notion::Ndtop => (
                format!(
                    "Every rival either does worse than {name} when {name} is at its best, {high}, or ties with it in every scenario."
                ),
                Some(problem.scenario_for(s.values, End::Best)),
            ),
            Notion::Nsdtop => {
                let l_opt = phrases.number(&self.optimum(End::Worst, budget)?.value);
                (
                    format!(
                        "Against each rival there is a scenario in which {name} at least ties. Its best case, {high}, is not below the most that any assignment can guarantee, {l_opt}."
                    ),
                    None,
                )
            }
            _ => (
                format!(
                    "{name} runs from {low} to {high}, and no scenario lets a rival beat it: whatever a rival changes, its own tuples at their best gain nothing on those of {name} at their worst."
                ),
                against(),
            ),
        })
    }

    fn why_possible(&mut self, s: &Subject<'_>, budget: &Budget) -> Result<Evidence, Stopped> {
        let (problem, name, phrases) = (s.problem, &s.name, Phrases(s.problem));
        let l_opt = self.optimum(End::Worst, budget)?.value;
        if problem.semiring.is_bottom(&l_opt) {
            let text = format!(
                "Nothing is feasible in the worst case: there every assignment ties at {}, so {name} is optimal, if only by default.",
                phrases.number(&l_opt)
            );
            return Ok((text, Some(problem.scenario(End::Worst))));
        }
        let (scenario, raised) = if problem.semiring.is_idempotent() {
            let level = self.level_scenario(s.values, budget)?.ok();
            (
                level.map_or_else(|| problem.scenario(End::Worst), |it| Scenario::clone(&it)),
                "just high enough",
            )
        } else {
            (problem.scenario_for(s.values, End::Best), "at their best")
        };
        let worth = phrases.worth(&scenario.value_of(s.values));
        let text = format!(
            "With its own tuples {raised} and all others at their worst, {name} {worth} and no assignment does better."
        );
        Ok((text, Some(scenario)))
    }
}

fn why_not(notion: Notion, s: &Subject<'_>, t: &Subject<'_>) -> Evidence {
    let (problem, name, rival) = (s.problem, &s.name, &t.name);
    let wins_at =
        |end| problem.semiring.better(&problem.bound(t.values, end), &problem.bound(s.values, end));
    let shown = |opening: String, scenario: Scenario| {
        (format!("{opening} {}.", t.versus(s, &scenario)), Some(scenario))
    };
    let at_end = |opening: &str, end| {
        shown(
            format!("{opening}In the {} scenario", Phrases(problem).end(end)),
            problem.scenario(end),
        )
    };
    let deciding = |relation: Relation| relation.deciding_scenario(problem, t.values, s.values);
    // Under min, single intervals keep an assignment out of PO only when a rival always wins.
    let is_lost_to_a_gap = problem.semiring.is_idempotent()
        && !Relation::NecessarilyStrictly.holds(problem, t.values, s.values);
    match notion {
        Notion::Lo | Notion::Llo | Notion::Wid if wins_at(End::Worst) => at_end("", End::Worst),
        Notion::Uo | Notion::Ulo | Notion::Wid if wins_at(End::Best) => at_end("", End::Best),
        Notion::Llo => at_end(
            &format!("{name} and {rival} tie in the worst case, at {}. ", s.at(End::Worst)),
            End::Best,
        ),
        Notion::Ulo => at_end(
            &format!("{name} and {rival} tie in the best case, at {}. ", s.at(End::Best)),
            End::Worst,
        ),
        Notion::Io => (
            format!(
                "{rival} is better than {name} at both ends: {} against {} at worst, and {} against {} at best.",
                t.at(End::Worst),
                s.at(End::Worst),
                t.at(End::Best),
                s.at(End::Best)
            ),
            Some(problem.scenario(End::Worst)),
        ),
        Notion::Id => (
            format!(
                "The best case of {rival}, {}, is better than the worst case of {name}, {}.",
                t.at(End::Best),
                s.at(End::Worst)
            ),
            None,
        ),
        Notion::Po if is_lost_to_a_gap => (
            format!(
                "{name} could only be optimal at a value that falls in a gap between the intervals of one of its cells. Below the gap it is too weak, and above it the same tuple lifts a rival, such as {rival}, higher still."
            ),
            Some(problem.scenario_for(s.values, End::Best)),
        ),
        Notion::Po => shown(
            format!(
                "No scenario makes {name} optimal. Even with its own tuples at their best and all others at their worst,"
            ),
            problem.scenario_for(s.values, End::Best),
        ),
        Notion::Nsdtop => shown(
            format!(
                "{rival} is better than {name} in every scenario. Even in the one that helps {name} most,"
            ),
            deciding(Relation::NecessarilyStrictly),
        ),
        Notion::Ndtop => shown(
            format!(
                "{rival} is never worse than {name}, and sometimes better. With its own tuples at their best and all others at their worst,"
            ),
            deciding(Relation::PossiblyStrictly),
        ),
        Notion::Pdtop => shown(
            format!(
                "{rival} can match {name}. With the tuples of {name} at their worst and all others at their best,"
            ),
            deciding(Relation::Possibly),
        ),
        _ => shown(
            format!(
                "{rival} can beat {name}. With its own tuples at their best and all others at their worst,"
            ),
            deciding(Relation::PossiblyStrictly),
        ),
    }
}
