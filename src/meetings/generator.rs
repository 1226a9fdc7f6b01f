//! Random plans (section 10.1). A seed names one plan on every platform and in every release, so
//! the draws, all of fixed width, must never change in kind or order.

use rand_pcg::Pcg32;
use rand_pcg::rand_core::{Rng, SeedableRng};

use super::{FieldError, Parameters, Plan};
use crate::model::{Cell, Semiring, Table, Value};

/// Preferences are whole hundredths, and costs whole numbers, from 1 to this.
const GRADES: u32 = 100;

/// Each part has its own stream, so that changing one parameter leaves the other parts alone.
#[derive(Clone, Copy)]
enum Part {
    Attendance = 0,
    Distances = 1,
    Preferences = 2,
}

struct Draws(Pcg32);

impl Draws {
    fn new(seed: u64, part: Part) -> Draws {
        let mut root = Pcg32::seed_from_u64(seed);
        root.advance(4 * part as u64);
        Draws(Pcg32::new(root.next_u64(), root.next_u64()))
    }

    /// Uniform in `0..bound`. Not `rand`'s sampler, which may change between its releases.
    fn below(&mut self, bound: u32) -> u32 {
        let unbiased = u32::MAX - u32::MAX % bound;
        loop {
            let draw = self.0.next_u32();
            if draw < unbiased {
                return draw % bound;
            }
        }
    }

    /// `count` distinct numbers below `bound`.
    fn sample(&mut self, count: u32, bound: u32) -> Vec<usize> {
        let mut pool: Vec<usize> = (0..bound as usize).collect();
        (0..count).map(|taken| pool.swap_remove(self.below(bound - taken) as usize)).collect()
    }

    /// Always three draws, so that raising `intervals` only widens cells.
    fn cell(&mut self, intervals: u32, semiring: &Semiring) -> Cell {
        let places = if semiring.is_sum() { 0 } else { 2 };
        let value = |grade: u32| Value::decimal(u64::from(grade % GRADES + 1), places);
        let is_interval = self.below(100) < intervals;
        let first = self.below(GRADES);
        let other = first + 1 + self.below(GRADES - 1);
        Cell::between(value(first), value(if is_interval { other } else { first }))
    }
}

/// The plan of a seed, or the first impossible parameter.
pub fn generate(parameters: &Parameters, seed: u64) -> Result<Plan, FieldError> {
    if let Some(error) = parameters.errors().into_iter().next() {
        return Err(error);
    }
    let &Parameters { meetings, agents, per_agent, slots, min, max, intervals, .. } = parameters;
    let mut draws = Draws::new(seed, Part::Attendance);
    let attendance = (0..agents).map(|_| draws.sample(per_agent, meetings)).collect();
    let mut draws = Draws::new(seed, Part::Distances);
    let row = |earlier| (0..earlier).map(|_| min + draws.below(max - min + 1)).collect();
    let mut plan = Plan::numbered(1, slots as usize, attendance, (0..meetings).map(row).collect());
    plan.title = format!("{meetings} random meetings, seed {seed}");
    plan.draw_preferences(parameters.semiring.clone(), intervals, seed);
    Ok(plan)
}

impl Plan {
    /// Makes the chair indifferent, on the scale of `semiring`.
    pub fn clear_preferences(&mut self, semiring: Semiring) {
        self.semiring = semiring;
        self.pair_preferences.clear();
        let indifferent = Table::filled(self.slots.len(), self.indifference());
        self.meetings.iter_mut().for_each(|meeting| meeting.preferences = indifferent.clone());
    }

    /// Replaces all preferences by random ones, each an interval with a chance of `intervals` in
    /// 100. The classical semiring gets none.
    pub fn draw_preferences(&mut self, semiring: Semiring, intervals: u32, seed: u64) {
        self.clear_preferences(semiring.clone());
        if !self.has_preferences() {
            return;
        }
        let mut draws = Draws::new(seed, Part::Preferences);
        let mut table = |size| (0..size).map(|_| draws.cell(intervals, &semiring)).collect();
        let slots = self.slots.len();
        self.meetings.iter_mut().for_each(|meeting| meeting.preferences = table(slots));
        for pair in self.linked_pairs() {
            self.pair_preferences.insert(pair, table(slots * slots));
        }
    }
}
