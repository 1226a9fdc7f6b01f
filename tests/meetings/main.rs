//! Meeting scheduling: the model, the generator, CSPLib files and the experiments.

#[cfg(feature = "cli")]
mod commands;
mod csplib;
mod editing;
mod experiments;
mod generator;
mod scheduling;
