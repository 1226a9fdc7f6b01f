//! Says how a sheet was understood, and what of it was not used.

use rustc_hash::FxHashSet;

use super::build::{Axis, Frame, Notes};
use super::cells::{Cells, Field, letters};
use super::guess::table_name;
use super::orders::{Choose, Kind, Role};
use super::reading::{Column, Purpose, Reading, Source, Table};
use crate::formats::error::quoted;
use crate::model::list_text::few;

const MOST_PICKS: usize = 3;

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

/// What is picked, where the numbers come from, and what they are.
pub(super) fn sentence(reading: &Reading, frames: &[Frame]) -> String {
    let is_listed =
        |axis: &Axis| frames.iter().any(|it| matches!(&it.axes[..], [own] if own.is_same(axis)));
    let is_fee = |own: &Frame| {
        reading.choose.needs_grid()
            && own.axes.len() == 1
            && frames.iter().any(|it| it.axes.get(1).is_some_and(|it| it.is_same(&own.axes[0])))
    };
    let is_covered = |own: &Frame| {
        is_fee(own)
            || own.axes.len() > 1 && !reading.choose.needs_grid() && own.axes.iter().all(is_listed)
    };
    let mut picks: Vec<String> = vec![];
    for pick in frames.iter().filter(|it| !is_covered(it)).map(|it| pick(&it.axes, reading.choose))
    {
        picks.extend((!picks.contains(&pick)).then_some(pick));
    }
    let more = if picks.len() > MOST_PICKS { "; and so on" } else { "" };
    picks.truncate(MOST_PICKS);
    let picks = format!(
        "Pick {}{more}{}.",
        picks.join("; and "),
        String::from_iter(limits(reading, frames))
    );
    let numbers = match reading.kind {
        Kind::Costs => "costs: less is better",
        Kind::Gains => "gains: more is better",
        Kind::Fuzzy => "preferences from 0 to 1: the lowest counts",
        Kind::Probabilistic => "probabilities: they multiply",
    };
    let numbers = match frames {
        [only] => format!("The numbers{} are {numbers}.", origin(only.table)),
        [_, _] => format!("The numbers of both tables count, as {numbers}."),
        all => format!("The numbers of all {} tables count, as {numbers}.", all.len()),
    };
    let rates = frames.iter().flat_map(|it| &it.table.measures).filter_map(|it| match &it.role {
        Role::Worth(text) => Some(match Role::negated_rate(text) {
            Some(rate) => format!(" Each unit of {} takes off {rate}.", quoted(&it.name)),
            None => format!(" Each unit of {} adds {text}.", quoted(&it.name)),
        }),
        Role::Times(price) => {
            Some(format!(" Each unit of {} adds {}.", quoted(&it.name), quoted(price)))
        }
        _ => None,
    });
    format!("{picks} {numbers}{}", String::from_iter(rates))
}

fn pick(axes: &[Axis], choose: Choose) -> String {
    match (axes, choose) {
        ([rows, columns], Choose::Each) => {
            format!("one of {} for each of {}", values(columns), values(rows))
        }
        ([rows, columns], Choose::Different) => {
            format!("a different one of {} for each of {}", values(columns), values(rows))
        }
        ([rows, columns], Choose::Column) => {
            format!("one of {}, adding up {}", values(columns), values(rows))
        }
        ([rows], Choose::Any) => format!("any of {}", values(rows)),
        _ => Vec::from_iter(axes.iter().map(|axis| format!("one of {}", values(axis))))
            .join(" together with "),
    }
}

/// The rules, each to follow what is picked.
fn limits(reading: &Reading, frames: &[Frame]) -> Vec<String> {
    let mut limits = Vec::from_iter(reading.places.map(|it| {
        format!(", with {} {} to each", if it.is_exact { "exactly" } else { "at most" }, it.count)
    }));
    for table in frames.iter().map(|it| it.table) {
        let has_capacities =
            table.capacities.is_some() || table.measures.iter().any(|it| it.role == Role::Capacity);
        limits.extend(has_capacities.then(|| ", within the capacities".to_owned()));
        for measure in &table.measures {
            if let Role::Within(budget) = &measure.role {
                limits.push(format!(", with {} at most {budget} in all", quoted(&measure.name)));
            }
        }
        limits.extend(
            table.needs.iter().map(|it| format!(", each with what it needs under {}", heading(it))),
        );
    }
    limits
}

/// Where a table's ranges come from, to follow “The numbers”.
fn origin(table: &Table) -> String {
    if let Some(ends) = &table.end_rows {
        return format!(", between {} and {},", quoted(&ends.names[0]), quoted(&ends.names[1]));
    }
    match Vec::from_iter(table.counted().take(2).map(|it| &it.source))[..] {
        [Source::Ends(a, b)] => format!(", between {} and {},", heading(a), heading(b)),
        [Source::Around(a, b)] => format!(", {} give or take {},", heading(a), heading(b)),
        [Source::Whole(only)] => format!(" under {}", heading(only)),
        _ => String::new(),
    }
}

