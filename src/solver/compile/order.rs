//! An elimination order by the min-fill heuristic, which shows how near a problem is to a tree
//! (Bodlaender and Koster, "Treewidth computations I. Upper bounds", 2010).
//!
//! The contexts of the steps are the separators of a tree decomposition.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use fixedbitset::FixedBitSet;

use crate::solver::tuning::MOST_NEIGHBOURS;
use crate::solver::{Budget, Stopped};

/// One variable leaves the graph, and its neighbours become a clique.
pub struct Step {
    pub variable: usize,
    /// Its neighbours at that moment.
    pub context: Vec<usize>,
    /// The number of tuples of the context, saturating.
    pub tuples: u64,
}

struct Graph<'a> {
    sizes: &'a [usize],
    neighbours: Vec<FixedBitSet>,
    degrees: Vec<usize>,
}

impl Graph<'_> {
    fn join(&mut self, clique: &[usize]) {
        for (place, &x) in clique.iter().enumerate() {
            for &y in &clique[..place] {
                if !self.neighbours[x].put(y) {
                    self.neighbours[y].insert(x);
                    self.degrees[x] += 1;
                    self.degrees[y] += 1;
                }
            }
        }
    }

    fn step(&self, x: usize) -> Step {
        let context: Vec<usize> = self.neighbours[x].ones().collect();
        let tuples = context.iter().fold(1u64, |it, &y| it.saturating_mul(self.sizes[y] as u64));
        Step { variable: x, context, tuples }
    }

    /// The edges that eliminating `x` would add, then the size of its table. Up to two neighbours
    /// come first, since they leave tables binary.
    fn price(&self, x: usize) -> Option<(usize, u64)> {
        if self.degrees[x] > MOST_NEIGHBOURS {
            return None;
        }
        let Step { context, tuples, .. } = self.step(x);
        let missing = |(place, &y): (usize, &usize)| {
            context[..place].iter().filter(|&&z| !self.neighbours[y].contains(z)).count()
        };
        let fill: usize = context.iter().enumerate().map(missing).sum();
        Some((if context.len() <= 2 { fill } else { fill + 2 }, tuples))
    }
}

/// The steps, first to last. Variables in a part too dense to order are left out.
pub fn elimination_order(
    sizes: &[usize],
    scopes: &[Vec<usize>],
    budget: &Budget,
) -> Result<Vec<Step>, Stopped> {
    let count = sizes.len();
    let neighbours = vec![FixedBitSet::with_capacity(count); count];
    let mut graph = Graph { sizes, neighbours, degrees: vec![0; count] };
    for scope in scopes {
        budget.step(4 * scope.len())?;
        if scope.len() > MOST_NEIGHBOURS + 1 {
            // They will never have few enough neighbours, so their edges need not be drawn.
            scope.iter().for_each(|&x| graph.degrees[x] += scope.len());
        } else {
            graph.join(scope);
        }
    }
    let (mut prices, mut cheapest) = (vec![None; count], BinaryHeap::new());
    let mut steps: Vec<Step> = Vec::with_capacity(count);
    let everything: Vec<usize> = (0..count).collect();
    loop {
        for &x in steps.last().map_or(&everything, |step| &step.context) {
            budget.step(32 + count / 64 + graph.degrees[x].min(MOST_NEIGHBOURS).pow(2))?;
            prices[x] = graph.price(x);
            cheapest.extend(prices[x].map(|price| Reverse((price, Reverse(x)))));
        }
        let mut candidates = std::iter::from_fn(|| cheapest.pop());
        let next = candidates.find(|&Reverse((price, Reverse(x)))| prices[x] == Some(price));
        let Some(Reverse((_, Reverse(x)))) = next else { return Ok(steps) };
        prices[x] = None;
        let step = graph.step(x);
        for &y in &step.context {
            graph.neighbours[y].remove(x);
            graph.degrees[y] -= 1;
        }
        graph.join(&step.context);
        steps.push(step);
    }
}
