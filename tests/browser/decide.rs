//! The form that takes answers, and the replies' place in the history.

use std::cell::RefCell;
use std::rc::Rc;

use ivscsp::model::{Cell, Place, Semiring, Subject, cell_text};
use ivscsp::ui::decide::form::{ReplyForm, ReplyFormProps};
use ivscsp::ui::running_example;
use ivscsp::ui::state::{Action, Mode, Reply, State};
use wasm_bindgen::JsCast;
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::{Event, EventInit, HtmlInputElement};
use yew::Callback;

use crate::page::{Mounted, mount, settle};

fn cell(text: &str) -> Cell {
    cell_text::parse(text, &Semiring::Fuzzy).unwrap()
}

struct Form {
    view: Mounted<ReplyForm>,
    replies: Rc<RefCell<Vec<Cell>>>,
}

impl Form {
    async fn about(known: Option<&str>) -> Form {
        let replies = Rc::new(RefCell::new(vec![]));
        let heard = replies.clone();
        let onreply = Callback::from(move |cell| heard.borrow_mut().push(cell));
        let props = ReplyFormProps { known: known.map(cell), semiring: Semiring::Fuzzy, onreply };
        Form { view: mount(props).await, replies }
    }

    fn field(&self) -> HtmlInputElement {
        self.view.find("input").unchecked_into()
    }

    async fn answer(&self, text: &str) {
        let bubbling = EventInit::new();
        bubbling.set_bubbles(true);
        self.field().set_value(text);
        let typed = Event::new_with_event_init_dict("input", &bubbling).unwrap();
        self.field().dispatch_event(&typed).unwrap();
        settle().await;
        self.view.find("[type=submit]").click();
        settle().await;
    }
}

#[wasm_bindgen_test]
async fn values_narrower_intervals_and_ignorance_are_taken() {
    let form = Form::about(Some("0.4 0.8")).await;
    for text in ["0,5", "[0.4, 0.6]", "?"] {
        form.answer(text).await;
        assert_eq!(form.field().value(), "");
    }
    form.view.find("[type=button]").click();
    assert_eq!(*form.replies.borrow(), ["0.5", "0.4 0.6", "0.4 0.8", "0.4 0.8"].map(cell));
}

#[wasm_bindgen_test]
async fn a_wrong_answer_stays_in_the_field_with_its_cause() {
    let form = Form::about(Some("[0.1, 0.2] [0.8, 0.9]")).await;
    for (text, cause) in [
        ("0.5", "0.5 does not lie within [0.1, 0.2] [0.8, 0.9]"),
        ("0.1 0.9", "[0.1, 0.9] does not lie within"),
        ("2", "out of range"),
        ("soon", "“soon” is not a number"),
        ("", "Type a value"),
    ] {
        form.answer(text).await;
        let errors = form.view.texts(".error");
        assert!(errors.concat().contains(cause), "{text}: {errors:?}");
        assert_eq!(form.field().value(), text);
    }
    assert!(form.replies.borrow().is_empty());
}

#[wasm_bindgen_test]
async fn nothing_is_taken_or_lost_between_two_questions() {
    let form = Form::about(None).await;
    form.answer("0.5").await;
    form.view.find("[type=button]").click();
    settle().await;
    assert!(form.replies.borrow().is_empty());
    assert_eq!(form.field().value(), "0.5");
}

fn after_not_knowing(mode: Mode) -> State {
    let (place, known) = (Place { constraint: 1, tuple: 0 }, cell("0.6 0.95"));
    let reply = Reply {
        subject: Subject::Cell(place),
        name: "X2 = a".to_owned(),
        before: known.clone(),
        after: known,
        regret: None,
    };
    let mut state = State::default();
    state.apply(Action::Open(running_example()));
    state.apply(Action::SetMode(mode));
    state.apply(Action::Reply(running_example(), vec![reply]));
    state
}

#[wasm_bindgen_test]
fn not_knowing_is_a_step_of_the_history() {
    let mut state = after_not_knowing(Mode::Full);
    state.apply(Action::Undo);
    assert!(state.replies.is_empty() && !state.can_undo());
    state.apply(Action::Redo);
    assert!(state.replies[0].stands_in(&state.problem));
    assert!(after_not_knowing(Mode::ReadOnly).replies.is_empty());
}

#[wasm_bindgen_test]
fn replies_lapse_with_their_cell_and_return_with_it() {
    let mut state = after_not_knowing(Mode::Full);
    let mut edited = running_example();
    edited.constraints[1].table.set(0, cell("0 1"));
    state.apply(Action::Commit(edited.clone()));
    assert!(!state.replies[0].stands_in(&state.problem));
    edited.constraints.truncate(1);
    state.apply(Action::Commit(edited));
    assert!(state.replies.is_empty());
    state.apply(Action::Undo);
    state.apply(Action::Undo);
    assert!(state.replies[0].stands_in(&state.problem));
}
