//! The constraint graph of the open variables: its connected components, and a cache key for each.
//!
//! Two components with one key have the same solutions at the same costs.

use std::ops::Range;

use crate::solver::hard::Network;

/// A *part* is a range of one permutation of the variables. Splitting a part only permutes within
/// it, so every part around it keeps its variables.
#[derive(Default)]
pub struct Graph {
    order: Vec<usize>,
    sizes: Vec<usize>,
    /// Whether there are only hard constraints. Binary ones then link until they are entailed.
    is_hard: bool,
    /// Per variable, its neighbours by binary tables, and whether their values matter to it beyond
    /// what its domain shows.
    pairs: Vec<Vec<(usize, bool)>>,
    groups: Vec<Vec<usize>>,
    groups_of: Vec<Vec<usize>>,
    /// When each variable was last visited, by the count of visits.
    visited: Vec<u64>,
    /// The same per global constraint, and for an all-different that must hold per code instead.
    visited_globals: Vec<Vec<u64>>,
    visit: u64,
    found: Vec<usize>,
    /// Turns of inner loops not yet charged to the budget.
    pub steps: usize,
}

/// What became of a part.
pub struct Split {
    /// The variables that are no longer open.
    pub closed: Range<usize>,
    /// The components of the others, smallest first.
    pub components: Vec<Range<usize>>,
}

impl Graph {
    pub fn new(sizes: &[usize], network: &Network, is_hard: bool) -> Graph {
        let count = sizes.len();
        let marks = network.globals.iter().map(|global| vec![0; 1 + global.codes()]);
        Graph {
            sizes: sizes.to_vec(),
            order: (0..count).collect(),
            is_hard,
            pairs: vec![vec![]; count],
            groups_of: vec![vec![]; count],
            visited: vec![0; count],
            visited_globals: marks.collect(),
            ..Graph::default()
        }
    }

    /// Ties variables together by a table, which `is_soft` if it does more than allow and forbid.
    pub fn link(&mut self, scope: &[usize], is_soft: bool) {
        match *scope {
            [] | [_] => {}
            [_, _] if self.is_hard && !is_soft => {}
            [x, y] => {
                self.pairs[x].push((y, is_soft));
                self.pairs[y].push((x, is_soft));
            }
            _ => {
                scope.iter().for_each(|&x| self.groups_of[x].push(self.groups.len()));
                self.groups.push(scope.to_vec());
            }
        }
    }

    pub fn variables(&self, part: &Range<usize>) -> &[usize] {
        &self.order[part.clone()]
    }

    /// The number of tables that tie `x` to another open variable.
    pub fn degree(&self, x: usize, network: &Network) -> usize {
        let is_open = |y: usize| y != x && network.domains.is_open(y);
        let arcs = if self.is_hard { network.arcs(x) } else { &[] };
        let groups = self.groups_of[x].iter().map(|&group| &self.groups[group]);
        arcs.iter().filter(|arc| is_open(arc.other)).count()
            + self.pairs[x].iter().filter(|&&(y, _)| is_open(y)).count()
            + groups.filter(|group| group.iter().any(|&y| is_open(y))).count()
    }

    /// Whether no table ties two variables of a component.
    pub fn has_no_tables(&self, part: &Range<usize>, network: &Network) -> bool {
        self.variables(part).iter().all(|&x| self.degree(x, network) == 0)
    }

    /// Makes the order of a part's variables depend on their set alone.
    pub fn sort(&mut self, part: &Range<usize>) {
        self.order[part.clone()].sort_unstable();
    }

