//! The next unknown, or the next interval of a cell, to find out about.
//!
//! An unknown that two assignments pay for alike cannot decide between them, however wide it is. So
//! the question is what moves most the difference between the optimist's choice and its strongest
//! rival.

use rustc_hash::FxHashSet;

use crate::advice::{Inquiry, is_open};
use crate::model::{Assignment, Cell, End, Place, Subject, Value};
use crate::notions::{Notion, Sets, with_decided};
use crate::solver::{Budget, Stopped};
use crate::unknowns::Parametric;

/// The intervals that may be asked about, each with how far it can move a total. That only ranks them.
struct Agenda<'a> {
    analysis: &'a mut Parametric,
    skipped: FxHashSet<&'a Subject>,
    /// What the assumptions leave of each unknown's range.
    reaches: Vec<Cell>,
}

fn width(interval: &Cell) -> f64 {
    interval.high().to_f64() - interval.low().to_f64()
}

impl Parametric {
    /// Suggests an interval that is not among `skipped`.
    pub fn next_question(
        &mut self,
        skipped: &[Subject],
        budget: &Budget,
    ) -> Result<Inquiry, Stopped> {
        if let Some(s) = self.find(Notion::No, budget)? {
            return Ok(Inquiry::Settled(with_decided(s, &self.decided)));
        }
        let hopeful = with_decided(self.optimum(End::Best, budget)?.assignment, &self.decided);
        let reach = |name: &str| self.settings.reach(&Cell::named(name));
        let reaches = self.problem.unknowns.iter().map(|it| reach(&it.name)).collect();
        let mut agenda = Agenda { analysis: self, skipped: skipped.iter().collect(), reaches };
        let mut s = hopeful.clone();
        for _ in 0..2 {
            let rival = agenda.analysis.max_regret(&s, budget)?.rival;
            if let Some(inquiry) = agenda.between(&s, &rival) {
                return Ok(inquiry);
            }
            s = rival;
        }
        agenda.any_relevant(hopeful, budget)
    }
}

impl Agenda<'_> {
    /// The open unknowns, if each is multiplied by `factor`.
    fn unknowns(&self, factor: impl Fn(&str) -> f64) -> Vec<(f64, Subject)> {
        let all = self.analysis.problem.unknowns.iter().zip(&self.reaches);
        let open = all.filter(|(it, reach)| !reach.is_single() && factor(&it.name) > 0.0);
        let ranked = open.map(|(it, reach)| {
            (factor(&it.name) * width(reach), Subject::Unknown(it.name.clone()))
        });
        ranked.filter(|it| !self.skipped.contains(&it.1)).collect()
    }

    /// The open intervals in a cell.
    fn within(&self, place: Place, cell: &Cell) -> Vec<(f64, Subject)> {
        let problem = &self.analysis.problem;
        let mut ranked = Vec::from_iter(
            is_open(cell, &problem.semiring).then(|| (width(cell), Subject::Cell(place))),
        );
        for term in cell.terms().iter().filter(|it| !it.factor.is_single()) {
            let most = problem.unknown_named(&term.unknown).map(|it| self.reaches[it].high());
            let subject = Subject::Factor(place, term.unknown.to_string());
            ranked.extend(
                most.filter(|it| !it.is_zero())
                    .map(|it| (width(&term.factor) * it.to_f64(), subject)),
            );
        }
        ranked.retain(|it| !self.skipped.contains(&it.1));
        ranked
    }

    fn between(&self, s: &Assignment, rival: &Assignment) -> Option<Inquiry> {
        let (problem, none) = (&self.analysis.problem, Cell::single(Value::ZERO));
        let (mut ranked, mut difference) = (vec![], none.clone());
        for (constraint, it) in
            problem.constraints.iter().enumerate().filter(|it| !it.1.same_tuple(s, rival))
        {
            for (user, sign) in [(rival, Value::ONE.negated()), (s, Value::ONE)] {
                let place = Place { constraint, tuple: problem.tuple_of(it, user) };
                let cell = it.table.get(place.tuple);
                difference = difference.plus(&none.with_terms(cell.terms().to_vec()).times(&sign));
                ranked.extend(self.within(place, cell).into_iter().map(|it| (it, user)));
            }
        }
        let factor = |name: &str| {
            let ends = difference
                .terms()
                .iter()
                .filter(|it| *it.unknown == *name)
                .flat_map(|it| it.factor.ends());
            ends.map(|end| end.abs().to_f64()).fold(0.0, f64::max)
        };
        ranked.extend(self.unknowns(factor).into_iter().map(|it| (it, s)));
        let ((_, subject), contender) =
            ranked.into_iter().max_by(|a, b| a.0.0.total_cmp(&b.0.0))?;
        Some(Inquiry::Ask { subject, contender: contender.clone() })
    }

    /// An unknown that is used, or else the widest interval that a member of PO has.
    fn any_relevant(&mut self, hopeful: Assignment, budget: &Budget) -> Result<Inquiry, Stopped> {
        let problem = self.analysis.problem.clone();
        let in_cells = problem.distinct_cells().flat_map(Cell::terms).map(|it| &*it.unknown);
        let used: FxHashSet<&str> =
            in_cells.chain(problem.assumptions.iter().flat_map(|it| it.unknowns())).collect();
        if let Some((_, subject)) =
            self.unknowns(|name| used.contains(name).into()).into_iter().next()
        {
            return Ok(Inquiry::Ask { subject, contender: hopeful });
        }
        let mut ranked = vec![];
        for (constraint, it) in problem.constraints.iter().enumerate() {
            for (tuple, cell) in it.table.iter().enumerate() {
                let place = Place { constraint, tuple };
                ranked.extend(self.within(place, cell).into_iter().map(|it| (it, place)));
            }
        }
        ranked.sort_by(|a, b| b.0.0.total_cmp(&a.0.0));
        for ((_, subject), place) in ranked {
            if let Some(contender) = self.contender_using(place, budget)? {
                return Ok(Inquiry::Ask { subject, contender });
            }
        }
        Ok(Inquiry::Exhausted)
    }

    fn contender_using(
        &mut self,
        place: Place,
        budget: &Budget,
    ) -> Result<Option<Assignment>, Stopped> {
        let (problem, mut pins) = (self.analysis.problem.clone(), self.analysis.decided.clone());
        let constraint = &problem.constraints[place.constraint];
        for (&x, value) in constraint
            .scope
            .iter()
            .zip(problem.tuple_in(constraint, place.tuple).unwrap_or_default())
        {
            match pins.iter().find(|pin| pin.0 == x) {
                Some(pin) if pin.1 != value => return Ok(None),
                Some(_) => {}
                None => pins.push((x, value)),
            }
        }
        // Pins cannot say "violates this large rule", so then it may take more than the first member.
        let mut limit = 1;
        loop {
            let listing = self.analysis.list(Notion::Po, &pins, limit, budget);
            match listing.members.iter().find(|s| problem.tuple_of(constraint, s) == place.tuple) {
                None if listing.stopped => return Err(Stopped),
                None if listing.members.len() == limit => limit = limit.saturating_mul(4),
                found => return Ok(found.cloned()),
            }
        }
    }
}
