//! Hands the keyboard's focus on when the button that has it is removed or disabled. A browser would
//! drop it to the top of the page.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{body, document};
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement, MutationObserver, MutationObserverInit};
use yew::prelude::*;

const CONTROLS: &str = ":is(button, a[href], summary, input, select, textarea, [tabindex='0'])\
                        :not([tabindex='-1'])";

/// A button that the keyboard is on, and what stood around it.
struct Place {
    button: Element,
    /// The innermost first.
    ancestors: Vec<Element>,
    /// The other controls: those after it, then those before it, each the nearest first.
    neighbours: Vec<HtmlElement>,
}

impl Place {
    fn of(button: Element) -> Place {
        let ancestors = std::iter::successors(button.parent_element(), |it| it.parent_element());
        let mut before = controls_in(&body());
        let place = before.iter().position(|it| **it == button).unwrap_or(before.len());
        let mut neighbours = before.split_off(place);
        neighbours.extend(before.into_iter().rev());
        Place { ancestors: ancestors.collect(), button, neighbours }
    }

    fn is_gone(&self) -> bool {
        !self.button.is_connected() || self.button.has_attribute("disabled")
    }

    /// In the closest surroundings that are left: a neighbour, or else whatever has come since.
    fn hand_on(&self) {
        let active = document().active_element();
        if active.is_some_and(|it| it != self.button && it != *body()) {
            return;
        }
        let takes_focus = |control: &HtmlElement| {
            control.focus().ok();
            document().active_element().as_ref() == Some(control)
        };
        for ancestor in self.ancestors.iter().filter(|it| it.is_connected()) {
            let controls = controls_in(ancestor);
            let old = self.neighbours.iter().filter(|it| ancestor.contains(Some(it)));
            if old.filter(|it| ***it != self.button).chain(&controls).any(takes_focus) {
                return;
            }
        }
    }
}

fn controls_in(parent: &Element) -> Vec<HtmlElement> {
    let Ok(all) = parent.query_selector_all(CONTROLS) else { return vec![] };
    (0..all.length()).filter_map(|index| all.get(index)?.dyn_into().ok()).collect()
}

#[hook]
pub(super) fn use_handover() {
    use_effect_with((), |()| {
        let place: Rc<RefCell<Option<Place>>> = Rc::default();
        // A pointer has no place to lose, and Tab arrives at a button with its key's release.
        let listeners = ["keydown", "keyup", "pointerdown"].map(|name| {
            let (place, options) = (place.clone(), EventListenerOptions::run_in_capture_phase());
            EventListener::new_with_options(&document(), name, options, move |_| {
                let active = document().active_element().filter(|_| name != "pointerdown");
                place.replace(active.filter(|it| it.tag_name() == "BUTTON").map(Place::of));
            })
        });
        let check = Closure::<dyn Fn()>::new(move || {
            let gone = place.borrow_mut().take_if(|place| place.is_gone());
            gone.inspect(Place::hand_on);
        });
        let (observer, changes) = (
            MutationObserver::new(check.as_ref().unchecked_ref()).ok(),
            MutationObserverInit::new(),
        );
        changes.set_subtree(true);
        changes.set_child_list(true);
        changes.set_attribute_filter(&js_sys::Array::of1(&"disabled".into()));
        observer.iter().for_each(|it| drop(it.observe_with_options(&body(), &changes)));
        move || {
            observer.inspect(MutationObserver::disconnect);
            drop((listeners, check));
        }
    });
}
