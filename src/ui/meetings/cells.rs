//! What a grid's cells hold, and what typing or pasting in them does to the plan.

use yew::prelude::*;

use super::planner::Planner;
use crate::meetings::PlanEdit;
use crate::meetings::block::{self, Place};
use crate::ui::state::Typo;

const TICKED: [&str; 6] = ["1", "x", "yes", "true", "✓", "✔"];
const UNTICKED: [&str; 5] = ["", "0", "-", "no", "false"];

/// What a cell holds.
pub(super) enum Entry {
    /// Something to read, and what it means.
    Fixed(AttrValue, &'static str),
    Tick(bool),
    /// Text to edit, and its class.
    Text(String, &'static str),
    /// A button that removes the row.
    Remove,
}

/// Turns the text for a cell, or none for a click, into an edit, or says what is wrong with it.
pub(super) type Reader = Callback<(Place, String), Result<PlanEdit, String>>;

pub(super) fn reader(read: impl Fn(Place, String) -> Result<PlanEdit, String> + 'static) -> Reader {
    Callback::from(move |(place, text)| read(place, text))
}

/// One of the plan's tables.
#[derive(Clone, PartialEq, Properties)]
pub(super) struct Cells {
    pub planner: Planner,
    pub label: AttrValue,
    /// Tells apart the tables that take turns under one label.
    #[prop_or_default]
    pub subject: AttrValue,
    pub class: Classes,
    pub rows: Vec<AttrValue>,
    pub columns: Vec<AttrValue>,
    pub entry: Callback<Place, Entry>,
    #[prop_or(reader(|_, _| Err("this table cannot be changed".to_owned())))]
    pub read: Reader,
}

impl Cells {
    pub fn name(&self, (row, column): Place) -> String {
        format!("{}, {}", self.rows[row], self.columns[column])
    }

    fn table(&self) -> String {
        format!("{} {}", self.label, self.subject)
    }

    fn address(&self, (row, column): Place) -> [String; 3] {
        [self.table(), self.rows[row].to_string(), self.columns[column].to_string()]
    }

    fn text(&self, place: Place) -> Option<String> {
        if let Entry::Text(text, _) = self.entry.emit(place) { Some(text) } else { None }
    }

    /// The refused texts that stand in this table's cells.
    pub fn typos(&self) -> Vec<(Place, String)> {
        let place = |Typo { cell: [table, row, column], over, .. }: &Typo| {
            let find = |names: &[AttrValue], name: &str| names.iter().position(|it| &**it == name);
            let place = (find(&self.rows, row)?, find(&self.columns, column)?);
            (*table == self.table() && self.text(place)? == *over).then_some(place)
        };
        let typos = &self.planner.latest().typos;
        typos.iter().filter_map(|it| Some((place(it)?, it.text.clone()))).collect()
    }

    /// Why a cell does not take a text. Another edit may have removed the cause.
    pub fn refusal(&self, place: Place, text: &str) -> String {
        let edit = self.read.emit((place, text.to_owned()));
        let cause = edit.and_then(|edit| self.planner.edited(vec![edit])).err();
        format!(
            "{}: {}",
            self.name(place),
            cause.as_deref().unwrap_or("press Enter there to accept it")
        )
    }

    /// Ticks a box or presses a button.
    pub fn click(&self, place: Place) -> Result<(), String> {
        let edit = self.read.emit((place, String::new()));
        let outcome = edit.and_then(|edit| self.planner.try_edit(vec![edit]));
        outcome.map_err(|cause| format!("{}: {cause}", self.name(place)))
    }

    /// Puts a text into the plan or, if it is refused, leaves it standing in its cell.
    pub fn enter(&self, place: Place, text: String) {
        let edit = self.read.emit((place, text.clone()));
        let is_refused = edit.and_then(|edit| self.planner.try_edit(vec![edit])).is_err();
        let over = self.text(place).filter(|_| is_refused);
        let typo = over.map(|over| Typo { cell: self.address(place), over, text });
        self.planner.replace_typos(&[self.address(place)], typo);
    }

    pub fn take_back(&self, place: Place) {
        self.planner.replace_typos(&[self.address(place)], None);
    }

    /// Takes a whole block as one edit, or nothing of it.
    pub fn paste(&self, start: Place, fields: &[Vec<String>]) -> Result<(), String> {
        let [rows, columns] =
            [&self.rows, &self.columns].map(|names| Vec::from_iter(names.iter().map(|it| &**it)));
        // Names may be numbers too. Bare cells are told from headings by their first field.
        let corner = fields.first().and_then(|row| row.first()).map_or("", |it| it);
        let is_bare = !corner.is_empty()
            && !matches!(self.entry.emit(start), Entry::Fixed(..))
            && self.pasted(start, corner).is_ok();
        let placed = match block::by_headings(fields, &rows, &columns).filter(|_| !is_bare) {
            Some(placed) => placed,
            None => block::by_position(fields, start, (rows.len(), columns.len()))?,
        };
        let (mut edits, mut filled) = (vec![], vec![]);
        for (place, text) in placed {
            let edit = self.pasted(place, text);
            if let Some(edit) = edit.map_err(|cause| format!("{}: {cause}", self.name(place)))? {
                edits.push(edit);
                filled.push(self.address(place));
            }
        }
        self.planner.try_edit(edits)?;
        self.planner.replace_typos(&filled, None);
        Ok(())
    }

    /// The edit that one pasted field makes. An empty one clears a tick, and leaves a text alone.
    fn pasted(&self, place: Place, text: &str) -> Result<Option<PlanEdit>, String> {
        let is_edit = match self.entry.emit(place) {
            Entry::Fixed(..) => false,
            Entry::Tick(is_ticked) => is_ticked != read_tick(text)?,
            _ if text.is_empty() => false,
            Entry::Text(..) => true,
            Entry::Remove => return Err("names go in one column".to_owned()),
        };
        is_edit.then(|| self.read.emit((place, text.to_owned()))).transpose()
    }
}

fn read_tick(text: &str) -> Result<bool, String> {
    match &*text.to_lowercase() {
        word if TICKED.contains(&word) => Ok(true),
        word if UNTICKED.contains(&word) => Ok(false),
        _ => Err("write 1 or x for a tick, and 0 or nothing for none".to_owned()),
    }
}
