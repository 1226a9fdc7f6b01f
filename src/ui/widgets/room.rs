//! The room that an element has to fill.

use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// The element's width in rem, once it has been laid out.
#[hook]
pub fn use_room(node: &NodeRef) -> Option<f64> {
    use_measure(node, |it| in_rem(it.client_width()))
}

/// Likewise its height.
#[hook]
pub fn use_headroom(node: &NodeRef) -> Option<f64> {
    use_measure(node, |it| in_rem(it.client_height()))
}

/// What `measure` finds of the element, again whenever its size changes.
#[hook]
pub(super) fn use_measure(node: &NodeRef, measure: fn(&Element) -> Option<f64>) -> Option<f64> {
    let room = use_state_eq(|| None);
    use_effect_with(node.clone(), {
        let room = room.setter();
        move |node| {
            let (element, measured) = (node.cast::<Element>(), node.clone());
            let update = move || room.set(measured.cast().as_ref().and_then(measure));
            let on_resize = Closure::<dyn Fn()>::new(update);
            let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
            observer.iter().zip(&element).for_each(|(observer, element)| observer.observe(element));
            move || {
                observer.iter().for_each(ResizeObserver::disconnect);
                drop(on_resize);
            }
        }
    });
    *room
}

fn in_rem(pixels: i32) -> Option<f64> {
    let style =
        gloo::utils::window().get_computed_style(&gloo::utils::document_element()).ok()??;
    let rem: f64 = style.get_property_value("font-size").ok()?.strip_suffix("px")?.parse().ok()?;
    Some(f64::from(pixels) / rem)
}
