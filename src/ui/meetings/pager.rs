//! Showing a long list a page at a time.

use std::ops::Range;

use yew::prelude::*;

use crate::ui::widgets::Select;

/// The positions on the page of `size` that holds position `at`, or on the last page.
pub(super) fn page_around(at: usize, count: usize, size: usize) -> Range<usize> {
    let start = at.min(count.saturating_sub(1)) / size * size;
    start..count.min(start + size)
}

/// A list of the pages, if there are several. `onturn` gets the first position of the new one.
pub(super) fn pager(
    label: &'static str,
    names: &[AttrValue],
    (at, size): (usize, usize),
    onturn: Callback<usize>,
) -> Html {
    let span = |page: &[AttrValue]| format!("{} to {}", page[0], page[page.len() - 1]).into();
    let options: Vec<AttrValue> = names.chunks(size).map(span).collect();
    let current = page_around(at, names.len(), size).start / size;
    let onselect = onturn.reform(move |page| page * size);
    html! {
        if options.len() > 1 { <Select class="inline" {label} {options} {current} {onselect} /> }
    }
}
