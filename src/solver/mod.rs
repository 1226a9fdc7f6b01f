//! Decides, optimises, enumerates and counts problems without intervals, under a budget.
//!
//! A [`Query`] is some domains and some conditions, each "at least this good in that scenario".
//!
//! - Under min, a condition is a set of α-cuts: hard constraints, one per table. `hard` keeps them
//!   arc consistent on bit sets, and `optimise` bisects over their levels.
//! - A sum or a product becomes a cost function network (`cfn`): tables of whole costs with a limit
//!   on their total. Where costs must be rounded they only prune, and exact values settle near
//!   ties.
//! - A rule without a table becomes a constraint of `global`, by way of `reify`.
//! - `compile` applies bucket elimination to the variables for which that is cheap. The others are
//!   searched.
//! - `soft` bounds each network by soft arc consistency, and `search` branches, splits what is left
//!   into components, and caches those it has solved. Several networks are led by their surrogate,
//!   a weighted sum of them all.
//! - `count` follows the same structure, with a histogram of costs for each subproblem.
//! - `exhaustive` stands in for all of that on the page's own thread, where problems are small.
//!
//! ```
//! use std::sync::Arc;
//!
//! use ivscsp::model::{Factor, Scenario, Semiring, Value};
//! use ivscsp::solver::{Budget, Query, count, optimise};
//!
//! // Forty switches in a row; two neighbours that are both off cost 1.
//! let table = [1, 0, 0, 0].into_iter().map(Value::integer).collect();
//! let pair = |x| Factor::new(vec![x, x + 1], Clone::clone(&table));
//! let (sizes, factors) = (vec![2; 40], (0..39).map(pair).collect());
//! let row = Arc::new(Scenario { semiring: Semiring::WEIGHTED, sizes, factors });
//!
//! let (all, budget) = (Query::all(&row.sizes), Budget::unlimited());
//! let best = optimise(&row, &all, &budget).unwrap().unwrap();
//! assert_eq!(best.value, Value::ZERO);
//! assert_eq!(count(&all.at_least(&row, &best.value), &budget), Ok(267_914_296u32.into()));
//! ```

mod agenda;
mod budget;
mod compile;
mod count;
mod domains;
mod exhaustive;
mod global;
mod hard;
mod limits;
mod optimise;
mod query;
mod reify;
mod search;
mod signed;
mod soft;
mod tuning;

use std::sync::Arc;

use num_bigint::BigUint;

pub use budget::{Budget, Memory, Method, Progress, Stopped};
pub use global::{Clashes, Matching, cliques};
pub use query::{Condition, Query};
pub(crate) use search::simplex::maximin_weights;
pub(crate) use {budget::Halt, compile::elimination_order, global::AllDifferent, global::left_out};

use crate::model::{Assignment, Scenario, Value};
use compile::{Compiled, Purpose};
use search::{Multipliers, Solutions};
use tuning::TRIAL_WORK;

/// An assignment and its exact value.
#[derive(Debug, Clone, PartialEq)]
pub struct Solution {
    /// The assignment.
    pub assignment: Assignment,
    /// Its value in the objective.
    pub value: Value,
}

/// What an optimisation knew when its budget ran out.
#[derive(Debug, Clone, PartialEq)]
pub struct Unproved {
    /// The best solution so far.
    pub found: Option<Solution>,
    /// No solution is better than this.
    pub bound: Value,
}

impl From<Unproved> for Stopped {
    fn from(_: Unproved) -> Stopped {
        Stopped
    }
}

/// The solutions counted when the budget ran out.
#[derive(Debug, Clone, PartialEq)]
pub struct AtLeast(pub BigUint);

/// What the visitor of an enumeration wants next.
#[derive(Debug, Clone, PartialEq)]
pub enum Flow {
    /// The next solution.
    Continue,
    /// No more.
    Stop,
    /// The next solution, with leave to skip any that agree with this one on these variables.
    SkipAgreeingOn(Vec<usize>),
}

type Visit<'a> = &'a mut dyn FnMut(&[usize]) -> Flow;
type Optimum = Result<Option<Solution>, Unproved>;

