//! A scenario: one value chosen in every cell (Definitions 4 and 5).

use super::{Cell, Constraint, End, Problem, Semiring, Shape, Table, Value, tuple_index};

/// A soft constraint problem without intervals, which is all the solver sees.
#[derive(Debug, Clone, PartialEq)]
pub struct Scenario {
    /// How values combine.
    pub semiring: Semiring,
    /// The size of each domain.
    pub sizes: Vec<usize>,
    /// The tables; those taken from a problem keep the order of its constraints.
    pub factors: Vec<Factor>,
}

/// A soft constraint without intervals.
#[derive(Debug, Clone, PartialEq)]
pub struct Factor {
    /// Distinct variables; possibly none.
    pub scope: Vec<usize>,
    /// One value per tuple, or per entry of an unexpanded shape. A cost may pass the top.
    pub table: Table<Value>,
    /// What is known of the rule behind the table.
    pub shape: Shape,
}

impl Factor {
    /// A table with a value for each tuple.
    pub fn new(scope: Vec<usize>, table: Table<Value>) -> Factor {
        Factor { scope, table, shape: Shape::Dense }
    }

    /// Whether it is a rule whose table does not have an entry for each tuple.
    pub fn is_unexpanded(&self) -> bool {
        matches!(self.shape, Shape::Unexpanded { .. })
    }

    fn of(constraint: &Constraint, table: Table<Value>) -> Factor {
        let is_kept = |(cell, value): (&Cell, &Value)| cell.low() == value;
        let keeps_cells = || constraint.table.palette().iter().zip(table.palette()).all(is_kept);
        let rule = constraint.rule.as_ref();
        let rule = rule.filter(|it| constraint.is_unexpanded() || (it.is_hard() && keeps_cells()));
        let shape = rule.map_or(Shape::Dense, |rule| rule.shape().clone());
        Factor { scope: constraint.scope.clone(), table, shape }
    }

    /// Gives the tuple of `s`, whose entry is at `position`, a value of its own.
    pub(super) fn set(&mut self, mut position: usize, s: &[usize], value: Value) {
        match &mut self.shape {
            Shape::Unexpanded { exceptions, .. } if position < Shape::EXCEPTIONS => {
                debug_assert_eq!(position, Shape::VIOLATED, "a satisfied rule has no interval");
                exceptions.push(self.scope.iter().map(|&x| s[x]).collect());
                position = self.table.size();
            }
            Shape::Unexpanded { .. } => {}
            shape => *shape = Shape::Dense,
        }
        self.table.set_or_push(position, value);
    }
}

impl Scenario {
    /// The position in a factor's table of the tuple that `s` uses.
    pub fn tuple_of(&self, factor: &Factor, s: &[usize]) -> usize {
        let dense = || tuple_index(factor.scope.iter().map(|&x| (s[x], self.sizes[x])));
        factor.shape.entry_of(&factor.scope, s).unwrap_or_else(dense)
    }

    /// The value of an assignment.
    pub fn value_of(&self, s: &[usize]) -> Value {
        let values = self.factors.iter().map(|factor| factor.table.get(self.tuple_of(factor, s)));
        self.semiring.combine_all(values)
    }

    /// Puts at ⊥ every assignment that has all of these values.
    pub fn forbid(&mut self, pins: &[super::Pin]) {
        let own = tuple_index(pins.iter().map(|&(x, value)| (value, self.sizes[x])));
        let size = pins.iter().map(|pin| self.sizes[pin.0]).product();
        let mut table = Table::filled(size, self.semiring.unit());
        table.set(own, self.semiring.bottom());
        self.factors.push(Factor::new(pins.iter().map(|pin| pin.0).collect(), table));
    }

    /// Gives the tuples of `s` new values, one per factor.
    pub fn with_tuples(mut self, s: &[usize], values: impl IntoIterator<Item = Value>) -> Scenario {
        for (position, value) in values.into_iter().enumerate() {
            let tuple = self.tuple_of(&self.factors[position], s);
            if *self.factors[position].table.get(tuple) != value {
                self.factors[position].set(tuple, s, value);
            }
        }
        self
    }
}

impl Problem {
    /// The tables that `choose` makes of the cells. Equal cells get equal values.
    pub fn scenario_by(&self, mut choose: impl FnMut(&Cell) -> Value) -> Scenario {
        debug_assert!(!self.has_unknowns(), "the unknowns must be given values first");
        let split = self.split();
        let factors = split.constraints.iter().map(|it| Factor::of(it, it.table.map(&mut choose)));
        Scenario {
            semiring: self.semiring.clone(),
            sizes: self.domain_sizes(),
            factors: factors.collect(),
        }
    }

    /// The worst or the best scenario.
    pub fn scenario(&self, end: End) -> Scenario {
        self.scenario_by(|cell| cell.end(end, &self.semiring).clone())
    }

    /// The tuples of `s` at `end` and all others at the opposite one: the paper's Q^s, most
    /// favourable to `s`, for `Best`, and Q_s, least favourable, for `Worst`.
    pub fn scenario_for(&self, s: &[usize], end: End) -> Scenario {
        let split = self.split();
        let own = split.cells_of(s).map(|cell| cell.end(end, &self.semiring).clone());
        split.scenario(end.opposite()).with_tuples(s, own)
    }

    /// Whether tables of this problem's shape are one of its scenarios.
    pub fn has_scenario(&self, scenario: &Scenario) -> bool {
        let split = self.split();
        let mut tables = split.constraints.iter().zip(&scenario.factors);
        scenario.semiring == self.semiring
            && tables.all(|(constraint, factor)| {
                // Further entries are exceptions that only the scenario has.
                let own =
                    |entry| if entry < constraint.table.size() { entry } else { Shape::VIOLATED };
                let mut values = factor.table.iter().enumerate();
                values.all(|(entry, value)| constraint.table.get(own(entry)).contains(value))
            })
    }

    /// This problem with the single values of one of its scenarios.
    pub fn fixed_to(&self, scenario: &Scenario) -> Problem {
        let mut fixed = self.clone();
        for (constraint, factor) in fixed.constraints.iter_mut().zip(&scenario.factors) {
            constraint.fix_to(factor, &self.semiring);
        }
        fixed
    }
}
