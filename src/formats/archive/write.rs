//! Writes a table as an Excel workbook. Text is stored as text, so none of it runs as a formula.

use rust_xlsxwriter::{Format, Workbook, XlsxError};

use super::workbook::{Address, Entry, Sheet};

/// Excel keeps no more digits than this, so a longer number is stored as text.
const MOST_DIGITS: usize = 15;

/// A workbook of one sheet, whose first row is a heading that stays in view and filters the rest.
pub fn write_xlsx(sheet: &Sheet) -> Result<Vec<u8>, String> {
    write(sheet).map_err(|cause| format!("this does not fit in a workbook: {cause}"))
}

fn write(sheet: &Sheet) -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    let page = book.add_worksheet().set_name(&sheet.name)?;
    let (bold, mut corner) = (Format::new().set_bold(), (0, 0));
    for (Address { row, column }, entry) in &sheet.cells {
        let (row, column) = (*row, u16::try_from(*column).unwrap_or(u16::MAX));
        match exact_number(entry) {
            Some(number) => page.write_number(row, column, number)?,
            None if row == 0 => page.write_string_with_format(row, column, entry.text(), &bold)?,
            None => page.write_string(row, column, entry.text())?,
        };
        corner = (corner.0.max(row), corner.1.max(column));
    }
    page.set_freeze_panes(1, 0)?.autofilter(0, 0, corner.0, corner.1)?.autofit();
    book.save_to_buffer()
}

fn exact_number(entry: &Entry) -> Option<f64> {
    let Entry::Number(text) = entry else { return None };
    let digits = text.replace(['-', '.'], "").trim_matches('0').len();
    let number: f64 = text.parse().ok()?;
    (digits <= MOST_DIGITS && (number.is_normal() || digits == 0)).then_some(number)
}
