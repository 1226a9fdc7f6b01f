//! The rules of a reading: all different, capacities, budgets and needs.

use std::collections::BTreeMap;

use super::super::cells::{self, Content, Place, Result, at};
use super::super::orders::{Choose, Role};
use super::super::reading::Measure;
use super::Assembly;
use super::axis::Axis;
use super::estimate::Estimator;
use super::grid::Frame;
use super::variables::{TAKEN, Tie};
use crate::formats::error::{FormatError, quoted};
use crate::model::{Cell, Value, rule};

impl Assembly<'_> {
    pub(super) fn add_rules(&mut self, frames: &[Frame], ties: &[Tie]) -> Result<()> {
        let mut groups: Vec<Vec<usize>> = vec![];
        for tie in ties {
            if let Tie::Rows(rows) = tie {
                let mut group = rows.clone();
                group.sort_unstable();
                groups.extend((!groups.contains(&group)).then_some(group));
            }
        }
        let capacities = self.capacities(frames)?;
        if groups.is_empty() && (self.reading.places.is_some() || !capacities.is_empty()) {
            return Err(
                FormatError::new("a limit for each column needs a choice for each row").into()
            );
        }
        for group in groups {
            if self.reading.choose == Choose::Different && group.len() > 1 {
                let names = Vec::from_iter(group.iter().map(|&x| self.name(x))).join(", ");
                self.builder.add_rule(&format!("alldifferent({names})"), None)?;
            }
            self.add_capacities(&group, &capacities)?;
        }
        for (frame, tie) in frames.iter().zip(ties) {
            for measure in &frame.table.measures {
                if let Role::Within(budget) = &measure.role {
                    self.add_budget(frame, tie, measure, budget)?;
                }
            }
            self.add_needs(frame, tie)?;
        }
        Ok(())
    }

    fn name(&self, x: usize) -> String {
        rule::quoted(&self.builder.problem.variables[x].name)
    }

    fn has(&self, x: usize, value: &str) -> String {
        format!("{} = {}", self.name(x), rule::quoted_value(value))
    }

    /// The columns for which a row, or a list of them, gives a number of places.
    fn capacities(&mut self, frames: &[Frame]) -> Result<Vec<(String, Cell, Place)>> {
        let mut found = vec![];
        for frame in frames {
            let (table, sources) = (frame.table, (self.cells, self.words));
            if let Some(row) = table.capacities.map(|it| self.cells.row(table.corner.sheet, it)) {
                let estimator = Estimator::new(&[], table, sources, self.notes)?;
                for measure in table.counted() {
                    let Some(field) = measure.source.fields(row).next() else { continue };
                    found.extend(
                        estimator
                            .finite(row, field.column())?
                            .map(|it| (measure.name.clone(), it, field.place)),
                    );
                }
            }
            for measure in table.measures.iter().filter(|it| it.role == Role::Capacity) {
                if table.has_axis_across() {
                    return Err(table
                        .corner
                        .fault("these capacities are for rows; swap rows and columns"));
                }
                for (key, estimate) in frame.entries(&[measure], sources, self.notes)? {
                    let name = frame
                        .values(&key)
                        .zip(&frame.axes)
                        .last()
                        .map(|(value, axis)| axis.values[value].clone());
                    found.extend(
                        name.zip(estimate.cell).map(|(name, cell)| (name, cell, estimate.place)),
                    );
                }
            }
        }
        let is_whole = |cell: &Cell| {
            cell.ends().all(|it| it.scaled(0).is_some() && it.places() == 0 && !it.is_negative())
        };
        match found.iter().find(|it| !is_whole(&it.1)) {
            Some((.., place)) => {
                Err(place.fault("a capacity is a whole number, or a range of them"))
            }
            None => Ok(found),
        }
    }

    fn add_capacities(&mut self, group: &[usize], own: &[(String, Cell, Place)]) -> Result<()> {
        let places = self.reading.places;
        if places.is_none() && own.is_empty() {
            return Ok(());
        }
        let (mut columns, mut takers) = (Axis::default(), vec![]);
        for &x in group {
            for value in &self.builder.problem.variables[x].domain {
                let column = columns.add(value);
                takers.resize(columns.values.len(), vec![]);
                takers[column].push((x, value.clone()));
            }
        }
        let own =
            BTreeMap::from_iter(own.iter().filter_map(|it| Some((columns.find(&it.0)?, &it.1))));
        let usual = places.map(|it| Cell::single(Value::integer(it.count.into())));
        let bounded = |count: String, limit: &Cell| match (limit.low(), limit.high()) {
            (low, high) if low != high => format!("{low} <= {count} <= {high}"),
            (_, high) if places.is_some_and(|it| it.is_exact) => format!("{count} = {high}"),
            (_, high) => format!("{count} <= {high}"),
        };
        let is_run = group.windows(2).all(|it| it[0] + 1 == it[1])
            && takers.iter().all(|it| it.len() == group.len());
        let all = format!("{}..{}", self.name(group[0]), self.name(group[group.len() - 1]));
        let is_run = is_run
            && self
                .builder
                .problem
                .variables
                .iter()
                .all(|it| it.name != "place" && !it.name.contains('.'));
        if let (Some(limit), true) = (&usual, is_run && own.is_empty()) {
            self.builder.add_rule(
                &format!("for each place: {}", bounded(format!("count({all} = place)"), limit)),
                None,
            )?;
            return Ok(());
        }
        for (column, takers) in takers.iter().enumerate() {
            let Some(limit) = own.get(&column).copied().or(usual.as_ref()) else { continue };
            let conditions = match is_run {
                true => format!("{all} = {}", rule::quoted_value(&takers[0].1)),
                false => {
                    Vec::from_iter(takers.iter().map(|(x, value)| self.has(*x, value))).join(", ")
                }
            };
            let rule =
                self.builder.add_rule(&bounded(format!("count({conditions})"), limit), None)?;
            rule.name = format!("places in {}", columns.values[column]);
        }
        Ok(())
    }

    fn add_budget(
        &mut self,
        frame: &Frame,
        tie: &Tie,
        measure: &Measure,
        budget: &str,
    ) -> Result<()> {
        let within =
            |error: FormatError| error.within(&format!("column {}", quoted(&measure.name)));
        let budget = match cells::typed(budget) {
            Content::Amount(amount)
                if amount.cell.is_single() && !amount.cell.low().is_infinite() =>
            {
                amount.cell.low().clone()
            }
            _ => {
                return Err(
                    within(FormatError::expected("the budget, as one number", budget)).into()
                );
            }
        };
        let (mut terms, entries) =
            (vec![], frame.entries(&[measure], (self.cells, self.words), self.notes)?);
        let is_missing =
            |line: &&(_, _)| entries.binary_search_by_key(&line.0, |it| it.0.0).is_err();
        if let Some((_, row)) = frame.lines.iter().find(is_missing) {
            return Err(row[0].place.fault(format!(
                "this row has no number under {}; type 0 if it needs none",
                quoted(&measure.name)
            )));
        }
        for (key, estimate) in &entries {
            let cell = estimate.cell.as_ref().filter(|it| !it.high().is_infinite());
            let cell =
                cell.ok_or_else(|| estimate.place.fault("a budget needs a finite number here"))?;
            self.notes.cautious.extend((!cell.is_single()).then(|| measure.name.clone()));
            let values = Vec::from_iter(frame.values(key));
            let named = |axis: usize, x: usize| {
                let own = self.variables.values(x);
                own.find(&frame.axes[axis].values[values[axis]])
                    .map(|it| self.has(x, &own.values[it]))
            };
            let conditions: Vec<String> = match tie {
                Tie::Taken(rows) => vec![self.has(rows[values[0]], TAKEN[1])],
                Tie::Fees(takers) => takers.iter().filter_map(|&x| named(0, x)).collect(),
                Tie::Rows(rows) if !frame.table.has_axis_across() => {
                    named(1, rows[values[0]]).into_iter().collect()
                }
                Tie::Whole(scope) if !frame.table.has_axis_across() => {
                    vec![
                        Vec::from_iter(
                            scope.iter().enumerate().filter_map(|(axis, &x)| named(axis, x)),
                        )
                        .join(" and "),
                    ]
                }
                _ => {
                    return Err(within(FormatError::new(
                        "a budget needs rows that are options; say which one column counts",
                    ))
                    .into());
                }
            };
            terms.extend(conditions.iter().map(|it| format!("{}*({it})", cell.high())));
        }
        let rule = self
            .builder
            .add_rule(&format!("{} <= {budget}", terms.join(" + ")), None)
            .map_err(within)?;
        rule.name = format!("{} within {budget}", measure.name);
        Ok(())
    }

    fn add_needs(&mut self, frame: &Frame, tie: &Tie) -> Result<()> {
        let Some(column) = &frame.table.needs else { return Ok(()) };
        let (Tie::Taken(rows), names) = (tie, &frame.axes[0]) else {
            return Err(FormatError::new(
                "rows can need each other only where any of them may be taken",
            )
            .into());
        };
        for (key, row) in &frame.lines {
            let Some(field) = at(row, column.number) else { continue };
            let parts = match names.find(field.text) {
                Some(_) => vec![field.text],
                None if matches!(field.content, Content::Barred) => continue,
                None => field.text.split([',', ';', '+', '\n']).collect(),
            };
            let parts = parts.into_iter().flat_map(|it| {
                if names.find(it).is_some() { vec![it] } else { it.split(" and ").collect() }
            });
            let mut needed = vec![];
            for part in parts.map(str::trim).filter(|it| !it.is_empty()) {
                let unknown = || {
                    FormatError::unknown(
                        "row",
                        part,
                        &Vec::from_iter(names.values.iter().map(String::as_str)),
                    )
                };
                let other =
                    names.find(part).ok_or_else(|| field.place.fault(unknown().to_string()))?;
                needed.push(self.has(rows[other], TAKEN[1]));
            }
            if !needed.is_empty() {
                let own = self.has(rows[key[0] as usize], TAKEN[1]);
                self.builder.add_rule(&format!("if {own} then {}", needed.join(" and ")), None)?;
            }
        }
        Ok(())
    }
}
