//! Bucket elimination over *profiles*, which answers a [`Question`] for all candidates at once.
//!
//! Take the variables eliminated so far and the separator that joins them to the rest. For each
//! tuple of the separator, a partial candidate's profile has its least lead over a partial rival
//! that ends in that tuple. Nothing else about it matters later, so candidates with the same tuple
//! and the same profile become one node of a [`Diagram`].

use super::amount::Amount;
use super::diagram::{Diagram, Edge, Layer};
use super::duel::{Duel, Question};
use super::sieve::Sieve;
use crate::model::{Problem, tuple_index};
use crate::solver::{self, Budget, Stopped};

/// Tuples of a variable and its separator together.
const MOST_TUPLES: u64 = 1 << 12;
/// Up to here, profiles are tried before a search.
const FEW_TUPLES: u64 = 1 << 8;
/// Additions and comparisons for one layer. Where profiles multiply, they soon pass any limit.
const MOST_STEPS: usize = 1 << 27;

/// The profiles of one layer's nodes.
struct Message<N> {
    layer: usize,
    scope: Vec<usize>,
    /// The nodes that end in tuple `i` of the scope are `starts[i]..starts[i + 1]`.
    starts: Vec<u32>,
    /// Node after node.
    leads: Vec<N>,
}

impl<N: Amount> Message<N> {
    fn empty() -> Message<N> {
        Message { layer: 0, scope: vec![], starts: vec![0, 1], leads: vec![N::zero()] }
    }

    fn ending_in(&self, tuple: usize) -> impl ExactSizeIterator<Item = (u32, &[N])> {
        let width = self.starts.len() - 1;
        let nodes = self.starts[tuple]..self.starts[tuple + 1];
        nodes.map(move |node| (node, &self.leads[node as usize * width..][..width]))
    }
}

/// Why there is no diagram.
enum Failure {
    TooWide,
    Stopped,
}

impl From<Stopped> for Failure {
    fn from(_: Stopped) -> Failure {
        Failure::Stopped
    }
}

struct Builder<'a, N> {
    problem: &'a Problem,
    duel: &'a Duel<N>,
    budget: &'a Budget,
    sizes: Vec<usize>,
    diagram: Diagram,
    /// Bytes left for edges and profiles.
    room: usize,
}

/// An order of the variables in which every separator is small.
pub struct Elimination {
    order: Vec<usize>,
    most_tuples: u64,
}

impl Elimination {
    pub fn of(problem: &Problem, budget: &Budget) -> Result<Option<Elimination>, Stopped> {
        if problem.constraints.iter().any(|it| it.is_unexpanded()) {
            return Ok(None);
        }
        let sizes = problem.domain_sizes();
        let scopes: Vec<_> = problem.constraints.iter().map(|it| it.scope.clone()).collect();
        let steps = solver::elimination_order(&sizes, &scopes, budget)?;
        let tuples = steps.iter().map(|it| it.tuples.saturating_mul(sizes[it.variable] as u64));
        let most_tuples = tuples.max().unwrap_or(0);
        let order = steps.iter().map(|step| step.variable).collect();
        let is_narrow =
            steps.len() == sizes.len() && most_tuples <= MOST_TUPLES.min(budget.memory().cells);
        Ok(is_narrow.then_some(Elimination { order, most_tuples }))
    }

    pub fn is_very_narrow(&self) -> bool {
        self.most_tuples <= FEW_TUPLES
    }
}

/// The members of PO or NDTOP, or one assignment of least regret; `None` if profiles are too many.
pub fn diagram<N: Amount>(
    problem: &Problem,
    duel: &Duel<N>,
    elimination: &Elimination,
    budget: &Budget,
) -> Result<Option<Diagram>, Stopped> {
    let (sizes, room) = (problem.domain_sizes(), budget.memory().profile_bytes);
    match (Builder { problem, duel, budget, sizes, diagram: Diagram::new(), room })
        .run(&elimination.order)
    {
        Ok(diagram) => Ok(Some(diagram)),
        Err(Failure::TooWide) => Ok(None),
        Err(Failure::Stopped) => Err(Stopped),
    }
}

