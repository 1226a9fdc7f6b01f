//! Makes the problem that a reading stands for.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::axis::Axis;
use super::field::Result;
use super::reading::Reading;
use super::table::Table;
use super::{Choose, Kind};
use crate::formats::builder::Builder;
use crate::formats::draft::Draft;
use crate::formats::error::{FormatError, quoted};
use crate::model::{Cell, Constraint, Problem, Semiring, Value, cell_text, rule, tuple_index};

/// The variables, before the builder has them: tables that share one may each add values.
#[derive(Default)]
struct Variables {
    axes: Vec<Axis>,
    /// What each is called if its axis has no name, or the name of an earlier one.
    stand_ins: Vec<String>,
}

impl Variables {
    /// The variable for an axis. Those in `taken` belong to other axes of the same table.
    fn add(&mut self, axis: &Axis, stand_in: &str, taken: &[usize]) -> usize {
        let known =
            (0..self.axes.len()).find(|x| !taken.contains(x) && self.axes[*x].is_same(axis));
        let x = known.unwrap_or_else(|| {
            self.axes.push(Axis::default());
            self.stand_ins.push(stand_in.to_owned());
            self.axes.len() - 1
        });
        self.axes[x].absorb(axis);
        x
    }

    /// The variable that a row's name stands for, with the values of `columns`.
    fn add_row(&mut self, name: &str, columns: &Axis, rows: &mut Axis) -> usize {
        let x = rows.add(name);
        if x == self.axes.len() {
            self.axes.push(Axis::named(name));
            self.stand_ins.push(name.to_owned());
        }
        self.axes[x].absorb(columns);
        x
    }

    fn declare(&self, builder: &mut Builder) -> Result<()> {
        let mut taken = FxHashSet::default();
        for (axis, stand_in) in self.axes.iter().zip(&self.stand_ins) {
            let is_shared = || self.axes.iter().filter(|it| it.name == axis.name).count() > 1;
            let has_own = axis.name == *stand_in || !axis.name.is_empty() && !is_shared();
            let base = if has_own { &axis.name } else { stand_in };
            let numbered = (2..).map(|number| format!("{base} {number}"));
            let name =
                [base.clone()].into_iter().chain(numbered).find(|it| taken.insert(it.clone()));
            builder.add_variable(name.unwrap_or_default(), axis.values.clone())?;
        }
        Ok(())
    }
}

/// A table, or one row of it, with the variables that its axes became.
struct Piece<'a> {
    table: &'a Table<'a>,
    row: Option<usize>,
    scope: Vec<usize>,
}

