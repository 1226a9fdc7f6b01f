//! Intervals as bars over a shared axis, as in the paper's Figure 2.

use yew::prelude::*;

use super::{Scale, value_text};
use crate::model::Value;

/// More characters than this along an axis would touch.
const MOST_LABEL_CHARACTERS: usize = 28;

/// `[0.4, 0.8]`, ascending as in the tables, or one number if the two are equal.
pub fn interval_text(a: &Value, b: &Value) -> String {
    match a == b {
        true => value_text(a),
        false => format!("[{}, {}]", value_text(a.min(b)), value_text(a.max(b))),
    }
}

/// A bar between two values, in the colour of the text, as wide as its container's axis.
pub fn interval_bar(scale: &Scale, a: &Value, b: &Value) -> Html {
    let (low, high) = (a.min(b), a.max(b));
    let (from, to) = (scale.position(low) * 100.0, scale.position(high) * 100.0);
    let class = classes!(
        (low == high).then_some("point"),
        scale.is_off_scale(low).then_some("open-left"),
        scale.is_off_scale(high).then_some("open-right"),
    );
    html! {
        <span class="interval-bar" aria-hidden="true">
            <span {class} style={format!("left:{from:.2}%;width:{:.2}%", to - from)} />
        </span>
    }
}

/// The marks and numbers of a scale, to stand under its bars.
pub fn axis(scale: &Scale) -> Html {
    let ticks = scale.ticks();
    let characters: usize = ticks.iter().map(|(_, label)| label.chars().count()).sum();
    let every = characters.div_ceil(MOST_LABEL_CHARACTERS).max(1);
    let tick = |(index, (position, label)): (usize, (f64, String))| {
        let is_labelled = index.is_multiple_of(every) || label == "∞";
        html! {
            <span style={format!("left:{:.2}%", position * 100.0)}>
                { is_labelled.then_some(label) }
            </span>
        }
    };
    html! {
        <span class="axis" aria-hidden="true">{ for ticks.into_iter().enumerate().map(tick) }</span>
    }
}
