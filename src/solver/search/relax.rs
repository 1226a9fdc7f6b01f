//! What the relaxations of the global constraints tell a search: bounds, solutions and branches.

use std::ops::Range;

use super::SearchState;
use crate::solver::compile::{Cost, FORBIDDEN};
use crate::solver::{Budget, Stopped};

/// The relaxation of a component in the leading network. Its values are the Lagrangian's.
pub struct Relaxed {
    /// The least that the component adds to the bound.
    pub least: Cost,
    /// Whether the values are allowed and cost just that.
    pub is_solved: bool,
    /// The variable to branch on, if the relaxation knows best.
    pub variable: Option<usize>,
}

impl SearchState<'_> {
    /// Removes the values of `part` that reduced costs rule out. Returns whether the bounds stay
    /// within the ceilings.
    pub(super) fn filter_by_relaxations(
        &mut self,
        part: &Range<usize>,
        ceilings: &[Cost],
        steps: usize,
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        let (variables, mark) = (self.graph.variables(part), self.network.domains.mark());
        for ((edac, lagrangian), ceiling) in
            self.edacs.iter().zip(&mut self.lagrangians).zip(ceilings)
        {
            // Each relaxation starts from propagated domains.
            if edac.is_flat || self.network.domains.mark() > mark {
                continue;
            }
            let room = ceiling - edac.bound();
            match lagrangian.bound(variables, (room, steps), edac, &self.network, budget)? {
                Some(least) if least > room => return Ok(false),
                Some(_) => lagrangian.filter(room, &mut self.network.domains),
                None => {}
            }
        }
        Ok(true)
    }

    /// `None` if no global constraint bounds the component. Above `room`, no least cost matters.
    pub(super) fn relax(
        &mut self,
        part: &Range<usize>,
        room: Cost,
        budget: &Budget,
    ) -> Result<Option<Relaxed>, Stopped> {
        let (variables, network) = (self.graph.variables(part), &self.network);
        let (edac, lagrangian) = (&self.edacs[0], &mut self.lagrangians[0]);
        let Some(least) = lagrangian.bound(variables, (room, 0), edac, network, budget)? else {
            return Ok(None);
        };
        let is_solved = self.cost_on(part, &self.lagrangians[0].values) == least;
        let mut relaxed = Relaxed { least, is_solved, variable: None };
        if is_solved || least > room || !self.graph.has_no_tables(part, network) {
            return Ok(Some(relaxed));
        }
        let lagrangian = &mut self.lagrangians[0];
        if let Some(index) = network.only_global(variables)
            && let Some(least) = lagrangian.solve_knapsack(index, room, edac, network, budget)?
        {
            (relaxed.least, relaxed.is_solved) = (least, least <= room);
        } else if !variables.iter().any(|&x| network.is_switch(x)) {
            relaxed.variable = lagrangian.most_fractional(&network.domains);
        }
        Ok(Some(relaxed))
    }

    /// What `values` add to the leading bound on a component; [`FORBIDDEN`] if not allowed.
    pub(super) fn cost_on(&self, part: &Range<usize>, values: &[usize]) -> Cost {
        let variables = self.graph.variables(part);
        let cost = self.edacs[0].cost_on(variables, values, &self.network.domains);
        if cost < FORBIDDEN && self.network.globals_allow(variables, values) {
            cost
        } else {
            FORBIDDEN
        }
    }
}
