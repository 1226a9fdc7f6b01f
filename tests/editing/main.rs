//! Typed cells and domains, and validated edits.
#![cfg(not(target_arch = "wasm32"))]

mod cell_text;
mod conversion;
mod drawing;
mod edits;
mod effects;
mod formulas;
mod language;
mod random;
mod rules;
mod scenarios;
mod shorthand;
mod typing;
mod unknowns;
