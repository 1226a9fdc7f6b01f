//! How far every interval can widen before an assignment stops being necessarily optimal.
//!
//! The threshold need not be a finite decimal, so it is bracketed on a fine grid, both ends proved.
//! Each rival's own threshold is found by bisection without the solver; the solver is then asked
//! for a rival that wins even there, until there is none.

use num_bigint::BigUint;

use crate::model::widen::Margin;
use crate::model::{Assignment, Constraint, Problem, Table, Value, Variable};
use crate::notions::{Analysis, Notion, Relation};
use crate::solver::{Budget, Stopped};

/// The grid is this many places finer than the problem's numbers, or than a whole percent.
pub(crate) const EXTRA_PLACES: u32 = 4;

/// How much widening an assignment survives.
#[derive(Debug, Clone, PartialEq)]
pub enum Robustness {
    /// None: this rival can beat it as the problem stands.
    Beaten(Assignment),
    /// Some.
    Limited {
        /// It is necessarily optimal when widened by this much.
        holds: Value,
        /// It is not when widened by this much, one step of the grid more.
        fails: Value,
        /// Who can beat it there.
        rival: Assignment,
    },
    /// Any.
    Unlimited,
}

/// The robustness of `s` to a widening by an amount or, if `relative`, by a percentage.
pub fn robustness(
    analysis: &mut Analysis,
    s: &[usize],
    relative: bool,
    budget: &Budget,
) -> Result<Robustness, Stopped> {
    if let Some(rival) = analysis.test(Notion::No, s, budget)?.rival {
        return Ok(Robustness::Beaten(rival));
    }
    let problem = analysis.problem().clone();
    let widened = |problem: &Problem, amount: Value| {
        let margin = Margin::of(amount, relative);
        problem.map_cells(|cell| margin.widen(cell, &problem.semiring))
    };
    let rival_at = |amount| strong_rival(widened(&problem, amount), s, budget);
    threshold(grid(&problem, relative), rival_at, |rival| {
        let duel = duel(&problem, s, rival);
        move |amount| {
            budget.spend(1 + duel.constraints.len() as u64 / 4)?;
            Ok(Relation::PossiblyStrictly.holds(&widened(&duel, amount), &[1], &[0]))
        }
    })
}

/// Brackets the least widening at which there is a rival, on a grid of `places` up to `widest`.
/// There must be none at 0. `wins` gives the test of whether one rival wins at a widening.
pub(crate) fn threshold<Wins: Fn(Value) -> Result<bool, Stopped>>(
    (places, widest): (u32, Value),
    rival_at: impl Fn(Value) -> Result<Option<Assignment>, Stopped>,
    wins: impl Fn(&Assignment) -> Wins,
) -> Result<Robustness, Stopped> {
    let amount = |steps: &BigUint| Value::big_decimal(steps.clone(), places);
    let mut steps = widest.big_scaled(places).unwrap_or_default();
    let mut outcome = Robustness::Unlimited;
    while let Some(rival) = rival_at(amount(&steps))? {
        let (wins_at, mut holds, mut fails) = (wins(&rival), BigUint::ZERO, steps);
        while &holds + 1u32 < fails {
            let middle = (&holds + &fails) / 2u32;
            let is_beaten = wins_at(amount(&middle))?;
            *(if is_beaten { &mut fails } else { &mut holds }) = middle;
        }
        outcome = Robustness::Limited { holds: amount(&holds), fails: amount(&fails), rival };
        steps = holds;
    }
    Ok(outcome)
}

/// The places of the grid, and a widening from which on no verdict changes.
fn grid(problem: &Problem, relative: bool) -> (u32, Value) {
    let finite =
        || problem.distinct_cells().flat_map(|cell| cell.ends()).filter(|it| !it.is_infinite());
    let own_places = finite().map(Value::places).max().unwrap_or(0);
    let bound = problem.semiring.top().map_or(Value::ZERO, Value::abs);
    let widest = match (problem.semiring.is_signed(), relative) {
        // Every lower end is then 0.
        (false, true) => Value::integer(100),
        (false, false) => Value::ONE.plus(finite().max().unwrap_or(&Value::ZERO)),
        // Nothing stops a signed end, but by then it has outgrown every total and the bound.
        (true, true) => {
            let shift = Value::big_decimal(BigUint::from(10u32).pow(own_places + 2), 0);
            Value::integer(101).plus(&bound.times(&shift))
        }
        (true, false) => Value::ONE.plus(&problem.widest_difference()).plus(&bound),
    };
    (EXTRA_PLACES + if relative { 0 } else { own_places }, widest)
}

/// The rival of the greatest regret, which brings the threshold down fastest.
fn strong_rival(
    widened: Problem,
    s: &[usize],
    budget: &Budget,
) -> Result<Option<Assignment>, Stopped> {
    let rival = super::max_regret(&mut Analysis::new(widened), s, budget)?.rival;
    Ok((rival != s).then_some(rival))
}

/// The problem cut down to one choice, between `s` as value 0 and `t` as value 1.
fn duel(problem: &Problem, s: &[usize], t: &[usize]) -> Problem {
    let mut duel = Problem::empty(problem.semiring.clone());
    duel.variables.push(Variable::new("choice", vec!["s".to_owned(), "t".to_owned()]));
    for constraint in &problem.constraints {
        let cells = [s, t].map(|it| constraint.table.get(problem.tuple_of(constraint, it)).clone());
        // What satisfies a rule is not widened, so it must stay a rule.
        let is_fixed = [s, t].map(|it| constraint.rule.is_some() && !constraint.is_broken_by(it));
        let [own, rivals] = cells.clone();
        duel.constraints.extend(match is_fixed {
            [true, true] => None,
            [true, false] => duel.rule_constraint("choice = s", Some(rivals)).ok(),
            [false, true] => duel.rule_constraint("choice = t", Some(own)).ok(),
            _ if constraint.same_tuple(s, t) => {
                Some(Constraint::new(vec![], Table::filled(1, own)))
            }
            _ => Some(Constraint::new(vec![0], cells.into_iter().collect())),
        });
    }
    duel
}