    /// `part` is a union of components of an earlier state.
    pub fn split(&mut self, part: &Range<usize>, network: &Network) -> Split {
        let Graph { order, pairs, groups, groups_of, visited, visited_globals, found, .. } = self;
        let (domains, order) = (&network.domains, &mut order[part.clone()]);
        self.visit += 1;
        found.clear();
        found.extend(order.iter().filter(|&&x| !domains.is_open(x)));
        found.iter().for_each(|&x| visited[x] = self.visit);
        let closed = part.start..part.start + found.len();
        let mut components = vec![];
        for &first in order.iter() {
            if std::mem::replace(&mut visited[first], self.visit) == self.visit {
                continue;
            }
            let start = found.len();
            let mut next = start;
            found.push(first);
            while next < found.len() && found.len() < order.len() {
                let x = found[next];
                next += 1;
                self.steps += 8 + 2 * (pairs[x].len() + network.arcs(x).len() + groups_of[x].len());
                let arcs = if self.is_hard { network.arcs(x) } else { &[] };
                let mut reach = |y: usize, is_linked: &dyn Fn() -> bool| {
                    if visited[y] != self.visit && domains.is_open(y) && is_linked() {
                        visited[y] = self.visit;
                        found.push(y);
                    }
                };
                arcs.iter().for_each(|arc| reach(arc.other, &|| !network.is_entailed(x, arc)));
                pairs[x].iter().for_each(|&(y, _)| reach(y, &|| true));
                groups_of[x].iter().flat_map(|&it| &groups[it]).for_each(|&y| reach(y, &|| true));
                for &(index, place) in &network.globals_of[x] {
                    let mut is_new = |mark: usize| {
                        std::mem::replace(&mut visited_globals[index][mark], self.visit)
                            != self.visit
                    };
                    self.steps +=
                        network.neighbours(index, place, &mut is_new, &mut |y| reach(y, &|| true));
                }
            }
            components.push(part.start + start..part.start + found.len());
        }
        self.steps += 32 + 4 * order.len();
        order.copy_from_slice(found);
        components.sort_by_key(Range::len);
        Split { closed, components }
    }

    /// Sorts a component and describes it: its variables, their domains, and the values around it
    /// that matter. Components with equal keys are the same problem.
    pub fn key(&mut self, part: &Range<usize>, network: &Network) -> Vec<u64> {
        let domains = &network.domains;
        self.sort(part);
        self.visit += 1;
        let variables = &self.order[part.clone()];
        let mut key = Key { words: Vec::with_capacity(4 + part.len()), free: 0 };
        let variable_bits = bits_for(self.order.len());
        key.push(part.len() as u64, variable_bits);
        for &x in variables {
            self.steps += 16 + self.pairs[x].len() + 4 * self.groups_of[x].len();
            key.push(x as u64, variable_bits);
            domains.words(x).iter().for_each(|&word| key.push(word, self.sizes[x].min(64) as u32));
        }
        for &x in variables {
            let pairs = self.pairs[x].iter().filter(|(_, matters)| *matters).map(|(y, _)| y);
            for &y in pairs.chain(self.groups_of[x].iter().flat_map(|&it| &self.groups[it])) {
                if !domains.is_open(y) && self.visited[y] != self.visit {
                    self.visited[y] = self.visit;
                    key.push(domains.first(y) as u64, bits_for(self.sizes[y]));
                }
            }
        }
        for global in network.globals_on(variables).into_iter().map(|it| &network.globals[it]) {
            self.steps += 16 + 8 * global.scope.len();
            // The domains tell all that an all-different has done.
            if global.as_matching(domains).is_some() {
                key.push(0, 3);
            } else if global.is_entailed(domains) {
                key.push(1, 3);
            } else {
                key.push(global.required(domains).map_or(2, |it| 3 + u64::from(it)), 3);
                global.summary(domains).into_iter().for_each(|word| key.push(word, u64::BITS));
            }
        }
        key.words
    }
}

/// Numbers packed into words. Each one's width follows from those before it.
struct Key {
    words: Vec<u64>,
    /// The bits left in the last word.
    free: u32,
}

impl Key {
    #[inline(always)]
    fn push(&mut self, number: u64, bits: u32) {
        match self.words.last_mut() {
            Some(word) if bits <= self.free => *word |= number << (u64::BITS - self.free),
            _ => {
                self.words.push(number);
                self.free = u64::BITS;
            }
        }
        self.free -= bits;
    }
}

/// The bits, at least one, that hold any number up to `most`.
fn bits_for(most: usize) -> u32 {
    most.max(1).ilog2() + 1
}
