//! Optimality and dominance as reductions to the solver.
