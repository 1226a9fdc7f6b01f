//! Saves figures as SVG and PNG, and tables as LaTeX.
//!
//! Any visible `svg` or `table` with a `data-figure` attribute is offered under that title.

mod card;
mod drawing;
mod intervals;
mod standalone;
mod table;

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::formats::latex;
use crate::ui::canvas::graph_svg;
use crate::ui::results::use_rows;
use crate::ui::state::{Action, State, View, use_app};
use crate::ui::widgets::Dialog;
use card::Card;

/// Tables with more cells than this fit on no page.
const MOST_LATEX_CELLS: usize = 100_000;

/// Something to save.
#[derive(Clone, PartialEq)]
struct Figure {
    title: AttrValue,
    svg: AttrValue,
    latex: Option<AttrValue>,
}

/// Offers the figures and tables that are on the page.
#[component]
pub fn ExportDialog() -> Html {
    let app = use_app();
    let is_editor = app.focus.view == View::Editor;
    let is_listed = is_editor && !app.predicting && !app.problem.variables.is_empty();
    let notions = if is_listed { app.notions() } else { vec![] };
    let (listing, _) = use_rows(&notions);
    let figures = use_memo(listing, |listing| {
        let mut figures = Vec::from_iter(is_editor.then(|| graph(&app)));
        figures.extend(intervals::figure(&app, listing));
        let marked = descendants(&gloo::utils::body(), "[data-figure]");
        figures.extend(marked.iter().filter_map(capture));
        figures
    });
    let hint = match is_editor {
        true => "For the figures of the Dominance and Map tabs, show them first.",
        false if figures.is_empty() => "This view has no figure yet.",
        false => "",
    };
    html! {
        <Dialog title="Figures and tables" class="wide" onclose={app.on(|()| Action::SetPanel(None))}>
            <ul class="export-list">
                for figure in figures.iter() { <Card key={&*figure.title} figure={figure.clone()} /> }
            </ul>
            <p class="hint">{ hint }{ " LaTeX tables need the booktabs package." }</p>
        </Dialog>
    }
}

fn graph(state: &State) -> Figure {
    let problem = state.scenario.as_ref().map_or(&*state.problem, |scenario| &scenario.problem);
    let cells: usize = problem.constraints.iter().map(|it| it.table.size()).sum();
    let latex = (1..=MOST_LATEX_CELLS).contains(&cells).then(|| latex::constraints(problem).into());
    Figure { title: "The graph and its tables".into(), svg: graph_svg(state).into(), latex }
}

fn capture(element: &Element) -> Option<Figure> {
    let title = element.get_attribute("data-figure").filter(|_| is_visible(element))?;
    match element.tag_name().as_str() {
        "TABLE" => table::figure(title, element),
        _ => {
            let svg = standalone::document(element, &title)?.into();
            Some(Figure { title: title.into(), svg, latex: None })
        }
    }
}

fn is_visible(element: &Element) -> bool {
    element.get_bounding_client_rect().width() > 0.0
}

fn descendants(root: &Element, selector: &str) -> Vec<Element> {
    let Ok(nodes) = root.query_selector_all(selector) else { return vec![] };
    (0..nodes.length()).filter_map(|index| Some(nodes.get(index)?.unchecked_into())).collect()
}
