//! Signed sums as costs from 0 up, which is all that the solver and the methods for sums know.
//!
//! Gains are negated, and a table that then has a negative cost is lifted until its least is 0.
//! Every total moves by the same amount, so no set and no regret changes.

use super::{Cell, Constraint, End, Factor, Polytope, Problem, Scenario, Semiring, Table, Value};

/// The way between a problem's own numbers and costs.
#[derive(Debug, Clone, PartialEq)]
pub struct Shift {
    own: Semiring,
    /// What is added to each table, after any negation.
    lifts: Vec<Value>,
    total: Value,
}

impl Shift {
    /// `tables` gives the numbers that occur in each.
    fn new<'a>(
        own: &Semiring,
        tables: impl Iterator<Item = impl Iterator<Item = &'a Value>>,
    ) -> Shift {
        let merits = tables.map(|values| values.map(|it| it.negated_if(own.is_cost())));
        let lifts: Vec<Value> = merits.map(|it| it.fold(Value::ZERO, Value::max)).collect();
        let total = Semiring::WEIGHTED.combine_all(&lifts);
        Shift { own: own.clone(), lifts, total }
    }

    fn lifted(&self, own: &Value, lift: &Value) -> Value {
        own.negated_if(!self.own.is_cost()).plus(lift)
    }

    fn lowered(&self, cost: &Value, lift: &Value) -> Value {
        cost.minus(lift).negated_if(!self.own.is_cost())
    }

    /// The cost of a total. It is negative if no assignment is that good.
    pub fn cost(&self, own_total: &Value) -> Value {
        self.lifted(own_total, &self.total)
    }

    /// The cost of a value in the table at `position`.
    pub(super) fn cost_in(&self, position: usize, own: &Value) -> Value {
        self.lifted(own, &self.lifts[position])
    }

    /// The total that has this cost.
    pub fn own(&self, total_cost: &Value) -> Value {
        self.lowered(total_cost, &self.total)
    }

    /// A scenario of the costs, in the problem's own numbers.
    pub fn own_scenario(&self, costs: &Scenario) -> Scenario {
        let mut own = Scenario { semiring: self.own.clone(), ..costs.clone() };
        own.factors.truncate(self.lifts.len());
        for (factor, lift) in own.factors.iter_mut().zip(&self.lifts) {
            factor.table = factor.table.map(|cost| self.lowered(cost, lift));
        }
        own
    }

    /// The semiring of the costs; `None` if the bound forbids everything, since a top is above 0.
    fn semiring(&self) -> Option<Semiring> {
        let top = self.own.top().map(|bound| self.cost(bound));
        top.as_ref().is_none_or(|top| *top > Value::ZERO).then_some(Semiring::Weighted { top })
    }
}

impl Scenario {
    /// A sum as a weighted scenario. A bound that nothing meets becomes a last, constant factor ∞.
    pub fn as_costs(&self) -> (Scenario, Shift) {
        let palettes = self.factors.iter().map(|factor| factor.table.palette().iter());
        let (mut costs, shift) = (self.clone(), Shift::new(&self.semiring, palettes));
        for (factor, lift) in costs.factors.iter_mut().zip(&shift.lifts) {
            factor.table = factor.table.map(|own| shift.lifted(own, lift));
        }
        costs.semiring = shift.semiring().unwrap_or_else(|| {
            costs.factors.push(Factor::new(vec![], Table::filled(1, Value::INFINITY)));
            Semiring::WEIGHTED
        });
        (costs, shift)
    }
}

impl Problem {
    /// For a sum: no two finite totals differ by more, nor do the totals of any of their tables.
    pub fn widest_difference(&self) -> Value {
        let zero = &Value::ZERO;
        let spread = |constraint: &Constraint| {
            let ends = constraint.table.palette().iter().flat_map(Cell::ends);
            let finite = ends.filter(|end| !end.is_infinite() && !self.semiring.is_bottom(end));
            finite.clone().fold(zero, Ord::max).minus(finite.fold(zero, Ord::min))
        };
        Semiring::WEIGHTED.combine_all(self.split().constraints.iter().map(spread))
    }

    /// A sum as a weighted problem with the same sets and regrets. A bound that nothing meets
    /// becomes a last, constant table ∞.
    pub fn as_costs(&self) -> (Problem, Shift) {
        let mut costs = self.split().into_owned();
        let ranges = Polytope::around(self.unknowns.clone());
        let best = |constraint: &Constraint| {
            let violated = constraint.rule.as_ref().and_then(|rule| rule.violated());
            let cells = constraint.table.palette().iter().chain(violated);
            let ends = cells.map(|it| ranges.reach(it).end(End::Best, &self.semiring).clone());
            ends.max_by(|a, b| self.semiring.compare(a, b))
        };
        let bests: Vec<Option<Value>> = costs.constraints.iter().map(best).collect();
        let shift = Shift::new(&self.semiring, bests.iter().map(Option::iter));
        for (constraint, lift) in costs.constraints.iter_mut().zip(&shift.lifts) {
            constraint.rule.iter_mut().for_each(|rule| rule.lift = lift.clone());
            let mut lifted = |cell: &Cell| match cell.has_terms() {
                true => cell.as_loss(&self.semiring).plus(&Cell::single(lift.clone())),
                false => cell.map_ends(|own| shift.lifted(own, lift)),
            };
            constraint.map_cells(&Semiring::WEIGHTED, &mut lifted);
        }
        costs.semiring = shift.semiring().unwrap_or_else(|| {
            costs.constraints.push(Constraint::constant("bound", Value::INFINITY));
            Semiring::WEIGHTED
        });
        (costs, shift)
    }
}
