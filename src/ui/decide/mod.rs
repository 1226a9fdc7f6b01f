//! Help with choosing when nothing is necessarily optimal.

use yew::prelude::*;

/// The Decide tab.
#[component]
pub fn DecideTab() -> Html {
    Html::default()
}
