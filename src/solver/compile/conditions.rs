//! Sorts the conditions of a query into cuts and sums.

use super::scale::Scale;
use super::{Cost, Purpose, Sum, non_unit_factors};
use crate::model::Factor;
use crate::solver::hard::{Cut, cuts_of};
use crate::solver::{Budget, Query, Stopped};

#[derive(Default)]
pub struct Conditions<'a> {
    /// Those of the conditions that their cuts settle: under min, or with a level that every total
    /// meets.
    pub cuts: Vec<Cut<'a>>,
    pub sums: Vec<Sum>,
    pub cuts_of_sums: Vec<Cut<'a>>,
    /// Per sum, its factors with the costs of their palettes.
    pub palettes: Vec<Vec<(&'a Factor, Vec<Cost>)>>,
}

impl<'a> Conditions<'a> {
    pub fn of(query: &'a Query, purpose: Purpose, budget: &Budget) -> Result<Self, Stopped> {
        let mut sorted = Conditions::default();
        for (position, condition) in query.conditions.iter().enumerate() {
            let cuts = cuts_of(condition, budget)?;
            if condition.scenario.semiring.is_idempotent() {
                sorted.cuts.extend(cuts);
                continue;
            }
            let (scale, mut costs) = Scale::of(condition, budget)?;
            let limit = scale.limit(condition);
            let is_objective =
                purpose == Purpose::Optimising && position + 1 == query.conditions.len();
            if limit.certain >= scale.span && !is_objective {
                sorted.cuts.extend(cuts);
                continue;
            }
            let with_costs =
                |(place, factor): (usize, _)| (factor, std::mem::take(&mut costs[place]));
            sorted.palettes.push(non_unit_factors(condition).map(with_costs).collect());
            sorted.sums.push(Sum { condition: condition.clone(), scale, limit });
            sorted.cuts_of_sums.extend(cuts);
        }
        Ok(sorted)
    }
}
