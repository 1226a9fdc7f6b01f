//! Edits of unknowns and assumptions, and how cells follow them.

use super::moves::close_up;
use super::{Effect, refusal};
use crate::model::{Assumption, Cell, Polytope, Problem, ProblemError, Term, Unknown, Value};

impl Problem {
    pub(super) fn unknown_mut(&mut self, u: usize) -> Result<&mut Unknown, ProblemError> {
        self.unknowns.get_mut(u).ok_or_else(|| refusal("that unknown does not exist"))
    }

    pub(super) fn assumption_mut(&mut self, a: usize) -> Result<&mut Assumption, ProblemError> {
        self.assumptions.get_mut(a).ok_or_else(|| refusal("that assumption does not exist"))
    }

    pub(super) fn rename_unknown(&mut self, u: usize, name: &str) -> Result<(), ProblemError> {
        let new = name.trim();
        let before = self.clone();
        let old = std::mem::replace(&mut self.unknown_mut(u)?.name, new.to_owned());
        for assumption in &mut self.assumptions {
            *assumption = assumption.renamed(&old, new).map_err(|it| ProblemError(it.cause))?;
        }
        let renamed = |term: &Term| match *term.unknown == old {
            true => Term { unknown: new.into(), ..term.clone() },
            false => term.clone(),
        };
        self.validate_unknowns()?;
        for (c, constraint) in before.constraints.iter().enumerate() {
            if let Some(formula) = &constraint.formula {
                let text = before.renamed_in(formula.text(), &old, new);
                self.set_formula(c, &text.map_err(|it| ProblemError(it.cause))?)?;
            } else {
                let mut image = |cell: &Cell| cell.with_terms(cell.terms().iter().map(renamed));
                self.constraints[c].map_cells(&before.semiring, &mut image);
            }
        }
        Ok(())
    }

    pub(super) fn delete_unknown(
        &mut self,
        u: usize,
        effect: &mut Effect,
    ) -> Result<(), ProblemError> {
        let Unknown { name, range } = self.unknown_mut(u)?.clone();
        let reach = Polytope::of(self).reach(&Cell::named(&name));
        let range = [reach, range].into_iter().find(|it| !it.ends().any(Value::is_fraction));
        let range = range.ok_or_else(|| refusal("give it a range in decimals first"))?;
        let mut gone = vec![];
        for c in (0..self.constraints.len()).rev() {
            let names_it =
                self.constraints[c].formula.iter().any(|it| it.unknowns().any(|it| it == name));
            if names_it && self.turn_into_table(c).is_err() {
                self.constraints.remove(c);
                gone.insert(0, c);
            }
        }
        close_up(&mut effect.constraints, &gone);
        *self = self.map_cells(|cell| {
            let Some(term) = cell.terms().iter().find(|it| *it.unknown == name) else {
                return cell.clone();
            };
            let (low, high) = (term.factor.times(range.low()), term.factor.times(range.high()));
            let others = cell.terms().iter().filter(|it| *it != term).cloned();
            let (least, most) = (low.low().min(high.low()), low.high().max(high.high()));
            cell.with_terms(others).plus(&Cell::between(least.clone(), most.clone()))
        });
        self.assumptions.retain(|it| it.unknowns().all(|it| it != name));
        self.unknowns.remove(u);
        Ok(())
    }
}
