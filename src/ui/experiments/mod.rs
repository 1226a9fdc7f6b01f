//! The paper's experiments, rerun in the browser.

use yew::prelude::*;

/// The whole view. Once shown it stays mounted, hidden while another view is on.
#[component]
pub fn ExperimentsView() -> Html {
    Html::default()
}
