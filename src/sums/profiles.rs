//! Bucket elimination over *profiles*, which answers a [`Question`] for all candidates at once.
//!
//! Take the variables eliminated so far and the separator that joins them to the rest. For each
//! tuple of the separator, a partial candidate's profile has its least lead over a partial rival
//! that ends in that tuple. Nothing else about it matters later, so candidates with the same tuple
//! and the same profile become one node of a [`Diagram`].

use super::amount::Amount;
use super::decomposition::{Allowance, Cluster, Decomposition};
use super::diagram::{Diagram, Edge};
use super::duel::{Duel, Question};
use super::message::Message;
use super::sieve::Sieve;
use crate::solver::{Budget, Halt, Stopped};

/// The members of PO or NDTOP, or one assignment of least regret; `None` if profiles are too many.
pub fn diagram<N: Amount>(
    tree: &Decomposition<'_>,
    duel: &Duel<N>,
    budget: &Budget,
) -> Result<Option<Diagram>, Stopped> {
    let build = |allowance: &mut Allowance<'_>| {
        let is_regret = duel.question == Question::Regret;
        let outside = if is_regret { vec![] } else { envelopes_outside(tree, duel, allowance)? };
        Diagram::along(tree, 1, allowance, &mut |position, cluster, inputs, allowance| {
            let sieve = if is_regret { Sieve::Pareto(vec![]) } else { Sieve::merging() };
            combine(duel, cluster, inputs, outside.get(position), sieve, allowance)
        })
    };
    Halt::as_none(build(&mut Allowance::new(budget)))
}

/// For each step, and each tuple of its separator, a profile that none from the rest of the problem
/// exceeds anywhere.
fn envelopes_outside<N: Amount>(
    tree: &Decomposition<'_>,
    duel: &Duel<N>,
    allowance: &mut Allowance<'_>,
) -> Result<Vec<Message<N>>, Halt> {
    let mut envelope = |position, from, to, inputs: [&Message<N>; 2]| {
        let cluster = tree.cluster(position, from, to);
        let message = combine(duel, &cluster, inputs, None, Sieve::Envelope(vec![]), allowance)?;
        allowance.settle::<N>(message.size(), 0);
        Ok::<_, Halt>(message)
    };
    let mut inside = vec![Message::of_nothing(1); tree.steps.len()];
    let mut outside = inside.clone();
    for (position, step) in tree.steps.iter().enumerate().skip(1) {
        inside[position] =
            envelope(position, step.inputs, position, step.inputs.map(|it| &inside[it]))?;
    }
    for (position, step) in tree.steps.iter().enumerate().rev() {
        let [left, right] = step.inputs;
        for (input, other) in [(left, right), (right, left)].into_iter().filter(|it| it.0 > 0) {
            outside[input] =
                envelope(position, [position, other], input, [&outside[position], &inside[other]])?;
        }
    }
    Ok(outside)
}

/// Joins two messages and the cluster's tables, and offers `sieve` the profiles of the candidates
/// that are not refuted.
fn combine<N: Amount>(
    duel: &Duel<N>,
    cluster: &Cluster<'_>,
    inputs: [&Message<N>; 2],
    outside: Option<&Message<N>>,
    mut sieve: Sieve<N>,
    allowance: &mut Allowance<'_>,
) -> Result<Message<N>, Halt> {
    let (ends, choices) = (cluster.ends, cluster.choices);
    let (left, right) = (&cluster.projections[0], &cluster.projections[1]);
    let (mut message, mut profile) = (Message::new(ends), vec![N::zero(); ends]);
    for end in 0..ends {
        let window = outside.map(|outside| window(outside, end, ends));
        for own in (end * choices..(end + 1) * choices)
            .filter(|_| window.as_ref().is_none_or(|it| !it.is_empty()))
        {
            let (lefts, rights) = (inputs[0].ending_in(left[own]), inputs[1].ending_in(right[own]));
            let is_reached = lefts.len().min(rights.len()) > 0;
            let Some(in_tables) = is_reached.then(|| leads_in(duel, cluster, own)).flatten() else {
                continue;
            };
            for (second, leads) in rights {
                let rest: Vec<N> =
                    right.iter().zip(&in_tables).map(|(&at, it)| leads[at].and(it)).collect();
                allowance.charge::<N>(left.len() * (1 + cluster.tables.len()), (0, 0))?;
                for (first, leads) in inputs[0].ending_in(left[own]) {
                    let least = |end: usize| {
                        let rivals = end * choices..(end + 1) * choices;
                        let all = rivals.map(|rival| leads[left[rival]].and(&rest[rival]));
                        all.min().unwrap_or_else(N::never)
                    };
                    // A rival that ends in the same tuple can copy the rest of the candidate.
                    let mut is_refuted =
                        duel.question != Question::Regret && least(end) < N::zero();
                    let mut operations = choices;
                    for (end, lead) in profile.iter_mut().enumerate() {
                        if is_refuted {
                            break;
                        }
                        (*lead, operations) = (least(end), operations + choices);
                        match window.as_ref().map(|window| &window[end]) {
                            Some((low, _)) if lead.and(low) < N::zero() => is_refuted = true,
                            Some((_, high)) if high.as_ref().is_none_or(|high| *lead > *high) => {
                                *lead = N::never()
                            }
                            _ => {}
                        }
                    }
                    if !is_refuted {
                        let value = (own - end * choices) as u32;
                        operations +=
                            sieve.offer(&profile, Edge { node: 0, inputs: [first, second], value });
                    }
                    let ((amounts, edges), (nodes, more)) = (message.size(), sieve.size());
                    allowance
                        .charge::<N>(operations, (amounts + nodes * (ends + 8), edges + more))?;
                }
            }
        }
        sieve.drain_into(&mut message);
    }
    Ok(message)
}

/// For a candidate that ends in `own`, and each end of a rival: the most that the candidate can
/// gain outside, and the most that the rival can, if it can go on at all. With a lead below minus
/// the first the candidate is refuted, and with one above the second that end is of no use to any
/// rival. Empty if the candidate cannot go on.
fn window<N: Amount>(outside: &Message<N>, own: usize, ends: usize) -> Vec<(N, Option<N>)> {
    let envelope = |end: usize| outside.ending_in(end).next().map(|(_, leads)| leads);
    let at =
        |gains: &[N], end: usize| (gains[end].clone(), envelope(end).map(|it| it[own].clone()));
    envelope(own).map_or(vec![], |gains| (0..ends).map(|end| at(gains, end)).collect())
}

/// The lead in the cluster's tables of its tuple `own` over each of its tuples; `None` if the
/// candidate cannot use it.
fn leads_in<N: Amount>(duel: &Duel<N>, cluster: &Cluster<'_>, own: usize) -> Option<Vec<N>> {
    let mut leads = vec![N::zero(); cluster.ends * cluster.choices];
    for (&table, projection) in cluster.tables.iter().zip(&cluster.projections[2..]) {
        let (table, own) = (&duel.tables[table], projection[own]);
        let refund = N::zero().minus(Some(&table.get(own).own).filter(|it| !it.is_never())?);
        for (lead, &rival) in leads.iter_mut().zip(projection).filter(|(_, it)| **it != own) {
            *lead = lead.and(&table.get(rival).rival).and(&refund);
        }
    }
    Some(leads)
}
