//! The sets of assignments that the solver can search, count and optimise over.

use std::sync::Arc;

use fixedbitset::FixedBitSet;

use super::global::Global;
use crate::model::{Assignment, Scenario, Value};

/// "Worth at least `level` in `scenario`", or strictly better than it. Under min this is the
/// paper's cut, or strict cut.
#[derive(Debug, Clone, PartialEq)]
pub struct Condition {
    /// Where assignments are valued. Each condition has its own semiring and tables.
    pub scenario: Arc<Scenario>,
    /// The value to reach; ⊥ is allowed, and so is a value that no assignment has.
    pub level: Value,
    /// Whether reaching the level exactly is not enough.
    pub strict: bool,
}

impl Condition {
    /// Whether a value reaches the level.
    pub fn accepts(&self, value: &Value) -> bool {
        let order = self.scenario.semiring.compare(value, &self.level);
        order.is_gt() || (order.is_eq() && !self.strict)
    }
}

/// The assignments within some domains that meet every condition: the paper's join.
#[derive(Debug, Clone, PartialEq)]
pub struct Query {
    /// The values still allowed, per variable; possibly none.
    pub domains: Vec<FixedBitSet>,
    /// What must hold.
    pub conditions: Vec<Condition>,
    /// An assignment to search near. It need not be a solution.
    pub hint: Option<Assignment>,
    /// What the solver has made of rules without a table; these must hold too.
    pub(crate) globals: Vec<Arc<Global>>,
}

impl Query {
    /// Every assignment over domains of these sizes.
    pub fn all(sizes: &[usize]) -> Query {
        let full = |&size: &usize| (0..size).collect::<FixedBitSet>();
        Query {
            domains: sizes.iter().map(full).collect(),
            conditions: vec![],
            hint: None,
            globals: vec![],
        }
    }

    /// Keeps those worth at least `level` in `scenario`.
    pub fn at_least(self, scenario: &Arc<Scenario>, level: &Value) -> Query {
        self.and(Condition { scenario: scenario.clone(), level: level.clone(), strict: false })
    }

    /// Keeps those strictly better than `level` in `scenario`.
    pub fn better_than(self, scenario: &Arc<Scenario>, level: &Value) -> Query {
        self.and(Condition { scenario: scenario.clone(), level: level.clone(), strict: true })
    }

    /// Keeps those that meet `condition`.
    pub fn and(mut self, condition: Condition) -> Query {
        self.conditions.push(condition);
        self
    }

    /// Keeps those in which variable `x` has `value`.
    pub fn pinned(mut self, x: usize, value: usize) -> Query {
        self.domains[x].remove_range(..value);
        self.domains[x].remove_range(value + 1..);
        self
    }

    /// Keeps those in which variable `x` does not have `value`.
    pub fn without(mut self, x: usize, value: usize) -> Query {
        self.domains[x].remove(value);
        self
    }

    /// Suggests where to look first.
    pub fn near(mut self, s: &[usize]) -> Query {
        self.hint = Some(s.to_vec());
        self
    }

    /// The solutions that agree with `s` on some variables.
    pub(super) fn agreeing(&self, s: &[usize], variables: &[usize]) -> Query {
        variables.iter().fold(self.clone(), |query, &x| query.pinned(x, s[x]))
    }

    /// The size of each domain before any restriction.
    pub(super) fn sizes(&self) -> Vec<usize> {
        match self.conditions.first() {
            Some(condition) => condition.scenario.sizes.clone(),
            None => self.domains.iter().map(FixedBitSet::len).collect(),
        }
    }

    /// Whether every condition is settled table by table.
    pub(super) fn is_all_cuts(&self) -> bool {
        self.conditions.iter().all(|condition| condition.scenario.semiring.is_idempotent())
    }

    /// The hint, if it is a solution.
    pub(super) fn admitted_hint(&self) -> Option<&Assignment> {
        self.hint.as_ref().filter(|hint| hint.len() == self.domains.len() && self.admits(hint))
    }

    /// Whether `s` is a solution, by plain exact evaluation.
    pub fn admits(&self, s: &[usize]) -> bool {
        self.domains.iter().zip(s).all(|(domain, &value)| domain.contains(value))
            && self.conditions.iter().all(|it| it.accepts(&it.scenario.value_of(s)))
            && self.globals.iter().all(|global| global.allows(|x| s[x]))
    }
}