/// What was converted, filled in or left out, in whole sentences.
pub(super) fn remarks(
    reading: &Reading,
    frames: &[Frame],
    cells: &Cells,
    notes: &Notes,
) -> Vec<String> {
    let (mut remarks, book) = (vec![], cells.book);
    let mut say = |items: &mut dyn Iterator<Item = String>, sentence: fn(String) -> String| {
        let mut seen = FxHashSet::default();
        remarks.extend(
            Some(few(items.filter(|it| seen.insert(it.clone()))))
                .filter(|it| !it.is_empty())
                .map(sentence),
        );
    };
    let such = |purpose| reading.tables.iter().filter(move |it| it.purpose == purpose);
    let name = |own: &Table| {
        format!("the table {}", quoted(&table_name(own, reading.tables.iter(), cells)))
    };
    say(&mut such(Purpose::Subtracted).map(name), |it| {
        format!("Costs and gains are mixed, so the numbers of {it} are subtracted.")
    });
    say(&mut notes.units.iter().map(|&it| it.to_owned()), |it| {
        format!("The numbers were converted to {it}.")
    });
    say(&mut notes.lone_ends.iter().map(|&it| book.cell_name(it)), |it| {
        format!("A range with one end was taken as exact: {it}.")
    });
    say(&mut notes.cautious.iter().map(|it| quoted(it)), |it| {
        format!("The budget must hold whatever happens, so it counts the high ends of {it}.")
    });
    say(&mut (notes.gaps > 0).then(|| notes.gaps.to_string()).into_iter(), |it| {
        format!("Entries that are empty, missing or crossed out cannot be picked ({it} here).")
    });
    let crowded = frames.iter().filter(|it| {
        reading.choose == Choose::Different
            && matches!(&it.axes[..], [rows, columns] if rows.values.len() > columns.values.len())
    });
    say(&mut crowded.take(1).map(|it| values(&it.axes[1])), |it| {
        format!(
            "There are too few of {it} for every row to have its own, so nothing is feasible. To give each of them a row, swap rows and columns (--transpose)."
        )
    });
    let numbers = frames.iter().flat_map(|Frame { table, .. }| {
        table.data(cells).flatten().filter(|it| {
            cells.is_doubtful(it) && table.measures.iter().any(|own| own.source.has(it.column()))
        })
    });
    let read_as = |it: &Field| {
        Some(format!(
            "{} in {} was read as {}",
            quoted(it.text),
            book.cell_name(it.place),
            it.amount()?.cell
        ))
    };
    say(&mut numbers.take(1).filter_map(read_as), |it| {
        format!("{it}, and any like it in the same way.")
    });
    let mut hidden = book.sheets.iter().flat_map(|sheet| {
        let on = move |line: String| {
            if book.sheets.len() > 1 { format!("{line} of {}", quoted(&sheet.name)) } else { line }
        };
        let rows = sheet.hidden_rows.iter().map(|&it| format!("row {}", u64::from(it) + 1));
        rows.chain(sheet.hidden_columns.iter().map(|&it| format!("column {}", letters(it)))).map(on)
    });
    say(&mut hidden, |it| format!("Hidden, and so left out: {it}."));
    let columns = frames
        .iter()
        .flat_map(|it| it.table.columns.iter().filter(|own| !it.table.uses(own.number)));
    let columns = columns.map(|it| {
        if it.heading.is_empty() { heading(it) } else { format!("the column {}", heading(it)) }
    });
    say(
        &mut such(Purpose::Unused).map(name).chain(columns).chain(unused_rows(reading, cells)),
        |it| format!("Not used: {it}."),
    );
    remarks
}

/// The rows that play no part, apart from titles and from those of tables that play none.
fn unused_rows<'a>(reading: &Reading, cells: &'a Cells) -> impl Iterator<Item = String> + use<'a> {
    let mut known = FxHashSet::default();
    for table in &reading.tables {
        let idle = table.unused_rows.iter().filter(|_| table.purpose == Purpose::Unused);
        known.extend(
            table
                .header
                .iter()
                .chain(&table.rows)
                .chain(&table.capacities)
                .chain(idle)
                .map(|&row| (table.corner.sheet, row)),
        );
        let above = cells.all[..cells.all.partition_point(|it| {
            (it.place.sheet, it.row()) < (table.corner.sheet, table.corner.address.row)
        })]
            .last();
        known.extend(
            above
                .filter(|it| it.is_wordy() && cells.row(it.place.sheet, it.row()).len() == 1)
                .map(|it| (it.place.sheet, it.row())),
        );
    }
    let line = |field: &Field| (field.place.sheet, field.row());
    let firsts = cells.all.chunk_by(move |a, b| line(a) == line(b)).map(|row| &row[0]);
    firsts.filter(move |it| !known.contains(&line(it))).map(|first| match first.is_text() {
        true => format!("the row {}", quoted(first.text)),
        false => format!("row {}", u64::from(first.row()) + 1),
    })
}
