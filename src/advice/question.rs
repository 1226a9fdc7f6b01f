//! The next cell to find out about.
//!
//! The optimist's choice stands or falls with its own uncertain cells, and no other assignment can
//! become necessarily optimal until it has fallen. So those cells come first, the one most likely
//! to bring it down at the front. Each answer either removes a contender or confirms one.

use rustc_hash::FxHashSet;

use super::max_regret;
use crate::model::{Assignment, Cell, Combination, End, Place, Problem, Semiring, Subject, Value};
use crate::notions::{Analysis, Notion, pinned};
use crate::solver::{self, Budget, Query, Stopped};

/// What to do next.
#[derive(Debug, Clone, PartialEq)]
pub enum Inquiry {
    /// Nothing: this assignment is necessarily optimal.
    Settled(Assignment),
    /// Find out this cell, which the contender uses, or an unknown.
    Ask {
        /// The interval. Of the violations of a large rule, the contender's is meant.
        subject: Subject,
        /// An assignment that could still be optimal.
        contender: Assignment,
    },
    /// Nothing is necessarily optimal, but every cell that matters has been passed over.
    Exhausted,
}

/// Suggests a cell that is not among `skipped`.
pub fn next_question(
    analysis: &mut Analysis,
    skipped: &[Subject],
    budget: &Budget,
) -> Result<Inquiry, Stopped> {
    if let Some(s) = analysis.find(Notion::No, budget)? {
        return Ok(Inquiry::Settled(analysis.as_decided(s)));
    }
    let problem = analysis.problem().clone();
    let cells = skipped.iter().filter(|it| it.unknown().is_none());
    let skipped: FxHashSet<Place> = cells.filter_map(Subject::place).collect();
    let ask = |s: &Assignment| {
        let place = most_telling(&problem, s, &skipped)?;
        Some(Inquiry::Ask { subject: Subject::Cell(place), contender: s.clone() })
    };
    let hopeful = analysis.find(Notion::Ulo, budget)?.unwrap_or_default();
    if let Some(inquiry) = ask(&hopeful) {
        return Ok(inquiry);
    }
    let rival = max_regret(analysis, &hopeful, budget)?.rival;
    let cautious = analysis.optimum(End::Worst, budget)?.assignment;
    match ask(&rival).or_else(|| ask(&analysis.as_decided(cautious))) {
        Some(inquiry) => Ok(inquiry),
        None => any_relevant(analysis, &skipped, budget),
    }
}

/// How much a cell can cost an assignment whose best case is `hope`. It only ranks questions.
fn risk(cell: &Cell, semiring: &Semiring, hope: f64) -> f64 {
    let (low, high) = (cell.low().to_f64(), cell.high().to_f64());
    match semiring.combination() {
        Combination::Sum => high - low,
        Combination::Product => high / low,
        Combination::Min => (hope - low) / (high - low),
    }
}

/// Whether its value is still to be found out.
pub(crate) fn is_open(cell: &Cell, semiring: &Semiring) -> bool {
    semiring.better(cell.end(End::Best, semiring), cell.end(End::Worst, semiring))
}

fn most_telling(problem: &Problem, s: &[usize], skipped: &FxHashSet<Place>) -> Option<Place> {
    let (semiring, hope) = (&problem.semiring, problem.bound(s, End::Best).to_f64());
    let places = problem.constraints.iter().enumerate();
    let places =
        places.map(|(constraint, it)| Place { constraint, tuple: problem.tuple_of(it, s) });
    let open = places
        .zip(problem.cells_of(s))
        .filter(|(place, cell)| is_open(cell, semiring) && !skipped.contains(place));
    let ranked = open
        .map(|(place, cell)| (risk(cell, semiring, hope), place))
        .filter(|(risk, _)| *risk > 0.0);
    ranked.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, place)| place)
}

/// The riskiest open cell that some assignment within reach of the optimum uses.
fn any_relevant(
    analysis: &mut Analysis,
    skipped: &FxHashSet<Place>,
    budget: &Budget,
) -> Result<Inquiry, Stopped> {
    let (problem, reach) = (analysis.problem().clone(), analysis.within_reach(budget)?);
    let reach = pinned(&reach, analysis.decided());
    let (semiring, hope) = (&problem.semiring, analysis.optimum(End::Best, budget)?.value.to_f64());
    let mut ranked = vec![];
    for (constraint, it) in problem.constraints.iter().enumerate() {
        let open = it.table.iter().enumerate().filter(|(_, cell)| is_open(cell, semiring));
        ranked.extend(
            open.map(|(tuple, cell)| (risk(cell, semiring, hope), Place { constraint, tuple })),
        );
    }
    ranked.retain(|(risk, place)| *risk > 0.0 && !skipped.contains(place));
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    for (_, place) in ranked {
        let using = using(&problem, place, reach.clone());
        if let Some(contender) = solver::find(&using, budget)? {
            return Ok(Inquiry::Ask { subject: Subject::Cell(place), contender });
        }
    }
    Ok(Inquiry::Exhausted)
}

/// The solutions of `query` that use a cell.
fn using(problem: &Problem, place: Place, query: Query) -> Query {
    let constraint = &problem.constraints[place.constraint];
    if let Some(tuple) = problem.tuple_in(constraint, place.tuple) {
        let values = constraint.scope.iter().zip(tuple);
        return values.fold(query, |query, (&x, value)| query.pinned(x, value));
    }
    let mut only = problem.scenario(End::Best);
    only.semiring = Semiring::Classical;
    only.factors = vec![only.factors.swap_remove(place.constraint)];
    let entries = 0..constraint.table.size();
    only.factors[0].table = entries.map(|it| Value::integer((it == place.tuple).into())).collect();
    query.at_least(&only.into(), &Value::ONE)
}
