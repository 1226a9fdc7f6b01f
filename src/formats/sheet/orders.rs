//! What a sheet's owner says about it. The command's flags and the page's clicks are the same orders.

use std::fmt;

use serde::{Deserialize, Serialize};

/// What to pick from a sheet.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Choose {
    /// One row, or one pair of a row and a column.
    One,
    /// A column for each row.
    Each,
    /// A column for each row, and none twice.
    Different,
    /// Any of the rows.
    Any,
    /// One column, which is worth the sum of its rows.
    Column,
}

impl Choose {
    /// Whether each row of a grid is a variable.
    pub fn is_for_each_row(self) -> bool {
        matches!(self, Choose::Each | Choose::Different)
    }

    /// Whether the columns must be things to choose from.
    pub fn needs_grid(self) -> bool {
        self.is_for_each_row() || self == Choose::Column
    }
}

/// What a sheet's numbers are.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Kind {
    /// They add up, and less is better.
    Costs,
    /// They add up, and more is better.
    Gains,
    /// From 0 to 1, and the lowest counts.
    Fuzzy,
    /// From 0 to 1, and they multiply.
    Probabilistic,
}

/// What a row or a column is for. A row can only be kept, skipped, or hold capacities.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Role {
    /// It names the rows.
    Names,
    /// It is the number that counts. Two such are the ends of a range.
    Use,
    /// It is data, like its neighbours.
    Keep,
    /// It plays no part.
    Skip,
    /// One unit of it adds between two numbers to the total, as in `5..12`.
    Worth(String),
    /// One unit of it costs the price of this name, from another table.
    Times(String),
    /// What is taken adds up to at most this in it.
    Within(String),
    /// It names the rows that must be taken with each.
    Needs,
    /// It says how often each column may be taken.
    Capacity,
}

impl Role {
    /// A worth that is taken off the total.
    pub(super) fn negated_worth(rate: &str) -> Role {
        Role::Worth(format!("-({rate})"))
    }

    /// The rate in the text of such a worth.
    pub(super) fn negated_rate(text: &str) -> Option<&str> {
        text.strip_prefix("-(")?.strip_suffix(')')
    }
}

/// How often a column may be taken.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Places {
    /// At most so often.
    pub count: u32,
    /// Whether no less often, either.
    pub is_exact: bool,
}

/// One thing that the owner says. A later order overrules an earlier one about the same thing.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Order {
    /// What to pick.
    Choose(Choose),
    /// What the numbers are.
    As(Kind),
    /// Swaps rows and columns before all else.
    Transpose,
    /// The only sheets or tables that count: by name, by title, or by their first cell.
    Sheets(Vec<String>),
    /// The row with the headings, counted from 1; 0 if there is none.
    Header(u32),
    /// A column by its heading, its letter or one of its cells, or a row by its name or its number.
    Line(String, Role),
    /// The same for every column.
    Places(Option<Places>),
    /// What a word stands for, or a place in a ranking: a number, a range, or `x` to forbid.
    Word(String, String),
}

impl Order {
    /// Some orders and then more, without those that are overruled. A second swap undoes the first,
    /// and after either the rows and columns are others.
    pub fn added(earlier: &[Order], more: Vec<Order>) -> Vec<Order> {
        let mut all = earlier.to_vec();
        for order in more {
            let is_undone = order == Order::Transpose && all.contains(&order);
            all.retain(|it| match (it, &order) {
                (Order::Line(a, _), Order::Line(b, _)) | (Order::Word(a, _), Order::Word(b, _)) => {
                    a != b
                }
                (
                    Order::Line(..) | Order::Header(_) | Order::Sheets(_) | Order::Word(..),
                    Order::Transpose,
                ) => false,
                _ => std::mem::discriminant(it) != std::mem::discriminant(&order),
            });
            all.extend((!is_undone).then_some(order));
        }
        all
    }
}

/// The latest answer to one question.
pub(super) fn latest<'a, T>(
    orders: &'a [Order],
    answer: impl Fn(&'a Order) -> Option<T>,
) -> Option<T> {
    orders.iter().rev().find_map(answer)
}

/// An argument as a shell takes it.
fn argument(text: &str) -> String {
    let is_plain = |it: char| it.is_alphanumeric() || "=.,-_".contains(it);
    if text.chars().all(is_plain) {
        text.to_owned()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}

impl fmt::Display for Order {
    /// As flags.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (flag, value) = match self {
            Order::Choose(it) => ("choose", format!("{it:?}").to_lowercase()),
            Order::As(it) => ("as", format!("{it:?}").to_lowercase()),
            Order::Transpose => return f.write_str("--transpose"),
            Order::Sheets(names) => {
                return f.write_str(
                    &Vec::from_iter(names.iter().map(|it| format!("--sheet {}", argument(it))))
                        .join(" "),
                );
            }
            Order::Header(row) => ("header", row.to_string()),
            Order::Places(None) => return Ok(()),
            Order::Places(Some(it)) => {
                (if it.is_exact { "exactly" } else { "at-most" }, it.count.to_string())
            }
            Order::Word(word, worth) => ("word", format!("{word}={worth}")),
            Order::Line(line, role) => match role {
                Role::Names => ("names", line.clone()),
                Role::Use => ("use", line.clone()),
                Role::Keep => ("keep", line.clone()),
                Role::Skip => ("skip", line.clone()),
                Role::Needs => ("needs", line.clone()),
                Role::Capacity => ("capacity", line.clone()),
                Role::Worth(it) => ("worth", format!("{line}={it}")),
                Role::Times(it) => ("times", format!("{line}={it}")),
                Role::Within(it) => ("within", format!("{line}={it}")),
            },
        };
        write!(f, "--{flag} {}", argument(&value))
    }
}
