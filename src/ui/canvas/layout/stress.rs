//! Layout by stress: distances on the page approach distances in the graph.

use super::shapes::Graph;
use crate::model::Point;
use crate::ui::canvas::geometry::point;

/// Bounds the work, in visits to a pair of variables.
const PAIR_VISITS: usize = 120_000;
/// The area that a packed layout gives each variable, in squares of the least distance.
const AREA_EACH: f64 = 1.25;
/// More variables than this need the corners of the stage too.
const MOST_IN_A_DISC: usize = 50;

/// Neighbours about one unit apart, with the long axis level and the first variable on the left.
pub(super) fn relaxed(graph: &Graph) -> Vec<Point> {
    let distances: Vec<Vec<f64>> = (0..graph.size()).map(|x| graph.distances(x)).collect();
    let mut places = graph.ring();
    let rounds = rounds(places.len());
    for round in 0..rounds {
        // Early rounds meet every distance in full, which untangles; late ones favour the short.
        let rate = 30.0 * 0.002f64.powf(round as f64 / rounds as f64);
        for_pairs(&mut places, round, |x, y, length| {
            let wanted = (distances[x][y] + distances[y][x]) / 2.0;
            (wanted - length) * (rate / (wanted * wanted)).min(1.0)
        });
    }
    levelled(&places)
}

/// As [`relaxed`], but evenly dense, with no two variables much closer than one unit.
pub(super) fn packed(graph: &Graph) -> Vec<Point> {
    let places = relaxed(graph);
    spread(
        if places.len() <= MOST_IN_A_DISC { in_a_disc(&places) } else { in_columns(&places) },
        1.0,
    )
}

/// Keeps the order from left to right, and from top to bottom in each column. The columns are
/// ragged, so that an edge seldom runs straight through a third variable.
fn in_columns(places: &[Point]) -> Vec<Point> {
    let rows = (places.len() as f64 * 0.75).sqrt().ceil() as usize;
    let rank = |key: &dyn Fn(usize) -> Option<f64>, x: usize| {
        (0..places.len()).filter(|&y| key(y).is_some() && (key(y), y) < (key(x), x)).count()
    };
    let columns: Vec<usize> =
        (0..places.len()).map(|x| rank(&|y| Some(places[y].x), x) / rows).collect();
    let place = |(x, &column): (usize, &usize)| {
        let row = rank(&|y| (columns[y] == column).then_some(places[y].y), x);
        let ragged = Point::at_turn(x as f64 * 0.382) * 0.18;
        point(column as f64, row as f64 + (column % 2) as f64 / 2.0) * AREA_EACH.sqrt() + ragged
    };
    columns.iter().enumerate().map(place).collect()
}

/// Keeps each direction from the centre, and the order of the distances from it.
fn in_a_disc(places: &[Point]) -> Vec<Point> {
    let radius = (places.len() as f64 * AREA_EACH / std::f64::consts::PI).sqrt();
    let squares: Vec<f64> = places.iter().map(|place| place.dot(*place)).collect();
    let evened = |(place, square): (&Point, &f64)| {
        let nearer = squares.iter().filter(|other| *other < square).count();
        let even = place.unit() * (radius * ((nearer as f64 + 0.5) / places.len() as f64).sqrt());
        point(even.x * 1.08, even.y * 0.92)
    };
    places.iter().zip(&squares).map(evened).collect()
}

/// Pushes apart whatever is closer than `least`.
pub(super) fn spread(mut places: Vec<Point>, least: f64) -> Vec<Point> {
    for round in 0..rounds(places.len()) / 3 {
        for_pairs(&mut places, round, |_, _, length| (least - length).max(0.0));
    }
    places
}

fn rounds(count: usize) -> usize {
    (2 * PAIR_VISITS / (count * count).max(1)).clamp(9, 200)
}

/// Lengthens the distance of each pair in turn, in an order that changes with the round.
fn for_pairs(places: &mut [Point], round: usize, growth: impl Fn(usize, usize, f64) -> f64) {
    let count = places.len();
    for step in 0..count / 2 {
        let gap = 1 + (step + round * 7) % (count / 2);
        for start in 0..count {
            let (x, y) = ((start + round) % count, (start + round + gap) % count);
            let apart = places[y] - places[x];
            let growth = growth(x, y, apart.length());
            if growth != 0.0 {
                let half = apart.unit() * (growth / 2.0);
                (places[x], places[y]) = (places[x] - half, places[y] + half);
            }
        }
    }
}

fn levelled(places: &[Point]) -> Vec<Point> {
    let centre = Point::mean(places);
    let squared = |place: &Point| {
        let Point { x, y } = *place - centre;
        point(x * x - y * y, 2.0 * x * y)
    };
    // Squaring doubles angles, so the mean square points along twice the long axis.
    let doubled = Point::mean(&places.iter().map(squared).collect::<Vec<_>>());
    let first = places.first().map_or(centre, |&place| place - centre);
    let is_round = doubled.length() < 0.02;
    let axis = if is_round { first.across() } else { doubled.unit() + point(1.0, 1e-6) }.unit();
    let flip = |axis: Point| if first.dot(axis) > 0.0 { axis * -1.0 } else { axis };
    let (right, down) = (flip(axis), flip(axis.across()));
    places.iter().map(|&it| point((it - centre).dot(right), (it - centre).dot(down))).collect()
}
