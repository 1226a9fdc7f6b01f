//! The values of one cell at which an assignment can be optimal.
//!
//! The cell splits all assignments into those that use it and those that do not, so two optima
//! stand for every rival. Membership of PO can change only where two of a few totals meet, and the
//! least and the greatest value are among those points.

use super::{Analysis, Notion};
use crate::model::{Arrange, Cell, End, Place, Problem, Scenario, Semiring, Subject, Value};
use crate::solver::{self, Budget, Query, Stopped};

/// One cell of a problem, taken out of it.
pub(crate) struct Sweep {
    analysis: Analysis,
    place: Place,
    tuple: Vec<usize>,
    /// The problem without a top, with the cell at the unit and at ⊥.
    without: [Problem; 2],
    /// The assignments that use the cell.
    users: Query,
    /// The optima of the worst scenario, as [`Sweep::optima`] gives them.
    worst: [Value; 2],
}

impl Sweep {
    /// `None` if the place stands for many tuples.
    pub fn new(
        analysis: &Analysis,
        place: Place,
        budget: &Budget,
    ) -> Result<Option<Sweep>, Stopped> {
        let problem = analysis.problem();
        let constraint = &problem.constraints[place.constraint];
        let Some(tuple) = problem.tuple_in(constraint, place.tuple) else { return Ok(None) };
        let semiring = problem.semiring.with_top(None);
        let [Some(free), Some(barred)] = [semiring.unit(), semiring.bottom()].map(|value| {
            let mut changed = Problem { semiring: semiring.clone(), ..Problem::clone(problem) };
            changed.set_cell(place.constraint, &tuple, Cell::single(value)).ok().map(|_| changed)
        }) else {
            return Ok(None);
        };
        let pins = Vec::from_iter(constraint.scope.iter().copied().zip(tuple.iter().copied()));
        let (users, analysis) =
            (super::pinned(&analysis.everything(), &pins), analysis.on(problem.clone()));
        let mut sweep = Sweep {
            analysis,
            place,
            tuple,
            without: [free, barred],
            users,
            worst: Default::default(),
        };
        sweep.worst = sweep.optima(&|it| it.scenario(End::Worst), budget)?;
        Ok(Some(sweep))
    }

    /// In some scenario: the best value of those that use the cell, less the cell, and of the others.
    fn optima(
        &self,
        scenario: &dyn Fn(&Problem) -> Scenario,
        budget: &Budget,
    ) -> Result<[Value; 2], Stopped> {
        let best = |problem: &Problem, among: &Query| -> Result<Value, Stopped> {
            budget.spend(1 + problem.constraints.len() as u64 / 4)?;
            let best = solver::optimise(&scenario(problem).into(), among, budget)?;
            Ok(best.map_or(problem.semiring.bottom(), |it| it.value))
        };
        Ok([
            best(&self.without[0], &self.users)?,
            best(&self.without[1], &self.analysis.everything())?,
        ])
    }

    /// From the least to the greatest value at which `s` is in PO; `None` if there is none.
    pub fn range(&self, s: &[usize], budget: &Budget) -> Result<Option<Cell>, Stopped> {
        let (problem, plain) = (self.analysis.problem(), &self.without[0].semiring);
        let (semiring, own) = (&problem.semiring, self.without[0].bound(s, End::Best));
        let rivals = match semiring.is_idempotent() {
            true => self.worst.clone(),
            false => self.optima(&|it| it.scenario_for(s, End::Best), budget)?,
        };
        let cell = problem.constraints[self.place.constraint].table.get(self.place.tuple);
        let has_gaps = semiring.is_idempotent() && problem.has_gaps();
        let mut points = Vec::from_iter(cell.ends().cloned());
        for level in [&own, &rivals[0], &rivals[1]].into_iter().chain(semiring.top()) {
            points.extend(
                [&own, &rivals[0], &self.worst[0]]
                    .into_iter()
                    .filter_map(|it| plain.making_up(it, level)),
            );
        }
        points.extend(problem.distinct_cells().flat_map(Cell::ends).filter(|_| has_gaps).cloned());
        points.retain(|it| cell.contains(it));
        points.arrange();
        points.dedup();
        let best = |[users, others]: &[Value; 2], x: &Value| {
            let users = plain.combine(users, x);
            semiring.capped(if plain.better(&users, others) { &users } else { others })
        };
        let wins = |x: &Value| -> Result<bool, Stopped> {
            if has_gaps {
                let mut fixed = Problem::clone(problem);
                fixed.set_cell(self.place.constraint, &self.tuple, Cell::single(x.clone())).ok();
                return Ok(self.analysis.on(fixed).test(Notion::Po, s, budget)?.member);
            }
            let own = if self.users.admits(s) { plain.combine(&own, x) } else { own.clone() };
            Ok(semiring.is_bottom(&best(&self.worst, x))
                || semiring.at_least(&semiring.capped(&own), &best(&rivals, x)))
        };
        let first = |points: &[Value]| {
            points
                .iter()
                .find_map(|x| wins(x).map(|it| it.then(|| x.clone())).transpose())
                .transpose()
        };
        let Some(from) = first(&points)? else { return Ok(None) };
        points.reverse();
        Ok(first(&points)?.map(|to| Cell::between(from, to)))
    }
}

impl Semiring {
    /// The value from which on `part`, combined with it, is `total` or more, if there is one.
    pub(crate) fn making_up(&self, part: &Value, total: &Value) -> Option<Value> {
        match self.is_sum() {
            _ if self.is_idempotent() => Some(total.clone()),
            true => (!part.is_infinite() && !total.is_infinite()).then(|| total.minus(part)),
            false => total.over(part),
        }
    }
}

impl Analysis {
    /// The cells of which `s`, a member of PO, needs less than their whole interval, and what it
    /// needs. Only the widest few of its own cells and of the pessimist's choice are looked at.
    pub(super) fn needs(
        &mut self,
        s: &[usize],
        budget: &Budget,
    ) -> Result<Vec<(Subject, Cell, Cell)>, Stopped> {
        let (problem, rival) = (self.problem.clone(), self.optimum(End::Worst, budget)?.assignment);
        let mut open = vec![];
        for (constraint, it) in problem.constraints.iter().enumerate() {
            for tuple in solver::distinct([s, &rival].map(|user| problem.tuple_of(it, user))) {
                let cell = it.table.get(tuple);
                let width = cell.high().to_f64() - cell.low().to_f64();
                if !cell.is_single() {
                    let at = open.partition_point(|it: &(f64, _, _)| it.0 >= width);
                    open.insert(at, (width, Place { constraint, tuple }, cell));
                    open.truncate(super::tuning::MOST_NEEDS);
                }
            }
        }
        let mut needs = vec![];
        for (_, place, cell) in open {
            let Some(sweep) = Sweep::new(self, place, budget)? else { continue };
            needs.extend(
                sweep
                    .range(s, budget)?
                    .filter(|it| *it != cell.hull())
                    .map(|it| (Subject::Cell(place), it, cell.hull())),
            );
        }
        Ok(needs)
    }
}
