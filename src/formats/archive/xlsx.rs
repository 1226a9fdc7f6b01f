//! Reads the visible sheets of an Excel workbook cell by cell, so that empty space costs nothing.

use std::collections::BTreeSet;
use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx, XlsxError};

use super::collector::{self, Collector};
use super::number_format::Shown;
use super::workbook::{self, Address, Entry};
use super::{Zip, damaged, layout};

pub(super) fn read(bytes: &[u8], zip: &mut Zip, collector: &mut Collector) -> Result<(), String> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (parts, is_stale) = layout::parts_of_sheets(zip)?;
    for sheet in book.sheets_metadata().to_vec() {
        if sheet.typ != SheetType::WorkSheet || sheet.visible != SheetVisible::Visible {
            continue;
        }
        collector.start_sheet(sheet.name.clone());
        // One pass gives either formulas or styles.
        let (mut empty, mut zeros, mut is_calculated) = (BTreeSet::new(), vec![], !is_stale);
        let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some(cell) =
            past_new_errors(cells.next_cell_with_formula_metadata(), &mut vec![])?
        {
            match cell.filter(|it| it.formula.is_some()).map(|it| (it.value, address(it.pos))) {
                Some((DataRef::Empty, at)) => _ = empty.insert(at),
                Some((DataRef::Int(0) | DataRef::Float(0.0), at)) => zeros.push(at),
                Some(_) => is_calculated = true,
                None => {}
            }
        }
        drop(cells);
        // Programs that cannot calculate write 0 for every formula, and ask the spreadsheet to do it.
        empty.extend(zeros.into_iter().filter(|_| !is_calculated));
        empty.iter().try_for_each(|&at| collector.push(at, Entry::Uncomputed))?;
        let part = parts.iter().find(|it| it.0 == sheet.name).ok_or_else(|| damaged(()))?;
        let (mut layout, mut new_errors) = (layout::of_part(zip, &part.1)?, vec![]);
        let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some(next) = past_new_errors(cells.next_cell_with_style_id(), &mut new_errors)? {
            let Some((cell, style)) = next else { continue };
            let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
            let shown = format.map(|it| Shown::by_format(&it.format_code)).unwrap_or_default();
            let at = address(cell.get_position());
            layout.errors.remove(&at);
            if let Some(entry) = entry(cell.get_value(), &shown).filter(|_| !empty.contains(&at)) {
                collector.push(at, entry)?;
            }
        }
        layout
            .errors
            .iter()
            .zip(new_errors)
            .try_for_each(|(&at, text)| collector.push(at, Entry::Text(text)))?;
        collector.finish_sheet(layout)?;
    }
    Ok(())
}

/// The next cell, if there is one. calamine fails on errors that are newer than it, such as
/// `#SPILL!`, and does not say where; for those there is no cell, and their texts are noted.
fn past_new_errors<T>(
    next: Result<Option<T>, XlsxError>,
    texts: &mut Vec<String>,
) -> Result<Option<Option<T>>, String> {
    match next {
        Err(XlsxError::CellError(text)) => {
            texts.push(text);
            Ok(Some(None))
        }
        next => Ok(next.map_err(damaged)?.map(Some)),
    }
}

/// calamine reserves room for as many shared strings as the start of their part announces.
pub(super) fn check_announced_strings(start: &[u8]) -> Result<(), String> {
    let start = String::from_utf8_lossy(start);
    let Some((_, rest)) = start.split_once("uniqueCount") else { return Ok(()) };
    match rest.split(['"', '\'']).nth(1).and_then(|count| count.parse::<f64>().ok()) {
        Some(count) if count > workbook::MOST_CELLS as f64 => Err(workbook::too_many_cells()),
        _ => Ok(()),
    }
}

fn address((row, column): (u32, u32)) -> Address {
    Address { row, column }
}

fn entry(value: &DataRef, shown: &Shown) -> Option<Entry> {
    Some(match value {
        DataRef::Empty => return None,
        DataRef::String(text) | DataRef::DurationIso(text) => collector::text(text)?,
        DataRef::SharedString(text) => collector::text(text)?,
        DataRef::Int(number) => shown.number(*number as f64),
        DataRef::Float(number) => shown.number(*number),
        DataRef::Bool(truth) => Entry::Text(truth.to_string().to_uppercase()),
        DataRef::Error(error) => Entry::Text(error.to_string()),
        DataRef::DateTimeIso(iso) => collector::date(iso),
        DataRef::DateTime(time) if time.is_duration() || time.as_f64() < 1.0 => {
            collector::clock(time.as_f64())
        }
        DataRef::DateTime(time) => {
            let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
            collector::date(&format!(
                "{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}"
            ))
        }
    })
}
