//! The variables that the tables' axes become. Tables that share one may each add values to it.

use rustc_hash::FxHashSet;

use super::super::cells::Result;
use super::super::orders::Choose;
use super::axis::Axis;
use super::grid::{Entry, Frame};
use crate::formats::builder::Builder;
use crate::formats::error::{FormatError, quoted};
use crate::model::limits::VariableCount;

/// In a grid of more pairs than this, a row's values are only the columns that it has.
const MOST_SPELT_OUT: usize = 40_000;
pub(super) const TAKEN: [&str; 2] = ["no", "yes"];

/// How a table meets the variables.
pub(super) enum Tie {
    /// Each axis is this variable.
    Whole(Vec<usize>),
    /// Each row is this variable, whose values are the columns.
    Rows(Vec<usize>),
    /// Each row is this variable, and is taken or not.
    Taken(Vec<usize>),
    /// It lists the values of these variables, and counts for each of them.
    Fees(Vec<usize>),
    /// Each row counts for this variable, whose values are the columns.
    Summed(usize),
}

#[derive(Default)]
pub(super) struct Variables {
    /// Each one's values, by the position of their axis in `axes`. Rows of a grid share theirs.
    domains: Vec<usize>,
    axes: Vec<Axis>,
    /// Each one's name, and what it is called if that is empty or not its alone.
    names: Vec<(String, String)>,
    /// The rows that are variables; they come first.
    rows: Axis,
}

fn refuse<T>(cause: impl Into<String>) -> Result<T> {
    Err(FormatError::new(cause).into())
}

impl Variables {
    /// `entries` are those that count of each frame.
    pub fn of(
        frames: &[Frame],
        entries: &[Vec<Entry>],
        choose: Choose,
    ) -> Result<(Variables, Vec<Tie>)> {
        let (mut own, mut ties) =
            (Variables::default(), Vec::from_iter(frames.iter().map(|_| None)));
        let mut grids: Vec<(&Frame, Vec<usize>)> = vec![];
        for (position, frame) in frames.iter().enumerate() {
            ties[position] = match (&frame.axes[..], choose) {
                ([rows], Choose::Any) => {
                    let mut values = Axis::default();
                    TAKEN.iter().for_each(|it| _ = values.add(it));
                    Some(Tie::Taken(own.add_rows(rows, &values)))
                }
                (_, Choose::Any) => {
                    return refuse("to take any of the rows, say which one column counts");
                }
                ([rows, columns], Choose::Each | Choose::Different) => {
                    // Rows of the same name are the same variable only in grids about the same columns.
                    if grids
                        .iter()
                        .any(|(it, _)| it.axes[0].overlaps(rows) && !it.axes[1].overlaps(columns))
                    {
                        return refuse(
                            "two grids have the same rows but other columns; open them one at a time",
                        );
                    }
                    let pairs = rows.values.len() * columns.values.len();
                    let is_sparse = pairs > MOST_SPELT_OUT && entries[position].len() < pairs / 2;
                    let variables = match is_sparse {
                        true => own.add_sparse_rows(frame, &entries[position]),
                        false => own.add_rows(rows, columns),
                    };
                    grids.push((frame, variables.clone()));
                    Some(Tie::Rows(variables))
                }
                _ => None,
            };
        }
        if choose.needs_grid() && frames.iter().all(|it| it.axes.len() != 2) {
            return refuse(
                "choosing columns needs a grid, or a long table with two columns of names",
            );
        }
        let rows = Vec::from_iter(0..own.domains.len());
        for (frame, tie) in frames.iter().zip(&mut ties).filter(|it| it.1.is_none()) {
            let such = |side: usize| {
                grids.iter().filter(move |it| it.0.axes[side].is_same(&frame.axes[0]))
            };
            let mut scope = rows.clone();
            *tie = Some(if frame.axes.len() == 1 && such(1).next().is_some() {
                let mut takers = Vec::from_iter(such(1).flat_map(|it| it.1.iter().copied()));
                takers.sort_unstable();
                takers.dedup();
                Tie::Fees(takers)
            } else if such(0).next().is_some() {
                let title = quoted(&frame.axes[0].values[0]);
                return refuse(format!(
                    "{title} is both an option of a list and a row that chooses; pick one pair"
                ));
            } else if let ([_, columns], Choose::Column) = (&frame.axes[..], choose) {
                Tie::Summed(own.add(columns, "Option", &scope))
            } else {
                for (position, axis) in frame.axes.iter().enumerate() {
                    scope.push(own.add(axis, frame.stand_in(position), &scope));
                }
                Tie::Whole(scope.split_off(rows.len()))
            });
        }
        Ok((own, ties.into_iter().flatten().collect()))
    }

