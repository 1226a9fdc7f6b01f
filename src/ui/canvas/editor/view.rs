//! What is in view: the camera, how far tables are folded, and the neighbourhood on show.

use web_sys::Element;

use super::{Editor, Selection};
use crate::model::{Point, Problem};
use crate::ui::canvas::camera::{Camera, LEGIBLE};
use crate::ui::canvas::geometry::point;
use crate::ui::canvas::layout::{Centre, Extent, Layout, same_structure};

/// A small drawing is fitted no larger than this times its natural size.
const LARGEST: f64 = 1.04;
/// In rem: the room for a hint or the selection's buttons, and what the open line adds to it.
const FOOT: f64 = 2.75;
const SHORT_FOOT: f64 = 1.75;
const LINE: f64 = 6.0;
/// The pixels of height under which a stage has none to spare.
const LOW: f64 = 420.0;

impl Editor {
    pub(super) fn show(&mut self, layout: Layout) {
        self.layout = layout;
        self.painted.forget();
    }

    /// Folds as much as the room demands, and brings all of it into view.
    pub(super) fn fit(&mut self) {
        self.is_fitting = true;
        self.show(Layout::new(&self.state.problem, &self.options));
        self.aim(LARGEST);
        if !self.is_drawn(self.selection) {
            self.selection = Selection::Nothing;
        }
    }

    /// The camera, less the part of the stage that the line covers.
    fn uncovered(&self) -> Camera {
        // A low stage has the line under it.
        let is_covered = self.line.is_some() && self.camera.size.y >= LOW;
        Camera { foot: self.camera.foot + LINE * f64::from(is_covered), ..self.camera }
    }

    fn aim(&mut self, most: f64) {
        let mut camera = self.uncovered();
        let least = if self.options.is_whole { 0.0 } else { LEGIBLE };
        camera.fit(self.layout.bounds, least, most);
        (self.camera.zoom, self.camera.offset) = (camera.zoom, camera.offset);
    }

    /// Moves the camera only if the drawing has outgrown the view.
    pub(super) fn keep_in_view(&mut self) {
        let is_lost = !self.uncovered().shows(self.layout.bounds);
        if is_lost && (self.is_fitting || self.layout.fits(self.options.room)) {
            self.aim(self.camera.zoom / self.camera.natural);
        }
    }

    /// Lays an edited problem out with as little change as it allows.
    pub(super) fn follow_edit(&mut self, old: &Problem, was_dragging: bool) {
        let (problem, options) = (&self.state.problem, &self.options);
        let has_shrunk = problem.constraints.len() < old.constraints.len();
        let is_best = |layout: &Layout| {
            let could_open = has_shrunk && (layout.has_folded_tables() || layout.is_compact());
            !self.is_fitting || layout.fits(options.room) && !could_open
        };
        let kept = match same_structure(old, problem) && !was_dragging {
            true => Some(self.layout.again(problem, options)),
            false => self.layout.after_edit(problem, options).filter(is_best),
        };
        match kept.filter(|_| !(self.is_fitting && old.variables.is_empty())) {
            Some(layout) => self.show(layout),
            None => self.fit(),
        }
        if self.is_fitting {
            self.keep_in_view();
        }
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
        let is_new =
            size.x != self.camera.size.x || self.options.is_projected != self.state.presenting;
        self.options.is_projected = self.state.presenting;
        (self.camera.size, self.camera.natural) = (size, pixels.unwrap_or(16.0) / 16.0);
        let is_short = self.state.presenting || size.y < LOW;
        self.camera.foot = if is_short { SHORT_FOOT } else { FOOT };
        // A keyboard that comes up must not rearrange the figure.
        let is_at_work =
            self.selection.cursor().is_some() || self.form().is_some() || self.line.is_some();
        if is_new || !is_at_work {
            self.options.room = self.camera.room();
        }
        let is_cramped = !self.layout.fits(self.options.room) || self.layout.has_folded_tables();
        if self.is_fitting && (is_new || is_cramped && !is_at_work) {
            self.fit();
        } else if self.is_fitting {
            self.aim(LARGEST);
        }
        if self.selection.cursor().is_some() && self.has_focus() {
            self.reveal(self.selection.table(), self.selection_rect());
        }
    }

    pub(super) fn zoom(&mut self, factor: f64, pixel: Point) {
        self.is_fitting = false;
        self.camera.zoom_by(factor, pixel);
    }

    pub(super) fn pan(&mut self, pixels: Point) {
        self.is_fitting = false;
        self.camera.offset = self.camera.offset + pixels;
    }

    /// In a dense graph, draws the neighbourhood of a variable, or none.
    pub(super) fn centre_on(&mut self, centre: Option<Centre>) {
        (self.options.centre, self.wants_focus) = (centre, true);
        self.fit();
    }

    fn is_drawn(&self, item: Selection) -> bool {
        match (item, item.table()) {
            _ if self.layout.extent == Extent::Whole => true,
            (Selection::Variable(x), _) => self.layout.variables.contains(&x),
            (_, Some(c)) => self.layout.constraints.contains(&c),
            _ => true,
        }
    }

    /// In a dense graph, goes to a neighbourhood that has this item.
    pub(super) fn draw_around(&mut self, item: Selection) {
        let problem = &self.state.problem;
        self.options.centre = match (item, item.table()) {
            _ if self.is_drawn(item) => return,
            (Selection::Variable(variable), _) => Some(Centre { variable, seat: 0 }),
            (_, table) => table.map(|c| Centre::showing(problem, c)),
        };
        self.fit();
    }

    /// Selects a variable; in a dense graph it goes to the middle.
    pub fn visit(&mut self, variable: usize) {
        if self.joining().is_some() {
            return self.pick(variable);
        }
        let is_elsewhere = match self.layout.extent {
            Extent::Around(page) => page.centre.variable != variable,
            extent => extent == Extent::Nothing,
        };
        if is_elsewhere {
            self.centre_on(Some(Centre { variable, seat: 0 }));
        }
        self.select(Selection::Variable(variable));
    }

    /// Goes to the variable of that name, or the first whose name starts so.
    pub fn find(&mut self, name: &str) {
        let (name, variables) = (name.trim().to_lowercase(), &self.state.problem.variables);
        let names = || variables.iter().map(|variable| variable.name.to_lowercase());
        let found = names()
            .position(|it| it == name)
            .or_else(|| names().position(|it| it.starts_with(&name)));
        let Some(x) = found else {
            self.error = Some(format!("no variable is named “{name}”"));
            return;
        };
        self.visit(x);
        if self.layout.extent == Extent::Whole {
            self.is_fitting = false;
            self.camera.fit(self.layout.nodes[x], 0.0, 1.0);
        }
    }

    pub(super) fn flip(&mut self, c: usize) {
        if !self.options.flipped.remove(&c) {
            self.options.flipped.insert(c);
        }
        self.scrolls.remove(&c);
        self.show(self.layout.again(&self.state.problem, &self.options));
        self.keep_in_view();
        self.go_to(self.selection);
    }
}
