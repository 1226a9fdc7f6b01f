//! Turns a query into integer tables over renumbered variables, some of them eliminated.

mod conditions;
mod eliminate;
mod layout;
mod order;
mod plan;
mod scale;
mod sum;
mod surrogate;
mod views;

pub use layout::Layout;
pub use order::elimination_order;
pub use plan::Cluster;
pub use sum::{Sum, non_unit_factors};
pub use surrogate::Surrogate;

use super::hard::network_of;
use super::{Budget, Query, Stopped};
use crate::model::{Assignment, Value};
use conditions::Conditions;
use plan::Effort;
use views::Views;

/// A whole number that stands for a value; they add up, and less is better.
pub type Cost = i64;

/// The cost of a forbidden tuple. Two of them add without overflow.
pub const FORBIDDEN: Cost = 1 << 61;

/// No allowed assignment costs more, which leaves room to move costs about.
pub const MOST_COST: Cost = 1 << 56;

/// The sum, where forbidden stays forbidden.
#[inline(always)]
pub fn plus(a: Cost, b: Cost) -> Cost {
    (a + b).min(FORBIDDEN)
}

/// Costs for every table of a [`Layout`], whose total must stay within a limit.
/// All cost networks of one layout forbid the same tuples.
pub struct CostNetwork {
    pub costs: Vec<Cost>,
    pub limit: Cost,
}

/// What a query is compiled for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Listing,
    Counting,
    /// The last condition is on the objective, and will be tightened.
    Optimising,
}

/// A query, ready to be searched. Its solutions are the assignments within the limit of every
/// cost network, but for near ties under a rounded scale.
pub struct Compiled {
    pub layout: Layout,
    pub sums: Vec<Sum>,
    /// How the first cost network was made, if it is the surrogate of the others.
    pub surrogate: Option<Surrogate>,
    /// After that one, one per sum; without sums, one in which everything allowed is free.
    pub cfns: Vec<CostNetwork>,
    /// The value of each variable to try first.
    pub hint: Option<Vec<usize>>,
}

impl Compiled {
    /// `None` if the query plainly has no solution. It `is_thorough` if it eliminates all it can.
    pub fn new(
        query: &Query,
        purpose: Purpose,
        is_thorough: bool,
        budget: &Budget,
    ) -> Result<Option<Compiled>, Stopped> {
        let Conditions { sums, palettes, cuts, cuts_of_sums } =
            Conditions::of(query, purpose, budget)?;
        let sizes = query.sizes();
        let all_cuts = cuts.iter().chain(&cuts_of_sums);
        let Some(network) = network_of(query, &sizes, all_cuts, budget)? else { return Ok(None) };
        let globals = network.globals.iter().map(|global| &**global);
        let globals: Vec<_> = globals.filter(|it| !it.is_entailed(&network.domains)).collect();
        let views = Views::new(&network, &globals, sizes, budget)?;
        let factors = cuts.iter().map(|cut| cut.factor);
        let factors = factors.chain(palettes.iter().flatten().map(|(factor, _)| *factor));
        let effort = Effort::new(purpose, sums.len(), is_thorough, budget.memory());
        let layout = Layout::new(views, &factors.collect::<Vec<_>>(), &globals, effort, budget)?;

        let mut forbidden = layout.zeros();
        // A single sum forbids its own tuples anyway.
        let shared = if sums.len() > 1 { &cuts_of_sums[..] } else { &[] };
        for cut in cuts.iter().chain(shared) {
            let costs: Vec<Cost> =
                cut.allowed.iter().map(|&ok| if ok { 0 } else { FORBIDDEN }).collect();
            layout.add(cut.factor, &costs, &mut forbidden, budget)?;
        }
        let mut cfns = vec![];
        for (position, mut costs) in std::iter::repeat_n(forbidden, sums.len().max(1)).enumerate() {
            for (factor, palette) in palettes.get(position).into_iter().flatten() {
                layout.add(factor, palette, &mut costs, budget)?;
            }
            layout.eliminate(&mut costs, budget)?;
            cfns.push(CostNetwork {
                costs,
                limit: sums.get(position).map_or(0, |sum| sum.limit.possible),
            });
        }
        let hint = query.hint.as_ref().map(|hint| layout.views.encode(hint));
        Ok(Some(Compiled { layout, sums, surrogate: None, cfns, hint }))
    }

    pub fn cfns_of_sums(&self) -> &[CostNetwork] {
        &self.cfns[usize::from(self.surrogate.is_some())..]
    }

    /// Puts a surrogate first, in place of any other.
    pub fn lead_with(&mut self, surrogate: Surrogate, budget: &Budget) -> Result<(), Stopped> {
        let cfn = surrogate.cfn(self, budget)?;
        let replaced = usize::from(self.surrogate.replace(surrogate).is_some());
        self.cfns.splice(..replaced, [cfn]);
        Ok(())
    }

    /// The limit of each cost network.
    pub fn limits(sums: &[Sum], surrogate: Option<&Surrogate>) -> Vec<Cost> {
        let leading = surrogate.map(|surrogate| surrogate.limit(sums));
        leading.into_iter().chain(sums.iter().map(|sum| sum.limit.possible)).collect()
    }

    /// From now on asks the objective for more than `level`.
    pub fn tighten(&mut self, level: &Value) {
        self.sums.last_mut().into_iter().for_each(|sum| sum.tighten(level));
        let limits = Compiled::limits(&self.sums, self.surrogate.as_ref());
        self.cfns.iter_mut().zip(limits).for_each(|(cfn, limit)| cfn.limit = limit);
    }

    /// The assignment that allowed `values` stand for, if it meets every condition.
    pub fn solution(
        &self,
        values: &[usize],
        budget: &Budget,
    ) -> Result<Option<Assignment>, Stopped> {
        let s = self.decode(values);
        for (sum, cfn) in self.sums.iter().zip(self.cfns_of_sums()) {
            if !sum.accepts(self.layout.total(&cfn.costs, values), &s, budget)? {
                return Ok(None);
            }
        }
        Ok(Some(s))
    }

    /// The assignment of the query's variables that `values` stands for.
    pub fn decode(&self, values: &[usize]) -> Assignment {
        self.layout.views.decode(values)
    }
}
