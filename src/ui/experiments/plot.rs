//! A line plot with whiskers, which carries its title and legend so that it stands alone.

use crate::meetings::experiment::Sweep;
use crate::ui::svg::{Figure, Pen, Tenths};
use crate::ui::widgets::{Scale, float_text};

const WIDTH: f64 = 420.0;
const HEIGHT: f64 = 306.0;
const LEFT: f64 = 50.0;
const RIGHT: f64 = WIDTH - 6.0;
const TOP: f64 = 72.0;
const BOTTOM: f64 = HEIGHT - 54.0;
/// Room between the ends of the horizontal axis and the outer points.
const INSET: f64 = 14.0;
/// Series are set this far apart, so that equal values do not hide one another.
const DODGE: f64 = 1.7;
const BAR_WIDTH: f64 = 15.0;
const LEGEND_Y: f64 = 51.0;
/// The width of a capital of the legend; I and punctuation take half.
const LETTER: f64 = 8.3;

/// One marker per series, drawn from its centre, so that colour is not the only signal.
const MARKERS: [&str; 7] = [
    "m-2.6 0a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0-5.2 0",
    "m-2.3-2.3h4.6v4.6h-4.6z",
    "m0-3.2 3 5.4h-6z",
    "m0-3.3 3.3 3.3-3.3 3.3-3.3-3.3z",
    "m0 3.2 3-5.4h-6z",
    "m-2.6-2.6 5.2 5.2m0-5.2-5.2 5.2",
    "m-3.4 0h6.8m-3.4-3.4v6.8",
];
const DASHES: [&str; 3] = ["line is-dotted", "line", "line is-dashed"];

/// A value and its spread.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    pub low: f64,
    pub middle: f64,
    pub high: f64,
}

pub(super) struct Series {
    pub name: String,
    /// Its name in full.
    pub meaning: &'static str,
    /// The class that sets its colour.
    pub class: String,
    /// One for each value of the sweep; `None` leaves a gap.
    pub marks: Vec<Option<Mark>>,
}

pub(super) struct Plot {
    pub title: String,
    pub note: String,
    /// The line at the foot.
    pub source: String,
    pub sweep: Sweep,
    pub unit: &'static str,
    pub series: Vec<Series>,
    /// The name and heights of bars behind the lines. A plot with bars is of percentages.
    pub bars: Option<(&'static str, Vec<f64>)>,
}

fn point(x: f64, y: f64) -> String {
    format!("{} {}", Tenths(x), Tenths(y))
}

fn height(share: f64) -> f64 {
    BOTTOM + share * (TOP - BOTTOM)
}

impl Plot {
    fn x(&self, at: usize) -> f64 {
        let values = self.sweep.values;
        let share =
            f64::from(values[at] - values[0]) / f64::from(values[values.len() - 1] - values[0]);
        LEFT + INSET + share * (RIGHT - LEFT - 2.0 * INSET)
    }

    pub fn figure(&self) -> Figure {
        let marks = || self.series.iter().flat_map(|series| series.marks.iter().flatten());
        let highest = marks().map(|mark| mark.high).fold(0.0, f64::max);
        let scale = Scale::spanning(0.0, if self.bars.is_some() { 100.0 } else { highest }, 0.0);
        let title = format!("{}, by {}", self.title, self.sweep.field.label().to_lowercase());
        let (mut pen, mut lines, mut legend_x) = (Pen::default(), Pen::default(), 8.0);
        pen.baseline("title", 0.0, 15.0, &self.title);
        pen.baseline("note", 0.0, 32.0, &self.note);
        pen.baseline("note", 0.0, HEIGHT - 4.0, &self.source);
        self.axes(&mut pen, &scale);
        for (index, series) in self.series.iter().enumerate() {
            self.line(&mut lines, index, &scale, legend_x);
            let width = |c: char| if "I().".contains(c) { LETTER / 2.0 } else { LETTER };
            legend_x += 31.0 + series.name.chars().map(width).sum::<f64>();
        }
        if let Some((name, heights)) = &self.bars {
            for (at, &percent) in heights.iter().enumerate() {
                let (left, top) = (self.x(at) - BAR_WIDTH / 2.0, height(scale.place(percent)));
                pen.rectangle("bar", [left, top, BAR_WIDTH, BOTTOM - top], 0.0);
            }
            pen.rectangle("bar", [legend_x - 5.0, LEGEND_Y - 5.0, 10.0, 10.0], 0.0);
            lines.label("legend", legend_x + 10.0, LEGEND_Y, name);
        }
        pen.0 += &lines.0;
        if marks().next().is_none() {
            pen.baseline("note is-middle", (LEFT + RIGHT) / 2.0, height(0.48), "No results yet");
        }
        let description = Some(self.description());
        Figure { description, ..Figure::new(&title, "plot", (WIDTH, HEIGHT), pen) }
    }

    fn axes(&self, pen: &mut Pen, scale: &Scale) {
        for (share, label) in scale.ticks() {
            pen.polyline("rule", &[(LEFT, height(share)), (RIGHT, height(share))]);
            pen.label("is-end", LEFT - 6.0, height(share), &label);
        }
        pen.polyline("baseline", &[(LEFT, BOTTOM), (RIGHT, BOTTOM)]);
        for (at, value) in self.sweep.values.iter().enumerate() {
            pen.baseline("is-middle", self.x(at), BOTTOM + 16.0, &value.to_string());
        }
        let name = format!("{} ({})", self.sweep.field.label(), self.sweep.field.symbol());
        pen.baseline("is-middle", (LEFT + RIGHT) / 2.0, BOTTOM + 33.0, &name);
        pen.turned_label("is-middle", 6.0, height(0.5), self.unit);
    }

    /// A series, and its entry in the legend.
    fn line(&self, pen: &mut Pen, index: usize, scale: &Scale, legend_x: f64) {
        let series = &self.series[index];
        let shift = DODGE * (index as f64 - (self.series.len() - 1) as f64 / 2.0);
        let marker = MARKERS[index % MARKERS.len()];
        let mut line = format!("M{}h16", point(legend_x - 8.0, LEGEND_Y));
        let mut markers = format!("M{}{marker}", point(legend_x, LEGEND_Y));
        let (mut whiskers, mut command) = (String::new(), 'M');
        for (at, mark) in series.marks.iter().enumerate() {
            if let Some(mark) = mark {
                let at = |value| point(self.x(at) + shift, height(scale.place(value)));
                line += &format!("{command}{}", at(mark.middle));
                whiskers += &format!("M{}L{}", at(mark.low), at(mark.high));
                markers += &format!("M{}{marker}", at(mark.middle));
            }
            command = if mark.is_some() { 'L' } else { 'M' };
        }
        pen.group(&format!("series {}", series.class), &series.name);
        pen.title(series.meaning);
        pen.path("whiskers", &whiskers);
        pen.path(DASHES[(index + 1) % DASHES.len()], &line);
        pen.path("markers", &markers);
        pen.label("legend", legend_x + 12.0, LEGEND_Y, &series.name);
        pen.end();
    }

    /// Where each series peaks, for those who cannot see the plot.
    fn description(&self) -> String {
        let peak = |series: &Series| {
            let marks = series.marks.iter().zip(self.sweep.values);
            let known = marks.filter_map(|(mark, value)| Some((mark.as_ref()?.middle, value)));
            let (top, value) = known.max_by(|a, b| a.0.total_cmp(&b.0))?;
            Some(format!(" {} is highest at {value}, with {}.", series.name, float_text(top)))
        };
        format!("{}.{}", self.unit, self.series.iter().filter_map(peak).collect::<String>())
    }
}
