//! Asking the solver, which runs in web workers for whatever the page cannot answer in a moment.

mod agent;
mod answer;
mod enquiry;
mod frame;
mod hooks;
mod pool;
mod program;
mod pulse;
mod thread;
mod waiting;
mod wire;

pub use agent::serve;
pub use answer::{Answer, Status, Update};
pub use hooks::{use_answer, use_answer_about};
pub use pool::{Job, ask, stop_all};
pub use thread::start_worker;
