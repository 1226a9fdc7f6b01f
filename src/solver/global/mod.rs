//! Global constraints, which are never turned into tables.
//!
//! One may be reified: a variable, its *switch*, then has a certain value exactly when the test is
//! met. After a propagation, a constraint with at most one open variable forbids nothing more.

mod all_different;
mod cliques;
mod components;
mod linear;
mod matching;

pub use all_different::AllDifferent;
pub use cliques::{Clashes, cliques};
pub use linear::{Linear, Window, left_out};
pub use matching::Matching;

use super::{Budget, Stopped};
use crate::solver::domains::Domains;

#[derive(Debug, Clone, PartialEq)]
pub enum Test {
    AllDifferent(AllDifferent),
    Linear(Linear),
}

#[derive(Debug, Clone, PartialEq)]
pub struct Global {
    /// Distinct variables, without the switch.
    pub scope: Vec<usize>,
    pub test: Test,
    /// Whether it is met when its test fails.
    pub is_negated: bool,
    /// A variable, and the value that it has exactly when this is met. Without one it must be.
    pub switch: Option<(usize, usize)>,
}

impl Global {
    pub fn new(scope: Vec<usize>, test: Test) -> Global {
        Global { scope, test, is_negated: false, switch: None }
    }

    /// The scope and the switch.
    pub fn variables(&self) -> impl Iterator<Item = usize> {
        self.scope.iter().copied().chain(self.switch.map(|(switch, _)| switch))
    }

    /// The same constraint on other variables. `view` gives each one's new number, and the old
    /// value that each of its values stands for.
    pub fn renumbered<'a>(&self, view: impl Fn(usize) -> (usize, &'a [usize])) -> Global {
        let (scope, values): (_, Vec<_>) = self.scope.iter().map(|&x| view(x)).unzip();
        let test = match &self.test {
            Test::AllDifferent(test) => Test::AllDifferent(test.restricted(&values)),
            Test::Linear(test) => Test::Linear(test.restricted(&values)),
        };
        let switch = self.switch.map(|(switch, on)| {
            let (switch, values) = view(switch);
            (switch, values.iter().position(|&value| value == on).unwrap_or(values.len()))
        });
        Global { scope, test, is_negated: self.is_negated, switch }
    }

    /// Whether it allows these values of its variables.
    pub fn allows(&self, value: impl Fn(usize) -> usize) -> bool {
        let values = self.scope.iter().map(|&x| value(x));
        let outcome = match &self.test {
            Test::AllDifferent(test) => test.holds(values.enumerate()),
            Test::Linear(test) => test.holds(values),
        };
        (outcome != self.is_negated) == self.switch.is_none_or(|(switch, on)| value(switch) == on)
    }

    /// The outcome that the test must have, once the switch has said.
    pub fn required(&self, domains: &Domains) -> Option<bool> {
        match self.switch {
            Some((switch, on)) if !domains.contains(switch, on) => Some(self.is_negated),
            Some((switch, _)) if domains.is_open(switch) => None,
            _ => Some(!self.is_negated),
        }
    }

    /// The outcome of the test for all values left, if that is plain.
    fn outcome(&self, domains: &Domains) -> Option<bool> {
        match &self.test {
            Test::AllDifferent(test) => test.outcome(&self.scope, domains),
            Test::Linear(test) => test.outcome(&self.scope, domains),
        }
    }

    /// Whether it plainly allows all values left.
    pub fn is_entailed(&self, domains: &Domains) -> bool {
        self.required(domains).is_some_and(|required| self.outcome(domains) == Some(required))
    }

    /// The test, if it is an all-different that must hold.
    pub fn as_matching(&self, domains: &Domains) -> Option<&AllDifferent> {
        match &self.test {
            Test::AllDifferent(test) if self.required(domains) == Some(true) => Some(test),
            _ => None,
        }
    }

    /// The test, if it is a sum that must lie in one range, and that range.
    pub fn as_knapsack(&self, domains: &Domains) -> Option<(&Linear, Window)> {
        let Test::Linear(test) = &self.test else { return None };
        Some((test, test.window(&self.scope, self.required(domains)?, domains)?))
    }

    /// How many codes its test has.
    pub fn codes(&self) -> usize {
        match &self.test {
            Test::AllDifferent(test) => test.holders.len(),
            Test::Linear(_) => 0,
        }
    }

    /// Room for the matchings of its test.
    pub fn matching(&self) -> Matching {
        Matching::new(self.scope.len(), self.codes())
    }

    /// All that the closed variables of the scope still mean to the open ones. Its length is fixed.
    pub fn summary(&self, domains: &Domains) -> Vec<u64> {
        match &self.test {
            Test::AllDifferent(test) => test.taken(&self.scope, domains).0,
            Test::Linear(test) => vec![test.closed_weight(&self.scope, domains) as u64],
        }
    }

    /// Removes values that it rules out. Returns whether every domain still has one.
    pub fn revise(
        &self,
        matching: &mut Matching,
        domains: &mut Domains,
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        budget.step(32 + self.scope.iter().map(|&x| 4 + domains.size(x)).sum::<usize>())?;
        let is_possible = match (self.required(domains), &self.test) {
            (Some(true), Test::AllDifferent(test)) => {
                test.enforce(&self.scope, matching, domains, budget)?
            }
            (Some(false), Test::AllDifferent(test)) => test.enforce_clash(&self.scope, domains),
            (Some(inside), Test::Linear(test)) => {
                test.enforce(&self.scope, inside, domains, budget)?
            }
            (None, _) => {
                if let (Some(outcome), Some((switch, on))) = (self.outcome(domains), self.switch) {
                    domains.restrict(switch, &(on..on + 1), outcome != self.is_negated);
                }
                true
            }
        };
        Ok(is_possible && self.scope.iter().all(|&x| domains.size(x) > 0))
    }
}

/// Of each list, the items at some positions.
fn select<T: Copy>(lists: &[Vec<T>], positions: &[&[usize]]) -> Vec<Vec<T>> {
    let select =
        |(list, positions): (&Vec<T>, &&[usize])| positions.iter().map(|&it| list[it]).collect();
    lists.iter().zip(positions).map(select).collect()
}
