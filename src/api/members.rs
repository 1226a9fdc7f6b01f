//! The size or the first members of one set, with no work spent on anything else.

use serde::{Deserialize, Serialize};

use super::{Context, Error};
use crate::model::Value;
use crate::notions::Notion;

/// Asks for the size of a set.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct CountMembers {
    /// The set.
    pub notion: Notion,
    /// The level of NEC and POS.
    pub alpha: Option<Value>,
}

/// The size of a set, or a lower bound on it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Size {
    /// This many members are proved.
    pub at_least: Value,
    /// Whether there are no more.
    pub exact: bool,
}

impl CountMembers {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Size, Error> {
        context.select(&[self.notion], self.alpha.as_ref())?;
        let count = context.analysis.count(self.notion, &[], context.budget);
        Ok(Size { at_least: Value::big_decimal(count.at_least, 0), exact: count.exact })
    }
}

/// Asks for the value names of some members. It has no partial answer.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ListMembers {
    /// The set.
    pub notion: Notion,
    /// The level of NEC and POS.
    pub alpha: Option<Value>,
    /// How many; fewer come only if the set is smaller.
    pub limit: usize,
}

impl ListMembers {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Vec<Vec<String>>, Error> {
        context.select(&[self.notion], self.alpha.as_ref())?;
        let listing = context.analysis.list(self.notion, &[], self.limit, context.budget);
        let names = listing.members.iter().map(|s| context.analysis.problem().names_of(s));
        if listing.stopped { Err(Error::Stopped) } else { Ok(names.collect()) }
    }
}
