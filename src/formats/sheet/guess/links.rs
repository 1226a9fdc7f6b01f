//! Which of a file's tables count, and how they bear on each other.

use super::super::build::{Axis, Frame};
use super::super::cells::{Cells, Field, Result};
use super::super::orders::{Kind, Order, Role, latest};
use super::super::reading::{Purpose, Table};
use super::direction::Told;
use super::doubt::{Doubt, answer};
use super::marks::column_at;
use super::table::Sketch;
use super::words::{self, Part};
use crate::formats::error::{FormatError, quoted};
use crate::formats::positions::fold;
use crate::model::list_text::few;

/// A question offers no more groups of tables than this.
const MOST_OFFERED: usize = 6;

/// What an order calls a table: its sheet if it is alone there, else its title, else its first cell.
pub(in super::super) fn name<'a>(
    own: &Table,
    all: impl Iterator<Item = &'a Table> + Clone,
    cells: &Cells,
) -> String {
    let (sheet, mut others) =
        (&cells.book.sheets[own.corner.sheet].name, all.filter(|it| it.corner != own.corner));
    if !sheet.is_empty() && others.clone().all(|it| it.corner.sheet != own.corner.sheet) {
        sheet.clone()
    } else if !own.title.is_empty()
        && own.title != *sheet
        && others.all(|it| fold(&it.title) != fold(&own.title))
    {
        own.title.clone()
    } else {
        column_at(cells.book, own.corner, own.corner.address.column)
    }
}

/// Gives each table its purpose, and returns the axes of each; none if its names are at fault.
pub(super) fn link(
    all: &mut [Sketch],
    cells: &Cells,
    orders: &[Order],
) -> Result<(Vec<Vec<Axis>>, Option<Doubt>)> {
    let axes = Vec::from_iter(
        all.iter().map(|it| Frame::of(&it.table, cells).map(|it| it.axes).unwrap_or_default()),
    );
    let prices =
        Vec::from_iter(all.iter().flat_map(|it| &it.table.measures).filter_map(|it| {
            if let Role::Times(name) = &it.role { Some(name.clone()) } else { None }
        }));
    let chosen =
        latest(orders, |it| if let Order::Sheets(names) = it { Some(names) } else { None });
    let names = |it: &Table| {
        [
            cells.book.sheets[it.corner.sheet].name.clone(),
            it.title.clone(),
            column_at(cells.book, it.corner, it.corner.address.column),
        ]
    };
    let is_called = |it: &Table, name: &String| names(it).iter().any(|own| fold(own) == fold(name));
    if let Some(name) =
        chosen.into_iter().flatten().find(|name| !all.iter().any(|it| is_called(&it.table, name)))
    {
        let known = Vec::from_iter(
            all.iter().map(|it| self::name(&it.table, all.iter().map(|it| &it.table), cells)),
        );
        return Err(FormatError::unknown(
            "sheet",
            name,
            &Vec::from_iter(known.iter().map(String::as_str)),
        )
        .into());
    }
    for (Sketch { table, .. }, axes) in all.iter_mut().zip(&axes) {
        if matches!(&axes[..], [own] if prices.iter().any(|it| own.find(it).is_some())) {
            table.purpose = Purpose::Prices;
        } else if chosen.is_some_and(|names| !names.iter().any(|name| is_called(table, name)))
            || table.rows.is_empty()
            || table.measures.len() + table.ranks.len() == 0
            || !axes.is_empty() && axes.iter().all(|it| it.values.len() < 2)
        {
            table.purpose = Purpose::Unused;
        }
    }
    join_ends(all, &axes, cells);
    Ok((axes.clone(), if chosen.is_none() { leave_out_strays(all, &axes, cells) } else { None }))
}

