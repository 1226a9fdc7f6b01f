//! What a student has marked in predict mode, set by set.

use std::collections::BTreeMap;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::State;
use super::carry::fits;
use crate::model::Assignment;

/// The rows to mark, and the marks.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Prediction {
    /// The assignments that an exercise's sheet lists; without any, the page chooses.
    pub rows: Vec<Assignment>,
    /// By the set's code, and its α if it takes one.
    pub guesses: BTreeMap<String, Guess>,
}

/// The marks for one set.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Guess {
    /// The assignments thought to be in it.
    pub marked: Vec<Assignment>,
    /// Whether the mistakes are on show.
    pub is_checked: bool,
}

impl State {
    /// What tells the selected set from the others.
    pub fn guessed_set(&self) -> String {
        let notion = self.focus.notion;
        if notion.takes_alpha() { format!("{notion} {}", self.alpha()) } else { notion.to_string() }
    }

    /// The marks for the selected set.
    pub fn guess(&self) -> Guess {
        self.prediction.guesses.get(&self.guessed_set()).cloned().unwrap_or_default()
    }

    pub(super) fn set_guess(&mut self, guess: Guess) {
        let set = self.guessed_set();
        Rc::make_mut(&mut self.prediction).guesses.insert(set, guess);
    }

    /// Keeps of a prediction what fits the problem.
    pub(super) fn set_prediction(&mut self, mut prediction: Prediction) {
        let marks = prediction.guesses.values_mut().map(|guess| &mut guess.marked);
        for assignments in marks.chain([&mut prediction.rows]) {
            assignments.retain(|s| fits(&self.problem, s));
        }
        self.prediction = Rc::new(prediction);
    }

    /// After an edit the marks stay, but their check would give the new answers away.
    pub(super) fn reopen_prediction(&mut self) {
        let mut prediction = Prediction::clone(&self.prediction);
        prediction.guesses.values_mut().for_each(|guess| guess.is_checked = false);
        self.set_prediction(prediction);
    }
}
