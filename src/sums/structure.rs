//! Choosing the method for PO, NDTOP or IO, and counting and listing by it.

use fixedbitset::FixedBitSet;

use super::amount::{Amount, LogRatio};
use super::decomposition::Decomposition;
use super::diagram::Diagram;
use super::duel::{Duel, Question};
use super::places::{Placement, Placer};
use super::tuning::{ONE_TABLE_FACTOR, TOURNAMENT_WORK};
use super::{Members, Program, Sink, fronts, profiles, tournament};
use crate::model::{Assignment, Pin, Problem, tuple_count};
use crate::solver::{Budget, Stopped};

/// A form of a problem from which the members of one set follow.
pub enum Structure {
    Diagram(Diagram),
    Listed(Vec<Assignment>),
    PlacementOfSums(Program<i64>, Placement),
    PlacementOfProducts(Program<LogRatio>, Placement),
    Linear(Program<i64>),
}

type Chosen = Result<Option<Structure>, Stopped>;

/// Finds a member with a value. What it learns from one call speeds up the next.
pub type Finder<'a> = Box<dyn FnMut(Pin, &Budget) -> Result<Option<Assignment>, Stopped> + 'a>;

impl Structure {
    /// `None` if no method suits the problem.
    pub fn of(problem: &Problem, question: Question, budget: &Budget) -> Chosen {
        let problem = &*problem.with_rules_apart();
        budget.step(8 * problem.cells())?;
        if let Some(duel) = Duel::of_sums(problem, question) {
            Structure::choose(problem, &duel, budget, &|program| {
                Ok(match Placement::of(&program) {
                    Some(placement) => Some(Structure::PlacementOfSums(program, placement)),
                    None => {
                        program.suits_the_simplex(budget)?.then_some(Structure::Linear(program))
                    }
                })
            })
        } else if let Some(duel) = Duel::of_products(problem, question) {
            Structure::choose(problem, &duel, budget, &|program| {
                Ok(Placement::of(&program).map(|it| Structure::PlacementOfProducts(program, it)))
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
        let diagram = |is_very_narrow: bool, budget: &Budget| {
            let diagram = match tree.as_ref().filter(|it| it.is_very_narrow == is_very_narrow) {
                Some(tree) if is_io => fronts::diagram(tree, duel, budget)?,
                Some(tree) => profiles::diagram(tree, duel, budget)?,
                None => None,
            };
            Ok(diagram.map(Structure::Diagram))
        };
        let count = tuple_count(&problem.domain_sizes());
        let is_one_table = problem.constraints.iter().any(|it| it.table.size() == count);
        if !is_io
            && count
                <= budget.memory().assignments * if is_one_table { ONE_TABLE_FACTOR } else { 1 }
        {
            let trying_all = (count * problem.constraints.len() / 64) as u64;
            if let Some(Some(quick)) = budget.attempt(trying_all, |it| diagram(true, it))? {
                return Ok(Some(quick));
            }
            let work = TOURNAMENT_WORK + count as u64;
            if let Some(members) =
                budget.attempt(work, |it| tournament::members(problem, duel, it))?
            {
                return Ok(Some(Structure::Listed(members)));
            }
        }
        let mut found = diagram(true, budget)?;
        if found.is_none() && !is_io {
            found = Program::new(problem, duel, budget)?.map_or(Ok(None), searchable)?;
        }
        if found.is_none() { diagram(false, budget) } else { Ok(found) }
    }

    /// Feeds `sink` the members within `domains` while it wants more.
    pub fn list(
        &self,
        domains: &[FixedBitSet],
        budget: &Budget,
        sink: Sink,
    ) -> Result<(), Stopped> {
        match self {
            Structure::Diagram(diagram) => diagram.within(domains, budget)?.list(budget, sink),
            Structure::Listed(members) => {
                for s in members {
                    budget.step(32 + 8 * s.len())?;
                    if domains.iter().zip(s).all(|(domain, &value)| domain.contains(value))
                        && !sink(s)
                    {
                        break;
                    }
                }
                Ok(())
            }
            Structure::PlacementOfSums(it, places) => {
                Placer::new(it, places, &it.within(domains), budget)?.list(budget, sink)
            }
            Structure::PlacementOfProducts(it, places) => {
                Placer::new(it, places, &it.within(domains), budget)?.list(budget, sink)
            }
            Structure::Linear(it) => Members::new(it).list(&it.within(domains), budget, sink),
        }
    }

    /// For the structures that are searched: how to find members within `domains`, and every value,
    /// the least promising first.
    pub fn finder(
        &self,
        domains: &[FixedBitSet],
        budget: &Budget,
    ) -> Result<Option<(Finder<'_>, Vec<Pin>)>, Stopped> {
        Ok(Some(match self {
            Structure::Diagram(_) | Structure::Listed(_) => return Ok(None),
            Structure::PlacementOfSums(it, places) => {
                (placing(it, places, domains, budget)?, dearest_first(it))
            }
            Structure::PlacementOfProducts(it, places) => {
                (placing(it, places, domains, budget)?, dearest_first(it))
            }
            Structure::Linear(program) => {
                let (mut members, mut open) = (Members::new(program), program.within(domains));
                members.warm_up(budget)?;
                let find = move |pin, budget: &Budget| {
                    let (column, mut region) = (program.columns.at(pin), open.clone());
                    program.columns.choose(&mut region, column);
                    let found = members.find(&region, budget)?;
                    open.set(column, found.is_some());
                    Ok(found)
                };
                (Box::new(find), dearest_first(program))
            }
        }))
    }
}

fn placing<'a, N: Amount>(
    program: &'a Program<N>,
    places: &'a Placement,
    domains: &[FixedBitSet],
    budget: &Budget,
) -> Result<Finder<'a>, Stopped> {
    let mut placer = Placer::new(program, places, &program.within(domains), budget)?;
    Ok(Box::new(move |pin, budget| placer.find(program.columns.at(pin), budget)))
}

/// Each value that goes makes the proofs for the closer calls shorter.
fn dearest_first<N: Amount>(Program { columns, stakes, .. }: &Program<N>) -> Vec<Pin> {
    let mut all = Vec::from_iter(0..columns.count());
    all.sort_by_key(|&it| std::cmp::Reverse(&stakes[it].own));
    all.into_iter().map(|it| columns.pin(it)).collect()
}
