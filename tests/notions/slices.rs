//! Random points of the picture of scenarios, held against trying every assignment there.

use ivscsp::api::{FindAxes, FindSlice, Session};
use ivscsp::model::{Assignment, End, Problem, Value};
use ivscsp::regions::{Axis, Slice};
use ivscsp::solver::Budget;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

/// A point this near to a border, as a share of the axes, is not judged.
const MARGIN: f64 = 0.004;

/// The feasible optima.
fn winners_in(scenario: &Problem) -> Vec<Assignment> {
    let (semiring, value) = (&scenario.semiring, |s: &Assignment| scenario.bound(s, End::Best));
    let best = scenario.assignments().map(|s| value(&s)).max_by(|a, b| semiring.compare(a, b));
    let best = best.filter(|it| !semiring.is_bottom(it));
    scenario.assignments().filter(|s| Some(value(s)) == best).collect()
}

/// Whether a point lies in a polygon and clear of its edges.
fn is_well_inside(polygon: &[[f64; 2]], [x, y]: [f64; 2]) -> bool {
    let mut is_inside = false;
    for (&[x0, y0], &[x1, y1]) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        let (dx, dy) = (x1 - x0, y1 - y0);
        let along = (((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy)).clamp(0.0, 1.0);
        if (x - x0 - along * dx).hypot(y - y0 - along * dy) < MARGIN {
            return false;
        }
        is_inside ^= (y0 > y) != (y1 > y) && x < x0 + (y - y0) * dx / dy;
    }
    is_inside
}

/// Those that the picture names at a point, unless the point is on a border.
fn drawn_at<'a>(slice: &'a Slice, point: &[Value]) -> Option<&'a [usize]> {
    if let [x] = point {
        return Some(&slice.stretches.iter().find(|it| it.from < *x && *x < it.to)?.winners);
    }
    let shares = |at: &[f64; 2]| {
        [0, 1].map(|axis| {
            let span = &slice.axes[axis].span;
            (at[axis] - span.low().to_f64()) / (span.high().to_f64() - span.low().to_f64())
        })
    };
    let point = shares(&[point[0].to_f64(), point[1].to_f64()]);
    let holds = |tile: &Vec<_>| is_well_inside(&Vec::from_iter(tile.iter().map(shares)), point);
    let mut patches = slice.patches.iter().filter(|it| it.tiles.iter().any(holds));
    let patch = patches.next()?;
    assert!(patches.next().is_none(), "patches overlap at {point:?}");
    Some(&patch.winners)
}

/// Draws a picture against this many numbers. Returns the points tried, and those that were judged.
pub fn check_picture(problem: &Problem, dimension: usize, seed: u64) -> [usize; 2] {
    let (mut session, budget) = (Session::new(problem.clone()), Budget::unlimited());
    let (problem, random) = (&problem.split(), &mut Pcg32::seed_from_u64(seed));
    let offered = session.ask(FindAxes, &budget).unwrap();
    let axes: Vec<Axis> = offered.sample(random, dimension).map(|it| it.0.clone()).collect();
    let scenario = problem.scenario_by_chance(1, random);
    let request =
        FindSlice { scenario: scenario.clone().into(), axes, assignments: vec![], is_duel: false };
    let Some(report) = session.ask(request, &budget).unwrap() else { return [0, 0] };
    let (slice, mut counts) = (report.slice, [0, 0]);
    for _ in 0..12 {
        let mut target = |Axis { subject, span }: &Axis| {
            let share = Value::decimal(random.random_range(1..1000), 3);
            (subject.clone(), span.low().plus(&span.high().minus(span.low()).times(&share)))
        };
        let targets = Vec::from_iter(slice.axes.iter().map(&mut target));
        let moved = problem.scenario_moved(&scenario, &targets);
        // A gap or an assumption keeps a scenario from some points.
        if targets.iter().any(|(it, value)| moved.interval_of(it).unwrap().low() != value) {
            continue;
        }
        counts[0] += 1;
        let point = Vec::from_iter(targets.into_iter().map(|it| it.1));
        let Some(drawn) = drawn_at(&slice, &point) else { continue };
        let drawn = Vec::from_iter(drawn.iter().map(|&it| slice.contenders[it].clone()));
        let winners = winners_in(&moved);
        let is_part = !drawn.is_empty() && drawn.iter().all(|s| winners.contains(s));
        assert!(
            drawn == winners || !slice.has_all_ties && is_part,
            "at {point:?} of {:?}: {drawn:?} is drawn, and {winners:?} wins",
            slice.axes
        );
        counts[1] += 1;
    }
    counts
}

/// Fails unless many points were tried, and nearly all of them lay in a patch.
pub fn assert_covered(counts: impl Iterator<Item = [usize; 2]>) {
    let [tried, judged] = counts.fold([0, 0], |sum, it| [sum[0] + it[0], sum[1] + it[1]]);
    assert!(tried > 500 && judged * 10 > tried * 9, "{judged} of {tried} points were judged");
}
