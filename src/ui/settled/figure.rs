//! The grid as a drawing to save, with every variable and every value by name.

use super::{Standing, Values};
use crate::formats::latex;
use crate::ui::svg::{Figure, Pen, text_width};
use crate::ui::widgets::notion_class;

const TYPE: f64 = 13.0;
const LINE: f64 = 26.0;
const PADDING: f64 = 8.0;
/// A variable's values go on to another line past this width.
const WIDEST: f64 = 900.0;
/// More values than this would make a file that no program opens.
const MOST_VALUES: usize = 20_000;
const KEY: [Standing; 4] =
    [Standing::Settled, Standing::Open, Standing::RuledOut, Standing::Undecided];

/// The values in use, drawn and as LaTeX.
pub fn figure(values: &Values) -> Option<(Figure, String)> {
    let (variables, notion) = (&values.problem.variables, values.among.notion);
    let size: usize = variables.iter().map(|it| it.domain.len()).sum();
    let grid = values.answer.current().filter(|_| size <= MOST_VALUES)?;
    let heading = format!("{}. {}", notion.name_in(&values.problem.semiring), grid.text);
    let left =
        variables.iter().map(|it| text_width(&it.name, TYPE)).fold(0.0, f64::max) + 2.0 * PADDING;
    let mut pen = Pen::default();
    pen.group(&notion_class(notion), notion.name());
    pen.label("", 0.0, LINE / 2.0, &heading);
    let (mut right, mut top) = (text_width(&heading, TYPE), 1.25 * LINE);
    let mut rows = vec![];
    for (x, variable) in variables.iter().enumerate() {
        let standings = values.standings(x);
        pen.label("", 0.0, top + LINE / 2.0, &variable.name);
        let mut at = left;
        for (name, &standing) in variable.domain.iter().zip(&standings) {
            if at > WIDEST {
                (at, top) = (left, top + LINE);
            }
            at = value(&mut pen, at, top, name, standing);
            right = right.max(at);
        }
        top += LINE;
        let having = |wanted: &[Standing]| {
            let names = variable.domain.iter().zip(&standings).filter(|it| wanted.contains(it.1));
            names.map(|it| it.0.as_str()).collect::<Vec<_>>().join(", ")
        };
        let settled = having(&[Standing::Settled, Standing::Pinned]);
        let others = KEY[1..].iter().map(|&standing| having(&[standing]));
        rows.push([variable.name.clone(), settled].into_iter().chain(others).collect::<Vec<_>>());
    }
    let key = &KEY[..KEY.len() - usize::from(grid.values.is_exact())];
    top += LINE / 2.0;
    right = right.max(key.iter().fold(left, |at, &it| value(&mut pen, at, top, it.name(), it)));
    pen.end();
    let header: Vec<String> =
        ["variable"].into_iter().chain(key.iter().map(|it| it.name())).map(str::to_owned).collect();
    rows.iter_mut().for_each(|row| row.truncate(header.len()));
    let figure = Figure::new("Settled and open", "print value-figure", (right, top + LINE), pen);
    Some((figure, latex::table(&header, &rows)))
}

/// Draws one value, and returns where the next may start.
fn value(pen: &mut Pen, left: f64, top: f64, name: &str, standing: Standing) -> f64 {
    let (width, middle) = (text_width(name, TYPE) + 2.0 * PADDING, top + LINE / 2.0);
    pen.rectangle(
        &format!("shape {}", standing.class()),
        [left, top + 2.0, width, LINE - 4.0],
        5.0,
    );
    pen.label(&format!("is-middle {}", standing.class()), left + width / 2.0, middle, name);
    if standing == Standing::RuledOut {
        pen.polyline("light", &[(left + PADDING, middle), (left + width - PADDING, middle)]);
    }
    left + width + PADDING / 2.0
}
