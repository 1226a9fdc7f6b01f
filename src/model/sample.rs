//! Random scenarios: cells independent, each uniform in its pieces.

use rand::RngExt;
use rand_pcg::Pcg32;

use super::{Cell, End, Factor, Problem, Scenario, Semiring, Shape, Table, Value};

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

impl Problem {
    /// A scenario with every cell drawn on its own; see [`Cell::draw`]. The violations of a large
    /// rule are too many for that, and share one draw.
    pub fn random_scenario(&self, digits: u32, random: &mut Pcg32) -> Scenario {
        let mut scenario = self.scenario_by(|cell| cell.low().clone());
        for (constraint, Factor { table, .. }) in self.constraints.iter().zip(&mut scenario.factors)
        {
            if !constraint.table.palette().iter().all(Cell::is_single) {
                // Draws seldom repeat, so each gets its own place in the palette.
                let draws =
                    constraint.table.iter().map(|it| it.draw(&self.semiring, digits, random));
                *table = Table::from_palette(draws.collect(), (0..table.size() as u32).collect());
            }
        }
        scenario
    }
}

/// A random scenario in which the violations of large rules are drawn only when they are looked
/// at. Until then they are at their best, so an optimum that uses none of those is the true one.
pub struct LazyScenario<'a> {
    problem: &'a Problem,
    digits: u32,
    /// The large rules whose violations have an interval.
    open: Vec<usize>,
    /// What has been drawn so far.
    pub scenario: Scenario,
}

impl<'a> LazyScenario<'a> {
    /// Draws all other cells.
    pub fn new(problem: &'a Problem, digits: u32, random: &mut Pcg32) -> LazyScenario<'a> {
        let (mut scenario, mut open) = (problem.random_scenario(digits, random), vec![]);
        for (c, rule) in problem.constraints.iter().enumerate().filter(|(_, it)| it.is_unexpanded())
        {
            let cell = rule.table.get(Shape::VIOLATED);
            scenario.factors[c]
                .table
                .set(Shape::VIOLATED, cell.end(End::Best, &problem.semiring).clone());
            open.extend((!cell.is_single()).then_some(c));
        }
        LazyScenario { problem, digits, open, scenario }
    }

    /// Draws the tuples of `s` that were still to be drawn, and says whether there were any.
    pub fn look_at(&mut self, s: &[usize], random: &mut Pcg32) -> bool {
        let mut has_drawn = false;
        for &c in &self.open {
            if self.scenario.tuple_of(&self.scenario.factors[c], s) == Shape::VIOLATED {
                let cell = self.problem.constraints[c].table.get(Shape::VIOLATED);
                let value = cell.draw(&self.problem.semiring, self.digits, random);
                self.scenario.factors[c].set(Shape::VIOLATED, s, value);
                has_drawn = true;
            }
        }
        has_drawn
    }
}
