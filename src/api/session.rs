//! A loaded problem, and what every request is answered with.

use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use web_time::Instant;

use super::{Ask, Request, Response, Try};
use crate::model::{Problem, ProblemError, Semiring, Value};
use crate::notions::{Analysis, Notion, Pin, Sets};
use crate::solver::{Budget, Stopped};
use crate::unknowns::Parametric;

/// Answers that come sooner than this are sent whole, and partial ones no more often.
const PARTIAL_INTERVAL: Duration = Duration::from_millis(30);

/// A time limit that a user gave in seconds; `None` unless that is 0 or more.
pub fn time_limit(seconds: f64) -> Option<Duration> {
    (seconds >= 0.0).then(|| Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

/// Why there is no answer.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input is at fault; the message names the place and the cause.
    #[error("{0}")]
    Invalid(String),
    /// Time ran out, and this kind of answer has no partial form.
    #[error("time ran out before the answer was proved")]
    Stopped,
}

impl From<Stopped> for Error {
    fn from(_: Stopped) -> Error {
        Error::Stopped
    }
}

impl From<ProblemError> for Error {
    fn from(error: ProblemError) -> Error {
        Error::Invalid(error.0)
    }
}

impl From<crate::formats::FormatError> for Error {
    fn from(error: crate::formats::FormatError) -> Error {
        Error::Invalid(error.to_string())
    }
}

/// Answers requests about one problem, sharing work between them.
pub struct Session {
    analysis: Box<dyn Sets>,
}

impl Default for Session {
    /// A session for the requests that need no problem.
    fn default() -> Session {
        Session::new(Problem::empty(Semiring::Fuzzy))
    }
}

impl Session {
    /// Starts on a valid problem.
    pub fn new(problem: impl Into<Arc<Problem>>) -> Session {
        let problem = Problem::split_shared(problem.into());
        match problem.has_unknowns() {
            true => Session { analysis: Box::new(Parametric::new(problem)) },
            false => Session { analysis: Box::new(Analysis::new(problem)) },
        }
    }

    /// As [`Session::new`], for a binary that only calls [`Session::attempt`]. Such a binary
    /// leaves out the analysis with unknowns, so for those there is no session.
    pub fn basic(problem: &Problem) -> Option<Session> {
        (!problem.has_unknowns()).then(|| Session {
            analysis: Box::new(Analysis::general(Problem::split_shared(problem.clone().into()))),
        })
    }

    /// The problem.
    pub fn problem(&self) -> &Arc<Problem> {
        self.analysis.problem()
    }

    pub(super) fn sets(&mut self) -> &mut dyn Sets {
        &mut *self.analysis
    }

    /// Fails if a level is out of the problem's range, as a request with it would.
    pub fn check_alpha(&mut self, alpha: &Value) -> Result<(), Error> {
        self.analysis.select(&[], Some(alpha)).map(drop).map_err(Error::Invalid)
    }

    /// Answers within the budget. During long work `partial` receives the answer so far.
    pub fn respond(
        &mut self,
        request: &Request,
        budget: &Budget,
        partial: &mut dyn FnMut(Response),
    ) -> Result<Response, Error> {
        let (analysis, outlet) = (&mut *self.analysis, Outlet::new(partial));
        request.answer::<true>(&mut Context { analysis, budget, outlet, is_brief: false })
    }

    /// Answers a [basic](Request::is_basic) request, if the budget is enough.
    pub fn attempt(&mut self, request: &Request, budget: &Budget) -> Try {
        Try::of(request, &mut *self.analysis, budget)
    }

    /// [`Session::respond`] with the answer's own type, and no partial answers.
    pub fn ask<A: Ask>(&mut self, request: A, budget: &Budget) -> Result<A::Answer, Error> {
        let response = self.respond(&request.into(), budget, &mut |_| {})?;
        Ok(A::answer_in(response).expect("each request is answered by its own kind of response"))
    }
}

/// What a request is answered with.
pub struct Context<'a> {
    pub(super) analysis: &'a mut dyn Sets,
    pub(super) budget: &'a Budget,
    pub(super) outlet: Outlet<'a>,
    /// Whether what is hard will be asked again elsewhere.
    pub(super) is_brief: bool,
}

/// Where partial answers go.
pub(super) struct Outlet<'a> {
    partial: &'a mut dyn FnMut(Response),
    next_partial: Instant,
    /// Whether the last offer was not sent.
    is_behind: bool,
}

impl<'a> Outlet<'a> {
    pub(super) fn new(partial: &'a mut dyn FnMut(Response)) -> Outlet<'a> {
        Outlet { partial, next_partial: Instant::now() + PARTIAL_INTERVAL, is_behind: false }
    }

    /// Sends the answer so far.
    pub(super) fn send(&mut self, partial: Response) {
        (self.partial)(partial);
        self.is_behind = false;
        self.next_partial = Instant::now() + PARTIAL_INTERVAL;
    }

    /// Sends the answer so far, unless one has just gone out.
    pub(super) fn offer(&mut self, partial: impl FnOnce() -> Response) {
        self.is_behind = true;
        if Instant::now() >= self.next_partial {
            self.send(partial());
        }
    }

    /// Sends what was held back if the next piece of work may take long.
    pub(super) fn before(&mut self, work: Duration, partial: impl FnOnce() -> Response) {
        if self.is_behind && work > PARTIAL_INTERVAL / 2 {
            self.send(partial());
        }
    }
}

impl Context<'_> {
    pub(super) fn problem(&self) -> Arc<Problem> {
        self.analysis.problem().clone()
    }

    /// Does part of a request on a budget of its own, with no partial answers.
    pub(super) fn within<T>(
        &mut self,
        budget: &Budget,
        part: impl FnOnce(&mut Context<'_>) -> T,
    ) -> T {
        part(&mut Context {
            analysis: self.analysis,
            budget,
            outlet: Outlet::new(&mut |_| {}),
            is_brief: false,
        })
    }

    pub(super) fn check_pins(&self, pins: &[Pin]) -> Result<(), Error> {
        let variables = &self.analysis.problem().variables;
        let exists = |&(x, value): &Pin| variables.get(x).is_some_and(|it| value < it.domain.len());
        if !pins.iter().all(exists) {
            return Err(Error::Invalid("a value does not belong to this problem".to_owned()));
        }
        let mut pinned = vec![None; variables.len()];
        match pins.iter().find(|&&(x, value)| *pinned[x].get_or_insert(value) != value) {
            Some(&(x, _)) => Err(Error::Invalid(format!("“{}” is given twice", variables[x].name))),
            None => Ok(()),
        }
    }

    pub(super) fn check_assignment(&self, s: &[usize]) -> Result<(), Error> {
        if s.len() != self.analysis.problem().variables.len() {
            return Err(Error::Invalid("an assignment needs one value per variable".to_owned()));
        }
        self.check_pins(&s.iter().copied().enumerate().collect::<Vec<_>>())
    }

    /// See [`Sets::select`].
    pub(super) fn select(
        &mut self,
        asked: &[Notion],
        alpha: Option<&Value>,
    ) -> Result<Vec<Notion>, Error> {
        self.analysis.select(asked, alpha).map_err(Error::Invalid)
    }
}
