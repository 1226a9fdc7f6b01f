//! Asking the solver, which runs in web workers so that the page never waits for it.

mod agent;
mod answer;
mod hooks;
mod pool;
mod program;
mod pulse;
mod thread;
mod wire;

pub use agent::serve;
pub use answer::{Answer, Status, Update};
pub use hooks::{use_answer, use_answer_about};
pub use pool::{Job, ask, stop_all};
pub use thread::start_worker;
