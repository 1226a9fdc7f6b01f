//! Choosing one of a few things that are all in sight.

use yew::prelude::*;

use super::keys::move_focus;
use super::use_id;

/// What [`Tabs`] and [`Segmented`] take.
#[derive(PartialEq, Properties)]
pub struct ChoiceProps {
    /// What is chosen, for screen readers.
    pub label: AttrValue,
    /// The choices.
    pub options: Vec<AttrValue>,
    /// The position of the current one.
    pub current: usize,
    /// Called with the position of the new one.
    pub onselect: Callback<usize>,
    /// Controls at the end of the row.
    #[prop_or_default]
    pub tools: Html,
    /// What the current choice shows.
    #[prop_or_default]
    pub children: Html,
}

/// A row of tabs over the current one's panel.
#[component]
pub fn Tabs(props: &ChoiceProps) -> Html {
    let (list, id) = (use_node_ref(), use_id());
    let onkeydown = {
        let (list, onselect) = (list.clone(), props.onselect.clone());
        move |event: KeyboardEvent| {
            if let Some(index) = move_focus(&event, &list, "button") {
                onselect.emit(index);
            }
        }
    };
    let tab = |(index, name): (usize, &AttrValue)| {
        let is_current = index == props.current;
        html! {
            <button type="button" role="tab" id={format!("{id}-{index}")} aria-controls={&id}
                aria-selected={is_current.to_string()} tabindex={if is_current { "0" } else { "-1" }}
                onclick={props.onselect.reform(move |_| index)}>{ name }</button>
        }
    };
    html! {
        <>
            <div class="tabs">
                <div ref={list} role="tablist" aria-label={&props.label} {onkeydown}>
                    { for props.options.iter().enumerate().map(tab) }
                </div>
                { props.tools.clone() }
            </div>
            <div class="tab-panel" role="tabpanel" id={&id} tabindex="0"
                aria-labelledby={format!("{id}-{}", props.current)}>
                { props.children.clone() }
            </div>
        </>
    }
}

/// Joined buttons of which one is down, for choices inside a panel.
#[component]
pub fn Segmented(props: &ChoiceProps) -> Html {
    let button = |(index, name): (usize, &AttrValue)| {
        html! {
            <button type="button" aria-pressed={(index == props.current).to_string()}
                onclick={props.onselect.reform(move |_| index)}>{ name }</button>
        }
    };
    html! {
        <>
            <div class="row">
                <div class="segmented" role="group" aria-label={&props.label}>
                    { for props.options.iter().enumerate().map(button) }
                </div>
                { props.tools.clone() }
            </div>
            { props.children.clone() }
        </>
    }
}
