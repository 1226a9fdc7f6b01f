//! Proposes a reading, within what the owner has ordered, and says what is in doubt. Shape and
//! content decide; a word can confirm them or raise a question.

mod blocks;
mod columns;
mod counting;
mod direction;
mod doubt;
mod forms;
mod links;
mod marks;
mod measures;
mod rows;
mod table;
mod totals;
mod words;

pub(super) use doubt::answer;
pub use doubt::{Answer, Doubt, Weight};
pub(super) use links::name as table_name;
pub(super) use marks::on_sheet;
pub(super) use words::are_ends_of_one;
pub use words::{Part, part};

use super::build::Axis;
use super::cells::{Cells, Field, Result};
use super::orders::{Choose, Kind, Order, Role, latest};
use super::reading::{Purpose, Reading};
use crate::formats::error::{FormatError, listed, quoted};
use crate::formats::positions::fold;
use crate::model::list_text::few;
use direction::Told;
use marks::Marked;
use table::Sketch;

/// No decision has more, and tables are compared in pairs.
const MOST_TABLES: usize = 1000;

pub(super) struct Proposal {
    pub reading: Reading,
    pub doubts: Vec<Doubt>,
    pub remarks: Vec<String>,
    /// Whether all numbers lie from 0 to 1, so that they could be preferences or probabilities.
    pub is_within_1: bool,
}

pub(super) fn propose(cells: &Cells, orders: &[Order]) -> Result<Proposal> {
    let places =
        latest(orders, |it| if let Order::Places(places) = it { Some(*places) } else { None })
            .flatten();
    let said =
        latest(orders, |it| if let Order::Choose(choose) = it { Some(*choose) } else { None });
    let (blocks, mut remarks) = marked_blocks(cells, orders, said.is_some_and(Choose::needs_grid))?;
    let is_given = |role: &Role| {
        blocks.iter().any(|it| it.rows.values().chain(it.columns.values()).any(|it| it == role))
    };
    let implied = match places.is_some() || is_given(&Role::Capacity) {
        true => Some(Choose::Each),
        false => is_given(&Role::Needs).then_some(Choose::Any),
    };
    let choose = said.or(implied);
    let mut all = Vec::from_iter(blocks.iter().map(|it| table::sketch(it, cells.book, choose)));
    if choose.is_some_and(Choose::needs_grid) && all.len() > 1 {
        // Beside a grid, a list of its columns is still a list.
        let lists = Vec::from_iter(blocks.iter().map(|it| table::sketch(it, cells.book, None)));
        if lists.iter().any(|it| it.table.dimension() == 2) {
            all.iter_mut()
                .zip(lists)
                .filter(|it| it.1.table.dimension() == 1)
                .for_each(|(own, list)| *own = list);
        }
    }
    let (axes, doubt) = links::link(&mut all, cells, orders)?;
    let mut doubts = Vec::from_iter(doubt);
    for sketch in all.iter_mut().filter(|it| it.table.purpose != Purpose::Unused) {
        doubts.append(&mut sketch.doubts);
        remarks.append(&mut sketch.remarks);
    }
    let counting = Vec::from_iter(all.iter().zip(&axes).filter(|it| it.0.table.counts()));
    let choose = choose.unwrap_or_else(|| likeliest_choice(&counting, &mut doubts));
    let is_within_1 = counting.iter().all(|it| it.0.is_within_1);
    let said = latest(orders, |it| if let Order::As(kind) = it { Some(*kind) } else { None });
    let kind = said.unwrap_or_else(|| likeliest_kind(&counting, is_within_1, &mut doubts));
    let words = worths(&counting, orders, &mut doubts);
    let opposite = if kind == Kind::Gains { Kind::Costs } else { Kind::Gains };
    if matches!(kind, Kind::Costs | Kind::Gains)
        && counting.iter().any(|it| it.0.told.kind() == Some(kind))
    {
        let against =
            all.iter_mut().filter(|it| it.table.counts() && it.told.kind() == Some(opposite));
        against.for_each(|it| it.table.purpose = Purpose::Subtracted);
    }
    let tables = all.into_iter().map(|it| it.table).collect();
    Ok(Proposal {
        reading: Reading { tables, choose, kind, places, words },
        doubts,
        remarks,
        is_within_1,
    })
}

fn marked_blocks<'a>(
    cells: &'a Cells<'a>,
    orders: &[Order],
    wants_grid: bool,
) -> Result<(Vec<Marked<'a>>, Vec<String>)> {
    let header = latest(orders, |it| if let Order::Header(row) = it { Some(*row) } else { None });
    let sheets = cells.all.chunk_by(|a, b| a.place.sheet == b.place.sheet);
    let mut found = Vec::from_iter(
        sheets.flat_map(|fields| blocks::blocks(fields, header)).filter(|it| !it.body.is_empty()),
    );
    if found.len() > MOST_TABLES {
        return Err(FormatError::past_limit(MOST_TABLES, "tables in a spreadsheet").into());
    }
    if found.iter().any(|it| !it.header.is_empty()) {
        found.retain(|it| !it.header.is_empty() || it.has_ranges());
    }
    let (is_alone, mut remarks, mut blocks) = (found.len() == 1, vec![], vec![]);
    for block in found {
        let is_short = |header: &&[Field]| {
            let is_end = part(header[0].text).is_some_and(Part::is_end);
            let is_name =
                (wants_grid || header.len() > 2) && !direction::is_about_numbers(header[0].text);
            cells.book.lacks_corner && header[0].place == cells.all[0].place && (is_end || is_name)
        };
        let shift = u32::from(block.header.first().is_some_and(is_short));
        remarks.extend((shift > 0).then(|| {
            "The first row is one cell short, so its headings were moved over the numbers."
                .to_owned()
        }));
        let profiles = columns::profiles(&block, &block.body, shift);
        blocks.push(Marked::new(block, profiles, is_alone, cells.book));
    }
    marks::mark(&mut blocks, orders, cells.book)?;
    Ok((blocks, remarks))
}

