//! Which cells of a sheet are hidden or merged. calamine does not tell what is hidden.

use std::collections::BTreeSet;
use std::io::BufReader;

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::workbook::Address;
use super::{Zip, damaged};

#[derive(Default)]
pub(super) struct Layout {
    pub rows: Hidden,
    pub columns: Hidden,
    /// The first and the last cell of each.
    pub merged: Vec<[Address; 2]>,
    /// The cells of an xlsx file that hold errors.
    pub errors: BTreeSet<Address>,
}

/// Runs of rows or columns, ascending, as files list them.
#[derive(Default)]
pub(super) struct Hidden(Vec<(u32, u32)>);

impl Hidden {
    pub fn add(&mut self, first: u32, last: u32) {
        self.0.push((first, last));
    }

    pub fn contains(&self, line: u32) -> bool {
        self.0.get(self.0.partition_point(|it| it.1 < line)).is_some_and(|it| it.0 <= line)
    }
}

pub(super) fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let attribute = tag.try_get_attribute(name).ok()??;
    Some(unescape(&attribute.value).ok()?.into_owned())
}

/// Visits the tags of the part of an xlsx file whose path ends so.
fn each_tag(zip: &mut Zip, path: &str, visit: &mut dyn FnMut(&BytesStart)) -> Result<(), String> {
    let path = path.trim_start_matches(['/', '.']).to_lowercase();
    let is_it = |&index: &usize| {
        let name = zip.name_for_index(index).and_then(Result::ok);
        name.is_some_and(|it| it.to_lowercase().replace('\\', "/").ends_with(&path))
    };
    let index = (0..zip.len()).find(is_it).ok_or_else(|| damaged(()))?;
    let mut reader = Reader::from_reader(BufReader::new(zip.by_index(index).map_err(damaged)?));
    let mut buffer = Vec::new();
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) | Event::Empty(tag) => visit(&tag),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

/// The name of each sheet of an xlsx file, and the path of its part; and whether the file asks to be
/// calculated afresh.
pub(super) fn parts_of_sheets(zip: &mut Zip) -> Result<(Vec<(String, String)>, bool), String> {
    let mut is_stale = false;
    let (mut targets, mut parts) = (std::collections::BTreeMap::new(), vec![]);
    each_tag(zip, "workbook.xml.rels", &mut |tag| {
        targets.extend(attribute(tag, "Id").zip(attribute(tag, "Target")));
    })?;
    each_tag(zip, "workbook.xml", &mut |tag| {
        is_stale |= matches!(attribute(tag, "fullCalcOnLoad").as_deref(), Some("1" | "true"));
        let id = tag.attributes().flatten().find(|it| it.key.local_name().as_ref() == "id");
        parts.extend(attribute(tag, "name").zip(id.and_then(|it| targets.remove(&*it.value))));
    })?;
    Ok((parts, is_stale))
}

pub(super) fn of_part(zip: &mut Zip, path: &str) -> Result<Layout, String> {
    let (mut layout, mut next_row) = (Layout::default(), 0u32);
    each_tag(zip, path, &mut |tag| {
        let line = |name| attribute(tag, name)?.parse::<u32>().ok()?.checked_sub(1);
        let is_hidden = || matches!(attribute(tag, "hidden").as_deref(), Some("1" | "true"));
        match tag.local_name().as_ref() {
            "row" => {
                let row = line("r").unwrap_or(next_row);
                next_row = row.saturating_add(1);
                if is_hidden() {
                    layout.rows.add(row, row);
                }
            }
            "c" if attribute(tag, "t").as_deref() == Some("e") => {
                layout.errors.extend(attribute(tag, "r").and_then(|it| Address::named(&it)))
            }
            "col" if is_hidden() => layout.columns.0.extend(line("min").zip(line("max"))),
            "mergeCell" => layout.merged.extend(attribute(tag, "ref").and_then(|span| {
                let (first, last) = span.split_once(':')?;
                Some([Address::named(first)?, Address::named(last)?])
            })),
            _ => {}
        }
    })?;
    Ok(layout)
}
