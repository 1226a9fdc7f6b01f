//! Makes nodes of the profiles of partial candidates that end in one tuple.

use rustc_hash::FxHashMap;

use super::amount::Amount;
use super::diagram::Edge;

pub enum Sieve<N> {
    /// Keeps every candidate, and merges those with equal profiles.
    Merging { nodes: FxHashMap<Vec<N>, u32>, edges: Vec<Edge> },
    /// Keeps one candidate for each profile that no other matches or passes everywhere.
    Pareto(Vec<(Vec<N>, Edge)>),
}

impl<N: Amount> Sieve<N> {
    pub fn new(best_only: bool) -> Sieve<N> {
        match best_only {
            true => Sieve::Pareto(vec![]),
            false => Sieve::Merging { nodes: FxHashMap::default(), edges: vec![] },
        }
    }

    pub fn nodes(&self) -> usize {
        match self {
            Sieve::Merging { nodes, .. } => nodes.len(),
            Sieve::Pareto(front) => front.len(),
        }
    }

    pub fn edges(&self) -> usize {
        match self {
            Sieve::Merging { edges, .. } => edges.len(),
            Sieve::Pareto(front) => front.len(),
        }
    }

    /// Takes a candidate, and returns about how many steps that took.
    pub fn offer(&mut self, profile: &[N], edge: Edge) -> usize {
        match self {
            Sieve::Merging { nodes, edges } => {
                let next = nodes.len() as u32;
                let node = nodes.get(profile).copied().unwrap_or(next);
                if node == next {
                    nodes.insert(profile.to_vec(), node);
                }
                edges.push(Edge { node, ..edge });
                64 + profile.len()
            }
            Sieve::Pareto(front) => {
                let covers = |a: &[N], b: &[N]| a.iter().zip(b).all(|(a, b)| a >= b);
                if let Some(position) = front.iter().position(|(kept, _)| covers(kept, profile)) {
                    // What covers one profile tends to cover the next.
                    front.swap(position, position / 2);
                    return 4 * position;
                }
                front.retain(|(kept, _)| !covers(profile, kept));
                front.push((profile.to_vec(), edge));
                8 * front.len()
            }
        }
    }

    /// Hands over the nodes, numbered from `first`, and is empty again.
    pub fn drain_into(&mut self, first: u32, leads: &mut Vec<N>, all_edges: &mut Vec<Edge>) {
        match self {
            Sieve::Merging { nodes, edges } => {
                let mut by_node = vec![(vec![], vec![]); nodes.len()];
                nodes.drain().for_each(|(profile, node)| by_node[node as usize].0 = profile);
                edges.drain(..).for_each(|edge| by_node[edge.node as usize].1.push(edge));
                for ((profile, edges), node) in by_node.into_iter().zip(first..) {
                    leads.extend(profile);
                    all_edges.extend(edges.into_iter().map(|edge| Edge { node, ..edge }));
                }
            }
            Sieve::Pareto(front) => {
                for ((profile, edge), node) in front.drain(..).zip(first..) {
                    leads.extend(profile);
                    all_edges.push(Edge { node, ..edge });
                }
            }
        }
    }
}
