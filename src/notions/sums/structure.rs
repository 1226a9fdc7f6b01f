//! Choosing the method for PO or NDTOP, and counting and listing by it.

use std::sync::Arc;

use fixedbitset::FixedBitSet;

use super::amount::{Amount, LogRatio};
use super::diagram::Diagram;
use super::duel::{Duel, Question};
use super::linear::Members;
use super::profiles::{self, Elimination};
use super::program::Program;
use super::swaps::Swaps;
use crate::model::{End, Problem};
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
        let question = match notion {
            _ if self.semiring().is_idempotent() => return Ok(None),
            Notion::Po => Question::Possible,
            Notion::Ndtop => Question::Undominated,
            _ => return Ok(None),
        };
        if let Some(known) = self.structures.get(&notion) {
            return Ok(known.clone());
        }
        let l_opt = self.optimum(End::Worst, budget)?.value;
        let structure = match self.semiring().is_bottom(&l_opt) {
            true => None,
            false if self.semiring().is_signed() => {
                Structure::of(&self.problem.as_costs().0, question, budget)?
            }
            false => Structure::of(&self.problem, question, budget)?,
        };
        let structure = structure.map(Arc::new);
        self.structures.insert(notion, structure.clone());
        Ok(structure)
    }
}

impl Structure {
    fn of(
        problem: &Problem,
        question: Question,
        budget: &Budget,
    ) -> Result<Option<Structure>, Stopped> {
        if let Some(duel) = Duel::of_sums(problem, question) {
            Structure::choose(problem, &duel, budget, &|program| match Swaps::new(&program) {
                Some(_) => Some(Structure::MatchingOfSums(program)),
                None => program.suits_the_simplex(budget).then_some(Structure::Linear(program)),
            })
        } else if let Some(duel) = Duel::of_products(problem, question) {
            Structure::choose(problem, &duel, budget, &|program| {
                Swaps::new(&program).is_some().then_some(Structure::MatchingOfProducts(program))
            })
        } else {
            Ok(None)
        }
    }

    /// A diagram counts without listing, so it comes first unless it would be slow to build.
    fn choose<N: Amount>(
        problem: &Problem,
        duel: &Duel<N>,
        budget: &Budget,
        searchable: &dyn Fn(Program<N>) -> Option<Structure>,
    ) -> Result<Option<Structure>, Stopped> {
        let search = Program::new(problem, duel, budget)?.and_then(searchable);
        let elimination = Elimination::of(problem, budget)?;
        let diagram = match elimination.filter(|it| it.is_very_narrow() || search.is_none()) {
            Some(elimination) => profiles::diagram(problem, duel, &elimination, budget)?,
            None => None,
        };
        Ok(diagram.map(Structure::Diagram).or(search))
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
