//! The canvas and its tables.

use std::cell::RefCell;
use std::rc::Rc;

use fixedbitset::FixedBitSet;
use ivscsp::model::edit::Edit;
use ivscsp::model::{End, Place, Problem, Semiring, cell_text};
use ivscsp::ui::canvas::{Canvas, graph_figure};
use ivscsp::ui::running_example;
use ivscsp::ui::state::{Action, App, LoadedScenario, Mode, Store, use_app};
use wasm_bindgen::JsCast;
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::{Event, HtmlInputElement, KeyboardEventInit};
use yew::prelude::*;

use crate::page::{Mounted, mount, settle};

#[derive(PartialEq, Properties)]
struct Props {
    app: Rc<RefCell<Option<App>>>,
}

#[component]
fn Probe(props: &Props) -> Html {
    props.app.replace(Some(use_app()));
    html! { <Canvas /> }
}

#[component]
fn Pane(props: &Props) -> Html {
    html! {
        <Store start={|()| vec![]}>
            <style>{ ".canvas-surface { width: 700px; height: 600px }" }</style>
            <Probe app={props.app.clone()} />
        </Store>
    }
}

struct Bench {
    view: Mounted<Pane>,
    app: App,
}

impl Bench {
    async fn with(problem: Problem) -> Bench {
        let app = Rc::new(RefCell::new(None));
        let view = mount::<Pane>(Props { app: app.clone() }).await;
        let bench = Bench { view, app: app.take().unwrap() };
        bench.dispatch(Action::Open(problem)).await;
        bench.view.find(".canvas-surface").focus().unwrap();
        bench
    }

    async fn dispatch(&self, action: Action) {
        self.app.dispatch(action);
        settle().await;
    }

    async fn press(&self, keys: &str) {
        for key in keys.split(' ') {
            let init = KeyboardEventInit::new();
            init.set_key(key);
            init.set_bubbles(true);
            let event = KeyboardEvent::new_with_keyboard_event_init_dict("keydown", &init).unwrap();
            gloo::utils::document().active_element().unwrap().dispatch_event(&event).unwrap();
            settle().await;
        }
    }

    async fn enter(&self, text: &str) {
        let input: HtmlInputElement = self.view.find(".canvas-input").unchecked_into();
        input.set_value(text);
        input.dispatch_event(&Event::new("input").unwrap()).unwrap();
        self.press("Enter").await;
    }

    /// The texts of the cells that hold an element of this class.
    fn cells_with(&self, class: &str) -> Vec<String> {
        self.view.texts(&format!(".cell:has(.{class})"))
    }

    async fn load_worst_scenario(&self, rival: Option<Vec<usize>>) {
        let problem = self.app.latest().problem.clone();
        let problem = problem.fixed_to(&problem.scenario(End::Worst));
        let loaded = LoadedScenario { problem, caption: "Worst".into(), rival };
        self.dispatch(Action::LoadScenario(Some(loaded))).await;
    }
}

/// One variable with one table, whose first cell is this.
fn single_cell(semiring: Semiring, text: &str) -> Problem {
    let cell = cell_text::parse(text, &semiring).unwrap();
    let empty = Problem::empty(semiring);
    let edits = [
        Edit::AddVariable(empty.next_variable()),
        Edit::AddConstraint(vec![0]),
        Edit::SetCells(0, vec![(0, cell)]),
    ];
    edits.into_iter().fold(empty, |problem, edit| problem.edited(edit).unwrap())
}

#[wasm_bindgen_test]
async fn lights_the_selected_tuples_and_marks_those_that_set_the_bounds() {
    let bench = Bench::with(running_example()).await;
    bench.dispatch(Action::Select(Some(vec![0, 0, 1]))).await;
    let lit = ["1", "[0.6, 0.95]", "[0.8, 0.9]U", "[0.8, 1]", "[0.5, 0.9]LU"];
    assert_eq!(bench.cells_with("selected-tuple"), lit);
    bench.dispatch(Action::SetPredicting(true)).await;
    assert!(bench.cells_with("bound").is_empty());
}

#[wasm_bindgen_test]
async fn in_a_sum_only_cells_that_cost_something_are_marked() {
    let bench = Bench::with(single_cell(Semiring::WEIGHTED, "0-3")).await;
    bench.dispatch(Action::Select(Some(vec![0]))).await;
    assert_eq!(bench.cells_with("selected-tuple"), ["[0, 3]W"]);
}

#[wasm_bindgen_test]
async fn shows_cut_tuples_the_rival_and_the_cell_in_question() {
    let bench = Bench::with(running_example()).await;
    let mut greyed = vec![FixedBitSet::with_capacity(4); 5];
    greyed[3].insert(3);
    bench.dispatch(Action::Grey(greyed)).await;
    assert_eq!(bench.view.texts(".value.cut"), ["[0, 0.3]"]);
    bench.dispatch(Action::Spotlight(Some(Place { constraint: 4, tuple: 1 }))).await;
    assert_eq!(bench.cells_with("asked"), ["[0.5, 0.9]"]);
    bench.load_worst_scenario(Some(vec![1, 1, 1])).await;
    let rival = bench.view.texts(".cell:has(.rival-tuple) .value");
    assert_eq!(rival, ["0.7", "0.6", "0.8", "0", "0.1"]);
}