    pub fn values(&self, x: usize) -> &Axis {
        &self.axes[self.domains[x]]
    }

    /// The variable for an axis. Those in `taken` belong to other axes of the same table.
    fn add(&mut self, axis: &Axis, stand_in: &str, taken: &[usize]) -> usize {
        let is_it = |x: &usize| self.values(*x).is_same(axis) && !taken.contains(x);
        let x = (self.rows.values.len()..self.domains.len()).find(is_it).unwrap_or_else(|| {
            self.domains.push(self.axes.len());
            self.axes.push(Axis::default());
            self.names.push((String::new(), stand_in.to_owned()));
            self.domains.len() - 1
        });
        self.axes[self.domains[x]].absorb(axis);
        self.names[x].0.clone_from(&self.axes[self.domains[x]].name);
        x
    }

    /// The variable that a row's name stands for, with the values of one of `axes`.
    fn add_row(&mut self, name: &str, domain: usize) -> usize {
        let x = self.rows.add(name);
        if x == self.domains.len() {
            self.domains.push(domain);
            self.names.push((name.to_owned(), name.to_owned()));
        } else {
            let values = self.axes[domain].clone();
            self.axes[self.domains[x]].absorb(&values);
        }
        x
    }

    fn add_rows(&mut self, rows: &Axis, columns: &Axis) -> Vec<usize> {
        self.axes.push(columns.clone());
        rows.values.iter().map(|name| self.add_row(name, self.axes.len() - 1)).collect()
    }

    fn add_sparse_rows(&mut self, frame: &Frame, entries: &[Entry]) -> Vec<usize> {
        let first = self.axes.len();
        self.axes.resize(first + frame.axes[0].values.len(), Axis::default());
        for (key, _) in entries {
            if let [row, column] = Vec::from_iter(frame.values(key))[..] {
                self.axes[first + row].add(&frame.axes[1].values[column]);
            }
        }
        // A row with nothing keeps one forbidden value.
        self.axes[first..]
            .iter_mut()
            .filter(|it| it.values.is_empty())
            .for_each(|it| _ = it.add(&frame.axes[1].values[0]));
        frame.axes[0]
            .values
            .iter()
            .zip(first..)
            .map(|(name, domain)| self.add_row(name, domain))
            .collect()
    }

    pub fn declare(&self, builder: &mut Builder) -> Result<()> {
        let mut count = VariableCount::default();
        (0..self.domains.len()).try_for_each(|x| count.add(self.values(x).values.len()))?;
        let mut taken = FxHashSet::default();
        for (x, (name, stand_in)) in self.names.iter().enumerate() {
            let is_shared = || self.names.iter().filter(|it| it.0 == *name).count() > 1;
            let base =
                if name == stand_in || !name.is_empty() && !is_shared() { name } else { stand_in };
            let numbered = (2..).map(|number| format!("{base} {number}"));
            let name =
                [base.clone()].into_iter().chain(numbered).find(|it| taken.insert(it.clone()));
            builder
                .add_distinct_variable(name.unwrap_or_default(), self.values(x).values.clone())?;
        }
        Ok(())
    }
}
