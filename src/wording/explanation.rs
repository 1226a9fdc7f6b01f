//! Why an assignment is or is not in a set, or dominates another, in the problem's own numbers.

use std::borrow::Cow;

use super::Phrases;
use crate::model::Label;
use crate::model::{Assignment, End, Problem, Scenario, Semiring};
use crate::notions::{Evidence, Ground, Inclusion, Notion, Relation, Sets};

/// A verdict in words.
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
    /// The same with the values of its unknowns, if the problem has any.
    pub witness: Option<Problem>,
}

impl From<Evidence> for Explanation {
    fn from(evidence: Evidence) -> Explanation {
        let text = evidence.text_after("");
        let Evidence { verdict, scenario, witness, .. } = evidence;
        Explanation { member: verdict.member, text, rival: verdict.rival, scenario, witness }
    }
}

impl Explanation {
    /// Says whether and why `s` dominates `t`, with the scenario that settles it.
    pub fn of_relation(sets: &dyn Sets, relation: Relation, s: &[usize], t: &[usize]) -> Self {
        let (problem, witness) = (sets.problem(), sets.witness_of(relation, s, t));
        let cast = with_rival_named(problem, s, t);
        let (phrases, holds) = (Phrases(&cast), sets.relates(relation, s, t));
        let ordinary = || relation.deciding_scenario(problem, s, t);
        let scenario = witness.as_ref().map_or_else(ordinary, Problem::only_scenario);
        let (name, other) = (phrases.title(s), phrases.title(t));
        let values = [s, t].map(|it| phrases.standing(it, &scenario)).join(" and ");
        let setting = witness.as_ref().map(|it| format!("{}, so that ", phrases.setting_in(it)));
        let values = setting.unwrap_or_default() + &values;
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
        let text = phrases.spelt_once(phrases.spelt_once(text, s, "the first"), t, "the second");
        Explanation {
            member: holds,
            text,
            rival: Some(t.to_vec()),
            scenario: Some(scenario),
            witness,
        }
    }
}

/// The problem with a label for `t` by how it differs from `s`, if that is clearer than its title.
fn with_rival_named<'a>(problem: &'a Problem, s: &[usize], t: &[usize]) -> Cow<'a, Problem> {
    let (name, mut cast) = (Phrases(problem).rival_title(t, s), Cow::Borrowed(problem));
    if name != Phrases(problem).title(t) {
        cast.to_mut().about.labels.push(Label { name, assignment: t.to_vec() });
    }
    cast
}

impl Evidence {
    /// The argument, after an `opening` that may already mention the assignment.
    pub(super) fn text_after(&self, opening: &str) -> String {
        let rival = self.verdict.rival.as_deref();
        if let Some(Cow::Owned(cast)) =
            rival.map(|t| with_rival_named(&self.problem, &self.assignment, t))
        {
            return Evidence { problem: cast.into(), ..self.clone() }.text_after(opening);
        }
        let argument = self.problem.has_unknowns().then(|| self.with_unknowns()).flatten();
        let ordinary = || rival.map_or_else(|| self.on_its_own(), |t| self.against(t));
        let argument = argument.unwrap_or_else(ordinary);
        let others = if let Ground::Surrounded(all) = &self.ground { &all[1..] } else { &[] };
        let mentioned =
            [&self.assignment[..]].into_iter().chain(rival).chain(others.iter().map(|t| &t[..]));
        let phrases = Phrases(&self.problem);
        let text = phrases.introducing(format!("{opening}{argument}"), mentioned);
        let text = phrases.spelt_once(text, &self.assignment, "this one");
        rival.into_iter().fold(text, |text, t| phrases.spelt_once(text, t, "the rival"))
    }

    /// How `s` fares in the witness scenario.
    pub(super) fn standing(&self, s: &[usize]) -> String {
        let scenario = self.scenario.as_ref().expect("this argument comes with a scenario");
        Phrases(&self.problem).standing(s, scenario)
    }

