//! Carries theme, type size and title to the document, and remembers the theme.

use yew::prelude::*;

use crate::ui::state::{Action, Theme, use_app};
use crate::ui::storage;

const THEME_KEY: &str = "ivscsp.theme";

fn theme_name(theme: Theme) -> &'static str {
    match theme {
        Theme::System => "system",
        Theme::Light => "light",
        Theme::Dark => "dark",
    }
}

/// Sets the theme that the user chose on an earlier visit.
pub(super) fn stored_theme() -> Action {
    let name = storage::lasting().and_then(|storage| storage.get_item(THEME_KEY).ok()?);
    let is_stored = |theme: &Theme| name.as_deref() == Some(theme_name(*theme));
    Action::SetTheme([Theme::Light, Theme::Dark].into_iter().find(is_stored).unwrap_or_default())
}

/// Sets a theme for this visit and, where storage allows, for later ones.
pub(super) fn choose_theme(theme: Theme) -> Action {
    storage::lasting().map(|storage| storage.set_item(THEME_KEY, theme_name(theme)));
    Action::SetTheme(theme)
}

#[hook]
pub(super) fn use_appearance() {
    let app = use_app();
    let title = app.problem.about.title.clone();
    use_effect_with((app.theme, app.presenting, title), |(theme, presenting, title)| {
        let root = gloo::utils::document_element();
        root.set_attribute("data-theme", theme_name(*theme)).ok();
        root.set_attribute("data-presenting", &presenting.to_string()).ok();
        let title = if title.is_empty() { "Interval-valued soft constraints" } else { title };
        gloo::utils::document().set_title(&format!("{title} · ivscsp"));
    });
}
