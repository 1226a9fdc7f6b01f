//! What to do when nothing is necessarily optimal: regret, questions, odds and robustness.
