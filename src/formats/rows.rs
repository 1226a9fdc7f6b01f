//! Chooses a table's default and lists its other rows, for every writer.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::model::{Table, tuple_at};

/// The entry of most tuples, the earliest among equals, and their number.
pub(super) fn commonest<T: Eq + Hash>(table: &Table<T>) -> (&T, usize) {
    let mut uses = vec![0; table.palette().len()];
    table.keys().iter().for_each(|&key| uses[key as usize] += 1);
    let mut totals: FxHashMap<&T, usize> = FxHashMap::default();
    for (entry, count) in table.palette().iter().zip(&uses) {
        *totals.entry(entry).or_default() += count;
    }
    let totals: Vec<usize> = table.palette().iter().map(|entry| totals[entry]).collect();
    let most = totals.iter().copied().max().unwrap_or_default();
    let first = table.keys().iter().position(|&key| totals[key as usize] == most);
    (table.get(first.unwrap_or_default()), most)
}

/// The default, if it saves enough rows to be worth a reader's thought.
pub(super) fn worthwhile_default<T: Eq + Hash>(table: &Table<T>) -> Option<&T> {
    let (entry, count) = commonest(table);
    (count >= 5 && count * 3 >= table.size()).then_some(entry)
}

/// Each tuple whose entry is not `default`, with that entry.
pub(super) fn listed<'a, T: PartialEq>(
    table: &'a Table<T>,
    sizes: Vec<usize>,
    default: Option<&'a T>,
) -> impl Iterator<Item = (Vec<usize>, &'a T)> {
    let rows = table.iter().enumerate().filter(move |(_, entry)| Some(*entry) != default);
    rows.map(move |(tuple, entry)| (tuple_at(tuple, &sizes), entry))
}
