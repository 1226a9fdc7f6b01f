//! Copy, cut and paste in the selected table, and pasting several lines into a field.

use web_sys::{ClipboardEvent, HtmlInputElement};
use yew::TargetCast;

use super::line::units;
use super::reading::LINE_END;
use super::{Editor, Purpose, Selection};
use crate::formats::csv::{read_block, write_block};
use crate::model::edit::domain_text;

impl Editor {
    /// An input would run pasted lines together, so they get a mark between them that it keeps.
    fn paste_lines(&mut self, event: &ClipboardEvent) -> Option<()> {
        let input = event.target_dyn_into::<HtmlInputElement>()?;
        let text = event.clipboard_data()?.get_data("text/plain").ok()?;
        let is_in_line = self.elements.text.cast().as_ref() == Some(&input);
        let is_in_values = self.elements.values.cast().as_ref() == Some(&input);
        let parts = text.split(|it| matches!(it, '\n' | '\r') || it == '\t' && is_in_values);
        let parts: Vec<String> =
            parts.map(|it| it.trim().to_owned()).filter(|it| !it.is_empty()).collect();
        let joined = match parts.len() {
            2.. if is_in_line && self.line.as_ref()?.purpose == Purpose::Add => {
                parts.join(&format!(" {LINE_END} "))
            }
            2.. if is_in_values => domain_text::write(&parts),
            _ => return None,
        };
        event.prevent_default();
        let caret = input.selection_start().ok()?? + units(&joined);
        input
            .set_range_text(&joined)
            .and_then(|()| input.set_selection_range(caret, caret))
            .ok()?;
        if is_in_line {
            self.read_line()
        } else {
            self.read_form()
        }
        Some(())
    }

    /// Handles `copy`, `cut` or `paste`, which reach the document rather than the canvas.
    pub fn clipboard(&mut self, event: &ClipboardEvent) {
        if event.type_() == "paste" {
            self.paste_lines(event);
        }
        let Some(c) = self.selection.table().filter(|_| self.has_focus()) else { return };
        let Some((data, panel)) = event.clipboard_data().zip(self.panel(c)) else { return };
        let (block, kind) = (self.block(c, &panel.sheet), event.type_());
        if kind == "paste" {
            let fields = read_block(&data.get_data("text/plain").unwrap_or_default());
            let count: usize = fields.iter().map(Vec::len).sum();
            if self.is_typing() && count <= 1 {
                return;
            }
            event.prevent_default();
            match block.pasted(&fields) {
                Ok(_) if !self.state.is_editable() => {}
                Ok(cells) => {
                    self.status = format!("Cells pasted: {}", cells.len());
                    self.drop_entry();
                    self.set_cells(c, cells);
                }
                Err(reason) => self.error = Some(reason),
            }
        } else if !self.is_typing() {
            event.prevent_default();
            let text = write_block(&block.copied(self.selection == Selection::Table(c)));
            // A lone cell goes without a line end, so that it can be pasted into any field.
            let text = if block.first == block.last { text.trim_end() } else { &text };
            if data.set_data("text/plain", text).is_ok() && kind == "cut" {
                self.clear_cells(c);
            }
        }
    }
}
