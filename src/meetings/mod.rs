//! Meeting scheduling (section 5.7), its generator and the experiments (section 10).

pub mod block;
mod conflict;
mod edit;
mod example;
pub mod experiment;
mod generator;
pub mod limits;
mod parameters;
mod plan;
mod record;
mod timetable;

pub use conflict::{feasible_schedule, find_conflict};
pub use edit::{List, PlanEdit};
pub use example::{EXAMPLE_SCHEDULE, EXAMPLE_TITLE, example};
pub use generator::generate;
pub use parameters::{Field, FieldError, Parameters};
pub use plan::{Agent, Chosen, Meeting, Pair, Plan};
pub use timetable::Visit;
