//! What is known about subproblems, in bounded memory.

use rustc_hash::FxHashMap;

const BYTES_PER_GENERATION: usize = 32 << 20;
/// A map's slot and the allocator's share, roughly.
const BYTES_PER_ENTRY: usize = 128;

/// When the young generation is full it replaces the old one, so recent entries always survive.
pub struct Memo<T> {
    young: FxHashMap<Box<[u64]>, T>,
    old: FxHashMap<Box<[u64]>, T>,
    young_bytes: usize,
}

impl<T> Default for Memo<T> {
    fn default() -> Memo<T> {
        Memo { young: FxHashMap::default(), old: FxHashMap::default(), young_bytes: 0 }
    }
}

impl<T> Memo<T> {
    pub fn get(&self, key: &[u64]) -> Option<&T> {
        self.young.get(key).or_else(|| self.old.get(key))
    }

    /// `bytes` is what `entry` owns.
    pub fn insert(&mut self, key: Vec<u64>, entry: T, bytes: usize) {
        if self.young_bytes > BYTES_PER_GENERATION {
            self.old = std::mem::take(&mut self.young);
            self.young_bytes = 0;
        }
        self.young_bytes += BYTES_PER_ENTRY + size_of_val(&key[..]) + bytes;
        self.young.insert(key.into_boxed_slice(), entry);
    }
}
