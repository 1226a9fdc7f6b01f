//! Formulas: constraints that are written as arithmetic, such as `late * max(0, End - 17)`.
//!
//! A formula means the table of its values, and is linear in the unknowns. A small one fills that
//! table. A large sum keeps a small table for each set of variables that its terms are on; see
//! [`Problem::split`].

use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::error::{Result, RuleError};
use super::node::{Kind, Node};
use super::resolve::Tree;
use super::{Vocabulary, each_tuple, is_small, quoted};
use crate::model::{Cell, Constraint, Problem, Table, Value};
use crate::model::{limits, tuple_count};

/// The source of a constraint's table.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Formula {
    pub(super) text: Arc<str>,
    /// Those that the text names, even if they cancel.
    unknowns: Vec<Arc<str>>,
    /// Plain tables that add up to a large formula, whose own table is then a single 0.
    pub(super) summands: Arc<Vec<Constraint>>,
    /// In a split problem, the formula's scope and the position of its second summand.
    pub(super) split: Option<(Vec<usize>, usize)>,
}

impl Formula {
    /// As it was typed, or as edits have since changed it.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The unknowns that it names.
    pub fn unknowns(&self) -> impl Iterator<Item = &str> {
        self.unknowns.iter().map(|name| &**name)
    }
}

impl Problem {
    /// The constraint that a formula over these variables and unknowns means.
    pub fn formula_constraint(&self, text: &str) -> Result<Constraint> {
        self.vocabulary().formula(text, self)
    }

    /// Whether some constraint is a formula.
    pub fn has_formulas(&self) -> bool {
        self.constraints.iter().any(|constraint| constraint.formula.is_some())
    }

    /// The text of a formula with another name for an unknown.
    pub(in crate::model) fn renamed_in(&self, text: &str, old: &str, new: &str) -> Result<String> {
        let (mut out, mut done) = (String::new(), 0);
        Tree::read_formula(text, &self.vocabulary())?.root.visit(&mut |node| {
            if matches!(&node.kind, Kind::Unknown(name) if **name == *old) {
                out += &text[done..node.span.start];
                out += &quoted(new);
                done = node.span.end;
            }
        });
        Ok(out + &text[done..])
    }
}

impl Vocabulary<'_> {
    /// The constraint that a formula means in the `problem` whose names these are.
    pub fn formula(&self, text: &str, problem: &Problem) -> Result<Constraint> {
        let semiring = &problem.semiring;
        let Tree { root, scope, .. } = Tree::read_formula(text, self)?;
        let (sizes, mut unknowns) = (self.sizes(&scope), vec![]);
        root.visit(&mut |node| match &node.kind {
            Kind::Unknown(name) if !unknowns.contains(name) => unknowns.push(name.clone()),
            _ => {}
        });
        let mut sum = Sum { sizes: &sizes, groups: vec![], known: Default::default(), steps: 0 };
        let is_split = semiring.is_sum() && !is_small(&sizes);
        let whole = Product::default();
        let fits = if is_split { sum.take_apart(&root, whole) } else { sum.add(&root, whole) };
        fits.ok_or_else(|| {
            let advice = match semiring.is_sum() {
                true => "write it as a sum of terms that each have few variables",
                false => "only costs and gains can be long sums, so use fewer variables",
            };
            let cause = format!(
                "working out its values would pass the limit of {} steps; {advice}",
                limits::FORMULA_STEPS
            );
            RuleError::new(&(0..text.len()), cause)
        })?;
        let mut summands: Vec<Constraint> = sum.tables(&scope).collect();
        let table = match summands.len() {
            1 => summands.remove(0).table,
            _ => Table::filled(1, Cell::single(Value::ZERO)),
        };
        problem.lift(&mut summands);
        let (text, summands) = (text.trim().into(), Arc::new(summands));
        let formula = Some(Formula { text, unknowns, summands, split: None });
        Ok(Constraint { formula, ..Constraint::new(scope, table) })
    }
}

/// One term of a sum that has been multiplied out.
#[derive(Clone, Default)]
struct Product<'a> {
    factors: Vec<&'a Node>,
    is_negated: bool,
}

/// The terms of a formula, grouped by the places of their variables.
struct Sum<'a> {
    sizes: &'a [usize],
    groups: Vec<(Vec<usize>, Vec<Product<'a>>)>,
    known: FxHashMap<Vec<usize>, usize>,
    steps: usize,
}

impl<'a> Sum<'a> {
    /// Adds `node` times `outer`, term by term. `None` if that passes the limit on steps.
    fn take_apart(&mut self, node: &'a Node, mut outer: Product<'a>) -> Option<()> {
        let operands = &node.operands;
        match node.kind {
            Kind::Sum => operands.iter().try_for_each(|it| self.take_apart(it, outer.clone())),
            Kind::Negative => {
                outer.is_negated ^= true;
                self.take_apart(&operands[0], outer)
            }
            Kind::Product => {
                let widest = operands.iter().max_by_key(|it| it.places().len())?;
                outer.factors.extend(operands.iter().filter(|it| !std::ptr::eq(*it, widest)));
                self.take_apart(widest, outer)
            }
            _ => self.add(node, outer),
        }
    }

