//! Cuts: the tuples of a table that a condition rules out on their own.

use super::Network;
use crate::model::{Assignment, Factor};
use crate::solver::global::{Clashes, cliques};
use crate::solver::tuning::{LEAST_CLIQUE, WORK_BEFORE_CLIQUES};
use crate::solver::{Budget, Condition, Method, Query, Stopped};

/// A table read as a hard constraint. No combination is better than its parts, so a cut is
/// necessary in every semiring; under min the cuts of a condition are also sufficient.
pub struct Cut<'a> {
    pub factor: &'a Factor,
    /// One verdict per item of the table's palette.
    pub allowed: Vec<bool>,
}

impl Cut<'_> {
    /// The cut, unless it allows everything.
    pub fn new(factor: &Factor, allowed: Vec<bool>) -> Option<Cut<'_>> {
        allowed.contains(&false).then_some(Cut { factor, allowed })
    }

    pub fn add_to(&self, network: &mut Network, budget: &Budget) -> Result<(), Stopped> {
        let keys = self.factor.table.keys();
        network.add(&self.factor.scope, |tuple| self.allowed[keys[tuple] as usize], budget)
    }
}

/// The cuts of one condition.
pub fn cuts_of<'a>(condition: &'a Condition, budget: &Budget) -> Result<Vec<Cut<'a>>, Stopped> {
    let mut cuts = vec![];
    for factor in &condition.scenario.factors {
        let mut allowed = Vec::with_capacity(factor.table.palette().len());
        for values in factor.table.palette().chunks(1024) {
            budget.step(4 * values.len())?;
            allowed.extend(values.iter().map(|value| condition.accepts(value)));
        }
        cuts.extend(Cut::new(factor, allowed));
    }
    Ok(cuts)
}

/// The arc consistent network of some cuts over the domains of `query`; `None` if that already
/// shows that the query has no solution.
pub fn network_of<'a>(
    query: &Query,
    sizes: &[usize],
    cuts: impl IntoIterator<Item = &'a Cut<'a>>,
    budget: &Budget,
) -> Result<Option<Network>, Stopped> {
    budget.spend(1)?;
    if query.conditions.iter().any(|it| !it.accepts(&it.scenario.semiring.unit())) {
        return Ok(None);
    }
    let mut network = Network::new(sizes);
    for (x, domain) in query.domains.iter().enumerate() {
        network.add(&[x], |value| domain.contains(value), budget)?;
    }
    for cut in cuts {
        cut.add_to(&mut network, budget)?;
    }
    query.globals.iter().for_each(|global| network.add_global(global.clone()));
    Ok(network.start(budget)?.then_some(network))
}

/// An assignment within the domains of `query` that some cuts allow, near `hint` if possible.
pub fn solve_cuts<'a>(
    query: &Query,
    sizes: &[usize],
    cuts: impl Iterator<Item = &'a Cut<'a>> + Clone,
    hint: Option<&Assignment>,
    budget: &Budget,
) -> Result<Option<Assignment>, Stopped> {
    let Some(mut network) = network_of(query, sizes, cuts.clone(), budget)? else {
        return Ok(None);
    };
    let mut values = hint.cloned().unwrap_or_default();
    values.resize(sizes.len(), 0);
    let first_try = |budget: &Budget| network.solve(0..sizes.len(), &mut values, budget);
    if let Some(is_found) = budget.attempt(budget.first_try(WORK_BEFORE_CLIQUES), first_try)? {
        return Ok(is_found.then_some(values));
    }
    let mut tables = vec![];
    for Cut { factor, allowed } in cuts {
        let keys = factor.table.keys();
        budget.step(keys.len())?;
        tables.extend(Clashes::of(&factor.scope, sizes, |tuple| !allowed[keys[tuple] as usize]));
    }
    for group in
        cliques(sizes, &tables, LEAST_CLIQUE, budget)?.into_iter().filter(|it| it.is_tight())
    {
        budget.note(Method::Clique);
        network.add_global(group.into());
    }
    let is_found = network.start(budget)? && network.solve(0..sizes.len(), &mut values, budget)?;
    Ok(is_found.then_some(values))
}
