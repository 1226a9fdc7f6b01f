//! A regret as a figure and as the length of a bar.

use crate::api::advice::RegretReport;
use crate::model::number_text::grouped;
use crate::model::{Semiring, Value};
use crate::ui::widgets::value_text;

/// `0.2` or, for the ratio of two probabilities, `×1.25`.
pub(super) fn regret_text(semiring: &Semiring, regret: &Value) -> String {
    let text = grouped(value_text(regret));
    match (semiring, text.strip_prefix('≈')) {
        (Semiring::Probabilistic, Some(rounded)) => format!("≈ ×{rounded}"),
        (Semiring::Probabilistic, None) if !regret.is_infinite() => format!("×{text}"),
        _ => text,
    }
}

/// The least regret or, until that is proved, its bounds.
pub(super) fn bounds_text(semiring: &Semiring, report: &RegretReport) -> String {
    let low = regret_text(semiring, &report.lower_bound);
    match report.regret.as_ref().map(|regret| regret_text(semiring, regret)) {
        Some(regret) if report.exact => regret,
        Some(regret) => format!("between {low} and {regret}"),
        None => format!("at least {low}"),
    }
}

/// The percentage of a bar's room that `regret` fills, if the largest finite one of `all` nearly
/// fills it. Only an infinite regret fills it whole.
pub(super) fn bar_length(semiring: &Semiring, regret: &Value, all: &[&Value]) -> f64 {
    let none = if *semiring == Semiring::Probabilistic { 1.0 } else { 0.0 };
    let size = |regret: &Value| regret.to_f64().min(f64::MAX) - none;
    let room = if all.iter().any(|it| it.is_infinite()) { 70.0 } else { 100.0 };
    match all.iter().filter(|it| !it.is_infinite()).max().map(|it| size(it)) {
        _ if regret.is_infinite() => 100.0,
        Some(largest) if largest > 0.0 => size(regret) / largest * room,
        _ => 0.0,
    }
}
