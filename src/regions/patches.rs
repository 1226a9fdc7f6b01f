//! The parts of a rectangle in which each assignment is best. Their borders come from the
//! equations of the ties, not from samples; floats only carry them to the drawing.

use serde::{Deserialize, Serialize};

use super::form::Form;
use super::tuning::{CURVE_STEP, NEARLY_NOTHING};
use crate::model::{Combination, Semiring, Value};

pub(super) type Point = [Value; 2];
type Tile = Vec<[f64; 2]>;

/// Where the same assignments are best.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Patch {
    /// Their positions among the contenders. With none, nothing is feasible there.
    pub winners: Vec<usize>,
    /// Polygons that make it up. Two that touch have the whole of an edge in common.
    pub tiles: Vec<Tile>,
}

/// The part of a convex polygon, or of a segment, in which a linear form is not negative.
pub(super) fn clipped(polygon: &[Point], side: &Form) -> Vec<Point> {
    let heights = Vec::from_iter(polygon.iter().map(|it| side.at(it, &Semiring::GAINS)));
    let mut kept: Vec<Point> = vec![];
    for (at, (point, height)) in polygon.iter().zip(&heights).enumerate() {
        let (next, beyond) =
            (&polygon[(at + 1) % polygon.len()], &heights[(at + 1) % polygon.len()]);
        kept.extend((!height.is_negative()).then(|| point.clone()));
        if height.times(beyond).is_negative() {
            let share = height.over(&height.minus(beyond)).unwrap_or_default();
            kept.push(
                [0, 1].map(|axis| point[axis].plus(&next[axis].minus(&point[axis]).times(&share))),
            );
        }
    }
    kept.dedup();
    kept.truncate(kept.len() - usize::from(kept.len() > 1 && kept.first() == kept.last()));
    kept
}

/// The positions of the forms that are best at a point.
pub(super) fn best_at(forms: &[Form], point: &Point, semiring: &Semiring) -> Vec<usize> {
    let (values, plain) =
        (Vec::from_iter(forms.iter().map(|it| it.at(point, semiring))), semiring.with_top(None));
    let best = values.iter().max_by(|a, b| plain.compare(a, b));
    (0..forms.len()).filter(|&it| Some(&values[it]) == best).collect()
}

/// The patches of some forms, with the positions of those forms as winners.
pub(super) fn patches(forms: &[Form], domain: &[Point], semiring: &Semiring) -> Vec<Patch> {
    let floats =
        |polygon: &[Point]| polygon.iter().map(|it| it.each_ref().map(Value::to_f64)).collect();
    let tiles: Vec<(Vec<usize>, Tile)> = match semiring.combination() {
        Combination::Sum => {
            convex(forms, domain, semiring).map(|(who, it)| (who, floats(&it))).collect()
        }
        Combination::Min => {
            under_min(forms, domain, semiring).map(|(who, it)| (who, floats(&it))).collect()
        }
        Combination::Product => of_products(forms, domain),
    };
    let mut patches: Vec<Patch> = vec![];
    for (winners, tile) in tiles {
        match patches.iter_mut().find(|it| it.winners == winners) {
            Some(patch) => patch.tiles.push(tile),
            None => patches.push(Patch { winners, tiles: vec![tile] }),
        }
    }
    patches.sort_by(|a, b| a.winners.cmp(&b.winners));
    patches
}

/// For linear forms: each is best in one convex polygon, together with its equals.
fn convex(
    forms: &[Form],
    domain: &[Point],
    semiring: &Semiring,
) -> impl Iterator<Item = (Vec<usize>, Vec<Point>)> {
    forms.iter().enumerate().filter_map(move |(position, form)| {
        let equals = Vec::from_iter((0..forms.len()).filter(|&it| forms[it] == *form));
        let others = forms.iter().filter(|_| equals[0] == position);
        let polygon = others
            .fold(domain.to_vec(), |it, other| clipped(&it, &form.lead_over(other, semiring)));
        (equals[0] == position && polygon.len() > 2).then_some((equals, polygon))
    })
}

