//! Finds the variable or the value that a word of a scope or a tuple stands for.
//!
//! As in toulbar2, a number is a position, even where something has that number for a name.

use super::item::Item;
use crate::formats::builder::Builder;
use crate::formats::error::{FormatError, Result};
use crate::formats::tokens;

pub(super) fn variable(builder: &Builder, item: Item) -> Result<usize> {
    let (word, count) = (item.bare(), builder.problem.variables.len());
    match tokens::integer(word) {
        Some(_) => tokens::index(word, "a variable", count),
        None => builder.variable(&item.name()?),
    }
}

pub(super) fn value(builder: &Builder, x: usize, item: Item) -> Result<usize> {
    let (word, variable) = (item.bare(), &builder.problem.variables[x]);
    let position = |word| tokens::index(word, "a value", variable.domain.len());
    let found = match tokens::integer(word) {
        Some(_) => position(word).or_else(|error| match builder.find_value(x, word) {
            None => Err(error),
            // Names such as 10 and 20 are no positions, so they can only be meant as names.
            Some(value) if variable.domain.iter().all(|name| position(name).is_err()) => Ok(value),
            Some(_) => Err(FormatError::new(format!(
                "{word} is past the last position; a number in a tuple counts the values from 0, \
                 even where it is also the name of one"
            ))),
        }),
        None => match word.strip_prefix('v').filter(|_| variable.is_numbered()) {
            // toulbar2 calls the values of a domain that is given by its size v0, v1, ….
            Some(number) if tokens::integer(number).is_some() => position(number),
            _ => builder.value(x, &item.name()?),
        },
    };
    found.map_err(|error| item.locate(error))
}

/// Whether the name of the value at `position` is the position of another.
pub(super) fn is_misleading(name: &str, position: usize, size: usize) -> bool {
    tokens::index(name, "", size).is_ok_and(|number| number != position)
}
