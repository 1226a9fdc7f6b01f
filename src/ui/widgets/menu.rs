//! A button that opens a list of commands.

use gloo::events::EventListener;
use web_sys::{HtmlElement, Node};
use yew::prelude::*;

use super::keys::move_focus;
use super::{icon, icons, is_typing};

/// What [`Menu`] takes.
#[derive(PartialEq, Properties)]
pub struct MenuProps {
    /// The button's text.
    pub label: AttrValue,
    /// `end` aligns the list with the button's right edge; `up` opens it upwards.
    #[prop_or_default]
    pub class: Classes,
    /// [`MenuItem`]s, with `<hr>` and `<p class="menu-heading">` between them. They exist only
    /// while it is open, so a dialog belongs beside the menu.
    pub children: Html,
}

/// A menu that closes on a choice, on Escape and when the user turns elsewhere.
#[component]
pub fn Menu(props: &MenuProps) -> Html {
    let (root, button, is_open) = (use_node_ref(), use_node_ref(), use_state_eq(|| false));
    use_effect_with((*is_open, root.clone(), is_open.setter()), |(is_open, root, open)| {
        let close_outside = |name| {
            let (root, open) = (root.clone(), open.clone());
            EventListener::new(&gloo::utils::document(), name, move |event| {
                let target = event.target_dyn_into::<Node>();
                if !root.get().is_some_and(|root| root.contains(target.as_ref())) {
                    open.set(false);
                }
            })
        };
        let listeners = is_open.then(|| ["pointerdown", "focusin"].map(close_outside));
        move || drop(listeners)
    });
    let close = Callback::from({
        let (open, button) = (is_open.setter(), button.clone());
        move |()| {
            button.cast::<HtmlElement>().map(|button| button.focus());
            open.set(false);
        }
    });
    let onkeydown = {
        let (root, close, is_open) = (root.clone(), close.clone(), *is_open);
        move |event: KeyboardEvent| {
            if is_open && event.key() == "Escape" {
                event.stop_propagation();
                close.emit(());
            } else if is_open && !is_typing(&event) {
                move_focus(&event, &root, ".menu-item:enabled");
            }
        }
    };
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    html! {
        <div ref={root} class={classes!("menu", props.class.clone())} {onkeydown}>
            <button ref={button} type="button" class="button quiet"
                aria-expanded={is_open.to_string()} onclick={toggle}>
                { &props.label }{ icon(icons::DOWN) }
            </button>
            if *is_open {
                <div class="menu-list" role="group" aria-label={&props.label}>
                    <ContextProvider<Close> context={Close(close)}>
                        { props.children.clone() }
                    </ContextProvider<Close>>
                </div>
            }
        </div>
    }
}

#[derive(Clone, PartialEq)]
struct Close(Callback<()>);

/// What [`MenuItem`] takes.
#[derive(PartialEq, Properties)]
pub struct MenuItemProps {
    /// The command.
    pub label: AttrValue,
    /// What it does.
    pub onclick: Callback<MouseEvent>,
    /// A second, quieter line.
    #[prop_or_default]
    pub hint: Option<AttrValue>,
    /// For a setting, whether it is on.
    #[prop_or_default]
    pub checked: Option<bool>,
    /// Whether it does nothing now.
    #[prop_or_default]
    pub disabled: bool,
}

/// One command of a [`Menu`].
#[component]
pub fn MenuItem(props: &MenuItemProps) -> Html {
    let close = use_context::<Close>();
    let onclick = props.onclick.reform(move |event| {
        close.iter().for_each(|close| close.0.emit(()));
        event
    });
    html! {
        <button type="button" class="menu-item" disabled={props.disabled} {onclick}
            aria-pressed={props.checked.map(|checked| checked.to_string())}>
            <span>{ &props.label }</span>
            if props.checked == Some(true) { { icon(icons::CHECK) } }
            if let Some(hint) = &props.hint { <small>{ hint }</small> }
        </button>
    }
}
