//! Validated changes to a problem.
