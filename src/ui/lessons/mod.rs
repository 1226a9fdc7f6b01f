//! Learning by doing: lessons with their tasks, and predict mode.

mod card;
mod menu;
mod predict;
mod task;

pub use card::LessonStrip;
pub use menu::LessonMenu;
pub use predict::Predict;