#[wasm_bindgen_test]
async fn a_slider_keeps_to_the_values_of_its_cell() {
    for (semiring, text, keys, expected) in [
        (Semiring::Fuzzy, "[0, .1] [.9, 1]", "ArrowRight ArrowRight", "0.9"),
        (Semiring::Fuzzy, ".4 .8", "ArrowLeft ArrowRight", "0.41"),
        (Semiring::Classical, "?", "ArrowRight", "1"),
        (Semiring::WEIGHTED, "2-inf", "ArrowLeft", "12"),
    ] {
        let problem = single_cell(semiring, text);
        let bench = Bench::with(problem.clone()).await;
        bench.load_worst_scenario(None).await;
        bench.press(&format!("ArrowRight PageDown Enter {keys}")).await;
        assert_eq!(bench.view.texts(".chosen"), [expected], "{text}");
        assert_eq!(*bench.app.latest().problem, problem);
    }
}

#[wasm_bindgen_test]
async fn in_a_scenario_a_typed_value_is_a_choice_and_a_typed_interval_an_edit() {
    let bench = Bench::with(single_cell(Semiring::Fuzzy, ".4 .8")).await;
    bench.load_worst_scenario(None).await;
    bench.press("ArrowRight PageDown Enter").await;
    bench.enter("0.9").await;
    assert!(bench.view.texts("[role=alert]")[0].contains("[0.4, 0.8]"));
    bench.enter("0.625").await;
    assert_eq!(bench.view.texts(".chosen"), ["0.625"]);
    bench.press("ArrowUp").await;
    bench.enter("0.5 0.6").await;
    assert_eq!(bench.view.texts(".value"), ["[0.5, 0.6]", "1"]);
}

#[wasm_bindgen_test]
async fn a_read_only_canvas_can_be_walked_but_not_changed() {
    let bench = Bench::with(running_example()).await;
    bench.dispatch(Action::SetMode(Mode::ReadOnly)).await;
    bench.press("v ArrowRight t Delete PageDown PageDown PageDown Enter ArrowDown Delete").await;
    assert_eq!(bench.view.texts(".canvas > [aria-live]"), ["Table X1, X1 = b: [0.7, 0.8]"]);
    bench.enter("0").await;
    assert_eq!(*bench.app.latest().problem, running_example());
    assert_eq!(bench.view.texts(".canvas-toolbar button"), ["Canvas"]);
}

#[wasm_bindgen_test]
async fn an_export_holds_every_row_value_and_rule() {
    let empty = Problem::empty(Semiring::WEIGHTED);
    let edits = vec![
        Edit::AddVariables(empty.variables_in("A, B: 1..20").unwrap()),
        Edit::AddVariables(empty.variables_in("C, D, E: x, y, z").unwrap()),
        Edit::AddConstraint(vec![0, 1]),
        Edit::AddConstraint(vec![2, 3, 4]),
        Edit::AddRule("A < B".into(), None),
        Edit::AddRule("alldifferent(C, D, E)".into(), None),
    ];
    let bench = Bench::with(empty.edited(Edit::All(edits)).unwrap()).await;
    let holder = gloo::utils::document().create_element("div").unwrap();
    holder.set_inner_html(&graph_figure(&bench.app.latest()).document());
    let counts = [".value", ".node-value", ".badge", ".scroll-track"]
        .map(|selector| holder.query_selector_all(selector).unwrap().length());
    assert_eq!(counts, [400 + 27, 40 + 9, 2, 0]);
}

#[wasm_bindgen_test]
async fn an_export_stands_alone_and_keeps_names_as_text() {
    let name = "<script>&\"\u{1}";
    let edits = [Edit::RenameVariable(0, name.into()), Edit::SetTitle(name.into())];
    let problem = edits.into_iter().fold(running_example(), |it, edit| it.edited(edit).unwrap());
    let svg = graph_figure(&Bench::with(problem).await.app.latest()).document();
    for absent in ["<script", "var(--", "light-dark", "foreignObject", "\u{1}", "knob"] {
        assert!(!svg.contains(absent), "{absent}");
    }
    let holder = gloo::utils::document().create_element("div").unwrap();
    holder.set_inner_html(&svg);
    let first = holder.query_selector("svg[viewBox] .node-name").unwrap().unwrap();
    assert_eq!(first.text_content().unwrap(), "<script>&\" ");
    assert_eq!(holder.query_selector_all(".value").unwrap().length(), 14);
}