impl<N: Amount> Builder<'_, N> {
    fn run(mut self, order: &[usize]) -> Result<Diagram, Failure> {
        let mut turn = vec![0; order.len()];
        order.iter().enumerate().for_each(|(position, &x)| turn[x] = position);
        // The last bucket takes whatever has no variable left.
        let bucket_of =
            |scope: &[usize]| scope.iter().map(|&x| turn[x]).min().unwrap_or(order.len());
        let mut tables = vec![vec![]; order.len() + 1];
        for (position, constraint) in self.problem.constraints.iter().enumerate() {
            tables[bucket_of(&constraint.scope)].push(position);
        }
        let mut waiting: Vec<Vec<Message<N>>> = tables.iter().map(|_| vec![]).collect();
        for (bucket, tables) in tables.iter().enumerate() {
            let mut messages = std::mem::take(&mut waiting[bucket]).into_iter();
            let mut left = messages.next().unwrap_or_else(Message::empty);
            let right = messages.next_back().unwrap_or_else(Message::empty);
            for message in messages {
                left = self.combine([left, message], &[], None)?;
            }
            let message = self.combine([left, right], tables, order.get(bucket).copied())?;
            waiting[bucket_of(&message.scope)].push(message);
        }
        self.diagram.trim();
        Ok(self.diagram)
    }

    /// Joins two messages and some tables into a new layer, and eliminates `variable`.
    fn combine(
        &mut self,
        inputs: [Message<N>; 2],
        tables: &[usize],
        variable: Option<usize>,
    ) -> Result<Message<N>, Failure> {
        let scope_of = |&table: &usize| &self.problem.constraints[table].scope;
        let scopes = || inputs.iter().map(|it| &it.scope).chain(tables.iter().map(scope_of));
        let mut scope: Vec<usize> =
            scopes().flatten().copied().filter(|&x| Some(x) != variable).collect();
        scope.sort_unstable();
        scope.dedup();
        let cluster: Vec<usize> = scope.iter().copied().chain(variable).collect();
        let projections: Vec<_> = scopes().map(|it| self.projection(&cluster, it)).collect();
        let ([left, right], in_tables) = ([&projections[0], &projections[1]], &projections[2..]);
        let values = variable.map_or(1, |x| self.sizes[x]);
        let (tuples, width) = (left.len(), left.len() / values);

        let is_regret = self.duel.question == Question::Regret;
        let mut message =
            Message { layer: self.diagram.layers.len(), scope, starts: vec![0], leads: vec![] };
        let (mut edges, mut steps, mut profile) = (vec![], 0, vec![N::zero(); width]);
        let mut sieve = Sieve::new(is_regret);
        for own in 0..tuples {
            let (end, value) = (own / values, (own % values) as u32);
            let [lefts, rights] = [0, 1].map(|side| inputs[side].ending_in(projections[side][own]));
            let in_own_tables = match lefts.len().min(rights.len()) {
                0 => None,
                _ => self.leads_in(tables, in_tables, own, tuples),
            };
            for ((second, leads), in_own_tables) in rights.zip(in_own_tables.iter().cycle()) {
                let rest: Vec<N> =
                    right.iter().zip(in_own_tables).map(|(&at, it)| leads[at].and(it)).collect();
                self.charge(&mut steps, tuples * (1 + tables.len()), 0)?;
                for (first, leads) in inputs[0].ending_in(left[own]) {
                    let least = |end: usize| {
                        let rivals = end * values..(end + 1) * values;
                        let all = rivals.map(|rival| leads[left[rival]].and(&rest[rival]));
                        all.min().unwrap_or_else(N::never)
                    };
                    // A rival that ends in the same tuple can copy the rest of the candidate.
                    if !is_regret && least(end) < N::zero() {
                        self.charge(&mut steps, values, 0)?;
                        continue;
                    }
                    profile.iter_mut().enumerate().for_each(|(end, lead)| *lead = least(end));
                    let compared =
                        sieve.offer(&profile, Edge { node: 0, inputs: [first, second], value });
                    let held = Self::bytes(
                        message.leads.len() + sieve.nodes() * (width + 8),
                        edges.len() + sieve.edges(),
                    );
                    self.charge(&mut steps, tuples + compared, held)?;
                }
            }
            if value as usize + 1 == values {
                let first_node = message.starts[end];
                message.starts.push(first_node + sieve.nodes() as u32);
                sieve.drain_into(first_node, &mut message.leads, &mut edges);
            }
        }
        let freed: usize = inputs.iter().map(|it| Self::bytes(it.leads.len(), 0)).sum();
        self.room =
            (self.room + freed).saturating_sub(Self::bytes(message.leads.len(), edges.len()));
        edges.shrink_to_fit();
        message.leads.shrink_to_fit();
        let (nodes, inputs) = (message.starts[width] as usize, inputs.map(|it| it.layer));
        self.diagram.layers.push(Layer { inputs, variable, nodes, edges });
        Ok(message)
    }

    fn bytes(leads: usize, edges: usize) -> usize {
        leads * 8 * N::WEIGHT + edges * size_of::<Edge>()
    }

    /// Records `more` steps of a layer that now holds `held` bytes.
    #[inline(always)]
    fn charge(&self, steps: &mut usize, more: usize, held: usize) -> Result<(), Failure> {
        *steps += more * N::WEIGHT;
        self.budget.step(more * N::WEIGHT)?;
        if *steps > MOST_STEPS || held > self.room { Err(Failure::TooWide) } else { Ok(()) }
    }

    /// For each tuple of `cluster`, the position of its part on `scope`.
    fn projection(&self, cluster: &[usize], scope: &[usize]) -> Vec<usize> {
        cluster.iter().fold(vec![0], |prefixes, &x| {
            let stride = tuple_index(scope.iter().map(|&y| (usize::from(y == x), self.sizes[y])));
            let extend = |&prefix: &usize| (0..self.sizes[x]).map(move |it| prefix + it * stride);
            prefixes.iter().flat_map(extend).collect()
        })
    }

    /// The lead in `tables` of the cluster's tuple `own` over each of its `tuples`; `None` if the
    /// candidate cannot use it.
    fn leads_in(
        &self,
        tables: &[usize],
        projections: &[Vec<usize>],
        own: usize,
        tuples: usize,
    ) -> Option<Vec<N>> {
        let mut leads = vec![N::zero(); tuples];
        for (&table, projection) in tables.iter().zip(projections) {
            let (table, own) = (&self.duel.tables[table], projection[own]);
            let refund = N::zero().minus(Some(&table.get(own).own).filter(|it| !it.is_never())?);
            for (lead, &rival) in leads.iter_mut().zip(projection).filter(|(_, it)| **it != own) {
                *lead = lead.and(&table.get(rival).rival).and(&refund);
            }
        }
        Some(leads)
    }
}
