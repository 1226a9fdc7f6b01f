//! Optimises under min by bisection over α-cuts: the optimum is the highest level whose cut has a
//! solution. It always lies between the incumbent's level and the lowest level refuted.

use rustc_hash::FxHashMap;

use super::Incumbent;
use crate::model::{Assignment, Scenario, Value};
use crate::solver::hard::{Cut, cuts_of, solve_cuts};
use crate::solver::reify::has_rules;
use crate::solver::{Budget, Query, Stopped, find};

/// The values of a scenario, so that cutting compares small integers.
struct Ranks {
    /// Ascending, with ⊥ and the unit.
    levels: Vec<Value>,
    /// Per factor and palette item, its position among the levels.
    palettes: Vec<Vec<usize>>,
}

impl Ranks {
    fn of(scenario: &Scenario, budget: &Budget) -> Result<Ranks, Stopped> {
        let ends = [scenario.semiring.bottom(), scenario.semiring.unit()];
        let mut numbers: FxHashMap<&Value, usize> = ends.iter().zip(0..).collect();
        let mut palettes = vec![];
        for factor in &scenario.factors {
            let mut palette = Vec::with_capacity(factor.table.palette().len());
            for value in factor.table.palette() {
                budget.step(8)?;
                let next = numbers.len();
                palette.push(*numbers.entry(value).or_insert(next));
            }
            palettes.push(palette);
        }
        let mut sorted: Vec<(&Value, usize)> = numbers.into_iter().collect();
        sorted.sort_unstable();
        let mut ranks = vec![0; sorted.len()];
        sorted.iter().enumerate().for_each(|(rank, &(_, number))| ranks[number] = rank);
        palettes.iter_mut().flatten().for_each(|number| *number = ranks[*number]);
        Ok(Ranks { levels: sorted.into_iter().map(|(value, _)| value.clone()).collect(), palettes })
    }

    /// No assignment beats the best entry of any one table.
    fn highest_possible(&self) -> usize {
        let bests = self.palettes.iter().filter_map(|palette| palette.iter().max());
        bests.copied().min().unwrap_or(self.levels.len() - 1)
    }
}

/// Finds the best solution above the incumbent's level, if there is one.
pub(super) fn improve(incumbent: &mut Incumbent, query: &Query) -> Result<(), Stopped> {
    let (objective, budget) = (incumbent.objective, incumbent.budget);
    let ranks = Ranks::of(objective, budget)?;
    let mut own_cuts = vec![];
    // Rules are reified anew for each level, since it decides which of them must hold.
    let mut scenarios = query.conditions.iter().map(|it| &it.scenario).chain([objective]);
    let is_all_cuts = query.is_all_cuts() && !scenarios.any(|it| has_rules(it));
    for condition in query.conditions.iter().filter(|_| is_all_cuts) {
        own_cuts.extend(cuts_of(condition, budget)?);
    }
    let reach = |rank: usize, hint: Option<&Assignment>| {
        if !is_all_cuts {
            let cut = query.clone().at_least(objective, &ranks.levels[rank]);
            return find(&Query { hint: hint.cloned(), ..cut }, budget);
        }
        let factors = objective.factors.iter().zip(&ranks.palettes);
        let cut = |(factor, palette): (_, &Vec<usize>)| {
            Cut::new(factor, palette.iter().map(|&it| it >= rank).collect())
        };
        let cuts: Vec<Cut> = factors.filter_map(cut).collect();
        solve_cuts(query, &objective.sizes, own_cuts.iter().chain(&cuts), hint, budget)
    };
    let mut highest = ranks.highest_possible();
    loop {
        incumbent.cap(ranks.levels[highest].clone());
        let level = incumbent.level();
        let lowest = ranks.levels.partition_point(|it| *it <= level);
        if lowest > highest {
            return Ok(());
        }
        // A low cut has a solution soon, which a stopped search can show.
        let rank = if incumbent.found.is_none() { lowest } else { lowest.midpoint(highest) };
        let hint = incumbent.found.as_ref().map(|it| &it.assignment).or(query.hint.as_ref());
        match reach(rank, hint)? {
            Some(s) => _ = incumbent.offer(s),
            None => highest = rank - 1,
        }
    }
}
