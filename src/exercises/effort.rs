//! When a search ends. It counts assignments looked at, since a clock would differ between machines.

use super::goal::Faults;
use super::shape::Shape;

/// So much goes into a better exercise for each slot, up to [`MOST_SLOTS`].
const PER_SLOT: usize = 25_000;
const MOST_SLOTS: usize = 12;
/// Finding any fair exercise may take so many times that.
const PERSISTENCE: usize = 4;
/// What a guess at the sets costs besides its assignments.
const PER_GUESS: usize = 24;

pub(super) struct Effort {
    spent: usize,
    usual: usize,
}

impl Effort {
    pub fn on(shape: &Shape) -> Effort {
        Effort { spent: 0, usual: PER_SLOT * shape.slots.len().min(MOST_SLOTS) }
    }

    pub fn note_guess(&mut self, assignments: usize) {
        self.spent += PER_GUESS + assignments;
    }

    /// Whether to stop, given the faults of the best draft so far.
    pub fn is_enough(&self, best: Option<Faults>) -> bool {
        let patience = if best.is_some_and(|it| it.are_slight()) { 1 } else { PERSISTENCE };
        best == Some(Faults::default()) || self.spent >= self.usual * patience
    }
}
