//! Brings the document into line with the editor: the drawing, the cell's input and the focus.

use std::rc::Rc;

use web_sys::{Element, HtmlElement};
use yew::NodeRef;

use super::Editor;
use crate::model::Point;
use crate::ui::canvas::camera::LEGIBLE;
use crate::ui::canvas::draw::{Detail, Figure, Pen};
use crate::ui::canvas::geometry::Rect;
use crate::ui::canvas::text::{LEAST_PIXELS, tuple_text};
use crate::ui::settled::Values;
use crate::ui::svg::patch;

/// Under this zoom, a user who has zoomed out sees no text.
const OUTLINE_ZOOM: f64 = 0.22;

/// What is in the document now.
#[derive(Default)]
pub(in crate::ui::canvas) struct Painted {
    /// The region that the graph's layers cover, their detail, and the table left out as raised.
    coverage: Option<(Rect, Detail, Option<usize>)>,
    /// Whether the nodes show the present values in use.
    has_nodes: bool,
    edges: String,
    nodes: String,
    tables: String,
    front: String,
    /// Whether there were too many constraints in view to draw them all.
    pub is_sampled: bool,
}

impl Painted {
    pub(super) fn forget(&mut self) {
        self.coverage = None;
    }

    pub(super) fn forget_nodes(&mut self) {
        self.has_nodes = false;
    }
}

fn replace(layer: &NodeRef, shown: &mut String, pen: Pen) {
    if let Some(layer) = layer.cast::<Element>().filter(|_| *shown != pen.0) {
        patch(&layer, shown, &pen.0);
        *shown = pen.0;
    }
}

impl Editor {
    /// The values in use, if they are of this problem and anything is known or pinned.
    pub fn values(&self) -> Option<&Values> {
        let values =
            self.values.as_ref().filter(|it| Rc::ptr_eq(&it.problem, self.state.subject()));
        values.filter(|it| it.answer.shown().is_some() || !it.among.pins.is_empty())
    }

    pub fn figure(&self) -> Figure<'_> {
        Figure {
            state: &self.state,
            layout: &self.layout,
            lights: &self.lights,
            values: self.values(),
            unknowns: &self.lit,
            marks: &self.marks,
            is_live: true,
        }
    }

    pub(super) fn has_focus(&self) -> bool {
        let active = gloo::utils::document().active_element();
        [&self.elements.surface, &self.elements.input]
            .iter()
            .any(|it| it.cast::<Element>() == active)
    }

    pub fn paint(&mut self) {
        let (camera, view) = (self.camera, self.camera.view());
        let Some(world) = self.elements.world.cast::<Element>().filter(|_| camera.size.x > 0.0)
        else {
            return;
        };
        let lit = self.selected_unknowns();
        if self.lit != lit {
            self.lit = lit;
            self.painted.forget();
        }
        let (Point { x, y }, zoom) = (camera.offset, camera.zoom);
        world.set_attribute("transform", &format!("translate({x} {y}) scale({zoom})")).ok();
        // Small type keeps its size on screen, as far as the layout has left it room.
        let least = (LEAST_PIXELS * camera.natural / zoom).min(LEAST_PIXELS / LEGIBLE) + 0.05;
        world.set_attribute("style", &format!("--least:{least:.1}px")).ok();
        world.class_list().toggle_with_force("reduced", zoom < 1.0).ok();
        let is_outline = zoom < if self.is_fitting { LEGIBLE } else { OUTLINE_ZOOM };
        let detail = if is_outline { Detail::Outline } else { Detail::Full };
        let raised = self.raised().filter(|&c| self.layout.panel(c).is_some());
        let serves = |(region, drawn, left_out): (Rect, Detail, Option<usize>)| {
            region.union(view) == region
                && region.size().x < 2.0 * view.size().x
                && (drawn, left_out) == (detail, raised)
        };
        if !self.painted.coverage.is_some_and(serves) {
            // A margin lets most steps of a pan move the layer without drawing it again.
            let region = Rect::around(view.centre(), view.size() * 1.4);
            let region =
                if self.layout.is_compact() { region } else { region.union(self.layout.bounds) };
            let (mut edges, mut tables) = (Pen::default(), Pen::default());
            self.painted.is_sampled = self.figure().edges(&mut edges, region, detail);
            let open =
                self.layout.panels.iter().map(|it| it.constraint).filter(|&c| Some(c) != raised);
            for panel in open.filter_map(|c| self.panel(c)) {
                self.figure().table(&mut tables, &panel, false);
            }
            replace(&self.elements.edges, &mut self.painted.edges, edges);
            replace(&self.elements.tables, &mut self.painted.tables, tables);
            (self.painted.coverage, self.painted.has_nodes) =
                (Some((region, detail, raised)), false);
        }
        if let Some((region, ..)) = self.painted.coverage.filter(|_| !self.painted.has_nodes) {
            let mut nodes = Pen::default();
            self.figure().nodes(&mut nodes, region, detail);
            replace(&self.elements.nodes, &mut self.painted.nodes, nodes);
            self.painted.has_nodes = true;
        }
        let overlay = self.overlay();
        replace(&self.elements.front, &mut self.painted.front, overlay);
    }

    /// Puts the input over the selected cell, and returns the element that should get the focus.
    pub fn settle(&mut self) -> Option<HtmlElement> {
        let (input, had_focus) = (self.input()?, self.has_focus());
        let cursor = self.selection.cursor();
        let is_leaving_cell = had_focus && cursor.is_none() && !input.hidden();
        let wants_focus = std::mem::take(&mut self.wants_focus) || is_leaving_cell;
        input.set_hidden(cursor.is_none());
        let form_input = self.settle_form();
        if let Some(line) = self.settle_line() {
            return Some(line);
        }
        let Some(((c, tuple), rect)) = cursor.zip(self.selection_rect()) else {
            return form_input.or(self.elements.surface.cast()).filter(|_| wants_focus);
        };
        let cell = self.camera.to_screen(rect);
        let (Point { x, y }, size) = (cell.min, cell.size());
        let letters = if self.is_typing() { input.value().chars().count() } else { 0 };
        let style = format!(
            "--x:{x}px;--y:{y}px;--width:{}px;--height:{}px;--letters:{letters}",
            size.x, size.y
        );
        input.set_attribute("style", &style).ok();
        input.class_list().toggle_with_force("typing", self.is_typing()).ok();
        input.set_read_only(!self.is_writable(c, tuple));
        if !self.is_typing() {
            let problem = &self.state.problem;
            let title = problem.constraint_title(&problem.constraints[c]);
            input
                .set_attribute(
                    "aria-label",
                    &format!("Table {title}, {}", tuple_text(problem, c, tuple)),
                )
                .ok();
            let text = self
                .chosen(c, tuple)
                .map_or_else(|| self.cell(c, tuple).to_string(), |it| it.pretty());
            // Selecting makes the browser lay the page out, so it is not done twice.
            if input.value() != text {
                input.set_value(&text);
            }
            let end = text.encode_utf16().count() as u32;
            let is_selected =
                (input.selection_start(), input.selection_end()) == (Ok(Some(0)), Ok(Some(end)));
            if (had_focus && !is_selected) || (wants_focus && !had_focus) {
                input.set_selection_range(0, u32::MAX).ok();
            }
        }
        wants_focus.then(|| input.into())
    }
}
