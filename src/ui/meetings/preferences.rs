//! The chair's preferences, for the slot of each meeting and for the slots of linked pairs.

use std::rc::Rc;

use yew::prelude::*;

use super::cells::{Entry, reader};
use super::editor::Props;
use super::grid::Grid;
use super::names;
use super::planner::Planner;
use super::source::{Source, SourceDialog};
use crate::meetings::block::Place;
use crate::meetings::{List, PlanEdit};
use crate::model::{Assignment, Cell, Semiring, cell_text};
use crate::ui::state::{Action, Notice};
use crate::ui::widgets::Select;

/// The scales on offer; the last is having no preferences.
pub(super) const SCALES: [(Semiring, &str); 3] = [
    (Semiring::Fuzzy, "Fuzzy, 0 to 1"),
    (Semiring::WEIGHTED, "Weighted costs"),
    (Semiring::Classical, "None"),
];

pub(super) fn scale_select(current: usize, onselect: Callback<usize>, class: &'static str) -> Html {
    let options = SCALES.map(|(_, name)| AttrValue::Static(name)).to_vec();
    html! { <Select label="Kind of preferences" {options} {current} {onselect} {class} /> }
}

#[component]
pub(super) fn Preferences(Props { planner, schedule }: &Props) -> Html {
    let (first, second) = (use_state_eq(|| 0), use_state_eq(|| 0));
    let is_drawing = use_state_eq(|| false);
    let plan = &planner.plan;
    let scale = SCALES.iter().position(|(semiring, _)| *semiring == plan.semiring).unwrap_or(0);
    let setter = is_drawing.setter();
    let draw = Callback::from(move |is_open| setter.set(is_open));
    let help = match plan.semiring {
        Semiring::Classical => {
            "The chair has no preferences, so any schedule without a clash will do."
        }
        Semiring::Weighted { .. } => {
            "What each slot costs the chair: a number, a range such as 20–\u{2060}50 if it is \
             uncertain, or inf for never. A schedule costs the sum."
        }
        _ => {
            "How much the chair likes each slot, from 0 (never) to 1: a number, or a range such \
             as 0.4–\u{2060}0.8 if it is uncertain. A schedule is as good as its least liked part."
        }
    };
    html! {
        <>
            <div class="row">
                { scale_select(scale, planner.on(rescale), "inline") }
                <button type="button" class="button" onclick={draw.reform(|_| true)}>
                    { "Draw at random…" }
                </button>
            </div>
            <p class="prose">{ help }</p>
            if plan.has_preferences() {
                { single_grid(planner, schedule.clone()) }
                { pair_section(planner, schedule.clone(), &first, &second) }
            }
            if *is_drawing {
                <SourceDialog planner={planner.clone()} source={Source::Present}
                    onclose={draw.reform(|()| false)} />
            }
        </>
    }
}

/// Numbers mean something else on another scale, so they are cleared, and the user is told.
fn rescale(planner: &Planner, scale: usize) {
    planner.edit(PlanEdit::ClearPreferences(SCALES[scale].0.clone()));
    if planner.plan.has_preferences() {
        let text = "The preferences were cleared for the new kind. Undo brings them back.";
        planner.app.dispatch(Action::Notify(Notice::info(text)));
    }
}

/// `0.4–0.8`: shorter than with brackets, and it reads back as the same cell.
fn entry(cell: &Cell, is_used: bool) -> Entry {
    let text = match cell.is_single() || cell.has_gaps() {
        true => cell.to_string(),
        false => format!("{}–{}", cell.low().pretty(), cell.high().pretty()),
    };
    Entry::Text(text, if is_used { "is-used" } else { "" })
}

fn parse(text: &str, semiring: &Semiring) -> Result<Cell, String> {
    cell_text::parse(text, semiring).map_err(|error| error.to_string())
}

fn single_grid(planner: &Planner, schedule: Option<Rc<Assignment>>) -> Html {
    let (plan, semiring) = (planner.plan.clone(), planner.plan.semiring.clone());
    let entry = move |(meeting, slot): Place| {
        let is_used = schedule.as_ref().is_some_and(|s| s[meeting] == slot);
        entry(plan.meetings[meeting].preferences.get(slot), is_used)
    };
    let read = reader(move |(meeting, slot), text| {
        Ok(PlanEdit::Preference(meeting, slot, parse(&text, &semiring)?))
    });
    html! {
        <Grid planner={planner.clone()}
                label="Preferences for single meetings" class="is-wide" {entry} {read}
            rows={names(&planner.plan, List::Meetings)} columns={names(&planner.plan, List::Slots)} />
    }
}

/// `first` and `second` are positions in the two drop-down lists.
fn pair_section(
    planner: &Planner,
    schedule: Option<Rc<Assignment>>,
    first: &UseStateHandle<usize>,
    second: &UseStateHandle<usize>,
) -> Html {
    let (plan, semiring) = (planner.plan.clone(), planner.plan.semiring.clone());
    let linked = plan.linked_pairs();
    let groups: Vec<_> = linked.chunk_by(|a, b| a.0 == b.0).collect();
    let Some(last) = groups.len().checked_sub(1) else { return Html::default() };
    let group_at = last.min(**first);
    let pair_at = (groups[group_at].len() - 1).min(**second);
    let (a, b) = groups[group_at][pair_at];
    let name = |meeting: usize| AttrValue::from(plan.meetings[meeting].name.clone());
    let select = |label, options: Vec<AttrValue>, current: usize, state: &UseStateHandle<usize>| {
        let state = state.setter();
        html! {
            <Select class="inline" label={AttrValue::Static(label)} {options} {current}
                onselect={move |at| state.set(at)} />
        }
    };
    let firsts =
        select("Meeting in rows", groups.iter().map(|it| name(it[0].0)).collect(), group_at, first);
    let seconds = select(
        "in columns",
        groups[group_at].iter().map(|it| name(it.1)).collect(),
        pair_at,
        second,
    );
    let subject = format!("{} {}", name(a), name(b));
    let slots = names(&plan, List::Slots);
    let entry = move |(s, t): Place| match plan.is_compatible((a, b), s, t) {
        true => {
            let is_used = schedule.as_ref().is_some_and(|it| (it[a], it[b]) == (s, t));
            entry(&plan.pair_preference((a, b), s, t), is_used)
        }
        false => Entry::Fixed("×".into(), "A clash: too little time to travel"),
    };
    let read = reader(move |slots, text| {
        Ok(PlanEdit::PairPreference((a, b), slots, parse(&text, &semiring)?))
    });
    html! {
        <>
            <h3>{ "Two meetings that share an agent" }</h3>
            <div class="row">
                { firsts }{ seconds }<span class="hint">{ "× marks a clash" }</span>
            </div>
            <Grid key={format!("{a} {b}")} planner={planner.clone()}
                {subject} label="Preferences for two meetings" class="is-wide"
                rows={slots.clone()} columns={slots} {entry} {read} />
        </>
    }
}
