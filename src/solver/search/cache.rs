//! What is known about subproblems, in bounded memory.

use rustc_hash::FxHashMap;

use crate::solver::Memory;
use crate::solver::tuning::BYTES_PER_ENTRY;

/// When the young generation is full it replaces the old one, so recent entries always survive.
pub struct Cache<T> {
    young: FxHashMap<Box<[u64]>, T>,
    old: FxHashMap<Box<[u64]>, T>,
    young_bytes: usize,
    bytes_per_generation: usize,
}

impl<T> Cache<T> {
    pub fn new(memory: &Memory) -> Cache<T> {
        let (young, old) = Default::default();
        Cache { young, old, young_bytes: 0, bytes_per_generation: memory.cache_bytes / 2 }
    }

    pub fn get(&self, key: &[u64]) -> Option<&T> {
        self.young.get(key).or_else(|| self.old.get(key))
    }

    /// `bytes` is what `entry` owns.
    pub fn insert(&mut self, key: Vec<u64>, entry: T, bytes: usize) {
        if self.young_bytes > self.bytes_per_generation {
            self.old = std::mem::take(&mut self.young);
            self.young_bytes = 0;
        }
        self.young_bytes += BYTES_PER_ENTRY + size_of_val(&key[..]) + bytes;
        self.young.insert(key.into_boxed_slice(), entry);
    }
}