impl Reading<'_> {
    pub fn problem(&self) -> Result<Problem> {
        let mut builder = Builder::new(self.semiring());
        let (mut variables, mut pieces) = (Variables::default(), Vec::new());
        let groups = self.spread_rows(&mut variables, &mut pieces)?;
        self.add_whole_tables(&mut variables, &mut pieces)?;
        variables.declare(&mut builder)?;
        for piece in &pieces {
            self.add_constraint(&mut builder, piece, &variables)?;
        }
        for group in groups.iter().filter(|it| self.choose == Choose::Different && it.len() > 1) {
            let names = group.iter().map(|&x| rule::quoted(&builder.problem.variables[x].name));
            let names = names.collect::<Vec<_>>().join(", ");
            builder.add_rule(&format!("alldifferent({names})"), None)?;
        }
        if let [only] = &self.tables[..] {
            builder.problem.about.title = only.name().to_owned();
        }
        Ok(builder.finish()?)
    }

    fn semiring(&self) -> Semiring {
        let is_signed = |table: &Table| {
            let mut cells = table.estimates.values().flat_map(|estimate| &estimate.cell);
            self.subtracts(table) || cells.any(|it| it.low().is_negative() && !is_barred(it))
        };
        match self.kind {
            Kind::Costs if self.tables.iter().any(is_signed) => Semiring::NET_COSTS,
            Kind::Costs => Semiring::WEIGHTED,
            Kind::Gains => Semiring::GAINS,
            Kind::Fuzzy => Semiring::Fuzzy,
            Kind::Probabilistic => Semiring::Probabilistic,
        }
    }

    /// Makes a variable of each row of each grid, and gives the distinct sets of rows.
    fn spread_rows<'a>(
        &'a self,
        variables: &mut Variables,
        pieces: &mut Vec<Piece<'a>>,
    ) -> Result<Vec<Vec<usize>>> {
        let (mut groups, mut all_rows): (Vec<Vec<usize>>, _) = (Vec::new(), Axis::default());
        // Rows of the same name are the same variable only in grids about the same columns.
        let mut grids: Vec<&Table> = Vec::new();
        for table in self.tables.iter().filter(|table| self.spreads(table)) {
            let (rows, columns) = (&table.axes[0], &table.axes[1]);
            let clashes =
                |other: &&Table| other.axes[0].overlaps(rows) && !other.axes[1].overlaps(columns);
            if grids.iter().any(clashes) {
                let cause =
                    "two grids have the same rows but other columns; open them one at a time";
                return Err(FormatError::new(cause).into());
            }
            grids.push(table);
            let mut group = Vec::new();
            for (row, name) in rows.values.iter().enumerate() {
                group.push(variables.add_row(name, columns, &mut all_rows));
                pieces.push(Piece { table, row: Some(row), scope: vec![group[row]] });
            }
            group.sort_unstable();
            if !groups.contains(&group) {
                groups.push(group);
            }
        }
        if self.choose != Choose::One && groups.is_empty() {
            let cause =
                "a choice for each row needs a grid, or a long table with two label columns";
            return Err(FormatError::new(cause).into());
        }
        Ok(groups)
    }

    fn add_whole_tables<'a>(
        &'a self,
        variables: &mut Variables,
        pieces: &mut Vec<Piece<'a>>,
    ) -> Result<()> {
        let spread: Vec<(usize, &Table)> =
            pieces.iter().map(|it| (it.scope[0], it.table)).collect();
        let rows: Vec<usize> = (0..variables.axes.len()).collect();
        for table in self.tables.iter().filter(|table| !self.spreads(table)) {
            let such = |side: usize| {
                let grids =
                    spread.iter().filter(move |(_, it)| it.axes[side].is_same(&table.axes[0]));
                grids.map(|&(x, _)| x)
            };
            if table.axes.len() == 1 && such(1).next().is_some() {
                // A list of the columns, such as a fee for each task, counts in every row.
                let takers: BTreeSet<usize> = such(1).collect();
                pieces.extend(takers.into_iter().map(|x| Piece {
                    table,
                    row: None,
                    scope: vec![x],
                }));
                continue;
            }
            if such(0).next().is_some() {
                let title = quoted(&table.axes[0].values[0]);
                let cause = format!(
                    "{title} is both an option of a list and a row that chooses; pick one pair"
                );
                return Err(FormatError::new(cause).into());
            }
            let mut taken = rows.clone();
            for (position, axis) in table.axes.iter().enumerate() {
                taken.push(variables.add(axis, table.stand_in(position), &taken));
            }
            pieces.push(Piece { table, row: None, scope: taken.split_off(rows.len()) });
        }
        Ok(())
    }

    fn add_constraint(
        &self,
        builder: &mut Builder,
        piece: &Piece,
        variables: &Variables,
    ) -> Result<()> {
        let Piece { table, row, scope } = piece;
        let semiring = builder.problem.semiring.clone();
        let mut draft: Draft<Cell> = builder.start_table(scope.clone())?;
        let skipped = usize::from(row.is_some());
        let positions = |(axis, &x): (&Axis, &usize)| -> Vec<Option<usize>> {
            axis.values.iter().map(|value| variables.axes[x].find(value)).collect()
        };
        let positions: Vec<_> = table.axes[skipped..].iter().zip(scope).map(positions).collect();
        let keys = row.map_or(vec![]..vec![usize::MAX], |row| vec![row]..vec![row + 1]);
        let subtracts = self.subtracts(table);
        for (key, estimate) in table.estimates.range(keys) {
            let values = key[skipped..].iter().zip(&positions).map(|(&at, all)| all[at]);
            let Some(values) = values.collect::<Option<Vec<usize>>>() else { continue };
            let cell = match &estimate.cell {
                None => cell_text::parse("?", &semiring)
                    .map_err(|cause| estimate.place.fault(cause.to_string()))?,
                Some(cell) if is_barred(cell) => continue,
                Some(cell) if subtracts => cell.map_ends(Value::negated),
                Some(cell) => cell.clone(),
            };
            cell.check(&semiring).map_err(|cause| estimate.place.fault(cause.to_string()))?;
            draft.set(tuple_index(values.into_iter().zip(draft.sizes.iter().copied())), cell);
        }
        let constraint = builder.finish_table(draft, Some(Cell::single(semiring.bottom())))?;
        let is_named = self.tables.len() > 1 && row.is_none();
        let name = if is_named { table.name().to_owned() } else { String::new() };
        builder.problem.constraints.push(Constraint { name, ..constraint });
        Ok(())
    }
}

/// `inf` forbids, whichever way the numbers count.
fn is_barred(cell: &Cell) -> bool {
    cell.is_single() && cell.low().abs().is_infinite()
}
