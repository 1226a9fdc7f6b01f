//! Turns a log into steps, with the phrases that all steps share.

use super::Step;
use crate::model::number_text::count_text;
use crate::model::{End, Problem, Semiring};
use crate::notions::{Aim, Entry, FIRST_KEPT, Notion, Run, Solves};
use crate::wording::Phrases;

/// Words the steps of one question.
pub(super) struct Teller<'a> {
    pub run: &'a Run,
    pub problem: &'a Problem,
    pub semiring: &'a Semiring,
    pub phrases: Phrases<'a>,
    pub notion: Notion,
    /// Without one, a member is sought.
    pub tested: Option<&'a [usize]>,
}

/// One entry in words.
pub(super) struct Words {
    pub title: String,
    /// Empty where the paper has no such step.
    pub theorem: &'static str,
    pub why: String,
    pub what: String,
    pub result: String,
    /// The reason for the answer, should this be the last step. Without one, the definition serves.
    pub reason: Option<String>,
}

impl<'a> Teller<'a> {
    pub fn new(run: &'a Run) -> Teller<'a> {
        let (problem, notion, tested) = (&*run.problem, run.notion, run.tested.as_deref());
        Teller {
            run,
            problem,
            semiring: &problem.semiring,
            phrases: Phrases(problem),
            notion,
            tested,
        }
    }

    /// The steps, and the reason that the last of them gives for the answer.
    pub fn steps(&self) -> (Vec<Step>, Option<String>) {
        let (mut steps, mut reason) = (vec![], None);
        for entry in &self.run.log.entries {
            let Words { title, theorem, why, what, mut result, reason: own } = self.words(entry);
            reason = own;
            for (remark, s, t) in &entry.remarks {
                let (sentence, own) = self.remark(*remark, s, t);
                if !result.contains(&sentence) {
                    result = format!("{result} {sentence}");
                }
                reason = own;
            }
            let (solves, separator) = (entry.solves, if theorem.is_empty() { "" } else { " · " });
            let (greyed, removed) = self.removed(entry);
            steps.push(Step {
                title,
                source: format!("{theorem}{separator}{solves}"),
                why,
                what: what + &removed,
                result,
                solves,
                scenario: self.scenario_shown(entry),
                greyed,
                assignment: entry.found.clone(),
            });
        }
        if let (count @ 1.., mut solves) = self.run.log.dropped {
            solves += steps[FIRST_KEPT].solves;
            steps[FIRST_KEPT] = self.repetitions(count + 1, solves);
        }
        (steps, reason)
    }

    fn words(&self, entry: &Entry) -> Words {
        match entry.aim {
            Aim::Optimum(end) => self.optimum(entry, end),
            Aim::BreakTie(kept) => self.break_tie(entry, kept),
            Aim::BothOptima => self.both_optima(entry),
            Aim::ReachAlpha(end) => self.reach_alpha(entry, end),
            Aim::OwnEnd(end) => self.own_end(entry, end),
            Aim::FewestIntervals => self.fewest_intervals(entry),
            Aim::BestChanging(x) => self.best_changing(entry, x),
            Aim::SafeTuples => self.safe_tuples(entry),
            Aim::Neighbour => self.neighbour(entry),
            Aim::RivalAtBothEnds => self.rival_at_both_ends(entry),
            Aim::RivalOverlapping => self.rival_overlapping(entry),
            Aim::RivalMatching => self.rival_matching(entry),
            Aim::RivalChanging(x) => self.rival_changing(entry, x),
            Aim::RivalInLeastFavourable | Aim::RivalShortOfBottom => self.rival_at_worst(entry),
            Aim::RivalInFavourable | Aim::RivalAlwaysBetter => self.rival_at_best(entry),
            Aim::RivalAtLevel => self.rival_at_level(entry),
        }
    }

    fn repetitions(&self, count: usize, solves: Solves) -> Step {
        let count = count_text(&count);
        let each = match self.notion {
            Notion::Po => "level",
            Notion::Ndtop if self.tested.is_none() && self.semiring.is_idempotent() => {
                "candidate and variable"
            }
            Notion::Ndtop if self.tested.is_none() => "candidate",
            _ => "variable",
        };
        Step {
            title: format!("Go on for {count} more steps"),
            source: solves.to_string(),
            why: format!("The same question comes up for each {each}."),
            what: format!(
                "Go on in the same way. These {count} steps are counted, but not shown one by one."
            ),
            result: "None of them settles the answer, so one more step follows.".to_owned(),
            solves,
            ..Step::default()
        }
    }

    /// What an assignment is called. No sentence starts with a name, whose case is fixed.
    pub fn name(&self, s: &[usize]) -> String {
        self.phrases.rival_title(s, self.tested.unwrap_or(s))
    }

    /// L(s) or U(s).
    pub fn at(&self, s: &[usize], end: End) -> String {
        self.phrases.at(s, end)
    }

    /// The assignment that was found optimal at an end.
    pub fn holder(&self, end: End) -> &'a [usize] {
        let optimum = self.run.optima[end as usize].as_ref();
        &optimum.expect("a step speaks only of optima found before it").assignment
    }

    /// l_opt or u_opt.
    pub fn optimal(&self, end: End) -> String {
        self.at(self.holder(end), end)
    }

    pub fn bottom(&self) -> String {
        self.semiring.bottom().pretty()
    }

    pub fn alpha(&self) -> String {
        format!("α = {}", self.phrases.number(&self.run.alpha))
    }
}
