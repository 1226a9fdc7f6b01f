//! For each member of PO, the least and the greatest value of one number at which it can be optimal.

use super::tuning::{LISTING_WORK, MOST_SAMPLED};
use crate::model::{Assignment, Cell, End, Problem, Semiring, Subject, Term, Unknown, Value};
use crate::notions::{Analysis, Notion, Sets, Sweep};
use crate::solver::{Budget, Stopped};
use crate::unknowns::Parametric;

/// Hears of a member and its range.
type Found<'a> = &'a mut dyn FnMut(&Assignment, Cell);

/// Gives the range of each of some members of PO, or says why `over` has none.
pub fn ranges(
    problem: &Problem,
    over: &Subject,
    members: &[Assignment],
    budget: &Budget,
    found: Found<'_>,
) -> Result<Result<(), &'static str>, Stopped> {
    let Some(interval) = problem.interval_of(over) else { return Ok(Err("there is no such cell")) };
    if interval.is_single() {
        members.iter().for_each(|s| found(s, interval.clone()));
        return Ok(Ok(()));
    }
    if problem.has_unknowns() {
        let mut named = problem.clone();
        let Some(u) = promote(&mut named, over, &interval) else {
            return Ok(Err("beside unknowns, that must be one finite interval of one tuple"));
        };
        let mut analysis = Parametric::new(named);
        for s in members {
            analysis.range_of(s, u, budget)?.into_iter().for_each(|it| found(s, it));
        }
        return Ok(Ok(()));
    }
    let sweep = over.place().map(|it| Sweep::new(&Analysis::new(problem.clone()), it, budget));
    let Some(sweep) = sweep.transpose()?.flatten() else {
        return Ok(Err(
            "that stands for all the violations of a large rule, and each varies on its own",
        ));
    };
    for s in members {
        sweep.range(s, budget)?.into_iter().for_each(|it| found(s, it));
    }
    Ok(Ok(()))
}

/// Makes a subject an unknown with this range, and returns its position. A factor can become one
/// only where its own unknown is fixed.
pub(super) fn promote(problem: &mut Problem, subject: &Subject, range: &Cell) -> Option<usize> {
    let Some(place) = subject.place() else {
        let u = problem.unknown_named(subject.unknown()?)?;
        problem.unknowns[u].range = range.clone();
        return Some(u);
    };
    if range.has_gaps() || range.ends().any(Value::is_infinite) {
        return None;
    }
    // Nobody can type such a name.
    let (name, cell) = (format!("\0{}", problem.unknowns.len()), problem.cell_at(place)?);
    let promoted = match subject.unknown() {
        None => {
            Cell::named(&name).plus(&Cell::single(Value::ZERO).with_terms(cell.terms().to_vec()))
        }
        Some(own) => {
            let times = &problem.unknowns[problem.unknown_named(own)?].range;
            (times.is_single() && !times.low().is_fraction()).then_some(())?;
            let others = cell.terms().iter().filter(|it| *it.unknown != *own).cloned();
            cell.with_terms(
                others.chain([Term { unknown: name.as_str().into(), factor: times.clone() }]),
            )
        }
    };
    let tuple = problem.tuple_in(&problem.constraints[place.constraint], place.tuple)?;
    problem.set_cell(place.constraint, &tuple, promoted).ok()?;
    problem.unknowns.push(Unknown { name, range: range.clone() });
    Some(problem.unknowns.len() - 1)
}

/// The problem with a subject free in a span, as the unknown at the position given; `None` if that
/// is no valid problem. An equation would hold it in place, so another of its unknowns gives way.
fn reopened(problem: &Problem, subject: &Subject, span: &Cell) -> Option<(Problem, usize)> {
    let mut open = problem.clone();
    if open.semiring.is_cost() {
        // The span may take a cost below 0.
        open.semiring = Semiring::NET_COSTS;
    }
    let own = promote(&mut open, subject, span)?;
    // A scenario does not say what the range of that other was, so it goes as far as it has to.
    let far = span.high().minus(span.low()).times(&Value::integer(1 << 20));
    for u in open.partners_of(&[own]) {
        let range = &mut open.unknowns[u].range;
        if range.is_single() {
            let low = if range.low().is_negative() { range.low().minus(&far) } else { Value::ZERO };
            *range = Cell::between(low, range.low().plus(&far));
        }
    }
    open.validate().ok().map(|()| (open, own))
}

/// The values strictly inside `span` at which one of some members enters or leaves PO, ascending.
pub fn break_evens(
    problem: &Problem,
    subject: &Subject,
    span: &Cell,
    budget: &Budget,
) -> Result<Vec<Value>, Stopped> {
    let (mut open, mut over) = (problem.clone(), subject.clone());
    let mut analysis: Box<dyn Sets> = if problem.has_unknowns() {
        let Some((freed, own)) = reopened(problem, subject, span) else { return Ok(vec![]) };
        (over, open) = (Subject::Unknown(freed.unknowns[own].name.clone()), freed);
        Box::new(Parametric::new(open.clone()))
    } else {
        let tuple = subject
            .place()
            .and_then(|it| problem.tuple_in(problem.constraints.get(it.constraint)?, it.tuple));
        let is_valid = span.check(&problem.semiring).is_ok();
        if tuple
            .filter(|_| is_valid)
            .is_none_or(|it| open.set_interval(subject, &it, span.clone()).is_err())
        {
            return Ok(vec![]);
        }
        Box::new(Analysis::new(open.clone()))
    };
    let mut members = vec![];
    for end in [End::Worst, End::Best] {
        members.push(analysis.optimum(end, budget)?.assignment);
    }
    members.extend(
        analysis.list(Notion::Po, &[], MOST_SAMPLED, &budget.for_work(LISTING_WORK)).members,
    );
    members.sort();
    members.dedup();
    let mut points = vec![];
    ranges(&open, &over, &members, budget, &mut |_, range| points.extend(range.ends().cloned()))?
        .ok();
    let limits = open
        .interval_of(&over)
        .map(|it| over.unknown().map_or(it, |name| open.reach_of(&Cell::named(name))));
    points.retain(|it| limits.iter().all(|limits| limits.low() < it && it < limits.high()));
    points.sort();
    points.dedup();
    Ok(points)
}
