//! Edits of variables and domains, and what they do to tables and labels.

use rustc_hash::FxHashSet;

use super::matching::{destinations, origins};
use super::moves::close_up;
use super::rules::kept;
use super::{Effect, finite};
use crate::model::{Cell, Constraint, Point, Problem, ProblemError, Table, Variable};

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

    /// The stem of `name` with the first number, from `first` on, that nothing has.
    pub(super) fn unused_name(&self, name: &str, first: usize) -> String {
        let stem = name.trim_end_matches(|character: char| character.is_ascii_digit());
        let unknowns = self.unknowns.iter().map(|it| it.name.as_str());
        let taken: FxHashSet<&str> =
            self.variables.iter().map(|x| &*x.name).chain(unknowns).collect();
        let mut names = (first..).map(|n| format!("{stem}{n}"));
        names.find(|name| !taken.contains(name.as_str())).unwrap_or_default()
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
        self.follow(&before, &|x| kept(&before[x], x)).map(drop)
    }

    pub(super) fn rename_variable(&mut self, x: usize, name: &str) -> Result<(), ProblemError> {
        let before = self.variables.clone();
        self.variable_mut(x)?.name = name.trim().to_owned();
        self.follow(&before, &|x| kept(&before[x], x)).map(drop)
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

    pub(super) fn delete_variable(
        &mut self,
        x: usize,
        effect: &mut Effect,
    ) -> Result<(), ProblemError> {
        if self.variable_mut(x)?.domain.len() > 1 {
            self.about.labels.clear();
        }
        for label in &mut self.about.labels {
            label.assignment.remove(x);
        }
        let before = self.variables.clone();
        self.variables.remove(x);
        close_up(&mut effect.moves.variables, &[x]);
        let stays = |it: &Constraint| it.text().is_some() || !it.scope.contains(&x);
        let tables = (0..self.constraints.len()).filter(|&c| !stays(&self.constraints[c]));
        close_up(&mut effect.constraints, &Vec::from_iter(tables));
        self.constraints.retain(stays);
        let scopes = self.constraints.iter_mut().flat_map(|constraint| &mut constraint.scope);
        scopes.filter(|other| **other > x).for_each(|other| *other -= 1);
        let fate = |y: usize| kept(&before[y], y - usize::from(y > x)).filter(|_| y != x);
        close_up(&mut effect.constraints, &self.follow(&before, &fate)?);
        Ok(())
    }

    /// Gives some variables one domain. Rules see only the end, when the domains agree again.
    pub(super) fn set_domains(
        &mut self,
        chosen: &[usize],
        domain: &[String],
        effect: &mut Effect,
    ) -> Result<(), ProblemError> {
        let before = self.variables.clone();
        let mut fates = vec![None; before.len()];
        for &x in chosen {
            let old = std::mem::replace(&mut self.variable_mut(x)?.domain, domain.to_vec());
            let origins = origins(&old, domain);
            self.rearrange(x, old.len(), &origins)?;
            let moves = destinations(&origins, old.len());
            effect.moves.move_values(x, &moves);
            fates[x].get_or_insert((x, moves));
        }
        let fate = |x: usize| fates[x].clone().or_else(|| kept(&before[x], x));
        close_up(&mut effect.constraints, &self.follow(&before, &fate)?);
        Ok(())
    }

    /// Gives each value of a variable the cells and the labels of its origin.
    fn rearrange(
        &mut self,
        x: usize,
        old_size: usize,
        origins: &[Option<usize>],
    ) -> Result<(), ProblemError> {
        if origins.is_empty() {
            return self.validate_variables();
        }
        self.constraints
            .iter()
            .filter(|it| it.text().is_none())
            .try_fold(0, |cells, table| Ok(cells + self.table_size(&table.scope, cells)?))?;
        let (sizes, unknown) = (self.domain_sizes(), Cell::unknown(&self.semiring));
        for constraint in self.constraints.iter_mut().filter(|it| it.text().is_none()) {
            if let Some(axis) = constraint.scope.iter().position(|&other| other == x) {
                let stride = constraint.scope[axis + 1..].iter().map(|&y| sizes[y]).product();
                constraint.table = resliced(&constraint.table, old_size, stride, origins, &unknown);
            }
        }
        self.about.labels.retain_mut(|label| {
            let value = origins.iter().position(|origin| *origin == Some(label.assignment[x]));
            value.inspect(|&value| label.assignment[x] = value).is_some()
        });
        Ok(())
    }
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
