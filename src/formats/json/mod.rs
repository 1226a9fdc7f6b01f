//! The project's own file format, versions 1 to 3. Numbers are read as text, never as floats.

mod node;
mod read;
mod tidy;
mod unknowns;
mod write;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use serde_json::value::RawValue;

pub use read::read;
pub(super) use unknowns::{range_text, read_range};
pub use write::write;
pub(super) use {node::Node, read::read_node, tidy::tidy, write::string};

use crate::model::Problem;

/// A problem as a field of an answer: in the file format where the answer is JSON text.
#[derive(Debug, Clone, PartialEq)]
pub struct Embedded(pub Problem);

impl Serialize for Embedded {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if !serializer.is_human_readable() {
            return self.0.joined().serialize(serializer);
        }
        RawValue::from_string(write(&self.0)).map_err(ser::Error::custom)?.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Embedded {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Embedded, D::Error> {
        if !deserializer.is_human_readable() {
            return Problem::deserialize(deserializer).map(Embedded);
        }
        let text = Box::<RawValue>::deserialize(deserializer)?;
        read(text.get()).map(Embedded).map_err(de::Error::custom)
    }
}
