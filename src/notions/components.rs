//! PO and NDTOP of a sum or product as the Cartesian product of those of its independent parts.
//! This holds when there is no top and l_opt > ⊥, since then the parts cannot mask each other.

use std::borrow::Cow;

use num_bigint::BigUint;

use super::tuning::FIRST_SLICE;
use super::{Analysis, Count, Listing, Notion, Pin};
use crate::model::{Arrange, Constraint, End, Problem, tuple_at};
use crate::solver::Budget;

impl Analysis {
    /// Each part's variables and analysis, if the notion's set is their product.
    pub(super) fn parts(&mut self, notion: Notion) -> Option<&mut [(Vec<usize>, Analysis)]> {
        let (semiring, safest) = (self.semiring(), self.optima[End::Worst as usize].as_ref()?);
        let masks = semiring.is_idempotent()
            || semiring.top().is_some()
            || semiring.is_bottom(&safest.value);
        if masks || matches!(notion, Notion::Nsdtop | Notion::Io) {
            return None;
        }
        if self.components.is_none() {
            let parts = self.independent_parts().into_iter();
            self.components = Some(parts.map(|(group, it)| (group, self.on(it))).collect());
        }
        self.components.as_deref_mut().filter(|parts| !parts.is_empty())
    }

    /// The variables and the problem of each connected part; none if the problem is connected.
    pub(crate) fn independent_parts(&self) -> Vec<(Vec<usize>, Problem)> {
        if let Cow::Owned(apart) = self.problem.with_rules_apart() {
            return self.on(apart).independent_parts();
        }
        let groups = self.connected_groups();
        groups.iter().filter(|_| groups.len() > 1).map(|it| (it.clone(), self.part(it))).collect()
    }

    /// The connected sets of variables, each sorted, the smallest first.
    fn connected_groups(&self) -> Vec<Vec<usize>> {
        let mut seen = vec![false; self.problem.variables.len()];
        let mut groups = vec![];
        for start in 0..seen.len() {
            let (mut group, mut waiting) = (vec![], vec![start]);
            while let Some(x) = waiting.pop() {
                if !std::mem::replace(&mut seen[x], true) {
                    group.push(x);
                    waiting.extend(
                        self.touching()[x]
                            .iter()
                            .flat_map(|&it| &self.problem.constraints[it].scope),
                    );
                }
            }
            group.sort_unstable();
            groups.extend((!group.is_empty()).then_some(group));
        }
        groups.arrange_by(|a, b| a.len().cmp(&b.len()));
        groups
    }

    fn part(&self, group: &[usize]) -> Problem {
        let mut part = Problem::empty(self.semiring().clone());
        for &x in group {
            part.variables.push(self.problem.variables[x].clone());
            let constraints = self.touching()[x].iter().map(|&it| &self.problem.constraints[it]);
            part.constraints.extend(constraints.filter(|it| it.scope[0] == x).map(|constraint| {
                let scope = constraint.scope.iter().filter_map(|y| group.binary_search(y).ok());
                Constraint { scope: scope.collect(), ..constraint.clone() }
            }));
        }
        part
    }

    pub(super) fn count_by_components(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        budget: &Budget,
    ) -> Option<Count> {
        let parts = self.parts(notion)?;
        let mut counts = vec![Count::default(); parts.len()];
        // Growing slices, so that one hard part does not leave the others, and the product, at 0.
        let mut slice = FIRST_SLICE;
        while !counts.iter().all(|count| count.exact) && !budget.is_spent() {
            for (position, (group, part)) in parts.iter_mut().enumerate() {
                if counts[position].exact {
                    continue;
                }
                let is_last =
                    slice > FIRST_SLICE && counts.iter().filter(|it| !it.exact).count() == 1;
                let share = if is_last { budget.clone() } else { budget.for_work(slice) };
                let count = part.count(notion, &pins_within(group, pins), &share);
                if count.exact || count.at_least > counts[position].at_least {
                    counts[position] = count;
                }
            }
            slice = slice.saturating_mul(4);
        }
        let is_empty = counts.iter().any(|count| count.exact && count.at_least == BigUint::ZERO);
        let exact = is_empty || counts.iter().all(|count| count.exact);
        Some(Count { at_least: counts.into_iter().map(|count| count.at_least).product(), exact })
    }

    pub(super) fn list_by_components(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        limit: usize,
        budget: &Budget,
    ) -> Option<Listing> {
        let length = self.problem.variables.len();
        let parts = self.parts(notion)?;
        // The first part runs fastest, so later ones are asked for ever fewer members.
        let (mut lists, mut combinations, mut stopped) = (vec![], 1usize, false);
        for (group, part) in parts.iter_mut() {
            let listing =
                part.list(notion, &pins_within(group, pins), limit.div_ceil(combinations), budget);
            stopped |= listing.stopped;
            combinations = combinations.saturating_mul(listing.members.len());
            if combinations == 0 {
                return Some(Listing { members: vec![], stopped });
            }
            lists.push((group, listing.members));
        }
        lists.reverse();
        let sizes: Vec<usize> = lists.iter().map(|(_, members)| members.len()).collect();
        let members = (0..combinations.min(limit)).map(|index| {
            let mut s = vec![0; length];
            for ((group, members), choice) in lists.iter().zip(tuple_at(index, &sizes)) {
                group.iter().zip(&members[choice]).for_each(|(&x, &value)| s[x] = value);
            }
            s
        });
        Some(Listing { members: members.collect(), stopped })
    }
}

fn pins_within(group: &[usize], pins: &[Pin]) -> Vec<Pin> {
    pins.iter().filter_map(|&(x, value)| Some((group.binary_search(&x).ok()?, value))).collect()
}
