//! Positions in a problem.

use serde::{Deserialize, Serialize};

use super::Problem;

/// One cell of a problem.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Place {
    /// The position of its constraint.
    pub constraint: usize,
    /// Its position in that constraint's table. The violations of a large rule share one.
    pub tuple: usize,
}

/// A variable and the value that it must have.
pub type Pin = (usize, usize);

impl Problem {
    /// `Main = fish, Wine = white`.
    pub fn pins_text(&self, pins: impl IntoIterator<Item = Pin>) -> String {
        let pair = |(x, value): Pin| {
            format!("{} = {}", self.variables[x].name, self.variables[x].domain[value])
        };
        Vec::from_iter(pins.into_iter().map(pair)).join(", ")
    }
}
