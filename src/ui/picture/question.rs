//! Asks for the slice through the scenario on show, and draws it.

use std::rc::Rc;

use yew::prelude::*;

use crate::api::{FindAxes, FindSlice, SliceReport};
use crate::figures::Figure;
use crate::figures::slice::{self, Frame, Scene};
use crate::model::{End, Problem, Subject};
use crate::regions::{Axis, usual_count};
use crate::ui::state::{LoadedScenario, State, use_app};
use crate::ui::worker::{Answer, use_answer};
use crate::wording::Phrases;

/// The picture, as far as it is known.
pub struct Drawn {
    /// The picture itself.
    pub figure: Option<Figure>,
    /// The question behind it.
    pub answer: Answer<Option<SliceReport>>,
    /// Where the winner changes.
    pub text: String,
    /// Where the other numbers stand.
    pub rest: String,
    pub(super) frame: Option<Rc<Frame>>,
    /// The numbers that it could be drawn against, and the positions of those that it is.
    pub(super) offered: Rc<Vec<(Axis, String)>>,
    pub(super) chosen: Vec<usize>,
}

/// The picture through the scenario on show, or else through the worst, at a width and a height.
#[hook]
pub fn use_picture(room: (f64, f64)) -> Drawn {
    let app = use_app();
    let axes = use_answer(Some(FindAxes));
    let offered = axes.current().cloned().unwrap_or_default();
    let chosen = chosen(&app, &offered);
    let worst = || Rc::new(LoadedScenario::extreme(&app.problem, End::Worst));
    let loaded = app.scenario.clone().unwrap_or_else(worst);
    let request = (!chosen.is_empty()).then(|| {
        let axes = Vec::from_iter(chosen.iter().map(|&it| offered[it].0.clone()));
        // Where the point is does not matter to the slice, so dragging it asks nothing new.
        let corner =
            Vec::from_iter(axes.iter().map(|it| (it.subject.clone(), it.span.low().clone())));
        let assignments =
            Vec::from_iter(app.focus.selected.iter().chain(&app.focus.compared).cloned());
        let scenario = app.problem.scenario_moved(&loaded.problem, &corner).into();
        FindSlice { scenario, axes, is_duel: assignments.len() == 2, assignments }
    });
    let answer = use_answer(request);
    let report = answer.shown().and_then(|it| Option::as_ref(it));
    // An answer that stands in for a moment may be about another problem.
    let name = |axis: &Axis| offered.iter().find(|it| it.0 == *axis).map(|it| it.1.as_str());
    let fits = |s: &Vec<usize>| {
        s.len() == app.problem.variables.len()
            && s.iter().zip(&app.problem.variables).all(|(&value, it)| value < it.domain.len())
    };
    let report = report.filter(|it| {
        it.slice.axes.iter().all(|it| name(it).is_some()) && it.slice.contenders.iter().all(fits)
    });
    let (mut text, mut rest) = Default::default();
    if axes.current().is_some_and(|it| it.is_empty()) {
        text = "Every number is known, so this is the only scenario.".to_owned();
    } else if answer.current().is_some_and(|it| it.is_none()) {
        text = "That number cannot move in this scenario; choose another.".to_owned();
    }
    let drawn = report.map(|report| {
        let (selected, scenario) = (app.focus.selected.as_ref(), Some(&loaded.problem));
        let (figure, frame) =
            slice::draw(&report.slice, &Scene { problem: &app.problem, selected, scenario, room });
        (text, rest) =
            (report.text.clone(), others(&loaded.problem, &report.slice.axes, offered.len()));
        (Figure { description: Some(report.text.clone()), ..figure }, Rc::new(frame))
    });
    let (figure, frame) = drawn.unzip();
    Drawn { figure, answer, text, rest, frame, offered, chosen }
}

/// The user's numbers, as far as they are still open; else the most telling.
fn chosen(state: &State, offered: &[(Axis, String)]) -> Vec<usize> {
    let position = |subject: &Subject| offered.iter().position(|it| it.0.subject == *subject);
    let own = Vec::from_iter(state.against.iter().filter_map(position).take(2));
    let count = usual_count(&state.problem, offered.iter().map(|it| &it.0));
    if own.is_empty() { (0..count.min(offered.len())).collect() } else { own }
}

/// It is a slice, so this says where the numbers stand that it is not drawn against.
fn others(scenario: &Problem, axes: &[Axis], open: usize) -> String {
    let own =
        Vec::from_iter(axes.iter().filter_map(|it| scenario.unknown_named(it.subject.unknown()?)));
    let partners = scenario.partners_of(&own);
    let is_still = |name: &str| {
        scenario.unknown_named(name).is_some_and(|u| !own.contains(&u) && !partners.contains(&u))
    };
    let still =
        Phrases(scenario).setting_among(&scenario.known_values().unwrap_or_default(), &is_still);
    let mut text = String::from_iter(
        partners
            .iter()
            .map(|&u| format!("{} follows, by the assumptions. ", scenario.unknowns[u].name)),
    );
    match still.is_empty() {
        _ if open <= axes.len() + partners.len() => {}
        true => text += "The other numbers stand as in the tables.",
        false => text += &format!("Here {still}, and the other numbers stand as in the tables."),
    }
    text
}
