//! The plain kinds of button.

use yew::prelude::*;

/// A button that reads as a link.
pub fn link(text: &str, onclick: Callback<MouseEvent>) -> Html {
    button("link", text, onclick)
}

/// A button with these classes.
pub fn button(class: &'static str, text: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{ text }</button> }
}
