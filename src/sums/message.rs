//! What one step of elimination passes on.

use super::amount::Amount;
use super::diagram::Edge;

/// Nodes, each with a tuple of the separator in which it ends and `width` amounts.
#[derive(Clone)]
pub struct Message<N> {
    width: usize,
    /// The nodes that end in tuple `i` are `starts[i]..starts[i + 1]`.
    starts: Vec<u32>,
    amounts: Vec<N>,
    /// The ways to reach the nodes, in their order.
    pub edges: Vec<Edge>,
}

impl<N: Amount> Message<N> {
    pub fn new(width: usize) -> Message<N> {
        Message { width, starts: vec![0], amounts: vec![], edges: vec![] }
    }

    /// That of no variables: one node, with amounts of 0.
    pub fn of_nothing(width: usize) -> Message<N> {
        Message { starts: vec![0, 1], amounts: vec![N::zero(); width], ..Message::new(width) }
    }

    pub fn nodes(&self) -> usize {
        self.amounts.len() / self.width
    }

    /// The number of its amounts and of its edges.
    pub fn size(&self) -> (usize, usize) {
        (self.amounts.len(), self.edges.len())
    }

    /// Adds a node that ends in the next tuple.
    pub fn push(&mut self, amounts: &[N], edges: impl IntoIterator<Item = Edge>) {
        let node = self.nodes() as u32;
        self.amounts.extend_from_slice(amounts);
        self.edges.extend(edges.into_iter().map(|edge| Edge { node, ..edge }));
    }

    /// Moves on from that tuple.
    pub fn end_tuple(&mut self) {
        self.starts.push(self.nodes() as u32);
    }

    #[inline(always)]
    pub fn ending_in(&self, tuple: usize) -> impl ExactSizeIterator<Item = (u32, &[N])> {
        let nodes = self.starts[tuple]..self.starts[tuple + 1];
        nodes.map(move |node| (node, &self.amounts[node as usize * self.width..][..self.width]))
    }
}
