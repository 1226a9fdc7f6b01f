//! One [`Request`] and one [`Response`] for the page, the command, Rust and JavaScript.
//!
//! A [`Session`] holds a problem and what has been proved about it. Requests give assignments as
//! positions in the domains. The reports that programs see as JSON give them as names; those that
//! only the page asks for keep positions.

pub mod advice;
mod analyze;
mod changes;
mod compare;
mod exercise;
mod explain;
pub mod files;
mod find;
#[cfg(feature = "js")]
mod javascript;
mod kind;
mod lesson;
pub mod meetings;
mod members;
mod regions;
mod report;
mod request;
pub mod results;
mod rounds;
mod rows;
mod selection;
mod session;
mod snapshot;
mod spread;
mod values;

pub use analyze::{Analyze, Overview, SetReport};
pub use changes::TellChanges;
pub use compare::{Compare, Comparison, CountRivals, Picture, Relate, Rivals};
pub use exercise::{Handouts, MakeExercises};
pub use explain::{
    Explain, ExplainRelation, FindExample, IfAsked, Reasons, Separation, Steps, StepsReport,
};
pub use find::{Find, Finding};
use kind::Kind;
pub use lesson::{CheckTask, Judgement};
pub use members::{CountMembers, ListMembers, Size};
pub use regions::{FindAxes, FindBreakEvens, FindRegions, FindSlice, RegionsReport, SliceReport};
pub use report::{Handover, MakeReport};
pub use request::{Ask, Request, Response};
pub use rows::{LISTED_IN_ORDER, Memberships, Page, Row, Rows, Test};
pub use selection::{Ranking, Sample, Standing};
pub use session::{Context, Error, Session, time_limit};
pub use snapshot::{TakeSnapshot, Try};
pub use spread::{SpreadMarks, SurveySpread};
pub use values::{ExplainValue, FindValues, ValueExplanation, ValueGrid, Values, VariableValues};
