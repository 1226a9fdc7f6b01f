//! Makes nodes of the profiles of partial candidates that end in one tuple.

use rustc_hash::FxHashMap;

use super::amount::Amount;
use super::diagram::Edge;
use super::message::Message;

pub enum Sieve<N> {
    /// Keeps every candidate, and merges those with equal profiles.
    Merging { nodes: FxHashMap<Vec<N>, u32>, edges: Vec<Edge> },
    /// Keeps one candidate for each profile that no other matches or passes everywhere.
    Pareto(Vec<(Vec<N>, Edge)>),
    /// Keeps only the highest lead at each place, and no candidate.
    Envelope(Vec<N>),
}

impl<N: Amount> Sieve<N> {
    pub fn merging() -> Sieve<N> {
        Sieve::Merging { nodes: FxHashMap::default(), edges: vec![] }
    }

    /// The number of its nodes and of its edges.
    #[inline(always)]
    pub fn size(&self) -> (usize, usize) {
        match self {
            Sieve::Merging { nodes, edges } => (nodes.len(), edges.len()),
            Sieve::Pareto(front) => (front.len(), front.len()),
            Sieve::Envelope(_) => (1, 0),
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
            Sieve::Envelope(highest) => {
                highest.extend_from_slice(&profile[highest.len()..]);
                highest
                    .iter_mut()
                    .zip(profile)
                    .filter(|(a, b)| **a < **b)
                    .for_each(|(a, b)| a.clone_from(b));
                profile.len()
            }
        }
    }

    /// Hands over the nodes as those of the message's next tuple, and is empty again.
    pub fn drain_into(&mut self, message: &mut Message<N>) {
        match self {
            Sieve::Merging { nodes, edges } => {
                let mut by_node = vec![(vec![], vec![]); nodes.len()];
                nodes.drain().for_each(|(profile, node)| by_node[node as usize].0 = profile);
                edges.drain(..).for_each(|edge| by_node[edge.node as usize].1.push(edge));
                by_node.into_iter().for_each(|(profile, edges)| message.push(&profile, edges));
            }
            Sieve::Pareto(front) => {
                front.drain(..).for_each(|(it, edge)| message.push(&it, [edge]))
            }
            Sieve::Envelope(highest) if highest.is_empty() => {}
            Sieve::Envelope(highest) => message.push(&std::mem::take(highest), []),
        }
        message.end_tuple();
    }
}
