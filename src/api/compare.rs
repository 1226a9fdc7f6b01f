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
            Relation::ALL.map(|it| context.analysis.relates(it, &self.first, &self.second));
        Ok(Comparison { possibly, possibly_strictly, necessarily, necessarily_strictly })
    }
}

/// Asks for one relation among at most a few hundred assignments.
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
        let (analysis, all) = (&*context.analysis, &self.assignments);
        let row =
            |s: &Assignment| all.iter().map(|t| analysis.relates(self.relation, s, t)).collect();
        let matrix: Vec<Vec<bool>> = all.iter().map(row).collect();
        Ok(Picture { hasse: self.relation.is_necessary().then(|| Hasse::of(&matrix)), matrix })
    }
}

/// Asks how many assignments dominate one, and how many it dominates.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct CountRivals {
    /// The relation.
    pub relation: Relation,
    /// The one.
    pub assignment: Assignment,
    /// Those to give a verdict on. If the problem has too many to go through, only these count.
    pub among: Vec<Assignment>,
}

/// An assignment's place in a relation.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Rivals {
    /// For each that was asked about: whether it dominates the one, and whether it is dominated.
    pub verdicts: Vec<(bool, bool)>,
    /// How many others dominate it.
    pub above: usize,
    /// How many others it dominates.
    pub below: usize,
    /// Whether those counts cover every assignment.
    pub is_whole: bool,
}

impl CountRivals {
    /// Every assignment is compared if that reads no more cells than this. An unknown weighs as four.
    const MOST_CELLS: usize = 400_000;

    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Rivals, Error> {
        let CountRivals { relation, assignment: s, among } = self;
        among.iter().chain([s]).try_for_each(|t| context.check_assignment(t))?;
        let (problem, analysis) = (context.problem(), &*context.analysis);
        let verdict = |t: &Assignment| match t == s {
            true => (false, false),
            false => (analysis.relates(*relation, t, s), analysis.relates(*relation, s, t)),
        };
        let verdicts: Vec<_> = among.iter().map(verdict).collect();
        let most =
            Self::MOST_CELLS / problem.constraints.len().max(1) / (1 + 4 * problem.unknowns.len());
        let is_whole = problem.assignment_count() <= most.into();
        let counted = match is_whole {
            true => &problem.assignments().map(|t| verdict(&t)).collect(),
            false => &verdicts,
        };
        let above = counted.iter().filter(|it| it.0).count();
        let below = counted.iter().filter(|it| it.1).count();
        Ok(Rivals { verdicts, above, below, is_whole })
    }
}
