//! How a rival keeps an assignment out of a set.

use super::{Evidence, Subject};
use crate::model::{End, Scenario};
use crate::notions::{Notion, Phrases, Relation};

pub(super) fn why_not(notion: Notion, s: &Subject<'_>, t: &Subject<'_>) -> Evidence {
    let (problem, name, rival) = (s.problem, &s.name, &t.name);
    let wins_at =
        |end| problem.semiring.better(&problem.bound(t.values, end), &problem.bound(s.values, end));
    let shown = |opening: String, scenario: Scenario| {
        (format!("{opening} {}.", t.versus(s, &scenario)), Some(scenario))
    };
    let at_end = |opening: &str, end| {
        shown(
            format!("{opening}In the {} scenario", Phrases(problem).end(end)),
            problem.scenario(end),
        )
    };
    let deciding = |relation: Relation| relation.deciding_scenario(problem, t.values, s.values);
    // Under min, single intervals keep an assignment out of PO only when a rival always wins.
    let is_lost_to_a_gap = problem.semiring.is_idempotent()
        && !Relation::NecessarilyStrictly.holds(problem, t.values, s.values);
    match notion {
        Notion::Lo | Notion::Llo | Notion::Wid if wins_at(End::Worst) => at_end("", End::Worst),
        Notion::Uo | Notion::Ulo | Notion::Wid if wins_at(End::Best) => at_end("", End::Best),
        Notion::Llo => at_end(
            &format!("{name} and {rival} tie in the worst case, at {}. ", s.at(End::Worst)),
            End::Best,
        ),
        Notion::Ulo => at_end(
            &format!("{name} and {rival} tie in the best case, at {}. ", s.at(End::Best)),
            End::Worst,
        ),
        Notion::Io => (
            format!(
                "{rival} is better than {name} at both ends: {} against {} at worst, and {} against {} at best.",
                t.at(End::Worst),
                s.at(End::Worst),
                t.at(End::Best),
                s.at(End::Best)
            ),
            Some(problem.scenario(End::Worst)),
        ),
        Notion::Id => (
            format!(
                "The best case of {rival}, {}, is better than the worst case of {name}, {}.",
                t.at(End::Best),
                s.at(End::Worst)
            ),
            None,
        ),
        Notion::Po if is_lost_to_a_gap => (
            format!(
                "{name} could only be optimal at a value that falls in a gap between the intervals of one of its cells. Below the gap it is too weak, and above it the same tuple lifts a rival, such as {rival}, higher still."
            ),
            Some(problem.scenario_for(s.values, End::Best)),
        ),
        Notion::Po => shown(
            format!(
                "No scenario makes {name} optimal. Even with its own tuples at their best and all others at their worst,"
            ),
            problem.scenario_for(s.values, End::Best),
        ),
        Notion::Nsdtop => shown(
            format!(
                "{rival} is better than {name} in every scenario. Even in the one that helps {name} most,"
            ),
            deciding(Relation::NecessarilyStrictly),
        ),
        Notion::Ndtop => shown(
            format!(
                "{rival} is never worse than {name}, and sometimes better. With the tuples of {rival} at their best and all others at their worst,"
            ),
            deciding(Relation::PossiblyStrictly),
        ),
        Notion::Pdtop => shown(
            format!(
                "{rival} can match {name}. With the tuples of {name} at their worst and all others at their best,"
            ),
            deciding(Relation::Possibly),
        ),
        _ => shown(
            format!(
                "{rival} can beat {name}. With the tuples of {rival} at their best and all others at their worst,"
            ),
            deciding(Relation::PossiblyStrictly),
        ),
    }
}
