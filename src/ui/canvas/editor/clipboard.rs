//! Copy, cut and paste in the selected table.

use web_sys::ClipboardEvent;

use super::{Editor, Selection};
use crate::formats::csv::{read_block, write_block};

impl Editor {
    /// Handles `copy`, `cut` or `paste`, which reach the document rather than the canvas.
    pub fn clipboard(&mut self, event: &ClipboardEvent) {
        let Some(c) = self.selection.table().filter(|_| self.has_focus()) else { return };
        let Some((data, panel)) = event.clipboard_data().zip(self.panel(c)) else { return };
        let (block, kind) = (self.block(c, &panel.sheet), event.type_());
        if kind == "paste" {
            let fields = read_block(&data.get_data("text/plain").unwrap_or_default());
            let count: usize = fields.iter().map(Vec::len).sum();
            if self.is_typing && count <= 1 {
                return;
            }
            event.prevent_default();
            match block.pasted(&fields) {
                Ok(_) if !self.state.is_editable() => {}
                Ok(cells) => {
                    self.status = format!("Cells pasted: {}", cells.len());
                    self.is_typing = false;
                    self.set_cells(c, cells);
                }
                Err(reason) => self.error = Some(reason),
            }
        } else if !self.is_typing {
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
