//! A rule as a tree, and its exact value. A condition is 1 where it holds and 0 elsewhere.

use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use super::number::{remainder, whole};
use super::token::Comparison;
use crate::model::{Arrange, Value};

#[derive(Clone)]
pub(super) struct Node {
    pub kind: Kind,
    pub operands: Vec<Node>,
    /// Its bytes in the text, with any brackets around it.
    pub span: Range<usize>,
}

#[derive(Clone)]
pub(super) enum Kind {
    /// Not yet resolved into one of the next three.
    Word {
        name: String,
        is_numeral: bool,
    },
    /// Its two ends, until the list around it has made copies.
    Range,
    /// The placeholder of a `for each`, likewise.
    Each(String),
    Number(Value),
    /// The variable at this place of the scope. Each value stands for its number or, without
    /// numbers, for its position.
    Variable {
        place: usize,
        numbers: Option<Rc<[Value]>>,
    },
    /// A value that the variable at this place is compared with, and the number it stands for.
    Value {
        place: usize,
        name: String,
        code: Value,
    },
    /// Only a formula has one, and [`Node::value`] does not know it.
    Unknown(Arc<str>),
    Sum,
    Negative,
    Product,
    Remainder,
    Abs,
    Min,
    Max,
    Compare(Comparison),
    /// The first operand is among the others.
    In,
    AllDifferent,
    Not,
    And,
    Or,
    If,
}

impl Node {
    pub fn is_condition(&self) -> bool {
        use Kind::{AllDifferent, And, Compare, If, In, Not, Or};
        matches!(self.kind, Compare(_) | In | AllDifferent | Not | And | Or | If)
    }

    pub fn visit(&self, visitor: &mut dyn FnMut(&Node)) {
        visitor(self);
        self.operands.iter().for_each(|operand| operand.visit(visitor));
    }

    /// The places of its variables, ascending.
    pub fn places(&self) -> Vec<usize> {
        let mut places = vec![];
        self.visit(&mut |node| {
            if let Kind::Variable { place, .. } = node.kind {
                places.push(place);
            }
        });
        places.sort_unstable();
        places.dedup();
        places
    }

    /// About as many digits as its value can have.
    pub fn digits(&self) -> usize {
        let operands = self.operands.iter().map(Node::digits);
        let length = |number: &Value| number.to_string().len();
        match &self.kind {
            Kind::Number(number) => length(number),
            Kind::Variable { numbers: Some(numbers), .. } => {
                numbers.iter().map(length).max().unwrap_or(1)
            }
            Kind::Product => operands.sum(),
            _ => operands.max().unwrap_or(1),
        }
    }

    /// `tuple` has a value for each place of the scope.
    pub fn holds(&self, tuple: &[usize]) -> bool {
        let operands = &self.operands;
        let mut values = operands.iter().map(|operand| operand.value(tuple));
        match self.kind {
            Kind::Compare(comparison) => comparison.holds(values.next().cmp(&values.next())),
            Kind::In => values.next().is_some_and(|first| values.any(|other| other == first)),
            Kind::AllDifferent => {
                let mut values: Vec<Value> = values.collect();
                values.arrange();
                values.windows(2).all(|pair| pair[0] != pair[1])
            }
            Kind::Not => !operands[0].holds(tuple),
            Kind::And => operands.iter().all(|operand| operand.holds(tuple)),
            Kind::Or => operands.iter().any(|operand| operand.holds(tuple)),
            Kind::If => !operands[0].holds(tuple) || operands[1].holds(tuple),
            _ => false,
        }
    }

    pub fn value(&self, tuple: &[usize]) -> Value {
        let mut values = self.operands.iter().map(|operand| operand.value(tuple));
        match &self.kind {
            Kind::Number(number) | Kind::Value { code: number, .. } => Some(number.clone()),
            Kind::Variable { place, numbers: Some(numbers) } => {
                Some(numbers[tuple[*place]].clone())
            }
            Kind::Variable { place, .. } => Some(whole(tuple[*place])),
            Kind::Sum => values.reduce(|a, b| a.plus(&b)),
            Kind::Product => values.reduce(|a, b| a.times(&b)),
            Kind::Remainder => values.reduce(|a, b| remainder(&a, &b)),
            Kind::Negative => values.next().map(|it| it.negated()),
            Kind::Abs => values.next().map(|it| it.abs()),
            Kind::Min => values.min(),
            Kind::Max => values.max(),
            _ => Some(whole(self.holds(tuple).into())),
        }
        .unwrap_or(Value::ZERO)
    }
}
