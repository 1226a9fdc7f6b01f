//! Learning by doing: the tour, lessons with their tasks, and predict mode.

mod card;
mod course;
mod menu;
mod predict;
mod task;
mod welcome;

pub use card::LessonStrip;
pub use course::offer_tour;
pub use menu::LessonMenu;
pub use predict::Predict;
pub use welcome::Welcome;
