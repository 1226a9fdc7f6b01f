//! Problems with unknowns, held against the definitions.
#![cfg(not(target_arch = "wasm32"))]

mod asking;
mod budgets;
mod generate;
mod knapsacks;
mod linear;
mod odds;
mod oracle;
mod questions;
mod ratio;
mod regions;
mod regret;
mod robustness;
mod sets;
#[path = "../notions/slices.rs"]
mod slices;
mod spec;
mod witnesses;
