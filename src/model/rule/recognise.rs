//! Finds the form of a rule: splits it at each “and”, and tabulates only the parts that are
//! neither all-different nor linear.

use fixedbitset::FixedBitSet;
use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::error::{Result, RuleError};
use super::form::{Form, Part, Test, each_tuple};
use super::linear::Linear;
use super::node::{Kind, Node};
use super::number::whole;
use super::token::Comparison;
use crate::model::number_text::count_text;
use crate::model::{Value, limits, tuple_count};

/// A condition, and whether it must hold or fail.
type Literal<'a> = (&'a Node, bool);

pub(super) struct Recogniser {
    /// The domain size of each place.
    sizes: Vec<usize>,
    /// Scratch: a value for each place.
    tuple: Vec<usize>,
    /// The cells and the steps of evaluation that tables may still take.
    cells_left: usize,
    steps_left: usize,
}

impl Recogniser {
    pub fn new(sizes: Vec<usize>) -> Recogniser {
        let tuple = vec![0; sizes.len()];
        Recogniser { sizes, tuple, cells_left: limits::CELLS, steps_left: limits::RULE_STEPS }
    }

    pub fn form(self, root: &Node) -> Result<Form> {
        Ok(self.form_within(root, usize::MAX)?.unwrap_or(Form { parts: vec![] }))
    }

    /// `None` if its tables are within the limits, but take more than these steps to fill.
    pub fn form_within(mut self, root: &Node, steps: usize) -> Result<Option<Form>> {
        let (mut conjuncts, mut parts, mut others) = (vec![], vec![], vec![]);
        split((root, true), true, &mut conjuncts);
        for literal in conjuncts {
            match self.recognised(literal) {
                Some(part) => parts.push(part),
                None => others.push(self.reserve(literal.0).map(|()| literal)?),
            }
        }
        Ok((limits::RULE_STEPS - self.steps_left <= steps).then(|| {
            parts.extend(others.into_iter().map(|literal| self.tabulated(literal)));
            Form { parts }
        }))
    }

    fn recognised(&mut self, (node, wanted): Literal) -> Option<Part> {
        if node.places().len() < 2 {
            return None;
        }
        match (&node.kind, wanted) {
            (Kind::AllDifferent, true)
            | (Kind::Compare(Comparison::Unequal), true)
            | (Kind::Compare(Comparison::Equal), false) => self.all_different(&node.operands),
            _ => None,
        }
        .or_else(|| self.alternatives((node, wanted)))
    }

    /// A term of at most one variable, for each value of that variable.
    fn values_of(&mut self, node: &Node, place: usize) -> Vec<Value> {
        let value_at = |value| {
            self.tuple[place] = value;
            node.value(&self.tuple)
        };
        (0..self.sizes[place]).map(value_at).collect()
    }

    /// Each term must be of one variable, and of another than the rest.
    fn all_different(&mut self, terms: &[Node]) -> Option<Part> {
        let (mut places, mut codes) = (vec![], vec![]);
        let mut known: FxHashMap<Value, u32> = FxHashMap::default();
        for term in terms {
            let [place] = term.places()[..] else { return None };
            let code = |value| {
                let next = known.len() as u32;
                *known.entry(value).or_insert(next)
            };
            codes.push(self.values_of(term, place).into_iter().map(code).collect());
            places.push(place);
        }
        let is_distinct =
            places.iter().copied().collect::<FixedBitSet>().count_ones(..) == places.len();
        is_distinct.then_some(Part { places, test: Test::AllDifferent { codes } })
    }

    /// At most one linear comparison, or else any of some conditions on one variable each. Each of
    /// those conditions moves the sum so far that the comparison holds.
    fn alternatives(&mut self, literal: Literal) -> Option<Part> {
        let (mut alternatives, mut escapes, mut main) = (vec![], vec![], None);
        split(literal, false, &mut alternatives);
        for (node, wanted) in alternatives {
            match (&node.places()[..], &node.kind) {
                (&[place], _) => escapes.push((node, wanted, place)),
                (_, &Kind::Compare(comparison)) if main.is_none() => {
                    let mut sum = Linear::ZERO;
                    self.add(&node.operands[0], &Value::ONE, &mut sum)?;
                    self.add(&node.operands[1], &Value::ONE.negated(), &mut sum)?;
                    main = Some((sum, if wanted { comparison } else { comparison.negated() }));
                }
                _ => return None,
            }
        }
        let (mut sum, comparison) = main.unwrap_or((Linear::ZERO, Comparison::Greater));
        let leap = match comparison {
            _ if escapes.is_empty() => Value::ZERO,
            Comparison::Equal => return None,
            Comparison::Less | Comparison::AtMost => sum.reach().negated(),
            _ => sum.reach(),
        };
        for (node, wanted, place) in escapes {
            let weight = |truth| {
                if truth == whole(wanted.into()) { leap.clone() } else { Value::ZERO }
            };
            sum.add(place, self.values_of(node, place).into_iter().map(weight).collect());
        }
        sum.against_zero(comparison)
    }

