//! Connects events to the editor.

use std::cell::{Ref, RefCell};
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, EventTarget, ResizeObserver};
use yew::prelude::*;

use crate::api::FindBreakEvens;
use crate::model::{Problem, Value};
use crate::ui::canvas::editor::{Command, Editor};
use crate::ui::settled::Values;
use crate::ui::widgets::is_typing;
use crate::ui::worker::Answer;

#[derive(Clone)]
pub(super) struct Handle {
    editor: Rc<RefCell<Editor>>,
    redraw: UseForceUpdateHandle,
}

/// What the canvas listens to beyond its own Yew events, until this is dropped.
pub(super) struct Listeners {
    _events: Vec<EventListener>,
    _on_resize: Closure<dyn Fn()>,
    observer: Option<ResizeObserver>,
}

impl Drop for Listeners {
    fn drop(&mut self) {
        self.observer.iter().for_each(ResizeObserver::disconnect);
    }
}

/// A callback that passes on what `choose` makes of an event, if anything.
pub(super) fn filtered<E, T: 'static>(
    callback: &Callback<T>,
    choose: impl Fn(E) -> Option<T> + 'static,
) -> Callback<E> {
    let callback = callback.clone();
    Callback::from(move |event| choose(event).into_iter().for_each(|it| callback.emit(it)))
}

impl Handle {
    pub fn new(editor: Rc<RefCell<Editor>>, redraw: UseForceUpdateHandle) -> Handle {
        Handle { editor, redraw }
    }

    /// Brings the editor up to date, and gives the break-even points that it wants.
    pub fn question(&self) -> Option<(Rc<Problem>, FindBreakEvens)> {
        let mut editor = self.editor.borrow_mut();
        editor.sync();
        editor.break_even_question()
    }

    /// The editor, drawn with these answers.
    pub fn painted(
        &self,
        values: Option<Values>,
        marks: &Answer<Vec<Vec<Value>>>,
    ) -> Ref<'_, Editor> {
        let mut editor = self.editor.borrow_mut();
        if editor.hear_break_evens(marks) {
            self.redraw.force_update();
        }
        editor.set_values(values);
        editor.paint();
        drop(editor);
        self.editor.borrow()
    }

    /// An event that the editor's own changes to the document cause finds it busy, and is ignored.
    fn update(&self, change: &mut dyn FnMut(&mut Editor)) {
        if let Ok(mut editor) = self.editor.try_borrow_mut() {
            editor.sync();
            change(&mut editor);
            drop(editor);
            self.settle();
            self.redraw.force_update();
        }
    }

    pub fn settle(&self) {
        let target = self.editor.try_borrow_mut().ok().and_then(|mut editor| editor.settle());
        target.map(|element| element.focus());
    }

    pub fn on<E: Clone + 'static>(&self, handler: fn(&mut Editor, E)) -> Callback<E> {
        let handle = self.clone();
        Callback::from(move |event: E| handle.update(&mut |editor| handler(editor, event.clone())))
    }

    /// A pointer that merely passes renders nothing, until it comes to another cell.
    pub fn pointer_moves(&self) -> Callback<PointerEvent> {
        let (editor, drag, hover) =
            (self.editor.clone(), self.on(Editor::pointer_move), self.on(Editor::hover));
        Callback::from(move |event| {
            let (is_down, was_over) = {
                let it = &editor.borrow().pointing;
                (it.is_down(), it.hovered)
            };
            if is_down {
                return drag.emit(event);
            }
            let item = editor.borrow().cell_under(&event);
            if item != was_over {
                hover.emit(item);
            }
        })
    }

    pub fn command(&self, command: Command) -> Callback<MouseEvent> {
        self.on(Editor::run).reform(move |_| command)
    }

    pub fn listen(&self) -> Listeners {
        let document = gloo::utils::document();
        let surface = self.editor.borrow().elements.surface.cast::<Element>();
        let listen = |target: &EventTarget, name: &'static str, callback: Callback<Event>| {
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(target, name, options, move |it| {
                callback.emit(it.clone())
            })
        };
        let clipboard = self.on(|editor, event: Event| editor.clipboard(event.unchecked_ref()));
        let mut events =
            Vec::from(["copy", "cut", "paste"].map(|it| listen(&document, it, clipboard.clone())));
        let space = self.on(|editor, is_down| editor.pointing.is_space_down = is_down);
        for (name, is_down) in [("keydown", true), ("keyup", false)] {
            // A space that is typed pans nothing, and the hand would restyle the whole drawing.
            let is_space = move |event: Event| {
                let key = event.dyn_ref::<KeyboardEvent>();
                key.is_some_and(|it| it.key() == " " && !(is_down && is_typing(it)))
            };
            events.push(listen(
                &document,
                name,
                filtered(&space, move |it| is_space(it).then_some(is_down)),
            ));
        }
        events.push(listen(&gloo::utils::window(), "blur", space.reform(|_| false)));
        // The steps taken while Alt was held are one edit.
        let rest = self.on(|editor, ()| _ = editor.pointing.is_down() || editor.end_pull(true));
        let is_alt = |event: Event| {
            event.dyn_ref::<KeyboardEvent>().filter(|it| it.key() == "Alt").map(drop)
        };
        events.push(listen(&document, "keyup", filtered(&rest, is_alt)));
        events.push(listen(&gloo::utils::window(), "blur", rest.reform(drop)));
        let wheel = self.on(|editor, event: Event| editor.wheel(event.unchecked_ref()));
        events.extend(surface.iter().map(|surface| listen(surface, "wheel", wheel.clone())));
        let measure = self.on(|editor, ()| editor.measure());
        measure.emit(());
        let on_resize = Closure::<dyn Fn()>::new(move || measure.emit(()));
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
        observer.iter().zip(&surface).for_each(|(observer, surface)| observer.observe(surface));
        Listeners { _events: events, _on_resize: on_resize, observer }
    }
}
