//! Judges a student's attempt at a lesson's task.

use serde::{Deserialize, Serialize};

use super::{Context, Error, Kind};
use crate::formats::lesson::{Claim, Condition, Difference, Means, Step, Way, differences};
use crate::model::number_text::value_text;
use crate::model::{Assignment, Cell, End, Problem};
use crate::notions::Notion;
use crate::wording::{Explanation, Phrases};

/// Asks whether the session's problem, which is the attempt, does a task by the means allowed.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct CheckTask {
    /// The problem that the task starts from.
    pub start: Box<Problem>,
    /// What the student may do.
    pub means: Means,
    /// What must hold.
    pub goal: Vec<Condition>,
    /// What the attempt must agree with, cell for cell, if the goal does not say enough.
    pub target: Option<Box<Problem>>,
    /// The assignment that the student has selected.
    pub selected: Option<Assignment>,
}

/// How an attempt stands.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Judgement {
    /// Nothing has been tried.
    Untouched,
    /// It goes beyond what the task allows, in this way.
    Foul(String),
    /// It misses the goal, in this way.
    Missed(String),
    /// It meets the goal.
    Solved,
}

impl CheckTask {
    /// The question about a step's task, if it has one.
    pub fn of(step: &Step, selected: Option<Assignment>) -> Option<CheckTask> {
        let task = step.task.as_ref()?;
        let (means, goal, target) =
            (task.means.clone(), task.goal.clone(), task.target().cloned().map(Box::new));
        Some(CheckTask { start: step.problem.clone().into(), means, goal, target, selected })
    }

    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Judgement, Error> {
        let attempt = context.problem().joined().into_owned();
        if let Some(objection) = self.objection(&attempt) {
            return Ok(objection);
        }
        if let Some(miss) = self.target.as_ref().and_then(|it| departure(it, &attempt)) {
            return Ok(Judgement::Missed(miss));
        }
        for condition in &self.goal {
            let Some(s) = condition.assignment.as_ref().or(self.selected.as_ref()) else {
                return Ok(Judgement::Untouched);
            };
            if let Some(shortfall) = shortfall(context, condition, s)? {
                return Ok(Judgement::Missed(shortfall));
            }
        }
        Ok(Judgement::Solved)
    }

    /// What keeps an attempt from being judged by its goal.
    fn objection(&self, attempt: &Problem) -> Option<Judgement> {
        let (start, foul) = (&*self.start, |text: &str| Some(Judgement::Foul(text.to_owned())));
        let Some(changes) = differences(start, attempt) else {
            return foul("The variables, values, constraints and semiring have to stay.");
        };
        let strays = |way| {
            let Difference { old, new, .. } =
                changes.iter().find(|it| !allows(way, it.old, it.new))?;
            foul(&match way {
                Way::Widen => format!("{new} does not cover {old}."),
                Way::Split if allows(Way::Narrow, old, new) => {
                    format!("{new} does not keep the two ends of {old}.")
                }
                _ => format!("{new} does not lie inside {old}."),
            })
        };
        match &self.means {
            Means::Select if changes.is_empty() => None,
            Means::Select => foul("This task is about the problem as it was given."),
            Means::Scenario if is_certain(attempt) => strays(Way::Narrow),
            Means::Scenario if changes.is_empty() => Some(Judgement::Untouched),
            Means::Scenario => {
                foul("Leave the intervals, and use the sliders of the Scenario tab.")
            }
            Means::Edit { .. } if changes.is_empty() => Some(Judgement::Untouched),
            Means::Edit { cells, .. } if changes.len() > *cells => {
                foul(&format!("{} cells have changed, but only {cells} may.", changes.len()))
            }
            Means::Edit { way, tables, .. } => {
                match changes
                    .iter()
                    .find(|it| !tables.is_empty() && !it.table.is_some_and(|c| tables.contains(&c)))
                {
                    Some(Difference { table: None, .. }) => {
                        foul("The unknowns have to stay as they were.")
                    }
                    Some(&Difference { table: Some(table), .. }) => {
                        let title = start.constraint_title(&start.constraints[table]);
                        foul(&format!("The table “{title}” has to stay as it was."))
                    }
                    None => strays(*way),
                }
            }
        }
    }
}

