//! What a problem is: exact values, semirings, interval tables and scenarios.

mod accents;
pub mod assignment_text;
mod cell;
pub mod cell_text;
pub mod edit;
pub mod limits;
pub mod list_text;
pub mod number_text;
pub mod numeral;
mod place;
mod problem;
pub mod rule;
mod sample;
mod scenario;
mod semiring;
mod shift;
mod source;
mod table;
mod traits;
mod validate;
mod value;
pub mod widen;

pub use accents::composed;
pub use cell::{Cell, CellError, End};
pub use place::{Pin, Place};
pub use problem::{Assignment, Constraint, Label, Point, Problem, Variable};
pub use rule::{Form, Part, Rule, Shape, Test};
pub use sample::LazyScenario;
pub use scenario::{Factor, Scenario};
pub use semiring::Semiring;
pub use shift::Shift;
pub use source::{OFFSET_NAME, Source};
pub use table::{Table, tuple_at, tuple_count, tuple_index};
pub use traits::{Combination, Words};
pub use validate::ProblemError;
pub use value::{Value, ValueError};
