//! Intervals as bars over a shared axis, as in the paper's Figure 2.

use yew::prelude::*;

use super::{Scale, value_text};
use crate::model::Value;

/// The width of a digit on an axis.
const CHARACTER_REM: f64 = 0.45;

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

/// The marks and numbers of a scale, to stand under its bars. Each number carries the width of
/// axis that it needs to clear those that matter more, and the styles drop it from a narrower one.
pub fn axis(scale: &Scale) -> Html {
    let ticks = scale.ticks();
    // The ends always stay; every second number outlasts the rest if that leaves even steps.
    let rank = |index: usize| match index {
        _ if index == 0 || index + 1 == ticks.len() => 0,
        _ if index.is_multiple_of(2) && ticks.len() % 2 == 1 => 1,
        _ => 2,
    };
    let tick = |(index, (position, label)): (usize, &(f64, String))| {
        let is_rival =
            |other: usize| other != index && rank(index) > 0 && rank(other) <= rank(index);
        let rivals = ticks.iter().enumerate().filter(|it| is_rival(it.0));
        let clearance = |(_, (other, text)): (usize, &(f64, String))| {
            let characters = (label.chars().count() + text.chars().count()) as f64 / 2.0;
            (characters + 0.6) * CHARACTER_REM / (position - other).abs()
        };
        let needs = rivals.map(clearance).fold(0.0, f64::max);
        let style = format!("left:{:.2}%;--needs:{needs:.1}rem", position * 100.0);
        html! { <span {style}>{ label }</span> }
    };
    html! { <span class="axis" aria-hidden="true">{ for ticks.iter().enumerate().map(tick) }</span> }
}
