//! The page: Yew components over one reducer. They draw answers and leave the mathematics to
//! `api`. `docs/architecture.md` lists the folders in the one order in which they may import.

pub mod authoring;
pub mod canvas;
pub mod decide;
pub mod dominance;
pub mod experiments;
pub mod explanations;
pub mod export;
pub mod files;
pub mod frame;
pub mod gallery;
pub mod lessons;
pub mod map;
pub mod meetings;
pub mod picture;
pub mod results;
pub mod settled;
mod site;
pub mod state;
mod storage;
pub mod svg;
pub mod widgets;
pub mod worker;

use crate::formats::json;
use crate::model::Problem;

/// Puts the page into the document's body.
pub fn start() {
    yew::set_custom_panic_hook(Box::new(|panic| {
        gloo::console::error!(panic.to_string());
        frame::show_crash();
    }));
    yew::Renderer::<frame::Page>::new().render();
}

/// The paper's running example, on which the page starts.
pub fn running_example() -> Problem {
    json::read(include_str!("../../static/examples/figure-1.json")).expect("a test reads it")
}
