//! Choosing the method for PO, NDTOP or IO, and counting and listing by it.

use fixedbitset::FixedBitSet;

use super::amount::{Amount, LogRatio};
use super::decomposition::Decomposition;
use super::diagram::Diagram;
use super::duel::{Duel, Question};
use super::swaps::Swaps;
use super::{Members, Program, Sink, fronts, profiles};
use crate::model::Problem;
use crate::solver::{Budget, Stopped};

/// A form of a problem from which the members of one set follow.
pub enum Structure {
    Diagram(Diagram),
    MatchingOfSums(Program<i64>),
    MatchingOfProducts(Program<LogRatio>),
    Linear(Program<i64>),
}

type Chosen = Result<Option<Structure>, Stopped>;

impl Structure {
    /// `None` if no method suits the problem.
    pub fn of(problem: &Problem, question: Question, budget: &Budget) -> Chosen {
        if let Some(duel) = Duel::of_sums(problem, question) {
            Structure::choose(problem, &duel, budget, &|program| {
                Ok(match Swaps::new(&program) {
                    Some(_) => Some(Structure::MatchingOfSums(program)),
                    None => {
                        program.suits_the_simplex(budget)?.then_some(Structure::Linear(program))
                    }
                })
            })
        } else if let Some(duel) = Duel::of_products(problem, question) {
            Structure::choose(problem, &duel, budget, &|program| {
                Ok(Swaps::new(&program).is_some().then_some(Structure::MatchingOfProducts(program)))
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
        searchable: &dyn Fn(Program<N>) -> Chosen,
    ) -> Chosen {
        let tree = Decomposition::of(problem, budget)?;
        let is_io = duel.question == Question::Intervals;
        let diagram = |is_very_narrow: bool| {
            let diagram = match tree.as_ref().filter(|it| it.is_very_narrow == is_very_narrow) {
                Some(tree) if is_io => fronts::diagram(tree, duel, budget)?,
                Some(tree) => profiles::diagram(tree, duel, budget)?,
                None => None,
            };
            Ok(diagram.map(Structure::Diagram))
        };
        let mut found = diagram(true)?;
        if found.is_none() && !is_io {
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
        sink: Sink,
    ) -> Result<(), Stopped> {
        match self {
            Structure::Diagram(diagram) => diagram.within(domains, budget)?.list(budget, sink),
            Structure::MatchingOfSums(program) => Swaps::list(program, domains, near, budget, sink),
            Structure::MatchingOfProducts(it) => Swaps::list(it, domains, near, budget, sink),
            Structure::Linear(it) => Members::new(it).list(&it.within(domains), budget, sink),
        }
    }
}
