//! Proposes a table for one block.

use super::super::cells::{Book, Field, Row, at};
use super::super::orders::{Choose, Kind, Order, Role};
use super::super::reading::{EndRows, Purpose, Table};
use super::columns::{self, MOST_NAMES, Profile, distinct};
use super::direction::{self, Told};
use super::doubt::{Doubt, Weight, answer};
use super::forms::{self, Form};
use super::marks::Marked;
use super::measures::{Candidate, candidates};
use super::words::{self, Part};
use crate::formats::error::quoted;
use crate::model::{Cell, Semiring};

/// A table as it is proposed, before it is set beside the others.
pub(super) struct Sketch {
    pub table: Table,
    pub doubts: Vec<Doubt>,
    pub told: Told,
    pub is_uncertain: bool,
    pub is_within_1: bool,
    /// The words and ranks that need a worth, each with a proposal or none.
    pub words: Vec<(String, String)>,
    pub remarks: Vec<String>,
}

pub(super) struct Sketcher<'a> {
    pub marked: &'a Marked<'a>,
    pub book: &'a Book,
    pub choose: Option<Choose>,
    pub wants_grid: bool,
    pub doubts: Vec<Doubt>,
}

pub(super) fn sketch(marked: &Marked, book: &Book, choose: Option<Choose>) -> Sketch {
    Sketcher {
        marked,
        book,
        choose,
        wants_grid: choose.is_some_and(Choose::needs_grid),
        doubts: vec![],
    }
    .sketch()
}

