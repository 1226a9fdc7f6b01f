//! The break-even points that are known, for the tracks that show them.

use crate::model::{Subject, Value};

#[derive(Default, PartialEq)]
pub(super) struct Marks(pub Vec<(Subject, Vec<Value>)>);

impl Marks {
    /// Ascending; none while they are not known.
    pub fn of(&self, subject: &Subject) -> &[Value] {
        self.0.iter().find(|it| it.0 == *subject).map_or(&[], |it| &it.1)
    }
}
