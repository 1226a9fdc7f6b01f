//! The solver against brute force, and on large problems whose answers are known.

mod budgets;
mod generate;
mod large;
mod matching;
mod medium;
mod oracle;
mod random;
