//! All the uncertainty of a problem at once, from none to twice as much, in a few stops.

use super::widen::{Margin, Widening};
use super::{Cell, Polytope, Problem, ProblemError, Semiring, Value};

/// The stop at which intervals are as given. Each stop is a tenth of their width.
const GIVEN: usize = 10;
/// Single values widen by up to this percentage.
const MOST_PERCENT: usize = 30;

/// The stops through which a problem's uncertainty goes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Spread {
    /// Each interval and range keeps its middle, and has a share of its width.
    Widths,
    /// There is no interval, so each value widens by a percentage of itself.
    Percentages,
}

impl Spread {
    /// The one that suits a problem.
    pub fn of(problem: &Problem) -> Spread {
        let is_exact = problem.distinct_cells().all(Cell::is_sharp)
            && problem.unknowns.iter().all(|it| it.range.is_single());
        if is_exact { Spread::Percentages } else { Spread::Widths }
    }

    /// The stop that changes nothing.
    pub fn given(self) -> usize {
        if self == Spread::Widths { GIVEN } else { 0 }
    }

    /// The widest stop. The narrowest is 0.
    pub fn last(self) -> usize {
        if self == Spread::Widths { 2 * GIVEN } else { MOST_PERCENT }
    }

    /// `70%` of the widths, or `±7%` of the values.
    pub fn label(self, stop: usize) -> String {
        if self == Spread::Widths {
            format!("{}%", 100 * stop / GIVEN)
        } else {
            format!("±{stop}%")
        }
    }

    /// The problem at a stop.
    pub fn at(self, problem: &Problem, stop: usize) -> Result<Problem, ProblemError> {
        match self {
            _ if stop == self.given() => Ok(problem.clone()),
            Spread::Widths => scaled(problem, &Value::decimal(stop as u64, 1)),
            Spread::Percentages => widening(stop).apply(problem),
        }
    }

    /// What else changed on the way from `problem` to `spread`, in whole sentences.
    pub fn remarks(self, problem: &Problem, spread: &Problem) -> Vec<String> {
        if self == Spread::Widths || problem == spread {
            vec![]
        } else {
            widening(1).remarks(problem, spread)
        }
    }
}

fn widening(percent: usize) -> Widening {
    let margin = Margin::Percent(Value::integer(percent as u64));
    Widening { margin, constraints: None, keep_top: false }
}

fn scaled(problem: &Problem, share: &Value) -> Result<Problem, ProblemError> {
    let (mut spread, semiring) = (problem.split().into_owned(), &problem.semiring);
    let mut image = |cell: &Cell| {
        cell.map_intervals(&|it| {
            let within = if it.low().is_negative() { &Semiring::NET_COSTS } else { semiring };
            scaled_about(it, &middle(it), share, within.extremes())
        })
    };
    for constraint in &mut spread.constraints {
        constraint.map_cells(semiring, &mut image);
    }
    for (unknown, centre) in spread.unknowns.iter_mut().zip(centres(problem)) {
        // An interval may multiply it, and then it must not turn negative.
        let least =
            if unknown.range.low().is_negative() { Value::NEG_INFINITY } else { Value::ZERO };
        unknown.range = scaled_about(&unknown.range, &centre, share, (least, Value::INFINITY));
    }
    let spread = spread.joined().into_owned();
    spread.validate()?;
    Ok(spread)
}

/// An interval that runs to infinity has only its finite end to shrink to.
fn middle(interval: &Cell) -> Value {
    match (interval.low(), interval.high()) {
        (low, high) if high.is_infinite() => low.clone(),
        (low, high) if low.is_infinite() => high.clone(),
        (low, high) => low.plus(high).times(&Value::decimal(5, 1)),
    }
}

/// The middles of the ranges or, if those break an assumption, a setting well inside them all.
fn centres(problem: &Problem) -> Vec<Value> {
    let middles: Vec<Value> = problem.unknowns.iter().map(|it| middle(&it.range)).collect();
    if problem.assumptions.is_empty() {
        return middles;
    }
    let settings = Polytope::of(problem);
    let nearest = |values: &[Value]| settings.moved(values, 0, &values[0]);
    let Some(centre) = settings.centre().filter(|_| nearest(&middles) != middles) else {
        return middles;
    };
    let cut = |(value, middle): (&Value, &Value)| {
        let places = middle.places() + 1;
        let digits = value.abs().big_scaled(places).unwrap_or_default();
        Value::big_decimal(digits, places).negated_if(value.is_negative())
    };
    nearest(&Vec::from_iter(centre.values().iter().zip(&middles).map(cut)))
}

fn scaled_about(cell: &Cell, centre: &Value, share: &Value, (least, most): (Value, Value)) -> Cell {
    if cell.is_single() || share.is_zero() {
        return Cell::single(centre.clone());
    }
    let image = |end: &Value| centre.plus(&end.minus(centre).times(share));
    if *share < Value::ONE {
        return cell.map_ends(image);
    }
    // Gaps stay where they are, so that no piece is pushed out of the semiring.
    cell.with_end(false, image(cell.low()).max(least)).with_end(true, image(cell.high()).min(most))
}
