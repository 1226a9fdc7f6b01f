//! The one way that SVG is written. A [`Pen`] makes markup out of data, and a [`Figure`] of that
//! markup can be shown as a [`Picture`] or saved as a document, in either order or neither.

mod figure;
mod patch;
mod pen;
mod picture;
mod text;

pub use figure::Figure;
pub use patch::patch;
pub use pen::{Escaped, Pen, Tenths};
pub use picture::Picture;
pub use text::text_width;
