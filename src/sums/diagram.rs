//! A set of assignments as an AND/OR decision diagram, which is counted, pinned and listed in time
//! proportional to its size.

use std::borrow::Cow;

use fixedbitset::FixedBitSet;
use num_bigint::BigUint;

use super::decomposition::{Allowance, Cluster, Decomposition, Step};
use super::message::Message;
use super::{Amount, Sink};
use crate::model::Pin;
use crate::solver::{Budget, Halt, Stopped};

/// One way to reach a node: from a node of each input layer, with a value.
#[derive(Clone, Copy)]
pub struct Edge {
    pub node: u32,
    pub inputs: [u32; 2],
    pub value: u32,
}

/// Nodes that each stand for some assignments of the variables at and below this layer.
#[derive(Clone)]
struct Layer {
    /// Earlier layers, which share no variable.
    inputs: [usize; 2],
    /// The variable to which the edges give a value, if any.
    variable: Option<usize>,
    nodes: usize,
    /// Sorted by node.
    edges: Vec<Edge>,
}

/// The first layer has no variable below it, and the last has all; each has one node.
/// Every other layer is the input of exactly one.
#[derive(Clone)]
pub struct Diagram {
    layers: Vec<Layer>,
}

/// Makes the message of the step at some position from its cluster and its inputs.
pub type Combine<'a, N> = &'a mut dyn FnMut(
    usize,
    &Cluster<'_>,
    [&Message<N>; 2],
    &mut Allowance<'_>,
) -> Result<Message<N>, Halt>;

impl Diagram {
    /// One layer for each step, of the nodes that `combine` makes. Those of the last step, which
    /// has the whole problem below it, become one. The empty step's node has `width` amounts.
    pub fn along<N: Amount>(
        tree: &Decomposition<'_>,
        width: usize,
        allowance: &mut Allowance<'_>,
        combine: Combine<'_, N>,
    ) -> Result<Diagram, Halt> {
        let mut layers = vec![Layer { inputs: [0; 2], variable: None, nodes: 1, edges: vec![] }];
        let mut messages = vec![Message::of_nothing(width)];
        for (position, &Step { inputs, variable, .. }) in tree.steps.iter().enumerate().skip(1) {
            let cluster = tree.cluster(position, inputs, position);
            let mut message =
                combine(position, &cluster, inputs.map(|it| &messages[it]), allowance)?;
            let mut free = |input: usize| {
                std::mem::replace(&mut messages[input], Message::of_nothing(width)).size().0
            };
            allowance.settle::<N>(message.size(), free(inputs[0]) + free(inputs[1]));
            let mut edges = std::mem::take(&mut message.edges);
            edges.shrink_to_fit();
            layers.push(Layer { inputs, variable, nodes: message.nodes(), edges });
            messages.push(message);
        }
        if let Some(last) = layers.last_mut() {
            last.nodes = 1;
            last.edges.iter_mut().for_each(|edge| edge.node = 0);
        }
        let mut diagram = Diagram { layers };
        diagram.trim();
        Ok(diagram)
    }

