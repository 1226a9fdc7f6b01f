//! Narrows the options of the variables and the prices of the places against each other.

use super::flow::Moves;
use super::prices::Prices;
use super::search::{Node, Placer};
use super::{FREE, Placement};
use crate::solver::{Budget, Stopped};
use crate::sums::Amount;

impl<N: Amount> Placer<'_, N> {
    /// The columns of the node's own placement.
    pub(super) fn chosen(&self, node: &Node<N>) -> Vec<usize> {
        let mut chosen = vec![0; node.at.len()];
        let own =
            node.open.iter().filter(|&&it| self.placement.places[it] == node.at[self.owner(it)]);
        own.for_each(|&it| chosen[self.owner(it)] = it);
        chosen
    }

    /// How much dearer a column could be before its variable would surely rather move.
    #[inline(always)]
    fn slack(&self, prices: &Prices<N>, column: usize) -> N {
        let (place, offers) = (self.placement.places[column], &self.offers[self.owner(column)]);
        let elsewhere = offers.iter().enumerate().filter(|it| it.0 != place);
        let least = elsewhere
            .map(|(other, offer)| offer.and(prices.excess(other, place)))
            .min()
            .unwrap_or_else(N::never);
        if least.is_never() { least } else { least.minus(&self.program.stakes[column].own) }
    }

    /// By how much at most the price of a column's place passes another's, if the column is taken.
    #[inline(always)]
    fn margin(&self, column: usize, other: usize) -> N {
        match &self.offers[self.owner(column)][other] {
            offer if offer.is_never() || other == self.placement.places[column] => N::never(),
            offer => offer.minus(&self.program.stakes[column].own),
        }
    }

    /// Returns whether the node may still have a member. With one column for each variable, it has.
    pub(super) fn propagate(&self, node: &mut Node<N>, budget: &Budget) -> Result<bool, Stopped> {
        let (places, count) = (&self.placement.places, self.placement.limits.len());
        let mut has_played = node.play.is_none();
        loop {
            budget.step(N::WEIGHT * (256 + 4 * count * (node.open.len() + count)))?;
            let before = node.open.len();
            let mut variables = 0;
            for options in node.open.chunk_by(|&a, &b| self.owner(a) == self.owner(b)) {
                let (column, x) = (options[0], self.owner(options[0]));
                if options.iter().all(|&it| places[it] != node.at[x]) {
                    node.at[x] = places[column];
                }
                if options.len() == 1
                    && !node.placed.put(x)
                    && !node.prices.cap(
                        places[column],
                        &Vec::from_iter((0..count).map(|it| self.margin(column, it))),
                    )
                {
                    return Ok(false);
                }
                variables += 1;
            }
            if variables < node.at.len() {
                return Ok(false);
            }
            let Node { open, prices, placed, .. } = node;
            open.retain(|&it| {
                placed.contains(self.owner(it)) || self.slack(prices, it) >= N::zero()
            });
            if node.open.len() < before {
                continue;
            }
            let Some(ranges) = self.fill(node) else { return Ok(false) };
            if node.open.len() < before {
                continue;
            }
            let revision = node.prices.revision;
            let is_priced = !self.is_brisk || node.open.len() == variables;
            if is_priced && !self.price_by_takers(node, &ranges) {
                return Ok(false);
            }
            if revision != node.prices.revision {
                continue;
            }
            if let (Some(game), false) = (&self.game, std::mem::replace(&mut has_played, true)) {
                let mut chosen = self.chosen(node);
                if let Some(play) = &mut node.play
                    && !game.narrow(play, &mut node.open, &mut chosen, &ranges, budget)?
                {
                    return Ok(false);
                }
                node.at = chosen.iter().map(|&it| places[it]).collect();
            }
            if node.open.len() == before {
                return Ok(true);
            }
        }
    }

    /// Closes the columns that no placement has. Returns bounds on the load of each place.
    fn fill(&self, node: &mut Node<N>) -> Option<Vec<[usize; 2]>> {
        let Placement { places, limits } = self.placement;
        let priced = |(place, &[least, most]): (usize, &[usize; 2])| {
            let [is_positive, is_negative] =
                [(FREE, place), (place, FREE)].map(|(a, b)| *node.prices.excess(a, b) < N::zero());
            [
                if is_positive { most.max(least) } else { least },
                if is_negative { least.min(most) } else { most },
            ]
        };
        let mut ranges = Vec::from_iter(limits.iter().enumerate().map(priced));
        let options = Vec::from_iter(node.open.iter().map(|&it| [self.owner(it), places[it]]));
        let moves = Moves::after_repair(&mut node.at, &options, &ranges)?;
        node.open.retain(|&it| moves.allows(node.at[self.owner(it)], places[it]));
        for (place, range) in ranges.iter_mut().enumerate() {
            let can_change = moves.can_change(place, *range);
            *range =
                [0, 1].map(|end| if can_change[end] { range[end] } else { moves.loads[place] });
        }
        Some(ranges)
    }

    /// A place is either full, so that enough variables accept its price, or its price is not positive.
    fn price_by_takers(&self, node: &mut Node<N>, ranges: &[[usize; 2]]) -> bool {
        let (Placement { places, limits }, mut margins) = (self.placement, vec![]);
        let (mut takers, mut taken) = (vec![vec![]; limits.len()], vec![0; limits.len()]);
        for &column in &node.open {
            match node.placed.contains(self.owner(column)) {
                true => taken[places[column]] += 1,
                false => takers[places[column]].push(column),
            }
        }
        (1..limits.len()).all(|place| {
            let ([least, most], [fewest, fullest]) = (limits[place], ranges[place]);
            let mut accepted = |count: usize, other: usize| {
                let Some(rank) = count.checked_sub(taken[place] + 1) else {
                    return Some(N::never());
                };
                margins.clear();
                margins.extend(takers[place].iter().map(|&it| self.margin(it, other)));
                (rank < margins.len())
                    .then(|| margins.select_nth_unstable_by(rank, |a, b| b.cmp(a)).1.clone())
            };
            let cap = |other| {
                let if_full = accepted(most, other).filter(|_| fullest == most);
                let if_not = (fewest < most).then(|| {
                    accepted(fewest, other)
                        .into_iter()
                        .fold(node.prices.excess(FREE, other).clone(), N::min)
                });
                if_full.max(if_not).unwrap_or_else(N::never)
            };
            let caps = Vec::from_iter((0..limits.len()).map(cap));
            let floor = || {
                Vec::from_iter(
                    (0..limits.len()).map(|it| if it == place { N::zero() } else { N::never() }),
                )
            };
            // An empty place gains nothing from a negative price.
            node.prices.cap(place, &caps)
                && (least > 0 && fewest == least || node.prices.cap(FREE, &floor()))
        })
    }
}
