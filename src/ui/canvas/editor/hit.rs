//! What lies under a pointer.

use super::{Editor, Selection};
use crate::model::Point;
use crate::ui::canvas::draw::handle;
use crate::ui::canvas::face::Face;
use crate::ui::canvas::geometry::cheapest;
use crate::ui::canvas::layout::Link;
use crate::ui::canvas::sheet::Panel;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Target {
    Nothing,
    Node(usize),
    /// A value in a node.
    Value(usize, usize),
    /// The knob from which a node is connected.
    Handle(usize),
    /// A table's frame or headings.
    Table(usize),
    /// A constraint's edge or mark.
    Link(usize),
    Cell(usize, usize),
    /// A table's upright or level scroll bar.
    Bar(usize, bool),
    /// A handle of an interval, with its cell or its unknown.
    End(Selection),
}

impl Target {
    pub fn selection(self) -> Selection {
        match self {
            Target::Nothing => Selection::Nothing,
            Target::Node(x) | Target::Value(x, _) | Target::Handle(x) => Selection::Variable(x),
            Target::Table(c) | Target::Link(c) | Target::Bar(c, _) => Selection::Table(c),
            Target::Cell(c, tuple) => Selection::cell(c, tuple),
            Target::End(item) => item,
        }
    }
}

impl Editor {
    /// The topmost thing at a place. A finger reaches further than a mouse.
    pub(super) fn hit(&self, place: Point, is_touch: bool) -> Target {
        let layout = &self.layout;
        let reach = if is_touch { 14.0 } else { 6.0 } / self.camera.zoom;
        let open = layout.panels.iter().rev().filter(|panel| panel.rect().contains(place));
        let tables = self.raised().into_iter().chain(open.map(|panel| panel.constraint));
        if let Some(panel) =
            tables.filter_map(|c| self.panel(c)).find(|it| it.rect().contains(place))
        {
            return hit_in_table(&panel, place);
        }
        // A finger cannot hover, so it sees only the knob of the selected node.
        let knobs = match self.selection {
            Selection::Variable(x) if is_touch => Some(x),
            _ if is_touch => None,
            _ => self.node_at(place, 12.0),
        };
        let is_on_knob =
            |&x: &usize| (handle(layout.nodes[x]) - place).length() <= reach.clamp(10.0, 16.0);
        if let Some(x) = knobs.filter(is_on_knob).filter(|_| self.state.is_editable()) {
            return Target::Handle(x);
        }
        let within = |distance: f64| if distance <= reach { distance } else { f64::INFINITY };
        let nearest = |distance: &dyn Fn(&Link) -> f64| {
            let distances = layout.constraints.iter().map(|&c| within(distance(&layout.links[c])));
            cheapest(distances).map(|index| layout.constraints[index])
        };
        let mark = || nearest(&|link| (link.mark.nearest(place) - place).length());
        let edge = || {
            nearest(&|link| {
                link.lines.iter().map(|it| it.distance_to(place)).fold(f64::INFINITY, f64::min)
            })
        };
        (self.node_at(place, 0.0).map(|x| self.hit_in_node(x, place)))
            .or_else(|| mark().map(Target::Link))
            .or_else(|| self.node_at(place, reach).map(Target::Node))
            .or_else(|| edge().map(Target::Link))
            .unwrap_or(Target::Nothing)
    }

    fn hit_in_node(&self, x: usize, place: Point) -> Target {
        let face = Face::of(&self.state.problem.variables[x], self.layout.fullness(x));
        let within = place - self.layout.nodes[x].centre();
        let value = face.values.iter().position(|it| it.contains(within));
        value.map_or(Target::Node(x), |value| Target::Value(x, value))
    }

    /// The nearest node within reach, other than one being dragged.
    pub(super) fn node_at(&self, place: Point, reach: f64) -> Option<usize> {
        let distance = |&x: &usize| {
            let node = self.layout.nodes[x];
            let radius = Face::radius(node);
            let distance = (node.grown(-radius).nearest(place) - place).length() - radius;
            if distance <= reach && self.pointing.carried() != Some(x) {
                distance
            } else {
                f64::INFINITY
            }
        };
        cheapest(self.layout.variables.iter().map(distance))
            .map(|index| self.layout.variables[index])
    }
}

fn hit_in_table(panel: &Panel, place: Point) -> Target {
    let (c, sheet, place) = (panel.constraint, &panel.sheet, panel.to_sheet(place));
    let is_on_bar = |&bar: &bool| sheet.track(bar).is_some_and(|it| it.grown(4.0).contains(place));
    if let Some(is_upright) = [true, false].into_iter().find(is_on_bar) {
        return Target::Bar(c, is_upright);
    }
    let cells = sheet.cells_rect();
    // In a list, the whole row stands for its cell.
    let is_in_row = !sheet.is_grid && (cells.min.y..cells.max.y).contains(&place.y);
    if is_in_row || cells.contains(place) {
        Target::Cell(c, sheet.tuple_at(sheet.spot_near(cells.grown(-0.5).nearest(place))))
    } else {
        Target::Table(c)
    }
}
