//! Opening, saving and sharing problems.

use yew::prelude::*;

use super::state::Action;

/// The actions that set the page up before its first render, after it has opened the running
/// example.
pub fn start_up() -> Vec<Action> {
    vec![]
}

/// Open, Save and Share, in the header of the full page.
#[component]
pub fn FileButtons() -> Html {
    Html::default()
}

/// Always mounted, in every mode: autosave and the drop target.
#[component]
pub fn FileKeeper() -> Html {
    Html::default()
}

/// In the header of an embedded page: the way to the full one.
#[component]
pub fn FullPageLink() -> Html {
    Html::default()
}
