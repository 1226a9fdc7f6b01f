//! Turns values that were given exactly into intervals, to ask what survives their uncertainty.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::list_text::listed;
use super::{
    Arrange, Cell, Constraint, End, Polytope, Problem, ProblemError, Semiring, Term, Unknown, Value,
};

/// How far each end moves outwards.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Margin {
    /// By this many hundredths of itself.
    Percent(Value),
    /// By this amount.
    Absolute(Value),
}

/// What to widen, and by how much.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Widening {
    /// How far.
    pub margin: Margin,
    /// The positions of the chosen constraints; all if absent.
    pub constraints: Option<Vec<usize>>,
    /// Whether the top stays. It is often just above a known optimum, and would then forbid every
    /// widened total. Forbidden tuples stay forbidden either way.
    pub keep_top: bool,
}

impl FromStr for Margin {
    type Err = ProblemError;

    /// Reads `10%`, `0.5`, `±2` or `2,5 %`.
    fn from_str(text: &str) -> Result<Margin, ProblemError> {
        let amount = text.trim().trim_start_matches('±').trim_start_matches("+-");
        let percent = amount.strip_suffix('%');
        let number = percent.unwrap_or(amount).trim();
        let is_grouped = number.split_once(',').is_some_and(|(_, rest)| rest.len() == 3);
        match number.replace(',', ".").parse::<Value>() {
            Ok(value) if !value.is_infinite() && !is_grouped => {
                Ok(if percent.is_some() { Margin::Percent(value) } else { Margin::Absolute(value) })
            }
            _ => Err(ProblemError(
                "expected a percentage such as 10% or an amount such as 0.5".into(),
            )),
        }
    }
}

impl fmt::Display for Margin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Margin::Percent(percent) => write!(f, "±{percent}%"),
            Margin::Absolute(amount) => write!(f, "±{amount}"),
        }
    }
}

impl Margin {
    /// An amount or, if `relative`, a percentage.
    pub fn of(amount: Value, relative: bool) -> Margin {
        if relative { Margin::Percent(amount) } else { Margin::Absolute(amount) }
    }

    fn at(&self, end: &Value) -> Value {
        match self {
            _ if end.is_infinite() => Value::ZERO,
            Margin::Percent(percent) => end.abs().times(percent).times(&Value::decimal(1, 2)),
            Margin::Absolute(amount) => amount.clone(),
        }
    }

    /// The cell with each piece widened within the semiring, and pieces that meet joined. A tuple
    /// that is surely forbidden stays so. Terms stay too: it is their unknowns that widen.
    pub fn widen(&self, cell: &Cell, semiring: &Semiring) -> Cell {
        if cell.has_terms() {
            let within = if cell.low().is_negative() { &Semiring::NET_COSTS } else { semiring };
            return self.widen(&cell.with_terms([]), within).with_terms(cell.terms().to_vec());
        }
        if cell.ends().all(|end| semiring.is_bottom(end)) {
            return cell.clone();
        }
        let (least, most) = semiring.extremes();
        let widen = |(low, high): (&Value, &Value)| {
            (
                low.minus(&self.at(low)).max(least.clone()),
                high.plus(&self.at(high)).min(most.clone()),
            )
        };
        let mut pieces: Vec<(Value, Value)> = cell.pieces().map(widen).collect();
        // Past 100%, a larger number reaches further down than a smaller one.
        pieces.arrange();
        pieces.dedup_by(|(low, high), (_, reached)| {
            let meets = reached >= low;
            if meets && high > reached {
                *reached = high.clone();
            }
            meets
        });
        Cell::from_pieces(pieces).unwrap_or_else(|_| cell.clone())
    }

    /// The range of one of a problem's unknowns, widened. It stops at 0 if an interval multiplies
    /// it, and in a weighted problem unless it is below 0 already.
    pub fn widen_range(&self, Unknown { name, range }: &Unknown, problem: &Problem) -> Cell {
        let wide = self.widen(range, &Semiring::NET_COSTS);
        let mut terms = problem.constraints.iter().flat_map(terms_of);
        let stops = (!problem.semiring.is_signed() && !range.low().is_negative())
            || terms.any(|it| *it.unknown == **name && !it.factor.is_single());
        if !stops {
            return wide;
        }
        Cell::between(wide.low().clone().max(Value::ZERO), wide.high().clone())
    }

    /// Widens the chosen constraints of a [split](Problem::split) problem, and the unknowns they use.
    /// Weighted costs become net costs if an unknown can then take one below 0.
    pub fn widen_in(&self, problem: &Problem, is_chosen: &dyn Fn(usize) -> bool) -> Problem {
        let (mut widened, semiring) = (problem.clone(), &problem.semiring);
        let chosen = || problem.constraints.iter().enumerate().filter(|it| is_chosen(it.0));
        for (position, _) in chosen().filter(|(_, it)| !it.is_offset()) {
            widened.constraints[position].map_cells(semiring, &mut |it| self.widen(it, semiring));
        }
        let is_all = chosen().count() == problem.constraints.len();
        for unknown in &mut widened.unknowns {
            let mut terms = chosen().flat_map(|(_, it)| terms_of(it));
            if is_all || terms.any(|it| *it.unknown == unknown.name) {
                unknown.range = self.widen_range(unknown, problem);
            }
        }
        if widened.has_unknowns() && !semiring.is_signed() {
            let settings = Polytope::of(&widened);
            let falls = |cell: &Cell| widened.below_zero(cell, &settings).is_some();
            if widened.constraints.iter().flat_map(cells_of).any(falls) {
                widened.semiring = Semiring::NET_COSTS;
            }
        }
        widened
    }
}

