//! Puts each table near its constraint, never on a node or on another table.

use super::obstacles::{Obstacles, clear_of};
use super::{Layout, Options, Places, WORLD, route};
use crate::model::Problem;
use crate::ui::canvas::geometry::{Rect, Segment, point};
use crate::ui::canvas::sheet::{Panel, Sheet};

const GAP: f64 = 26.0;

type Sheets = Vec<(usize, Sheet)>;

impl Layout {
    fn add_panel(&mut self, constraint: usize, sheet: Sheet, rect: Rect) {
        let place = self.panels.partition_point(|panel| panel.constraint < constraint);
        self.panels
            .insert(place, Panel { constraint, sheet, origin: rect.min.rounded(), scale: 1.0 });
    }
}

/// Puts the tables that have a place there, or as near as is free, and returns the others.
pub(super) fn keep_placed(
    problem: &Problem,
    sheets: Sheets,
    places: &Places,
    layout: &mut Layout,
) -> Sheets {
    let (mut boxes, mut unplaced, mut displaced) = (layout.nodes.clone(), vec![], vec![]);
    for (c, sheet) in sheets {
        let before = places.tables.iter().find(|it| it.0 == c).map(|it| it.1);
        let Some(centre) = problem.constraints[c].position.or(before) else {
            unplaced.push((c, sheet));
            continue;
        };
        let rect = Rect::around(WORLD.nearest(centre), sheet.size);
        if boxes.iter().any(|other| other.meets(rect.grown(8.0))) {
            displaced.push((c, sheet, rect));
        } else {
            boxes.push(rect);
            layout.add_panel(c, sheet, rect);
        }
    }
    // These come last, so that they push no others away.
    for (c, sheet, rect) in displaced {
        let rect = clear_of(rect, &boxes, 14.0);
        boxes.push(rect);
        layout.add_panel(c, sheet, rect);
    }
    unplaced
}

/// Finds the other tables room, and ties every table to its constraint.
pub(super) fn place(problem: &Problem, options: &Options, sheets: Sheets, layout: &mut Layout) {
    if sheets.is_empty() && layout.panels.is_empty() {
        return;
    }
    let graph = layout.nodes.iter().copied().reduce(Rect::union).unwrap_or_default();
    let middle = graph.centre();
    let marks = layout.links.iter().map(|link| link.mark).filter(|mark| mark.size().x > 0.0);
    let tables = layout.panels.iter().map(Panel::rect);
    let mut obstacles = Obstacles {
        boxes: layout.nodes.iter().copied().chain(marks).chain(tables).collect(),
        lines: layout.links.iter().flat_map(|link| link.lines.clone()).collect(),
        stage: Rect::around(middle, options.room),
    };
    obstacles
        .lines
        .extend(layout.panels.iter().map(|panel| tie(layout, panel.constraint, panel.rect())));
    // Tables of edges go under a chain and those of variables over it; or right and left of a column.
    let is_column = (layout.nodes.len() > 1 || options.is_narrow())
        && layout.nodes.iter().all(|it| (it.centre().x - middle.x).abs() < 20.0);
    let under = if is_column { point(3.0, 0.0) } else { point(0.0, 1.0) };
    // Those with the least freedom come first.
    let (shared, own): (Sheets, Sheets) =
        sheets.into_iter().partition(|it| problem.constraints[it.0].scope.len() > 1);
    for (c, sheet) in shared.into_iter().chain(own) {
        let mark = layout.links[c].mark.centre();
        let outwards = (mark - middle) * (1.0 / (mark - middle).length().max(60.0));
        let (anchor, leaning) = match problem.constraints[c].scope[..] {
            [] => (Rect::at(mark), point(0.0, -1.0)),
            [x] => (layout.nodes[x], outwards * 0.3 - under),
            _ => (Rect::at(mark), outwards + under * 0.6),
        };
        let rect = obstacles.room(anchor, sheet.size, GAP, leaning);
        obstacles.boxes.push(rect);
        obstacles.lines.push(tie(layout, c, rect));
        layout.add_panel(c, sheet, rect);
    }
    for index in 0..layout.panels.len() {
        let (c, rect) = (layout.panels[index].constraint, layout.panels[index].rect());
        let line = tie(layout, c, rect);
        let way = route::around(line, &obstacles.boxes);
        // With fewer than two variables there is no edge: the line leads to the table itself.
        match problem.constraints[c].scope.len() {
            0 => layout.links[c].mark = Rect::at(rect.centre()),
            1 => (layout.links[c].mark, layout.links[c].lines) = (Rect::at(line.1), way),
            _ => layout.leaders.extend(way),
        }
    }
}

fn tie(layout: &Layout, c: usize, table: Rect) -> Segment {
    let mark = layout.links[c].mark.centre();
    Segment(mark, table.grown(-4.0).nearest(mark))
}
