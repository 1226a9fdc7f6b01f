//! Step 3: the problem, from the cells and a reading alone. Nothing is guessed here.

mod axis;
mod criteria;
mod estimate;
mod grid;
mod rules;
mod units;
mod variables;

pub(super) use axis::Axis;
pub(super) use grid::Frame;

use super::cells::{self, Cells, Content, Place, Result};
use super::orders::{Kind, Role};
use super::reading::{Purpose, Reading};
use crate::formats::builder::Builder;
use crate::formats::error::{FormatError, quoted};
use crate::formats::positions::fold;
use crate::model::{Cell, Constraint, Problem, Semiring, Value, cell_text, tuple_index};
use estimate::{Estimate, Words};
use grid::Entry;
use variables::{Tie, Variables};

/// What the owner should hear of.
#[derive(Default)]
pub(super) struct Notes {
    /// The ranges of which only one end is given.
    pub lone_ends: Vec<Place>,
    /// The units that numbers were converted to.
    pub units: Vec<&'static str>,
    /// The unit of each table that counts, or of its prices; possibly empty.
    totals: Vec<String>,
    /// The combinations that have no estimate.
    pub gaps: usize,
    /// The budgets in which a range was taken at its high end.
    pub cautious: Vec<String>,
}

/// The problem so far, and what it is made from.
struct Assembly<'a> {
    reading: &'a Reading,
    cells: &'a Cells<'a>,
    words: &'a Words,
    variables: Variables,
    builder: Builder,
    notes: &'a mut Notes,
}

/// The frames of the tables that count.
pub(super) fn frames<'a>(reading: &'a Reading, cells: &'a Cells<'a>) -> Result<Vec<Frame<'a>>> {
    reading.tables.iter().filter(|it| it.counts()).map(|it| Frame::of(it, cells)).collect()
}

pub(super) fn problem(reading: &Reading, cells: &Cells, notes: &mut Notes) -> Result<Problem> {
    let (frames, words) = (frames(reading, cells)?, &words(reading)?);
    let mut entries = vec![];
    for frame in &frames {
        let mut own =
            frame.entries(&Vec::from_iter(frame.table.counted()), (cells, words), notes)?;
        let is_twin = |purpose| matches!(purpose, Purpose::EndsOf(it) if reading.tables[it].corner == frame.table.corner);
        for twin in reading.tables.iter().filter(|it| is_twin(it.purpose)) {
            own = grid::joined(
                own,
                Frame::of(twin, cells)?.entries(
                    &Vec::from_iter(twin.counted()),
                    (cells, words),
                    notes,
                )?,
            );
        }
        if frame.table.purpose == Purpose::Subtracted {
            own.iter_mut()
                .flat_map(|it| &mut it.1.cell)
                .for_each(|it| *it = it.map_ends(Value::negated));
        }
        entries.push(own);
    }
    let (variables, ties) = Variables::of(&frames, &entries, reading.choose)?;
    let mut builder = Builder::new(semiring(reading, &entries));
    let mut units =
        notes.totals.iter().filter(|it| !it.is_empty() && builder.problem.semiring.is_sum());
    let unit = units.next().filter(|first| units.all(|it| it == *first)).cloned();
    builder.problem.about.unit = unit.unwrap_or_default();
    variables.declare(&mut builder)?;
    let mut assembly = Assembly { reading, cells, words, variables, builder, notes };
    for ((frame, tie), entries) in frames.iter().zip(&ties).zip(entries) {
        let table = frame.table;
        let has_criteria =
            table.measures.iter().any(|it| matches!(it.role, Role::Worth(_) | Role::Times(_)));
        if table.counted().next().is_some() || !table.ranks.is_empty() {
            let size =
                frame.axes.iter().map(|axis| axis.values.len()).fold(1, usize::saturating_mul);
            assembly.notes.gaps += size - entries.len();
            let name = match table.counted().next() {
                Some(own) if has_criteria => &own.name,
                _ if frames.len() > 1 => &table.title,
                _ => "",
            };
            assembly.add_tables(frame, tie, &entries, name)?;
        }
        assembly.add_criteria(frame, tie)?;
    }
    assembly.add_rules(&frames, &ties)?;
    if let [only] = &frames[..] {
        assembly.builder.problem.about.title.clone_from(&only.table.title);
    }
    Ok(assembly.builder.finish()?)
}

fn words(reading: &Reading) -> Result<Words> {
    let worth = |(word, text): &(String, String)| match cells::typed(text) {
        content @ (Content::Amount(_) | Content::Barred) => Ok((fold(word), content)),
        _ => Err(FormatError::expected("a number, a range, or x to forbid it", text)
            .within(&format!("the word {}", quoted(word)))
            .into()),
    };
    reading.words.iter().map(worth).collect()
}

