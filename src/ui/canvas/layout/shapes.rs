//! The graph of a problem, and regular shapes for it with neighbours about one unit apart.

use crate::model::{Point, Problem};
use crate::ui::canvas::geometry::point;

/// Which variables share a constraint.
pub(super) struct Graph {
    neighbours: Vec<Vec<usize>>,
}

impl Graph {
    /// A scope counts as a cycle, which keeps wide ones cheap and leaves room for their hubs.
    pub fn of(problem: &Problem) -> Graph {
        let mut neighbours = vec![Vec::new(); problem.variables.len()];
        for scope in problem.constraints.iter().map(|it| &it.scope).filter(|it| it.len() > 1) {
            for (&x, &y) in scope.iter().zip(scope.iter().cycle().skip(1)) {
                neighbours[x].push(y);
                neighbours[y].push(x);
            }
        }
        for list in &mut neighbours {
            list.sort_unstable();
            list.dedup();
        }
        Graph { neighbours }
    }

    /// Variables without constraints.
    pub fn loose(size: usize) -> Graph {
        Graph { neighbours: vec![Vec::new(); size] }
    }

    pub fn size(&self) -> usize {
        self.neighbours.len()
    }

    /// Whether a third of all pairs are neighbours, which leaves no structure to show.
    pub fn is_dense(&self) -> bool {
        3 * self.neighbours.iter().map(Vec::len).sum::<usize>() >= self.size() * self.size()
    }

    /// The number of steps from `start` to each variable; other components lie just beyond.
    pub fn distances(&self, start: usize) -> Vec<f64> {
        let mut steps = vec![None; self.size()];
        steps[start] = Some(0);
        let (mut queue, mut farthest) = (std::collections::VecDeque::from([(start, 0)]), 0);
        while let Some((x, distance)) = queue.pop_front() {
            farthest = distance;
            for &y in &self.neighbours[x] {
                if steps[y].is_none() {
                    steps[y] = Some(distance + 1);
                    queue.push_back((y, distance + 1));
                }
            }
        }
        steps.into_iter().map(|steps| f64::from(steps.unwrap_or(farthest + 1))).collect()
    }

    /// On a circle.
    pub fn ring(&self) -> Vec<Point> {
        let count = self.size().max(2) as f64;
        let radius = 0.5 / Point::at_turn(0.5 / count).y;
        self.in_order(|n| Point::at_turn((n as f64 - 0.5) / count - 0.25) * radius)
    }

    /// In rows that run to and fro.
    pub fn snake(&self, columns: usize) -> Vec<Point> {
        self.in_order(|n| {
            let (row, along) = (n / columns, n % columns);
            let column = if row % 2 == 0 { along } else { columns - 1 - along };
            point(column as f64, row as f64)
        })
    }

    /// Hands out places depth first, so that neighbours tend to follow one another.
    fn in_order(&self, place: impl Fn(usize) -> Point) -> Vec<Point> {
        let mut places = vec![None; self.size()];
        let mut stack: Vec<usize> = (0..self.size()).rev().collect();
        let mut next = 0;
        while let Some(x) = stack.pop() {
            if places[x].is_none() {
                places[x] = Some(place(next));
                next += 1;
                stack.extend(self.neighbours[x].iter().rev());
            }
        }
        places.into_iter().flatten().collect()
    }
}
