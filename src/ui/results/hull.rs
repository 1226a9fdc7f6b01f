//! Compares a problem whose cells have gaps with its hull, in which they are filled (Theorem 13).

use std::rc::Rc;

use yew::prelude::*;

use crate::api::{Analyze, SetReport};
use crate::model::{Cell, Problem, assignment_text};
use crate::notions::Notion;
use crate::ui::settled::pins_note;
use crate::ui::state::use_app;
use crate::ui::widgets::{count_text, glossed, notion_tag, use_switch, work};
use crate::ui::worker::{Status, use_answer, use_answer_about};
use crate::wording::Phrases;

const MOST_COMPARED: usize = 64;
const MOST_NAMED: usize = 4;

#[component]
pub(super) fn HullSwitch() -> Html {
    let (is_on, switch) = use_switch();
    html! {
        <div class="hull">
            <label class="hull-switch">
                <input type="checkbox" role="switch" checked={is_on} onchange={switch.reform(move |_| !is_on)} />
                { "Compare with the hull, where the gaps are filled" }
            </label>
            if is_on { <Comparison /> }
        </div>
    }
}

#[component]
fn Comparison() -> Html {
    let app = use_app();
    let hull = use_memo(app.revision, |_| app.problem.map_cells(Cell::hull));
    let request = Analyze {
        alpha: Some(app.alpha()),
        limit: MOST_COMPARED,
        counting: Some(Analyze::DEFAULT_COUNTING),
        ..Analyze::default()
    };
    let gapped = use_answer(Some(request.clone()));
    let filled = use_answer_about(Some((Rc::clone(&hull), request)));
    let (mut same, mut open, mut moved) = (vec![], vec![], vec![]);
    if let Some((gapped, filled)) = gapped.current().zip(filled.current()) {
        for ((&notion, before), after) in gapped.sets.iter().zip(filled.sets.values()) {
            // Filling gaps can only grow a set or only shrink it, so equal counts are equal sets.
            match before.exact && after.exact {
                false => open.push(notion),
                true if before.count == after.count => same.push(notion),
                true => moved.push(
                    html! { <dd>{ notion_tag(notion) }{ movement(&hull, before, after) }</dd> },
                ),
            }
        }
    }
    let tags = |notions: &[Notion]| html! { <dd class="row">{ for notions.iter().copied().map(notion_tag) }</dd> };
    let example = app.problem.distinct_cells().find(|cell| cell.has_gaps());
    let has_moved = !moved.is_empty();
    html! {
        <>
            <p class="hint">
                { example.map(|cell| glossed(&format!("In the hull, {cell} becomes {}. ", cell.hull()))) }
                { "By Theorem 13, NO and the sets read off L and U stay, and PO can only grow." }
            </p>
            { pins_note(&app, "This comparison ignores pins.") }
            <dl class="hull-outcome">
                if !same.is_empty() { <dt>{ "Stay" }</dt>{ tags(&same) } }
                if has_moved { <dt>{ "Moves" }</dt>{ for moved } }
                if !has_moved && open.is_empty() && !same.is_empty() { <dt>{ "Moves" }</dt><dd>{ "nothing, in this problem" }</dd> }
                if !open.is_empty() { <dt>{ "Not counted" }</dt>{ tags(&open) } }
            </dl>
            { work(if filled.status == Status::Done { &gapped } else { &filled }, "Comparing") }
        </>
    }
}

fn movement(problem: &Problem, before: &SetReport, after: &SetReport) -> String {
    let counts = format!(
        " has {} with the gaps and {} in the hull",
        count_text(&before.count),
        count_text(&after.count)
    );
    let is_listed = before.count == before.members.len().to_string();
    let new = after.members.iter().filter(|names| is_listed && !before.members.contains(names));
    let new = new.filter_map(|names| assignment_text::from_names(problem, names).ok());
    let mut names: Vec<String> = new.map(|s| Phrases(problem).title(&s)).collect();
    if names.len() > MOST_NAMED {
        names.splice(MOST_NAMED.., ["…".to_owned()]);
    }
    if names.is_empty() {
        counts + "."
    } else {
        format!("{counts}, which adds {}.", names.join(", "))
    }
}
