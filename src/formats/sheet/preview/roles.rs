//! The roles that a table, a column or a row could be given instead of its own.

use super::super::build::Frame;
use super::super::cells::Cells;
use super::super::guess::{answer, are_ends_of_one, on_sheet, table_name};
use super::super::orders::{Kind, Order, Role};
use super::super::reading::{Column, Measure, Purpose, Reading, Source, Table};
use super::Menu;

/// A longer list is no list of prices.
const MOST_PRICES: usize = 12;

/// A menu whose first option that holds is the current one.
fn menu(label: String, all: Vec<(String, Vec<Order>, bool)>) -> Menu {
    let current = all.iter().position(|it| it.2).unwrap_or(all.len() - 1);
    Menu { label, options: all.into_iter().map(|it| answer(it.0, it.1)).collect(), current }
}

pub(super) fn of_table(own: &Table, reading: &Reading, cells: &Cells) -> Menu {
    let name = |it: &Table| table_name(it, reading.tables.iter(), cells);
    let others = || {
        reading
            .tables
            .iter()
            .filter(|it| it.corner != own.corner && it.purpose != Purpose::Unused)
            .map(name)
    };
    let used = match own.purpose {
        Purpose::Prices => "Prices",
        Purpose::Subtracted => "Subtracted",
        _ => "Counts",
    };
    let with = (
        used.to_owned(),
        vec![Order::Sheets(others().chain([name(own)]).collect())],
        own.purpose != Purpose::Unused,
    );
    menu(
        format!("Table {}", name(own)),
        vec![with, ("Not used".to_owned(), vec![Order::Sheets(others().collect())], false)],
    )
}

pub(super) fn of_row(table: Option<&Table>, (sheet, row): (usize, u32), cells: &Cells) -> Menu {
    let line = |role| vec![Order::Line(on_sheet(cells.book, sheet, u64::from(row) + 1), role)];
    let is_header = table.is_some_and(|it| it.header.contains(&row));
    let mut all =
        vec![("Headings".to_owned(), vec![Order::Header(row.saturating_add(1))], is_header)];
    match table {
        Some(_) if is_header => all.push(("Data".to_owned(), vec![Order::Header(0)], false)),
        Some(table) if row >= table.corner.address.row => {
            all.push(("Data".to_owned(), line(Role::Keep), table.rows.binary_search(&row).is_ok()));
            all.extend(table.has_axis_across().then(|| {
                ("Capacities".to_owned(), line(Role::Capacity), table.capacities == Some(row))
            }));
            all.push(("Not used".to_owned(), line(Role::Skip), false));
        }
        _ => all.push(("Not used".to_owned(), vec![], false)),
    }
    menu(format!("Row {}", u64::from(row) + 1), all)
}

/// The rows of short lists that no other table speaks of.
pub(super) fn prices(reading: &Reading, cells: &Cells) -> Vec<(usize, String)> {
    let frames = Vec::from_iter(
        reading.tables.iter().map(|it| Frame::of(it, cells).map(|it| it.axes).unwrap_or_default()),
    );
    let is_list = |&(at, axes): &(usize, &Vec<_>)| matches!(&axes[..], [own] if frames.iter().enumerate().all(|(other, axes)| other == at || !axes.iter().any(|it| it.is_same(own))));
    let lists =
        frames.iter().enumerate().filter(is_list).filter(|it| it.1[0].values.len() <= MOST_PRICES);
    lists
        .flat_map(|(at, axes)| axes[0].values.iter().map(move |it| (at, it.clone())))
        .take(MOST_PRICES)
        .collect()
}

