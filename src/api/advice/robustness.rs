//! How robust is my choice?

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::check;
use crate::advice::{self, Robustness};
use crate::api::{Context, Error, Kind};
use crate::model::{Assignment, Semiring, Value};
use crate::notions::{Analysis, Notion, Pin, Relation, Sets, with_decided};
use crate::wording::advice::{qualified, robustness_text};

/// Asks how far all intervals can widen before an assignment stops being necessarily optimal.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct MeasureRobustness {
    /// The assignment; without one, a member of NO or, failing that, of LLO.
    pub assignment: Option<Assignment>,
    /// Whether to widen by a percentage of each end rather than by an amount.
    pub percent: bool,
    /// Values that are decided: only assignments that have them are chosen from or compared with.
    pub pins: Vec<Pin>,
}

/// The widening that an assignment survives.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RobustnessReport {
    /// Its value names.
    pub assignment: Vec<String>,
    /// It stays necessarily optimal up to this widening, possibly ∞; `None` if it is not so now.
    pub widening: Option<Value>,
    /// It no longer is at this widening. The exact threshold lies between the two.
    pub fails_at: Option<Value>,
    /// Whether those are percentages.
    pub percent: bool,
    /// The value names of the rival that takes over first.
    pub rival: Option<Vec<String>>,
    /// The answer in words.
    pub text: String,
}

impl MeasureRobustness {
    pub(in crate::api) fn answer(
        &self,
        context: &mut Context<'_>,
    ) -> Result<RobustnessReport, Error> {
        let (problem, budget) = (context.problem(), context.budget);
        if problem.semiring == Semiring::Classical {
            return Err(Error::Invalid(
                "classical values are 0 or 1, so they cannot be widened".to_owned(),
            ));
        }
        let problem = Arc::new(problem.ready_to_widen(self.percent)?);
        // What is already proved still serves, unless the numbers had to change.
        let has_changed = !problem.has_unknowns() && problem != context.problem();
        let mut own = has_changed.then(|| Analysis::new(problem.clone()));
        check(context, &self.pins, self.assignment.as_slice())?;
        let analysis = own.as_mut().map_or(Kind::of(context.analysis), Kind::Ordinary);
        let percent = self.percent;
        let (s, robustness) = analysis.given(&self.pins, |mut kind| {
            let mut chosen = self.assignment.clone();
            for notion in [Notion::No, Notion::Llo] {
                if chosen.is_none() {
                    chosen = kind.sets().find(notion, budget)?;
                }
            }
            let s = with_decided(chosen.unwrap_or_default(), &self.pins);
            let robustness = match kind {
                Kind::Ordinary(analysis) => advice::robustness(analysis, &s, percent, budget),
                Kind::Parametric(analysis) => analysis.robustness(&s, percent, budget),
            };
            robustness.map(|it| (s, it))
        })?;
        let analysis: &dyn Sets = own.as_ref().map_or(context.analysis, |it| it);
        let can_tie = |rival: &[usize]| analysis.relates(Relation::Possibly, rival, &s);
        let text = robustness_text(&problem, &s, &robustness, percent, &can_tie);
        let text = qualified(&self.pins, text);
        let (widening, fails_at, rival) = match robustness {
            Robustness::Beaten(t) => (None, Some(Value::ZERO), Some(t)),
            Robustness::Unlimited => (Some(Value::INFINITY), None, None),
            Robustness::Limited { holds, fails, rival } => (Some(holds), Some(fails), Some(rival)),
        };
        let (assignment, rival) = (problem.names_of(&s), rival.map(|t| problem.names_of(&t)));
        Ok(RobustnessReport { assignment, widening, fails_at, percent, rival, text })
    }
}
