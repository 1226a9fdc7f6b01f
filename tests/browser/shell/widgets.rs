//! The shared components, worked by their events.

use ivscsp::ui::frame::Notices;
use ivscsp::ui::state::{Action, Notice, Store};
use ivscsp::ui::widgets::{Dialog, Field, Menu, MenuItem, Tabs, WindowedList};
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::{HtmlElement, KeyboardEventInit};
use yew::prelude::*;

use crate::page::{mount, settle};

async fn press(element: &HtmlElement, key: &str) {
    let init = KeyboardEventInit::new();
    init.set_key(key);
    init.set_bubbles(true);
    let event = KeyboardEvent::new_with_keyboard_event_init_dict("keydown", &init).unwrap();
    element.dispatch_event(&event).unwrap();
    settle().await;
}

async fn click(element: &HtmlElement) {
    element.focus().unwrap();
    element.click();
    settle().await;
}

fn focused_text() -> String {
    gloo::utils::document().active_element().unwrap().text_content().unwrap()
}

#[component]
fn Sample() -> Html {
    let (chosen, is_open) = (use_state(|| 0), use_state(|| false));
    let choose = Callback::from({
        let chosen = chosen.setter();
        move |index| chosen.set(index)
    });
    let open = Callback::from({
        let is_open = is_open.setter();
        move |state| is_open.set(state)
    });
    let options: Vec<AttrValue> = vec!["A".into(), "B".into(), "C".into()];
    html! {
        <>
            <Menu label="Commands">
                <MenuItem label="Last" onclick={choose.reform(|_| 2)} />
                <MenuItem label="Off" disabled=true onclick={choose.reform(|_| 1)} />
                <MenuItem label="Ask" onclick={open.reform(|_| true)} />
            </Menu>
            <Tabs label="Letters" {options} current={*chosen} onselect={choose}>{ *chosen }</Tabs>
            if *is_open {
                <Dialog title="Question" onclose={open.reform(|()| false)}>
                    <Field label="Name" value="<b>" error="Too short" oninput={|_| ()} />
                </Dialog>
            }
        </>
    }
}

#[wasm_bindgen_test]
async fn a_menu_is_worked_by_keys_and_closes_on_a_choice() {
    let view = mount::<Sample>(()).await;
    let button = view.find(".menu > button");
    click(&button).await;
    for expected in ["Last", "Ask", "Last"] {
        press(&button, "ArrowDown").await;
        assert_eq!(focused_text(), expected);
    }
    press(&button, "Escape").await;
    assert!(view.texts(".menu-item").is_empty());
    assert_eq!(focused_text(), "Commands");

    click(&button).await;
    click(&view.find(".menu-item")).await;
    assert_eq!(view.texts("[role=tabpanel]"), ["2"]);
    assert!(view.texts(".menu-item").is_empty());
}

#[wasm_bindgen_test]
async fn arrow_keys_go_round_the_tabs() {
    let view = mount::<Sample>(()).await;
    let first = view.find("[role=tab]");
    click(&first).await;
    press(&first, "ArrowLeft").await;
    assert_eq!(view.texts("[aria-selected=true]"), ["C"]);
    assert_eq!(view.texts("[role=tab][tabindex='0']"), ["C"]);
    assert_eq!(focused_text(), "C");
}

#[wasm_bindgen_test]
async fn a_dialog_is_modal_and_gives_the_focus_back() {
    let view = mount::<Sample>(()).await;
    click(&view.find(".menu > button")).await;
    click(&view.find(".menu-item:last-child")).await;
    let note = view.find("dialog:modal input[aria-invalid=true]").get_attribute("aria-describedby");
    assert_eq!(view.texts(&format!("#{}", note.unwrap())), ["Too short"]);
    click(&view.find("dialog [aria-label=Close]")).await;
    assert!(view.texts("dialog").is_empty());
    assert_eq!(focused_text(), "Commands");
}

#[component]
fn LongList() -> Html {
    let row = |index: usize| html! { <p key={index}>{ index }</p> };
    html! {
        <>
            <style>{ ".long { height: 100px; overflow: auto } .long > div { height: 1000000px }" }</style>
            <WindowedList label="Numbers" class="long" count=100_000 {row} />
        </>
    }
}

#[wasm_bindgen_test]
async fn a_long_list_draws_only_what_is_near_the_window() {
    let view = mount::<LongList>(()).await;
    let list = view.find(".long");
    list.set_scroll_top(500_000);
    list.dispatch_event(&Event::new("scroll").unwrap()).unwrap();
    settle().await;
    let rows = view.texts("p");
    assert!(rows.len() < 40 && rows.contains(&"50000".to_owned()), "{rows:?}");
}

#[component]
fn Messages() -> Html {
    let start = |()| vec![Action::Notify(Notice::error("<script>x</script>"))];
    html! { <Store {start}><Notices /></Store> }
}

#[wasm_bindgen_test]
async fn a_notice_is_text_and_can_be_dismissed() {
    let view = mount::<Messages>(()).await;
    assert_eq!(view.texts(".notice p"), ["<script>x</script>"]);
    click(&view.find("[aria-label=Dismiss]")).await;
    assert!(view.texts(".notice").is_empty());
}
