//! Brings the document into line with the editor: the drawing, the cell's input and the focus.

use web_sys::{Element, HtmlElement};
use yew::NodeRef;

use super::{Editor, Selection};
use crate::model::Point;
use crate::ui::canvas::draw::{Detail, Figure, Pen};
use crate::ui::canvas::geometry::{Rect, point};
use crate::ui::canvas::layout::Layout;
use crate::ui::canvas::text::tuple_text;

/// Under this many pixels of width, a figure may stand upright.
const NARROW: f64 = 500.0;

/// What is in the document now.
#[derive(Default)]
pub(in crate::ui::canvas) struct Painted {
    /// The region that the graph's layers cover, their detail, and the table left out as raised.
    coverage: Option<(Rect, Detail, Option<usize>)>,
    edges: String,
    nodes: String,
    front: String,
    /// Whether there were too many constraints in view to draw them all.
    pub is_sampled: bool,
}

impl Painted {
    pub(super) fn forget(&mut self) {
        self.coverage = None;
    }
}

fn replace(layer: &NodeRef, shown: &mut String, pen: Pen) {
    if let Some(layer) = layer.cast::<Element>().filter(|_| *shown != pen.0) {
        layer.set_inner_html(&pen.0);
        *shown = pen.0;
    }
}

impl Editor {
    pub(super) fn figure(&self) -> Figure<'_> {
        Figure {
            state: &self.state,
            layout: &self.layout,
            lights: &self.lights,
            has_knobs: self.state.is_editable(),
        }
    }

    pub(super) fn has_focus(&self) -> bool {
        let active = gloo::utils::document().active_element();
        [&self.elements.surface, &self.elements.input]
            .iter()
            .any(|it| it.cast::<Element>() == active)
    }

    /// Reads the size of the stage and of the page's type.
    pub fn measure(&mut self) {
        let Some(surface) = self.elements.surface.cast::<Element>() else { return };
        let size = point(surface.client_width().into(), surface.client_height().into());
        // While another view is shown, the canvas has no size.
        if size.x * size.y == 0.0 {
            return;
        }
        let style = gloo::utils::window().get_computed_style(&gloo::utils::document_element());
        let font =
            style.ok().flatten().and_then(|style| style.get_property_value("font-size").ok());
        let pixels = font.and_then(|font| font.trim_end_matches("px").parse().ok());
        (self.camera.size, self.camera.natural) = (size, pixels.unwrap_or(16.0) / 16.0);
        let is_narrow = size.x < NARROW && size.y > 0.8 * size.x;
        // Once the user is at work, a keyboard coming up must not rearrange the figure.
        if is_narrow != self.options.is_narrow
            && self.is_fitting
            && self.selection == Selection::Nothing
        {
            self.options.is_narrow = is_narrow;
            self.show(Layout::new(&self.state.problem, &self.options));
        }
        self.keep_fitted();
        if self.selection.cursor().is_some() && self.has_focus() && !self.is_fitting {
            // A phone's keyboard has come up.
            self.selection_rect().inspect(|&cell| self.camera.reveal(cell));
        }
    }

    pub fn paint(&mut self) {
        let (camera, view) = (self.camera, self.camera.view());
        let Some(world) = self.elements.world.cast::<Element>().filter(|_| camera.size.x > 0.0)
        else {
            return;
        };
        let (Point { x, y }, zoom) = (camera.offset, camera.zoom);
        world.set_attribute("transform", &format!("translate({x} {y}) scale({zoom})")).ok();
        let (detail, raised) = (Detail::at(zoom), self.raised().filter(|_| !self.layout.is_folded));
        let serves = |(region, drawn, left_out): (Rect, Detail, Option<usize>)| {
            region.union(view) == region
                && region.size().x < 2.0 * view.size().x
                && (drawn, left_out) == (detail, raised)
        };
        if !self.painted.coverage.is_some_and(serves) {
            // A margin lets most steps of a pan move the layer without drawing it again.
            let region = Rect::around(view.centre(), view.size() * 1.4);
            let region =
                if self.layout.is_folded { region } else { region.union(self.layout.bounds) };
            let (mut edges, mut nodes) = (Pen::default(), Pen::default());
            self.painted.is_sampled = self.figure().edges(&mut edges, region, detail);
            self.figure().nodes(&mut nodes, region, detail);
            let open = (0..self.layout.panels.len()).filter(|&c| Some(c) != raised);
            for panel in open.filter_map(|c| self.panel(c)) {
                self.figure().table(&mut nodes, &panel, false);
            }
            replace(&self.elements.edges, &mut self.painted.edges, edges);
            replace(&self.elements.nodes, &mut self.painted.nodes, nodes);
            self.painted.coverage = Some((region, detail, raised));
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
        let Some(((c, tuple), rect)) = cursor.zip(self.selection_rect()) else {
            return form_input.or(self.elements.surface.cast()).filter(|_| wants_focus);
        };
        let cell = self.camera.to_screen(rect);
        let (Point { x, y }, size) = (cell.min, cell.size());
        let style = format!("--x:{x}px;--y:{y}px;--width:{}px;--height:{}px", size.x, size.y);
        input.set_attribute("style", &style).ok();
        input.class_list().toggle_with_force("typing", self.is_typing).ok();
        input.set_read_only(!self.state.is_editable());
        if !self.is_typing {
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
            input.set_value(&text);
            if had_focus || wants_focus {
                input.set_selection_range(0, u32::MAX).ok();
            }
        }
        wants_focus.then(|| input.into())
    }
}
