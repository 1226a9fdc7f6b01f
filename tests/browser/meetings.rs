//! Meetings and experiments.