/// One way to do the four operations. A budget says which, so a binary carries only those that
/// its budgets name.
struct Searches {
    find: fn(&Query, &Budget) -> Result<Option<Assignment>, Stopped>,
    enumerate: fn(&Query, &Budget, Visit<'_>) -> Result<(), Stopped>,
    optimise: fn(&Arc<Scenario>, &Query, &Budget) -> Optimum,
    count: fn(&Query, &Budget) -> Result<BigUint, AtLeast>,
}

static GENERAL: Searches = Searches {
    find: find_by_search,
    enumerate: enumerate_by_search,
    optimise: optimise::optimise,
    count: count::count,
};

/// Some solution, or `None` if there is none.
pub fn find(query: &Query, budget: &Budget) -> Result<Option<Assignment>, Stopped> {
    (budget.searches().find)(query, budget)
}

/// Visits each solution once, in an order that depends on the query alone.
pub fn enumerate(query: &Query, budget: &Budget, visit: Visit<'_>) -> Result<(), Stopped> {
    (budget.searches().enumerate)(query, budget, visit)
}

/// A solution of `query` that is best in `objective`, even if it is worth ⊥; `None` if the query
/// has no solution.
pub fn optimise(objective: &Arc<Scenario>, query: &Query, budget: &Budget) -> Optimum {
    (budget.searches().optimise)(objective, query, budget)
}

/// The number of solutions.
pub fn count(query: &Query, budget: &Budget) -> Result<BigUint, AtLeast> {
    (budget.searches().count)(query, budget)
}

fn find_by_search(query: &Query, budget: &Budget) -> Result<Option<Assignment>, Stopped> {
    let query = &*query.unsigned();
    budget.spend(1)?;
    if let Some(hint) = query.admitted_hint() {
        return Ok(Some(hint.clone()));
    }
    let variables = query.domains.len();
    let found = find_reified(&*query.reified(budget)?, budget)?.map(|s| s[..variables].to_vec());
    debug_assert!(found.iter().all(|s| query.admits(s)), "{found:?} is no solution");
    Ok(found)
}

/// Some solution of a query whose factors are all tables.
fn find_reified(query: &Query, budget: &Budget) -> Result<Option<Assignment>, Stopped> {
    if query.is_all_cuts() {
        let cuts = query.conditions.iter().map(|condition| hard::cuts_of(condition, budget));
        let cuts = cuts.collect::<Result<Vec<_>, _>>()?;
        return hard::solve_cuts(
            query,
            &query.sizes(),
            cuts.iter().flatten(),
            query.hint.as_ref(),
            budget,
        );
    }
    let Some(mut compiled) = compile_for_listing(query, budget)? else {
        return Ok(None);
    };
    let mut multipliers = Multipliers::default();
    while let Some(values) = multipliers.next(&compiled, budget)? {
        if let Some(s) = compiled.solution(&values, budget)? {
            return Ok(Some(s));
        }
    }
    multipliers.lead(&mut compiled, budget)?;
    Solutions::new(query, &compiled, budget)?.map_or(Ok(None), |mut it| it.next(budget))
}

fn enumerate_by_search(query: &Query, budget: &Budget, visit: Visit<'_>) -> Result<(), Stopped> {
    let (variables, query) = (query.domains.len(), query.unsigned());
    let query = &*query.reified(budget)?;
    let Some(mut compiled) = compile_for_listing(query, budget)? else { return Ok(()) };
    Multipliers::prepare(&mut compiled, budget)?;
    let Some(mut solutions) = Solutions::new(query, &compiled, budget)? else { return Ok(()) };
    while let Some(s) = solutions.next(budget)? {
        debug_assert!(query.admits(&s), "{s:?} is no solution");
        match visit(&s[..variables]) {
            Flow::Continue => {}
            Flow::Stop => break,
            Flow::SkipAgreeingOn(variables) => solutions.skip_agreeing(&variables),
        }
    }
    Ok(())
}

/// Some numbers, ascending and without repeats.
pub(crate) fn distinct(numbers: impl IntoIterator<Item = usize>) -> Vec<usize> {
    let mut numbers = Vec::from_iter(numbers);
    numbers.sort_unstable();
    numbers.dedup();
    numbers
}

/// Eliminates thoroughly if a short search does not get to a first solution.
fn compile_for_listing(query: &Query, budget: &Budget) -> Result<Option<Compiled>, Stopped> {
    let compiled = Compiled::new(query, Purpose::Listing, false, budget)?;
    if let Some(compiled) = compiled.as_ref().filter(|it| it.layout.could_eliminate_more) {
        let work = budget.first_try(TRIAL_WORK);
        match budget.attempt(work, |it| Ok(Solutions::new(query, compiled, it)?.is_some()))? {
            Some(true) => {}
            Some(false) => return Ok(None),
            None => return Compiled::new(query, Purpose::Listing, true, budget),
        }
    }
    Ok(compiled)
}
