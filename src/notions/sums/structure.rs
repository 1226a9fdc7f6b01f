//! Choosing the method for PO, NDTOP or IO, and counting and listing by it.

use std::sync::Arc;

use fixedbitset::FixedBitSet;

use super::amount::{Amount, LogRatio};
use super::decomposition::Decomposition;
use super::diagram::Diagram;
use super::duel::{Duel, Question};
use super::linear::Members;
use super::program::Program;
use super::swaps::Swaps;
use super::{fronts, profiles};
use crate::model::{End, Problem};
use crate::notions::methods::Methods;
use crate::notions::set::Set;
use crate::notions::{Analysis, Notion};
use crate::solver::{Budget, Stopped};

/// A form of a problem from which the members of one set follow.
pub enum Structure {
    Diagram(Diagram),
    MatchingOfSums(Program<i64>),
    MatchingOfProducts(Program<LogRatio>),
    Linear(Program<i64>),
}

impl Analysis {
    /// The method that lists the notion's set, by which tests see that they reach each.
    #[allow(dead_code)]
    pub fn method(&mut self, notion: Notion, budget: &Budget) -> Result<&'static str, Stopped> {
        Ok(match self.structure(notion, budget)?.as_deref() {
            Some(Structure::Diagram(_)) => "profiles",
            Some(Structure::MatchingOfSums(_) | Structure::MatchingOfProducts(_)) => "swaps",
            Some(Structure::Linear(_)) => "cuts",
            None => "tests",
        })
    }

    /// As [`Analysis::structure`], but `None` if the set is made of solver queries.
    pub(in crate::notions) fn structure_of_set(
        &mut self,
        notion: Notion,
        budget: &Budget,
    ) -> Result<Option<Arc<Structure>>, Stopped> {
        match self.set(notion, budget)? {
            Set::Filtered { notion, .. } => self.structure(notion, budget),
            Set::Chain(_) => Ok(None),
        }
    }

    /// The structure that gives the notion's set, if the problem has one.
    pub(in crate::notions) fn structure(
        &mut self,
        notion: Notion,
        budget: &Budget,
    ) -> Result<Option<Arc<Structure>>, Stopped> {
        let semiring = self.semiring();
        let is_served = matches!(notion, Notion::Po | Notion::Ndtop)
            || (notion == Notion::Io && semiring.top().is_none());
        let methods = self.methods.filter(|_| is_served && !semiring.is_idempotent());
        let Some(Methods { find, .. }) = methods else { return Ok(None) };
        if let Some(known) = self.structures.get(&notion) {
            return Ok(known.clone());
        }
        let l_opt = self.optimum(End::Worst, budget)?.value;
        let structure = match self.semiring().is_bottom(&l_opt) {
            true => None,
            false if self.semiring().is_signed() => {
                find(&self.problem.as_costs().0, notion, budget)?
            }
            false => find(&self.problem, notion, budget)?,
        };
        let structure = structure.map(Arc::new);
        self.structures.insert(notion, structure.clone());
        Ok(structure)
    }
}

impl Structure {
    pub(in crate::notions) fn of(
        problem: &Problem,
        notion: Notion,
        budget: &Budget,
    ) -> Result<Option<Structure>, Stopped> {
        let question =
            if notion == Notion::Ndtop { Question::Undominated } else { Question::Possible };
        if let Some(duel) = Duel::of_sums(problem, question) {
            Structure::choose(problem, notion, &duel, budget, &|program| {
                Ok(match Swaps::new(&program) {
                    Some(_) => Some(Structure::MatchingOfSums(program)),
                    None => {
                        program.suits_the_simplex(budget)?.then_some(Structure::Linear(program))
                    }
                })
            })
        } else if let Some(duel) = Duel::of_products(problem, question) {
            Structure::choose(problem, notion, &duel, budget, &|program| {
                Ok(Swaps::new(&program).is_some().then_some(Structure::MatchingOfProducts(program)))
            })
        } else {
            Ok(None)
        }
    }

    /// A diagram counts without listing, so it comes first unless it would be slow to build.
    fn choose<N: Amount>(
        problem: &Problem,
        notion: Notion,
        duel: &Duel<N>,
        budget: &Budget,
        searchable: &dyn Fn(Program<N>) -> Result<Option<Structure>, Stopped>,
    ) -> Result<Option<Structure>, Stopped> {
        let tree = Decomposition::of(problem, budget)?;
        let diagram = |is_very_narrow: bool| {
            let diagram = match tree.as_ref().filter(|it| it.is_very_narrow == is_very_narrow) {
                Some(tree) if notion == Notion::Io => fronts::diagram(tree, duel, budget)?,
                Some(tree) => profiles::diagram(tree, duel, budget)?,
                None => None,
            };
            Ok(diagram.map(Structure::Diagram))
        };
        let mut found = diagram(true)?;
        if found.is_none() && notion != Notion::Io {
            found = Program::new(problem, duel, budget)?.map_or(Ok(None), searchable)?;
        }
        if found.is_none() { diagram(false) } else { Ok(found) }
    }

    /// Feeds `sink` the members within `domains` while it wants more. `near` is a good assignment.
    pub fn list(
        &self,
        domains: &[FixedBitSet],
        near: &[usize],
        budget: &Budget,
        sink: &mut dyn FnMut(&[usize]) -> bool,
    ) -> Result<(), Stopped> {
        match self {
            Structure::Diagram(diagram) => diagram.within(domains, budget)?.list(budget, sink),
            Structure::MatchingOfSums(program) => Swaps::list(program, domains, near, budget, sink),
            Structure::MatchingOfProducts(it) => Swaps::list(it, domains, near, budget, sink),
            Structure::Linear(it) => Members::new(it).list(&it.within(domains), budget, sink),
        }
    }
}
