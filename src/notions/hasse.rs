//! The Hasse diagram of a transitive relation.

use serde::{Deserialize, Serialize};

use crate::model::Arrange;

/// Items in layers, with only the edges that transitivity does not imply.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Hasse {
    /// Items that dominate each other form one node.
    pub nodes: Vec<Vec<usize>>,
    /// For each node, the length of the longest chain above it.
    pub depths: Vec<usize>,
    /// `(upper node, lower node)`.
    pub edges: Vec<(usize, usize)>,
}

impl Hasse {
    /// `dominates[i][j]` says whether item `i` dominates item `j`.
    pub fn of(dominates: &[Vec<bool>]) -> Hasse {
        let mut nodes: Vec<Vec<usize>> = vec![];
        for (item, row) in dominates.iter().enumerate() {
            match nodes.iter_mut().find(|node| row[node[0]] && dominates[node[0]][item]) {
                Some(node) => node.push(item),
                None => nodes.push(vec![item]),
            }
        }
        let all = 0..nodes.len();
        let above = |a: usize, b: usize| a != b && dominates[nodes[a][0]][nodes[b][0]];
        let mut downwards: Vec<usize> = all.clone().collect();
        let superiors =
            Vec::from_iter(all.clone().map(|b| all.clone().filter(|&a| above(a, b)).count()));
        downwards.arrange_by(|&a, &b| superiors[a].cmp(&superiors[b]));
        let (mut depths, mut edges) = (vec![0; nodes.len()], vec![]);
        for b in downwards {
            for a in all.clone().filter(|&a| above(a, b)) {
                if !all.clone().any(|between| above(a, between) && above(between, b)) {
                    edges.push((a, b));
                    depths[b] = depths[b].max(depths[a] + 1);
                }
            }
        }
        Hasse { nodes, depths, edges }
    }

    /// The diagram of the top layers alone.
    pub fn above(&self, layers: usize) -> Hasse {
        let kept: Vec<usize> =
            (0..self.nodes.len()).filter(|&it| self.depths[it] < layers).collect();
        let place = |node: usize| kept.binary_search(&node).ok();
        Hasse {
            nodes: kept.iter().map(|&node| self.nodes[node].clone()).collect(),
            depths: kept.iter().map(|&node| self.depths[node]).collect(),
            edges: self.edges.iter().filter_map(|edge| place(edge.0).zip(place(edge.1))).collect(),
        }
    }
}
