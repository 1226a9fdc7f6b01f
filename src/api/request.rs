//! The list of all requests, each with the type of its answer.

use serde::{Deserialize, Serialize};

use super::*;

/// A request whose type fixes the type of its answer.
pub trait Ask: Into<Request> {
    /// What comes back.
    type Answer;

    /// The answer inside a response to this kind of request.
    fn answer_in(response: Response) -> Option<Self::Answer>;
}

/// Which binaries answer a request.
enum Reach {
    /// The page's own too, which has an exhaustive search and the notions' general methods.
    Basic,
    /// Only the workers', which also has the special methods for sums, the advice, the experiments
    /// and other programs' files.
    Full,
}

/// Each listed request type has a method `answer(&self, &mut Context) -> Result<Answer, Error>`.
macro_rules! requests {
    ($($name:ident($request:ty) -> $answer:ty => $reach:ident,)*) => {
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
            /// Whether the page's own binary can answer it.
            pub fn is_basic(&self) -> bool {
                match self {
                    $(Request::$name(_) => matches!(Reach::$reach, Reach::Basic),)*
                }
            }

            /// Unless `IS_FULL`, the code for all but the basic requests is left out of the binary.
            pub(super) fn answer<const IS_FULL: bool>(
                &self,
                context: &mut Context<'_>,
            ) -> Result<Response, Error> {
                match self {
                    $(Request::$name(it) if const { IS_FULL || matches!(Reach::$reach, Reach::Basic) } => {
                        Ok(Response::$name(Box::new(it.answer(context)?)))
                    })*
                    _ => Err(Error::Invalid("only a worker answers such requests".to_owned())),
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
    Analyze(Analyze) -> Overview => Basic,
    Find(Find) -> Finding => Basic,
    Test(Test) -> Memberships => Basic,
    Rows(Rows) -> Page => Basic,
    Compare(Compare) -> Comparison => Basic,
    Relate(Relate) -> Picture => Basic,
    CountRivals(CountRivals) -> Rivals => Basic,
    Explain(Explain) -> Reasons => Basic,
    ExplainRelation(ExplainRelation) -> Reasons => Basic,
    Steps(Steps) -> StepsReport => Full,
    FindExample(FindExample) -> Separation => Full,
    Sample(Sample) -> Page => Basic,
    Ranking(Ranking) -> Vec<Standing> => Basic,
    CheckTask(CheckTask) -> Judgement => Full,
    FindSafest(advice::FindSafest) -> advice::RegretReport => Full,
    NextQuestion(advice::NextQuestion) -> advice::QuestionReport => Full,
    EstimateOdds(advice::EstimateOdds) -> advice::OddsReport => Full,
    MeasureRobustness(advice::MeasureRobustness) -> advice::RobustnessReport => Full,
    FindConflict(advice::FindConflict) -> Option<advice::ConflictReport> => Full,
    SurveySpread(SurveySpread) -> SpreadMarks => Full,
    TellChanges(TellChanges) -> String => Full,
    Files(files::FilesRequest) -> files::FilesResponse => Full,
    Meetings(meetings::MeetingsRequest) -> meetings::MeetingsResponse => Full,
    CountMembers(CountMembers) -> Size => Full,
    ListMembers(ListMembers) -> Vec<Vec<String>> => Full,
    FindValues(FindValues) -> ValueGrid => Basic,
    ExplainValue(ExplainValue) -> ValueExplanation => Basic,
    MakeExercises(MakeExercises) -> Result<Handouts, String> => Full,
    FindRegions(FindRegions) -> RegionsReport => Full,
    FindBreakEvens(FindBreakEvens) -> Vec<Vec<crate::model::Value>> => Full,
    FindAxes(FindAxes) -> Vec<(crate::regions::Axis, String)> => Full,
    FindSlice(FindSlice) -> Option<SliceReport> => Full,
    MakeReport(MakeReport) -> Handover => Full,
    TakeSnapshot(TakeSnapshot) -> Vec<Try> => Full,
}
