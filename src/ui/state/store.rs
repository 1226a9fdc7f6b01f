//! Hands the state to components, and their actions to the reducer.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use super::{Action, State};

/// The state as of this render, which it dereferences to, and the way to change it.
#[derive(Clone)]
pub struct App {
    state: Rc<State>,
    latest: Rc<RefCell<Rc<State>>>,
    redraw: UseForceUpdateHandle,
}

impl App {
    /// Applies an action at once; components render again soon after.
    pub fn dispatch(&self, action: Action) {
        Rc::make_mut(&mut self.latest.borrow_mut()).apply(action);
        self.redraw.force_update();
    }

    /// Applies some actions in turn.
    pub fn dispatch_all(&self, actions: impl IntoIterator<Item = Action>) {
        actions.into_iter().for_each(|action| self.dispatch(action));
    }

    /// A callback that dispatches the action made from its argument.
    pub fn on<E>(&self, action: impl Fn(E) -> Action + 'static) -> Callback<E> {
        let app = self.clone();
        Callback::from(move |event| app.dispatch(action(event)))
    }

    /// The state as of now, for timers and listeners that outlive a render.
    pub fn latest(&self) -> Rc<State> {
        self.latest.borrow().clone()
    }
}

impl Deref for App {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}

impl PartialEq for App {
    fn eq(&self, other: &App) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

/// What [`Store`] takes.
#[derive(PartialEq, Properties)]
pub struct StoreProps {
    /// Gives the actions to apply before the first render.
    pub start: Callback<(), Vec<Action>>,
    /// The components that share the state.
    pub children: Html,
}

/// Holds the state for the components inside it.
#[component]
pub fn Store(props: &StoreProps) -> Html {
    let latest = use_mut_ref(|| {
        let mut state = State::default();
        props.start.emit(()).into_iter().for_each(|action| state.apply(action));
        Rc::new(state)
    });
    let state = latest.borrow().clone();
    let app = App { state, latest, redraw: use_force_update() };
    html! { <ContextProvider<App> context={app}>{ props.children.clone() }</ContextProvider<App>> }
}

/// The shared state. The component renders again after every action.
#[hook]
pub fn use_app() -> App {
    use_context().expect("every component is inside the store")
}