/// Under min the winners change only where a number passes a constant, or the other number.
fn under_min(
    forms: &[Form],
    domain: &[Point],
    semiring: &Semiring,
) -> impl Iterator<Item = (Vec<usize>, Vec<Point>)> {
    let mut levels =
        Vec::from_iter(forms.iter().map(|it| &it.constant).chain(domain.iter().flatten()).cloned());
    levels.sort();
    levels.dedup();
    let steps = |axis: usize| {
        let within = |it: &&[Value]| domain[0][axis] <= it[0] && it[1] <= domain[2][axis];
        Vec::from_iter(levels.windows(2).filter(within))
    };
    let mut tiles = vec![];
    for x in steps(0) {
        for y in steps(1) {
            let corners =
                [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(i, j)| [x[i].clone(), y[j].clone()]);
            let parts: &[&[usize]] =
                if x == y { &[&[0, 1, 2], &[0, 2, 3]] } else { &[&[0, 1, 2, 3]] };
            tiles.extend(
                parts.iter().map(|part| Vec::from_iter(part.iter().map(|&it| corners[it].clone()))),
            );
        }
    }
    tiles.into_iter().map(move |tile| {
        let sum = |axis: usize| tile.iter().fold(Value::ZERO, |sum, it| sum.plus(&it[axis]));
        let inside = [0, 1]
            .map(|axis| sum(axis).over(&Value::integer(tile.len() as u64)).unwrap_or_default());
        (best_at(forms, &inside, semiring), tile)
    })
}

/// Products are sums of logarithms, so the borders are straight there, and curves here.
fn of_products(forms: &[Form], domain: &[Point]) -> Vec<(Vec<usize>, Tile)> {
    let number = |it: f64| Value::parse_signed(&format!("{it:.14}")).unwrap_or_default();
    let highs = domain[2].each_ref().map(Value::to_f64);
    // Only ratios matter, and a product of many probabilities is too small for a float.
    let largest = forms.iter().map(|it| &it.constant).max().cloned().unwrap_or_default();
    let linear = |it: &Form| {
        let share = it.constant.over(&largest).unwrap_or_default().to_f64();
        Form { constant: number(libm::log(share.max(f64::MIN_POSITIVE))), ..it.clone() }
    };
    let corner = |it: &Point| {
        [0, 1].map(|axis| number(libm::log(it[axis].to_f64().max(highs[axis] * NEARLY_NOTHING))))
    };
    let (linear, corners) =
        (Vec::from_iter(forms.iter().map(linear)), Vec::from_iter(domain.iter().map(corner)));
    let steps = [0, 1].map(|axis| CURVE_STEP * (highs[axis] - domain[0][axis].to_f64()));
    let curved = |polygon: Vec<Point>| {
        let (mut tile, logs) =
            (vec![], Vec::from_iter(polygon.iter().map(|it| it.each_ref().map(Value::to_f64))));
        (0..logs.len())
            .for_each(|at| follow(logs[at], logs[(at + 1) % logs.len()], steps, &mut tile));
        tile
    };
    convex(&linear, &corners, &Semiring::GAINS).map(|(who, it)| (who, curved(it))).collect()
}

/// Adds points along an edge between two pairs of logarithms, but for its last.
fn follow(from: [f64; 2], to: [f64; 2], steps: [f64; 2], tile: &mut Tile) {
    let is_near = |axis: usize| (libm::exp(from[axis]) - libm::exp(to[axis])).abs() <= steps[axis];
    if from[0] == to[0] || from[1] == to[1] || (is_near(0) && is_near(1)) {
        return tile.push(from.map(libm::exp));
    }
    let middle = [0, 1].map(|axis| (from[axis] + to[axis]) / 2.0);
    follow(from, middle, steps, tile);
    follow(middle, to, steps, tile);
}
