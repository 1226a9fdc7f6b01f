//! Where the variables and values of one problem are in the next.

use rustc_hash::FxHashMap;

use super::NamedValue;
use super::matching::{destinations, origins};
use crate::model::{Assignment, Problem};

/// The new position of each old thing, unless it is gone.
pub(super) type Places = Vec<Option<usize>>;

/// Notes that the things at some ascending positions are gone, and that the rest have closed up.
pub(super) fn close_up(places: &mut Places, gone: &[usize]) {
    for place in places {
        *place = place.and_then(|at| gone.binary_search(&at).err().map(|before| at - before));
    }
}

/// What became of each variable and each value.
#[derive(Debug, Clone, PartialEq)]
pub struct Moves {
    pub(super) variables: Places,
    /// By old variable, for those whose domain was set.
    pub(super) values: FxHashMap<usize, Places>,
}

impl Moves {
    pub(super) fn none(problem: &Problem) -> Moves {
        let variables = (0..problem.variables.len()).map(Some).collect();
        Moves { variables, values: FxHashMap::default() }
    }

    /// Where no edit is at hand, as after Undo: names are matched as retyped values are.
    pub fn between(before: &Problem, after: &Problem) -> Moves {
        let [old, new] =
            [before, after].map(|it| Vec::from_iter(it.variables.iter().map(|x| x.name.clone())));
        let variables = destinations(&origins(&old, &new), old.len());
        let values = variables.iter().enumerate().filter_map(|(x, y)| {
            let (old, new) = (&before.variables[x].domain, &after.variables[(*y)?].domain);
            (old != new).then(|| (x, destinations(&origins(old, new), old.len())))
        });
        Moves { values: values.collect(), variables }
    }

    /// Notes a further move of the values of the variable that is now at `y`.
    pub(super) fn move_values(&mut self, y: usize, moves: &Places) {
        let Some(x) = self.variables.iter().position(|it| *it == Some(y)) else { return };
        let so_far = self.values.entry(x).or_insert_with(|| (0..moves.len()).map(Some).collect());
        so_far.iter_mut().for_each(|place| *place = place.and_then(|at| moves[at]));
    }

    /// Where a variable went, unless it is gone.
    pub fn variable(&self, x: usize) -> Option<usize> {
        self.variables[x]
    }

    /// Where a `(variable, value)` pair went, unless one of the two is gone.
    pub fn pair(&self, (x, value): (usize, usize)) -> Option<(usize, usize)> {
        self.variable(x).zip(self.values.get(&x).map_or(Some(value), |moves| moves[value]))
    }

    /// The nearest assignment: a variable that is new, or lost its value, takes its first.
    pub fn assignment(&self, s: &[usize], after: &Problem) -> Option<Assignment> {
        let mut carried = vec![0; after.variables.len()];
        for (x, value) in s.iter().copied().enumerate().filter_map(|pair| self.pair(pair)) {
            carried[x] = value;
        }
        (!carried.is_empty()).then_some(carried)
    }

    /// The values that old variables have gained. A renamed one is not new.
    pub fn added(&self, after: &Problem) -> Vec<NamedValue> {
        let mut added = vec![];
        for (x, y) in self.variables.iter().enumerate() {
            let Some((y, moves)) = y.zip(self.values.get(&x)) else { continue };
            let variable = &after.variables[y];
            let values = variable.domain.iter().zip(destinations(moves, variable.domain.len()));
            let new = values.filter(|(_, origin)| origin.is_none());
            added.extend(new.map(|(value, _)| (variable.name.clone(), value.clone())));
        }
        added
    }
}
