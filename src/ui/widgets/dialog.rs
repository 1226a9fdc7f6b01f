//! A modal dialog, open for as long as it is rendered.

use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use super::{IconButton, icons, use_id};

/// What [`Dialog`] takes.
#[derive(PartialEq, Properties)]
pub struct DialogProps {
    /// Its heading.
    pub title: AttrValue,
    /// Asked for by Escape, the close button or a click outside.
    pub onclose: Callback<()>,
    /// `wide` for a large one.
    #[prop_or_default]
    pub class: Classes,
    /// Its content. An element with `autofocus` gets the focus.
    pub children: Html,
}

/// A modal dialog that gives the focus back when it goes.
#[component]
pub fn Dialog(props: &DialogProps) -> Html {
    let (node, id) = (use_node_ref(), use_id());
    use_effect_with(node.clone(), |node| {
        let opener = gloo::utils::document().active_element();
        if let Some(dialog) = node.cast::<HtmlDialogElement>() {
            dialog.show_modal().ok();
        }
        move || {
            // While the dialog is in the document, everything else refuses the focus.
            let opener = opener.and_then(|it| it.dyn_into::<HtmlElement>().ok());
            yew::platform::spawn_local(async move { drop(opener.map(|it| it.focus())) });
        }
    });
    let oncancel = props.onclose.reform(|event: Event| event.prevent_default());
    let onmousedown = {
        let (node, onclose) = (node.clone(), props.onclose.clone());
        move |event: MouseEvent| {
            if event.target() == node.get().map(Into::into) {
                onclose.emit(());
            }
        }
    };
    html! {
        <dialog ref={node} class={classes!("dialog", props.class.clone())} aria-labelledby={&id}
            {oncancel} {onmousedown}>
            <div class="dialog-body">
                <div class="dialog-head">
                    <h2 {id}>{ &props.title }</h2>
                    <IconButton icon={icons::CLOSE} label="Close"
                        onclick={props.onclose.reform(|_| ())} />
                </div>
                { props.children.clone() }
            </div>
        </dialog>
    }
}
