//! The page around the canvas: the reducer, the widgets, numbers and axes.

mod numbers;
mod reducer;
mod widgets;
