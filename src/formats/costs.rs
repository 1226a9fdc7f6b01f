//! What toulbar2's two formats share: single costs below an upper bound.

use std::hash::Hash;

use super::draft::Draft;
use super::error::{FormatError, Result};
use super::global::{self, Hard};
use crate::model::{Cell, Constraint, End, Problem, Semiring, Table, Value, tuple_at};

/// Up to this arity toulbar2 keeps whole tables; above it, a default and a list of tuples.
pub(super) const DENSE_ARITY: usize = 3;
/// The largest upper bound that toulbar2's 64-bit costs allow.
const LARGEST_BOUND: u64 = 512_409_557_603_043_100;

/// Generators repeat tuples, which is harmless unless they disagree.
pub(super) fn set_once<T: Clone + Eq + Hash>(
    draft: &mut Draft<T>,
    tuple: usize,
    cost: T,
) -> Result<()> {
    if draft.get(tuple).is_some_and(|earlier| *earlier != cost) {
        let values: Vec<String> =
            tuple_at(tuple, &draft.sizes).iter().map(usize::to_string).collect();
        let error = FormatError::new("duplicate row, with another cost than before");
        return Err(error.within(&format!("tuple ({})", values.join(", "))));
    }
    draft.set(tuple, cost);
    Ok(())
}

pub(super) fn check_shared(own: &[usize], shared: &[usize]) -> Result<()> {
    let spell = |sizes: &[usize]| sizes.iter().map(usize::to_string).collect::<Vec<_>>().join("×");
    if own != shared {
        let (own, shared) = (spell(own), spell(shared));
        return Err(FormatError::new(format!(
            "its domains are {own}, but the shared table is {shared}"
        )));
    }
    Ok(())
}

/// One more than any finite total, which is how these formats spell "no top".
fn idle_bound(problem: &Problem) -> Value {
    let largest = |constraint: &Constraint| {
        let costs = constraint.table.palette().iter().map(Cell::high);
        costs.filter(|cost| !cost.is_infinite()).max().cloned()
    };
    problem.constraints.iter().filter_map(largest).fold(Value::ONE, |sum, cost| sum.plus(&cost))
}

/// Makes a file's upper bound the problem's top. A top is positive, so 0 needs a constraint.
pub(super) fn apply_bound(problem: &mut Problem, bound: Value, remarks: &mut Vec<String>) {
    if bound.is_zero() {
        let table = Table::filled(1, Cell::single(Value::INFINITY));
        let constraint = Constraint { name: "bound".into(), ..Constraint::new(vec![], table) };
        problem.constraints.push(constraint);
        remarks.push("No assignment can meet the file's bound: a constant ∞ stands for it.".into());
    } else if !bound.is_infinite() && bound != idle_bound(problem) {
        problem.semiring = Semiring::Weighted { top: Some(bound) };
    }
}

/// A scenario as toulbar2 needs it.
pub(super) struct Export {
    /// Single costs, ∞ from the top on.
    pub problem: Problem,
    /// The large rules.
    pub hard: Vec<Hard>,
    /// Worse than every total that is allowed.
    pub bound: Value,
    /// Enough digits after the point for every number.
    pub places: u32,
}

impl Export {
    /// The worst scenario of `problem`; `offset` is a further number that the file will hold.
    pub fn new(problem: &Problem, offset: &Value, remarks: &mut Vec<String>) -> Result<Export> {
        let semiring = &problem.semiring;
        if !semiring.is_sum() {
            return Err(FormatError::new(format!(
                "wcsp and cfn files hold costs, but this problem is {}; save it as JSON or CSV",
                semiring.name()
            )));
        }
        let (problem, hard) = worst_scenario(problem, remarks)?;
        let costs = problem.distinct_cells().map(Cell::low);
        let places = costs.chain([offset]).map(Value::places).max().unwrap_or_default();
        let idle = idle_bound(&problem);
        let unreachable = semiring.top().is_none_or(|top| *top >= idle);
        let fits = |bound: &Value| {
            let scaled = bound.plus(offset).scaled(places.max(bound.places()));
            scaled.is_some_and(|scaled| scaled <= LARGEST_BOUND)
        };
        let bounds = semiring.top().cloned().into_iter().chain(unreachable.then_some(idle));
        let bound = bounds.into_iter().find(fits).ok_or_else(|| {
            FormatError::new(format!(
                "the costs add up to more digits than toulbar2 has: without the point, a total \
                 must stay below {LARGEST_BOUND}"
            ))
        })?;
        Ok(Export { places: places.max(bound.places()), problem, hard, bound })
    }

    /// The worst scenario of a signed sum, in its own numbers.
    pub fn signed(problem: &Problem, remarks: &mut Vec<String>) -> Result<Export> {
        let (problem, hard) = worst_scenario(problem, remarks)?;
        let (costs, shift) = problem.as_costs();
        let idle = shift.own(&Export::new(&costs, &shift.own(&Value::ZERO).abs(), remarks)?.bound);
        let bound = problem.semiring.top().cloned().unwrap_or(idle);
        let numbers = problem.distinct_cells().map(Cell::low).chain([&bound]);
        Ok(Export {
            places: numbers.map(Value::places).max().unwrap_or_default(),
            problem,
            hard,
            bound,
        })
    }
}

/// Plain tables of single values, ⊥ wherever they count as such, and the large rules.
fn worst_scenario(problem: &Problem, remarks: &mut Vec<String>) -> Result<(Problem, Vec<Hard>)> {
    let (semiring, problem) = (&problem.semiring, problem.split());
    if !problem.distinct_cells().all(Cell::is_single) {
        remarks.push("This format has no intervals: the worst scenario was written.".into());
    }
    let (lowered, hard) = global::lower(&problem.map_cells(|cell| {
        let worst = cell.end(End::Worst, semiring);
        Cell::single(if semiring.is_bottom(worst) { semiring.bottom() } else { worst.clone() })
    }))?;
    if problem.has_rules() {
        remarks.push("Rules were written as tables and toulbar2's global functions.".into());
    }
    if problem.has_formulas() {
        remarks.push("Formulas were written as tables.".into());
    }
    if let Some(first) = lowered.variables.get(problem.variables.len()) {
        let name = &first.name;
        remarks.push(format!("The variables from {name} on were added for the large rules."));
    }
    Ok((lowered, hard))
}
