//! A table with one entry per tuple, the last variable of the scope running fastest.

use std::hash::Hash;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

/// Entries stored as keys into a palette. Real tables repeat a few entries many times, so this
/// takes four bytes a tuple, and cloning or mapping a table does not touch the keys.
///
/// Every palette item is used by some tuple; items need not be distinct.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Table<T> {
    palette: Arc<Vec<T>>,
    keys: Arc<Vec<u32>>,
}

impl<T: Clone + Eq + Hash> Table<T> {
    /// `len` tuples, at least one, with the same entry.
    pub fn filled(len: usize, entry: T) -> Table<T> {
        Table { palette: Arc::new(vec![entry]), keys: Arc::new(vec![0; len]) }
    }

    /// The table whose tuple `i` has `palette[keys[i]]`. Unused items are dropped.
    pub fn from_palette(mut palette: Vec<T>, mut keys: Vec<u32>) -> Table<T> {
        let mut used = vec![false; palette.len()];
        keys.iter().for_each(|&key| used[key as usize] = true);
        if used.contains(&false) {
            let mut renumbered = Vec::with_capacity(used.len());
            let mut next = 0;
            for &is_used in &used {
                renumbered.push(next);
                next += u32::from(is_used);
            }
            keys.iter_mut().for_each(|key| *key = renumbered[*key as usize]);
            let mut used = used.into_iter();
            palette.retain(|_| used.next() == Some(true));
        }
        Table { palette: Arc::new(palette), keys: Arc::new(keys) }
    }

    /// Replaces an entry or, just past the last, adds one.
    pub(super) fn set_or_push(&mut self, index: usize, entry: T) {
        if index < self.size() {
            return self.set(index, entry);
        }
        Arc::make_mut(&mut self.keys).push(self.palette.len() as u32);
        Arc::make_mut(&mut self.palette).push(entry);
    }

    /// Replaces one entry.
    pub fn set(&mut self, index: usize, entry: T) {
        if *self.get(index) == entry {
            return;
        }
        let old = self.keys[index];
        let is_shared = self.keys.iter().filter(|&&key| key == old).nth(1).is_some();
        let palette = Arc::make_mut(&mut self.palette);
        if is_shared {
            Arc::make_mut(&mut self.keys)[index] = palette.len() as u32;
            palette.push(entry);
        } else {
            palette[old as usize] = entry;
        }
    }
}

impl<T> Table<T> {
    /// The number of tuples, never 0.
    pub fn size(&self) -> usize {
        self.keys.len()
    }

    /// The entry of one tuple.
    pub fn get(&self, index: usize) -> &T {
        &self.palette[self.keys[index] as usize]
    }

    /// The entries in tuple order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &T> {
        self.keys.iter().map(|&key| &self.palette[key as usize])
    }

    /// Every entry that occurs, usually once.
    pub fn palette(&self) -> &[T] {
        &self.palette
    }

    /// Each tuple's position in the palette.
    pub fn keys(&self) -> &[u32] {
        &self.keys
    }

    /// The table of the entries' images, in time proportional to the palette.
    pub fn map<U>(&self, image: impl FnMut(&T) -> U) -> Table<U> {
        Table {
            palette: Arc::new(self.palette.iter().map(image).collect()),
            keys: self.keys.clone(),
        }
    }
}

impl<T: Clone + Eq + Hash> FromIterator<T> for Table<T> {
    fn from_iter<I: IntoIterator<Item = T>>(entries: I) -> Table<T> {
        let mut palette = Vec::new();
        let mut known: FxHashMap<T, u32> = FxHashMap::default();
        let key_of = |entry: T| {
            *known.entry(entry).or_insert_with_key(|entry| {
                palette.push(entry.clone());
                palette.len() as u32 - 1
            })
        };
        let keys = Arc::new(entries.into_iter().map(key_of).collect());
        Table { palette: Arc::new(palette), keys }
    }
}

impl<T: PartialEq> PartialEq for Table<T> {
    fn eq(&self, other: &Table<T>) -> bool {
        let is_clone = Arc::ptr_eq(&self.keys, &other.keys)
            && (Arc::ptr_eq(&self.palette, &other.palette) || self.palette == other.palette);
        is_clone || self.iter().eq(other.iter())
    }
}

/// The number of tuples over domains of these sizes, or `usize::MAX` if there are more.
pub fn tuple_count(sizes: &[usize]) -> usize {
    sizes.iter().copied().fold(1, usize::saturating_mul)
}

/// The position in a table of the tuple given as `(value, domain size)` per variable.
pub fn tuple_index(tuple: impl IntoIterator<Item = (usize, usize)>) -> usize {
    tuple.into_iter().fold(0, |index, (value, size)| index * size + value)
}

/// The tuple at a position of a table whose variables have these domain sizes.
pub fn tuple_at(mut index: usize, sizes: &[usize]) -> Vec<usize> {
    let mut tuple = vec![0; sizes.len()];
    for (value, size) in tuple.iter_mut().zip(sizes).rev() {
        *value = index % size;
        index /= size;
    }
    tuple
}
