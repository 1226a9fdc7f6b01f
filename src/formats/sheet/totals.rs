//! Takes the rows out of a block that are no options: totals, and figures below the table.

use super::columns::{Layout, Measure};
use super::field::{Row, at};
use super::words;

/// How many of the measures' columns a row has anything in.
pub(super) fn filled(row: Row, measures: &[Measure]) -> usize {
    let columns = measures.iter().flat_map(Measure::columns);
    columns.filter(|column| at(row, column.number).is_some()).count()
}

/// Takes out subtotals, and totals and averages at the end. Elsewhere “Total” may be a name.
pub(super) fn drop_totals(rows: &mut Vec<Row>) {
    let total = |row: Row| {
        let labels = row.iter().filter(|field| field.is_text()).take(2);
        // Further on, text is a note.
        let labels =
            labels.filter(|field| row[0].is_numeric() || field.column() <= row[0].column() + 1);
        labels.filter_map(|label| words::total(label.text)).max()
    };
    let is_repeated = rows.iter().filter(|row| total(row).is_some()).count() > 1;
    rows.retain(|row| total(row).is_none_or(|is_sure| !is_sure && !is_repeated));
    if let Some(last) = rows.iter().rposition(|row| total(row).is_some()) {
        // Only figures that are set off, such as a budget, come after a total.
        let is_last = rows.get(last + 1).is_none_or(|next| next[0].row() > rows[last][0].row() + 1);
        let is_spaced = last > 0 && rows[last][0].row() > rows[last - 1][0].row() + 1;
        if last + 1 == rows.len() || last > 1 && is_last && !is_spaced {
            rows.truncate(last);
        }
    }
}

/// Takes out a last row of sums without a label, and lone figures below a list of ranges.
pub(super) fn drop_footers(rows: &mut Vec<Row>, layout: &Layout) {
    let is_unlabelled = |row: &mut Row| layout.labels.iter().all(|it| at(row, it.number).is_none());
    rows.pop_if(|row| !layout.labels.is_empty() && is_unlabelled(row));
    if let [Measure::Ends(..)] = layout.measures[..] {
        let whole = rows.iter().rposition(|row| filled(row, &layout.measures) == 2);
        let is_apart = |at: &usize| rows[*at][0].row() > rows[at - 1][0].row() + 1;
        let footers = whole.and_then(|last| (last + 1..rows.len()).find(is_apart));
        rows.truncate(footers.unwrap_or(rows.len()));
    }
}
