//! A tree decomposition, as the steps of bucket elimination, and the limits on walking it.

use super::amount::Amount;
use super::diagram::Edge;
use super::tuning::{FEW_TUPLES, MOST_OPERATIONS, MOST_PAIRS};
use crate::model::{Problem, tuple_index};
use crate::solver::{self, Budget, Halt, Stopped};

/// Joins the results of two earlier steps and some tables, and eliminates a variable or none.
#[derive(Default)]
pub struct Step {
    pub inputs: [usize; 2],
    pub tables: Vec<usize>,
    pub variable: Option<usize>,
    /// The variables that its result shares with the rest of the problem.
    pub separator: Vec<usize>,
}

/// The first step is empty, and stands in for a missing input. The last covers the whole problem.
pub struct Decomposition<'a> {
    problem: &'a Problem,
    sizes: Vec<usize>,
    pub steps: Vec<Step>,
    pub is_very_narrow: bool,
}

impl<'a> Decomposition<'a> {
    /// `None` if the problem is too wide.
    pub fn of(problem: &'a Problem, budget: &Budget) -> Result<Option<Decomposition<'a>>, Stopped> {
        if problem.constraints.iter().any(|it| it.is_unexpanded()) {
            return Ok(None);
        }
        let sizes = problem.domain_sizes();
        let scopes: Vec<_> = problem.constraints.iter().map(|it| it.scope.clone()).collect();
        let order = solver::elimination_order(&sizes, &scopes, budget)?;
        let clusters = order.iter().map(|it| it.tuples.saturating_mul(sizes[it.variable] as u64));
        let largest = clusters.clone().max().unwrap_or(0);
        let pairs = clusters.fold(0, |sum, it| it.saturating_mul(it).saturating_add(sum));
        let is_very_narrow = largest <= FEW_TUPLES;
        let is_narrow = (is_very_narrow || pairs <= MOST_PAIRS) && largest <= budget.memory().cells;
        if !is_narrow || order.len() < sizes.len() {
            return Ok(None);
        }
        let mut tree =
            Decomposition { problem, sizes, steps: vec![Step::default()], is_very_narrow };
        tree.eliminate(&order.iter().map(|it| it.variable).collect::<Vec<_>>());
        Ok(Some(tree))
    }

    fn eliminate(&mut self, order: &[usize]) {
        let mut turn = vec![0; order.len()];
        order.iter().enumerate().for_each(|(position, &x)| turn[x] = position);
        // The last bucket takes whatever has no variable left.
        let bucket_of =
            |scope: &[usize]| scope.iter().map(|&x| turn[x]).min().unwrap_or(order.len());
        let mut tables = vec![vec![]; order.len() + 1];
        for (position, constraint) in self.problem.constraints.iter().enumerate() {
            tables[bucket_of(&constraint.scope)].push(position);
        }
        let mut waiting = vec![vec![]; tables.len()];
        for (bucket, tables) in tables.into_iter().enumerate() {
            let mut inputs = std::mem::take(&mut waiting[bucket]).into_iter();
            let (first, last) = (inputs.next().unwrap_or(0), inputs.next_back().unwrap_or(0));
            let joined = inputs.fold(first, |joined, next| self.add([joined, next], vec![], None));
            let step = self.add([joined, last], tables, order.get(bucket).copied());
            waiting[bucket_of(&self.steps[step].separator)].push(step);
        }
    }

    fn add(&mut self, inputs: [usize; 2], tables: Vec<usize>, variable: Option<usize>) -> usize {
        let scopes = self.scopes(inputs, &tables).flatten().copied();
        let separator = solver::distinct(scopes.filter(|&x| Some(x) != variable));
        self.steps.push(Step { inputs, tables, variable, separator });
        self.steps.len() - 1
    }

    fn scopes(&self, steps: [usize; 2], tables: &[usize]) -> impl Iterator<Item = &Vec<usize>> {
        let separators = steps.into_iter().map(|step| &self.steps[step].separator);
        separators.chain(tables.iter().map(|&table| &self.problem.constraints[table].scope))
    }

    /// The cluster of the step at `position`, as it sends to the separator of the step `to` what
    /// comes through the separators of the steps `from`.
    pub fn cluster(&self, position: usize, from: [usize; 2], to: usize) -> Cluster<'_> {
        let (step, kept) = (&self.steps[position], &self.steps[to].separator);
        let dropped = step.separator.iter().chain(&step.variable).filter(|x| !kept.contains(x));
        let projection = |scope: &Vec<usize>| {
            kept.iter().chain(dropped.clone()).fold(vec![0], |prefixes, &x| {
                let stride =
                    tuple_index(scope.iter().map(|&y| (usize::from(y == x), self.sizes[y])));
                let extend =
                    |&prefix: &usize| (0..self.sizes[x]).map(move |it| prefix + it * stride);
                prefixes.iter().flat_map(extend).collect()
            })
        };
        Cluster {
            ends: kept.iter().map(|&x| self.sizes[x]).product(),
            choices: dropped.clone().map(|&x| self.sizes[x]).product(),
            tables: &step.tables,
            projections: self.scopes(from, &step.tables).map(projection).collect(),
        }
    }
}

/// The tuples of one step's variables: for each of the `ends` that are kept, the `choices` for
/// those that are eliminated.
pub struct Cluster<'a> {
    pub ends: usize,
    pub choices: usize,
    pub tables: &'a [usize],
    /// For the two inputs and then each table, where each tuple falls in it.
    pub projections: Vec<Vec<usize>>,
}

/// The work of the present step, and the memory that is left.
pub struct Allowance<'a> {
    budget: &'a Budget,
    operations: usize,
    room: usize,
}

impl<'a> Allowance<'a> {
    pub fn new(budget: &'a Budget) -> Allowance<'a> {
        Allowance { budget, operations: 0, room: budget.memory().profile_bytes }
    }

    /// Records operations of a step that now holds some amounts and edges.
    #[inline(always)]
    pub fn charge<N: Amount>(
        &mut self,
        operations: usize,
        held: (usize, usize),
    ) -> Result<(), Halt> {
        self.operations += operations * N::WEIGHT;
        self.budget.step(operations * N::WEIGHT)?;
        let is_within = self.operations <= MOST_OPERATIONS && bytes::<N>(held) <= self.room;
        is_within.then_some(()).ok_or(Halt::TooLarge)
    }

    /// Ends a step that keeps some amounts and edges, and frees the amounts of its inputs.
    pub fn settle<N: Amount>(&mut self, kept: (usize, usize), freed: usize) {
        self.operations = 0;
        self.room = (self.room + bytes::<N>((freed, 0))).saturating_sub(bytes::<N>(kept));
    }
}

#[inline(always)]
fn bytes<N: Amount>((amounts, edges): (usize, usize)) -> usize {
    amounts * 8 * N::WEIGHT + edges * size_of::<Edge>()
}
