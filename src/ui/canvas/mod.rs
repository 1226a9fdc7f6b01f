//! The left pane: the problem as a graph with its tables, edited in place.

use yew::prelude::*;

/// Keys or gestures, and what they do, for the help sheet.
pub const SHORTCUTS: &[(&str, &str)] = &[];

/// The whole pane, which has a definite size.
#[component]
pub fn Canvas() -> Html {
    Html::default()
}
