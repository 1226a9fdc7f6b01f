//! One request type and one response type for the worker, the command line and JavaScript.
