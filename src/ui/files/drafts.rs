//! The lessons that the user writes, as entries of the library.

use yew::prelude::*;

use super::{save, stored};
use crate::formats::lesson::{self, Lesson};
use crate::formats::{FormatError, Settings, record};
use crate::ui::state::{Action, Concern, Draft, Notice, use_app};
use crate::ui::storage;

/// The position and the key of the draft that this tab has open, for a reload.
const TAB_DRAFT: &str = "ivscsp.tab.draft";
const COPIED: &str = "This lesson was also changed in another tab, so your version is now a \
                      separate copy in the library.";
const NOT_KEPT: &str = "This lesson is not being saved: this browser’s storage is full or blocked. \
                        Download it to keep it.";

/// A lesson of the library, to be edited from this step.
pub(super) fn read(key: &str, position: usize) -> Result<Draft, FormatError> {
    let lesson = lesson::read(stored::record(key)?.body())?;
    let position = position.min(lesson.steps.len() - 1);
    Ok(Draft { lesson: lesson.into(), key: key.to_owned().into(), position })
}

/// Opens again the draft that this tab had open.
pub(super) fn last_draft() -> Option<Action> {
    let kept = storage::kept_for_tab(TAB_DRAFT)?;
    let (position, key) = kept.split_once(' ')?;
    Some(Action::SetDraft(Some(read(key, position.parse().ok()?).ok()?)))
}

/// Saves each change to the draft. A tab writes over only the record that it last saw.
#[hook]
pub(super) fn use_draft_saving() {
    let app = use_app();
    let seen = use_mut_ref(|| None::<(Draft, Option<String>)>);
    use_effect_with(app.draft.clone(), move |draft| {
        let last = seen.take();
        if draft.is_some() || last.is_some() {
            let place = draft.as_ref().map(|it| format!("{} {}", it.position, it.key));
            storage::keep_for_tab(TAB_DRAFT, &place.unwrap_or_default());
        }
        let Some(draft) = draft.clone() else { return };
        let (last, stored) = (last.filter(|it| it.0.key == draft.key), stored::text(&draft.key));
        let is_changed = last.as_ref().map_or(stored.is_none(), |it| it.0.lesson != draft.lesson);
        if !is_changed || draft.lesson.steps.is_empty() {
            seen.replace(Some((draft, last.map_or(stored, |it| it.1))));
            return;
        }
        if stored.is_some() && last.is_some_and(|it| it.1 != stored) {
            let key = (Draft::PREFIX.to_owned() + &storage::new_key()).into();
            let notice = Action::Notify(Notice::warning(COPIED));
            return app.dispatch_all([Action::SetDraft(Some(Draft { key, ..draft })), notice]);
        }
        let (name, source) = (name_of(&draft.lesson), lesson::write(&draft.lesson));
        let text = record::write(name, storage::now(), &Settings::new(), &source);
        app.dispatch(if stored::store(&draft.key, &text) {
            Action::Withdraw(Concern::UnsavedLesson)
        } else {
            let name = name.to_owned();
            let download = Callback::from(move |()| save::download_lesson(&name, &source));
            let notice = Notice::warning(NOT_KEPT).about(Concern::UnsavedLesson);
            Action::Notify(notice.with_action("Download", download))
        });
        let text = stored::text(&draft.key);
        seen.replace(Some((draft, text)));
    });
}

fn name_of(lesson: &Lesson) -> &str {
    Some(lesson.title.trim()).filter(|title| !title.is_empty()).unwrap_or("Untitled lesson")
}
