//! Meeting scheduling: the model, its generator and the experiments.
