//! Requests about meetings.

use serde::{Deserialize, Serialize};

use super::{Context, Error, Response};
use crate::advice::Conflict;
use crate::meetings::experiment::{Trial, run_trial};
use crate::meetings::{Parameters, find_conflict, generate};
use crate::model::Assignment;
use crate::notions::Notion;

/// The sets from which the pessimist, the optimist and a chair who wants no regret choose.
pub const CHOICES: [Notion; 3] = [Notion::Llo, Notion::Ulo, Notion::No];

/// A request about meetings.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum MeetingsRequest {
    /// Asks for the schedules of [`CHOICES`] in the session's problem, or why there are none.
    Schedules,
    /// Asks for measurements on the instances of some seeds.
    Trials(Parameters, Vec<u64>),
}

/// The answer to a [`MeetingsRequest`].
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum MeetingsResponse {
    /// For each of [`CHOICES`] that is settled so far, a member, or `None` for an empty set.
    Schedules(Vec<Option<Assignment>>),
    /// No schedule is feasible.
    Conflict(Conflict),
    /// One for each seed.
    Trials(Vec<Trial>),
}

impl MeetingsRequest {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<MeetingsResponse, Error> {
        match self {
            MeetingsRequest::Schedules => schedules(context),
            MeetingsRequest::Trials(parameters, seeds) => {
                let trial = |&seed| {
                    let plan = generate(parameters, seed);
                    let plan = plan.map_err(|error| Error::Invalid(error.to_string()))?;
                    if context.budget.is_spent() {
                        Err(Error::Stopped)
                    } else {
                        Ok(run_trial(plan.to_problem()))
                    }
                };
                seeds.iter().map(trial).collect::<Result<_, _>>().map(MeetingsResponse::Trials)
            }
        }
    }
}

fn schedules(context: &mut Context<'_>) -> Result<MeetingsResponse, Error> {
    let (problem, budget) = (context.problem(), context.budget);
    let mut so_far =
        |conflict| context.outlet.offer(|| partial(MeetingsResponse::Conflict(conflict)));
    if let Some(conflict) = find_conflict(&problem, budget, &mut so_far)? {
        return Ok(MeetingsResponse::Conflict(conflict));
    }
    let mut found = vec![];
    for notion in CHOICES {
        context.outlet.offer(|| partial(MeetingsResponse::Schedules(found.clone())));
        found.push(context.analysis.find(notion, budget)?);
    }
    Ok(MeetingsResponse::Schedules(found))
}

fn partial(answer: MeetingsResponse) -> Response {
    Response::Meetings(Box::new(answer))
}