    /// Adds `factor` times a term to `sum`, if the term is linear.
    fn add(&mut self, node: &Node, factor: &Value, sum: &mut Linear) -> Option<()> {
        match (&node.places()[..], &node.kind) {
            ([], _) => sum.constant = sum.constant.plus(&node.value(&[]).times(factor)),
            (&[place], _) => {
                sum.add(
                    place,
                    self.values_of(node, place).iter().map(|it| it.times(factor)).collect(),
                );
            }
            (_, Kind::Sum) => node.operands.iter().try_for_each(|it| self.add(it, factor, sum))?,
            (_, Kind::Negative) => self.add(&node.operands[0], &factor.negated(), sum)?,
            (_, Kind::Product) => {
                let (constants, others): (Vec<&Node>, Vec<&Node>) =
                    node.operands.iter().partition(|it| it.places().is_empty());
                let [only] = others[..] else { return None };
                let factor =
                    constants.iter().fold(factor.clone(), |all, it| all.times(&it.value(&[])));
                self.add(only, &factor, sum)?;
            }
            _ => return None,
        }
        Some(())
    }

    /// Counts a condition's table against the limits.
    fn reserve(&mut self, node: &Node) -> Result<()> {
        let sizes: Vec<usize> = node.places().iter().map(|&place| self.sizes[place]).collect();
        let (size, mut nodes) = (tuple_count(&sizes), 0usize);
        node.visit(&mut |_| nodes += 1);
        let steps = size.saturating_mul(nodes).saturating_mul(1 + node.digits() / 16);
        if size > self.cells_left || steps > self.steps_left {
            let tuples: BigUint = sizes.iter().map(|&size| BigUint::from(size)).product();
            let limit = match size > self.cells_left {
                true => format!("would pass the limit of {} cells", limits::CELLS),
                false => format!("would take more than {} steps to fill", limits::RULE_STEPS),
            };
            let cause = format!(
                "this is neither all-different nor a linear comparison with weights of at most 16 \
                 digits, and its table of {} combinations {limit}; split it into smaller rules",
                count_text(&tuples)
            );
            return Err(RuleError::new(&node.span, cause));
        }
        (self.cells_left, self.steps_left) = (self.cells_left - size, self.steps_left - steps);
        Ok(())
    }

    fn tabulated(&mut self, (node, wanted): Literal) -> Part {
        let places = node.places();
        let sizes: Vec<usize> = places.iter().map(|&place| self.sizes[place]).collect();
        let (mut allowed, mut index) = (FixedBitSet::with_capacity(sizes.iter().product()), 0);
        each_tuple(&sizes, &mut |values| {
            places.iter().zip(values).for_each(|(&place, &value)| self.tuple[place] = value);
            allowed.set(index, node.holds(&self.tuple) == wanted);
            index += 1;
        });
        Part { places, test: Test::Table { sizes, allowed } }
    }
}

/// Collects the conditions of which `literal` is the conjunction, or else the disjunction.
fn split<'a>(literal: Literal<'a>, is_conjunction: bool, found: &mut Vec<Literal<'a>>) {
    let (node, wanted) = literal;
    let mut go = |operand, wanted| split((operand, wanted), is_conjunction, found);
    match node.kind {
        Kind::Not => go(&node.operands[0], !wanted),
        Kind::And if wanted == is_conjunction => node.operands.iter().for_each(|it| go(it, wanted)),
        Kind::Or if wanted != is_conjunction => node.operands.iter().for_each(|it| go(it, wanted)),
        Kind::If if wanted != is_conjunction => {
            go(&node.operands[0], !wanted);
            go(&node.operands[1], wanted);
        }
        _ => found.push(literal),
    }
}
