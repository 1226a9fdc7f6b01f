//! What is known so far in reply to a question.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use yew::Callback;

use crate::api::Error;
use crate::solver::Progress;

/// News of a question whose answer is a `T`.
#[derive(Debug, Serialize, Deserialize)]
pub enum Update<T> {
    /// The search goes on.
    Progress(Progress),
    /// The answer so far; more follows.
    Partial(T),
    /// The answer.
    Done(T),
    /// The user pressed Stop.
    Stopped,
    /// Why there is no answer.
    Failed(String),
}

impl<T> From<Result<T, Error>> for Update<T> {
    fn from(outcome: Result<T, Error>) -> Update<T> {
        outcome.map_or_else(|error| Update::Failed(error.to_string()), Update::Done)
    }
}

impl<T> Update<T> {
    /// Whether nothing follows.
    pub fn is_last(&self) -> bool {
        !matches!(self, Update::Progress(_) | Update::Partial(_))
    }

    pub(super) fn convert<U>(self, convert: impl Fn(T) -> Option<U>) -> Update<U> {
        let mismatch = || Update::Failed("The solver answered another question.".to_owned());
        match self {
            Update::Progress(progress) => Update::Progress(progress),
            Update::Partial(answer) => convert(answer).map_or_else(mismatch, Update::Partial),
            Update::Done(answer) => convert(answer).map_or_else(mismatch, Update::Done),
            Update::Stopped => Update::Stopped,
            Update::Failed(reason) => Update::Failed(reason),
        }
    }
}

/// Where a question stands.
#[derive(Debug, Clone, Default, PartialEq)]
pub enum Status {
    /// Nothing was asked.
    #[default]
    Idle,
    /// A worker is at it; there may be a partial answer.
    Running(Progress),
    /// The answer is the last.
    Done,
    /// The user pressed Stop; there may be a partial answer.
    Stopped,
    /// Why there is no answer.
    Failed(String),
}

/// The state of a question, as of this render.
pub struct Answer<T: ?Sized> {
    /// Where it stands.
    pub status: Status,
    /// Asks again after Stop or a failure, and otherwise does nothing.
    pub retry: Callback<()>,
    pub(super) value: Option<Rc<T>>,
    /// Whether `value` answers an earlier question.
    pub(super) is_stale: bool,
}

impl<T: ?Sized> Answer<T> {
    /// The answer to this very question, whole or partial. Act on this one only.
    pub fn current(&self) -> Option<&Rc<T>> {
        self.value.as_ref().filter(|_| !self.is_stale)
    }

    /// What to draw: the current answer or, until that is there, the one before, so that
    /// nothing flickers. Its assignments and tuples always exist in the present problem. Put
    /// `aria-busy={answer.busy()}` around it, which fades it if the wait lasts.
    pub fn shown(&self) -> Option<&Rc<T>> {
        self.value.as_ref()
    }

    /// [`Answer::is_stale`], as the value for `aria-busy`.
    pub fn busy(&self) -> &'static str {
        if self.is_stale() { "true" } else { "false" }
    }

    /// Whether what is shown is out of date.
    pub fn is_stale(&self) -> bool {
        self.is_stale && self.value.is_some()
    }

    /// This answer as a key for what is drawn from it, which news of progress does not change.
    pub fn without_progress(&self) -> Answer<T> {
        let status = if self.is_running() {
            Status::Running(Progress::default())
        } else {
            self.status.clone()
        };
        Answer { status, ..self.clone() }
    }

    /// This answer with another way to ask again, for one button that serves several questions.
    pub fn with_retry(&self, retry: Callback<()>) -> Answer<T> {
        Answer { retry, ..self.clone() }
    }

    /// Whether it is running, was stopped or has failed.
    pub fn is_unfinished(&self) -> bool {
        !matches!(self.status, Status::Idle | Status::Done)
    }

    /// Whether a worker is at it.
    pub fn is_running(&self) -> bool {
        matches!(self.status, Status::Running(_))
    }
}

impl<T: ?Sized> Clone for Answer<T> {
    fn clone(&self) -> Answer<T> {
        let (status, retry, value) = (self.status.clone(), self.retry.clone(), self.value.clone());
        Answer { status, retry, value, is_stale: self.is_stale }
    }
}

impl<T: ?Sized> PartialEq for Answer<T> {
    fn eq(&self, other: &Answer<T>) -> bool {
        let address = |answer: &Answer<T>| answer.value.as_ref().map(|it| Rc::as_ptr(it).addr());
        self.status == other.status
            && self.is_stale == other.is_stale
            && address(self) == address(other)
    }
}
