//! Positions in a problem.

use serde::{Deserialize, Serialize};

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