/// A tuple in which an attempt departs from what was asked for.
fn departure(target: &Problem, attempt: &Problem) -> Option<String> {
    let Some(differences) = differences(target, attempt) else {
        return Some("the rule is not about the variables that it should be.".to_owned());
    };
    let Difference { table, tuple, old: wanted, new } = differences.first()?;
    let Some(table) = table else {
        return Some(format!("an unknown should not have the range {new}."));
    };
    let name = tuple.as_ref().map_or("a combination".to_owned(), |tuple| {
        target.pins_text(target.constraints[*table].scope.iter().copied().zip(tuple.clone()))
    });
    let forbidden = Cell::single(target.semiring.bottom());
    Some(match (**wanted == forbidden, **new == forbidden) {
        (true, _) => format!("{name} is still allowed."),
        (_, true) => format!("{name} is forbidden, but should be allowed."),
        _ => format!("{name} should not have {new}."),
    })
}

fn is_certain(problem: &Problem) -> bool {
    problem.known_values().is_some() && problem.distinct_cells().all(Cell::is_sharp)
}

fn allows(way: Way, old: &Cell, new: &Cell) -> bool {
    match way {
        Way::Narrow => new.is_within(old),
        Way::Widen => old.is_within(new),
        Way::Split => new.is_within(old) && new.hull() == old.hull(),
        Way::Change => true,
    }
}

/// Why `s` fails a condition, if it does.
fn shortfall(
    context: &mut Context<'_>,
    condition: &Condition,
    s: &[usize],
) -> Result<Option<String>, Error> {
    context.check_assignment(s)?;
    let explanation = match &condition.claim {
        Claim::Safest => safety(context, s)?,
        Claim::In(notion, alpha) => {
            context.select(&[*notion], alpha.as_ref())?;
            context.analysis.explain(*notion, s, context.budget)?.into()
        }
        Claim::Dominates(relation, t) => {
            context.check_assignment(t)?;
            Explanation::of_relation(context.analysis, *relation, s, t)
        }
    };
    if explanation.member == condition.holds {
        return Ok(None);
    }
    let problem = context.problem();
    let phrases = Phrases(&problem);
    let name = phrases.title(s);
    // Without intervals there is one scenario, and talk of others would puzzle a beginner.
    let values = |t: &[usize]| {
        let worth = |it| phrases.worth(&problem.bound(it, End::Worst));
        format!("{name} {} and {} {}.", worth(s), phrases.title(t), worth(t))
    };
    let verb = if explanation.member { "is" } else { "is not" };
    // When the task is to select, the rival is likely to be the answer.
    let is_secret = condition.assignment.is_none();
    Ok(Some(match (&condition.claim, &explanation.rival) {
        (Claim::In(Notion::No | Notion::Po, _), Some(_))
            if is_secret && is_certain(&problem) && !explanation.member =>
        {
            let worth = phrases.worth(&problem.bound(s, End::Worst));
            format!("{name} {worth}, and another does better.")
        }
        (Claim::In(notion, _), _) if is_secret => {
            format!("{name} {verb} in {notion} ({}).", notion.gist().to_lowercase())
        }
        (_, Some(rival)) if is_certain(&problem) => values(rival),
        (Claim::In(notion, _), _) => format!("{name} {verb} in {notion}. {}", explanation.text),
        _ => explanation.text,
    }))
}

/// Whether `s` has the minimax regret.
fn safety(context: &mut Context<'_>, s: &[usize]) -> Result<Explanation, Error> {
    let mut regret = |s| Kind::of(context.analysis).regret(s, &[], context.budget, &mut |_| {});
    let (own, least) = (regret(Some(s))?.floor, regret(None)?);
    if !least.is_exact() {
        return Err(Error::Stopped);
    }
    let (problem, member) = (context.problem(), !least.floor.is_below(&own));
    let phrases = Phrases(&problem);
    let (name, regret) = (phrases.title(s), value_text(&own.decimal()));
    let verdict = if member { "no other is safer" } else { "another is safer" };
    let text = format!("{name} has a maximum regret of {regret}, and {verdict}.");
    Ok(Explanation { member, text, rival: None, scenario: None, witness: None })
}
