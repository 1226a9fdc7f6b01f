//! Reads the visible sheets of an Excel workbook cell by cell, so that empty space costs nothing.

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::collector::{self, Collector};
use super::damaged;
use super::workbook::{self, Address, Entry};

pub(super) fn read(bytes: &[u8], collector: &mut Collector) -> Result<(), String> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    for sheet in book.sheets_metadata().to_vec() {
        if sheet.typ != SheetType::WorkSheet || sheet.visible != SheetVisible::Visible {
            continue;
        }
        collector.start_sheet(sheet.name.clone());
        let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
            let is_percentage = format.is_some_and(|format| scales_by_100(&format.format_code));
            if let Some(entry) = entry(cell.get_value(), is_percentage) {
                collector.push(address(cell.get_position()), entry)?;
            }
        }
        drop(cells);
        // One pass gives either styles or formulas.
        let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            if cell.formula.is_some() && cell.value == DataRef::Empty {
                collector.push(address(cell.pos), Entry::Uncomputed)?;
            }
        }
    }
    Ok(())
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

/// Whether a number format has a percent sign that is neither quoted nor escaped.
fn scales_by_100(format: &str) -> bool {
    format.split('"').step_by(2).any(|unquoted| unquoted.replace("\\%", "").contains('%'))
}

fn entry(value: &DataRef, is_percentage: bool) -> Option<Entry> {
    Some(match value {
        DataRef::Empty => return None,
        DataRef::String(text) | DataRef::DurationIso(text) => collector::text(text)?,
        DataRef::SharedString(text) => collector::text(text)?,
        DataRef::Int(number) => collector::number(*number as f64, is_percentage),
        DataRef::Float(number) => collector::number(*number, is_percentage),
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
