//! Figures on the page: one is shown as a [`Picture`], or patched into a drawing.

mod patch;
mod picture;

pub use crate::figures::{Escaped, Figure, Pen, Tenths, text_width};
pub use patch::patch;
pub use picture::Picture;
