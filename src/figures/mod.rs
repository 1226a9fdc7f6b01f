//! The one way that SVG is written. A [`Pen`] makes markup out of data, and a [`Figure`] of that
//! markup is shown on the page, saved as a document, or printed in a report.

mod figure;
mod marks;
mod pen;
pub mod slice;
mod text;

pub use figure::Figure;
pub use marks::{marks, round_span};
pub use pen::{Escaped, Pen, Tenths};
pub use text::text_width;
