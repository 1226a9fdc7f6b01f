//! Small parts that every view uses. Their styles are in `www/styles/widgets.css`.

mod assignment;
mod dialog;
mod download;
mod entry;
mod field;
pub mod icons;
mod interval;
mod keys;
mod menu;
mod notion;
mod picker;
mod room;
mod scale;
mod switch;
mod tabs;
mod windowed;
mod work;

pub use crate::model::number_text::{count_text, float_text, value_text};
pub use assignment::{assignment_name, assignment_text, assignment_view};
pub use dialog::Dialog;
pub use download::download;
pub use entry::Entry;
pub use field::{Field, Select};
pub use icons::{IconButton, icon};
pub use interval::{axis, interval_bar, interval_text};
pub use keys::{is_typing, move_focus, step_by_key, use_id};
pub use menu::{Menu, MenuItem};
pub use notion::{LOWER_IS_LARGER, NotionChip, formula, notion_class, notion_tag, symbols};
pub use picker::{PICKER_ID, pick_file};
pub use room::use_room;
pub use scale::Scale;
pub use switch::use_switch;
pub use tabs::{Segmented, Tabs};
pub use windowed::WindowedList;
pub use work::work;
