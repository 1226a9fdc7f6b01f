//! A table that is being filled row by row, in any order.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use crate::model::Table;

/// The key of a tuple that has no row; the default takes this place in the palette.
const UNLISTED: u32 = 0;

#[derive(Clone)]
pub(crate) struct Draft<T> {
    pub scope: Vec<usize>,
    pub sizes: Vec<usize>,
    keys: Vec<u32>,
    palette: Vec<T>,
    known: FxHashMap<T, u32>,
}

impl<T: Clone + Eq + Hash> Draft<T> {
    /// `sizes` must have passed the limit on cells.
    pub fn new(scope: Vec<usize>, sizes: Vec<usize>) -> Draft<T> {
        let keys = vec![UNLISTED; sizes.iter().product()];
        Draft { scope, sizes, keys, palette: Vec::new(), known: FxHashMap::default() }
    }

    /// The number of tuples.
    pub fn size(&self) -> usize {
        self.keys.len()
    }

    pub fn get(&self, tuple: usize) -> Option<&T> {
        self.palette.get(self.keys[tuple].checked_sub(1)? as usize)
    }

    pub fn set(&mut self, tuple: usize, entry: T) {
        self.keys[tuple] = *self.known.entry(entry).or_insert_with_key(|entry| {
            self.palette.push(entry.clone());
            self.palette.len() as u32
        });
    }

    pub fn first_unlisted(&self) -> Option<usize> {
        self.keys.iter().position(|&key| key == UNLISTED)
    }

    pub fn finish(mut self, default: T) -> Table<T> {
        self.palette.insert(0, default);
        Table::from_palette(self.palette, self.keys)
    }
}
