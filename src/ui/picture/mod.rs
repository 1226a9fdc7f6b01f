//! The picture of scenarios: who is best over one or two numbers, with the scenario as a point to drag.

mod question;

use web_sys::Element;
use yew::prelude::*;

pub use question::use_picture;

use crate::api::{Explain, IfAsked};
use crate::figures::slice::Frame;
use crate::formats::json::Embedded;
use crate::model::{Assignment, Subject};
use crate::notions::Notion;
use crate::ui::state::{Action, App, LoadedScenario, use_app};
use crate::ui::svg::Picture;
use crate::ui::widgets::{Select, use_headroom, use_room, work};
use crate::ui::worker::use_answer;
use crate::wording::Phrases;
use question::Drawn;

/// In more room than this, the picture's type grows.
const USUAL_SIZE: (f64, f64) = (600.0, 280.0);
const LEAST_WIDTH: f64 = 280.0;

/// The choice of numbers, the picture, and the same in words.
#[component]
pub fn ScenarioPicture() -> Html {
    let app = use_app();
    let node = use_node_ref();
    let [width, height] = [use_room(&node), use_headroom(&node)].map(|it| 16.0 * it.unwrap_or(0.0));
    let zoom = (width / USUAL_SIZE.0).min(height / USUAL_SIZE.1).max(1.0);
    let drawn = use_picture(((width / zoom).max(LEAST_WIDTH), height / zoom));
    let least = drawn.frame.as_ref().map(|it| format!("--least:{:.1}rem", it.least_height / 16.0));
    use_winning_slice(&app, &drawn);
    let Drawn { offered, chosen, .. } = &drawn;
    let menu = |slot: usize, label: &'static str| {
        let none = (slot == 1).then(|| AttrValue::from("nothing else"));
        let options =
            Vec::from_iter(none.into_iter().chain(offered.iter().map(|it| it.1.clone().into())));
        let current = chosen.get(slot).map_or(0, |it| it + slot);
        let (subjects, chosen) =
            (Vec::from_iter(offered.iter().map(|it| it.0.subject.clone())), chosen.clone());
        let onselect = app.on(move |index: usize| {
            let mut chosen = [0, 1].map(|it| chosen.get(it).copied());
            chosen[slot] = index.checked_sub(slot);
            let mut against: Vec<Subject> =
                chosen.iter().flatten().map(|&it| subjects[it].clone()).collect();
            against.dedup();
            Action::SetAgainst(against)
        });
        html! { <Select {label} class="inline" {options} {current} {onselect} /> }
    };
    let contenders =
        drawn.answer.shown().and_then(|it| Some(Option::as_ref(it)?.slice.contenders.clone()));
    let onpick = app.on(move |(pick, is_second): (usize, bool)| {
        let s = contenders.as_ref().and_then(|it| it.get(pick).cloned());
        if is_second { Action::Compare(s) } else { Action::Select(s) }
    });
    let onpointer = {
        let (app, frame) = (app.clone(), drawn.frame.clone());
        Callback::from(move |event: PointerEvent| {
            _ = frame.as_ref().and_then(|it| drag(&app, it, &event))
        })
    };
    let unpinned = (!app.pins.is_empty()).then_some(" The picture ignores pins.");
    html! {
        <div class="stack picture">
            if !chosen.is_empty() {
                <div class="row picture-axes">{ menu(0, "Against") }if offered.len() > 1 { { menu(1, "and") } }</div>
            }
            <div ref={node} class="picture-plot" style={least} aria-busy={drawn.answer.busy()} onpointerdown={onpointer.clone()} onpointermove={onpointer}>
                if let Some(figure) = drawn.figure.clone() { <Picture {figure} {onpick} /> }
            </div>
            <p class="picture-words">{ &drawn.text }{ " " }<span class="hint">{ &drawn.rest }{ unpinned }</span></p>
            { work(&drawn.answer, "Drawing") }
        </div>
    }
}

/// Moves the scenario to the pointer, from a press inside the plot until its release.
fn drag(app: &App, frame: &Frame, event: &PointerEvent) -> Option<()> {
    let plot = event.target_dyn_into::<Element>()?.closest(".picture-plot").ok()??;
    // The axis is found on the screen, since the figure may not fill its element.
    let bounds = plot.query_selector(".slice-axis").ok()??.get_bounding_client_rect();
    let shares = [
        (f64::from(event.client_x()) - bounds.left()) / bounds.width(),
        (bounds.bottom() - f64::from(event.client_y())) / bounds.height(),
    ];
    let is_inside = shares.iter().all(|it| (-0.04..1.03).contains(it));
    if event.type_() == "pointerdown" && is_inside && event.button() == 0 {
        plot.set_pointer_capture(event.pointer_id()).ok()?;
    }
    let state = app.latest();
    let loaded =
        state.scenario.as_ref().filter(|_| plot.has_pointer_capture(event.pointer_id()))?;
    let problem = state.problem.scenario_moved(&loaded.problem, &frame.targets_at(shares));
    if problem != loaded.problem {
        let moved = LoadedScenario {
            problem,
            caption: "Your scenario".to_owned(),
            rival: loaded.rival.clone(),
        };
        app.dispatch(Action::LoadScenario(Some(moved)));
    }
    Some(())
}

/// When the user chooses a member of PO that wins nowhere in the picture, moves to a scenario in
/// which it does. That would solve a lesson's task for the student, so not during one.
#[hook]
fn use_winning_slice(app: &App, drawn: &Drawn) {
    let handled = use_mut_ref(|| app.focus.selected.clone());
    let fresh: Option<Assignment> =
        app.focus.selected.clone().filter(|s| Some(s) != handled.borrow().as_ref());
    let slice = drawn.answer.current().and_then(|it| Some(&Option::as_ref(it)?.slice));
    let wins = fresh.as_ref().zip(slice).map(|(s, slice)| slice.has_winner(s));
    let is_free = app.open_task().is_none() && app.focus.compared.is_none();
    let request =
        |assignment| Explain { assignment, notion: Notion::Po, alpha: None, with_scenario: true };
    let answer = use_answer(fresh.clone().filter(|_| is_free && wins == Some(false)).map(request));
    let (app, reasons) = (app.clone(), answer.current().cloned());
    use_effect(move || {
        if let Some(s) = fresh.filter(|_| !is_free || wins == Some(true) || reasons.is_some()) {
            let witness = reasons.filter(|it| it.member).and_then(|it| it.scenario.clone());
            if let Some(IfAsked(Some(Embedded(problem)))) = witness {
                let caption =
                    format!("A scenario in which {} is best", Phrases(&problem).title(&s));
                app.dispatch(Action::LoadScenario(Some(LoadedScenario::new(problem, caption))));
            }
            handled.replace(Some(s));
        }
    });
}
