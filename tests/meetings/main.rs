//! Meeting scheduling: the model, the generator, CSPLib files and the experiments.

mod generator;
mod scheduling;
