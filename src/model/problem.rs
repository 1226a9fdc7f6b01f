//! An interval-valued soft constraint problem (Definitions 1–3).

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::rule::shortened;
use super::{
    Assumption, Cell, End, Formula, Rule, Semiring, Source, Table, Unknown, Value, tuple_at,
    tuple_index,
};

/// For each variable, the position of its value in its domain.
pub type Assignment = Vec<usize>;

/// Variables and interval tables over one semiring. Clones share their tables.
///
/// Everything that takes a problem assumes that [`Problem::validate`] accepts it. Its serde form
/// only carries it to the worker; files go through `formats`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    /// How values combine.
    pub semiring: Semiring,
    /// The variables, with distinct names.
    pub variables: Vec<Variable>,
    /// The constraints. Two on one scope are independent.
    pub constraints: Vec<Constraint>,
    /// The numbers that cells share. Without any, it is a problem as in the paper.
    pub unknowns: Vec<Unknown>,
    /// What the unknowns meet, besides their ranges.
    pub assumptions: Vec<Assumption>,
    /// What does not affect any answer.
    pub about: About,
}

/// A variable and its domain.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Variable {
    /// Its name.
    pub name: String,
    /// The names of its values: at least one, all distinct.
    pub domain: Vec<String>,
    /// Where it is drawn.
    pub position: Option<Point>,
}

/// A table of cells over some variables.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Constraint {
    /// Distinct variables, by position; possibly none.
    pub scope: Vec<usize>,
    /// One cell per tuple of the scope, unless it [is unexpanded](Constraint::is_unexpanded).
    pub table: Table<Cell>,
    /// What the table comes from, if it was not given cell by cell.
    pub rule: Option<Rule>,
    /// Or the formula that it comes from.
    pub formula: Option<Formula>,
    /// Its name, or nothing.
    pub name: String,
    /// Where its table is drawn.
    pub position: Option<Point>,
}

/// A place on the canvas.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    /// Rightwards.
    pub x: f64,
    /// Downwards.
    pub y: f64,
}

/// The descriptive part of a problem.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct About {
    /// A title, or nothing.
    pub title: String,
    /// Free text.
    pub notes: String,
    /// What totals are counted in, such as `€` or `hours`; or nothing.
    pub unit: String,
    /// Whether all positions are the page's own, which it keeps only to hold the drawing still.
    pub has_passing_positions: bool,
    /// Names for some assignments.
    pub labels: Vec<Label>,
    /// How values relate to those of the file that the problem was converted from.
    pub source: Option<Source>,
}

/// A name for an assignment, such as the paper's s1.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Label {
    /// The name.
    pub name: String,
    /// What it names.
    pub assignment: Assignment,
}

impl Variable {
    /// A variable that has not been placed.
    pub fn new(name: impl Into<String>, domain: Vec<String>) -> Variable {
        Variable { name: name.into(), domain, position: None }
    }

    /// Whether its values are `0`, `1`, … in that order.
    pub fn is_numbered(&self) -> bool {
        self.domain.iter().enumerate().all(|(position, value)| *value == position.to_string())
    }
}

impl Constraint {
    /// A constraint without name or place.
    pub fn new(scope: Vec<usize>, table: Table<Cell>) -> Constraint {
        Constraint { scope, table, rule: None, formula: None, name: String::new(), position: None }
    }

    /// A constraint on no variable, which adds one value to every total.
    pub fn constant(name: &str, value: Value) -> Constraint {
        let table = Table::filled(1, Cell::single(value));
        Constraint { name: name.to_owned(), ..Constraint::new(vec![], table) }
    }
}

impl Problem {
    /// A problem without variables. Its only assignment is the empty one.
    pub fn empty(semiring: Semiring) -> Problem {
        Problem {
            semiring,
            variables: vec![],
            constraints: vec![],
            unknowns: vec![],
            assumptions: vec![],
            about: About::default(),
        }
    }

    /// The size of each domain.
    pub fn domain_sizes(&self) -> Vec<usize> {
        self.variables.iter().map(|variable| variable.domain.len()).collect()
    }

    /// The domain sizes of some variables.
    pub fn scope_sizes(&self, scope: &[usize]) -> Vec<usize> {
        scope.iter().map(|&x| self.variables[x].domain.len()).collect()
    }

    /// The number of complete assignments.
    pub fn assignment_count(&self) -> BigUint {
        self.variables.iter().map(|variable| BigUint::from(variable.domain.len())).product()
    }

