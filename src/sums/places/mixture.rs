//! A member matches every rival, and so any mixture of them, which is one linear bound. Candidates
//! and rivals answer each other in turn to find a good mixture: fictitious play (Brown, 1951).

use std::collections::VecDeque;
use std::rc::Rc;

use super::Placement;
use super::flow::cheapen;
use crate::solver::{Budget, Method, Stopped};
use crate::sums::tuning::{FINENESS, PACE, RIVAL_WEIGHTS, ROUNDS_OF_PLAY};
use crate::sums::{Amount, Columns, Program};

/// Larger totals would overflow under the weights.
const LARGEST_TOTAL: i64 = 1 << 36;

/// Where the play stands.
#[derive(Clone)]
pub struct Play {
    /// The columns of each rival in the mixture, the latest first.
    rivals: VecDeque<Rc<[usize]>>,
    /// How much of each column the latest candidates take. It only steers.
    pub shares: Vec<f32>,
}

pub struct Game<'a> {
    columns: &'a Columns,
    placement: &'a Placement,
    /// For each column, what it costs the candidate and what a rival.
    stakes: Vec<[i64; 2]>,
    /// The columns that rivals try.
    pub open: Vec<usize>,
}

impl Play {
    /// Starts from a placement, given by its columns.
    pub fn new(chosen: Vec<usize>, columns: usize) -> Play {
        let mut shares = vec![0.0; columns];
        chosen.iter().for_each(|&it| shares[it] = 1.0);
        Play { rivals: [chosen.into()].into(), shares }
    }
}

impl<'a> Game<'a> {
    /// `None` unless the costs are small whole numbers.
    pub fn new<N: Amount>(
        program: &'a Program<N>,
        placement: &'a Placement,
        open: Vec<usize>,
    ) -> Option<Game<'a>> {
        let (columns, stakes) = (&program.columns, &program.stakes);
        let dearest = |x| {
            stakes[columns.of(x)]
                .iter()
                .flat_map(|it| [it.own.whole(), it.rival.whole()])
                .flatten()
                .max()
        };
        let prohibitive = columns
            .variables()
            .try_fold(1i64, |total, x| total.checked_add(dearest(x)?))
            .filter(|&it| it < LARGEST_TOTAL)?;
        let stakes = stakes
            .iter()
            .map(|it| [&it.own, &it.rival].map(|it| it.whole().unwrap_or(prohibitive)))
            .collect();
        Some(Game { columns, placement, stakes, open })
    }

    /// How much a candidate gains from an interval in a column which the latest rival does not share.
    pub fn advantage(&self, play: &Play, column: usize) -> f32 {
        let ([own, rival], x) = (self.stakes[column], self.columns.pin(column).0);
        let shared: i64 = play
            .rivals
            .iter()
            .zip(RIVAL_WEIGHTS)
            .filter(|it| it.0[x] == column)
            .map(|it| it.1)
            .sum();
        ((rival - own).max(0) as f32 + 0.5)
            * play.shares[column]
            * (1.0 - shared as f32 / RIVAL_WEIGHTS.iter().sum::<i64>() as f32)
    }

    /// Closes the columns with which no placement within `ranges` matches the mixture, and returns
    /// whether any does. `chosen` is such a placement, before and after.
    pub fn narrow(
        &self,
        play: &mut Play,
        open: &mut Vec<usize>,
        chosen: &mut [usize],
        ranges: &[[usize; 2]],
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        let (mut costs, owner) = (vec![0; self.stakes.len()], |column| self.columns.pin(column).0);
        for _ in 0..ROUNDS_OF_PLAY {
            budget.step(costs.len() + 4 * RIVAL_WEIGHTS.len() * chosen.len())?;
            let whole: i64 = RIVAL_WEIGHTS[..play.rivals.len()].iter().sum();
            open.iter().for_each(|&it| costs[it] = whole * self.stakes[it][0]);
            let mut lag = 0;
            for (rival, weight) in play.rivals.iter().zip(RIVAL_WEIGHTS) {
                for &column in rival.iter() {
                    let [own, theirs] = self.stakes[column];
                    costs[column] += weight * (theirs - own);
                    lag -= weight * theirs;
                }
            }
            let prices = cheapen(
                chosen,
                open,
                &costs,
                (self.columns, &self.placement.places, ranges),
                budget,
            )?;
            lag += chosen.iter().map(|&it| costs[it]).sum::<i64>();
            if lag > 0 {
                budget.note(Method::Mixture);
                return Ok(false);
            }
            let priced = |it: usize| costs[it] - prices[self.placement.places[it]];
            open.retain(|&it| lag + priced(it) - priced(chosen[owner(it)]) <= 0);
            play.shares.iter_mut().for_each(|it| *it *= 1.0 - PACE);
            chosen.iter().for_each(|&it| play.shares[it] += PACE);
            let mut rival = play.rivals[0].to_vec();
            for &column in self.open.iter().chain(&rival) {
                let [own, theirs] = self.stakes[column].map(|it| it * FINENESS as i64);
                costs[column] = theirs - ((theirs - own) as f32 * play.shares[column]) as i64;
            }
            cheapen(
                &mut rival,
                &self.open,
                &costs,
                (self.columns, &self.placement.places, &self.placement.limits),
                budget,
            )?;
            play.rivals.truncate(RIVAL_WEIGHTS.len() - 1);
            play.rivals.push_front(rival.into());
        }
        Ok(true)
    }
}
