//! The spreadsheet that was last opened, kept for this tab so that its reading can be corrected.

use std::cell::RefCell;
use std::rc::Rc;

use crate::api::files::File;
use crate::formats::sheet::Order;
use crate::ui::storage::{self, SPARE};

/// A larger sheet is kept until the page is left.
const MOST_STORED_BYTES: usize = 500_000;

/// A file, and what its owner said of it.
pub(super) type Said = (Rc<File>, Vec<Order>);

thread_local! {
    static LAST: RefCell<Option<Said>> = RefCell::default();
}

fn item() -> String {
    format!("{SPARE}sheet")
}

pub(super) fn keep((file, orders): Said) {
    let text = str::from_utf8(&file.bytes).ok().filter(|it| it.len() <= MOST_STORED_BYTES);
    let record = text.and_then(|text| serde_json::to_string(&(&file.name, text, &orders)).ok());
    storage::keep_for_tab(&item(), &record.unwrap_or_default());
    LAST.set(Some((file, orders)));
}

pub(super) fn kept() -> Option<Said> {
    LAST.with_borrow(Clone::clone).or_else(|| {
        let (name, text, orders): (_, String, _) =
            serde_json::from_str(&storage::kept_for_tab(&item())?).ok()?;
        Some((Rc::new(File { name, bytes: text.into_bytes() }), orders))
    })
}