    /// Every assignment, the last variable running fastest.
    pub fn assignments(&self) -> impl Iterator<Item = Assignment> + use<> {
        let sizes = self.domain_sizes();
        std::iter::successors(Some(vec![0; sizes.len()]), move |previous: &Assignment| {
            let x = (0..sizes.len()).rfind(|&x| previous[x] + 1 < sizes[x])?;
            let mut next = previous.clone();
            next[x] += 1;
            next[x + 1..].fill(0);
            Some(next)
        })
    }

    /// The position in a constraint's table of the tuple that `s` uses. In an unexpanded one, many
    /// tuples have one position.
    pub fn tuple_of(&self, constraint: &Constraint, s: &[usize]) -> usize {
        if constraint.is_long_sum() {
            return 0;
        }
        let (scope, rule) = (&constraint.scope, constraint.rule.as_ref());
        rule.and_then(|rule| rule.shape().entry_of(scope, s)).unwrap_or_else(|| {
            tuple_index(scope.iter().map(|&x| (s[x], self.variables[x].domain.len())))
        })
    }

    /// The value names of a tuple of a constraint.
    pub fn tuple_names(&self, constraint: &Constraint, tuple: usize) -> Vec<&str> {
        let values = tuple_at(tuple, &self.scope_sizes(&constraint.scope));
        let name = |(&x, value): (&usize, usize)| self.variables[x].domain[value].as_str();
        constraint.scope.iter().zip(values).map(name).collect()
    }

    /// A constraint's name or, without one, the start of its text or its scope: `X1–X2`.
    pub fn constraint_title(&self, constraint: &Constraint) -> String {
        if !constraint.name.is_empty() {
            return constraint.name.clone();
        }
        if let Some(text) = constraint.text() {
            return shortened(text);
        }
        if constraint.scope.is_empty() {
            return "constant".to_owned();
        }
        let names = constraint.scope.iter().map(|&x| self.variables[x].name.as_str());
        names.collect::<Vec<_>>().join("–")
    }

    /// The cell that `s` uses in each constraint of a problem that is [split](Problem::split).
    pub fn cells_of<'a>(&'a self, s: &[usize]) -> impl Iterator<Item = &'a Cell> {
        self.constraints.iter().map(|constraint| constraint.table.get(self.tuple_of(constraint, s)))
    }

    /// L(s) or U(s).
    pub fn bound(&self, s: &[usize], end: End) -> Value {
        if self.has_unknowns() {
            return self.reach_of(&self.total(s, end)).end(end, &self.semiring).clone();
        }
        if self.has_long_sums() {
            return self.semiring.combine_all([self.total(s, end).low()]);
        }
        self.semiring.combine_all(self.cells_of(s).map(|cell| cell.end(end, &self.semiring)))
    }

    /// Every cell that occurs in some table, not once per tuple.
    pub fn distinct_cells(&self) -> impl Iterator<Item = &Cell> {
        let tables = self.constraints.iter().flat_map(|it| [it].into_iter().chain(it.summands()));
        tables.flat_map(|constraint| constraint.table.palette())
    }

    /// What all constraints count against the limit on cells.
    pub fn cells(&self) -> usize {
        self.constraints.iter().map(Constraint::cells).sum()
    }

    /// Whether some cell has several pieces.
    pub fn has_gaps(&self) -> bool {
        self.distinct_cells().any(Cell::has_gaps)
    }

    /// The problem with each cell replaced by its image; see [`Constraint::map_cells`]. A large
    /// formula that changes becomes the tables of its summands.
    pub fn map_cells(&self, mut image: impl FnMut(&Cell) -> Cell) -> Problem {
        let mut mapped = self.split().into_owned();
        for constraint in &mut mapped.constraints {
            constraint.map_cells(&self.semiring, &mut image);
        }
        if self.has_long_sums() { mapped.joined().into_owned() } else { mapped }
    }

    /// The value names of an assignment.
    pub fn names_of(&self, s: &[usize]) -> Vec<String> {
        self.variables
            .iter()
            .zip(s)
            .map(|(variable, &value)| variable.domain[value].clone())
            .collect()
    }

    /// The name given to an assignment, if any.
    pub fn label_of(&self, s: &[usize]) -> Option<&str> {
        let label = self.about.labels.iter().find(|label| label.assignment == s)?;
        Some(&label.name)
    }
}

/// In how many variables two assignments differ.
pub fn count_changes(s: &[usize], t: &[usize]) -> usize {
    s.iter().zip(t).filter(|(a, b)| a != b).count()
}
