//! What the paper's text claims of each sweep, held against a run.

use super::{Group, Metric, Sample, timed_notions};
use crate::meetings::Field;
use crate::notions::Notion;

/// With fewer instances at some point, a run is not judged.
pub const FEWEST_JUDGED: usize = 10;
/// A peak is where the paper puts it if the effort there reaches this share of the highest.
const NEAR_PEAK: f64 = 0.9;
/// A parameter has no effect if the highest effort is at most this many times the lowest.
const FLAT: f64 = 1.5;

/// One of the paper's claims.
#[derive(Debug, Clone, PartialEq)]
pub struct Claim {
    /// What the paper says.
    pub text: &'static str,
    /// The instances that it is held against.
    pub group: Group,
    /// What the run found, and whether that agrees; nothing while it is too small to judge.
    pub finding: Option<(String, bool)>,
}

/// The claims about the sweep of these points. Effort is over `group`, at the points that have
/// enough such instances.
pub fn claims(samples: &[&Sample], group: Group, metric: Metric) -> Vec<Claim> {
    let is_judged = samples.iter().all(|it| it.trials.len() >= FEWEST_JUDGED);
    let has_enough = |sample: &&Sample| sample.group(group).count() >= FEWEST_JUDGED;
    let points = Vec::from_iter(samples.iter().copied().filter(has_enough));
    let (whole, part) = (Run { samples, group, metric }, Run { samples: &points, group, metric });
    let scope = match (group, points.len() == samples.len()) {
        (Group::All, _) => String::new(),
        (_, true) => format!(" Only {} instances count.", group.key()),
        (_, false) => {
            format!(
                " Only {} instances count, at points with {FEWEST_JUDGED} or more.",
                group.key()
            )
        }
    };
    let of_effort = |text, judge: &dyn Fn() -> Option<(String, bool)>| {
        let finding = (is_judged && points.len() > 1).then(judge).flatten();
        Claim { text, group, finding: finding.map(|(found, agrees)| (found + &scope, agrees)) }
    };
    let of_existence = |text, judge: &dyn Fn() -> (String, bool)| Claim {
        text,
        group: Group::All,
        finding: is_judged.then(judge),
    };
    match samples.first().map(|it| it.field) {
        Some(Field::Agents) => vec![
            of_effort("Time peaks at 8 agents.", &|| part.peak(8)),
            of_existence("Beyond 8 agents there is no schedule.", &|| whole.feasible_above(8)),
        ],
        Some(Field::PerAgent) => {
            vec![of_effort("Time peaks at 4 meetings per agent.", &|| part.peak(4))]
        }
        Some(Field::Meetings) => {
            vec![of_effort("Time grows exponentially with the meetings.", &|| Some(part.growth()))]
        }
        Some(Field::Intervals) => vec![
            of_effort("The share of intervals does not affect time.", &|| Some(part.flatness())),
            of_existence("Above 40%, most have no WID, ID or NO schedule.", &|| {
                whole.rarity_above(40)
            }),
        ],
        _ => vec![],
    }
}

struct Run<'a> {
    samples: &'a [&'a Sample],
    group: Group,
    metric: Metric,
}

impl Run<'_> {
    /// The sum of the medians that the plots show at a point.
    fn effort(&self, sample: &Sample) -> f64 {
        let summaries = timed_notions().filter_map(|notion| sample.summary(self.group, notion));
        summaries.map(|it| it.effort(self.metric).median).sum()
    }

    fn noun(&self) -> &'static str {
        if self.metric == Metric::Time { "time" } else { "number of steps" }
    }

    /// The effort and the parameter's value, at the lowest point and at the highest.
    fn extremes(&self) -> [(f64, u32); 2] {
        let points = self.samples.iter().map(|it| (self.effort(it), it.value));
        points.fold([(f64::INFINITY, 0), (0.0, 0)], |[low, high], point| {
            [if point.0 < low.0 { point } else { low }, if point.0 > high.0 { point } else { high }]
        })
    }

    fn above(&self, value: u32) -> impl Iterator<Item = &Sample> {
        self.samples.iter().copied().filter(move |it| it.value > value)
    }

    fn peak(&self, claimed: u32) -> Option<(String, bool)> {
        let [_, (highest, at)] = self.extremes();
        let there = self.samples.iter().find(|it| it.value == claimed)?;
        let share = self.effort(there) / highest;
        let mut text = format!("The {} is highest at {at}", self.noun());
        if at != claimed {
            text += &format!(", and at {claimed} is {}% of that", (100.0 * share) as u32);
        }
        Some((text + ".", share >= NEAR_PEAK))
    }

    fn feasible_above(&self, value: u32) -> (String, bool) {
        let count = |group| self.above(value).map(|it| it.group(group).count()).sum::<usize>();
        let (feasible, all) = (count(Group::Feasible), count(Group::All));
        (format!("{feasible} of all {all} such instances have one."), feasible == 0)
    }

    /// Growth that does not even outrun the number of pairs of meetings is not exponential.
    fn growth(&self) -> (String, bool) {
        let (first, last) = (self.samples[0], self.samples[self.samples.len() - 1]);
        let (size, effort) = (
            f64::from(last.value) / f64::from(first.value),
            self.effort(last) / self.effort(first),
        );
        let times = (10.0 * size).round() / 10.0;
        let text =
            format!("{times} times the meetings take {effort:.1} times the {}.", self.noun());
        (text, effort > size * size)
    }

    fn flatness(&self) -> (String, bool) {
        let [(lowest, _), (highest, _)] = self.extremes();
        let ratio = highest / lowest;
        (format!("The highest {} is {ratio:.1} times the lowest.", self.noun()), ratio <= FLAT)
    }

    /// WID contains ID and NO, so it has a member whenever either has.
    fn rarity_above(&self, value: u32) -> (String, bool) {
        let summaries = self.above(value).filter_map(|it| it.summary(Group::Feasible, Notion::Wid));
        let (found, all) =
            summaries.fold((0, 0), |sum, it| (sum.0 + it.found, sum.1 + it.instances));
        (format!("{found} of {all} feasible instances have one."), 2 * found < all)
    }
}
