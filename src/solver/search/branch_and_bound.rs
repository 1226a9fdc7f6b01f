//! Depth-first AND/OR branch and bound with caching (Marinescu and Dechter, "AND/OR
//! branch-and-bound search for combinatorial optimization in graphical models", 2009).
//!
//! Of the components left after a decision, the smaller ones are solved by recursion and the
//! largest in place. So recursion is at most log₂ n deep, and the outermost search keeps finding
//! whole solutions. A component's cached bound holds however the search comes to it again.

use std::ops::Range;

use super::SearchState;
use crate::solver::compile::Cost;
use crate::solver::tuning::MOST_VALUES_TRIED_SINGLY;
use crate::solver::{Budget, Stopped};

/// What is proved about a component, as a cost that includes what has been projected out of it.
pub struct Known {
    /// No assignment costs less.
    least: Cost,
    /// One that costs no more, in the order of its variables.
    values: Option<Box<[u32]>>,
}

/// A component with what the cache says of it.
#[derive(Default)]
struct Component {
    part: Range<usize>,
    /// `None` if it is not worth remembering.
    key: Option<Vec<u64>>,
    projected: Cost,
    /// The least that it adds to the bound.
    least: Cost,
    /// Whether that is exact, and its values are in the scratch assignment.
    is_solved: bool,
    /// Whether a relaxation has values to try first, and the variable that it would branch on.
    advice: Option<Option<usize>>,
}

impl Component {
    /// Takes in what its global constraints know, and returns by how much that raises its bound.
    fn relax(
        &mut self,
        state: &mut SearchState,
        spare: Cost,
        scratch: &mut [usize],
        budget: &Budget,
    ) -> Result<Cost, Stopped> {
        let Some(relaxed) = state.relax(&self.part, self.least + spare, budget)? else {
            return Ok(0);
        };
        let rise = (relaxed.least - self.least).max(0);
        (self.least, self.is_solved, self.advice) =
            (self.least + rise, relaxed.is_solved, Some(relaxed.variable));
        let values = &state.lagrangians[0].values;
        state.graph.variables(&self.part).iter().for_each(|&x| scratch[x] = values[x]);
        Ok(rise)
    }
}

/// A decision on the path: whether `variable` is within `values`.
struct Node {
    component: Component,
    /// What the components solved on the way here add to the bound.
    settled: Cost,
    variable: usize,
    values: Range<usize>,
    branches_tried: u8,
    /// The search's ceiling on arrival. It drops only if a solution is found below.
    first_ceiling: Cost,
}

/// Looks for the cheapest assignment of a component in the leading network.
pub struct BranchAndBound {
    part: Range<usize>,
    /// The most that a solution may cost, the bound at the start included.
    ceiling: Cost,
    path: Vec<Node>,
    /// The cost of the best solution so far.
    pub found: Option<Cost>,
    /// Its variables, ascending, and their values.
    best: Vec<(usize, usize)>,
}

impl BranchAndBound {
    pub fn new(part: Range<usize>, ceiling: Cost) -> BranchAndBound {
        BranchAndBound { part, ceiling, path: vec![], found: None, best: vec![] }
    }

    /// Searches to the end, or until a solution costs at most `enough`. Even when stopped it
    /// leaves the state as it was, but for the witness.
    pub fn run(
        &mut self,
        state: &mut SearchState,
        enough: Cost,
        scratch: &mut [usize],
        budget: &Budget,
    ) -> Result<(), Stopped> {
        let saves = state.saves();
        let outcome = self.search(state, enough, scratch, budget);
        while state.saves() > saves {
            state.restore();
        }
        self.best.iter().for_each(|&(x, value)| (state.witness[x], scratch[x]) = (value, value));
        outcome
    }

    fn search(
        &mut self,
        state: &mut SearchState,
        enough: Cost,
        scratch: &mut [usize],
        budget: &Budget,
    ) -> Result<(), Stopped> {
        self.arrive(state, self.part.clone(), 0, scratch, budget)?;
        while let Some(node) =
            self.path.last_mut().filter(|_| self.found.is_none_or(|it| it > enough))
        {
            budget.spend(1)?;
            if node.branches_tried > 0 {
                state.restore();
            }
            let ceiling = self.ceiling - node.settled;
            if node.branches_tried == 2 || state.edacs[0].bound() + node.component.least > ceiling {
                self.leave(state);
                continue;
            }
            node.branches_tried += 1;
            let (part, settled) = (node.component.part.clone(), node.settled);
            let (x, is_first) = (node.variable, node.branches_tried == 1);
            state.save();
            state.network.domains.restrict(x, &node.values, is_first);
            if state.propagate(part.clone(), &[ceiling], budget)? {
                state.last_conflict.take_if(|&mut last| {
                    is_first && last == x && !state.network.domains.is_open(x)
                });
                self.arrive(state, part, settled, scratch, budget)?;
            } else if is_first {
                state.last_conflict = Some(x);
            }
        }
        Ok(())
    }

