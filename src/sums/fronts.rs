//! IO of a narrow problem. A partial assignment is out once another that ends in the same tuple is
//! strictly better in both the worst and the best scenario, since that can copy the rest.

use super::amount::Amount;
use super::decomposition::{Allowance, Cluster, Decomposition};
use super::diagram::{Diagram, Edge};
use super::duel::Duel;
use super::message::Message;
use crate::solver::{Budget, Halt, Stopped};

/// `None` if the fronts are too long, or a tuple can fall to ⊥ and so hide a difference. The problem
/// has no top.
pub fn diagram<N: Amount>(
    tree: &Decomposition<'_>,
    duel: &Duel<N>,
    budget: &Budget,
) -> Result<Option<Diagram>, Stopped> {
    let mut stakes = duel.tables.iter().flat_map(|table| table.palette());
    if stakes.any(|it| it.own.is_never() != it.rival.is_never()) {
        return Ok(None);
    }
    let allowance = &mut Allowance::new(budget);
    Halt::as_none(Diagram::along(tree, 2, allowance, &mut |_, cluster, inputs, allowance| {
        combine(duel, cluster, inputs, allowance)
    }))
}

/// A node's amounts are its best and its worst cost.
fn combine<N: Amount>(
    duel: &Duel<N>,
    cluster: &Cluster<'_>,
    inputs: [&Message<N>; 2],
    allowance: &mut Allowance<'_>,
) -> Result<Message<N>, Halt> {
    let mut message = Message::new(2);
    for end in 0..cluster.ends {
        let mut offers = vec![];
        for (own, value) in (end * cluster.choices..).zip(0..cluster.choices as u32) {
            let tables = cluster.tables.iter().zip(&cluster.projections[2..]);
            let stakes = tables.map(|(&table, at)| duel.tables[table].get(at[own]));
            let base = stakes
                .fold([N::zero(), N::zero()], |[u, l], it| [u.and(&it.own), l.and(&it.rival)]);
            let nodes = |side: usize| inputs[side].ending_in(cluster.projections[side][own]);
            for (second, right) in nodes(1).filter(|_| !base[0].is_never()) {
                offers.extend(nodes(0).map(|(first, left)| {
                    let costs = [0, 1].map(|it| base[it].plus(&left[it]).plus(&right[it]));
                    (costs, Edge { node: 0, inputs: [first, second], value })
                }));
                let (amounts, edges) = message.size();
                allowance.charge::<N>(
                    32 * nodes(0).len(),
                    (amounts + 4 * offers.len(), edges + 2 * offers.len()),
                )?;
            }
        }
        offers.sort_by(|a, b| a.0.cmp(&b.0));
        // The least worst cost among those with a smaller best cost.
        let mut least = N::never();
        for level in offers.chunk_by(|a, b| a.0[0] == b.0[0]) {
            for same in level.chunk_by(|a, b| a.0 == b.0).take_while(|it| it[0].0[1] <= least) {
                message.push(&same[0].0, same.iter().map(|it| it.1));
            }
            least = least.min(level[0].0[1].clone());
        }
        message.end_tuple();
    }
    Ok(message)
}
