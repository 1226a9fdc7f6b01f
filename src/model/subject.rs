//! The intervals that someone can find out about, and putting what they found into the problem.

use serde::{Deserialize, Serialize};

use super::{Cell, Place, Problem, ProblemError, Term, Value};

/// One interval of a problem.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Subject {
    /// A cell, apart from any terms that it has.
    Cell(Place),
    /// What multiplies the unknown of this name in a cell.
    Factor(Place, String),
    /// The range of the unknown of this name.
    Unknown(String),
}

impl Subject {
    /// The cell that it is in.
    pub fn place(&self) -> Option<Place> {
        match self {
            Subject::Cell(place) | Subject::Factor(place, _) => Some(*place),
            Subject::Unknown(_) => None,
        }
    }

    /// The unknown that it is, or multiplies.
    pub fn unknown(&self) -> Option<&str> {
        match self {
            Subject::Cell(_) => None,
            Subject::Factor(_, name) | Subject::Unknown(name) => Some(name),
        }
    }
}

impl std::fmt::Display for Subject {
    /// `CONSTRAINT:TUPLE`, `CONSTRAINT:TUPLE:UNKNOWN`, or an unknown's name.
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let place = self.place().map(|it| format!("{}:{}", it.constraint, it.tuple));
        f.write_str(&Vec::from_iter(place.as_deref().into_iter().chain(self.unknown())).join(":"))
    }
}

impl From<&str> for Subject {
    /// Reads what is displayed.
    fn from(text: &str) -> Subject {
        let mut parts = text.splitn(3, ':');
        let mut number = || parts.next()?.parse().ok();
        let place = number().zip(number()).map(|(constraint, tuple)| Place { constraint, tuple });
        match (place, parts.next()) {
            (Some(place), None) => Subject::Cell(place),
            (Some(place), Some(name)) => Subject::Factor(place, name.to_owned()),
            (None, _) => Subject::Unknown(text.to_owned()),
        }
    }
}

impl Problem {
    /// Reads a subject, whose unknown must be one of this problem's.
    pub fn subject_named(&self, text: &str) -> Result<Subject, ProblemError> {
        let subject =
            self.unknown_named(text).map_or(text.into(), |_| Subject::Unknown(text.to_owned()));
        if subject.place().is_none() && !self.has_unknowns() {
            return Err(ProblemError("expected two numbers, as in 3:0".to_owned()));
        }
        subject.unknown().map(|name| self.require_unknown(name)).transpose()?;
        Ok(subject)
    }

    /// The cell at a place, if there is one.
    pub fn cell_at(&self, Place { constraint, tuple }: Place) -> Option<&Cell> {
        let table = &self.constraints.get(constraint)?.table;
        (tuple < table.size()).then(|| table.get(tuple))
    }

    /// What is written for a subject; `None` if the problem does not have it.
    pub fn interval_of(&self, subject: &Subject) -> Option<Cell> {
        Some(match subject {
            Subject::Cell(place) => self.cell_at(*place)?.with_terms([]),
            Subject::Factor(place, name) => {
                self.unknown_named(name)?;
                let term = self.cell_at(*place)?.terms().iter().find(|it| *it.unknown == **name);
                term.map_or(Cell::single(Value::ZERO), |it| it.factor.clone())
            }
            Subject::Unknown(name) => self.unknowns[self.unknown_named(name)?].range.clone(),
        })
    }

    /// Gives a subject another interval, and returns where it now stands: in a large rule, `tuple`
    /// says which violation is meant, and that gets an entry of its own. A refusal changes nothing.
    pub fn set_interval(
        &mut self,
        subject: &Subject,
        tuple: &[usize],
        interval: Cell,
    ) -> Result<Subject, ProblemError> {
        let mut changed = self.clone();
        let mut put = |place: Place, image: &dyn Fn(&Cell) -> Cell| {
            let absent = || ProblemError("that cell does not exist".to_owned());
            let cell = image(self.cell_at(place).ok_or_else(absent)?);
            Ok(Place { tuple: changed.set_cell(place.constraint, tuple, cell)?, ..place })
        };
        let now = match subject {
            Subject::Cell(place) => {
                Subject::Cell(put(*place, &|cell| interval.with_terms(cell.terms().to_vec()))?)
            }
            Subject::Factor(place, name) => {
                let term = Term { unknown: name.as_str().into(), factor: interval };
                let place: Result<Place, ProblemError> = put(*place, &|cell| cell.with_term(&term));
                Subject::Factor(place?, name.clone())
            }
            Subject::Unknown(name) => {
                changed.unknowns[self.require_unknown(name)?].range = interval;
                subject.clone()
            }
        };
        if self.has_unknowns() {
            changed.validate()?;
        }
        *self = changed;
        Ok(now)
    }
}

impl Cell {
    /// What its [leading interval](Cell::leading_interval) is, if the cell stands at `place`.
    pub fn leading_subject(&self, place: Place) -> Subject {
        let wide = self.terms().iter().find(|it| !it.factor.is_single());
        let wide = wide.filter(|_| self.low() == self.high());
        wide.map_or(Subject::Cell(place), |it| Subject::Factor(place, it.unknown.to_string()))
    }

    /// With this term in place of the one for its unknown.
    fn with_term(&self, term: &Term) -> Cell {
        let mut terms = self.terms().to_vec();
        match terms.iter_mut().find(|it| it.unknown == term.unknown) {
            Some(own) => *own = term.clone(),
            None => terms.push(term.clone()),
        }
        self.with_terms(terms)
    }
}
