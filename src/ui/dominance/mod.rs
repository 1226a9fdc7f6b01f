//! The four dominance relations.

use yew::prelude::*;

/// The Dominance tab.
#[component]
pub fn DominanceTab() -> Html {
    Html::default()
}
