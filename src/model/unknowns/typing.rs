//! Cells as people type them where a name may be an unknown, a new one, or a slip of the finger.

use crate::model::rule::{cited, nearest, quoted};
use crate::model::{Cell, Polytope, Problem, ProblemError, Semiring, Unknown, Value, cell_text};

impl Problem {
    /// Reads a cell of `semiring`, plain or with terms. It may name unknowns that could be added.
    pub fn typed_cell(&self, text: &str, semiring: &Semiring) -> Result<Cell, ProblemError> {
        let plain = match cell_text::parse(text, semiring) {
            Ok(cell) if self.unknown_named(text.trim()).is_none() => return Ok(cell),
            Ok(_) => String::new(),
            Err(error) => error.to_string(),
        };
        let is_sum = text.contains(['*', '×', '·'])
            || self.unknowns.iter().any(|it| text.contains(&it.name))
            || text.contains('+') && text.contains(char::is_alphabetic);
        let cell = match Cell::parse_terms(text) {
            Ok(cell) if cell.has_terms() || is_sum && semiring.is_sum() => cell,
            Err(error) if is_sum && semiring.is_sum() => return Err(ProblemError(error.cause)),
            _ => return Err(ProblemError(plain)),
        };
        for name in self.new_names(&cell) {
            if self.product_in(&name).is_some() {
                self.require_unknown(&name)?;
            }
            if !is_name(&name) {
                return Err(ProblemError(plain));
            }
            if !semiring.is_sum() {
                return Err(ProblemError(format!("{plain}; named unknowns need costs or gains")));
            }
            if self.variables.iter().any(|it| it.name == name) {
                self.require_unknown(&name)?;
            }
            let mut wider = self.clone();
            wider.unknowns.push(Unknown { name, range: Cell::single(Value::ZERO) });
            wider.validate_unknowns()?;
        }
        Ok(cell)
    }

    /// As [`Problem::typed_cell`], for a cell that this problem could hold as it is.
    pub fn known_cell(&self, text: &str) -> Result<Cell, ProblemError> {
        let cell = self.typed_cell(text, &self.semiring)?;
        if cell.has_terms() {
            self.validate_cell(&cell, &Polytope::of(self))?;
        }
        Ok(cell)
    }

    /// The names in a cell that are no unknowns yet.
    pub fn new_names(&self, cell: &Cell) -> Vec<String> {
        let names = cell.terms().iter().map(|it| it.unknown.to_string());
        names.filter(|it| self.unknown_named(it).is_none()).collect()
    }

    /// The names that would make a text a formula if they were unknowns. There are none if one is
    /// more likely a slip, or if the text has no variable.
    pub fn new_names_in_formula(&self, text: &str) -> Vec<String> {
        let mut wider = Problem { constraints: vec![], ..self.clone() };
        while wider.validate_unknowns().is_ok() {
            let span = match wider.formula_constraint(text) {
                Ok(formula) if formula.scope.is_empty() => break,
                Ok(_) => {
                    return wider.unknowns.drain(self.unknowns.len()..).map(|it| it.name).collect();
                }
                Err(error) => error.span,
            };
            let variables = self.variables.iter().map(|it| &*it.name);
            let known = Vec::from_iter(variables.chain(self.unknowns.iter().map(|it| &*it.name)));
            let name = text.get(span).unwrap_or_default();
            if !is_name(name) || quoted(name) != name || nearest(name, &known).is_some() {
                break;
            }
            wider.unknowns.push(Unknown { name: name.into(), range: Cell::single(Value::ZERO) });
        }
        vec![]
    }

    /// What a new name in a cell is more likely a slip for: an unknown, `inf`, or a number.
    pub fn slip_in(&self, cell: &Cell) -> Option<String> {
        let known: Vec<&str> = self.unknowns.iter().map(|it| &*it.name).chain(["inf"]).collect();
        self.new_names(cell).iter().find_map(|name| {
            let digits = name.replace(['O', 'o'], "0").replace(['l', 'I'], "1");
            let is_number = name.len() > 1 && digits.bytes().all(|it| it.is_ascii_digit());
            let meant = nearest(name, &known).or(is_number.then_some(&*digits))?;
            Some(format!("there is no unknown {}; did you mean {}?", cited(name), cited(meant)))
        })
    }
}

/// Anything else is more likely a number gone wrong.
fn is_name(word: &str) -> bool {
    word.starts_with(char::is_alphabetic) && !word.contains('.')
}
