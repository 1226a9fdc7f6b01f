//! How a converted problem's values relate to those of its source file, and the way back.
//!
//! A cfn file that maximises or has negative costs is read as costs from 0 up, because that is what
//! release 1.0 promised to programs. People get [`Problem::in_own_terms`].

use num_bigint::BigUint;
use serde::{Deserialize, Serialize};

use super::{Cell, Constraint, End, Problem, Semiring, Value};

/// The constant that restores the totals of tables which were shifted by unknown amounts.
pub const OFFSET_NAME: &str = "_offset";

/// The source file's value is `±(value × 10^power_of_ten) + offset`.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Source {
    /// Whether the sign is minus: the file maximised what is now a cost.
    pub negated: bool,
    /// Undoes a scaling.
    pub power_of_ten: u32,
    /// Undoes a shift.
    pub offset: Value,
    /// What was added to each of the first tables. Only the reader of the source file knows.
    pub lifts: Vec<Value>,
}

impl Source {
    /// The file's own value for a total.
    pub fn value_of(&self, total: &Value) -> String {
        if total.is_fraction() {
            let scale = Value::big_decimal(BigUint::from(10u32).pow(self.power_of_ten), 0);
            return total.times(&scale).negated_if(self.negated).plus(&self.offset).to_string();
        }
        let places = total.places().max(self.power_of_ten);
        let scale = |digits| Value::big_decimal(digits, places - self.power_of_ten);
        let scaled = total.abs().big_scaled(places).map_or(Value::INFINITY, scale);
        scaled.negated_if(self.negated != total.is_negative()).plus(&self.offset).to_string()
    }

    /// What was added to all tables together.
    fn total_lift(&self) -> Value {
        self.offset.negated_if(!self.negated)
    }

    /// How to read the shifted costs, in whole sentences.
    pub fn remark(&self) -> String {
        let shift = self.total_lift();
        if self.negated {
            format!(
                "The file maximises, so its values were negated and shifted by {shift} to make \
                 costs. Its own value is {shift} minus the cost here."
            )
        } else {
            format!(
                "The file has negative costs, so totals were shifted up by {shift}. Its own value \
                 is the cost here minus {shift}."
            )
        }
    }
}

impl Constraint {
    /// Whether it only makes up for a shift, and so is no value of the user's.
    pub(super) fn is_offset(&self) -> bool {
        self.scope.is_empty() && self.name == OFFSET_NAME
    }
}

impl Problem {
    /// The source, if the costs here are the negated or shifted values of that file.
    pub fn shifted_source(&self) -> Option<&Source> {
        let has_costs = self.semiring.with_top(None) == Semiring::WEIGHTED && !self.has_unknowns();
        let is_shifted =
            |it: &&Source| it.power_of_ten == 0 && (it.negated || !it.offset.is_zero());
        self.about.source.as_ref().filter(|it| has_costs && is_shifted(it))
    }

    /// The problem as gains or net costs whose totals are those of its source file. So are its
    /// cells, unless it was saved without the lifts; a constant then makes up the difference.
    pub fn in_own_terms(&self) -> Problem {
        let mut own = self.clone();
        let Some(source) = self.shifted_source() else { return own };
        own = own.split().into_owned();
        let lifts = match &own.constraints[..] {
            [only] if only.rule.is_none() => vec![source.total_lift()],
            _ => source.lifts.clone(),
        };
        let unlifted = |cost: &Value, lift: &Value| cost.minus(lift).negated_if(source.negated);
        let kind = if source.negated { Semiring::GAINS } else { Semiring::NET_COSTS };
        for (position, constraint) in own.constraints.iter_mut().enumerate() {
            let lift = lifts.get(position).cloned().unwrap_or_default();
            constraint.map_cells(&kind, &mut |cell| cell.map_ends(|cost| unlifted(cost, &lift)));
        }
        let rest = source.total_lift().minus(&Semiring::WEIGHTED.combine_all(&lifts));
        if !rest.is_zero() {
            own.constraints.push(Constraint::constant(OFFSET_NAME, unlifted(&Value::ZERO, &rest)));
        }
        (own.about.source, own.semiring) = (None, kind.clone());
        let bound = self.semiring.top().map(|top| unlifted(top, &source.total_lift()));
        own.semiring =
            kind.with_top(bound.filter(|it| kind.at_least(it, &own.worst_finite_total())));
        own.joined().into_owned()
    }

    /// Whether the tables were shifted by amounts that are no longer known.
    pub fn has_lost_its_numbers(&self) -> bool {
        self.constraints.iter().any(Constraint::is_offset)
    }

    /// No total is worse, short of ⊥. It is ⊥ if an interval runs that far.
    fn worst_finite_total(&self) -> Value {
        let semiring = &self.semiring;
        let worst = |constraint: &Constraint| {
            let is_allowed = |cell: &&Cell| !cell.is_forbidden(semiring);
            let cells = constraint.table.palette().iter().filter(is_allowed);
            cells
                .map(|it| it.end(End::Worst, semiring))
                .min_by(|a, b| semiring.compare(a, b))
                .cloned()
        };
        semiring.combine_all(self.constraints.iter().filter_map(worst))
    }
}
