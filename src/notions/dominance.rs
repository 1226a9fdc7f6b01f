//! The four dominance relations (Definitions 16 and 17), each decided by one scenario.

use serde::{Deserialize, Serialize};

use crate::model::{End, Problem, Scenario, Value};

/// A way in which one assignment can dominate another.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Relation {
    /// At least as good in some scenario.
    Possibly,
    /// Better in some scenario.
    PossiblyStrictly,
    /// At least as good in every scenario.
    Necessarily,
    /// Better in every scenario.
    NecessarilyStrictly,
}

impl Relation {
    /// Every relation.
    pub const ALL: [Relation; 4] = [
        Relation::Possibly,
        Relation::PossiblyStrictly,
        Relation::Necessarily,
        Relation::NecessarilyStrictly,
    ];

    /// The words before "dominates".
    pub fn adverb(self) -> &'static str {
        match self {
            Relation::Possibly => "possibly",
            Relation::PossiblyStrictly => "possibly strictly",
            Relation::Necessarily => "necessarily",
            Relation::NecessarilyStrictly => "necessarily strictly",
        }
    }

    /// What it asks of the dominating assignment.
    pub fn meaning(self) -> &'static str {
        match self {
            Relation::Possibly => "at least as good in some scenario",
            Relation::PossiblyStrictly => "better in some scenario",
            Relation::Necessarily => "at least as good in every scenario",
            Relation::NecessarilyStrictly => "better in every scenario",
        }
    }

    /// Whether it speaks of every scenario.
    pub fn is_necessary(self) -> bool {
        matches!(self, Relation::Necessarily | Relation::NecessarilyStrictly)
    }

    /// Whether a tie is not enough.
    pub fn is_strict(self) -> bool {
        matches!(self, Relation::PossiblyStrictly | Relation::NecessarilyStrictly)
    }

    /// Where the deciding scenario puts the tuples of the first assignment alone, and those that
    /// both use. Shared tuples at their worst bring on ties, and at their best prevent them.
    pub(crate) fn ends(self) -> (End, End) {
        let own = if self.is_necessary() { End::Worst } else { End::Best };
        (own, if self.is_necessary() == self.is_strict() { End::Worst } else { End::Best })
    }

    /// The values of `s` and `t` in the deciding scenario.
    pub(super) fn values(self, problem: &Problem, s: &[usize], t: &[usize]) -> (Value, Value) {
        debug_assert!(!problem.has_unknowns(), "the unknowns must be given values first");
        let (semiring, (own, shared)) = (&problem.semiring, self.ends());
        let (mut of_s, mut of_t) = (semiring.unit(), semiring.unit());
        for constraint in &problem.constraints {
            let (i, j) = (problem.tuple_of(constraint, s), problem.tuple_of(constraint, t));
            let (s_end, t_end) =
                if constraint.same_tuple(s, t) { (shared, shared) } else { (own, own.opposite()) };
            of_s = semiring.combine(&of_s, constraint.table.get(i).end(s_end, semiring));
            of_t = semiring.combine(&of_t, constraint.table.get(j).end(t_end, semiring));
        }
        (semiring.capped(&of_s), semiring.capped(&of_t))
    }

    /// The scenario in which comparing `s` with `t` settles the relation.
    pub(crate) fn deciding_scenario(self, problem: &Problem, s: &[usize], t: &[usize]) -> Scenario {
        let (own, shared) = self.ends();
        problem.scenario_for(if own == shared { s } else { t }, shared)
    }

    /// Whether `s` dominates `t` in this way.
    pub(crate) fn holds(self, problem: &Problem, s: &[usize], t: &[usize]) -> bool {
        let (of_s, of_t) = self.values(problem, s, t);
        let order = problem.semiring.compare(&of_s, &of_t);
        order.is_gt() || (order.is_eq() && !self.is_strict())
    }
}
