//! Dominance between two assignments, or among a few.

use serde::{Deserialize, Serialize};

use super::{Context, Error};
use crate::model::Assignment;
use crate::notions::{Hasse, Relation};

/// Asks how `first` dominates `second`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Compare {
    /// The one that may dominate.
    pub first: Assignment,
    /// The one that may be dominated.
    pub second: Assignment,
}

/// The four relations, of the first assignment over the second.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Comparison {
    /// At least as good in some scenario.
    pub possibly: bool,
    /// Better in some scenario.
    pub possibly_strictly: bool,
    /// At least as good in every scenario.
    pub necessarily: bool,
    /// Better in every scenario.
    pub necessarily_strictly: bool,
}

impl Comparison {
    /// Whether one of the relations holds.
    pub fn holds(&self, relation: Relation) -> bool {
        match relation {
            Relation::Possibly => self.possibly,
            Relation::PossiblyStrictly => self.possibly_strictly,
            Relation::Necessarily => self.necessarily,
            Relation::NecessarilyStrictly => self.necessarily_strictly,
        }
    }
}

impl Compare {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Comparison, Error> {
        context.check_assignment(&self.first)?;
        context.check_assignment(&self.second)?;
        let [possibly, possibly_strictly, necessarily, necessarily_strictly] =
            Relation::ALL.map(|it| it.holds(context.analysis.problem(), &self.first, &self.second));
        Ok(Comparison { possibly, possibly_strictly, necessarily, necessarily_strictly })
    }
}

/// Asks for one relation among a few dozen assignments.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Relate {
    /// The relation.
    pub relation: Relation,
    /// The assignments.
    pub assignments: Vec<Assignment>,
}

/// A whole relation, by position in the request.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    /// `matrix[i][j]`: whether assignment `i` dominates assignment `j`.
    pub matrix: Vec<Vec<bool>>,
    /// For the necessary relations, which are transitive.
    pub hasse: Option<Hasse>,
}

impl Relate {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Picture, Error> {
        self.assignments.iter().try_for_each(|s| context.check_assignment(s))?;
        let (problem, all) = (context.problem(), &self.assignments);
        let row =
            |s: &Assignment| all.iter().map(|t| self.relation.holds(&problem, s, t)).collect();
        let matrix: Vec<Vec<bool>> = all.iter().map(row).collect();
        Ok(Picture { hasse: self.relation.is_necessary().then(|| Hasse::of(&matrix)), matrix })
    }
}
