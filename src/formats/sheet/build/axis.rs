//! The named values along one side of a table.

use rustc_hash::FxHashMap;

use crate::formats::positions::{fold, tidy};

/// What will be a variable, or a row of variables.
#[derive(Clone, Default)]
pub(in super::super) struct Axis {
    /// Its heading; possibly empty.
    pub name: String,
    pub values: Vec<String>,
    positions: FxHashMap<String, usize>,
}

impl Axis {
    pub fn named(name: &str) -> Axis {
        Axis { name: tidy(name), ..Axis::default() }
    }

    pub fn find(&self, value: &str) -> Option<usize> {
        self.positions.get(&fold(value)).copied()
    }

    /// As [`Axis::find`], and quicker if the value is at the position guessed.
    pub fn find_at(&self, value: &str, guess: usize) -> Option<usize> {
        self.values.get(guess).filter(|it| *it == value).map(|_| guess).or_else(|| self.find(value))
    }

    pub fn overlaps(&self, other: &Axis) -> bool {
        other.values.iter().any(|value| self.find(value).is_some())
    }

    /// Whether two tables speak of the same thing: by its name and some of its values or, where a
    /// name is missing, by all the values of one.
    pub fn is_same(&self, other: &Axis) -> bool {
        let holds = |a: &Axis, b: &Axis| b.values.iter().all(|value| a.find(value).is_some());
        match self.name.is_empty() || other.name.is_empty() {
            true => holds(self, other) || holds(other, self),
            false => fold(&self.name) == fold(&other.name) && self.overlaps(other),
        }
    }

    /// Takes on the values of another axis, and its name if this one has none.
    pub fn absorb(&mut self, other: &Axis) {
        for value in &other.values {
            self.add(value);
        }
        if self.name.is_empty() {
            self.name.clone_from(&other.name);
        }
    }

    /// The position of a value, which is added if it is new.
    pub fn add(&mut self, value: &str) -> usize {
        *self.positions.entry(fold(value)).or_insert_with(|| {
            self.values.push(tidy(value));
            self.values.len() - 1
        })
    }
}