    /// Adds `node` times `product` as one term.
    fn add(&mut self, node: &'a Node, mut product: Product<'a>) -> Option<()> {
        product.factors.push(node);
        let mut places: Vec<usize> = product.factors.iter().flat_map(|it| it.places()).collect();
        places.sort_unstable();
        places.dedup();
        let mut nodes = 0;
        product.factors.iter().for_each(|it| it.visit(&mut |_| nodes += 1));
        let steps = tuple_count(&self.sizes_at(&places)).saturating_mul(nodes);
        self.steps =
            Some(self.steps.saturating_add(steps)).filter(|it| *it <= limits::FORMULA_STEPS)?;
        let group = *self.known.entry(places.clone()).or_insert(self.groups.len());
        if group == self.groups.len() {
            self.groups.push((places, vec![]));
        }
        self.groups[group].1.push(product);
        Some(())
    }

    fn sizes_at(&self, places: &[usize]) -> Vec<usize> {
        places.iter().map(|&place| self.sizes[place]).collect()
    }

    fn tables(&self, scope: &[usize]) -> impl Iterator<Item = Constraint> {
        let mut tuple = vec![0; scope.len()];
        self.groups.iter().map(move |(places, products)| {
            let (mut known, mut palette, mut keys) = (FxHashMap::default(), vec![], vec![]);
            each_tuple(&self.sizes_at(places), &mut |values| {
                places.iter().zip(values).for_each(|(&place, &value)| tuple[place] = value);
                let cell = total(products.iter().map(|it| {
                    let product = product(it.factors.iter().map(|node| node.cell(&tuple)));
                    product.times(&Value::ONE.negated_if(it.is_negated))
                }));
                keys.push(*known.entry(cell).or_insert_with_key(|cell: &Cell| {
                    palette.push(cell.clone());
                    palette.len() as u32 - 1
                }));
            });
            let scope = places.iter().map(|&place| scope[place]).collect();
            Constraint::new(scope, Table::from_palette(palette, keys))
        })
    }
}

fn total(cells: impl Iterator<Item = Cell>) -> Cell {
    cells.fold(Cell::single(Value::ZERO), |sum, cell| sum.plus(&cell))
}

/// Of cells without intervals, at most one of which has terms.
fn product(cells: impl Iterator<Item = Cell>) -> Cell {
    let times = |a: Cell, b: Cell| if a.has_terms() { a.times(b.low()) } else { b.times(a.low()) };
    cells.fold(Cell::single(Value::ONE), times)
}

impl Node {
    fn cell(&self, tuple: &[usize]) -> Cell {
        let cells = self.operands.iter().map(|operand| operand.cell(tuple));
        match &self.kind {
            Kind::Unknown(name) => Cell::named(name),
            Kind::Sum => total(cells),
            Kind::Product => product(cells),
            Kind::Negative => total(cells).times(&Value::ONE.negated()),
            _ => Cell::single(self.value(tuple)),
        }
    }

    /// Whether it names an unknown, or else where it is not linear in them.
    pub(super) fn check_linear(&self) -> Result<bool> {
        let mut count = 0;
        for operand in &self.operands {
            count += usize::from(operand.check_linear()?);
        }
        let cause = match self.kind {
            Kind::Unknown(_) => return Ok(true),
            Kind::Product if count > 1 => {
                "unknowns cannot be multiplied; make their product an unknown of its own"
            }
            Kind::Sum | Kind::Negative | Kind::Product => return Ok(count > 0),
            _ if count == 0 => return Ok(false),
            _ => {
                "this is not linear: an unknown cannot stand in a condition, abs, min or max; \
                 multiply by it outside, as in late * max(0, End - 17)"
            }
        };
        Err(RuleError::new(&self.span, cause))
    }
}

impl RuleError {
    /// A mistake that the parser of rules found in a formula.
    pub(super) fn in_formula(self, text: &str) -> RuleError {
        let piece = &text[self.span.clone()];
        let is_word = !piece.contains(char::is_whitespace);
        let cause = if piece == "[" || is_word && (piece.contains("..") || piece.contains('±')) {
            "a formula has no intervals; name that number as an unknown, such as rate = 2..5, \
             and use the name"
                .to_owned()
        } else if matches!(piece, "/" | "÷") {
            "formulas do not divide; multiply by a decimal instead".to_owned()
        } else {
            let cause = self.cause.replace("in a rule;", "in a formula;");
            cause.replace("end of the rule", "end").replace("a rule may", "a formula may")
        };
        RuleError { cause, ..self }
    }
}
