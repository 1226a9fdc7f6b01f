//! The three plots of one sweep.

use std::rc::Rc;

use yew::prelude::*;

use super::plot::{Mark, Plot, Series};
use crate::meetings::experiment::{
    Claim, FEWEST_JUDGED, GENERAL_NOTIONS, Group, INTERVAL_NOTIONS, Metric, RARE_NOTIONS, SWEEPS,
    Sample, Share, claims, timed_notions,
};
use crate::notions::Notion;
use crate::ui::state::Experiment;
use crate::ui::svg::{Figure, Picture};
use crate::ui::widgets::{notion_class, notion_tag};

/// For each sweep, the paper's three figures.
const PAPER: [[&str; 3]; 4] =
    [["5a", "5b", "7b"], ["5c", "5d", "7a"], ["6a", "6b", "8a"], ["6c", "6d", "8b"]];

#[derive(Properties)]
pub(super) struct Props {
    /// A position in [`SWEEPS`].
    pub sweep: usize,
    pub samples: Vec<Rc<Sample>>,
    pub seed: u64,
    pub group: Group,
    pub metric: Metric,
}

impl PartialEq for Props {
    fn eq(&self, other: &Props) -> bool {
        (self.sweep, self.seed, self.group, self.metric)
            == (other.sweep, other.seed, other.group, other.metric)
            && self.samples.iter().zip(&other.samples).all(|(a, b)| Rc::ptr_eq(a, b) || a == b)
    }
}

impl Props {
    pub fn of(experiment: &Experiment, sweep: usize) -> Props {
        let Experiment { ref results, group, metric, .. } = *experiment;
        Props { sweep, samples: results.samples(SWEEPS[sweep]), seed: results.seed, group, metric }
    }

    /// How many instances have been measured and from which seed, so that a plot can be repeated.
    fn source(&self) -> String {
        let counts = || self.samples.iter().map(|sample| sample.trials.len());
        let count = match (counts().min().unwrap_or(0), counts().max().unwrap_or(0)) {
            (_, 0) => return String::new(),
            (1, 1) => "1 instance".to_owned(),
            (least, most) if least == most => format!("{most} instances"),
            (least, most) => format!("{least} to {most} instances"),
        };
        format!("From {count} a point, seed {}", self.seed)
    }
}

/// Every plot of an experiment.
pub fn all_plots(experiment: &Experiment) -> Vec<Figure> {
    (0..SWEEPS.len()).flat_map(|sweep| plots(&Props::of(experiment, sweep))).collect()
}

#[component]
pub(super) fn Figures(props: &Props) -> Html {
    let label = SWEEPS[props.sweep].field.label();
    let samples: Vec<&Sample> = props.samples.iter().map(Rc::as_ref).collect();
    html! {
        <section class="experiments-sweep" aria-label={label}>
            <h3>{ label }</h3>
            <ul class="experiments-claims">{ for claims(&samples, props.group, props.metric).into_iter().map(caption) }</ul>
            <div class="experiments-plots">
                for figure in plots(props) { <figure class="experiments-plot"><Picture {figure} /></figure> }
            </div>
        </section>
    }
}

fn caption(Claim { text, group, finding }: Claim) -> Html {
    let (verdict, class, found) = match finding {
        Some((found, true)) => ("This run agrees.", "agrees", found),
        Some((found, false)) => ("This run differs.", "differs", found),
        None if group == Group::All => {
            ("Not judged yet.", "", format!("That takes {FEWEST_JUDGED} instances a point."))
        }
        None => (
            "Not judged.",
            "",
            format!("That takes {FEWEST_JUDGED} {} instances a point.", group.key()),
        ),
    };
    html! {
        <li><span class="muted">{ "The paper: " }</span>{ text }{ " " }<b {class}>{ verdict }</b>{ " " }{ found }</li>
    }
}

fn plots(props: &Props) -> [Figure; 3] {
    let (sweep, figures) = (SWEEPS[props.sweep], PAPER[props.sweep]);
    let series = |notion: Notion, mark: &dyn Fn(&Sample) -> Option<Mark>| Series {
        name: label(notion),
        meaning: notion.name(),
        class: notion_class(notion),
        marks: props.samples.iter().map(|sample| mark(sample)).collect(),
    };
    let effort = |&notion: &Notion| {
        series(notion, &|sample| {
            let it = sample.summary(props.group, notion)?.effort(props.metric);
            Some(Mark { low: it.lower_quartile, middle: it.median, high: it.upper_quartile })
        })
    };
    let existence = |notion: Notion| {
        series(notion, &|sample| {
            let summary = sample.summary(Group::Feasible, notion)?;
            let share = Share::of(summary.found, summary.instances)?;
            Some(Mark { low: share.low, middle: share.percent, high: share.high })
        })
    };
    let infeasible = |sample: &Rc<Sample>| {
        let share = Share::of(sample.group(Group::Infeasible).count(), sample.trials.len());
        share.map_or(0.0, |share| share.percent)
    };
    let unit = if props.metric == Metric::Time { "Milliseconds" } else { "Solver steps" };
    let effort_plot = |at: usize, kind: &str, notions: &[Notion]| Plot {
        title: format!("Finding a schedule: {kind} notions"),
        note: format!(
            "Median and quartiles, {} instances · after Figure {}",
            props.group.key(),
            figures[at]
        ),
        source: props.source(),
        sweep,
        unit,
        series: notions.iter().map(effort).collect(),
        bars: None,
    };
    let plots = [
        effort_plot(0, "interval-based", &INTERVAL_NOTIONS),
        effort_plot(1, "general", &GENERAL_NOTIONS),
        Plot {
            title: "How often such a schedule exists".to_owned(),
            note: format!(
                "Of feasible instances, with 95% intervals · after Figure {}",
                figures[2]
            ),
            source: props.source(),
            sweep,
            unit: "Percent",
            series: RARE_NOTIONS.map(existence).into(),
            bars: Some((
                "Infeasible, of all instances",
                props.samples.iter().map(infeasible).collect(),
            )),
        },
    ];
    plots.map(|plot| plot.figure())
}

fn label(notion: Notion) -> String {
    format!("{notion}{}", if notion.takes_alpha() { "(0.5)" } else { "" })
}

/// The abbreviations of the legends, spelled out.
pub(super) fn glossary() -> Html {
    let entry = |notion: Notion| {
        html! {
            <div>
                <dt>{ notion_tag(notion) }</dt>
                <dd>{ notion.name() }{ ". " }<span class="muted">{ notion.sentence() }</span></dd>
            </div>
        }
    };
    html! {
        <section class="experiments-sweep" aria-label="The notions">
            <h3>{ "The notions" }</h3>
            <dl class="experiments-glossary">{ for timed_notions().map(entry) }</dl>
            <p class="prose muted">
                { "Without a feasible schedule every assignment ties and every set is full, so \
                   such instances are counted apart. Each search starts from scratch, and is \
                   repeated for a millisecond because a browser’s clock is coarse. Solver steps \
                   are the same on every machine." }
            </p>
        </section>
    }
}
