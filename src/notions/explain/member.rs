//! Why an assignment is in a set.

use super::{Evidence, Subject};
use crate::model::{End, Scenario};
use crate::notions::{Analysis, Notion, Phrases};
use crate::solver::{Budget, Stopped};

impl Analysis {
    pub(super) fn why(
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
                        "Against each rival there is a scenario in which {name} at least ties. Its best case, {high}, is no worse than the best that any assignment can guarantee, {l_opt}."
                    ),
                    None,
                )
            }
            _ => (
                format!(
                    "{name} runs from {low} at worst to {high} at best. No scenario lets a rival beat it, not even the one with the rival’s tuples at their best and all others at their worst."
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
            (level.map_or_else(|| problem.scenario(End::Worst), |it| Scenario::clone(&it)), "high")
        } else {
            (problem.scenario_for(s.values, End::Best), "at their best")
        };
        let worth = phrases.worth(&scenario.value_of(s.values));
        let text = format!(
            "There is a scenario in which {name} {worth} and no assignment does better: its own tuples {raised}, all others at their worst."
        );
        Ok((text, Some(scenario)))
    }
}
