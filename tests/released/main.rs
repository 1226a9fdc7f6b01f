//! What each release promised. `docs/development.md` says how to add to it.
#![cfg(not(target_arch = "wasm32"))]

mod seals;
// A sealed file cannot follow a later formatter or linter.
#[rustfmt::skip]
#[allow(clippy::all)]
mod v1_0;
#[rustfmt::skip]
#[allow(clippy::all)]
mod v1_1;
#[rustfmt::skip]
#[allow(clippy::all)]
mod v1_2;
