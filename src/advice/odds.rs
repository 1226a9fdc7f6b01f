//! How likely each assignment is to be optimal, estimated from seeded random scenarios.
//!
//! Each scenario is solved exactly, and whatever ties with its optimum wins it.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::Arc;

use rand::SeedableRng;
use rand_pcg::Pcg32;
use serde::{Deserialize, Serialize};

use super::tuning::{LISTING_WORK, PILOT_WORK};
use crate::model::{Assignment, End, LazyScenario, Scenario};
use crate::notions::{Analysis, Notion};
use crate::solver::{self, Budget, Solution, Stopped};

/// The normal quantile for 95% confidence.
const Z: f64 = 1.959_963_984_540_054;
/// Draws fall on a grid of a millionth of their cell, too fine for chance ties to show.
const DRAW_DIGITS: u32 = 6;

/// A sampled quantity with its 95% confidence interval.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    /// The sample's own value.
    pub estimate: f64,
    /// The lower end of the interval.
    pub low: f64,
    /// The upper end.
    pub high: f64,
}

/// One assignment's record over the samples.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Chance {
    /// The assignment.
    pub assignment: Assignment,
    wins: u32,
    /// Samples in which its value was infinite. They are left out of the two moments.
    infinite: u32,
    mean: f64,
    /// Whether its value can be negative.
    is_signed: bool,
    /// The sum of squared distances from the mean.
    scatter: f64,
}

/// The records of some assignments.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Odds {
    /// Scenarios drawn and solved.
    pub samples: u32,
    /// Those in which nothing was feasible, so that everything tied.
    pub hopeless: u32,
    /// Those that none of the followed assignments won.
    pub lost: u32,
    /// Whether it is proved that no other assignment can win.
    pub is_complete: bool,
    /// The most frequent winners first.
    pub chances: Vec<Chance>,
}

impl Chance {
    /// The chance of being optimal, with Wilson's interval.
    pub fn optimal(&self, samples: u32) -> Estimate {
        let n = f64::from(samples);
        let (share, pull) = (f64::from(self.wins) / n, Z * Z / n);
        let centre = (share + pull / 2.0) / (1.0 + pull);
        let reach = Z * libm::sqrt((share * (1.0 - share) + pull / 4.0) / n) / (1.0 + pull);
        Estimate {
            estimate: share,
            low: (centre - reach).clamp(0.0, share),
            high: (centre + reach).clamp(share, 1.0),
        }
    }

    /// The expected value over the samples in which it is finite; `None` with fewer than two.
    pub fn expected(&self, samples: u32) -> Option<Estimate> {
        let n = f64::from(samples - self.infinite);
        let reach = Z * libm::sqrt(self.scatter / (n - 1.0) / n);
        (n >= 2.0 && reach.is_finite()).then(|| Estimate {
            estimate: self.mean,
            low: (self.mean - reach).max(if self.is_signed { f64::MIN } else { 0.0 }),
            high: self.mean + reach,
        })
    }

    /// The samples in which its value was infinite.
    pub fn infinite(&self) -> u32 {
        self.infinite
    }

    /// Adds the sample that makes `samples` in all, and returns whether it is a win.
    fn add(&mut self, scenario: &Scenario, optimum: &Solution, samples: u32) -> bool {
        let value = scenario.value_of(&self.assignment);
        let has_won = value == optimum.value;
        self.wins += u32::from(has_won);
        if value.is_infinite() {
            self.infinite += 1;
        } else {
            let (value, before) = (value.to_f64(), self.mean);
            self.mean += (value - before) / f64::from(samples - self.infinite);
            self.scatter += (value - before) * (value - self.mean);
        }
        has_won
    }
}

