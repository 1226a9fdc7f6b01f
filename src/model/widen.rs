//! Turning known values into intervals.
