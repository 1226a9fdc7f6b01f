//! The solver against brute force, and on large problems whose answers are known.

mod budgets;
mod generate;
mod large;
mod large_rules;
mod matching;
mod medium;
mod oracle;
mod random;
mod rules;
