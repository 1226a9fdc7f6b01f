//! Random scenarios: intervals independent, each uniform in its pieces.

use rand::RngExt;
use rand_pcg::Pcg32;

use super::{Cell, End, Factor, Problem, Scenario, Semiring, Setting, Shape, Table, Value};

impl Cell {
    /// A uniform draw, at one of `10^digits + 1` evenly spaced points of the total length.
    ///
    /// Where no uniform law exists (a classical cell, one that reaches ∞, or one made of isolated
    /// values) each end of a piece is equally likely.
    pub fn draw(&self, semiring: &Semiring, digits: u32, random: &mut Pcg32) -> Value {
        if self.is_single() {
            return self.low().clone();
        }
        let length =
            self.pieces().fold(Value::ZERO, |sum, (low, high)| sum.plus(&high.excess_over(low)));
        if *semiring == Semiring::Classical || length.is_zero() || length.is_infinite() {
            let mut ends: Vec<&Value> = self.ends().collect();
            ends.dedup();
            return ends[random.random_range(0..ends.len() as u32) as usize].clone();
        }
        let share = Value::decimal(random.random_range(0..=10u64.pow(digits)), digits);
        let mut offset = length.times(&share);
        for (low, high) in self.pieces() {
            let value = low.plus(&offset);
            if value <= *high {
                return value;
            }
            offset = value.excess_over(high);
        }
        self.high().clone()
    }
}

/// How the cells of one random scenario get their values.
pub struct Drawing<'a> {
    problem: &'a Problem,
    digits: u32,
    /// The unknowns' values, already drawn.
    values: &'a [Value],
    /// Multiplies every cell, so that none is a fraction.
    pub scale: Value,
}

impl<'a> Drawing<'a> {
    /// `values` has one for each unknown. See [`Cell::draw`] for `digits`.
    pub fn new(problem: &'a Problem, values: &'a [Value], digits: u32) -> Drawing<'a> {
        let scale = match values.iter().any(Value::is_fraction) {
            true => Setting::of(values).scale(),
            false => Value::ONE,
        };
        Drawing { problem, digits, values, scale }
    }

    /// Each interval in a cell is drawn on its own.
    fn value_for(&self, cell: &Cell, random: &mut Pcg32) -> Value {
        let mut draw = |it: &Cell| it.draw(&self.problem.semiring, self.digits, random);
        if !self.problem.has_unknowns() {
            return draw(cell);
        }
        let mut sum = draw(&cell.with_terms([]));
        for term in cell.terms() {
            let value = self.problem.unknown_named(&term.unknown).map(|it| &self.values[it]);
            sum = sum.plus(&draw(&term.factor).times(value.unwrap_or(&Value::ZERO)));
        }
        sum.times(&self.scale)
    }

    /// The scenario, of a problem that is this one at the unknowns' values.
    fn scenario(&self, ordinary: &Problem, random: &mut Pcg32) -> Scenario {
        let mut scenario = ordinary.scenario_by(|cell| cell.low().clone());
        let constraints = self.problem.constraints.iter().zip(&mut scenario.factors);
        for (constraint, Factor { table, .. }) in constraints {
            if !constraint.table.palette().iter().all(Cell::is_sharp) {
                // Draws seldom repeat, so each gets its own place in the palette.
                let draws = constraint.table.iter().map(|it| self.value_for(it, random));
                *table = Table::from_palette(draws.collect(), (0..table.size() as u32).collect());
            }
        }
        scenario
    }
}

impl Problem {
    /// A scenario of a problem without unknowns, with every cell drawn on its own; see
    /// [`Cell::draw`]. The violations of a large rule are too many for that, and share one draw.
    pub fn random_scenario(&self, digits: u32, random: &mut Pcg32) -> Scenario {
        Drawing::new(self, &[], digits).scenario(self, random)
    }
}

/// A random scenario in which the violations of large rules are drawn only when they are looked
/// at. Until then they are at their best, so an optimum that uses none of those is the true one.
pub struct LazyScenario<'a> {
    drawing: &'a Drawing<'a>,
    /// The large rules whose violations have an interval.
    open: Vec<usize>,
    /// What has been drawn so far.
    pub scenario: Scenario,
}

impl<'a> LazyScenario<'a> {
    /// Draws all other cells.
    pub fn new(drawing: &'a Drawing<'a>, random: &mut Pcg32) -> LazyScenario<'a> {
        let Drawing { problem, values, scale, .. } = drawing;
        let fixed = problem.has_unknowns().then(|| problem.scaled_at(values, scale));
        let ordinary = fixed.as_ref().unwrap_or(problem);
        let (mut scenario, mut open) = (drawing.scenario(ordinary, random), vec![]);
        for (c, rule) in
            ordinary.constraints.iter().enumerate().filter(|(_, it)| it.is_unexpanded())
        {
            let cell = rule.table.get(Shape::VIOLATED);
            scenario.factors[c]
                .table
                .set(Shape::VIOLATED, cell.end(End::Best, &problem.semiring).clone());
            open.extend((!cell.is_single()).then_some(c));
        }
        LazyScenario { drawing, open, scenario }
    }

    /// Draws the tuples of `s` that were still to be drawn, and says whether there were any.
    pub fn look_at(&mut self, s: &[usize], random: &mut Pcg32) -> bool {
        let mut has_drawn = false;
        for &c in &self.open {
            if self.scenario.tuple_of(&self.scenario.factors[c], s) == Shape::VIOLATED {
                let cell = self.drawing.problem.constraints[c].table.get(Shape::VIOLATED);
                let value = self.drawing.value_for(cell, random);
                self.scenario.factors[c].set(Shape::VIOLATED, s, value);
                has_drawn = true;
            }
        }
        has_drawn
    }
}