    /// The members within `domains`.
    pub fn within(
        &self,
        domains: &[FixedBitSet],
        budget: &Budget,
    ) -> Result<Cow<'_, Diagram>, Stopped> {
        if domains.iter().all(FixedBitSet::is_full) {
            return Ok(Cow::Borrowed(self));
        }
        let (mut diagram, mut reached) = (self.clone(), self.node_sets());
        reached[0].insert(0);
        for (position, layer) in diagram.layers.iter_mut().enumerate() {
            budget.step(4 * layer.edges.len())?;
            if let Some(x) = layer.variable {
                layer.edges.retain(|edge| domains[x].contains(edge.value as usize));
            }
            let is_reached = |edge: &Edge, side: usize| {
                reached[layer.inputs[side]].contains(edge.inputs[side] as usize)
            };
            layer.edges.retain(|edge| is_reached(edge, 0) && is_reached(edge, 1));
            reached[position].extend(layer.edges.iter().map(|edge| edge.node as usize));
        }
        diagram.trim();
        Ok(Cow::Owned(diagram))
    }

    fn node_sets(&self) -> Vec<FixedBitSet> {
        self.layers.iter().map(|layer| FixedBitSet::with_capacity(layer.nodes)).collect()
    }

    /// Drops the edges that lead to no member.
    fn trim(&mut self) {
        let mut needed = self.node_sets();
        needed[self.layers.len() - 1].insert_range(..);
        for (position, layer) in self.layers.iter_mut().enumerate().rev() {
            layer.edges.retain(|edge| needed[position].contains(edge.node as usize));
            layer.edges.shrink_to_fit();
            for (side, &input) in layer.inputs.iter().enumerate() {
                needed[input].extend(layer.edges.iter().map(|edge| edge.inputs[side] as usize));
            }
        }
    }

    pub fn count(&self, budget: &Budget) -> Result<BigUint, Stopped> {
        let mut counts = vec![vec![BigUint::from(1u8)]];
        for layer in &self.layers[1..] {
            budget.step(16 * layer.edges.len())?;
            let (mut own, [left, right]) = (vec![BigUint::ZERO; layer.nodes], layer.inputs);
            for edge in &layer.edges {
                let (total, ways) =
                    (&mut own[edge.node as usize], &counts[left][edge.inputs[0] as usize]);
                match right {
                    0 => *total += ways,
                    _ => *total += ways * &counts[right][edge.inputs[1] as usize],
                }
            }
            layer.inputs.iter().filter(|&&input| input > 0).for_each(|&it| counts[it] = vec![]);
            counts.push(own);
        }
        Ok(counts.pop().and_then(|mut last| last.pop()).unwrap_or_default())
    }

    /// The values of the members, with repeats.
    pub fn values(&self) -> impl Iterator<Item = Pin> {
        let layers = self.layers.iter().filter_map(|layer| Some((layer.variable?, &layer.edges)));
        layers.flat_map(|(x, edges)| edges.iter().map(move |edge| (x, edge.value as usize)))
    }

    /// Fills in, by variable and value, the fraction of the members that have it. `None` if the
    /// counts of one layer differ by more than floats can hold.
    pub fn shares(&self, mut shares: Vec<Vec<f64>>) -> Option<Vec<Vec<f64>>> {
        // The ways to reach each node from below and from above, each layer at its own scale.
        let zeros = || self.layers.iter().map(|layer| vec![0.0; layer.nodes]).collect::<Vec<_>>();
        let (mut below, mut above) = (zeros(), zeros());
        below[0].fill(1.0);
        above.last_mut()?.fill(1.0);
        let ways = |below: &[Vec<f64>], layer: &Layer, edge: &Edge| {
            [0, 1].map(|side| below[layer.inputs[side]][edge.inputs[side] as usize])
        };
        for (position, layer) in self.layers.iter().enumerate().skip(1) {
            for edge in &layer.edges {
                let [left, right] = ways(&below, layer, edge);
                below[position][edge.node as usize] += left * right;
            }
            rescale(&mut below[position])?;
        }
        for (position, layer) in self.layers.iter().enumerate().skip(1).rev() {
            rescale(&mut above[position])?;
            for edge in &layer.edges {
                let ([left, right], rest) =
                    (ways(&below, layer, edge), above[position][edge.node as usize]);
                above[layer.inputs[0]][edge.inputs[0] as usize] += rest * right;
                above[layer.inputs[1]][edge.inputs[1] as usize] += rest * left;
                layer
                    .variable
                    .iter()
                    .for_each(|&x| shares[x][edge.value as usize] += rest * left * right);
            }
        }
        for values in &mut shares {
            let total = Some(values.iter().sum::<f64>()).filter(|it| it.is_normal())?;
            values.iter_mut().for_each(|share| *share /= total);
        }
        Some(shares)
    }

    /// Feeds `sink` the members while it wants more.
    pub fn list(&self, budget: &Budget, sink: Sink) -> Result<(), Stopped> {
        let layers = &self.layers;
        if layers[layers.len() - 1].edges.is_empty() {
            return Ok(());
        }
        let mut s = vec![0; layers.iter().filter(|layer| layer.variable.is_some()).count()];
        let (mut nodes, mut chosen) = (vec![0; layers.len()], vec![0; layers.len()]);
        // An odometer: the layer `turned` has moved on, and those before it start again.
        let mut turned = layers.len();
        loop {
            budget.step(16 * layers.len())?;
            for (position, layer) in layers.iter().enumerate().skip(1).rev() {
                if position < turned {
                    chosen[position] = layer.edges.partition_point(|it| it.node < nodes[position]);
                }
                let edge = layer.edges[chosen[position]];
                (nodes[layer.inputs[0]], nodes[layer.inputs[1]]) = edge.inputs.into();
                layer.variable.iter().for_each(|&x| s[x] = edge.value as usize);
            }
            let can_turn = |&position: &usize| {
                let next = layers[position].edges.get(chosen[position] + 1);
                next.is_some_and(|edge| edge.node == nodes[position])
            };
            match (1..layers.len()).find(can_turn) {
                next if !sink(&s) || next.is_none() => return Ok(()),
                next => turned = next.unwrap_or(0),
            }
            chosen[turned] += 1;
        }
    }
}

/// Scales by a power of two, which is exact, so that the sum is about 1.
fn rescale(counts: &mut [f64]) -> Option<()> {
    let (_, exponent) = libm::frexp(Some(counts.iter().sum::<f64>()).filter(|it| it.is_normal())?);
    counts.iter_mut().for_each(|count| *count = libm::ldexp(*count, -exponent));
    Some(())
}
