//! The query's variables as views of fewer ones: without lost values or constants, and with
//! variables merged that a bijective constraint ties together.
//!
//! The assignments of the sources and those that the constraint allows correspond one to one.

use crate::model::{Assignment, Factor};
use crate::solver::global::Global;
use crate::solver::hard::{Network, strides_of};
use crate::solver::{Budget, Stopped, distinct};

/// How to read one variable of the query.
#[derive(Clone, Default)]
struct View {
    /// The variable that decides it, or `None` if it has one value left.
    source: Option<usize>,
    /// Its value for each value of the source.
    values: Vec<usize>,
}

/// Variables tied one to one by a hard constraint share a source, so their tables merge.
pub struct Views {
    views: Vec<View>,
    original_sizes: Vec<usize>,
    /// The domain size of each source. Only one in a global constraint can have a single value.
    pub sizes: Vec<usize>,
    /// For each source, one of the query's variables that it decides.
    pub originals: Vec<usize>,
}

impl Views {
    /// `network` is arc consistent. Each variable of `globals` becomes a source.
    pub fn new(
        network: &Network,
        globals: &[&Global],
        original_sizes: Vec<usize>,
        budget: &Budget,
    ) -> Result<Views, Stopped> {
        let domains = &network.domains;
        let mut views = vec![View::default(); original_sizes.len()];
        let (mut sizes, mut originals) = (vec![], vec![]);
        let mut is_kept = vec![false; views.len()];
        globals.iter().flat_map(|it| it.variables()).for_each(|x| is_kept[x] = true);
        for first in 0..views.len() {
            if !views[first].values.is_empty() {
                continue;
            }
            views[first].values = domains.values(first).collect();
            if !domains.is_open(first) && !is_kept[first] {
                continue;
            }
            let source = Some(sizes.len());
            views[first].source = source;
            sizes.push(domains.size(first));
            originals.push(first);
            let mut tied = vec![first];
            while let Some(x) = tied.pop() {
                budget.step(domains.size(x) + 8 * network.arcs(x).len())?;
                for arc in network.arcs(x) {
                    if !views[arc.other].values.is_empty()
                        || is_kept[arc.other]
                        || domains.size(arc.other) != domains.size(x)
                    {
                        continue;
                    }
                    let only_partner = |&a: &usize| {
                        let mut partners = network.partners(arc, a);
                        partners.next().filter(|_| partners.next().is_none())
                    };
                    if let Some(values) = views[x].values.iter().map(only_partner).collect() {
                        views[arc.other] = View { source, values };
                        tied.push(arc.other);
                    }
                }
            }
        }
        Ok(Views { views, original_sizes, sizes, originals })
    }

    /// Renumbers the sources, `order[i]` becoming `i`.
    pub fn reorder(&mut self, order: &[usize]) {
        let mut numbers = vec![0; order.len()];
        order.iter().enumerate().for_each(|(number, &old)| numbers[old] = number);
        self.views.iter_mut().for_each(|view| view.source = view.source.map(|old| numbers[old]));
        self.sizes = order.iter().map(|&old| self.sizes[old]).collect();
        self.originals = order.iter().map(|&old| self.originals[old]).collect();
    }

    /// The sources of some of the query's variables, ascending.
    pub fn sources_of(&self, variables: &[usize]) -> Vec<usize> {
        distinct(variables.iter().filter_map(|&x| self.views[x].source))
    }

    /// One of the global constraints that these views were made for, on the sources.
    pub fn global(&self, global: &Global) -> Global {
        global.renumbered(|x| (self.views[x].source.unwrap_or(0), &self.views[x].values))
    }

    /// The sources on which a factor depends.
    pub fn scope_of(&self, factor: &Factor) -> Vec<usize> {
        if factor.table.palette().len() == 1 { vec![] } else { self.sources_of(&factor.scope) }
    }

    /// A position in a factor's table is the first result plus, for each source of `scope`, the
    /// second's offset for its value.
    pub fn offsets(&self, factor: &Factor, scope: &[usize]) -> (usize, Vec<Vec<usize>>) {
        let mut base = 0;
        let mut offsets: Vec<Vec<usize>> = scope.iter().map(|&x| vec![0; self.sizes[x]]).collect();
        for (&x, stride) in factor.scope.iter().zip(strides_of(&factor.scope, &self.original_sizes))
        {
            let View { source, values } = &self.views[x];
            match scope.iter().position(|y| Some(*y) == *source) {
                Some(place) => {
                    offsets[place].iter_mut().zip(values).for_each(|(it, a)| *it += a * stride)
                }
                None => base += values[0] * stride,
            }
        }
        (base, offsets)
    }

    /// The value of the query's variable `x`.
    pub fn value_of(&self, x: usize, values: &[usize]) -> usize {
        let view = &self.views[x];
        view.values[view.source.map_or(0, |source| values[source])]
    }

    pub fn decode(&self, values: &[usize]) -> Assignment {
        (0..self.views.len()).map(|x| self.value_of(x, values)).collect()
    }

    /// Values of the sources that agree with `s` as far as is possible.
    pub fn encode(&self, s: &[usize]) -> Vec<usize> {
        let place = |x: usize| self.views[x].values.iter().position(|a| Some(a) == s.get(x));
        self.originals.iter().map(|&x| place(x).unwrap_or(0)).collect()
    }
}
