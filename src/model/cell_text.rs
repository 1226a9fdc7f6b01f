//! Cells as people type them.
