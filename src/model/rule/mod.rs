//! Rules: constraints that are written as a condition, such as `Ann != Bo`.
//!
//! A rule means one table, with the unit where it holds and its `violated` cell elsewhere. A text
//! is parsed, its names are resolved, and its [`Form`] is recognised. A small rule then fills that
//! table. A large one stays [unexpanded](Shape::Unexpanded): its table has one entry for all the
//! tuples that satisfy it and one for the rest, so whatever only looks entries up works on both.

mod codes;
mod conjuncts;
mod constraint;
mod count;
mod error;
mod follow;
mod form;
mod formula;
mod linear;
mod node;
mod number;
mod parse;
mod recognise;
mod resolve;
mod shorthand;
mod slips;
mod split;
pub(super) mod token;
mod typing;
mod vocabulary;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use error::{RuleError, cited, nearest, shortened};
pub(super) use follow::{Change, Fate};
use form::each_tuple;
pub use form::{Form, Part, Shape, Test};
pub use formula::Formula;
pub use slips::slip_in_rule;
pub use token::{quoted, quoted_value, typeset};
pub use vocabulary::Vocabulary;

use super::{Cell, Constraint, Problem, Semiring, Table, Value, tuple_count};
use node::Kind;
use recognise::Recogniser;
use resolve::Tree;
use token::Comparison;

/// A rule with more tuples than this is not expanded, if it has a form to propagate.
const SMALL: usize = 4_096;
/// The same for two variables, whose tables the solver handles best.
const SMALL_PAIR: usize = 40_000;

/// The source of a constraint's table.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Rule {
    text: Arc<str>,
    /// Absent for a hard rule, which stays hard in every semiring.
    violated: Option<Cell>,
    /// Never dense.
    shape: Shape,
    /// Where the rule holds, entry by entry; the constraint's table shares its keys.
    holds: Table<bool>,
    /// In the order of the shape's, if it is unexpanded.
    exceptions: Vec<Exception>,
    /// What satisfying it costs. Only a [`Shift`](super::Shift) makes this more than 0.
    pub(super) lift: Value,
    /// Whether its text needs version 3 of the format.
    pub has_new_syntax: bool,
}

/// A violating tuple with a cell of its own, such as the answer to a question about it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct Exception {
    tuple: Vec<usize>,
    /// Its position in the constraint's table.
    entry: usize,
    cell: Cell,
}

impl Rule {
    /// As it was typed, or as edits have since changed it.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The cell of which each violating tuple has its own copy; `None` if the rule is hard.
    pub fn violated(&self) -> Option<&Cell> {
        self.violated.as_ref()
    }

    /// The violating tuples that have other cells.
    pub fn exceptions(&self) -> impl Iterator<Item = (&Vec<usize>, &Cell)> {
        self.exceptions.iter().map(|it| (&it.tuple, &it.cell))
    }

    pub(super) fn shape(&self) -> &Shape {
        &self.shape
    }

    /// Whether its table is just the unit where it holds and ⊥ elsewhere.
    pub(super) fn is_hard(&self) -> bool {
        self.violated.is_none() && self.exceptions.is_empty() && self.lift.is_zero()
    }

    /// The table that the rule means in a semiring.
    pub(super) fn table(&self, semiring: &Semiring) -> Table<Cell> {
        let violated = self.violated.clone().unwrap_or_else(|| Cell::single(semiring.bottom()));
        let satisfied = Cell::single(semiring.unit().plus(&self.lift));
        let mut table = self.holds.map(|&holds| if holds { &satisfied } else { &violated }.clone());
        self.exceptions.iter().for_each(|it| table.set_or_push(it.entry, it.cell.clone()));
        table
    }
}

impl Vocabulary<'_> {
    /// The constraint that a rule means. It is hard if `violated` is absent.
    pub fn constraint(
        &self,
        text: &str,
        violated: Option<Cell>,
        semiring: &Semiring,
    ) -> Result<Constraint, RuleError> {
        let Tree { root, scope, shorthand } = Tree::read(text, self)?;
        let sizes = self.sizes(&scope);
        let form = Arc::new(Recogniser::new(sizes.clone()).form(&root)?);
        let size = tuple_count(&sizes);
        let is_one_table = matches!(&form.parts[..], [Part { test: Test::Table { allowed, .. }, .. }] if allowed.len() == size);
        let (holds, shape) = match is_small(&sizes) || is_one_table {
            true => (form.table(&sizes), Shape::Hard(form)),
            false => unexpanded(form),
        };
        let rule = Rule {
            text: text.trim().into(),
            violated,
            shape,
            holds,
            exceptions: vec![],
            lift: Value::ZERO,
            has_new_syntax: shorthand.is_new,
        };
        let mut constraint = Constraint::new(scope, rule.table(semiring));
        constraint.rule = Some(rule);
        constraint.restate(semiring);
        Ok(constraint)
    }
}

fn is_small(sizes: &[usize]) -> bool {
    tuple_count(sizes) <= if sizes.len() == 2 { SMALL_PAIR } else { SMALL }
}

fn unexpanded(form: Arc<Form>) -> (Table<bool>, Shape) {
    let holds = Table::from_palette(vec![true, false], vec![0, 1]);
    (holds, Shape::Unexpanded { form, exceptions: vec![] })
}

impl Problem {
    /// The constraint that a rule over these variables means. It is hard if `violated` is absent.
    pub fn rule_constraint(
        &self,
        text: &str,
        violated: Option<Cell>,
    ) -> Result<Constraint, RuleError> {
        self.vocabulary().constraint(text, violated, &self.semiring)
    }

    /// The names that its rules and formulas may use.
    pub fn vocabulary(&self) -> Vocabulary<'_> {
        Vocabulary::new(&self.variables).with_unknowns(&self.unknowns)
    }

    /// For each rule that keeps a total of different amounts under a number: what `s` spends, and that number.
    pub fn budgets_spent(&self, s: &[usize]) -> Vec<(Value, Value)> {
        let is_weighted = |part: &Part| matches!(&part.test, Test::Linear { weights, .. } if weights.iter().flatten().any(|&it| it > 1));
        let spent = |it: &Constraint| {
            let rule = it.rule.as_ref().filter(|rule| {
                rule.is_hard() && it.form().is_some_and(|form| form.parts.iter().any(is_weighted))
            })?;
            let Tree { root, scope, .. } = Tree::read(rule.text(), &self.vocabulary()).ok()?;
            let (Kind::Compare(Comparison::AtMost), [total, most]) =
                (&root.kind, &root.operands[..])
            else {
                return None;
            };
            most.places().is_empty().then(|| {
                (total.value(&Vec::from_iter(scope.iter().map(|&x| s[x]))), most.value(&[]))
            })
        };
        self.constraints.iter().filter_map(spent).collect()
    }

    /// Whether some constraint is a rule.
    pub fn has_rules(&self) -> bool {
        self.constraints.iter().any(|constraint| constraint.rule.is_some())
    }
}
