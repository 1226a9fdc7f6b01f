//! The numbers that a picture can be drawn against, those that matter most first.

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::tuning::{LISTING_WORK, MOST_AXES, MOST_SAMPLED, MOST_TRIED};
use crate::model::{Assignment, Cell, End, Place, Problem, Subject, Value};
use crate::notions::{Notion, Sets};
use crate::solver::{Budget, Stopped};

/// One number of a problem, and the finite interval over which it is drawn.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Axis {
    /// Which number.
    pub subject: Subject,
    /// From where to where.
    pub span: Cell,
}

/// A number matters as far as it can move the difference between members of PO: by its width, if
/// some use it and some do not. Unknowns come first, then cells that change the winner by themselves.
/// The ranking is a guide, and proves nothing.
pub fn telling_axes(analysis: &mut dyn Sets, budget: &Budget) -> Result<Vec<Axis>, Stopped> {
    let problem = analysis.problem().clone();
    let optima = [analysis.optimum(End::Worst, budget)?, analysis.optimum(End::Best, budget)?];
    let mut members =
        analysis.list(Notion::Po, &[], MOST_SAMPLED, &budget.for_work(LISTING_WORK)).members;
    members.extend(optima.iter().map(|it| it.assignment.clone()));
    let mut ranked = unknowns(&problem, &members);
    let mut uses: FxHashMap<Place, usize> = FxHashMap::default();
    for (constraint, it) in problem.constraints.iter().enumerate() {
        budget.step(16 * members.len())?;
        let few = (0..it.table.size()).take_while(|_| uses.len() < MOST_AXES).collect::<Vec<_>>();
        uses.extend(
            few.into_iter()
                .filter(|&tuple| is_open(it.table.get(tuple)))
                .map(|tuple| (Place { constraint, tuple }, 0)),
        );
        for s in &members {
            *uses.entry(Place { constraint, tuple: problem.tuple_of(it, s) }).or_default() += 1;
        }
    }
    let (upsets, mut cells) = (upsets(&problem, &members, &optima[0].assignment), vec![]);
    for (place, count) in uses {
        let constraint = &problem.constraints[place.constraint];
        let cell = constraint.table.get(place.tuple);
        if !is_open(cell) || problem.tuple_in(constraint, place.tuple).is_none() {
            continue;
        }
        let span = finite(&problem, cell);
        let (low, high) = (span.low().to_f64(), span.high().to_f64());
        // Under min a cell counts only between the two optima.
        let width = match problem.semiring.is_idempotent() {
            true => {
                (high.min(optima[1].value.to_f64()) - low.max(optima[0].value.to_f64())).max(0.0)
                    + (high - low) / 100.0
            }
            false if problem.semiring.is_sum() => high - low,
            false => 1.0 - low / high,
        };
        let splits = 0 < count && count < members.len();
        cells.push(((upsets.contains(&place), splits), width, place, span));
    }
    let position = |it: &Place| (it.constraint, it.tuple);
    cells.sort_by(|a, b| {
        b.0.cmp(&a.0).then(b.1.total_cmp(&a.1)).then(position(&a.2).cmp(&position(&b.2)))
    });
    ranked.extend(
        cells.into_iter().map(|(.., place, span)| Axis { subject: Subject::Cell(place), span }),
    );
    ranked.truncate(MOST_AXES);
    Ok(ranked)
}

/// The cells that alone can put a member ahead of the worst scenario's winner, where pictures start.
fn upsets(problem: &Problem, members: &[Assignment], winner: &[usize]) -> Vec<Place> {
    let (semiring, mut found) = (&problem.semiring, vec![]);
    let level = problem.bound(winner, End::Worst);
    for s in members
        .iter()
        .filter(|_| problem.constraints.len() <= MOST_TRIED && !problem.has_unknowns())
    {
        let cells = Vec::from_iter(
            problem.constraints.iter().map(|it| it.table.get(problem.tuple_of(it, s))),
        );
        for (constraint, own) in problem.constraints.iter().enumerate() {
            let end = |(at, cell): (usize, &&Cell)| {
                cell.end(if at == constraint { End::Best } else { End::Worst }, semiring).clone()
            };
            let value = semiring.combine_all(cells.iter().enumerate().map(end));
            let tuple = problem.tuple_of(own, s);
            found.extend(
                (tuple != problem.tuple_of(own, winner) && semiring.better(&value, &level))
                    .then_some(Place { constraint, tuple }),
            );
        }
    }
    found
}

fn is_open(cell: &Cell) -> bool {
    cell.low() != cell.high()
}

/// An end at ∞ is drawn as far as it can still change a comparison.
fn finite(problem: &Problem, cell: &Cell) -> Cell {
    let far = || problem.widest_difference().plus(&Value::ONE);
    match (cell.low(), cell.high()) {
        (low, high) if high.is_infinite() => Cell::between(low.clone(), low.plus(&far())),
        (low, high) if low.is_infinite() => Cell::between(high.minus(&far()), high.clone()),
        (low, high) => Cell::between(low.clone(), high.clone()),
    }
}

fn unknowns(problem: &Problem, members: &[Assignment]) -> Vec<Axis> {
    let totals = Vec::from_iter(
        members.iter().filter(|_| problem.has_unknowns()).map(|s| problem.total(s, End::Best)),
    );
    let mut ranked = vec![];
    for unknown in &problem.unknowns {
        let span = problem.reach_of(&Cell::named(&unknown.name));
        let factors = || totals.iter().map(|it| it.factor_of(&unknown.name).low().to_f64());
        let spread = factors().fold(f64::MIN, f64::max) - factors().fold(f64::MAX, f64::min);
        let weight = spread * (span.high().to_f64() - span.low().to_f64());
        ranked.extend(
            is_open(&span)
                .then(|| (weight, Axis { subject: Subject::Unknown(unknown.name.clone()), span })),
        );
    }
    ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
    ranked.into_iter().map(|it| it.1).collect()
}

/// How many of the most telling axes to draw against: two if both are unknowns that move freely.
pub fn usual_count<'a>(problem: &Problem, axes: impl Iterator<Item = &'a Axis>) -> usize {
    let unknowns = axes.take(2).filter(|it| it.subject.place().is_none()).count();
    let is_tied = problem.unknowns.len() == 2 && !problem.partners_of(&[0]).is_empty();
    if is_tied { 1 } else { unknowns.max(1) }
}