    /// Deals with a propagated state: solves all components but the largest, then either records a
    /// solution or adds a node for that one.
    fn arrive(
        &mut self,
        state: &mut SearchState,
        part: Range<usize>,
        mut settled: Cost,
        scratch: &mut [usize],
        budget: &Budget,
    ) -> Result<(), Stopped> {
        let mut components = self.components(state, part, scratch);
        budget.step(std::mem::take(&mut state.graph.steps))?;
        let bound = state.edacs[0].bound();
        let mut spare =
            self.ceiling - bound - settled - components.iter().map(|it| it.least).sum::<Cost>();
        for component in &mut components {
            if spare >= 0 && !component.is_solved && !state.network.globals.is_empty() {
                spare -= component.relax(state, spare, scratch, budget)?;
            }
        }
        if spare < 0 {
            return Ok(());
        }
        let largest =
            components.iter().rposition(|it| !it.is_solved).map(|it| components.remove(it));
        for Component { part, least, is_solved, .. } in components {
            let mut cost = least;
            if !is_solved {
                let mut inner = BranchAndBound::new(part, bound + least + spare);
                inner.run(state, -1, scratch, budget)?;
                let Some(found) = inner.found else { return Ok(()) };
                cost = found - bound;
            }
            spare -= cost - least;
            settled += cost;
        }
        let Some(component) = largest else {
            self.found = Some(bound + settled);
            self.ceiling = bound + settled - 1;
            self.best =
                state.graph.variables(&self.part).iter().map(|&x| (x, scratch[x])).collect();
            self.best.sort_unstable();
            self.best.iter().for_each(|&(x, value)| state.witness[x] = value);
            return Ok(());
        };
        let choose = || state.choose(&component.part);
        let variable = component.advice.flatten().unwrap_or_else(choose);
        let values = match component.advice {
            Some(_) => scratch[variable]..scratch[variable] + 1,
            None => self.first_values(state, variable),
        };
        let first_ceiling = self.ceiling;
        self.path.push(Node {
            component,
            settled,
            variable,
            values,
            branches_tried: 0,
            first_ceiling,
        });
        Ok(())
    }

    /// Splits `part`, and writes down the values of all that needs no search.
    fn components(
        &self,
        state: &mut SearchState,
        part: Range<usize>,
        scratch: &mut [usize],
    ) -> Vec<Component> {
        let (domains, edac) = (&state.network.domains, &state.edacs[0]);
        let plain = |part| Component { part, ..Component::default() };
        if !self.path.is_empty()
            && state.network.globals.is_empty()
            && state.graph.variables(&part).iter().all(|&x| domains.is_open(x))
        {
            return vec![plain(part)];
        }
        let split = state.graph.split(&part, &state.network);
        state.graph.variables(&split.closed).iter().for_each(|&x| scratch[x] = domains.first(x));
        let look_up = |part: Range<usize>| {
            if let [x] = *state.graph.variables(&part) {
                scratch[x] = edac.support(x, domains);
                return Component { is_solved: true, ..plain(part) };
            }
            let key = state.graph.key(&part, &state.network);
            let variables = state.graph.variables(&part);
            let projected = edac.projected_from(variables, domains);
            let known = state.cache.get(&key);
            let values = known.and_then(|known| known.values.as_deref());
            variables
                .iter()
                .zip(values.unwrap_or(&[]))
                .for_each(|(&x, &a)| scratch[x] = a as usize);
            let least = known.map_or(0, |known| (known.least - projected).max(0));
            let is_solved = values.is_some();
            Component { part, projected, least, is_solved, key: Some(key), advice: None }
        };
        split.components.into_iter().map(look_up).collect()
    }

    /// The values of `x` to try first.
    fn first_values(&self, state: &SearchState, x: usize) -> Range<usize> {
        let domains = &state.network.domains;
        let value = if domains.contains(x, state.witness[x]) {
            state.witness[x]
        } else {
            state.edacs[0].support(x, domains)
        };
        if domains.size(x) <= MOST_VALUES_TRIED_SINGLY {
            return value..value + 1;
        }
        let middle = domains.values(x).nth(domains.size(x) / 2).unwrap_or(value);
        if value < middle { 0..middle } else { middle..usize::MAX }
    }

    /// Leaves the last node, which is exhausted, and remembers what that proves.
    fn leave(&mut self, state: &mut SearchState) {
        let Some(Node { component, settled, first_ceiling, .. }) = self.path.pop() else { return };
        let Component { part, key: Some(key), projected, least, .. } = component else { return };
        let least = least.max(self.ceiling + 1 - state.edacs[0].bound() - settled) + projected;
        let values = (self.ceiling < first_ceiling).then(|| {
            state.graph.sort(&part);
            let best = |x: &usize| self.best[self.best.partition_point(|(y, _)| y < x)].1 as u32;
            state.graph.variables(&part).iter().map(best).collect::<Box<_>>()
        });
        let bytes = values.as_deref().map_or(0, size_of_val);
        state.cache.insert(key, Known { least, values }, bytes);
    }
}
