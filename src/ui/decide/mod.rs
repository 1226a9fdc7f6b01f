//! Help with choosing when nothing is necessarily optimal.

mod reply;
mod settings;

use yew::prelude::*;

pub use reply::Reply;
pub use settings::{Settings, Topic};

/// The Decide tab.
#[component]
pub fn DecideTab() -> Html {
    Html::default()
}
