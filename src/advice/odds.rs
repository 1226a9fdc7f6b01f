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
use crate::model::{Assignment, Drawing, End, LazyScenario, Pin, Problem, Scenario, Value};
use crate::notions::{Analysis, Listing, Notion, with_decided};
use crate::solver::{self, Budget, Query, Solution, Stopped};

/// The normal quantile for 95% confidence.
const Z: f64 = 1.959_963_984_540_054;
/// Draws fall on a grid of a millionth of their cell, too fine for chance ties to show.
pub const DRAW_DIGITS: u32 = 6;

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

/// What sampling asks of an analysis.
pub trait Lottery {
    /// The problem, with a rule for each pin.
    fn problem(&self) -> &Arc<Problem>;

    /// The values that are decided.
    fn pins(&self) -> &[Pin];

    /// Some assignments that can win. Searches start from the last.
    fn favourites(&mut self, budget: &Budget) -> Result<Vec<Assignment>, Stopped>;

    /// Up to `limit` members of PO that have the decided values.
    fn possible(&mut self, limit: usize, budget: &Budget) -> Listing;

    /// A random value for each unknown.
    fn draw(&mut self, random: &mut Pcg32, budget: &Budget) -> Result<Vec<Value>, Stopped>;
}

impl Lottery for Analysis {
    fn problem(&self) -> &Arc<Problem> {
        self.problem()
    }

    fn pins(&self) -> &[Pin] {
        self.decided()
    }

    /// The pessimist's choice and the optimist's.
    fn favourites(&mut self, budget: &Budget) -> Result<Vec<Assignment>, Stopped> {
        let mut choice = |end| Ok(self.optimum(end, budget)?.assignment);
        [End::Worst, End::Best].into_iter().map(&mut choice).collect()
    }

    fn possible(&mut self, limit: usize, budget: &Budget) -> Listing {
        let pins = self.decided().to_vec();
        self.list(Notion::Po, &pins, limit, budget)
    }

    fn draw(&mut self, _: &mut Pcg32, _: &Budget) -> Result<Vec<Value>, Stopped> {
        Ok(vec![])
    }
}

/// A scenario that has been drawn and solved.
struct Sample {
    scenario: Arc<Scenario>,
    /// Its values are this many times the problem's.
    scale: Value,
    optimum: Solution,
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
    fn add(&mut self, Sample { scenario, scale, optimum }: &Sample, samples: u32) -> bool {
        let value = scenario.value_of(&self.assignment);
        let has_won = value == optimum.value;
        self.wins += u32::from(has_won);
        if value.is_infinite() {
            self.infinite += 1;
        } else {
            let value =
                if *scale == Value::ONE { value } else { value.over(scale).unwrap_or(value) };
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
    lottery: &mut dyn Lottery,
    chosen: &[Assignment],
    (limit, samples, seed): (usize, u32, u64),
    budget: &Budget,
    listener: &mut dyn FnMut(&Odds),
) -> Result<Odds, Stopped> {
    let mut random = Pcg32::seed_from_u64(seed);
    let mut followed = chosen.to_vec();
    // They are needed in any case, so they do not count against the listing's work.
    let favourites = lottery.favourites(budget)?;
    let near = favourites.last().cloned().unwrap_or_default();
    let all = all_winners(lottery, limit, budget);
    let is_complete = all.is_some();
    let contenders = all.unwrap_or_else(|| {
        let mut winners = likely_winners(lottery, favourites, samples, &mut random, budget);
        winners.truncate(limit);
        winners
    });
    followed.extend(contenders.into_iter().filter(|s| !chosen.contains(s)));
    let is_signed = lottery.problem().semiring.is_signed();
    let chances = followed.into_iter().map(|assignment| Chance {
        assignment,
        is_signed,
        ..Chance::default()
    });
    let mut odds = Odds { chances: chances.collect(), is_complete, ..Odds::default() };
    while odds.samples < samples {
        let Ok(sample) = sample(lottery, &near, &odds.chances, &mut random, budget) else {
            break;
        };
        odds.samples += 1;
        odds.hopeless += u32::from(sample.scenario.semiring.is_bottom(&sample.optimum.value));
        let mut is_won = false;
        odds.chances.iter_mut().for_each(|it| is_won |= it.add(&sample, odds.samples));
        odds.lost += u32::from(!is_won);
        odds.chances.sort_by_key(|chance| Reverse(chance.wins));
        listener(&odds);
    }
    if odds.samples == 0 { Err(Stopped) } else { Ok(odds) }
}

fn sample(
    lottery: &mut dyn Lottery,
    near: &[usize],
    followed: &[Chance],
    random: &mut Pcg32,
    budget: &Budget,
) -> Result<Sample, Stopped> {
    let problem = lottery.problem().clone();
    budget.spend(
        problem.constraints.iter().map(|it| 1 + it.table.size() as u64 / 16).sum::<u64>() + 1,
    )?;
    let values = lottery.draw(random, budget)?;
    let drawing = Drawing::new(&problem, &values, DRAW_DIGITS);
    let mut drawn = LazyScenario::new(&drawing, random);
    followed.iter().for_each(|it| _ = drawn.look_at(&it.assignment, random));
    loop {
        let scenario = Arc::new(drawn.scenario.clone());
        let optimum = solver::optimise(&scenario, &Query::all(&scenario.sizes).near(near), budget)?;
        let optimum = optimum.ok_or(Stopped)?;
        if !drawn.look_at(&optimum.assignment, random) {
            return Ok(Sample { scenario, scale: drawing.scale.clone(), optimum });
        }
    }
}

/// All of PO, if it is small and quick to list.
fn all_winners(
    lottery: &mut dyn Lottery,
    limit: usize,
    budget: &Budget,
) -> Option<Vec<Assignment>> {
    let mut possible = lottery.possible(limit.saturating_add(1), &budget.for_work(LISTING_WORK));
    possible.members.sort();
    (!possible.stopped && possible.members.len() <= limit).then_some(possible.members)
}

/// The favourites, and then the frequent winners of a pilot run, whose samples are not reused
/// because they favour those winners.
fn likely_winners(
    lottery: &mut dyn Lottery,
    favourites: Vec<Assignment>,
    samples: u32,
    random: &mut Pcg32,
    budget: &Budget,
) -> Vec<Assignment> {
    let (near, pins) = (favourites.last().cloned().unwrap_or_default(), lottery.pins().to_vec());
    let mut chosen = Vec::from_iter(favourites.into_iter().map(|s| with_decided(s, &pins)));
    chosen.dedup();
    let mut wins: BTreeMap<Assignment, u32> = BTreeMap::new();
    let pilot = budget.for_work(PILOT_WORK);
    for _ in 0..(samples / 5).clamp(1, 200) {
        let Ok(sample) = sample(lottery, &near, &[], random, &pilot) else { break };
        *wins.entry(with_decided(sample.optimum.assignment, &pins)).or_default() += 1;
    }
    let mut winners: Vec<_> = wins.into_iter().filter(|(s, _)| !chosen.contains(s)).collect();
    winners.sort_by_key(|&(_, count)| Reverse(count));
    chosen.extend(winners.into_iter().map(|(s, _)| s));
    chosen
}
