//! Gathers a workbook's cells within the limits. One stored text can fill any number of cells.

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
        self.sheets.push(Sheet { name, cells: Vec::new() });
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

    pub fn finish(mut self) -> Vec<Sheet> {
        self.sheets.iter_mut().for_each(|sheet| sheet.cells.sort_by_key(|&(address, _)| address));
        self.sheets
    }
}

/// Text, unless it is blank.
pub(super) fn text(text: &str) -> Option<Entry> {
    (!text.trim().is_empty()).then(|| Entry::Text(text.trim().to_owned()))
}

/// A stored number to the 15 digits that spreadsheets show, so that 0.1 + 0.2 ties with 0.3.
pub(super) fn number(stored: f64, is_percentage: bool) -> Entry {
    let (scale, sign) = if is_percentage { (100.0, "%") } else { (1.0, "") };
    let shown: f64 = format!("{:.14e}", stored * scale).parse().unwrap_or(stored);
    Entry::Number(format!("{shown}{sign}"))
}

/// A time of day or a duration, as `9:30`.
pub(super) fn clock(days: f64) -> Entry {
    let minutes = (days * 24.0 * 60.0).round() as i64;
    Entry::Text(format!("{}:{:02}", minutes / 60, (minutes % 60).abs()))
}

/// The day of a date in ISO 8601, with its time unless that is midnight.
pub(super) fn date(iso: &str) -> Entry {
    Entry::Date(iso.trim_end_matches("T00:00:00").replace('T', " "))
}