/// Makes one table of two that are alike, and whose titles name the ends.
fn join_ends(all: &mut [Sketch], axes: &[Vec<Axis>], cells: &Cells) {
    let find = |part| {
        all.iter().position(|it| {
            it.table.counts() && !it.is_uncertain && words::part(&it.table.title) == Some(part)
        })
    };
    let values = |at: usize| {
        Vec::from_iter(
            axes[at].iter().map(|axis| Vec::from_iter(axis.values.iter().map(|it| fold(it)))),
        )
    };
    let found = Part::ENDS[..2]
        .iter()
        .find_map(|&(first, second)| Some((first, find(first)?, find(second)?)));
    let Some((part, first, second)) = found.filter(|it| values(it.1) == values(it.2)) else {
        return;
    };
    let likely = find(Part::Likely).filter(|&it| values(it) == values(first));
    let sum = |Sketch { table, .. }: &Sketch| {
        let fields =
            table.data(cells).flat_map(|row| table.counted().flat_map(|it| it.source.fields(row)));
        fields.flat_map(Field::amount).map(|it| it.cell.low().to_f64()).sum::<f64>()
    };
    if part == Part::Best && sum(&all[first]) != sum(&all[second]) {
        all[first].told = Told::Plainly(if sum(&all[first]) > sum(&all[second]) {
            Kind::Gains
        } else {
            Kind::Costs
        });
    }
    likely.into_iter().for_each(|it| all[it].table.purpose = Purpose::Unused);
    let titles = [first, second].map(|it| quoted(&all[it].table.title));
    all[first].remarks.push(format!("Each range runs from {} to {}.", titles[0], titles[1]));
    all[first].table.title.clear();
    (all[first].is_uncertain, all[second].table.purpose) = (true, Purpose::EndsOf(first));
}

/// Leaves out exact figures that have nothing to do with the rest, and asks about any other tables
/// that do not plainly belong together.
fn leave_out_strays(all: &mut [Sketch], axes: &[Vec<Axis>], cells: &Cells) -> Option<Doubt> {
    let is_related =
        |a: usize, b: usize| axes[a].iter().any(|axis| axes[b].iter().any(|it| it.is_same(axis)));
    let is_bare = |it: &Sketch| {
        !it.is_uncertain
            && it.told == Told::Nothing
            && it.table.measures.iter().all(|it| it.role == Role::Use)
    };
    let counting =
        |all: &[Sketch]| Vec::from_iter((0..all.len()).filter(|&it| all[it].table.counts()));
    let uncertain = Vec::from_iter(counting(all).into_iter().filter(|&it| all[it].is_uncertain));
    for own in (0..all.len()).filter(|_| !uncertain.is_empty()) {
        if all[own].table.counts()
            && is_bare(&all[own])
            && !uncertain.iter().any(|&it| is_related(own, it))
        {
            all[own].table.purpose = Purpose::Unused;
        }
    }
    let belong = |a: usize, b: usize| {
        let (first, second, kinds) = (&all[a], &all[b], [a, b].map(|it| all[it].told.kind()));
        let is_phone_book =
            |it: usize| is_bare(&all[it]) && axes[it].len() == 1 && !uncertain.is_empty();
        let headings =
            |it: &Sketch| Vec::from_iter(it.table.measures.iter().map(|it| fold(&it.name)));
        let is_beside = first.table.corner.sheet == second.table.corner.sheet;
        match is_related(a, b) {
            false => is_beside,
            true if is_phone_book(a) || is_phone_book(b) => false,
            true if kinds.contains(&Some(Kind::Costs)) && kinds.contains(&Some(Kind::Gains)) => {
                true
            }
            // The same table twice may be two years' quotes.
            true => {
                axes[a].len() != axes[b].len()
                    || axes[a].iter().any(|axis| !axes[b].iter().any(|it| it.is_same(axis)))
                    || is_beside && headings(first) != headings(second)
            }
        }
    };
    let mut groups: Vec<Vec<usize>> = vec![];
    for own in counting(all) {
        let joined = Vec::from_iter(
            groups.extract_if(.., |group| group.iter().any(|&it| belong(own, it))).flatten(),
        );
        groups.push(joined.into_iter().chain([own]).collect());
    }
    groups.sort_by_key(|it| it[0]);
    groups.get(1)?;
    let names = |group: &[usize]| {
        let with_ends = (0..all.len()).filter(|at| {
            group.contains(at)
                || matches!(all[*at].table.purpose, Purpose::EndsOf(it) if group.contains(&it))
        });
        Vec::from_iter(
            with_ends.map(|it| name(&all[it].table, all.iter().map(|it| &it.table), cells)),
        )
    };
    let only = |group: &Vec<usize>| {
        answer(
            format!("Only {}", few(names(group).iter().map(|it| quoted(it)))),
            [Order::Sheets(names(group))],
        )
    };
    let mut answers = Vec::from_iter(groups.iter().take(MOST_OFFERED).map(only));
    answers.push(answer("They all add up", [Order::Sheets(names(&groups.concat()))]));
    groups[1..].iter().flatten().for_each(|&it| all[it].table.purpose = Purpose::Unused);
    Some(Doubt::open("Which tables count?".to_owned(), answers))
}
