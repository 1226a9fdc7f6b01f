//! Meeting scheduling: the model, the generator, CSPLib files and the experiments.

mod editing;
mod generator;
mod scheduling;
