//! A candidate against its rivals, in the one scenario that decides a question about it.
//!
//! There a tuple's cost depends only on whether the candidate uses it. Tuples that both use cancel,
//! so the candidate's *lead* over a rival is a sum over the tables in which they differ: the cost
//! of the rival's tuple less that of its own.

use super::amount::{Amount, LogRatio};
use crate::model::{Cell, Combination, End, Problem, Table, Value};

/// Totals stay below this, so that a few of them can be added without overflow.
const LARGEST_TOTAL: i64 = 1 << 59;

/// What is asked of the candidate.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Question {
    /// Its tuples are at their best and all others at their worst. It is in PO if no lead is
    /// negative.
    Possible,
    /// The same, but a tie is lost if either side has an interval where they differ: NDTOP.
    Undominated,
    /// As the first, but its totals at both ends are compared with a rival's: IO.
    Intervals,
    /// Its tuples are at their worst and all others at their best. Its regret is minus its least
    /// lead.
    Regret,
}

/// The cost of one tuple.
#[derive(Clone)]
pub struct Stake<N> {
    /// If the candidate uses it.
    pub own: N,
    /// If only the rival does.
    pub rival: N,
}

/// A problem's tables, in order, as stakes.
pub struct Duel<N> {
    pub question: Question,
    pub tables: Vec<Table<Stake<N>>>,
    /// The decimal places of a unit of a sum.
    pub places: u32,
}

impl Duel<i64> {
    /// `None` unless the problem is weighted, and for sums with too many digits.
    pub fn of_sums(problem: &Problem, question: Question) -> Option<Duel<i64>> {
        let semiring = Some(&problem.semiring).filter(|it| it.is_cost() && !it.is_signed())?;
        let is_finite = |end: &&Value| !semiring.is_bottom(end);
        let ends = problem.distinct_cells().flat_map(Cell::ends).filter(is_finite);
        let places = ends.map(Value::places).max().unwrap_or(0);
        // A unit of cost outweighs all tie-breaks together.
        let unit = match question {
            Question::Undominated => 2 * problem.constraints.len() as i64 + 1,
            _ => 1,
        };
        let whole = |end: &Value| i64::try_from(end.scaled(places)?).ok()?.checked_mul(unit);
        problem.constraints.iter().try_fold(0i64, |total, constraint| {
            let ends = constraint.table.palette().iter().flat_map(Cell::ends).filter(is_finite);
            let largest = whole(ends.max().unwrap_or(&Value::ZERO))?;
            total.checked_add(largest).filter(|&total| total < LARGEST_TOTAL)
        })?;
        let amount = |end: &Value, tie_break| whole(end).unwrap_or(0) + tie_break;
        Some(Duel { places, ..Duel::new(problem, question, &amount) })
    }
}

impl Duel<LogRatio> {
    /// `None` for sums.
    pub fn of_products(problem: &Problem, question: Question) -> Option<Duel<LogRatio>> {
        let is_product = problem.semiring.combination() == Combination::Product;
        is_product.then(|| Duel::new(problem, question, &LogRatio::of))
    }
}

impl<N: Amount> Duel<N> {
    fn new(problem: &Problem, question: Question, amount: &dyn Fn(&Value, i64) -> N) -> Duel<N> {
        let semiring = &problem.semiring;
        let own = if question == Question::Regret { End::Worst } else { End::Best };
        let stake = |cell: &Cell| {
            let tie_break = i64::from(question == Question::Undominated && !cell.is_single());
            let at = |end: End, tie_break: i64| match cell.end(end, semiring) {
                value if semiring.is_bottom(value) => N::never(),
                value => amount(value, tie_break),
            };
            Stake { own: at(own, tie_break), rival: at(own.opposite(), -tie_break) }
        };
        Duel {
            question,
            tables: problem.constraints.iter().map(|it| it.table.map(stake)).collect(),
            places: 0,
        }
    }
}
