//! Saves figures as SVG and PNG, and tables as LaTeX. Each is drawn afresh from the state and from
//! the solver's answers, so none needs to be on show.

mod card;
mod intervals;
mod legend;
mod table;

use yew::prelude::*;

use crate::formats::latex;
use crate::ui::canvas::graph_figure;
use crate::ui::dominance::use_diagram;
use crate::ui::experiments::all_plots;
use crate::ui::map::{WIDE, use_map};
use crate::ui::meetings::{timetable_texts, use_schedule};
use crate::ui::picture::use_picture;
use crate::ui::results::{Listing, use_rows};
use crate::ui::settled;
use crate::ui::state::{Action, MapFigure, State, View, use_app};
use crate::ui::svg::Figure;
use crate::ui::widgets::{Dialog, work};
use crate::ui::worker::Answer;
use card::Card;

/// Tables with more cells than this fit on no page.
const MOST_LATEX_CELLS: usize = 100_000;

/// Offers every figure and table of the view on show.
#[component]
pub fn ExportDialog() -> Html {
    let app = use_app();
    let cards = match app.focus.view {
        View::Editor => html! { <EditorCards /> },
        View::Meetings => html! { if app.planning.is_some() { <TimetableCard /> } },
        View::Experiments => {
            html! { for figure in all_plots(&app.experiment) { <Card {figure} /> } }
        }
    };
    html! {
        <Dialog title="Figures and tables" class="wide" onclose={app.on(|()| Action::SetPanel(None))}>
            <ul class="export-list">{ cards }</ul>
            <p class="hint">{ "LaTeX tables need the booktabs package." }</p>
        </Dialog>
    }
}

#[component]
fn EditorCards() -> Html {
    let app = use_app();
    let has_answers = !app.predicting && !app.problem.variables.is_empty();
    let notions = if has_answers { app.notions() } else { vec![] };
    let (listing, page) = use_rows(&notions);
    let graph = use_memo((), |()| graph(&app));
    let (intervals, latex) = intervals::figure(&app, &listing).unzip();
    html! {
        <>
            { Html::clone(&graph) }
            if has_answers {
                { card(intervals, latex, &page) }
                <ValuesCard />
                <PictureCard />
                <DiagramCard listing={listing.clone()} />
                for which in MapFigure::ALL { <MapCard listing={listing.clone()} {which} /> }
            }
        </>
    }
}

fn graph(state: &State) -> Html {
    let problem = state.scenario.as_ref().map_or(&*state.problem, |scenario| &scenario.problem);
    let cells: usize = problem.constraints.iter().map(|it| it.table.size()).sum();
    let latex = (1..=MOST_LATEX_CELLS).contains(&cells).then(|| latex::constraints(problem));
    html! { <Card figure={graph_figure(state)} latex={latex.map(AttrValue::from)} /> }
}

/// A figure's card once its answer is whole, and until then the work on it.
fn card<T>(figure: Option<Figure>, latex: Option<String>, answer: &Answer<T>) -> Html {
    match figure {
        _ if answer.is_unfinished() => {
            html! { <li class="export-card">{ work(answer, "Drawing") }</li> }
        }
        Some(figure) => html! { <Card {figure} latex={latex.map(AttrValue::from)} /> },
        None => Html::default(),
    }
}

#[derive(PartialEq, Properties)]
struct ListProps {
    listing: Listing,
    #[prop_or_default]
    which: MapFigure,
}

#[component]
fn ValuesCard() -> Html {
    let values = settled::use_values_question();
    match settled::figure(&values) {
        // What is undecided looks it, so the grid need not wait for a search that may never end.
        Some((figure, latex)) => html! { <Card {figure} latex={AttrValue::from(latex)} /> },
        None => card(None, None, &values.answer),
    }
}

#[component]
fn PictureCard() -> Html {
    let drawn = use_picture((600.0, 300.0));
    let figure = drawn.figure.map(|it| legend::with_legend(it, &[drawn.text, drawn.rest]));
    card(figure, None, &drawn.answer)
}

#[component]
fn DiagramCard(props: &ListProps) -> Html {
    let diagram = use_diagram(&props.listing, Some(usize::MAX), WIDE);
    let figure = keyed(&use_app(), &props.listing, diagram.figure.clone(), diagram.legend());
    card(figure, None, &diagram.answer)
}

#[component]
fn MapCard(props: &ListProps) -> Html {
    let map = use_map(&props.listing, props.which, WIDE);
    card(keyed(&use_app(), &props.listing, map.figure, vec![]), None, &map.answer)
}

/// A figure of assignments with its legend, and what its short names stand for.
fn keyed(
    state: &State,
    listing: &Listing,
    figure: Option<Figure>,
    mut paragraphs: Vec<String>,
) -> Option<Figure> {
    let figure = figure?;
    paragraphs.extend(legend::key(&figure, &state.problem, listing));
    Some(legend::with_legend(figure, &paragraphs))
}

#[component]
fn TimetableCard() -> Html {
    let planning = use_app().planning.clone().expect("the dialog has looked");
    let (answer, schedule) = use_schedule(&planning);
    let rows = schedule.map(|schedule| timetable_texts(&planning.plan, &schedule));
    let latex = rows.as_ref().map(|rows| latex::table(&rows[0], &rows[1..]));
    card(rows.map(|rows| table::figure("Timetable", &rows)), latex, &answer)
}
