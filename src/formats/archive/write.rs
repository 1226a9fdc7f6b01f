//! Writes cells as an Excel workbook. Text is stored as text, so none of it runs as a formula.

use rust_xlsxwriter::{Format, FormatAlign, Workbook, XlsxError};

use super::workbook::{Address, Entry, Sheet};

/// Excel keeps no more digits than this, so a longer number is stored as text.
const MOST_DIGITS: usize = 15;

/// A workbook. The last sheet is a list, whose heading stays in view and filters the rest; any
/// before it are prose, with headings in the first column.
pub fn write_xlsx(sheets: &[Sheet]) -> Result<Vec<u8>, String> {
    write(sheets).map_err(|cause| format!("this does not fit in a workbook: {cause}"))
}

fn write(sheets: &[Sheet]) -> Result<Vec<u8>, XlsxError> {
    let mut book = Workbook::new();
    for (at, sheet) in sheets.iter().enumerate() {
        let page = book.add_worksheet().set_name(&sheet.name)?;
        let (is_list, mut corner) = (at + 1 == sheets.len(), (0, 0));
        let plain = if is_list {
            Format::new()
        } else {
            Format::new().set_text_wrap().set_align(FormatAlign::Top)
        };
        let bold = plain.clone().set_bold();
        for (Address { row, column }, entry) in &sheet.cells {
            let (row, column) = (*row, u16::try_from(*column).unwrap_or(u16::MAX));
            let format = if row == 0 || column == 0 && !is_list { &bold } else { &plain };
            match exact_number(entry) {
                Some(number) => page.write_number(row, column, number)?,
                None => page.write_string_with_format(row, column, entry.text(), format)?,
            };
            corner = (corner.0.max(row), corner.1.max(column));
        }
        match is_list {
            true => page.set_freeze_panes(1, 0)?.autofilter(0, 0, corner.0, corner.1)?.autofit(),
            false => page.set_column_width(0, 30)?.set_column_width(1, 100)?,
        };
    }
    book.save_to_buffer()
}

fn exact_number(entry: &Entry) -> Option<f64> {
    let Entry::Number(text) = entry else { return None };
    let digits = text.replace(['-', '.'], "").trim_matches('0').len();
    let number: f64 = text.parse().ok()?;
    (digits <= MOST_DIGITS && (number.is_normal() || digits == 0)).then_some(number)
}