impl<'a> Sketcher<'a> {
    pub fn said(&self, column: &Profile) -> Option<&'a Role> {
        self.marked.columns.get(&column.number())
    }

    fn sketch(mut self) -> Sketch {
        let (Marked { block, profiles, .. }, corner) = (self.marked, self.marked.corner());
        self.doubt_header();
        let mut rows = self.rows_without_totals(&self.numbers(profiles));
        self.drop_footers(&mut rows, &self.numbers(profiles));
        // Totals would have made a column look like another kind.
        let recounted = (rows.len() < block.body.len()).then(|| self.recounted(&rows));
        let own = recounted.as_ref().unwrap_or(profiles);
        let open = Vec::from_iter(
            own.iter().filter(|it| self.said(it).is_none_or(|it| *it == Role::Keep)),
        );
        let mut numbers = self.numbers(own);
        let is_counted = numbers
            .iter()
            .any(|it| self.said(it).is_some() || it.figures > 0 && it.column.heading.is_empty());
        let form = forms::form(&open, &rows).filter(|_| !is_counted && !block.header.is_empty());
        let mut names = Vec::from_iter(
            own.iter().filter(|it| self.said(it) == Some(&Role::Names)).take(MOST_NAMES),
        );
        if names.is_empty() {
            let is_long = self.wants_grid && candidates(&numbers, &rows).len() == 1;
            names = match &form {
                Some(form) => Vec::from_iter(form.name),
                None => columns::names(&open, &numbers, &rows, 1 + usize::from(is_long)),
            };
        }
        numbers.retain(|it| names.iter().all(|name| name.number() != it.number()));
        let ends = self.end_rows(&mut names, &numbers, &mut rows);
        let is_one_name = self.wants_grid
            && names.len() > 1
            && candidates(&numbers, &rows).len() > 1
            && names.iter().any(|it| 4 * distinct(it, &rows) > 3 * rows.len());
        let names =
            if is_one_name { vec![names] } else { names.into_iter().map(|it| vec![it]).collect() };
        let measures = match &form {
            Some(Form { is_ranking: true, .. }) => vec![],
            Some(form) => form.answers.iter().copied().map(Candidate::whole).collect(),
            None if ends.is_some() && names.is_empty() => {
                numbers.iter().copied().map(Candidate::whole).collect()
            }
            None => self.measures(&numbers, &names, &mut rows),
        };
        let ranks = Vec::from_iter(
            form.iter()
                .filter(|it| it.is_ranking)
                .flat_map(|it| &it.answers)
                .map(|it| it.column.clone()),
        );
        let is_used = |it: &Field| {
            measures.iter().any(|own| own.measure.source.has(it.column()))
                || ranks.iter().any(|own| own.number == it.column())
        };
        rows.retain(|row| {
            row.iter().any(is_used)
                || row.len() == 1 && names.len() > 1 && row[0].column() == names[0][0].number()
        });
        let numbered = Vec::from_iter(rows.iter().map(|it| it[0].row()));
        let capacities =
            self.marked.rows.iter().rfind(|it| *it.1 == Role::Capacity).map(|it| *it.0);
        let title =
            if block.title.is_empty() { &self.book.sheets[corner.sheet].name } else { block.title };
        let mut table = Table {
            purpose: Purpose::Counts,
            corner,
            title: words::name(title).to_owned(),
            header: block.header.iter().map(|it| it[0].row()).collect(),
            unused_rows: block
                .body
                .iter()
                .map(|it| it[0].row())
                .filter(|it| numbered.binary_search(it).is_err() && Some(*it) != capacities)
                .collect(),
            rows: numbered,
            capacities,
            columns: profiles.iter().map(|it| it.column.clone()).collect(),
            axis_names: names.iter().map(|it| it[0].column.heading.clone()).collect(),
            names: names.iter().map(|it| it.iter().map(|it| it.column.clone()).collect()).collect(),
            measures: measures.iter().map(|it| it.measure.clone()).collect(),
            ranks,
            needs: own
                .iter()
                .find(|it| self.said(it) == Some(&Role::Needs))
                .map(|it| it.column.clone()),
            end_rows: ends.as_ref().map(|it| it.0.clone()),
        };
        let counted = Vec::from_iter(
            measures.iter().filter(|it| matches!(it.measure.role, Role::Use | Role::Times(_))),
        );
        let cells = || {
            rows.iter()
                .flat_map(|row| counted.iter().flat_map(|it| it.measure.source.fields(row)))
                .flat_map(Field::amount)
                .map(|it| &it.cell)
        };
        let is_within_1 =
            form.is_none() && cells().all(|it: &Cell| it.check(&Semiring::Fuzzy).is_ok());
        let by_order = ends.and_then(|it| it.1).or(counted.iter().find_map(|it| it.kind));
        let told = if form.is_some() {
            Told::Plainly(Kind::Costs)
        } else {
            self.told(&table, &counted, by_order, is_within_1)
        };
        name_axes(&mut table);
        let likely = own.iter().find(|it| {
            it.part == Some(Part::Likely)
                && measures.iter().any(Candidate::is_pair)
                && !measures.iter().any(|own| own.measure.source.has(it.number()))
        });
        let likely = likely.map(|it| {
            format!(
                "The likely values, {}, were not used: each range runs from low to high.",
                quoted(&it.column.heading)
            )
        });
        let is_uncertain = table.end_rows.is_some() || counted.iter().any(|it| it.is_uncertain());
        Sketch {
            table,
            doubts: self.doubts,
            told,
            is_uncertain,
            is_within_1,
            words: form.map(|it| it.words).unwrap_or_default(),
            remarks: Vec::from_iter(likely),
        }
    }

    fn recounted(&self, rows: &[Row]) -> Vec<Profile> {
        let mut own = columns::profiles(&self.marked.block, rows, 0);
        for profile in &mut own {
            if let Some(first) =
                self.marked.profiles.iter().find(|it| it.number() == profile.number())
            {
                (profile.column, profile.part) = (first.column.clone(), first.part);
            }
        }
        own
    }

    /// The columns that hold numbers, by the owner's word or by their content.
    fn numbers<'b>(&self, all: &'b [Profile]) -> Vec<&'b Profile> {
        let open = Vec::from_iter(all.iter().filter(|it| self.said(it) != Some(&Role::Skip)));
        let guessed = columns::numbers(&open, !self.marked.block.header.is_empty());
        let is_number = |it: &&Profile| match self.said(it) {
            None => guessed.binary_search_by_key(&it.number(), |it| it.number()).is_ok(),
            Some(role) => !matches!(role, Role::Names | Role::Needs),
        };
        open.iter().copied().filter(is_number).collect()
    }

    fn doubt_header(&mut self) {
        if let Some(rows) = self.marked.block.rival_headers {
            let label =
                |row| if row == 0 { "There are none".to_owned() } else { format!("In row {row}") };
            let answers = rows.map(|row| answer(label(row), [Order::Header(row)]));
            self.doubts.push(Doubt {
                question: "Where are the headings?".to_owned(),
                answers: answers.into(),
                weight: Weight::Open,
            });
        }
    }

    /// Takes out a column of names that only says “Low” and “High”, and any rows of likely values.
    fn end_rows(
        &self,
        names: &mut Vec<&Profile>,
        numbers: &[&Profile],
        rows: &mut Vec<Row>,
    ) -> Option<(EndRows, Option<Kind>)> {
        let dimension = names.len() + usize::from(numbers.len() > 1);
        if dimension < 2 + usize::from(self.wants_grid) || numbers.iter().any(|it| it.ranges > 0) {
            return None;
        }
        let (position, found) = names.iter().enumerate().find_map(|(position, column)| {
            let part = |row: &Row| words::part(at(row, column.number())?.text);
            let (first, second) = *Part::ENDS[..2].iter().find(|ends| {
                rows.iter().all(|row| {
                    [Some(ends.0), Some(ends.1), Some(Part::Likely)].contains(&part(row))
                })
            })?;
            let found =
                [first, second].map(|end| rows.iter().copied().find(|row| part(row) == Some(end)));
            Some((position, [found[0]?, found[1]?])).filter(|_| distinct(column, rows) <= 3)
        })?;
        let column = names.remove(position).column.clone();
        let text = |row: Row| at(row, column.number).map_or("", |it| it.text).to_owned();
        let sum = |row: Row| {
            numbers
                .iter()
                .filter_map(|it| Some(at(row, it.number())?.amount()?.cell.low().to_f64()))
                .sum::<f64>()
        };
        let is_by_merit =
            words::part(&text(found[0])) == Some(Part::Best) && sum(found[0]) != sum(found[1]);
        let kind = is_by_merit
            .then(|| if sum(found[0]) > sum(found[1]) { Kind::Gains } else { Kind::Costs });
        rows.retain(|row| words::part(&text(row)) != Some(Part::Likely));
        Some((EndRows { names: found.map(text), column }, kind))
    }

    fn told(
        &self,
        table: &Table,
        counted: &[&Candidate],
        by_order: Option<Kind>,
        is_within_1: bool,
    ) -> Told {
        // A grid's headings are names, but its corner may say what the numbers are.
        let own = match (counted, table.axis_names.first()) {
            _ if counted.iter().any(|it| it.measure.role != Role::Use) => {
                Told::Probably(Kind::Costs)
            }
            ([only], _) => only.told(),
            (_, Some(corner)) if direction::is_about_numbers(corner) => Told::by(corner),
            _ => Told::Nothing,
        };
        let sheet = &self.book.sheets[table.corner.sheet].name;
        let told = own
            .or(|| Told::by(&table.title).at_a_distance())
            .or(|| Told::by(sheet).at_a_distance());
        match (told.kind(), by_order) {
            (kind, Some(order))
                if kind.is_none_or(|it| (it == Kind::Costs) != (order == Kind::Costs)) =>
            {
                Told::Plainly(order)
            }
            (Some(Kind::Fuzzy | Kind::Probabilistic), _) if !is_within_1 => {
                Told::Probably(Kind::Gains)
            }
            _ => told,
        }
    }
}

/// A grid's corner may name both its rows and its columns, or neither.
fn name_axes(table: &mut Table) {
    if let ([corner], true) = (&table.axis_names[..], table.has_axis_across()) {
        table.axis_names = match corner.split_once(['\\', '/']) {
            Some((down, across)) => vec![down.to_owned(), across.to_owned()],
            None if direction::is_about_numbers(corner) => vec![],
            None => vec![corner.clone()],
        };
    }
}
