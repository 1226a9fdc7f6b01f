//! The list of all requests, each with the type of its answer.

use serde::{Deserialize, Serialize};

use super::*;
use crate::notions::Separation;

/// A request whose type fixes the type of its answer.
pub trait Ask: Into<Request> {
    /// What comes back.
    type Answer;

    /// The answer inside a response to this kind of request.
    fn answer_in(response: Response) -> Option<Self::Answer>;
}

/// Each listed request type has a method `answer(&self, &mut Context) -> Result<Answer, Error>`.
macro_rules! requests {
    ($($name:ident($request:ty) -> $answer:ty,)*) => {
        /// Any request.
        #[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
        pub enum Request {
            $(#[doc = concat!("See [`", stringify!($request), "`].")] $name($request),)*
        }

        /// The answer to the request of the same name.
        #[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
        pub enum Response {
            $(#[doc = concat!("See [`", stringify!($answer), "`].")] $name(Box<$answer>),)*
        }

        impl Request {
            pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Response, Error> {
                match self {
                    $(Request::$name(it) => Ok(Response::$name(Box::new(it.answer(context)?))),)*
                }
            }
        }

        $(
            impl From<$request> for Request {
                fn from(request: $request) -> Request {
                    Request::$name(request)
                }
            }

            impl Ask for $request {
                type Answer = $answer;

                fn answer_in(response: Response) -> Option<$answer> {
                    match response {
                        Response::$name(answer) => Some(*answer),
                        _ => None,
                    }
                }
            }
        )*
    };
}

requests! {
    Analyze(Analyze) -> Overview,
    Find(Find) -> Finding,
    Test(Test) -> Memberships,
    Rows(Rows) -> Page,
    Compare(Compare) -> Comparison,
    Relate(Relate) -> Picture,
    CountRivals(CountRivals) -> Rivals,
    Explain(Explain) -> Reasons,
    ExplainRelation(ExplainRelation) -> Reasons,
    Steps(Steps) -> StepsReport,
    FindExample(FindExample) -> Separation,
    Sample(Sample) -> Page,
    Ranking(Ranking) -> Vec<Standing>,
    CheckTask(CheckTask) -> Judgement,
    FindSafest(advice::FindSafest) -> advice::RegretReport,
    NextQuestion(advice::NextQuestion) -> advice::QuestionReport,
    EstimateOdds(advice::EstimateOdds) -> advice::OddsReport,
    MeasureRobustness(advice::MeasureRobustness) -> advice::RobustnessReport,
    FindConflict(advice::FindConflict) -> Option<advice::ConflictReport>,
    Files(files::FilesRequest) -> files::FilesResponse,
    Meetings(meetings::MeetingsRequest) -> meetings::MeetingsResponse,
    CountMembers(CountMembers) -> Size,
    ListMembers(ListMembers) -> Vec<Vec<String>>,
    FindValues(FindValues) -> ValueGrid,
    ExplainValue(ExplainValue) -> ValueExplanation,
}
