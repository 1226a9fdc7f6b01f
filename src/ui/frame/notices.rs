//! Messages at the foot of the page.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::ui::state::{Action, Concern, Notice, Severity, View, use_app};
use crate::ui::widgets::{IconButton, icons};

const GLANCE_MS: u32 = 4_000;
const READING_MS_PER_BYTE: u32 = 50;

/// The notices of the shared state.
#[component]
pub fn Notices() -> Html {
    let toast = |notice: &Notice| html! { <Toast key={&*notice.text} notice={notice.clone()} /> };
    let app = use_app();
    html! {
        <aside class="notices" aria-label="Messages" aria-live="polite">
            { for app.notices.iter().map(toast) }
        </aside>
    }
}

#[derive(PartialEq, Properties)]
struct ToastProps {
    notice: Notice,
}

#[component]
fn Toast(ToastProps { notice }: &ToastProps) -> Html {
    let text = notice.text.clone();
    let app = use_app();
    let undo = (notice.concern == Concern::Deletion).then(|| {
        let app = app.clone();
        let undo = move |()| app.dispatch_all([Action::SetView(View::Editor), Action::Undo]);
        ("Undo".into(), undo.into())
    });
    let dismiss = app.on(move |()| Action::Dismiss(text.clone()));
    use_effect_with(notice.clone(), {
        let dismiss = dismiss.clone();
        move |notice| {
            let time = GLANCE_MS + READING_MS_PER_BYTE * notice.text.len().min(400) as u32;
            let timer = notice.is_passing().then(|| Timeout::new(time, move || dismiss.emit(())));
            move || drop(timer)
        }
    });
    let class = match notice.severity {
        Severity::Info => "notice",
        Severity::Warning => "notice is-warning",
        Severity::Error => "notice is-error",
    };
    html! {
        <div {class}>
            <p>{ &notice.text }</p>
            if let Some((label, effect)) = notice.action.clone().or(undo) {
                <button type="button" class="button small"
                    onclick={dismiss.reform(move |_| effect.emit(()))}>{ label }</button>
            }
            <IconButton icon={icons::CLOSE} label="Dismiss" onclick={dismiss.reform(|_| ())} />
        </div>
    }
}
