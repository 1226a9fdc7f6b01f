//! The lessons that the user writes, as entries of the library.

use std::rc::Rc;

use yew::prelude::*;

use super::{save, stored};
use crate::formats::lesson::{self, Lesson, Show, Step};
use crate::formats::{FormatError, Settings, record};
use crate::ui::state::{Action, Concern, Draft, Notice, use_app};
use crate::ui::storage;

/// The position and the key of the draft that this tab has open, and the number of the document that
/// shows its step, for a reload.
const TAB_DRAFT: &str = "ivscsp.tab.draft";
const COPIED: &str = "This lesson was also changed in another tab, so your version is now a \
                      separate copy in the library.";
const NOT_KEPT: &str = "This lesson is not being saved: this browser’s storage is full or blocked. \
                        Download it to keep it.";

/// A lesson of the library, to be edited from this step.
pub(super) fn read(key: &str, position: usize) -> Result<Draft, FormatError> {
    let record = stored::record(key)?;
    let mut draft = Draft::new(lesson::read(record.body())?.into(), key.to_owned().into());
    draft.position = position.min(draft.asides.len() - 1);
    for (index, aside) in draft.asides.iter_mut().enumerate() {
        let kept = record.settings.get(&aside_name(index)).and_then(|it| lesson::read(it).ok());
        for step in kept.into_iter().flat_map(|it| it.steps) {
            match step.task {
                Some(_) => aside.shelved.push(Rc::new(step)),
                None => aside.trial = Some(Rc::new(step.problem)),
            }
        }
    }
    Ok(draft)
}

fn aside_name(index: usize) -> String {
    format!("aside.{index}")
}

/// What each step has set aside, written as a lesson: its trial is the one step without a task.
fn asides(draft: &Draft) -> Settings {
    let mut settings = Settings::new();
    for (index, aside) in draft.asides.iter().enumerate() {
        let trial = aside.trial.as_deref().cloned().map(|problem| Step {
            text: String::new(),
            problem,
            show: Show::default(),
            task: None,
        });
        let steps: Vec<Step> =
            aside.shelved.iter().map(|it| Step::clone(it)).chain(trial).collect();
        if !steps.is_empty() {
            settings
                .insert(aside_name(index), lesson::write(&Lesson { steps, ..Lesson::default() }));
        }
    }
    settings
}

/// Whether two drafts would be stored alike.
fn is_same_work(a: &Draft, b: &Draft) -> bool {
    let mut pairs = a.asides.iter().zip(&b.asides);
    a.lesson == b.lesson && pairs.all(|(a, b)| a.trial == b.trial && a.shelved == b.shelved)
}

/// Opens again the draft that this tab had open.
pub(super) fn last_draft() -> Option<Action> {
    let kept = storage::kept_for_tab(TAB_DRAFT)?;
    let mut words = kept.split(' ');
    let (position, key) = (words.next()?, words.next()?);
    let mut draft = read(key, position.parse().ok()?).ok()?;
    draft.asides[draft.position].screen = words.next().and_then(|it| it.parse().ok());
    Some(Action::SetDraft(Some(draft)))
}

/// Saves each change to the draft. A tab writes over only the record that it last saw.
#[hook]
pub(super) fn use_draft_saving() {
    let app = use_app();
    let seen = use_mut_ref(|| None::<(Draft, Option<String>)>);
    use_effect_with(app.draft.clone(), move |draft| {
        let last = seen.take();
        if draft.is_some() || last.is_some() {
            let place = draft.as_ref().map(|it| {
                let screen = it.aside().and_then(|it| it.screen).map(|it| it.to_string());
                format!("{} {} {}", it.position, it.key, screen.unwrap_or_default())
            });
            storage::keep_for_tab(TAB_DRAFT, &place.unwrap_or_default());
        }
        let Some(draft) = draft.clone() else { return };
        let (last, stored) = (last.filter(|it| it.0.key == draft.key), stored::text(&draft.key));
        let is_changed = last.as_ref().map_or(stored.is_none(), |it| !is_same_work(&it.0, &draft));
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
        let text = record::write(name, storage::now(), &asides(&draft), &source);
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
