//! A point's trials, summed up per notion.

use serde::Serialize;

use super::{Measure, Sample, Spread, Trial, timed_notions};
use crate::meetings::Field;
use crate::notions::Notion;

/// Which instances are counted. Without a feasible schedule all assignments tie and every set is
/// full, so such instances say nothing about existence.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Group {
    /// Those with a feasible schedule.
    Feasible,
    /// Those without.
    Infeasible,
    /// Both, as in the paper.
    All,
}

/// How effort is measured.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Metric {
    /// In milliseconds.
    Time,
    /// In the solver's steps.
    Steps,
}

/// One notion on one group of a point's instances.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Summary {
    /// The parameter that varies.
    pub sweep: Field,
    /// Its value.
    pub value: u32,
    /// Which instances.
    pub group: Group,
    /// The set searched.
    pub notion: Notion,
    /// How many instances; at least one.
    pub instances: usize,
    /// In how many of them the set has a member.
    pub found: usize,
    /// The time to find one, or to prove that there is none.
    pub milliseconds: Spread,
    /// The solver's steps for the same.
    pub steps: Spread,
}

impl Summary {
    /// The effort, by one measure.
    pub fn effort(&self, metric: Metric) -> Spread {
        if metric == Metric::Time { self.milliseconds } else { self.steps }
    }
}

impl Group {
    /// Every group.
    pub const ALL: [Group; 3] = [Group::Feasible, Group::Infeasible, Group::All];

    /// Its name in exported data.
    pub fn key(self) -> &'static str {
        ["feasible", "infeasible", "all"][self as usize]
    }
}

impl Sample {
    /// The trials in a group.
    pub fn group(&self, group: Group) -> impl Iterator<Item = &Trial> {
        let wants_feasible = group == Group::Feasible;
        self.trials.iter().filter(move |it| group == Group::All || it.is_feasible == wants_feasible)
    }

    /// `None` while the group is empty.
    pub fn summary(&self, group: Group, notion: Notion) -> Option<Summary> {
        let measures: Vec<&Measure> =
            self.group(group).filter_map(|trial| trial.measure(notion)).collect();
        Some(Summary {
            sweep: self.field,
            value: self.value,
            group,
            notion,
            instances: measures.len(),
            found: measures.iter().filter(|measure| measure.found).count(),
            milliseconds: Spread::of(measures.iter().map(|it| it.milliseconds).collect())?,
            steps: Spread::of(measures.iter().map(|it| it.steps as f64).collect())?,
        })
    }

    /// Every timed notion on every group that has instances.
    pub fn summaries(&self) -> impl Iterator<Item = Summary> {
        let of_group = move |group| timed_notions().filter_map(move |it| self.summary(group, it));
        Group::ALL.into_iter().flat_map(of_group)
    }
}

/// A header, then a row of text per summary.
pub fn summary_table<'a>(samples: impl IntoIterator<Item = &'a Sample>) -> Vec<Vec<String>> {
    let header = "sweep value group notion instances found \
                  ms_mean ms_lower_quartile ms_median ms_upper_quartile \
                  steps_mean steps_lower_quartile steps_median steps_upper_quartile";
    let row = |it: Summary| {
        let (sweep, group) = (it.sweep.key(), it.group.key());
        let mut text =
            format!("{sweep} {} {group} {} {} {}", it.value, it.notion, it.instances, it.found);
        for (spread, places) in [(it.milliseconds, 4), (it.steps, 2)] {
            let numbers =
                [spread.mean, spread.lower_quartile, spread.median, spread.upper_quartile];
            text.extend(numbers.map(|number| format!(" {number:.places$}")));
        }
        text
    };
    let rows = samples.into_iter().flat_map(Sample::summaries).map(row);
    let words = |line: String| line.split(' ').map(str::to_owned).collect();
    std::iter::once(header.to_owned()).chain(rows).map(words).collect()
}
