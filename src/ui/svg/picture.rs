//! A figure on the page.

use web_sys::Element;
use yew::prelude::*;

use super::{Figure, Tenths};
use crate::ui::widgets::focus_first;

/// The number of a target or a button, and whether Shift was held.
type Pick = (usize, bool);

/// What [`Picture`] takes.
#[derive(PartialEq, Properties)]
pub struct PictureProps {
    /// What to show.
    pub figure: Figure,
    /// Hears what was picked.
    #[prop_or_default]
    pub onpick: Callback<Pick>,
}

/// Shows a figure. Style sheets find its natural size in `--width` and `--height`.
#[component]
pub fn Picture(PictureProps { figure, onpick }: &PictureProps) -> Html {
    let node = use_node_ref();
    use_effect_with((figure.markup.clone(), node.clone()), |(markup, node)| {
        node.cast().map(|svg| redraw(&svg, markup));
    });
    let onclick = picking(onpick, |event: MouseEvent| {
        Some((pick_at(event.target_dyn_into()?)?, event.shift_key()))
    });
    let onkeydown = picking(onpick, |event: KeyboardEvent| {
        let pick = pick_at(event.target_dyn_into()?)?;
        matches!(event.key().as_str(), "Enter" | " ").then(|| event.prevent_default())?;
        Some((pick, event.shift_key()))
    });
    let (role, label) = match &figure.description {
        // The parts of an image are hidden from screen readers, so one with buttons is a group.
        Some(description) if figure.markup.contains(r#"role="button""#) => {
            ("group", format!("{}. {description}", figure.title))
        }
        Some(description) => ("img", format!("{}. {description}", figure.title)),
        None => ("group", figure.title.clone()),
    };
    let [x, y, width, height] = figure.bounds.map(Tenths);
    html! {
        <svg ref={node} class={figure.class} viewBox={format!("{x} {y} {width} {height}")}
            style={format!("--width:calc({width}rem / 16);--height:calc({height}rem / 16)")} {role} aria-label={label}
            data-figure={figure.title.clone()} {onclick} {onkeydown} />
    }
}

fn picking<E: 'static>(onpick: &Callback<Pick>, pick: fn(E) -> Option<Pick>) -> Callback<E> {
    let onpick = onpick.clone();
    Callback::from(move |event| pick(event).into_iter().for_each(|pick| onpick.emit(pick)))
}

fn pick_at(element: Element) -> Option<usize> {
    element.closest("[data-pick]").ok()??.get_attribute("data-pick")?.parse().ok()
}

/// Replaces the markup, and hands the keyboard's focus on to the button with the same number.
fn redraw(svg: &Element, markup: &str) -> Option<()> {
    let focused = svg.query_selector(":focus").ok()?.and_then(pick_at);
    svg.set_inner_html(markup);
    focused.map(|pick| focus_first(svg, &format!("[data-pick='{pick}']")))
}