/// The refusal of a file in which no table counts.
pub(super) fn nothing_found(cells: &Cells) -> FormatError {
    let row = cells.all.chunk_by(|a, b| a.row() == b.row()).next().unwrap_or_default();
    let what = "rows such as “Train,40,60” for two or more options, or a problem saved as CSV";
    FormatError::expected(
        what,
        &listed(&Vec::from_iter(row.iter().map(|it| it.text))).replace(", ", ","),
    )
}

fn likeliest_choice(tables: &[(&Sketch, &Vec<Axis>)], doubts: &mut Vec<Doubt>) -> Choose {
    let grids = || tables.iter().map(|it| it.1).filter(|it| it.len() == 2);
    let is_listed =
        |axis: &Axis| tables.iter().any(|it| matches!(&it.1[..], [own] if own.is_same(axis)));
    let is_open = !grids().any(|it| is_listed(&it[0]))
        && grids().zip(grids().skip(1)).all(|(a, b)| !a[1].is_same(&b[0]));
    let has_budget = tables
        .iter()
        .flat_map(|it| &it.0.table.measures)
        .any(|it| matches!(it.role, Role::Within(_)));
    let (question, choices) = match grids().next().filter(|_| is_open) {
        Some(grid) => {
            let [rows, columns] = [0, 1]
                .map(|it| few(grid[it].values.iter().map(|it| quoted(it).replace(['“', '”'], ""))));
            let mut choices = vec![Choose::Different, Choose::Each, Choose::One, Choose::Column];
            if grids().any(|it| it[0].values.len() > it[1].values.len()) {
                choices.swap(0, 1);
            }
            (format!("What is picked from this table of {rows} by {columns}?"), choices)
        }
        None if has_budget && tables.iter().all(|it| it.1.len() == 1) => {
            ("How many rows are taken?".to_owned(), vec![Choose::Any, Choose::One])
        }
        None => return Choose::One,
    };
    let label = |choose| match choose {
        Choose::One if choices.len() == 2 => "One",
        Choose::One => "One pair",
        Choose::Each => "A column for each row",
        Choose::Different => "A different column for each row",
        Choose::Any => "Any of them",
        Choose::Column => "One column, by its sum",
    };
    let mut answers =
        Vec::from_iter(choices.iter().map(|&it| answer(label(it), [Order::Choose(it)])));
    let only = tables
        .iter()
        .flat_map(|it| it.0.table.counted())
        .next()
        .filter(|_| tables.len() == 1 && tables[0].0.table.has_axis_across());
    answers.extend(only.map(|it| {
        answer("One row, by one column or by two ends", [Order::Line(it.name.clone(), Role::Use)])
    }));
    doubts.push(Doubt { question, answers, weight: Weight::Shown });
    choices[0]
}

fn likeliest_kind(
    tables: &[(&Sketch, &Vec<Axis>)],
    is_within_1: bool,
    doubts: &mut Vec<Doubt>,
) -> Kind {
    let told = || tables.iter().map(|it| it.0.told);
    let kinds = || told().filter_map(Told::kind);
    let kind = kinds().find(|&it| it == Kind::Gains).or(kinds().next()).unwrap_or(Kind::Costs);
    let weight = match kind {
        _ if told().any(|it| it == Told::Unclearly) => Weight::Open,
        _ if told().any(|it| it == Told::Plainly(kind)) => return kind,
        Kind::Costs => Weight::Noted("Costs were assumed, since no heading says so plainly. If more is better, use “ivscsp convert FILE OUT.json --as gains”.".to_owned()),
        _ => Weight::Noted("More was assumed to be better, though no heading says so plainly. If less is, use “ivscsp convert FILE OUT.json --as costs”.".to_owned()),
    };
    let all = [
        ("Less", Kind::Costs),
        ("More", Kind::Gains),
        ("More, and the lowest counts", Kind::Fuzzy),
        ("More, and they multiply", Kind::Probabilistic),
    ];
    let answers = all
        .iter()
        .take(if is_within_1 { 4 } else { 2 })
        .map(|it| answer(it.0, [Order::As(it.1)]))
        .collect();
    doubts.push(Doubt { question: "Which is better, less or more?".to_owned(), answers, weight });
    kind
}

/// The words that need a worth, and any others that the owner has given one.
fn worths(
    tables: &[(&Sketch, &Vec<Axis>)],
    orders: &[Order],
    doubts: &mut Vec<Doubt>,
) -> Vec<(String, String)> {
    let mut words = Vec::from_iter(tables.iter().flat_map(|it| it.0.words.iter().cloned()));
    let mut open = words.clone();
    for order in orders {
        let Order::Word(word, worth) = order else { continue };
        open.retain(|it| fold(&it.0) != fold(word));
        match words.iter_mut().find(|it| fold(&it.0) == fold(word)) {
            Some(known) => known.1.clone_from(worth),
            None => words.push((word.clone(), worth.clone())),
        }
    }
    if !open.is_empty() {
        let orders = open.into_iter().map(|(word, worth)| {
            Order::Word(word, if worth.is_empty() { "N".to_owned() } else { worth })
        });
        let answers = vec![answer("For example, with x to forbid", orders)];
        doubts.push(Doubt {
            question: "What is each answer worth?".to_owned(),
            answers,
            weight: Weight::Shown,
        });
    }
    words
}
