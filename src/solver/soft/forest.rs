//! Lets a Lagrangian relaxation see binary tables: those of a spanning forest, by min-sum message
//! passing. The other tables cost at least nothing, so leaving them out keeps the bound safe.

use super::binary::Arc;
use super::{Edac, Lagrangian};
use crate::solver::compile::{Cost, MOST_COST, plus};
use crate::solver::domains::Domains;

/// The tables of a forest, each seen from its parent, and parents before their children.
#[derive(Default)]
pub struct Forest {
    arcs: Vec<Arc>,
    /// Per variable, whether it has a parent.
    is_child: Vec<bool>,
    /// What each arc has added to the values of its parent, in the order in which it did.
    messages: Vec<Cost>,
}

impl Forest {
    /// Spans some open variables, breadth first.
    pub fn span(&mut self, variables: &[usize], edac: &Edac, domains: &Domains) {
        self.is_child.resize(edac.arcs.len(), false);
        self.arcs.drain(..).for_each(|arc| self.is_child[arc.y] = false);
        for &root in variables {
            let (mut next, mut parent) = (self.arcs.len(), (!self.is_child[root]).then_some(root));
            while let Some(x) = parent {
                for arc in edac.arcs[x].iter().filter(|arc| arc.y != root && domains.is_open(arc.y))
                {
                    if !std::mem::replace(&mut self.is_child[arc.y], true) {
                        self.arcs.push(*arc);
                    }
                }
                parent = self.arcs.get(next).map(|arc| arc.y);
                next += 1;
            }
        }
    }

    pub fn is_empty(&self) -> bool {
        self.arcs.is_empty()
    }

    pub fn is_root(&self, x: usize) -> bool {
        !self.is_child[x]
    }
}

impl Lagrangian {
    /// The scaled entry of a table, cut down so that a whole forest of them cannot overflow.
    fn entries<'a>(&self, edac: &'a Edac) -> impl Fn(&Arc, usize, usize) -> Cost + use<'a> {
        let (shift, most) = (self.shift, (MOST_COST / self.variables.len() as Cost) >> self.shift);
        move |arc, a, b| edac.pair_cost(arc, a, b).min(most) << shift
    }

    /// Adds to each value the least that its subtrees then cost. Returns the steps taken.
    pub(super) fn collect_messages(&mut self, edac: &Edac, domains: &Domains) -> usize {
        let (mut steps, entry) = (0, self.entries(edac));
        self.forest.messages.clear();
        for arc in self.forest.arcs.iter().rev() {
            steps += 16 + 6 * domains.size(arc.x) * domains.size(arc.y);
            for a in domains.values(arc.x) {
                let below = |b| entry(arc, a, b) + self.reduced[self.starts[arc.y] + b];
                let least = domains.values(arc.y).map(below).min().unwrap_or(0);
                let own = &mut self.reduced[self.starts[arc.x] + a];
                self.forest.messages.push(plus(*own, least) - *own);
                *own = plus(*own, least);
            }
        }
        steps
    }

    /// Once the roots have values and reduced costs, gives the other variables theirs.
    pub(super) fn distribute_messages(&mut self, edac: &Edac, domains: &Domains) {
        let (mut end, entry) = (self.forest.messages.len(), self.entries(edac));
        for arc in &self.forest.arcs {
            let messages = &self.forest.messages[end - domains.size(arc.x)..end];
            end -= messages.len();
            let mut best = (Cost::MAX, 0);
            for b in domains.values(arc.y) {
                let own = self.reduced[self.starts[arc.y] + b];
                best = best.min((own + entry(arc, self.values[arc.x], b), b));
                let above = |(a, message): (usize, &Cost)| {
                    self.reduced[self.starts[arc.x] + a] - message + entry(arc, a, b)
                };
                let least = domains.values(arc.x).zip(messages).map(above).min().unwrap_or(0);
                self.reduced[self.starts[arc.y] + b] = plus(own, least).max(0);
            }
            self.values[arc.y] = best.1;
        }
    }
}
