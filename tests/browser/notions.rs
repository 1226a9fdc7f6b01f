//! The core, where `usize` has 32 bits and the clock is the browser's.

#[path = "../notions/figure_one.rs"]
mod figure_one;
#[path = "../notions/named.rs"]
mod named;
