//! Scenarios of a problem with unknowns: the same problem with one value for each unknown, and one
//! number for each interval. Its cells keep their terms, so that they follow a change of the values.

use rand::RngExt;
use rand_pcg::Pcg32;

use super::{Polytope, Term};
use crate::model::{Cell, End, Problem, Table, Value};

/// A number in a cell is a decimal. A share that gives none is cut to this many places.
const SHARE_PLACES: u32 = 6;

impl Cell {
    /// The interval that a slider in it runs along: the first that is more than one number.
    pub fn leading_interval(&self) -> Cell {
        self.leading_part_of(self)
    }

    /// The part of `other` that stands where this cell has its leading interval.
    pub fn leading_part_of(&self, other: &Cell) -> Cell {
        let wide = self.terms().iter().find(|it| !it.factor.is_single());
        let Some(wide) = wide.filter(|_| self.low() == self.high()) else {
            return other.with_terms([]);
        };
        let own = other.terms().iter().find(|it| it.unknown == wide.unknown);
        own.map_or(Cell::single(Value::ZERO), |Term { factor, .. }| factor.clone())
    }

    /// With each of its intervals as far along as `value` is in the finite interval `scale`.
    pub fn in_step_with(&self, value: &Value, scale: &Cell) -> Cell {
        let share = value.minus(scale.low()).over(&scale.high().minus(scale.low()));
        let share = share.unwrap_or_default();
        let (above, below) = share.as_fraction();
        let cut = (above * 10u32.pow(SHARE_PLACES) / below).magnitude().clone();
        let cut = Value::big_decimal(cut, SHARE_PLACES);
        self.map_intervals(&|it| {
            let at = |share: &Value| it.low().plus(&it.high().minus(it.low()).times(share));
            Cell::single(if at(&share).is_fraction() { at(&cut) } else { at(&share) })
        })
    }
}

impl Polytope {
    /// The values that the unknown at a position can take.
    pub fn range_of(&self, u: usize) -> Cell {
        self.reach(&Cell::named(&self.unknowns()[u].name))
    }

    /// The setting in which unknown `u` is as near to `value` as it can be, and then each other in
    /// turn is as near to where it was.
    pub fn moved(&self, from: &[Value], u: usize, value: &Value) -> Vec<Value> {
        self.one_by_one(u, &mut |other, left| {
            let wanted = if other == u { value } else { &from[other] };
            wanted.max(left.low()).min(left.high()).clone()
        })
    }

    /// Gives each unknown, round from `first`, a value of those that the ones before leave it.
    pub(super) fn one_by_one(
        &self,
        first: usize,
        choose: &mut dyn FnMut(usize, &Cell) -> Value,
    ) -> Vec<Value> {
        self.in_order(&Vec::from_iter((first..self.unknowns().len()).chain(0..first)), choose)
    }

    /// The same in any order of all the unknowns.
    pub(super) fn in_order(
        &self,
        order: &[usize],
        choose: &mut dyn FnMut(usize, &Cell) -> Value,
    ) -> Vec<Value> {
        let (mut values, mut rest) = (vec![Value::ZERO; order.len()], self.clone());
        for &u in order {
            values[u] = choose(u, &rest.range_of(u));
            rest.fix(u, &values[u]);
        }
        values
    }

    /// Keeps the settings in which unknown `u` has this value.
    pub(super) fn fix(&mut self, u: usize, value: &Value) {
        let own = Cell::named(&self.unknowns()[u].name);
        let beyond = self.affine(&own.plus(&Cell::single(value.negated())), Cell::low);
        self.cut(beyond.negated());
        self.cut(beyond);
    }
}

impl Problem {
    /// The values that a cell can take, if this problem is a scenario that fixes its unknowns.
    pub fn worth_of(&self, cell: &Cell) -> Cell {
        let value_of = |name: &str| Some(self.unknowns[self.unknown_named(name)?].range.low());
        if cell.has_terms() { cell.substituted(&Value::ONE, &value_of) } else { cell.clone() }
    }

    /// Every interval at `end`, and whether the unknowns put every cell there too. They do if each
    /// moves all its cells the same way, and the assumptions let all go that way at once. Otherwise
    /// they are left in the middle.
    pub fn scenario_at_end(&self, end: End) -> (Problem, bool) {
        if !self.has_unknowns() {
            return (self.fixed_to(&self.scenario(end)), true);
        }
        let sharp = self.witness(&[], None, end);
        let (settings, wants_high) =
            (Polytope::of(self), (end == End::Worst) == self.semiring.is_cost());
        let (mut rest, mut is_extreme) = (settings.clone(), true);
        for (u, unknown) in self.unknowns.iter().enumerate() {
            let terms = sharp.distinct_cells().flat_map(Cell::terms);
            let own = terms.filter(|it| *it.unknown == unknown.name);
            let mut rises = own.map(|it| it.factor.low().is_negative() != wants_high);
            if let Some(is_rising) = rises.next() {
                is_extreme &= rises.all(|it| it == is_rising);
                rest.fix(u, if is_rising { Cell::high } else { Cell::low }(&settings.range_of(u)));
            }
        }
        let extreme = rest.centre().filter(|_| is_extreme);
        let is_extreme = extreme.is_some();
        let values = extreme.or_else(|| settings.centre()).map(|it| it.values());
        (sharp.with_values(&values.unwrap_or_default()), is_extreme)
    }

    /// A scenario with each unknown and each interval drawn as by [`Cell::draw`]; an unknown from
    /// what those before leave it. The violations of a rule share one draw.
    pub fn scenario_by_chance(&self, digits: u32, random: &mut Pcg32) -> Problem {
        let first = random.random_range(0..self.unknowns.len().max(1) as u32) as usize;
        let mut draw = |it: &Cell| it.draw(&self.semiring, digits, random);
        let values = Polytope::of(self).one_by_one(first, &mut |_, left| draw(left));
        let mut drawn = |cell: &Cell| {
            let constant = Cell::single(draw(&cell.with_terms([])));
            let term = |it: &Term| Term { factor: Cell::single(draw(&it.factor)), ..it.clone() };
            constant.with_terms(Vec::from_iter(cell.terms().iter().map(term)))
        };
        let mut sharp = self.with_values(&values);
        for constraint in &mut sharp.constraints {
            let table = &constraint.table;
            if constraint.rule.is_some() {
                constraint.map_cells(&self.semiring, &mut drawn);
            } else if !table.palette().iter().all(Cell::is_sharp) {
                let cells = table.iter().map(&mut drawn).collect();
                constraint.table = Table::from_palette(cells, (0..table.size() as u32).collect());
            }
        }
        sharp
    }
}
