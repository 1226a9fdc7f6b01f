//! Variables as nodes, with the standing of each value in the selected set.

use super::{Detail, Figure, Pen};
use crate::model::Point;
use crate::ui::canvas::face::{Face, Fullness};
use crate::ui::canvas::geometry::{Rect, Segment, point};
use crate::ui::canvas::text::{SMALL_FONT, counted, fitted, open_of};
use crate::ui::settled::Standing;

/// Past this count on screen, nodes are dots.
const MOST_NAMED: usize = 320;

/// The centre of the knob from which a node is dragged to another.
pub(in crate::ui::canvas) fn handle(node: Rect) -> Point {
    let inset = Face::radius(node) * 0.24;
    point(node.max.x - inset, node.min.y + inset)
}

impl Figure<'_> {
    /// Draws the variables in `region`.
    pub fn nodes(self, pen: &mut Pen, region: Rect, detail: Detail) {
        let nodes = &self.layout.nodes;
        let visible: Vec<usize> =
            self.layout.variables.iter().copied().filter(|&x| nodes[x].meets(region)).collect();
        if detail == Detail::Full && (visible.len() <= MOST_NAMED || !self.is_live) {
            visible.into_iter().for_each(|x| self.node(pen, x));
        } else {
            let dot = |&x: &usize| Segment(nodes[x].centre(), nodes[x].centre());
            pen.lines("far-node", &visible.iter().map(dot).collect::<Vec<_>>());
        }
    }

    pub fn node(self, pen: &mut Pen, x: usize) {
        let (variable, node) = (&self.state.problem.variables[x], self.layout.nodes[x]);
        let (fullness, standings) = (self.layout.fullness(x), self.standings(x));
        let only =
            standings.iter().position(|it| matches!(it, Standing::Settled | Standing::Pinned));
        pen.group("variable", &format!("Variable {}", variable.name));
        pen.rect(
            if only.is_some() { "node settled-node" } else { "node" },
            node,
            Face::radius(node),
        );
        let (class, baseline) = match fullness {
            Fullness::Compact => ("node-name compact", 21.0),
            _ => ("node-name", 28.0),
        };
        pen.names(
            class,
            point(node.centre().x, node.min.y + baseline),
            &[&fullness.name(&variable.name)],
        );
        let places = Face::of(variable, fullness).values;
        for (value, place) in places.iter().enumerate() {
            let place = Rect::new(node.centre() + place.min, place.size());
            self.value(pen, (x, value), place, standings.get(value).copied());
        }
        if places.is_empty() {
            self.summary(pen, x, &standings, only);
        }
        if self.is_live && self.state.is_editable() {
            pen.knob("knob", handle(node));
        }
        pen.end();
    }

    /// The standing of each of a variable's values; none while nothing is known.
    pub fn standings(self, x: usize) -> Vec<Standing> {
        self.values.map(|values| values.standings(x)).unwrap_or_default()
    }

    fn value(
        self,
        pen: &mut Pen,
        (x, value): (usize, usize),
        place: Rect,
        standing: Option<Standing>,
    ) {
        let name = &self.state.problem.variables[x].domain[value];
        let is_taken = self.lights.selected.as_ref().is_some_and(|s| s[x] == value);
        let (class, taken) =
            (standing.map_or("", Standing::class), if is_taken { " taken" } else { "" });
        pen.write(format_args!(r#"<g class="choice {class}{taken}">"#));
        if let Some(standing) = standing {
            pen.title(&format!("{name}: {}. {}", standing.name(), standing.action()));
        }
        pen.rect("choice-area", Rect::around(place.centre(), place.size() - point(1.0, 1.0)), 5.0);
        let name = self.layout.fullness(x).name(name);
        pen.text("node-value", point(place.centre().x, place.min.y + 13.0), &name);
        pen.end();
    }

    /// In place of the values: the selected assignment's, the settled one, or how many are open.
    fn summary(self, pen: &mut Pen, x: usize, standings: &[Standing], only: Option<usize>) {
        let (variable, node) = (&self.state.problem.variables[x], self.layout.nodes[x]);
        let is_compact = self.layout.fullness(x) == Fullness::Compact;
        let baseline = point(node.centre().x, node.max.y - if is_compact { 8.0 } else { 12.0 });
        if let Some(value) = self.lights.selected.as_ref().map(|s| s[x]).or(only) {
            let class =
                if self.lights.selected.is_some() { "node-value taken" } else { "node-value only" };
            let room = node.size().x - 10.0;
            return pen.text(class, baseline, &fitted(&variable.domain[value], SMALL_FONT, room));
        }
        let open = standings.iter().filter(|&&it| it == Standing::Open).count();
        let words = match is_compact {
            true if open > 1 => "open".to_owned(),
            true if standings.contains(&Standing::Undecided) => "?".to_owned(),
            true => return,
            false if open > 0 && !standings.contains(&Standing::Undecided) => {
                open_of(open, variable)
            }
            false => counted(variable.domain.len(), "value"),
        };
        pen.text("caption", baseline, &words);
    }
}
