//! Line icons, each a path on a grid of 16 by 16.

use yew::prelude::*;

/// An arrow turning back.
pub const UNDO: &str = "M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7";
/// An arrow turning on.
pub const REDO: &str = "m10.5 3 3 3-3 3m3-3H6a3.5 3.5 0 0 0 0 7h3";
/// A cross.
pub const CLOSE: &str = "m4 4 8 8m0-8-8 8";
/// A tick.
pub const CHECK: &str = "m3 8.5 3.2 3.2L13 4.5";
/// A plus.
pub const PLUS: &str = "M8 3v10M3 8h10";
/// A chevron, down.
pub const DOWN: &str = "m4.5 6.5 3.5 3.5 3.5-3.5";
/// A chevron, up.
pub const UP: &str = "M4.5 9.5 8 6l3.5 3.5";
/// A chevron, left.
pub const LEFT: &str = "M9.5 4.5 6 8l3.5 3.5";
/// A chevron, right.
pub const RIGHT: &str = "M6.5 4.5 10 8l-3.5 3.5";
/// Two opposite arrows.
pub const SWAP: &str = "M2.5 5.5h11L11 3m2.5 7.5h-11L5 13";
/// Four corners, pointing out.
pub const ENLARGE: &str = "M3 6V3h3m4 0h3v3m0 4v3h-3m-4 0H3v-3";
/// Four corners, pointing in.
pub const SHRINK: &str = "M3 6h3V3m4 0v3h3m0 4h-3v3m-4 0v-3H3";
/// A question mark.
pub const HELP: &str = "M5.5 5.7a2.5 2.5 0 1 1 3.7 2.2C8.4 8.4 8 8.9 8 10m0 2.8v.1";

/// A decorative icon in the colour of the text.
pub fn icon(path: &'static str) -> Html {
    html! { <svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d={path} /></svg> }
}

/// What [`IconButton`] takes.
#[derive(PartialEq, Properties)]
pub struct IconButtonProps {
    /// The icon's path.
    pub icon: &'static str,
    /// Its name, for screen readers and as a tooltip.
    pub label: AttrValue,
    /// What it does.
    pub onclick: Callback<MouseEvent>,
    /// Whether it does nothing now.
    #[prop_or_default]
    pub disabled: bool,
}

/// A quiet button that shows only an icon.
#[component]
pub fn IconButton(props: &IconButtonProps) -> Html {
    html! {
        <button type="button" class="button quiet square" aria-label={&props.label}
            title={&props.label} disabled={props.disabled} onclick={&props.onclick}>
            { icon(props.icon) }
        </button>
    }
}
