//! The flags that say how a spreadsheet is to be read.

use crate::formats::sheet::{Choose, Kind, Order, Places, Role};

#[derive(clap::Args)]
#[group(id = "reading", conflicts_with_all = ["instance", "preferences"])]
#[command(
    next_help_heading = "Spreadsheets (a COLUMN is its heading or its letter, a ROW its name or its number)"
)]
pub(super) struct Reading {
    /// What to pick
    #[arg(long, ignore_case = true)]
    choose: Option<Choose>,
    /// What the numbers are [default: by the headings, or else costs]
    #[arg(long = "as", value_name = "KIND", ignore_case = true)]
    kind: Option<Kind>,
    /// The column that counts; twice for the two ends of a range
    #[arg(long = "use", value_name = "COLUMN")]
    used: Vec<String>,
    /// One unit of this column adds between A and B, at the same rate for every row
    #[arg(long, value_name = "COLUMN=A..B", value_parser = pair)]
    worth: Vec<(String, String)>,
    /// One unit of this column costs the price in this row of another table
    #[arg(long, value_name = "COLUMN=ROW", value_parser = pair)]
    times: Vec<(String, String)>,
    /// The rows taken add up to at most N in this column
    #[arg(long, value_name = "COLUMN=N", value_parser = pair)]
    within: Vec<(String, String)>,
    /// This column names the rows that must be taken with each
    #[arg(long, value_name = "COLUMN")]
    needs: Option<String>,
    /// No column is taken more than N times
    #[arg(long, value_name = "N")]
    at_most: Option<u32>,
    /// Each column is taken N times
    #[arg(long, value_name = "N", conflicts_with = "at_most")]
    exactly: Option<u32>,
    /// This row, or this column of a second table, says how often each column may be taken
    #[arg(long, value_name = "ROW|COLUMN")]
    capacity: Option<String>,
    /// What a word or a rank stands for: a number, a range, or x to forbid
    #[arg(long, value_name = "WORD=N", value_parser = pair)]
    word: Vec<(String, String)>,
    /// Swap rows and columns first
    #[arg(long)]
    transpose: bool,
    /// Read only these sheets or tables
    #[arg(long, value_name = "NAME")]
    sheet: Vec<String>,
    /// Leave this out
    #[arg(long, value_name = "ROW|COLUMN")]
    skip: Vec<String>,
    /// This is data, like its neighbours
    #[arg(long, value_name = "ROW|COLUMN")]
    keep: Vec<String>,
    /// This column names the rows
    #[arg(long, value_name = "COLUMN")]
    names: Vec<String>,
    /// The row with the headings; 0 if there is none
    #[arg(long, value_name = "N")]
    header: Option<u32>,
}

fn pair(text: &str) -> Result<(String, String), &'static str> {
    let (name, value) = text.rsplit_once('=').ok_or("expected a name, then =, then a value")?;
    Ok((name.trim().to_owned(), value.trim().to_owned()))
}

impl Reading {
    pub fn orders(&self) -> Vec<Order> {
        let mut orders = Vec::from_iter(self.choose.map(Order::Choose));
        orders.extend(self.kind.map(Order::As));
        orders.extend(self.transpose.then_some(Order::Transpose));
        orders.extend((!self.sheet.is_empty()).then(|| Order::Sheets(self.sheet.clone())));
        orders.extend(self.header.map(Order::Header));
        let places = self
            .at_most
            .or(self.exactly)
            .map(|count| Places { count, is_exact: self.exactly.is_some() });
        orders.extend(places.map(|it| Order::Places(Some(it))));
        orders
            .extend(self.word.iter().map(|(word, worth)| Order::Word(word.clone(), worth.clone())));
        for (lines, role) in [
            (&self.keep[..], Role::Keep),
            (&self.names, Role::Names),
            (&self.used, Role::Use),
            (self.needs.as_slice(), Role::Needs),
            (self.capacity.as_slice(), Role::Capacity),
            (&self.skip, Role::Skip),
        ] {
            orders.extend(lines.iter().map(|it| Order::Line(it.clone(), role.clone())));
        }
        for (pairs, role) in [
            (&self.worth, Role::Worth as fn(_) -> _),
            (&self.times, Role::Times),
            (&self.within, Role::Within),
        ] {
            orders.extend(
                pairs.iter().map(|(line, text)| Order::Line(line.clone(), role(text.clone()))),
            );
        }
        orders
    }
}
