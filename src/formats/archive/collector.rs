//! Gathers a workbook's cells within the limits. One stored text can fill any number of cells.

use super::layout::Layout;
use super::too_large;
use super::workbook::{self, Address, Entry, Sheet};

pub(super) struct Collector {
    sheets: Vec<Sheet>,
    cells: usize,
    bytes: usize,
    most_bytes: usize,
}

impl Collector {
    pub fn new(most_bytes: usize) -> Collector {
        Collector { sheets: Vec::new(), cells: 0, bytes: 0, most_bytes }
    }

    pub fn start_sheet(&mut self, name: String) {
        self.sheets.push(Sheet { name, ..Sheet::default() });
    }

    pub fn push(&mut self, address: Address, entry: Entry) -> Result<(), String> {
        self.cells += 1;
        self.bytes += entry.text().len();
        if self.cells > workbook::MOST_CELLS {
            return Err(workbook::too_many_cells());
        }
        if self.bytes > self.most_bytes {
            return Err(too_large(self.most_bytes));
        }
        if let Some(sheet) = self.sheets.last_mut() {
            sheet.cells.push((address, entry));
        }
        Ok(())
    }

    /// Makes the present sheet look as the spreadsheet shows it.
    pub fn finish_sheet(&mut self, layout: Layout) -> Result<(), String> {
        let Some(mut sheet) = self.sheets.pop() else { return Ok(()) };
        let mut cells = std::mem::take(&mut sheet.cells);
        cells.sort_by_key(|&(address, _)| address);
        self.sheets.push(sheet);
        for &[first, last] in &layout.merged {
            let Ok(at) = cells.binary_search_by_key(&first, |it| it.0) else { continue };
            let shares_row =
                |other: usize| cells.get(other).is_some_and(|it| it.0.row == first.row);
            // A title over a whole table is no row of headings.
            if !shares_row(at.wrapping_sub(1)) && !shares_row(at + 1) && first.column < last.column
            {
                continue;
            }
            for row in first.row..=last.row {
                for column in first.column..=last.column {
                    self.push(Address { row, column }, cells[at].1.clone())?;
                }
            }
        }
        let Some(sheet) = self.sheets.last_mut() else { return Ok(()) };
        // What a merged cell covers comes second, and goes.
        sheet.cells.append(&mut cells);
        sheet.cells.sort_by_key(|&(address, _)| address);
        sheet.cells.dedup_by_key(|it| it.0);
        sheet.cells.retain(|(Address { row, column }, _)| {
            let is_hidden = [layout.rows.contains(*row), layout.columns.contains(*column)];
            sheet.hidden_rows.extend(is_hidden[0].then_some(*row));
            sheet.hidden_columns.extend(is_hidden[1].then_some(*column));
            is_hidden == [false; 2]
        });
        sheet.hidden_columns.sort_unstable();
        sheet.hidden_columns.dedup();
        sheet.hidden_rows.dedup();
        Ok(())
    }

    pub fn finish(self) -> Vec<Sheet> {
        self.sheets
    }
}

/// Text, unless it is blank.
pub(super) fn text(text: &str) -> Option<Entry> {
    (!text.trim().is_empty()).then(|| Entry::Text(text.trim().to_owned()))
}

/// A time of day or a duration, as `9:30` or `0:04:15`.
pub(super) fn clock(days: f64) -> Entry {
    let (sign, all) = (if days < 0.0 { "-" } else { "" }, (days.abs() * 86_400.0).round() as u64);
    let seconds = if all % 60 == 0 { String::new() } else { format!(":{:02}", all % 60) };
    Entry::Text(format!("{sign}{}:{:02}{seconds}", all / 3600, all / 60 % 60))
}

/// The day of a date in ISO 8601, with its time unless that is midnight.
pub(super) fn date(iso: &str) -> Entry {
    Entry::Date(iso.trim_end_matches("T00:00:00").replace('T', " "))
}
