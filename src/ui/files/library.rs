//! The list of stored problems, meeting plans and lessons.

use js_sys::{Date, Object, Reflect};
use yew::prelude::*;

use super::stored::{self, Condition, Entry, Kind};
use super::{autosave, drafts, listen, restore, save};
use crate::formats::FormatError;
use crate::ui::meetings;
use crate::ui::state::{Action, App, Notice, State, View, use_app};
use crate::ui::widgets::download;

/// Opens an entry. What is on show is saved first, since it may be that very entry.
pub(super) fn opener(app: &App, key: &str) -> Callback<()> {
    let (app, key) = (app.clone(), key.to_owned());
    Callback::from(move |()| {
        autosave::flush(&app);
        let (actions, view) = match plan_text(&key) {
            Some(text) => (vec![Action::OfferPlan(Some(text.into()))], View::Meetings),
            None if stored::kind(&key) == Kind::Lesson => (edit_lesson(&key), View::Editor),
            None => (restore::entry(&app.latest(), &key), View::Editor),
        };
        app.dispatch_all(actions);
        app.dispatch_all([Action::SetView(view), Action::SetPanel(None)]);
    })
}

fn edit_lesson(key: &str) -> Vec<Action> {
    match drafts::read(key, 0) {
        Ok(draft) => vec![Action::SetDraft(Some(draft)), Action::ShowDraft],
        Err(error) => vec![report_unreadable(key, &error)],
    }
}

fn plan_text(key: &str) -> Option<String> {
    (stored::kind(key) == Kind::Plan).then(|| Some(stored::record(key).ok()?.body().to_owned()))?
}

/// An entry's time or trouble.
pub(super) fn describe(state: &State, entry: &Entry) -> String {
    let condition = match entry.condition {
        Condition::Unreadable => "Kept as it is".to_owned(),
        Condition::Unstored => "Not saved: lost when this tab closes".to_owned(),
        Condition::Saved(time) => {
            let style = Object::new();
            for (part, length) in [("dateStyle", "medium"), ("timeStyle", "short")] {
                Reflect::set(&style, &part.into(), &length.into()).ok();
            }
            Date::new(&(time as f64).into()).to_locale_string("default", &style).into()
        }
    };
    let is_open = autosave::current_key(state).as_ref() == Some(&entry.key)
        || state.planning.as_ref().is_some_and(|planning| planning.key == entry.key)
        || state.draft.as_ref().is_some_and(|draft| draft.key == entry.key);
    let kind = match stored::kind(&entry.key) {
        Kind::Problem => "",
        Kind::Plan => "Meeting plan · ",
        Kind::Lesson => "Lesson · ",
    };
    format!("{kind}{condition}{}", if is_open { " · open now" } else { "" })
}

/// The entry as a problem file or, if it cannot be read, just as it is stored.
fn download_entry(key: &str) {
    if let Some(text) = plan_text(key) {
        return meetings::save_as_file(&text);
    }
    if let (Kind::Lesson, Ok(record)) = (stored::kind(key), stored::record(key)) {
        return save::download_lesson(&record.name, record.body());
    }
    match stored::held(key).map_or_else(|| stored::load(key).map(|it| it.0.into()), Ok) {
        Ok(problem) => save::download_json(&problem),
        Err(_) => {
            let text = stored::text(key).unwrap_or_default();
            download("ivscsp-unreadable.txt", "text/plain", text.as_bytes());
        }
    }
}

pub(super) fn report_unreadable(key: &str, error: &FormatError) -> Action {
    let what = if stored::kind(key) == Kind::Lesson { "A lesson" } else { "A problem" };
    let (key, text) =
        (key.to_owned(), format!("{what} in the library could not be read: {error}."));
    Action::Notify(match stored::text(&key) {
        Some(_) => Notice::error(text + " It is kept as it is.")
            .with_action("Download", Callback::from(move |()| download_entry(&key))),
        None => Notice::error(text),
    })
}

/// Deletes an entry, and gives the way to put it back.
fn delete(key: &str) -> Callback<()> {
    let (key, text, held) = (key.to_owned(), stored::text(key), stored::held(key));
    stored::remove(&key);
    autosave::forget(&key);
    Callback::from(move |()| {
        text.as_deref().map(|text| stored::store(&key, text));
        stored::hold(&key, held.clone());
    })
}

#[component]
pub(super) fn Library() -> Html {
    let (app, redraw) = (use_app(), use_force_update());
    // Deleted entries keep their lines, and so the focus, until the dialog closes.
    let deleted = use_mut_ref(Vec::<(Entry, Callback<()>)>::new);
    use_effect_with((), {
        let redraw = redraw.clone();
        move |()| {
            let listener = listen("storage", move |_| redraw.force_update());
            move || drop(listener)
        }
    });
    let mut entries = stored::entries();
    for (entry, _) in deleted.borrow().iter() {
        entries.retain(|it| it.key != entry.key);
        entries.insert(entries.partition_point(|it| it.condition > entry.condition), entry.clone());
    }
    let line = |entry: &Entry| {
        let place = deleted.borrow().iter().position(|(it, _)| it.key == entry.key);
        let toggle = {
            let (entry, deleted, redraw) = (entry.clone(), deleted.clone(), redraw.clone());
            move |_| {
                match place {
                    Some(place) => deleted.borrow_mut().remove(place).1.emit(()),
                    None => deleted.borrow_mut().push((entry.clone(), delete(&entry.key))),
                }
                redraw.force_update();
            }
        };
        let (key, is_deleted) = (entry.key.clone(), place.is_some());
        let (verb, note) = if is_deleted {
            ("Restore", "Deleted".into())
        } else {
            ("Delete", describe(&app, entry))
        };
        html! {
            <li key={&*entry.key}>
                <button type="button" class="menu-item" disabled={is_deleted}
                    onclick={opener(&app, &key).reform(|_| ())}>
                    <span>{ &entry.name }</span><small>{ note }</small>
                </button>
                <button type="button" class="button quiet small" disabled={is_deleted}
                    aria-label={format!("Download {}", entry.name)}
                    onclick={move |_| download_entry(&key)}>{ "Download" }</button>
                <button type="button" class="button quiet small" aria-label={format!("{verb} {}", entry.name)}
                    onclick={toggle}>{ verb }</button>
            </li>
        }
    };
    html! {
        <>
            if entries.is_empty() {
                <p class="prose">{ "Nothing here yet. A problem is added when you open its file or change it, and a meeting plan or a lesson when you change it." }</p>
            } else {
                <ul class="files-library">{ for entries.iter().map(line) }</ul>
            }
            <p class="hint">
                { "The library lives in this browser only, which may clear it: Safari does after seven days away. Download what you want to keep." }
            </p>
        </>
    }
}
