//! The bar at the top: views on the left, commands on the right.

use yew::prelude::*;

use super::appearance::choose_theme;
use super::help::Help;
use super::shortcuts::use_shortcuts;
use crate::ui::files::{FileButtons, FullPageLink};
use crate::ui::gallery::GalleryButton;
use crate::ui::lessons::LessonMenu;
use crate::ui::state::{Action, Mode, Theme, View, use_app};
use crate::ui::widgets::{IconButton, Menu, MenuItem, icons};

const THEMES: [(Theme, &str); 3] =
    [(Theme::System, "As the device"), (Theme::Light, "Light"), (Theme::Dark, "Dark")];

#[component]
pub(super) fn Header() -> Html {
    let (app, is_helping) = (use_app(), use_state_eq(|| false));
    let help = {
        let is_helping = is_helping.setter();
        Callback::from(move |is_open| is_helping.set(is_open))
    };
    use_shortcuts(help.reform(|()| true));
    let is_full = app.mode == Mode::Full;
    let view_button = |view: View| {
        html! {
            <button type="button" class="button quiet" onclick={app.on(move |_| Action::SetView(view))}
                aria-current={(view == app.focus.view).then_some("page")}>{ view.name() }</button>
        }
    };
    html! {
        <header class="header">
            <h1 title="Interval-valued soft constraint satisfaction problems">
                <svg viewBox="0 0 20 16" aria-hidden="true">
                    <path d="M7 1.5v5m0-2.5h12m0-2.5v5" /><path d="M1 9.5v5M1 12h12m0-2.5v5" />
                </svg>
                { "ivscsp " }<small>{ "interval-valued soft constraints" }</small>
            </h1>
            if is_full {
                <nav aria-label="Views">{ for View::ALL.map(view_button) }</nav>
                <div class="header-learn"><GalleryButton /><LessonMenu /></div>
            }
            <div class="header-files">
                if is_full { <FileButtons /> } else { <FullPageLink /> }
            </div>
            <div class="header-tools">
                if app.is_editable() && app.focus.view == View::Editor {
                    <IconButton icon={icons::UNDO} label="Undo" disabled={!app.can_undo()}
                        onclick={app.on(|_| Action::Undo)} />
                    <IconButton icon={icons::REDO} label="Redo" disabled={!app.can_redo()}
                        onclick={app.on(|_| Action::Redo)} />
                }
                if is_full { <DisplayMenu /> }
                <IconButton icon={icons::HELP} label="Help" onclick={help.reform(|_| true)} />
            </div>
            if *is_helping { <Help onclose={help.reform(|()| false)} /> }
        </header>
    }
}

#[component]
fn DisplayMenu() -> Html {
    let app = use_app();
    let (presenting, predicting) = (app.presenting, app.predicting);
    let theme_item = |(theme, label): (Theme, &'static str)| {
        html! {
            <MenuItem {label} checked={theme == app.theme} onclick={app.on(move |_| choose_theme(theme))} />
        }
    };
    html! {
        <Menu label="Display" class="end">
            <MenuItem label="Presenter view" hint="Large type, for a projector" checked={presenting}
                onclick={app.on(move |_| Action::SetPresenting(!presenting))} />
            <MenuItem label="Predict mode" hint="Hide the answers and mark your own"
                checked={predicting} onclick={app.on(move |_| Action::SetPredicting(!predicting))} />
            <hr />
            <p class="menu-heading">{ "Colours" }</p>
            { for THEMES.map(theme_item) }
        </Menu>
    }
}
