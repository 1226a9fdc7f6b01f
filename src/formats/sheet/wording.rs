//! Says how a sheet was understood, and what of it was not used.

use rustc_hash::FxHashSet;

use super::axis::Axis;
use super::columns::{Column, Measure};
use super::field::{Field, Fields};
use super::reading::{Reading, is_listed};
use super::table::Table;
use super::words::Part;
use super::{Choose, Kind};
use crate::formats::error::quoted;
use crate::model::list_text::few;

fn values(axis: &Axis) -> String {
    few(axis.values.iter().map(|value| quoted(value).replace(['“', '”'], "")))
}

fn heading(column: &Column) -> String {
    if column.heading.is_empty() {
        column.name().replace("Col", "col")
    } else {
        quoted(&column.heading)
    }
}

impl Reading<'_> {
    /// The first table that leaves open what to pick, as the subject of a sentence.
    pub fn shape(&self) -> String {
        match self.tables.iter().map(|table| &table.axes[..]).find(|axes| axes.len() == 2) {
            Some([rows, columns]) => {
                format!("this table of {} by {}", values(rows), values(columns))
            }
            _ => "this table".to_owned(),
        }
    }

    /// What is picked, where the numbers come from, and what they are.
    pub fn sentence(&self) -> String {
        const MOST: usize = 3;
        let mut picks: Vec<String> = Vec::new();
        let is_covered = |table: &&Table| {
            table.axes.len() > 1 && table.axes.iter().all(|it| is_listed(&self.tables, it))
        };
        for pick in self.tables.iter().filter(|it| !is_covered(it)).map(|table| self.pick(table)) {
            if !picks.contains(&pick) {
                picks.push(pick);
            }
        }
        let more = if picks.len() > MOST { "; and so on" } else { "" };
        picks.truncate(MOST);
        let picks = format!("Pick {}{more}.", picks.join("; and "));
        let numbers = match self.kind {
            Kind::Costs => "costs: less is better",
            Kind::Gains => "gains: more is better",
            Kind::Fuzzy => "preferences from 0 to 1: the lowest counts",
            Kind::Probabilistic => "probabilities: they multiply",
        };
        match &self.tables[..] {
            [only] => format!("{picks} The numbers{} are {numbers}.", origin(only)),
            [_, _] => format!("{picks} The numbers of both tables count, as {numbers}."),
            all => format!("{picks} The numbers of all {} tables count, as {numbers}.", all.len()),
        }
    }

    fn pick(&self, table: &Table) -> String {
        match (&table.axes[..], self.choose) {
            ([rows, columns], Choose::Each) => {
                format!("one of {} for each of {}", values(columns), values(rows))
            }
            ([rows, columns], Choose::Different) => {
                format!("a different one of {} for each of {}", values(columns), values(rows))
            }
            (axes, _) => {
                let picks = axes.iter().map(|axis| format!("one of {}", values(axis)));
                picks.collect::<Vec<_>>().join(" together with ")
            }
        }
    }

    /// What was guessed, filled in or left out, in whole sentences.
    pub fn remarks(&self, fields: &Fields) -> Vec<String> {
        let mut remarks: Vec<String> = Vec::new();
        let mut say = |items: String, sentence: &dyn Fn(String) -> String| {
            remarks.extend((!items.is_empty()).then(|| sentence(items)));
        };
        let tables = || self.tables.iter();
        let unused = || tables().flat_map(|table| &table.outline.layout.unused);
        let is_likely = |column: &&Column| column.part == Some(Part::Likely);
        say(
            few(tables().flat_map(|table| &table.likely).map(|name| quoted(name)).take(1)),
            &|it| {
                format!("The likely values, {it}, were not used: each range runs from low to high.")
            },
        );
        let subtracted = tables().filter(|table| self.subtracts(table));
        say(
            few(subtracted.map(|table| format!("the table at {}", table.corner().name()))),
            &|it| format!("Costs and gains are mixed, so the numbers of {it} are subtracted."),
        );
        say(few(tables().flat_map(|table| &table.lone_ends).map(|place| place.name())), &|it| {
            format!("A range with one end was taken as exact: {it}.")
        });
        let gaps: usize = tables().map(Table::gaps).sum();
        say(if gaps > 0 { gaps.to_string() } else { String::new() }, &|it| {
            format!("Entries that are empty, missing or crossed out cannot be picked ({it} here).")
        });
        let crowded =
            tables().filter(|table| self.choose == Choose::Different && self.spreads(table));
        let crowded =
            crowded.filter(|table| table.axes[0].values.len() > table.axes[1].values.len());
        say(few(crowded.map(|table| values(&table.axes[1])).take(1)), &|it| {
            format!(
                "There are too few of {it} for every row to have its own, so nothing is feasible."
            )
        });
        let numbers = tables().flat_map(|table| table.outline.numbers());
        let doubtful =
            numbers.filter(|field| fields.is_doubtful(field)).take(1).flat_map(|field| {
                Some(format!(
                    "{} in {} was read as {}",
                    quoted(field.text),
                    field.place.name(),
                    field.amount()?.cell
                ))
            });
        say(few(doubtful), &|it| format!("{it}, and any like it in the same way."));
        let columns =
            unused().filter(|it| !is_likely(it)).map(|column| match column.heading.as_str() {
                "" => heading(column),
                _ => format!("the column {}", heading(column)),
            });
        let rows = self.unused_rows(&fields.all).map(|first| match first.is_text() {
            true => format!("the row {}", quoted(first.text)),
            false => format!("row {}", u64::from(first.row()) + 1),
        });
        say(few(columns.chain(rows)), &|it| format!("Not used: {it}."));
        remarks
    }

    /// The first field of each row that is in no table, titles aside.
    fn unused_rows<'a>(&self, fields: &'a [Field<'a>]) -> impl Iterator<Item = &'a Field<'a>> {
        let line = |field: &Field| (field.place.sheet, field.row());
        let outlines = || self.tables.iter().flat_map(Table::outlines);
        let rows = outlines().flat_map(|outline| outline.header.iter().chain(&outline.rows));
        let used: FxHashSet<_> = rows.map(|row| line(&row[0])).collect();
        let titles: FxHashSet<String> = outlines().map(|it| it.title.to_owned()).collect();
        let firsts = fields.chunk_by(move |a, b| line(a) == line(b)).map(|row| &row[0]);
        firsts.filter(move |first| !used.contains(&line(first)) && !titles.contains(first.text))
    }
}

/// Where a table's ranges come from, to follow “The numbers”.
fn origin(table: &Table) -> String {
    if let Some([first, second]) = &table.ends {
        return format!(", between {} and {},", quoted(first), quoted(second));
    }
    match &table.outline.layout.measures[..] {
        [Measure::Ends(a, b)] => format!(", between {} and {},", heading(a), heading(b)),
        [Measure::Around(a, b)] => format!(", {} give or take {},", heading(a), heading(b)),
        [Measure::Whole(only)] => format!(" under {}", heading(only)),
        _ => String::new(),
    }
}
