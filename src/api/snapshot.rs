//! Several questions at once, so that they share their proofs and their answers appear together.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::session::Outlet;
use super::{Context, Error, Request, Response};

/// The most time for one question, and for all. Whatever takes longer is worth a worker of its own.
const EACH: Duration = Duration::from_millis(20);
const IN_ALL: Duration = Duration::from_millis(45);

/// Asks [basic](Request::is_basic) questions in turn, and gives up on each that is not quick.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct TakeSnapshot(pub Vec<Request>);

/// What a short try at a question has given.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Try {
    /// The answer, or what is wrong with the question.
    Done(Result<Response, Error>),
    /// The budget ran out, perhaps after enough was proved to replace an earlier answer.
    Unfinished(Option<Response>),
}

impl TakeSnapshot {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Vec<Try>, Error> {
        let budget = context.budget.for_time(IN_ALL);
        let attempt = |request| {
            let (analysis, budget) = (&mut *context.analysis, &budget.for_time(EACH));
            Try::of(request, &mut Context { analysis, budget, outlet: Outlet::new(&mut |_| {}) })
        };
        Ok(self.0.iter().map(attempt).collect())
    }
}

impl Try {
    pub(super) fn of(request: &Request, context: &mut Context<'_>) -> Try {
        if context.budget.is_spent() {
            return Try::Unfinished(None);
        }
        let outcome = request.answer::<false>(context);
        if !context.budget.is_spent() {
            return Try::Done(outcome);
        }
        Try::Unfinished(outcome.ok().filter(|response| match response {
            Response::Analyze(overview) => overview.best_optimum.is_some(),
            Response::Rows(page) => page.has_more.is_some(),
            _ => false,
        }))
    }
}
