//! Who is best over one or two numbers, while all the others stand as in one scenario.

use serde::{Deserialize, Serialize};

use super::Axis;
use super::form::{Form, Plane};
use super::patches::{Patch, best_at, patches};
use super::tuning::{LISTING_WORK, MOST_CONTENDERS};
use crate::model::{Assignment, Problem, Semiring, Value};
use crate::notions::Notion;
use crate::solver::{Budget, Stopped};

/// The winners over one number or two.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Slice {
    /// The numbers. A second one that an equation ties to the first is left out.
    pub axes: Vec<Axis>,
    /// Those that win somewhere, and those that were asked for.
    pub contenders: Vec<Assignment>,
    /// Whether it is proved that nothing else ties with a winner. Nothing else beats one.
    pub has_all_ties: bool,
    /// Against one number, ascending.
    pub stretches: Vec<Stretch>,
    /// Against one number: the corners of each contender's line, as the number and the value.
    pub lines: Vec<Vec<[f64; 2]>>,
    /// Against two.
    pub patches: Vec<Patch>,
}

/// The values between two break-even points.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Stretch {
    /// Its low end.
    pub from: Value,
    /// Its high end.
    pub to: Value,
    /// The positions of the contenders that are best strictly between. With none, nothing is feasible.
    pub winners: Vec<usize>,
}

impl Slice {
    /// The winners of each stretch or patch.
    pub fn winners(&self) -> impl Iterator<Item = &[usize]> {
        let stretches = self.stretches.iter().map(|it| &it.winners[..]);
        stretches.chain(self.patches.iter().map(|it| &it.winners[..]))
    }

    /// Whether an assignment is among them.
    pub fn has_winner(&self, s: &[usize]) -> bool {
        self.winners().flatten().any(|&it| self.contenders[it] == s)
    }

    /// The slice of `problem` through `scenario`; `None` if it cannot be drawn against these axes.
    /// With `is_duel` the assignments `asked` for are the only ones, so it shows where each is ahead.
    pub fn of(
        problem: &Problem,
        scenario: &Problem,
        axes: &[Axis],
        (asked, is_duel): (&[Assignment], bool),
        budget: &Budget,
    ) -> Result<Option<Slice>, Stopped> {
        let Some(mut plane) = Plane::new(problem, scenario, axes) else { return Ok(None) };
        let (mut all, mut has_all_ties) = (asked.to_vec(), true);
        if !is_duel {
            all.extend(plane.champions(budget)?);
            let listing = plane.analysis.list(
                Notion::Po,
                &[],
                MOST_CONTENDERS + 1,
                &budget.for_work(LISTING_WORK),
            );
            has_all_ties = !listing.stopped && listing.members.len() <= MOST_CONTENDERS;
            all.extend(listing.members.into_iter().filter(|_| has_all_ties));
        }
        all.sort();
        all.dedup();
        let semiring = &problem.semiring;
        let (mut all, mut forms): (Vec<_>, Vec<_>) =
            all.into_iter().filter_map(|s| plane.form_of(&s).map(|it| (s, it))).unzip();
        // Whatever reaches the top is infeasible, so the top is one more rival, and wins its ties.
        let floor = semiring.top().cloned().or(forms.is_empty().then(|| semiring.unit()));
        forms.extend(floor.map(Form::level));
        let axes = axes[..plane.dimension].to_vec();
        let mut slice = Slice {
            axes,
            contenders: vec![],
            has_all_ties,
            stretches: vec![],
            lines: vec![],
            patches: vec![],
        };
        match (plane.dimension, &plane.domain[..]) {
            (1, [a, b]) => slice.follow(&forms, [(&a[0]).min(&b[0]), (&a[0]).max(&b[0])], semiring),
            (2, [_, _, _, ..]) => slice.patches = patches(&forms, &plane.domain, semiring),
            _ => return Ok(None),
        }
        let winners = slice.stretches.iter_mut().map(|it| &mut it.winners);
        let mut winners =
            Vec::from_iter(winners.chain(slice.patches.iter_mut().map(|it| &mut it.winners)));
        winners.iter_mut().filter(|it| it.contains(&all.len())).for_each(|it| it.clear());
        let is_shown = |it: &usize| {
            asked.contains(&all[*it]) || winners.iter().any(|winners| winners.contains(it))
        };
        let shown = Vec::from_iter((0..all.len()).filter(is_shown));
        winners
            .into_iter()
            .flatten()
            .for_each(|it| *it = shown.partition_point(|other| other < it));
        slice.stretches.dedup_by(|next, own| {
            next.winners == own.winners && {
                own.to = next.to.clone();
                true
            }
        });
        slice.lines = shown.iter().filter_map(|&it| slice.lines.get(it).cloned()).collect();
        slice.contenders = shown.iter().map(|&it| std::mem::take(&mut all[it])).collect();
        Ok(Some(slice))
    }

    /// Between two points at which lines cross or bend, the winners stay the same.
    fn follow(&mut self, forms: &[Form], [low, high]: [&Value; 2], semiring: &Semiring) {
        let mut stops = vec![low.clone(), high.clone()];
        for a in forms {
            stops.extend(forms.iter().filter_map(|b| match semiring.is_sum() {
                true => b.constant.minus(&a.constant).over(&a.factors[0].minus(&b.factors[0])),
                false => semiring.making_up(&a.constant, &b.constant),
            }));
        }
        stops.retain(|it| low <= it && it <= high);
        stops.sort();
        stops.dedup();
        for ends in stops.windows(2) {
            let middle = [ends[0].plus(&ends[1]).times(&Value::decimal(5, 1)), Value::ZERO];
            self.stretches.push(Stretch {
                from: ends[0].clone(),
                to: ends[1].clone(),
                winners: best_at(forms, &middle, semiring),
            });
        }
        for form in forms {
            let bend = Some(&form.constant)
                .filter(|it| semiring.is_idempotent() && low < *it && *it < high);
            let corner =
                |x: &Value| [x.to_f64(), form.at(&[x.clone(), Value::ZERO], semiring).to_f64()];
            self.lines
                .push([Some(low), bend, Some(high)].into_iter().flatten().map(corner).collect());
        }
    }
}