/// Follows `chosen` and up to `limit` likely winners through `samples` scenarios, or as many as
/// the budget allows. `listener` hears of each sample.
pub fn odds(
    analysis: &mut Analysis,
    chosen: &[Assignment],
    (limit, samples, seed): (usize, u32, u64),
    budget: &Budget,
    listener: &mut dyn FnMut(&Odds),
) -> Result<Odds, Stopped> {
    let mut random = Pcg32::seed_from_u64(seed);
    let mut followed = chosen.to_vec();
    let all = all_winners(analysis, limit, budget)?;
    let is_complete = all.is_some();
    let contenders =
        all.map_or_else(|| likely_winners(analysis, limit, samples, &mut random, budget), Ok)?;
    followed.extend(contenders.into_iter().filter(|s| !chosen.contains(s)));
    let is_signed = analysis.problem().semiring.is_signed();
    let chances = followed.into_iter().map(|assignment| Chance {
        assignment,
        is_signed,
        ..Chance::default()
    });
    let mut odds = Odds { chances: chances.collect(), is_complete, ..Odds::default() };
    while odds.samples < samples {
        let Ok((scenario, optimum)) = sample(analysis, &odds.chances, &mut random, budget) else {
            break;
        };
        odds.samples += 1;
        odds.hopeless += u32::from(scenario.semiring.is_bottom(&optimum.value));
        let mut is_won = false;
        odds.chances.iter_mut().for_each(|it| is_won |= it.add(&scenario, &optimum, odds.samples));
        odds.lost += u32::from(!is_won);
        odds.chances.sort_by_key(|chance| Reverse(chance.wins));
        listener(&odds);
    }
    if odds.samples == 0 { Err(Stopped) } else { Ok(odds) }
}

fn sample(
    analysis: &mut Analysis,
    followed: &[Chance],
    random: &mut Pcg32,
    budget: &Budget,
) -> Result<(Arc<Scenario>, Solution), Stopped> {
    let problem = analysis.problem().clone();
    budget.spend(
        problem.constraints.iter().map(|it| 1 + it.table.size() as u64 / 16).sum::<u64>() + 1,
    )?;
    let mut drawn = LazyScenario::new(&problem, DRAW_DIGITS, random);
    followed.iter().for_each(|it| _ = drawn.look_at(&it.assignment, random));
    let near = analysis.optimum(End::Best, budget)?.assignment;
    loop {
        let scenario = Arc::new(drawn.scenario.clone());
        let optimum = solver::optimise(&scenario, &analysis.everything().near(&near), budget)?;
        let optimum = optimum.ok_or(Stopped)?;
        if !drawn.look_at(&optimum.assignment, random) {
            return Ok((scenario, optimum));
        }
    }
}

/// All of PO, if it is small and quick to list.
fn all_winners(
    analysis: &mut Analysis,
    limit: usize,
    budget: &Budget,
) -> Result<Option<Vec<Assignment>>, Stopped> {
    // The optima are needed in any case, so they do not count against the listing's work.
    analysis.optimum(End::Worst, budget)?;
    analysis.optimum(End::Best, budget)?;
    let (pins, budget) = (analysis.decided().to_vec(), budget.for_work(LISTING_WORK));
    let mut possible = analysis.list(Notion::Po, &pins, limit.saturating_add(1), &budget);
    possible.members.sort();
    Ok((!possible.stopped && possible.members.len() <= limit).then_some(possible.members))
}

/// The pessimist's choice, the optimist's, and the frequent winners of a pilot run, whose samples
/// are not reused because they favour those winners.
fn likely_winners(
    analysis: &mut Analysis,
    limit: usize,
    samples: u32,
    random: &mut Pcg32,
    budget: &Budget,
) -> Result<Vec<Assignment>, Stopped> {
    let mut chosen = vec![];
    for end in [End::Worst, End::Best] {
        let optimum = analysis.optimum(end, budget)?;
        chosen.push(analysis.as_decided(optimum.assignment));
    }
    chosen.dedup();
    let mut wins: BTreeMap<Assignment, u32> = BTreeMap::new();
    let pilot = budget.for_work(PILOT_WORK);
    for _ in 0..(samples / 5).clamp(1, 200) {
        let Ok((_, optimum)) = sample(analysis, &[], random, &pilot) else { break };
        *wins.entry(analysis.as_decided(optimum.assignment)).or_default() += 1;
    }
    let mut winners: Vec<_> = wins.into_iter().filter(|(s, _)| !chosen.contains(s)).collect();
    winners.sort_by_key(|&(_, count)| Reverse(count));
    chosen.extend(winners.into_iter().map(|(s, _)| s));
    chosen.truncate(limit);
    Ok(chosen)
}
