//! Which assignment is safest?

use serde::{Deserialize, Serialize};

use super::check;
use crate::advice::Minimax;
use crate::api::{Context, Error, Kind, Response};
use crate::formats::json::Embedded;
use crate::model::assignment_text::from_names;
use crate::model::{Assignment, Problem, Value};
use crate::notions::Pin;
use crate::wording::advice::{independence, qualified, regret_text};

/// Asks for the minimax regret. Partial answers arrive as the bounds close in.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct FindSafest {
    /// Measure this assignment's maximum regret instead of searching.
    pub assignment: Option<Assignment>,
    /// Whether to send the scenario that attains the regret.
    pub with_scenario: bool,
    /// Values that are decided: only assignments that have them are chosen from or compared with.
    pub pins: Vec<Pin>,
}

/// An assignment and its maximum regret: a difference or, for probabilities, a ratio.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RegretReport {
    /// The regret of `assignment`. A ratio is cut off after 12 places; it is exactly
    /// `rival_value / value`.
    pub regret: Option<Value>,
    /// Its value names; `None` if time ran out before any was measured.
    pub assignment: Option<Vec<String>>,
    /// Whether the answer is proved.
    pub exact: bool,
    /// The regret asked for is at least this.
    pub lower_bound: Value,
    /// Who it falls behind by that much; `None` if there is no regret.
    pub rival: Option<Vec<String>>,
    /// Its value in the scenario that attains the regret.
    pub value: Option<Value>,
    /// The rival's value there.
    pub rival_value: Option<Value>,
    /// The answer in words.
    pub text: String,
    /// That scenario, if asked for.
    pub scenario: Option<Embedded>,
}

impl RegretReport {
    /// The remark that cells are taken to be independent, if this answer rests on that.
    pub fn independence(&self, problem: &Problem) -> Option<&'static str> {
        let named = |names: &Option<Vec<String>>| from_names(problem, names.as_ref()?).ok();
        independence(problem, &named(&self.assignment)?, &named(&self.rival)?)
    }

    /// Whether the regret is no more than `enough`, decided exactly for ratios too.
    pub fn is_within(&self, enough: &Value) -> bool {
        let Some(regret) = &self.regret else { return false };
        match (&self.value, &self.rival_value) {
            // Only a ratio can have been cut off, and it is the only regret that reaches both of
            // two positive values.
            (Some(own), Some(rival)) if Value::ZERO < *own && own < rival && rival <= regret => {
                *rival <= enough.times(own)
            }
            _ => regret <= enough,
        }
    }
}

impl FindSafest {
    pub(in crate::api) fn answer(&self, context: &mut Context<'_>) -> Result<RegretReport, Error> {
        let (problem, budget) = (context.problem(), context.budget);
        check(context, &self.pins, self.assignment.as_slice())?;
        let (analysis, s) = (Kind::of(context.analysis), self.assignment.as_deref());
        let state = analysis.regret(s, &self.pins, budget, &mut |state| {
            budget.set_bounds(
                state.safest.as_ref().map(|it| it.gap.decimal()),
                Some(state.floor.decimal()),
            );
            context.outlet.send(Response::FindSafest(Box::new(self.report(&problem, state))));
        })?;
        let mut report = self.report(&problem, &state);
        report.scenario = state
            .safest
            .filter(|_| self.with_scenario)
            .map(|it| it.witness.unwrap_or_else(|| problem.fixed_to(&it.scenario)))
            .map(|mut it| {
                // The rules that stand for the pins are not the user's.
                it.constraints.truncate(problem.constraints.len());
                Embedded(it)
            });
        Ok(report)
    }

    fn report(&self, problem: &Problem, state: &Minimax) -> RegretReport {
        let safest = state.safest.as_ref();
        let beaten = safest.filter(|it| it.rival != it.assignment);
        RegretReport {
            regret: safest.map(|it| it.gap.decimal()),
            assignment: safest.map(|it| problem.names_of(&it.assignment)),
            exact: state.is_exact(),
            lower_bound: state.floor.decimal(),
            rival: beaten.map(|it| problem.names_of(&it.rival)),
            value: beaten.map(|it| it.scenario.value_of(&it.assignment)),
            rival_value: beaten.map(|it| it.scenario.value_of(&it.rival)),
            text: safest.map_or("No assignment has been measured yet.".to_owned(), |it| {
                qualified(&self.pins, regret_text(problem, it, state, self.assignment.is_none()))
            }),
            scenario: None,
        }
    }
}
