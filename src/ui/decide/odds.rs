//! How likely is each one to win?

use yew::prelude::*;

use super::choice::{choice, named};
use super::setting_field::{Read, SettingField};
use super::{Deciding, candidate, work};
use crate::advice::Estimate;
use crate::api::advice::{ChanceReport, EstimateOdds, OddsReport};
use crate::model::{Assignment, Problem};
use crate::notions::Pin;
use crate::ui::state::{App, State, use_app};
use crate::ui::widgets::{count_text, float_text, value_text};
use crate::ui::worker::use_answer;
use crate::wording::Phrases;

const LIKELY_WINNERS: usize = 5;

/// The assignments in the table. Selecting one of them must not start the sampling again.
#[derive(Default)]
struct Listed {
    revision: u64,
    pins: Vec<Pin>,
    shown: Vec<Assignment>,
    /// One that is there because it was selected.
    added: Option<Assignment>,
}

#[component]
pub(super) fn Odds() -> Html {
    let (app, listed) = (use_app(), use_mut_ref(Listed::default));
    let mut listed = listed.borrow_mut();
    if listed.revision != app.revision || listed.pins != app.pins {
        *listed = Listed { revision: app.revision, pins: app.pins.clone(), ..Listed::default() };
    }
    if let Some(s) = candidate(&app).filter(|s| !listed.shown.contains(s)) {
        listed.added = Some(s);
    }
    let Deciding { samples, seed, .. } = app.deciding;
    let (assignments, pins) = (listed.added.iter().cloned().collect(), app.pins.clone());
    let odds =
        use_answer(Some(EstimateOdds { assignments, limit: LIKELY_WINNERS, samples, seed, pins }));
    if let Some(report) = odds.current() {
        let names = report.assignments.iter().map(|it| &it.assignment);
        listed.shown = names.filter_map(|names| named(&app.problem, Some(names))).collect();
    }
    let report = odds.shown();
    html! {
        <>
            <div class="decide-answer" aria-busy={odds.busy()}>
                // While the samples come in, the text changes too often to be announced.
                <p class="prose" role="status" aria-live={odds.is_running().then_some("off")}>
                    { report.map(|it| summary(&app.problem, it, samples)) }
                </p>
                if let Some(report) = report {
                    { table(&app, report) }
                    <p class="hint">{ super::glossed(&report.assumption) }</p>
                }
            </div>
            <div class="row decide-settings">
                <SettingField label="Scenarios" value={samples.to_string()} read={read_samples as Read} />
                <SettingField label="Seed" value={seed.to_string()} read={read_seed as Read} />
            </div>
            { work(&odds, "Sampling") }
        </>
    }
}

fn summary(problem: &Problem, report: &OddsReport, asked: u32) -> String {
    let first = report.assignments.first();
    let leader = named(problem, first.map(|it| &it.assignment));
    let name = leader.map_or("The first one".to_owned(), |s| Phrases(problem).title(&s));
    let share = first.map_or(0.0, |it| it.chance.estimate * 100.0);
    let drawn = match report.samples < asked {
        true => format!("the {} random scenarios drawn so far", count_text(&report.samples)),
        false => format!("{} random scenarios", count_text(&report.samples)),
    };
    let mut text = match share > 0.0 {
        true => format!("{name} is optimal in {share:.1}% of {drawn}."),
        false => format!("None of these is optimal in any of {drawn}."),
    };
    text.extend(report.others().map(|others| format!(" {others}")));
    if report.infeasible_samples > 0 {
        let count = count_text(&report.infeasible_samples);
        text += &format!(" In {count} nothing was feasible, so everything tied.");
    }
    text
}

fn table(app: &App, report: &OddsReport) -> Html {
    let first = named(&app.problem, report.assignments.first().map(|it| &it.assignment));
    let expected = format!("Expected {}", app.problem.semiring.words().quantity);
    html! {
        <table class="table decide-odds">
            <thead>
                <tr>
                    <th scope="col">{ "Assignment" }</th>
                    <th scope="col">{ "Estimated chance (95% confidence)" }</th>
                    <th scope="col" class="number">{ expected }</th>
                </tr>
            </thead>
            <tbody>
                { for report.assignments.iter().filter_map(|it| row(app, it, first.as_deref())) }
            </tbody>
        </table>
    }
}

fn row(app: &App, report: &ChanceReport, first: Option<&[usize]>) -> Option<Html> {
    let s = named(&app.problem, Some(&report.assignment))?;
    let Estimate { estimate, low, high } = report.chance;
    let [estimate, low, high] = [estimate, low, high].map(|share| share * 100.0);
    let expected = report.expected.map(mean_and_reach);
    Some(html! {
        <tr>
            <th scope="row">{ choice(app, &s, first) }</th>
            <td>
                <span class="decide-chance">
                    <span class="decide-bar" aria-hidden="true">
                        <span style={format!("width:{estimate:.1}%")} />
                        <span class="whisker" style={format!("left:{low:.1}%;width:{:.1}%", high - low)} />
                    </span>
                    <b>{ format!("{estimate:.1}%") }</b>
                    <span class="hint">{ format!(" ({low:.1}–{high:.1})") }</span>
                </span>
            </td>
            <td class="number">
                if let Some((mean, reach)) = expected {
                    { mean }<span class="hint">{ " ± " }{ reach }</span>
                } else {
                    { "–" }
                }
                if report.infinite_samples > 0 {
                    <div class="hint">{ format!("{} in {}", value_text(&app.problem.semiring.bottom()), count_text(&report.infinite_samples)) }</div>
                }
            </td>
        </tr>
    })
}

/// The estimate and the half-width of its interval, with no more digits than that warrants.
fn mean_and_reach(expected: Estimate) -> (String, String) {
    let (mean, reach) = (expected.estimate, expected.high - expected.estimate);
    if reach <= mean.abs() * 1e-9 {
        return (float_text(mean), "0".to_owned());
    }
    let power = reach.log10().floor();
    let (unit, places) = (10f64.powf(power), (-power).max(0.0) as usize);
    let (mean, reach) = ((mean / unit).round() * unit, (reach / unit).ceil() * unit);
    match places <= 6 && mean.abs() < 1e9 {
        true => (format!("{mean:.places$}").replace('-', "−"), format!("{reach:.places$}")),
        false => (float_text(mean), float_text(reach)),
    }
}

fn read_samples(text: &str, _: &State, settings: &mut Deciding) -> Result<(), &'static str> {
    let count = text.replace([',', ' '], "").parse().ok();
    let count = count.filter(|count| Deciding::SAMPLES.contains(count));
    settings.samples = count.ok_or("Type a whole number from 1 to 1,000,000.")?;
    Ok(())
}

fn read_seed(text: &str, _: &State, settings: &mut Deciding) -> Result<(), &'static str> {
    settings.seed = text.parse().or(Err("Type a whole number from 0 to 4294967295."))?;
    Ok(())
}
