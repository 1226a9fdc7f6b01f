//! The Rust library as its users see it: these tests import only from the crate's root.
#![cfg(not(target_arch = "wasm32"))]

mod builder;
mod solver;
