//! An interval with the value that a scenario gives it.

use yew::prelude::*;

use crate::model::Value;
use crate::ui::widgets::{Scale, interval_bar};

/// An interval and, on it, the value that a scenario gives.
pub fn track(scale: &Scale, [worst, best]: [&Value; 2], value: Option<&Value>) -> Html {
    html! {
        <span class="standing-track">
            { interval_bar(scale, worst, best) }
            { value.map(|value| interval_bar(scale, value, value)) }
        </span>
    }
}
