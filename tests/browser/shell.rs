//! The page around the canvas: state, results and storage.
