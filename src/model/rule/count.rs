//! How many combinations a rule forbids, within the time of a key press.

use fixedbitset::FixedBitSet;
use num_bigint::BigUint;
use num_traits::Zero;

use super::form::{Form, Part, Test, each_tuple};
use super::recognise::Recogniser;
use super::resolve::Tree;
use super::{RuleError, Vocabulary};
use crate::model::number_text::count_text;
use crate::model::{Arrange, Cell, Constraint, Problem, Semiring, Value, Variable};

/// Evaluations of a term or a part that a count may take.
const QUICK_STEPS: usize = 500_000;
/// Additions that the count of a linear part may take.
const QUICK_ADDITIONS: usize = 4_000_000;

/// What a rule would do, were it added.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Preview {
    /// The variables that it mentions.
    pub scope: Vec<usize>,
    /// The number of combinations of their values.
    pub combinations: BigUint,
    /// How many of them violate it; `None` if that takes too long to count.
    pub violating: Option<BigUint>,
}

impl Preview {
    /// In words: “Forbids 3 of 9 combinations”, or what a soft rule with this cell does to them.
    pub fn sentence(&self, violated: Option<&Cell>, semiring: &Semiring) -> String {
        let Some(cell) = violated.filter(|it| !it.is_forbidden(semiring)) else {
            return self.counted("Forbids");
        };
        if !semiring.is_signed() || self.violating.as_ref().is_some_and(Zero::is_zero) {
            return self.counted("Penalises");
        }
        let loss = cell.as_loss(semiring);
        let gain = loss.map_ends(Value::negated);
        let (verb, outcome) = match (loss.low().is_negative(), gain.low().is_negative()) {
            (false, _) => ("Penalises", format!("loses {loss}")),
            (true, false) => ("Rewards", format!("earns {gain}")),
            (true, true) => {
                let [loss, gain] = [loss, gain].map(|it| it.high().pretty());
                ("Affects", format!("loses up to {loss} or earns up to {gain}"))
            }
        };
        format!("{}; each {outcome}", self.counted(verb))
    }

    fn counted(&self, verb: &str) -> String {
        let all = count_text(&self.combinations);
        match &self.violating {
            None => format!("Covers {all} combinations, too many to count those that break it"),
            Some(none) if none.is_zero() => format!("{verb} nothing: it always holds"),
            Some(every) if *every == self.combinations => {
                format!("{verb} everything: it never holds")
            }
            Some(some) if count_text(some) == all => {
                format!(
                    "{verb} all but {} of {all} combinations",
                    count_text(&(&self.combinations - some))
                )
            }
            Some(some) => format!("{verb} {} of {all} combinations", count_text(some)),
        }
    }
}

impl Problem {
    /// Checks a rule as adding it would, and counts its violations if that is quick.
    pub fn preview_rule(&self, text: &str) -> Result<Preview, RuleError> {
        let Tree { root, scope, .. } = Tree::read(text, &self.vocabulary())?;
        let sizes = self.scope_sizes(&scope);
        let form = Recogniser::new(sizes.clone()).form_within(&root, QUICK_STEPS)?;
        let combinations = product(sizes.iter().copied());
        let violating =
            form.and_then(|form| form.count(&sizes)).map(|allowed| &combinations - allowed);
        Ok(Preview { scope, combinations, violating })
    }
}

impl Constraint {
    /// Whether it is a rule that every combination is known to break.
    pub(in crate::model) fn never_holds(&self, variables: &[Variable]) -> bool {
        let Some((rule, form)) = self.rule.as_ref().zip(self.form()) else { return false };
        match self.is_unexpanded() {
            true => {
                form.count(&Vocabulary::new(variables).sizes(&self.scope)) == Some(BigUint::ZERO)
            }
            false => !rule.holds.palette().contains(&true),
        }
    }
}

fn product(factors: impl Iterator<Item = usize>) -> BigUint {
    factors.map(BigUint::from).product()
}

impl Form {
    /// The tuples that satisfy it: by its parts if they share no variable, else one by one.
    fn count(&self, sizes: &[usize]) -> Option<BigUint> {
        let mut covered = FixedBitSet::with_capacity(sizes.len());
        let places = || self.parts.iter().flat_map(|part| &part.places);
        let by_parts = places().all(|&place| !covered.put(place)).then(|| {
            let free = product(covered.zeroes().map(|place| sizes[place]));
            self.parts.iter().try_fold(free, |count, part| Some(count * part.count()?))
        });
        by_parts.flatten().or_else(|| {
            let steps = sizes.iter().copied().fold(places().count(), usize::saturating_mul);
            let mut count = 0usize;
            let mut tally =
                |tuple: &[usize]| count += usize::from(self.holds(|place| tuple[place]));
            (steps <= QUICK_STEPS).then(|| each_tuple(sizes, &mut tally))?;
            Some(count.into())
        })
    }
}

impl Part {
    fn count(&self) -> Option<BigUint> {
        match &self.test {
            Test::Table { allowed, .. } => Some(allowed.count_ones(..).into()),
            Test::AllDifferent { codes } => distinct_choices(codes),
            Test::Linear { weights, low, high, inside } => {
                let all =
                    weights.iter().try_fold(1u128, |all, it| all.checked_mul(it.len() as u128))?;
                let within = sums_within(weights, *low, *high)?;
                Some(if *inside { within } else { all - within }.into())
            }
        }
    }
}

/// Where each domain includes all smaller ones, a variable loses one value to each before it.
fn distinct_choices(codes: &[Vec<u32>]) -> Option<BigUint> {
    let mut domains: Vec<&Vec<u32>> = codes.iter().collect();
    domains.arrange_by(|a, b| a.len().cmp(&b.len()));
    let (mut smaller, mut count) = (FixedBitSet::new(), BigUint::from(1u32));
    for (taken, codes) in domains.into_iter().enumerate() {
        let own: FixedBitSet = codes.iter().map(|&code| code as usize).collect();
        (own.count_ones(..) == codes.len() && smaller.is_subset(&own)).then_some(())?;
        (smaller, count) = (own, count * codes.len().saturating_sub(taken));
    }
    Some(count)
}

/// Counts the ways to reach each sum up to `high`, one variable at a time.
fn sums_within(weights: &[Vec<i64>], low: i64, high: i64) -> Option<u128> {
    let width = usize::try_from(high + 1).ok()?;
    let values: usize = weights.iter().map(Vec::len).sum();
    let mut ways = (width.saturating_mul(values) <= QUICK_ADDITIONS).then(|| vec![0u128; width])?;
    ways[0] = 1;
    for weights in weights {
        let mut next = vec![0; width];
        for &weight in weights.iter().filter(|&&weight| weight <= high) {
            next[weight as usize..].iter_mut().zip(&ways).for_each(|(sum, ways)| *sum += ways);
        }
        ways = next;
    }
    Some(ways[low as usize..].iter().sum())
}
