//! The notions and the advice, held against their definitions.
#![cfg(not(target_arch = "wasm32"))]

mod advice;
mod budgets;
mod charging;
mod conflicts;
mod exercises;
mod figure_one;
mod gains;
mod handouts;
mod in_use;
mod inclusions;
mod larger;
mod named;
mod odds;
mod oracle;
mod pins;
mod problems;
mod regions;
mod rules;
mod sets;
mod slices;
mod steps;
mod structures;
mod values;
mod witnesses;
