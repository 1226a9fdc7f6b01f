//! The settings that the ranges and the assumptions allow, and exact linear programming over them.

use num_bigint::{BigInt, Sign};

use super::{Affine, Setting, Unknown};
use crate::model::{Cell, Problem, Value};

/// A box, cut by some half-spaces.
#[derive(Debug, Clone)]
pub struct Polytope {
    unknowns: Vec<Unknown>,
    /// Functions that are nowhere negative in it: for each unknown, its distance from its low end
    /// and from its high end, and then the cuts.
    sides: Vec<Affine>,
}

impl Polytope {
    /// The settings of a problem's unknowns. It is empty only if the problem is not valid.
    pub fn of(problem: &Problem) -> Polytope {
        let mut polytope = Polytope::around(problem.unknowns.clone());
        problem.assumptions.iter().for_each(|it| polytope.assume(it));
        polytope
    }

    /// The box of some ranges.
    pub fn around(unknowns: Vec<Unknown>) -> Polytope {
        let mut sides = vec![];
        for (position, Unknown { range, .. }) in unknowns.iter().enumerate() {
            let mut beyond = vec![Value::ZERO; unknowns.len() + 1];
            (beyond[0], beyond[position + 1]) = (range.low().negated(), Value::ONE);
            sides.push(Affine::of(&beyond));
            beyond[0] = range.high().negated();
            sides.push(Affine::of(&beyond).negated());
        }
        Polytope { unknowns, sides }
    }

    pub(super) fn assume(&mut self, assumption: &super::Assumption) {
        let slack = self.affine(&assumption.slack, Cell::low);
        self.sides.extend(assumption.is_equation.then(|| slack.negated()));
        self.cut(slack);
    }

    /// Keeps the settings at which `side` is not negative.
    pub fn cut(&mut self, side: Affine) {
        self.sides.push(side);
    }

    /// The unknowns, whose ranges make the box.
    pub fn unknowns(&self) -> &[Unknown] {
        &self.unknowns
    }

    /// Functions that are nowhere negative in it, and only there.
    pub fn sides(&self) -> &[Affine] {
        &self.sides
    }

    /// What has been cut off the box. An equation makes two cuts.
    pub fn cuts(&self) -> &[Affine] {
        &self.sides[2 * self.unknowns.len()..]
    }

    /// Whether it holds a setting.
    pub fn contains(&self, setting: &Setting) -> bool {
        !self.sides.iter().any(|side| side.is_negative_at(setting))
    }

    /// One finite end of a cell, [`Cell::low`] or [`Cell::high`], as a function of the unknowns.
    pub fn affine(&self, cell: &Cell, end: fn(&Cell) -> &Value) -> Affine {
        let factor = |unknown: &Unknown| {
            let term = cell.terms().iter().find(|term| *term.unknown == unknown.name);
            term.map_or(Value::ZERO, |term| end(&term.factor).clone())
        };
        let constant = [end(cell).clone()].into_iter();
        Affine::of(&Vec::from_iter(constant.chain(self.unknowns.iter().map(factor))))
    }

    /// The interval of all the values that a cell takes in it.
    pub fn reach(&self, cell: &Cell) -> Cell {
        if !cell.has_terms() {
            return cell.clone();
        }
        let least = |it: Affine| self.least(&it).map(|at| it.at(&at)).unwrap_or_default();
        let most = least(self.affine(cell, Cell::high).negated()).negated();
        Cell::between(least(self.affine(cell, Cell::low)), most)
    }

    /// A corner at which `objective` is least; `None` if there is no setting.
    ///
    /// It is the dual simplex method with Bland's rule, from the best corner of the box. The basis
    /// is a cone: its apex, and for each of its sides the edge that leaves that side.
    pub fn least(&self, objective: &Affine) -> Option<Setting> {
        let (mut start, mut edges) = (vec![], vec![]);
        for (position, Unknown { range, .. }) in self.unknowns.iter().enumerate() {
            let is_high = objective.factors[position + 1].sign() == Sign::Minus;
            start.push(if is_high { range.high() } else { range.low() }.clone());
            let mut edge = Setting(vec![BigInt::ZERO; self.unknowns.len() + 1]);
            edge.0[position + 1] = if is_high { -1 } else { 1 }.into();
            edges.push((2 * position + usize::from(is_high), edge));
        }
        let mut apex = Setting::of(&start);
        while let Some(broken) = self.sides.iter().position(|it| it.is_negative_at(&apex)) {
            let side = &self.sides[broken];
            let rises = edges.iter().enumerate().map(|(at, (_, edge))| (at, side.dot(edge)));
            let rises = rises.filter(|(_, rise)| rise.sign() == Sign::Plus);
            let prices = rises.map(|(at, rise)| (at, rise, objective.dot(&edges[at].1)));
            let (chosen, rise, _) = prices.min_by(|a, b| {
                (&a.2 * &b.1).cmp(&(&b.2 * &a.1)).then(edges[a.0].0.cmp(&edges[b.0].0))
            })?;
            let (_, along) = edges.swap_remove(chosen);
            for moved in edges.iter_mut().map(|it| &mut it.1).chain([&mut apex]) {
                *moved = moved.mixed(&rise, &along, &-side.dot(moved));
            }
            edges.push((broken, along));
        }
        Some(apex)
    }

    /// Some corner; `None` if there is no setting.
    pub fn any(&self) -> Option<Setting> {
        self.least(&Affine::of(&vec![Value::ZERO; self.unknowns.len() + 1]))
    }

    /// A setting well inside it, in few digits; `None` if there is none. Each unknown in turn takes
    /// the shortest number in the middle of what those before leave it, so that no side that can
    /// be left is touched.
    pub fn centre(&self) -> Option<Setting> {
        self.any()?;
        Some(Setting::of(&self.one_by_one(0, &mut |_, left| plain_within(left))))
    }
}

/// The number with the fewest digits in the middle half of an interval.
fn plain_within(range: &Cell) -> Value {
    let (low, high) = (range.low(), range.high());
    let (middle, width) = (low.plus(high).times(&Value::decimal(5, 1)), high.minus(low));
    if width.is_zero() {
        return middle;
    }
    let (ten, tenth) = (Value::integer(10), Value::decimal(1, 1));
    let mut step = Value::ONE;
    while step < width {
        step = step.times(&ten);
    }
    loop {
        let steps = middle.abs().over(&step).unwrap_or_default().plus(&Value::decimal(5, 1));
        let steps = Value::big_decimal(steps.big_scaled(0).unwrap_or_default(), 0);
        let rounded = steps.times(&step).negated_if(middle.is_negative());
        if rounded.minus(&middle).abs().times(&Value::integer(4)) <= width {
            return rounded;
        }
        step = step.times(&tenth);
    }
}
