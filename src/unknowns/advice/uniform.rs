//! Random settings, uniform over a polytope of any dimension and any shape.
//!
//! A box is drawn directly. Otherwise some far-apart corners span the polytope, and give coordinates
//! in which it holds the unit simplex and is not much larger: equations are gone, and so is any
//! thinness. There a hit-and-run walk mixes quickly. It walks in floats, but each point that it
//! returns is put together exactly, and checked.

use rand::RngExt;
use rand_pcg::Pcg32;

use crate::advice::DRAW_DIGITS;
use crate::model::{Affine, Polytope, Semiring, Setting, Value};
use crate::solver::{Budget, Stopped};
use crate::unknowns::tuning::WALK_STEPS;

pub struct Uniform {
    polytope: Polytope,
    /// A corner, and the ways from it to the others that span the polytope.
    origin: Vec<Value>,
    edges: Vec<Vec<Value>>,
    /// For each side that is not parallel to all edges, its rise along each.
    rises: Vec<Vec<f64>>,
    /// The height of the origin above each of those.
    heights: Vec<f64>,
    /// Where the walk is, in shares of the edges. It is empty until the first draw.
    position: Vec<f64>,
}

fn dot(a: &[Value], b: &[Value]) -> Value {
    a.iter().zip(b).fold(Value::ZERO, |sum, (a, b)| sum.plus(&a.times(b)))
}

/// `a + times × b`.
fn plus(a: &[Value], times: &Value, b: &[Value]) -> Vec<Value> {
    a.iter().zip(b).map(|(a, b)| a.plus(&b.times(times))).collect()
}

/// Each edge leads to the corner that is farthest in a direction in which no earlier edge moves.
fn spanning_edges(polytope: &Polytope, origin: &[Value]) -> Vec<Vec<Value>> {
    let axis = |u| (0..origin.len()).map(|it| Value::integer((it == u).into())).collect();
    let (mut directions, mut edges) =
        (Vec::<Vec<Value>>::from_iter((0..origin.len()).map(axis)), vec![]);
    while let Some(direction) = directions.pop() {
        let height = Affine::of(&[&[Value::ZERO], &direction[..]].concat());
        let corners = [height.negated(), height].into_iter().filter_map(|it| polytope.least(&it));
        let ways = corners.map(|it| plus(&it.values(), &Value::ONE.negated(), origin));
        let farthest = ways.map(|way| (dot(&direction, &way), way)).max_by_key(|it| it.0.abs());
        let Some((rise, edge)) = farthest.filter(|it| !it.0.is_zero()) else { continue };
        for other in &mut directions {
            let share = dot(other, &edge).over(&rise).unwrap_or_default();
            *other = plus(other, &share.negated(), &direction);
        }
        edges.push(edge);
    }
    edges
}

impl Uniform {
    /// For a polytope that is not empty.
    pub fn over(polytope: &Polytope) -> Uniform {
        let corner = polytope.any().expect("a valid problem has a setting");
        let origin = corner.values();
        let edges =
            if polytope.cuts().is_empty() { vec![] } else { spanning_edges(polytope, &origin) };
        let ends =
            Vec::from_iter(edges.iter().map(|it| Setting::of(&plus(&origin, &Value::ONE, it))));
        let (mut rises, mut heights) = (vec![], vec![]);
        for side in polytope.sides() {
            let height = side.at(&corner);
            let exact = Vec::from_iter(ends.iter().map(|end| side.at(end).minus(&height)));
            // Scaling before rounding keeps numbers of any size within the floats.
            let steepest = exact.iter().map(Value::abs).max().unwrap_or_default();
            let scaled = |it: &Value| it.over(&steepest).map(|it| it.to_f64());
            heights.extend(scaled(&height));
            rises.extend((!steepest.is_zero()).then(|| exact.iter().filter_map(scaled).collect()));
        }
        Uniform { polytope: polytope.clone(), origin, edges, rises, heights, position: vec![] }
    }

    /// A value for each unknown.
    pub fn draw(&mut self, random: &mut Pcg32, budget: &Budget) -> Result<Vec<Value>, Stopped> {
        if self.polytope.cuts().is_empty() {
            let ranges = self.polytope.unknowns().iter().map(|it| &it.range);
            return Ok(ranges
                .map(|it| it.draw(&Semiring::NET_COSTS, DRAW_DIGITS, random))
                .collect());
        }
        let dimension = self.edges.len();
        if self.position.len() < dimension {
            self.position = vec![1.0 / (dimension + 1) as f64; dimension];
            // The start is no random point, so the first walks only serve to forget it.
            (0..4).try_for_each(|_| self.walk(random, budget))?;
        }
        loop {
            self.walk(random, budget)?;
            let mut values = self.origin.clone();
            for (share, edge) in self.position.iter().zip(&self.edges) {
                let digits = libm::round(share.abs() * f64::from(10u32.pow(DRAW_DIGITS))) as u64;
                values = plus(
                    &values,
                    &Value::decimal(digits, DRAW_DIGITS).negated_if(*share < 0.0),
                    edge,
                );
            }
            if self.polytope.contains(&Setting::of(&values)) {
                return Ok(values);
            }
        }
    }

    /// Each step goes to a uniform point of the chord that is parallel to the line between two of
    /// the spanning corners. That leaves the uniform law as it is.
    fn walk(&mut self, random: &mut Pcg32, budget: &Budget) -> Result<(), Stopped> {
        let dimension = self.edges.len() as u32;
        let height = |(start, rises): (&f64, &Vec<f64>)| {
            rises.iter().zip(&self.position).fold(*start, |sum, (rise, share)| sum + rise * share)
        };
        let mut heights = Vec::from_iter(self.heights.iter().zip(&self.rises).map(height));
        for _ in 0..WALK_STEPS * dimension * dimension {
            budget.step(heights.len())?;
            // The origin is the last corner, and has no edge.
            let to = random.random_range(0..=dimension);
            let from = (to + random.random_range(1..=dimension)) % (dimension + 1);
            let (to, from) = (to as usize, from as usize);
            let slope =
                |rises: &[f64]| rises.get(to).unwrap_or(&0.0) - rises.get(from).unwrap_or(&0.0);
            let (mut least, mut most) = (f64::MIN, f64::MAX);
            for (height, slope) in heights.iter().zip(self.rises.iter().map(|it| slope(it))) {
                if slope > 0.0 {
                    least = least.max(-height.max(0.0) / slope);
                } else if slope < 0.0 {
                    most = most.min(-height.max(0.0) / slope);
                }
            }
            let stride = least + (most - least) * random.random::<f64>();
            heights
                .iter_mut()
                .zip(&self.rises)
                .for_each(|(it, rises)| *it += stride * slope(rises));
            for (corner, stride) in [(to, stride), (from, -stride)] {
                self.position.get_mut(corner).into_iter().for_each(|it| *it += stride);
            }
        }
        Ok(())
    }
}
