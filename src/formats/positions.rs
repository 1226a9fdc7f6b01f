//! Finds names in a list: exactly or, failing that, whatever their letter case, their spacing and
//! the encoding of their accents.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use crate::model::composed;

#[derive(Default)]
pub(super) struct Positions {
    exact: FxHashMap<String, usize>,
    /// Made at the first miss. `None` where two names fold alike.
    folded: OnceCell<FxHashMap<String, Option<usize>>>,
}

/// A name with single spaces and composed accents.
pub(super) fn tidy(name: &str) -> String {
    composed(name.split_whitespace().collect::<Vec<_>>().join(" "))
}

/// The same for all spellings of a name.
pub(super) fn fold(name: &str) -> String {
    tidy(name).to_lowercase()
}

impl Positions {
    /// Adds the next name; `false` if it is there already.
    pub fn push(&mut self, name: &str) -> bool {
        let position = self.exact.len();
        if let Some(folded) = self.folded.get_mut() {
            add_folded(folded, name, position);
        }
        self.exact.insert(name.to_owned(), position).is_none()
    }

    pub fn find(&self, name: &str) -> Option<usize> {
        let fold_all = || {
            let mut folded = FxHashMap::default();
            self.exact.iter().for_each(|(name, &position)| add_folded(&mut folded, name, position));
            folded
        };
        self.exact
            .get(name)
            .copied()
            .or_else(|| *self.folded.get_or_init(fold_all).get(&fold(name))?)
    }
}

fn add_folded(folded: &mut FxHashMap<String, Option<usize>>, name: &str, position: usize) {
    folded.entry(fold(name)).and_modify(|only| *only = None).or_insert(Some(position));
}