/// Its cells, and that of a rule which nothing violates.
fn cells_of(constraint: &Constraint) -> impl Iterator<Item = &Cell> {
    let violated = constraint.rule.as_ref().and_then(|rule| rule.violated());
    constraint.table.palette().iter().chain(violated)
}

fn terms_of(constraint: &Constraint) -> impl Iterator<Item = &Term> {
    cells_of(constraint).flat_map(Cell::terms)
}

impl Widening {
    /// The widened problem.
    pub fn apply(&self, problem: &Problem) -> Result<Problem, ProblemError> {
        let mut widened = problem.ready_to_widen(matches!(self.margin, Margin::Percent(_)))?;
        if !self.keep_top {
            widened.semiring = widened.semiring.with_top(None);
        }
        let count = problem.constraints.len();
        let mut chosen = vec![self.constraints.is_none(); count];
        for &position in self.constraints.iter().flatten() {
            let absent = || {
                format!("there is no constraint {}; there are {count}", position.saturating_add(1))
            };
            *chosen.get_mut(position).ok_or_else(|| ProblemError(absent()))? = true;
        }
        // The further summands of large formulas have come after all constraints.
        for (position, constraint) in problem.constraints.iter().enumerate() {
            let further = constraint.summands().len().saturating_sub(1);
            chosen.resize(chosen.len() + further, chosen[position]);
        }
        let is_chosen = |position: usize| chosen.get(position).is_none_or(|&it| it);
        let widened = self.margin.widen_in(&widened, &is_chosen).joined().into_owned();
        widened.validate()?;
        Ok(widened)
    }

    /// What a user should know about the result, in whole sentences.
    pub fn remarks(&self, problem: &Problem, widened: &Problem) -> Vec<String> {
        let Problem { semiring, about, .. } = problem.in_own_terms();
        let name = semiring.top_name();
        let top = semiring.top().map(|top| match self.keep_top {
            true => {
                format!("The {name} stays {top}: a total that now reaches it counts as forbidden.")
            }
            false => format!("The {name} of {top} was dropped: totals may now pass it."),
        });
        let scaled =
            about.source.filter(|_| matches!(self.margin, Margin::Absolute(_))).map(|_| {
                "The amount applies to the values here, which are scaled from the source file’s."
                    .into()
            });
        let moved = problem.unknowns.iter().zip(&widened.unknowns).filter(|(old, new)| old != new);
        let moved = Vec::from_iter(moved.map(|(_, it)| format!("{} in {}", it.name, it.range)));
        let ranges = (!moved.is_empty())
            .then(|| format!("Unknowns widen too, wherever they are used: {}.", listed(&moved)));
        let signed = (widened.semiring.is_signed() && !semiring.is_signed())
            .then(|| "An unknown can now take a cost below 0, so these are net costs.".to_owned());
        [top, scaled, ranges, signed].into_iter().flatten().collect()
    }
}

impl Problem {
    /// The same problem in the user's own numbers, with ⊥ for each tuple that is forbidden only by
    /// reaching the top, alone or with the constants. Widening would otherwise revive those.
    pub fn ready_to_widen(&self, by_percent: bool) -> Result<Problem, ProblemError> {
        let mut own = self.in_own_terms().split().into_owned();
        let semiring = own.semiring.clone();
        if semiring == Semiring::Classical {
            let cause = "classical values are 0 or 1 and cannot be widened; switch to fuzzy first";
            return Err(ProblemError(cause.into()));
        }
        if by_percent && own.has_lost_its_numbers() {
            let cause = "these tables were saved shifted, so their percentages are not those of \
                         the original file; use an amount, or open that file";
            return Err(ProblemError(cause.into()));
        }
        if semiring.top().is_none() {
            return Ok(own);
        }
        let (costs, shift) = own.as_costs();
        let constants = costs.constraints.iter().filter(|it| it.scope.is_empty());
        let constant = costs.semiring.combine_all(constants.map(|it| it.table.get(0).low()));
        for (position, constraint) in own.constraints.iter_mut().enumerate() {
            let is_constant = constraint.scope.is_empty();
            constraint.map_cells(&semiring, &mut |cell| {
                let cost = shift.cost_in(position, cell.end(End::Best, &semiring));
                let least = if is_constant { cost } else { cost.plus(&constant) };
                let is_forbidden = costs.semiring.is_bottom(&least);
                if is_forbidden { Cell::single(semiring.bottom()) } else { cell.clone() }
            });
        }
        Ok(own)
    }
}
