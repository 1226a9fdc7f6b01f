//! The left pane: the problem as a graph with its tables, edited in place.
//!
//! `layout` places things, `draw` turns them into SVG text, `editor` holds what is selected and
//! turns gestures and keys into edits, and `controls` are the components around the drawing.

mod badge;
mod block;
mod camera;
mod controls;
mod draw;
mod editor;
mod face;
mod geometry;
mod layout;
mod lights;
mod marks;
mod ruler;
mod sheet;
mod slider;
mod text;

pub use controls::Canvas;
pub use draw::graph_figure;

/// Keys or gestures, and what they do, for the help sheet.
pub const SHORTCUTS: &[(&str, &str)] = &[
    ("Double-click", "Add a variable"),
    ("W", "Write variables, a rule, a formula or an unknown"),
    ("Drag", "Move; onto another variable, connect"),
    ("Arrows, Page Down", "Choose a variable, a table or a cell"),
    ("Tab", "Go to the next cell, or to the buttons of what is chosen"),
    ("Shift+click, Shift+drag, Ctrl+A", "Choose several variables"),
    ("Enter", "Edit what is chosen"),
    ("Escape", "Cancel, or step out"),
    ("Delete", "Delete it; a cell becomes unknown"),
    ("V", "Add a variable, then type its name"),
    ("C", "Connect: Space picks, Enter finishes"),
    ("T, D", "Give the variable a table of its own; duplicate"),
    ("1 to 9", "Pin the variable to that value, or free it"),
    ("F2, E, G", "Rename a table, extend it, show it as a grid"),
    ("Shift+arrows", "Move it, or select a block of cells"),
    ("Alt+↑, Alt+↓", "Move an interval’s upper end; with Shift, its lower end"),
    ("Ctrl+C, Ctrl+V", "Copy or paste cells, as in a spreadsheet"),
    ("Space+drag", "Pan"),
    ("Wheel, +, −", "Zoom"),
    ("F", "Fit everything in view"),
];