    /// Why it is a member, or falls short of α.
    fn on_its_own(&self) -> String {
        let (phrases, s, end) = (Phrases(&self.problem), &self.assignment, self.notion.end());
        let (name, (low, high)) = (phrases.title(s), phrases.ends(s));
        let (standing, bottom) = (|| self.standing(s), self.problem.semiring.bottom().pretty());
        match (&self.ground, self.notion) {
            (Ground::Alpha(alpha), _) => {
                let (opening, verdict) = match (end, self.verdict.member) {
                    (End::Worst, true) => ("Even in", "so it is always at least as good as"),
                    (End::Worst, false) => ("In", "which is worse than"),
                    (End::Best, true) => ("In", "which is at least as good as"),
                    (End::Best, false) => ("Even in", "so it is always worse than"),
                };
                let alpha = phrases.number(alpha);
                format!("{opening} the {end} scenario {}, {verdict} α = {alpha}.", standing())
            }
            (Ground::Certain, _) => {
                format!("Every value is known: {}, and no assignment does better.", standing())
            }
            (Ground::NothingFeasible(end), Notion::Po) => format!(
                "Nothing is feasible in the {end} case: there every assignment ties at {bottom}, so {name} is optimal, if only by default."
            ),
            (Ground::NothingFeasible(end), _) => format!(
                "Nothing is feasible in the {end} case: every assignment ties at {bottom}, so {name} is optimal there only by default."
            ),
            (Ground::Reaches(l_opt), _) => format!(
                "Against each rival there is a scenario in which {name} at least ties. Its best case, {high}, is no worse than the best that any assignment can guarantee, {}.",
                phrases.number(l_opt)
            ),
            (_, Notion::Po) => format!(
                "There is a scenario in which {} and no assignment does better: its own tuples {}, all others at their worst.",
                standing(),
                if self.problem.semiring.is_idempotent() { "high" } else { "at their best" }
            ),
            (_, Notion::Lo | Notion::Uo) => {
                format!(
                    "In the {end} scenario {}, and no assignment does better there.",
                    standing()
                )
            }
            (_, Notion::Llo | Notion::Ulo) => format!(
                "No {end} case is better than the {} of {name}. Among the assignments that match it, no {} case is better than its {}.",
                phrases.at(s, end),
                end.opposite(),
                phrases.at(s, end.opposite())
            ),
            (_, Notion::Wid) => format!(
                "{name} has both the best worst case, {low}, and the best best case, {high}."
            ),
            (_, Notion::Id) => format!(
                "The worst case of {name} is {low}, and no other assignment does better than that even in its best case."
            ),
            (_, Notion::Io) => format!(
                "{name} runs from {low} at worst to {high} at best. No assignment is better at both ends."
            ),
            (_, Notion::Pdtop) => format!(
                "Even with its own tuples at their worst, giving {low}, and all others at their best, {name} is strictly better than every other assignment."
            ),
            (_, Notion::Ndtop) => format!(
                "Every rival either does worse than {name} when {name} is at its best, {high}, or ties with it in every scenario."
            ),
            _ => format!(
                "{name} runs from {low} at worst to {high} at best. No scenario lets a rival beat it, not even the one with the rival’s tuples at their best and all others at their worst."
            ),
        }
    }

    /// How `t` keeps it out.
    fn against(&self, t: &[usize]) -> String {
        let (phrases, s, first) = (Phrases(&self.problem), &self.assignment, self.notion.end());
        let (name, rival) = (phrases.title(s), phrases.title(t));
        let ((low, high), (rival_low, rival_high)) = (phrases.ends(s), phrases.ends(t));
        let duel = || format!("{} and {}", self.standing(t), self.standing(s));
        match (&self.ground, self.notion) {
            (Ground::Certain, _) => format!("Every value is known: {}.", duel()),
            (&Ground::LosesAt(end), Notion::Llo | Notion::Ulo) if end != first => format!(
                "{name} and {rival} tie in the {first} case, at {}. In the {end} scenario {}.",
                phrases.at(s, first),
                duel()
            ),
            (Ground::LosesAt(end), _) => format!("In the {end} scenario {}.", duel()),
            (Ground::Gap, _) => format!(
                "{name} could only be optimal at a value that falls in a gap between the intervals of one of its cells. Below the gap it is too weak, and above it the same tuple lifts a rival, such as {rival}, higher still."
            ),
            (_, Notion::Io) => format!(
                "{rival} is better than {name} at both ends: {rival_low} against {low} at worst, and {rival_high} against {high} at best."
            ),
            (_, Notion::Id) => format!(
                "The best case of {rival}, {rival_high}, is better than the worst case of {name}, {low}."
            ),
            (_, Notion::Po) => format!(
                "No scenario makes {name} optimal. Even with its own tuples at their best and all others at their worst, {}.",
                duel()
            ),
            (_, Notion::Nsdtop) => format!(
                "{rival} is better than {name} in every scenario. Even in the one that helps {name} most, {}.",
                duel()
            ),
            (_, Notion::Ndtop) => format!(
                "{rival} is never worse than {name}, and sometimes better. With the tuples of {rival} at their best and all others at their worst, {}.",
                duel()
            ),
            (_, Notion::Pdtop) => format!(
                "{rival} can match {name}. With the tuples of {name} at their worst and all others at their best, {}.",
                duel()
            ),
            _ => format!(
                "{rival} can beat {name}. With the tuples of {rival} at their best and all others at their worst, {}.",
                duel()
            ),
        }
    }
}

/// Why no problem has an assignment in `inside` but not at the end of this chain of inclusions.
pub fn no_example(inside: Notion, links: &[Inclusion], semiring: &Semiring) -> String {
    if links.is_empty() {
        return format!("There is none: both sets are {inside}.");
    }
    let outers: String = links.iter().map(|link| format!(" ⊆ {}", link.outer)).collect();
    let mut sources: Vec<&str> = links.iter().map(|link| link.source).collect();
    sources.dedup();
    let (kind, sources) = (semiring.name(), sources.join(", "));
    let is_general = !semiring.is_sum() || links.iter().all(Inclusion::survives_unknowns);
    let which = if is_general { "" } else { " without unknowns" };
    format!("There is none: in every {kind} problem{which} {inside}{outers}, by {sources}.")
}
