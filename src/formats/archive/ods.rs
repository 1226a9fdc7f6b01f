//! Reads an OpenDocument spreadsheet's `content.xml` as a stream.
//!
//! calamine is not used here: it expands repeated rows and columns before anything can count them,
//! so that a file of a kilobyte can take gigabytes.

use std::io::{BufReader, Read};

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::collector::{self, Collector};
use super::damaged;
use super::layout::{Layout, attribute};
use super::number_format::Shown;
use super::workbook::{self, Address, Entry};

/// Where the reading has got to.
#[derive(Default)]
struct Position {
    next: Address,
    /// The styles of sheets that are not shown.
    hidden_styles: Vec<String>,
    last_style: String,
    is_hidden: bool,
    /// The present row's cells, which wait for the row's end because it may repeat.
    row: Vec<(u32, u32, Entry)>,
    row_repeats: u32,
    cell: Option<OpenCell>,
    /// The first column that has not been declared.
    next_declared: u32,
    layout: Layout,
}

struct OpenCell {
    repeats: u32,
    stored: Option<Entry>,
    /// A stored number, and whether it is a percentage.
    number: Option<(f64, bool)>,
    lacks_value: bool,
    shown: String,
}

pub(super) fn read(content: impl Read, collector: &mut Collector) -> Result<(), String> {
    let mut reader = Reader::from_reader(BufReader::new(content));
    reader.config_mut().expand_empty_elements = true;
    let (mut at, mut buffer) = (Position::default(), Vec::new());
    loop {
        buffer.clear();
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) if is_afloat(&tag) => {
                reader.read_to_end_into(tag.name(), &mut Vec::new()).map_err(damaged)?;
            }
            Event::Start(tag) => at.start(&tag, collector),
            Event::End(tag) => at.end(tag.local_name().as_ref(), collector)?,
            Event::Text(text) => at.show(&text),
            Event::GeneralRef(name) => {
                at.show(&unescape(&format!("&{};", &*name)).map_err(damaged)?);
            }
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

/// Whether it is a comment or a drawing, whose text is none of its cell's.
fn is_afloat(tag: &BytesStart) -> bool {
    tag.local_name().as_ref() == "annotation" || tag.name().as_ref().starts_with("draw:")
}

impl Position {
    fn start(&mut self, tag: &BytesStart, collector: &mut Collector) {
        let repeats = |name| attribute(tag, name).and_then(|it| it.parse().ok()).unwrap_or(1);
        let is_hidden = || attribute(tag, "table:visibility").is_some_and(|it| it != "visible");
        let last = |first: u32, count: u32| first.saturating_add(count.saturating_sub(1));
        match tag.local_name().as_ref() {
            "style" => self.last_style = attribute(tag, "style:name").unwrap_or_default(),
            "table-properties" if attribute(tag, "table:display").as_deref() == Some("false") => {
                self.hidden_styles.push(std::mem::take(&mut self.last_style));
            }
            "table" => {
                let style = attribute(tag, "table:style-name");
                self.is_hidden = style.is_some_and(|style| self.hidden_styles.contains(&style));
                (self.next, self.next_declared) = Default::default();
                collector.start_sheet(attribute(tag, "table:name").unwrap_or_default());
            }
            "table-column" => {
                let end = last(self.next_declared, repeats("table:number-columns-repeated"));
                if is_hidden() {
                    self.layout.columns.add(self.next_declared, end);
                }
                self.next_declared = end.saturating_add(1);
            }
            "table-row" => {
                self.row_repeats = repeats("table:number-rows-repeated");
                if is_hidden() {
                    self.layout.rows.add(self.next.row, last(self.next.row, self.row_repeats));
                }
            }
            "table-cell" | "covered-table-cell" => {
                let row = last(self.next.row, repeats("table:number-rows-spanned"));
                let column = last(self.next.column, repeats("table:number-columns-spanned"));
                let span = [self.next, Address { row, column }];
                self.layout.merged.extend((span[0] != span[1]).then_some(span));
                let kind = attribute(tag, "office:value-type");
                let number = attribute(tag, "office:value").and_then(|it| it.parse().ok());
                self.cell = Some(OpenCell {
                    repeats: repeats("table:number-columns-repeated"),
                    stored: stored(tag),
                    number: number.map(|it| (it, kind.as_deref() == Some("percentage"))),
                    lacks_value: attribute(tag, "table:formula").is_some(),
                    shown: String::new(),
                });
            }
            "p" | "s" | "tab" | "line-break" => self.show(" "),
            _ => {}
        }
    }

    fn show(&mut self, text: &str) {
        if let Some(cell) = &mut self.cell {
            cell.shown += text;
            cell.lacks_value = false;
        }
    }

    fn end(&mut self, name: &str, collector: &mut Collector) -> Result<(), String> {
        if name == "table-row" {
            return self.end_row(collector);
        }
        if name == "table" {
            return collector.finish_sheet(std::mem::take(&mut self.layout));
        }
        if let Some(cell) = self.cell.take_if(|_| name.ends_with("table-cell")) {
            // A formula that failed may be stored as 0.
            let shown = cell.shown.trim();
            let is_error =
                shown.starts_with("Err:") || shown.starts_with('#') && !shown.starts_with("##");
            let number = cell.number.filter(|_| !is_error);
            let number =
                number.map(|(it, is_percentage)| Shown::like(shown, is_percentage).number(it));
            let entry = cell.stored.or(number).or_else(|| collector::text(shown));
            let entry = entry.or(cell.lacks_value.then_some(Entry::Uncomputed));
            let first = self.next.column;
            self.next.column = first.saturating_add(cell.repeats);
            if let Some(entry) = entry.filter(|_| !self.is_hidden && first < self.next.column) {
                self.row.push((first, self.next.column, entry));
            }
        }
        if self.row.len() > workbook::MOST_CELLS { Err(workbook::too_many_cells()) } else { Ok(()) }
    }

    fn end_row(&mut self, collector: &mut Collector) -> Result<(), String> {
        let end = self.next.row.saturating_add(self.row_repeats);
        for (first, after, entry) in self.row.drain(..) {
            for row in self.next.row..end {
                for column in first..after {
                    collector.push(Address { row, column }, entry.clone())?;
                }
            }
        }
        self.next = Address { row: end, column: 0 };
        Ok(())
    }
}

/// The date or the text that a cell keeps apart from what it shows.
fn stored(tag: &BytesStart) -> Option<Entry> {
    match &*attribute(tag, "office:value-type")? {
        "date" => Some(collector::date(&attribute(tag, "office:date-value")?)),
        "string" => collector::text(&attribute(tag, "office:string-value")?),
        _ => None,
    }
}
