//! The recommendation, from the answers to several other requests.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::advice::{FindSafest, NextQuestion};
use super::{Context, Error, FindValues, Kind};
use crate::model::assignment_text::from_names;
use crate::model::spread::Spread;
use crate::model::{Assignment, End, Pin, Problem, count_changes};
use crate::notions::Notion;
use crate::regions::{self, Slice};
use crate::report::{self, Findings, Report};
use crate::solver::{Budget, Stopped};

/// Asks for one page to hand over.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct MakeReport {
    /// The values that are decided.
    pub pins: Vec<Pin>,
    /// Where the playground is, for the link.
    pub site: String,
    /// What is not proved after this long is said to be unproved.
    pub time: Duration,
}

/// A report, and the same as markup.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Handover {
    /// The words.
    pub report: Report,
    /// The page, to stand in another or in a [`report::document`].
    pub markup: String,
}

impl MakeReport {
    /// The time for a report, unless the caller says otherwise.
    pub const DEFAULT_TIME: Duration = Duration::from_secs(10);

    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<Handover, Error> {
        context.check_pins(&self.pins)?;
        let (problem, pins, whole) =
            (context.problem(), self.pins.clone(), context.budget.for_time(self.time));
        // Each part leaves the later ones a share of the time.
        let share = |parts: u32| whole.for_time(whole.time_left() / parts);
        let named = |names: &Option<Vec<String>>| from_names(&problem, names.as_ref()?).ok();
        let least = context
            .within(&share(2), |it| {
                FindSafest { pins: pins.clone(), ..FindSafest::default() }.answer(it)
            })
            .ok();
        let extremes = [End::Worst, End::Best].map(|end| {
            let budget = share(4);
            Kind::of(context.analysis)
                .given(&pins, |mut kind| kind.sets().optimum(end, &budget).ok())
                .map(|it| it.assignment)
        });
        let values =
            FindValues { notion: Notion::Po, alpha: None, pins: pins.clone(), with_shares: false };
        let values = context.within(&share(2), |it| values.answer(it)).ok().map(|it| it.values);
        let question = NextQuestion { skipped: vec![], pins: pins.clone() };
        let question = context.within(&share(2), |it| question.answer(it)).ok();
        let question = question.and_then(|it| it.question).map(|it| (it.subject(), it.cell));
        let safest = least.as_ref().and_then(|it| named(&it.assignment).zip(it.regret.clone()));
        // The picture is of the whole problem, and has nothing to tell if nothing can change.
        let is_open = pins.is_empty() && least.as_ref().is_some_and(|it| it.rival.is_some());
        let slice = safest
            .as_ref()
            .filter(|_| is_open)
            .and_then(|it| telling_slice(context, &problem, &it.0, &whole).ok().flatten());
        let floor = least.map(|it| it.lower_bound).unwrap_or_default();
        let findings = Findings {
            problem: &problem,
            pins: &pins,
            safest,
            floor,
            extremes,
            values,
            slice,
            question,
        };
        let report = findings.report();
        Ok(Handover { markup: report::fragment(&findings, &report, &self.site), report })
    }
}

/// The first picture in which `s` gives way to another or, failing that, in which the winner
/// changes; and where the other numbers stand.
fn telling_slice(
    context: &mut Context<'_>,
    problem: &Problem,
    s: &Assignment,
    budget: &Budget,
) -> Result<Option<(Slice, &'static str)>, Stopped> {
    const MOST_TRIED: usize = 8;
    let axes = regions::telling_axes(context.analysis, budget)?;
    // Nothing lies between allowed and forbidden.
    let (scenario, others) = match Spread::Widths.at(problem, 0) {
        Ok(middle) => (middle, "in the middle of their ranges"),
        Err(_) => (problem.scenario_at_end(End::Worst).0, "at their worst"),
    };
    let both = axes.get(..regions::usual_count(problem, axes.iter())).filter(|it| it.len() == 2);
    let (scenario, mut telling) = (scenario.split(), None);
    for axes in both.into_iter().chain(axes.chunks(1).take(MOST_TRIED)) {
        let Some(whole) =
            Slice::of(problem, &scenario, axes, (std::slice::from_ref(s), false), budget)?
        else {
            continue;
        };
        // Of those that tie, the reader needs only the one most like `s`.
        let changes = |t: &&Assignment| count_changes(s, t);
        let nearest = |winners: &[usize]| {
            winners.iter().map(|&it| &whole.contenders[it]).min_by_key(changes).cloned()
        };
        let mut shown = Vec::from_iter(whole.winners().filter_map(nearest));
        let is_telling = shown.iter().any(|it| *it != shown[0]);
        if is_telling && (telling.is_none() || whole.has_winner(s)) {
            shown.push(s.clone());
            telling = Slice::of(problem, &scenario, axes, (&shown, true), budget)?;
            if whole.has_winner(s) {
                break;
            }
        }
    }
    Ok(telling.map(|it| (it, others)))
}
