//! The solver and the notions, where `usize` has 32 bits.
