//! What a set settles, and why its members do or do not use a value.

use super::Phrases;
use crate::model::{End, Problem};
use crate::notions::{Notion, Pin, Usage, ValueEvidence, ValuesInUse};

/// For a set that holds everything, since nothing is feasible in the worst case.
pub fn vacuous(notion: Notion) -> String {
    format!(
        "{notion} settles nothing: every assignment can turn out infeasible, so all are members."
    )
}

/// `3 of 4 choices are settled. Ann = bins is ruled out.`
pub fn summary(problem: &Problem, notion: Notion, pins: &[Pin], values: &ValuesInUse) -> String {
    let all = 0..problem.variables.len();
    let count = |x: usize, usage| values.values(x, usage).count();
    if all.clone().any(|x| count(x, Usage::Used) == 0) {
        return match (values.is_exact(), pins.is_empty()) {
            (false, _) => format!("No member of {notion} has been found yet."),
            (true, true) => format!("{notion} is empty, so it settles nothing."),
            (true, false) => format!("No member of {notion} has the pinned values."),
        };
    }
    let free: Vec<usize> = all.filter(|&x| pins.iter().all(|pin| pin.0 != x)).collect();
    let settled = free.iter().filter(|&&x| values.settled(x).is_some()).count();
    let other = if pins.is_empty() { "" } else { " other" };
    let so_far = if values.is_exact() { "" } else { " so far" };
    let mut text = match (settled, free.len()) {
        (_, 0) => "There is nothing left to choose.".to_owned(),
        (0, 1) => format!("The one{other} choice is not settled{so_far}."),
        (1, 1) => format!("The one{other} choice is settled."),
        (0, 2) => format!("Neither{other} choice is settled{so_far}."),
        (0, all) => format!("None of the {all}{other} choices is settled{so_far}."),
        (1, all) => format!("1 of {all}{other} choices is settled{so_far}."),
        (some, all) if some < all => {
            format!("{some} of {all}{other} choices are settled{so_far}.")
        }
        (_, 2) => format!("Both{other} choices are settled."),
        (_, all) => format!("All {all}{other} choices are settled."),
    };
    // That a settled variable takes no other value is no news.
    let unsettled = free.iter().filter(|&&x| values.settled(x).is_none());
    let mut unused =
        unsettled.flat_map(|&x| values.values(x, Usage::Unused).map(move |it| (x, it)));
    if let Some((x, value)) = unused.next() {
        let (name, value) = (&problem.variables[x].name, &problem.variables[x].domain[value]);
        text += &match unused.count() {
            0 => format!(" {name} = {value} is ruled out."),
            1 => format!(" {name} = {value} and 1 more value are ruled out."),
            more => format!(" {name} = {value} and {more} more values are ruled out."),
        };
    }
    match free.iter().map(|&x| count(x, Usage::Undecided)).sum::<usize>() {
        0 => text,
        1 => text + " 1 value is undecided.",
        undecided => format!("{text} {undecided} values are undecided."),
    }
}

/// Whether and why some member that agrees with `pins` has the value `asked`.
pub fn reason(problem: &Problem, pins: &[Pin], asked: Pin, evidence: &ValueEvidence) -> String {
    let (phrases, variable) = (Phrases(problem), &problem.variables[asked.0]);
    let others = if pins.iter().any(|&pin| pin != asked) { " and the pinned values" } else { "" };
    let with = format!("{} = {}{others}", variable.name, variable.domain[asked.1]);
    let shortfall = |end: End, value| match (problem.semiring.is_bottom(value), end) {
        (true, End::Best) => format!("Nothing with {with} is feasible in any scenario"),
        (true, End::Worst) => format!("Nothing with {with} is feasible in the worst case"),
        _ => format!(
            "With {with}, even the best assignment {} in the {end} case",
            phrases.worth(value)
        ),
    };
    match evidence {
        &ValueEvidence::Pinned(other) => {
            format!("{} is pinned to {}.", variable.name, variable.domain[other])
        }
        ValueEvidence::BelowAlpha(end, own, alpha) => {
            let alpha = phrases.number(alpha);
            format!("{}, which falls short of α = {alpha}.", shortfall(*end, &own.value))
        }
        ValueEvidence::BelowOptimum(end, own, rival_end, rival) => {
            let when = match (end, rival_end) {
                (End::Best, End::Worst) => "at worst",
                (End::Best, _) if problem.semiring.is_bottom(&own.value) => "at best",
                _ => "there",
            };
            let (name, worth) = (phrases.title(&rival.assignment), phrases.worth(&rival.value));
            let text = format!("{}, while {name} {worth} {when}.", shortfall(*end, &own.value));
            phrases.introducing(text, [&rival.assignment[..]])
        }
        ValueEvidence::Example(why) => {
            let (notion, shown) = (why.notion, phrases.title(&why.assignment));
            why.text_after(&match why.verdict.member {
                true => format!("{notion} has a member with {with}: {shown}. "),
                false => format!(
                    "No assignment with {with} is in {notion}. The one with the best hope is {shown}. "
                ),
            })
        }
    }
}