pub(super) fn of_column(
    column: &Column,
    table: &Table,
    reading: &Reading,
    prices: &[&str],
) -> Menu {
    let measure = table.measures.iter().find(|it| it.source.has(column.number));
    let is_partner = |it: &&Column| match measure {
        Some(own) => own.source.has(it.number),
        None => it.number == column.number || are_ends_of_one(&it.heading, &column.heading),
    };
    let give = |role: Role| {
        Vec::from_iter(
            table
                .columns
                .iter()
                .filter(is_partner)
                .map(|it| Order::Line(it.address.clone(), role.clone())),
        )
    };
    let alone = |role| vec![Order::Line(column.address.clone(), role)];
    let (role, is_grid) = (measure.map(|it| &it.role), table.has_axis_across());
    let others = || {
        table
            .counted()
            .filter(|it| !it.source.has(column.number))
            .flat_map(|it| it.source.columns())
    };
    let mut all = vec![(
        "Names".to_owned(),
        alone(Role::Names),
        table.names.iter().flatten().any(|it| it.number == column.number),
    )];
    if is_grid {
        let is_rank = table.ranks.iter().any(|it| it.number == column.number);
        all.push((
            if is_rank { "A rank" } else { "To choose" }.to_owned(),
            give(Role::Keep),
            is_rank || role == Some(&Role::Use),
        ));
    }
    // The number that counted until now gives way; in a grid the others go by themselves.
    let mut orders = Vec::from_iter(
        others().filter(|_| !is_grid).map(|it| Order::Line(it.address.clone(), Role::Skip)),
    );
    orders.extend(
        give(Role::Use).into_iter().chain(
            reading
                .choose
                .needs_grid()
                .then_some(Order::Choose(super::super::Choose::One))
                .filter(|_| is_grid),
        ),
    );
    all.push((
        measure
            .filter(|it| it.role == Role::Use && !is_grid)
            .map_or("The number", |it| part(it, column))
            .to_owned(),
        orders,
        role == Some(&Role::Use),
    ));
    if let ([first], false) = (&Vec::from_iter(others().take(2))[..], is_grid) {
        all.push((
            "The other end".to_owned(),
            [first, column].map(|it| Order::Line(it.address.clone(), Role::Use)).into(),
            false,
        ));
    }
    // Whatever counts now stays, though it was only guessed.
    let kept = Vec::from_iter(
        others().filter(|_| !is_grid).map(|it| Order::Line(it.address.clone(), Role::Use)),
    );
    let mut add = |label: String, own: Role, holds: bool| {
        all.push((label, [kept.clone(), give(own)].concat(), holds))
    };
    let rate =
        if let Some(Role::Worth(text)) = role { Some(Role::negated_rate(text)) } else { None };
    for (label, is_negated) in [
        ("Criterion: less is better", reading.kind != Kind::Costs),
        ("Criterion: more is better", reading.kind == Kind::Costs),
    ] {
        add(
            label.to_owned(),
            if is_negated { Role::negated_worth("") } else { Role::Worth(String::new()) },
            rate.is_some_and(|it| it.is_some() == is_negated),
        );
    }
    for &price in prices {
        let own = Role::Times(price.to_owned());
        add(format!("× {price}"), own.clone(), role == Some(&own));
    }
    add("Budget".to_owned(), Role::Within(String::new()), matches!(role, Some(Role::Within(_))));
    add(
        "Needs".to_owned(),
        Role::Needs,
        table.needs.as_ref().is_some_and(|it| it.number == column.number),
    );
    if reading.tables.len() > 1 {
        add("Capacity".to_owned(), Role::Capacity, role == Some(&Role::Capacity));
    }
    all.extend(
        table
            .end_rows
            .iter()
            .filter(|it| it.column.number == column.number)
            .map(|_| ("Which end".to_owned(), vec![], true)),
    );
    all.push(("Not used".to_owned(), alone(Role::Skip), false));
    menu(format!("Role of {}", column.name()), all)
}

fn part(measure: &Measure, column: &Column) -> &'static str {
    match &measure.source {
        Source::Ends(low, _) if low.number == column.number => "Low end",
        Source::Ends(..) => "High end",
        Source::Around(_, margin) if margin.number == column.number => "Margin",
        _ => "The number",
    }
}
