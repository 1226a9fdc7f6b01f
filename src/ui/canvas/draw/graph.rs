//! Constraints as edges and hubs, with what stands on them.

use super::{Figure, Pen};
use crate::model::{Constraint, Point};
use crate::ui::canvas::badge::{Badge, LINE, RuleBadge, penalty_text};
use crate::ui::canvas::geometry::{Rect, Segment, point};
use crate::ui::canvas::text::constraint_name;
use crate::ui::svg::Tenths;

/// Past this count on screen, only a sample of the constraints is drawn.
const MOST_CONSTRAINTS: usize = 2500;

/// How much is worth drawing at a zoom.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui::canvas) enum Detail {
    Outline,
    Full,
}

impl Figure<'_> {
    /// Draws the constraints in `region`, and tells whether some had to be left out.
    pub fn edges(self, pen: &mut Pen, region: Rect, detail: Detail) -> bool {
        let (layout, links) = (self.layout, &self.layout.links);
        let is_near = |&c: &usize| {
            region.meets(links[c].mark) || links[c].lines.iter().any(|it| it.meets(region))
        };
        let near: Vec<usize> = layout.constraints.iter().copied().filter(is_near).collect();
        let stride = near.len().div_ceil(MOST_CONSTRAINTS).max(1);
        let drawn: Vec<usize> = near.into_iter().step_by(stride).collect();
        let (alarming, calm): (Vec<usize>, Vec<usize>) =
            drawn.iter().partition(|&&c| self.is_broken(c) || self.lights.conflicts(c));
        let lines =
            |all: &[usize]| all.iter().flat_map(|&c| links[c].lines.clone()).collect::<Vec<_>>();
        pen.lines(if layout.is_compact() { "edge faint" } else { "edge" }, &lines(&calm));
        pen.lines("edge broken", &lines(&alarming));
        pen.lines("leader", &layout.leaders);
        if detail == Detail::Full {
            self.badges(pen, drawn.into_iter().filter(|&c| region.meets(links[c].mark)));
        }
        stride > 1
    }

    /// Whether the selected assignment breaks this rule.
    pub fn is_broken(self, c: usize) -> bool {
        let constraint = &self.state.problem.constraints[c];
        self.lights.selected.as_ref().is_some_and(|s| constraint.is_broken_by(s))
    }

    pub fn badges(self, pen: &mut Pen, constraints: impl Iterator<Item = usize>) {
        // There may be thousands of squares, so those that look alike are one element.
        let mut squares = ["mark", "mark cut", "mark lit", "mark conflicting", "mark dependent"]
            .map(|it| (it, vec![]));
        for c in constraints {
            let (link, constraint) = (&self.layout.links[c], &self.state.problem.constraints[c]);
            let (centre, look) = (link.mark.centre(), self.look(c));
            match &link.badge {
                Badge::Joint if constraint.scope.len() < 2 => {}
                Badge::Joint if constraint.scope.len() == 2 => {
                    pen.lozenge("joint", Rect::at(centre).grown(3.0));
                }
                Badge::Joint => pen.rect("joint", Rect::at(centre).grown(6.0), 2.0),
                Badge::Square => {
                    let alike = squares.iter_mut().find(|it| it.0["mark".len()..].trim() == look);
                    alike.into_iter().for_each(|it| it.1.push(Segment(centre, centre)));
                }
                Badge::Icon => self.folded_table(pen, c, link.mark, look),
                Badge::Rule(badge) => self.rule(pen, c, link.mark, badge, look),
            }
        }
        squares.iter().for_each(|(class, dots)| pen.lines(class, dots));
    }

    /// The class of a constraint whose cells are hidden: lit if it sets a bound, cut by a step.
    fn look(self, c: usize) -> &'static str {
        let (problem, constraint) = (&self.state.problem, &self.state.problem.constraints[c]);
        let sets = |tuple| self.lights.bounds_set_by(constraint.table.get(tuple), problem);
        let is_lit = |tuple| constraint.text().is_none() && sets(tuple).contains(&true);
        match self.lights.selected.as_ref().map(|s| problem.tuple_of(constraint, s)) {
            _ if self.lights.conflicts(c) => "conflicting",
            _ if self.unknowns.iter().any(|it| constraint.uses(it)) => "dependent",
            Some(tuple) if self.state.is_greyed(c, tuple) => "cut",
            Some(tuple) if is_lit(tuple) => "lit",
            _ => "",
        }
    }

    fn folded_table(self, pen: &mut Pen, c: usize, mark: Rect, look: &str) {
        let name = constraint_name(&self.state.problem, c);
        pen.group(&format!("badge folded {look}"), &format!("{name}, folded"));
        pen.title(&name);
        pen.rect("badge-box", mark, 3.0);
        let Rect { min, max } = mark.grown(-1.0);
        let across = |down: f64| Segment(point(min.x, min.y + down), point(max.x, min.y + down));
        let upright = Segment(point(min.x + 8.0, min.y), point(min.x + 8.0, max.y));
        pen.lines("rule", &[across(6.0), across(12.0), upright]);
        pen.end();
    }

    fn rule(self, pen: &mut Pen, c: usize, mark: Rect, badge: &RuleBadge, look: &str) {
        let constraint = &self.state.problem.constraints[c];
        let violated = constraint.rule.as_ref().and_then(|rule| rule.violated());
        let soft = if violated.is_some() || constraint.formula.is_some() { " soft" } else { "" };
        let broken = if self.is_broken(c) { " broken" } else { "" };
        pen.group(&format!("badge{soft}{broken} {look}"), &constraint_name(&self.state.problem, c));
        pen.title(constraint.text().unwrap_or_default());
        let is_disc = badge.sign.is_some() && !badge.has_penalty;
        pen.rect("badge-box", mark, if is_disc { 12.0 } else { 5.0 });
        if self.lights.asked.is_some_and(|asked| asked.constraint == c) {
            pen.rect("asked", mark.grown(3.0), 7.0);
        }
        let row = |n: usize| point(mark.centre().x, mark.min.y + 17.0 + LINE * n as f64);
        if let Some(sign) = badge.sign {
            self.sign(pen, constraint, sign, row(0) - point(0.0, 5.0));
        }
        for (n, line) in badge.lines.iter().enumerate() {
            let is_name = n == 0 && !constraint.name.is_empty();
            pen.text(if is_name { "badge-text badge-name" } else { "badge-text" }, row(n), line);
        }
        if let Some(cell) = violated.filter(|_| badge.has_penalty) {
            // In a scenario, a violation has one value.
            let loaded = self.state.scenario.as_ref().filter(|_| self.is_broken(c));
            let chosen = loaded.zip(self.lights.selected.as_ref());
            let chosen = chosen.and_then(|(loaded, s)| {
                Some(loaded.problem.worth_of(loaded.problem.cells_of(s).nth(c)?))
            });
            pen.text(
                "caption",
                row(badge.lines.len().max(1)),
                &penalty_text(chosen.as_ref().unwrap_or(cell), badge.fullness),
            );
        }
        if self.is_broken(c) {
            pen.cross("breach", point(mark.max.x, mark.min.y));
        }
        pen.end();
    }

    /// An order is turned along its edge, so that it opens towards the larger variable.
    fn sign(self, pen: &mut Pen, constraint: &Constraint, sign: &str, at: Point) {
        let [from, to] = [0, 1].map(|end| self.layout.nodes[constraint.scope[end]].centre());
        let mirrored =
            [("<", ">"), (">", "<"), ("≤", "≥"), ("≥", "≤")].into_iter().find(|it| it.0 == sign);
        let (sign, along) = match mirrored {
            None => (sign, point(1.0, 0.0)),
            Some((_, mirrored)) if to.x < from.x => (mirrored, from - to),
            Some(_) => (sign, to - from),
        };
        let [x, y, angle] = [at.x, at.y, along.y.atan2(along.x).to_degrees()].map(Tenths);
        pen.write(format_args!(r#"<g transform="translate({x} {y}) rotate({angle})">"#));
        pen.text("sign", point(0.0, 6.0), sign);
        pen.end();
    }
}
