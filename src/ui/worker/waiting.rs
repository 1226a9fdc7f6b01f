//! Gives the page the class `is-waiting` while any question has lasted. Only then do the styles fade
//! old answers and show work in progress, so a quick answer costs one repaint and no flicker.

use std::cell::Cell;
use std::rc::Rc;

use gloo::timers::callback::Timeout;

const NOTICEABLE_MS: u32 = 120;

thread_local! {
    static NOTICEABLE: Cell<usize> = Cell::default();
}

/// The wait for one answer, until this is dropped.
pub(super) struct Wait {
    is_noticeable: Rc<Cell<bool>>,
    _timer: Timeout,
}

impl Wait {
    pub(super) fn start() -> Wait {
        let is_noticeable = Rc::new(Cell::new(false));
        let flag = is_noticeable.clone();
        let notice = move || {
            flag.set(true);
            set_count(NOTICEABLE.get() + 1);
        };
        Wait { is_noticeable, _timer: Timeout::new(NOTICEABLE_MS, notice) }
    }
}

impl Drop for Wait {
    fn drop(&mut self) {
        if self.is_noticeable.get() {
            set_count(NOTICEABLE.get() - 1);
        }
    }
}

fn set_count(count: usize) {
    NOTICEABLE.set(count);
    gloo::utils::document_element().class_list().toggle_with_force("is-waiting", count > 0).ok();
}
