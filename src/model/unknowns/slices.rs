//! Moving some unknowns while the others stay, which equations may not allow.

use super::{Affine, Polytope};
use crate::model::{Cell, Problem, Subject, Value};

impl Problem {
    /// The unknowns that must give way when those at some positions move: for each equation on
    /// one that moves, the last other of its own.
    pub fn partners_of(&self, own: &[usize]) -> Vec<usize> {
        let mut moving = own.to_vec();
        let mut waiting = Vec::from_iter(self.assumptions.iter().filter(|it| it.is_equation));
        let named = |it: &super::Assumption| {
            Vec::from_iter(it.unknowns().filter_map(|name| self.unknown_named(name)))
        };
        while let Some(next) =
            waiting.iter().position(|it| named(it).iter().any(|u| moving.contains(u)))
        {
            let partner =
                named(waiting.remove(next)).into_iter().filter(|u| !moving.contains(u)).max();
            moving.extend(partner);
        }
        moving.split_off(own.len())
    }

    /// One of its scenarios with some numbers as near to new values as the problem allows.
    pub fn scenario_moved(&self, scenario: &Problem, targets: &[(Subject, Value)]) -> Problem {
        let (mut moved, mut own) = (scenario.clone(), vec![]);
        let mut wanted = scenario.known_values().unwrap_or_default();
        for (subject, value) in targets {
            match (subject.place(), subject.unknown().and_then(|it| self.unknown_named(it))) {
                (None, Some(u)) => {
                    wanted[u] = value.clone();
                    own.push(u);
                }
                (Some(place), None) => {
                    let constraint = &self.constraints[place.constraint];
                    let (cell, tuple) =
                        (constraint.table.get(place.tuple), self.tuple_in(constraint, place.tuple));
                    let value =
                        Cell::single(cell.least_from(value).unwrap_or_else(|| cell.high().clone()));
                    let terms = scenario.cell_at(place).map_or(&[][..], Cell::terms).to_vec();
                    moved
                        .set_cell(
                            place.constraint,
                            &tuple.unwrap_or_default(),
                            value.with_terms(terms),
                        )
                        .ok();
                }
                _ => {}
            }
        }
        let partners = self.partners_of(&own);
        let still = (0..wanted.len()).filter(|u| !own.contains(u) && !partners.contains(u));
        let order = Vec::from_iter(still.chain(own.iter().chain(&partners).copied()));
        let nearest =
            &mut |u: usize, left: &Cell| (&wanted[u]).max(left.low()).min(left.high()).clone();
        moved.with_values(&Polytope::of(self).in_order(&order, nearest))
    }
}

impl Polytope {
    /// Each unknown as a constant and a multiple of each of those at some positions, which must
    /// decide all the others. `None` if those cannot each move while the rest of them stay.
    pub fn in_terms_of(&self, own: &[usize]) -> Option<Vec<Vec<Value>>> {
        let (centre, count) = (self.centre()?.values(), self.unknowns().len());
        let mut forms = Vec::from_iter(centre.iter().map(|it| vec![it.clone()]));
        for &u in own {
            let mut line = self.clone();
            own.iter()
                .filter(|&&other| other != u)
                .for_each(|&other| line.fix(other, &centre[other]));
            let mut downwards = vec![Value::ZERO; count + 1];
            downwards[u + 1] = Value::ONE;
            let end = line.least(&Affine::of(&downwards))?.values();
            for (form, (end, middle)) in forms.iter_mut().zip(end.iter().zip(&centre)) {
                form.push(end.minus(middle).over(&line.range_of(u).low().minus(&centre[u]))?);
                form[0] = form[0].minus(&form[form.len() - 1].times(&centre[u]));
            }
        }
        Some(forms)
    }
}
