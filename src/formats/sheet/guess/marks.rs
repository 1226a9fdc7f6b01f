//! Finds the rows and columns that the owner's orders name, and names them for new orders.

use std::collections::BTreeMap;

use super::super::cells::{Book, Field, Place, Result, Row, letters};
use super::super::orders::{Order, Role};
use super::blocks::Block;
use super::columns::Profile;
use super::words;
use crate::formats::error::FormatError;
use crate::formats::positions::fold;
use crate::formats::workbook::{Address, column_named};

/// A block, with what the owner has said of its lines.
pub(super) struct Marked<'a> {
    pub block: Block<'a>,
    pub profiles: Vec<Profile>,
    pub rows: BTreeMap<u32, Role>,
    pub columns: BTreeMap<u32, Role>,
}

impl<'a> Marked<'a> {
    /// Columns go by their headings where those are theirs alone, which needs the block to be alone in its file.
    pub fn new(
        block: Block<'a>,
        profiles: Vec<Profile>,
        is_alone: bool,
        book: &Book,
    ) -> Marked<'a> {
        let mut own = Marked { block, profiles, rows: BTreeMap::new(), columns: BTreeMap::new() };
        let (corner, mut uses) = (own.corner(), BTreeMap::<String, usize>::new());
        let labels = own
            .block
            .body
            .iter()
            .flat_map(|row| row.iter().take(2))
            .filter(|it| it.is_wordy())
            .map(|it| it.text);
        own.profiles
            .iter()
            .map(|it| &*it.column.heading)
            .chain(labels)
            .for_each(|it| *uses.entry(fold(it)).or_default() += 1);
        for column in own.profiles.iter_mut().map(|it| &mut it.column) {
            let is_own =
                is_alone && !column.heading.is_empty() && uses[&fold(&column.heading)] == 1;
            column.address = if is_own {
                column.heading.clone()
            } else {
                column_at(book, corner, column.number)
            };
        }
        own
    }

    fn lines(&self) -> impl DoubleEndedIterator<Item = Row<'a>> {
        self.block.header.iter().chain(&self.block.body).copied()
    }

    /// Its first cell. A block has at least one row.
    pub fn corner(&self) -> Place {
        self.lines()
            .map(|it| it[0].place)
            .next()
            .unwrap_or(Place { sheet: 0, address: Address::default() })
    }

    fn spans(&self, row: u32) -> bool {
        self.corner().address.row <= row
            && self.lines().next_back().is_some_and(|it| row <= it[0].row())
    }
}

/// `B3`, `7` or the like, with its sheet if there are several.
pub(in super::super) fn on_sheet(
    book: &Book,
    sheet: usize,
    name: impl std::fmt::Display,
) -> String {
    if book.sheets.len() > 1 {
        format!("{}!{name}", book.sheets[sheet].name)
    } else {
        name.to_string()
    }
}

/// Names exactly one column of the table that starts at `corner`.
pub(super) fn column_at(book: &Book, corner: Place, column: u32) -> String {
    on_sheet(
        book,
        corner.sheet,
        format!("{}{}", letters(column), u64::from(corner.address.row) + 1),
    )
}

pub(super) fn mark(blocks: &mut [Marked], orders: &[Order], book: &Book) -> Result<()> {
    for order in orders {
        let Order::Line(name, role) = order else { continue };
        let (folded, stem) = (fold(name), words::words(name));
        let suits_rows = matches!(role, Role::Keep | Role::Skip | Role::Capacity);
        let (sheet, rest) =
            name.rsplit_once('!').map_or((None, &**name), |it| (Some(fold(it.0)), it.1));
        let is_on = |it: &Marked| {
            sheet.as_ref().is_none_or(|name| fold(&book.sheets[it.corner().sheet].name) == *name)
        };
        let mut apply = |is_column: &dyn Fn(&Marked, &Profile) -> bool,
                         is_row: &dyn Fn(&Marked, Row) -> bool| {
            let mut count = 0;
            for own in blocks.iter_mut() {
                let columns = Vec::from_iter(
                    own.profiles.iter().filter(|it| is_column(own, it)).map(Profile::number),
                );
                let rows = own.block.body.iter().filter(|it| suits_rows && is_row(own, it));
                let rows = Vec::from_iter(rows.map(|it| it[0].row()));
                count += columns.len() + rows.len();
                own.columns.extend(columns.into_iter().map(|it| (it, role.clone())));
                own.rows.extend(rows.into_iter().map(|it| (it, role.clone())));
            }
            count > 0
        };
        let is_called = |it: &Field| it.is_wordy() && fold(it.text) == folded;
        let cell = Address::named(rest);
        let is_found = apply(&|_, it| fold(&it.column.heading) == folded, &|_, row| row.iter().take(2).any(is_called))
            // “Profit” names both “Profit low” and “Profit high”.
            || apply(&|_, it| !stem.is_empty() && it.is_numeric() && words::stem(&it.column.heading) == stem, &|_, _| false)
            || apply(
                &|own, it| {
                    is_on(own) && cell.map_or(column_named(rest) == Some(it.number()), |cell| cell.column == it.number() && own.spans(cell.row))
                },
                &|own, row| is_on(own) && rest.parse() == Ok(u64::from(row[0].row()) + 1),
            );
        if !is_found {
            let headings = blocks.iter().flat_map(|it| &it.profiles).map(|it| &*it.column.heading);
            let kind = if suits_rows { "row or column" } else { "column" };
            return Err(FormatError::unknown(
                kind,
                name,
                &Vec::from_iter(headings.filter(|it| !it.is_empty())),
            )
            .into());
        }
    }
    Ok(())
}
