//! Edits of variables and domains, and what they do to tables and labels.

use rustc_hash::{FxHashMap, FxHashSet};

use super::rules::kept;
use super::{domain_text, finite};
use crate::model::{Cell, Point, Problem, ProblemError, Table, Variable};

impl Problem {
    /// A variable to add next: an unused name that continues the numbering, and the last domain.
    pub fn next_variable(&self) -> Variable {
        let last = self.variables.last();
        let numbered = last.filter(|last| last.name.ends_with(|c: char| c.is_ascii_digit()));
        let name =
            self.unused_name(numbered.map_or("X", |last| &last.name), self.variables.len() + 1);
        let domain = last.map(|last| last.domain.clone());
        Variable::new(name, domain.unwrap_or_else(|| vec!["a".to_owned(), "b".to_owned()]))
    }

    /// The stem of `name` with the first number, from `first` on, that no variable has.
    pub(super) fn unused_name(&self, name: &str, first: usize) -> String {
        let stem = name.trim_end_matches(|character: char| character.is_ascii_digit());
        let taken: FxHashSet<&str> = self.variables.iter().map(|x| x.name.as_str()).collect();
        let mut names = (first..).map(|n| format!("{stem}{n}"));
        names.find(|name| !taken.contains(name.as_str())).unwrap_or_default()
    }

    /// The variables of a line such as `WA, NT, SA: red, green, blue` or `P1..P6: 0, 1`. Without a
    /// colon they get the values of the last variable.
    pub fn variables_in(&self, line: &str) -> Result<Vec<Variable>, ProblemError> {
        let (names, domain) = domain_text::parse_line(line)?;
        let domain = domain.unwrap_or_else(|| self.next_variable().domain);
        ProblemError::check_values(names.len().saturating_mul(domain.len()))?;
        Ok(names.into_iter().map(|name| Variable::new(name, domain.clone())).collect())
    }

    pub(super) fn add_variables(&mut self, variables: Vec<Variable>) -> Result<(), ProblemError> {
        let before = self.variables.clone();
        for variable in variables {
            variable.position.map(finite).transpose()?;
            if variable.domain.len() > 1 {
                self.about.labels.clear();
            }
            self.about.labels.iter_mut().for_each(|label| label.assignment.push(0));
            self.variables.push(variable);
        }
        self.follow(&before, &|x| kept(&before[x], x))
    }

    pub(super) fn rename_variable(&mut self, x: usize, name: &str) -> Result<(), ProblemError> {
        let before = self.variables.clone();
        self.variable_mut(x)?.name = name.trim().to_owned();
        self.follow(&before, &|x| kept(&before[x], x))
    }

    pub(super) fn move_variable(&mut self, x: usize, to: Point) -> Result<(), ProblemError> {
        let from = self.variable_mut(x)?.position.replace(to).unwrap_or(to);
        for constraint in self.constraints.iter_mut().filter(|c| c.scope.contains(&x)) {
            // A table keeps its place relative to the centre of its variables.
            let share = 1.0 / constraint.scope.len() as f64;
            if let Some(place) = &mut constraint.position {
                let (x, y) = (place.x + (to.x - from.x) * share, place.y + (to.y - from.y) * share);
                *place = finite(Point { x, y })?;
            }
        }
        Ok(())
    }

    pub(super) fn delete_variable(&mut self, x: usize) -> Result<(), ProblemError> {
        if self.variable_mut(x)?.domain.len() > 1 {
            self.about.labels.clear();
        }
        for label in &mut self.about.labels {
            label.assignment.remove(x);
        }
        let before = self.variables.clone();
        self.variables.remove(x);
        self.constraints.retain(|it| it.rule.is_some() || !it.scope.contains(&x));
        let scopes = self.constraints.iter_mut().flat_map(|constraint| &mut constraint.scope);
        scopes.filter(|other| **other > x).for_each(|other| *other -= 1);
        self.follow(&before, &|y| kept(&before[y], y - usize::from(y > x)).filter(|_| y != x))
    }

    /// Gives some variables one domain. Rules see only the end, when the domains agree again.
    pub(super) fn set_domains(
        &mut self,
        chosen: &[usize],
        domain: &[String],
    ) -> Result<(), ProblemError> {
        let before = self.variables.clone();
        chosen.iter().try_for_each(|&x| self.set_domain(x, domain.to_vec()))?;
        let fate = |x: usize| match chosen.contains(&x) {
            true => {
                let mut moves = vec![None; before[x].domain.len()];
                let origins = origins(&before[x].domain, domain).into_iter().enumerate();
                origins.for_each(|(new, old)| _ = old.map(|old| moves[old] = Some(new)));
                Some((x, moves))
            }
            false => kept(&before[x], x),
        };
        self.follow(&before, &fate)
    }

    fn set_domain(&mut self, x: usize, domain: Vec<String>) -> Result<(), ProblemError> {
        let variable = self.variable_mut(x)?;
        let origins = origins(&variable.domain, &domain);
        let old_size = std::mem::replace(&mut variable.domain, domain).len();
        if origins.is_empty() {
            return self.validate_variables();
        }
        self.constraints
            .iter()
            .filter(|it| it.rule.is_none())
            .try_fold(0, |cells, table| Ok(cells + self.table_size(&table.scope, cells)?))?;
        let (sizes, unknown) = (self.domain_sizes(), Cell::unknown(&self.semiring));
        for constraint in self.constraints.iter_mut().filter(|it| it.rule.is_none()) {
            if let Some(axis) = constraint.scope.iter().position(|&other| other == x) {
                let stride = constraint.scope[axis + 1..].iter().map(|&y| sizes[y]).product();
                constraint.table =
                    resliced(&constraint.table, old_size, stride, &origins, &unknown);
            }
        }
        self.about.labels.retain_mut(|label| {
            let value = origins.iter().position(|origin| *origin == Some(label.assignment[x]));
            value.inspect(|&value| label.assignment[x] = value).is_some()
        });
        Ok(())
    }
}

/// For each new value, the old one that it continues: its namesake, or else the value that
/// vanished from the same place, which makes it a renaming.
pub(super) fn origins(old: &[String], new: &[String]) -> Vec<Option<usize>> {
    let positions: FxHashMap<&String, usize> = old.iter().zip(0..).collect();
    let mut origins: Vec<_> = new.iter().map(|name| positions.get(name).copied()).collect();
    let mut is_free = vec![true; old.len()];
    origins.iter().flatten().for_each(|&kept| is_free[kept] = false);
    let mut next = 0;
    for origin in &mut origins {
        if origin.is_none() && is_free.get(next) == Some(&true) {
            is_free[next] = false;
            *origin = Some(next);
        }
        next = origin.map_or(next, |value| value + 1);
    }
    origins
}

/// A table with the values of one variable rearranged; `stride` tuples in a row share its value.
fn resliced(
    table: &Table<Cell>,
    old_size: usize,
    stride: usize,
    origins: &[Option<usize>],
    fresh: &Cell,
) -> Table<Cell> {
    let mut palette = table.palette().to_vec();
    let fresh_keys = vec![palette.len() as u32; stride];
    palette.push(fresh.clone());
    let mut keys = Vec::with_capacity(table.size() / old_size * origins.len());
    for block in table.keys().chunks(old_size * stride) {
        for origin in origins {
            keys.extend(origin.map_or(&fresh_keys[..], |value| &block[value * stride..][..stride]));
        }
    }
    Table::from_palette(palette, keys)
}
