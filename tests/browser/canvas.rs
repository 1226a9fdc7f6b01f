//! The canvas and its tables.
