//! Several questions at once, so that they share their proofs and their answers appear together.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::session::Outlet;
use super::{Context, Error, Overview, Request, Response};
use crate::notions::Sets;
use crate::solver::Budget;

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
        let attempt = |request| Try::of(request, context.analysis, &budget.for_time(EACH));
        Ok(self.0.iter().map(attempt).collect())
    }
}

impl Try {
    pub(super) fn of(request: &Request, analysis: &mut dyn Sets, budget: &Budget) -> Try {
        if budget.is_spent() {
            return Try::Unfinished(None);
        }
        let mut ignore = |_| {};
        let outlet = Outlet::new(&mut ignore);
        let outcome =
            request.answer::<false>(&mut Context { analysis, budget, outlet, is_brief: true });
        let is_open = |it: &Overview| it.sets.values().any(|set| !set.exact);
        if !budget.is_spent() && !matches!(&outcome, Ok(Response::Analyze(it)) if is_open(it)) {
            return Try::Done(outcome);
        }
        Try::Unfinished(outcome.ok().filter(|response| match response {
            Response::Analyze(overview) => overview.best_optimum.is_some(),
            Response::Rows(page) => page.has_more.is_some(),
            _ => false,
        }))
    }
}
