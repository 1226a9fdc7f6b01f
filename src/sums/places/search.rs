//! Searches the placements that have prices.

use fixedbitset::FixedBitSet;

use super::mixture::{Game, Play};
use super::prices::Prices;
use super::{FREE, Placement};
use crate::solver::{Budget, Stopped};
use crate::sums::tuning::FEW_PLACED;
use crate::sums::{Amount, Program, Sink};

#[derive(Clone)]
pub(super) struct Node<N> {
    pub(super) prices: Prices<N>,
    /// The columns that are still open, ascending.
    pub(super) open: Vec<usize>,
    /// The variables whose only column has had its effect on the prices.
    pub(super) placed: FixedBitSet,
    /// A place for each variable, within the limits.
    pub(super) at: Vec<usize>,
    pub(super) play: Option<Play>,
}

/// Searches for members of PO or NDTOP. What one search learns speeds up the next.
pub struct Placer<'a, N> {
    pub(super) program: &'a Program<N>,
    pub(super) placement: &'a Placement,
    /// For each variable and place, the least that a rival pays there.
    pub(super) offers: Vec<Vec<N>>,
    /// `None` if there is no member.
    root: Option<Node<N>>,
    /// How often a branch on each variable has failed.
    failures: Vec<u64>,
    /// Whether members are so common that a node is worth little work.
    pub(super) is_brisk: bool,
    pub(super) game: Option<Game<'a>>,
}

impl<'a, N: Amount> Placer<'a, N> {
    /// Among the columns `open`.
    pub fn new(
        program: &'a Program<N>,
        placement: &'a Placement,
        open: &FixedBitSet,
        budget: &Budget,
    ) -> Result<Placer<'a, N>, Stopped> {
        let (Program { columns, stakes, .. }, places) = (program, &placement.places);
        let (count, variables) = (placement.limits.len(), columns.variables().len());
        budget.step(N::WEIGHT * (variables * count + 8 * columns.count()))?;
        let (mut offers, mut kept) = (vec![], vec![]);
        for x in columns.variables() {
            let mut cheapest = vec![[N::never(), N::never()]; count];
            for column in columns.of(x) {
                let ([first, second], cost) =
                    (&mut cheapest[places[column]], stakes[column].rival.clone());
                *second = cost.clone().max(first.clone()).min(second.clone());
                *first = cost.min(first.clone());
            }
            // Another value at the same place is a rival at any price.
            let is_unbeaten = |&it: &usize| {
                stakes[it].own
                    <= cheapest[places[it]]
                        [usize::from(cheapest[places[it]][0] == stakes[it].rival)]
            };
            kept.extend(columns.of(x).filter(|&it| open.contains(it)).filter(is_unbeaten));
            offers.push(cheapest.into_iter().map(|[first, _]| first).collect());
        }
        let (prices, placed) = (Prices::unbounded(count), FixedBitSet::with_capacity(variables));
        let mut root = Node { prices, open: kept, placed, at: vec![FREE; variables], play: None };
        let mut own = Placer {
            program,
            placement,
            offers,
            root: None,
            failures: vec![1; variables],
            is_brisk: false,
            game: None,
        };
        if own.propagate(&mut root, budget)? {
            own.game = Game::new(program, placement, root.open.clone());
            root.play = own.game.is_some().then(|| Play::new(own.chosen(&root), columns.count()));
            own.settle(root, budget)?;
        }
        Ok(own)
    }

    /// Makes a node the one that all searches start from. The strongest rivals are members too.
    fn settle(&mut self, mut root: Node<N>, budget: &Budget) -> Result<(), Stopped> {
        let survives = self.propagate(&mut root, budget)?;
        self.game.iter_mut().for_each(|it| it.open.clone_from(&root.open));
        self.root = survives.then_some(root);
        Ok(())
    }

    /// Feeds `sink` the members while it wants more.
    pub fn list(mut self, budget: &Budget, sink: Sink) -> Result<(), Stopped> {
        self.is_brisk = self.failures.len() <= FEW_PLACED;
        let Some(mut root) = self.root.take() else { return Ok(()) };
        root.play.take_if(|_| self.is_brisk);
        self.search(root, budget, sink).map(drop)
    }

    /// A member with a column. If there is none, later searches do without the column.
    pub fn find(&mut self, column: usize, budget: &Budget) -> Result<Option<Vec<usize>>, Stopped> {
        let Some(mut root) = self.root.clone().filter(|it| it.open.binary_search(&column).is_ok())
        else {
            return Ok(None);
        };
        let mut found = None;
        self.search(self.choosing(&root, column), budget, &mut |s| {
            found.replace(s.to_vec()).is_some()
        })?;
        if found.is_none() {
            root.open.retain(|&it| it != column);
            self.settle(root, budget)?;
        }
        Ok(found)
    }

    pub(super) fn owner(&self, column: usize) -> usize {
        self.program.columns.pin(column).0
    }

    fn choosing(&self, node: &Node<N>, column: usize) -> Node<N> {
        let mut child = node.clone();
        child.open.retain(|&it| it == column || self.owner(it) != self.owner(column));
        child
    }

    /// Returns whether `sink` wants more.
    fn search(&mut self, mut node: Node<N>, budget: &Budget, sink: Sink) -> Result<bool, Stopped> {
        let mut last = None;
        while self.propagate(&mut node, budget)? {
            let Some(column) = self.branch(&node) else {
                debug_assert!(self.program.admits(&node.open), "a place is outside its limits");
                return Ok(sink(&self.program.columns.assignment(&node.open)));
            };
            let mut has_member = false;
            let mut noting = |s: &[usize]| {
                has_member = true;
                sink(s)
            };
            if !self.search(self.choosing(&node, column), budget, &mut noting)? {
                return Ok(false);
            }
            last = Some(self.owner(column)).filter(|_| !has_member);
            node.open.retain(|&it| it != column);
        }
        last.into_iter().for_each(|x| self.failures[x] += 1);
        Ok(true)
    }

    /// The likeliest column of a variable with few options, many failures, and much to gain from its intervals.
    fn branch(&self, node: &Node<N>) -> Option<usize> {
        let played = self.game.as_ref().zip(node.play.as_ref());
        let urgency = |options: &[usize]| {
            let gain: f32 = options
                .iter()
                .map(|&it| 0.1 + played.map_or(0.0, |(game, play)| game.advantage(play, it)))
                .sum();
            gain * self.failures[self.owner(options[0])] as f32 / options.len().pow(2) as f32
        };
        let undecided =
            node.open.chunk_by(|&a, &b| self.owner(a) == self.owner(b)).filter(|it| it.len() > 1);
        let (_, options) =
            undecided.map(|it| (urgency(it), it)).max_by(|a, b| a.0.total_cmp(&b.0))?;
        match played {
            Some((_, play)) => {
                options.iter().copied().max_by(|&a, &b| play.shares[a].total_cmp(&play.shares[b]))
            }
            None => options.iter().copied().min_by_key(|&it| &self.program.stakes[it].own),
        }
    }
}