fn semiring(reading: &Reading, entries: &[Vec<Entry>]) -> Semiring {
    let mut cells = entries.iter().flatten().flat_map(|it| &it.1.cell);
    let subtracts = reading.tables.iter().any(|it| it.purpose == Purpose::Subtracted);
    match reading.kind {
        Kind::Costs if subtracts || cells.any(|it| it.low().is_negative() && !is_barred(it)) => {
            Semiring::NET_COSTS
        }
        Kind::Costs => Semiring::WEIGHTED,
        Kind::Gains => Semiring::GAINS,
        Kind::Fuzzy => Semiring::Fuzzy,
        Kind::Probabilistic => Semiring::Probabilistic,
    }
}

/// `inf` forbids, whichever way the numbers count.
fn is_barred(cell: &Cell) -> bool {
    cell.is_single() && cell.low().is_infinite()
}

impl Assembly<'_> {
    /// Adds the constraints that some entries of a frame stand for.
    fn add_tables(
        &mut self,
        frame: &Frame,
        tie: &Tie,
        entries: &[Entry],
        name: &str,
    ) -> Result<()> {
        let rows = || {
            (0..frame.axes[0].values.len() as u32).map(|row| {
                let start = entries.partition_point(|it| it.0.0[0] < row);
                &entries[start..entries.partition_point(|it| it.0.0[0] <= row)]
            })
        };
        match tie {
            Tie::Whole(scope) => self.add_table(frame, scope, entries, name),
            Tie::Fees(takers) => {
                takers.iter().try_for_each(|&x| self.add_table(frame, &[x], entries, name))
            }
            Tie::Rows(own) => own
                .iter()
                .zip(rows())
                .try_for_each(|(&x, row)| self.add_table(frame, &[x], row, "")),
            Tie::Summed(x) => rows()
                .zip(&frame.axes[0].values)
                .try_for_each(|(row, name)| self.add_table(frame, &[*x], row, name)),
            Tie::Taken(own) => own.iter().zip(rows()).try_for_each(|(&x, row)| {
                let left = Cell::single(self.builder.problem.semiring.unit());
                let taken = row.first().map(|it| self.cell(&it.1)).transpose()?.flatten();
                self.push(
                    vec![x],
                    [(0, left)].into_iter().chain(taken.map(|it| (1, it))).collect(),
                    name,
                )
            }),
        }
    }

    /// `scope` has a variable for each of the frame's last axes.
    fn add_table(
        &mut self,
        frame: &Frame,
        scope: &[usize],
        entries: &[Entry],
        name: &str,
    ) -> Result<()> {
        let (skipped, sizes) =
            (frame.axes.len() - scope.len(), self.builder.problem.scope_sizes(scope));
        self.builder.problem.table_size(scope, 0)?;
        let mut cells = Vec::with_capacity(entries.len());
        for (key, estimate) in entries {
            let values = frame.values(key).zip(&frame.axes).skip(skipped).zip(scope);
            let values = values.map(|((value, axis), &x)| {
                self.variables.values(x).find_at(&axis.values[value], value)
            });
            let Some(values) = values.collect::<Option<Vec<usize>>>() else { continue };
            cells.extend(
                self.cell(estimate)?
                    .map(|it| (tuple_index(values.into_iter().zip(sizes.iter().copied())), it)),
            );
        }
        self.push(scope.to_vec(), cells, name)
    }

    /// Nothing if it is forbidden.
    fn cell(&self, Estimate { cell, place }: &Estimate) -> Result<Option<Cell>> {
        let semiring = &self.builder.problem.semiring;
        let cell = match cell {
            None => {
                cell_text::parse("?", semiring).map_err(|cause| place.fault(cause.to_string()))?
            }
            Some(cell) if is_barred(cell) => return Ok(None),
            Some(cell) => cell.clone(),
        };
        if !cell.has_terms() {
            cell.check(semiring).map_err(|cause| place.fault(cause.to_string()))?;
        }
        Ok(Some(cell))
    }

    /// Adds a table in which the other tuples are forbidden.
    fn push(&mut self, scope: Vec<usize>, cells: Vec<(usize, Cell)>, name: &str) -> Result<()> {
        let mut draft = self.builder.start_table(scope)?;
        cells.into_iter().for_each(|(tuple, cell)| draft.set(tuple, cell));
        let constraint = self
            .builder
            .finish_table(draft, Some(Cell::single(self.builder.problem.semiring.bottom())))?;
        self.builder.problem.constraints.push(Constraint { name: name.to_owned(), ..constraint });
        Ok(())
    }
}
