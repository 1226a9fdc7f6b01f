//! Finds the rows, or the columns, that sum the others up. They do so whatever they are called.

use super::super::cells::{Amount, Field};
use super::words;

/// So many matching digits are hardly an accident; twice as many are none.
const TELLING_DIGITS: usize = 5;
/// A total may be the sum of numbers with more places than they show.
const ROUNDING: f64 = 0.002;
/// The numbers of a line that are compared.
const MOST_COMPARED: usize = 64;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Verdict {
    Data,
    Total,
    /// It is called a total and is none, or adds up under another name.
    Doubtful,
}

/// A row or a column: its name, and its number in each of the other direction's lines.
pub(super) struct Line<'a> {
    pub name: String,
    pub amounts: Vec<Option<&'a Amount>>,
}

impl<'a> Line<'a> {
    pub fn new(name: String, fields: impl Iterator<Item = Option<&'a Field<'a>>>) -> Line<'a> {
        Line { name, amounts: fields.take(MOST_COMPARED).map(|it| it?.figure()).collect() }
    }

    fn ends(&self) -> impl Iterator<Item = Option<[f64; 2]>> {
        self.amounts.iter().map(|it| it.map(|it| [it.cell.low().to_f64(), it.cell.high().to_f64()]))
    }
}

/// For each place along some lines, the sum of their low and their high ends, and their number.
#[derive(Clone)]
struct Sums(Vec<[f64; 3]>);

impl Sums {
    fn add(&mut self, line: &Line, times: f64) {
        for (sum, [low, high]) in
            self.0.iter_mut().zip(line.ends()).filter_map(|it| Some((it.0, it.1?)))
        {
            *sum = [sum[0] + times * low, sum[1] + times * high, sum[2] + times];
        }
    }

    /// Whether every number of a line is the sum, or the mean, of at least so many lines.
    fn is_met(&self, line: &Line, least: f64, is_mean: bool, is_named: bool) -> bool {
        let pairs = || {
            self.0
                .iter()
                .zip(line.ends())
                .zip(&line.amounts)
                .filter_map(|((sum, ends), it)| Some((sum, ends?, (*it)?)))
        };
        pairs().any(|it| it.0[2] >= least)
            && pairs().all(|(&[low, high, count], own, amount)| {
                let [low, high] = [low, high].map(|it| if is_mean { it / count } else { it });
                let last_place = 0.5f64 / 10f64.powi(amount.cell.low().places() as i32);
                let slack = high.abs() * 1e-12
                    + if is_named { (count * last_place).min(ROUNDING * high.abs()) } else { 0.0 };
                // Ranges may be summed up in one number, if its name says so.
                let is_inside =
                    is_named && !is_mean && !amount.is_range && (low..=high).contains(&own[0]);
                is_inside || (own[0] - low).abs() <= slack && (own[1] - high).abs() <= slack
            })
    }
}

pub(super) fn verdicts(lines: &[Line]) -> Vec<Verdict> {
    let none = Sums(vec![[0.0; 3]; lines.first().map_or(0, |it| it.amounts.len())]);
    let (mut all, mut before, mut section) = (none.clone(), none.clone(), none.clone());
    lines.iter().for_each(|it| all.add(it, 1.0));
    let verdict = |(position, line): (usize, &Line)| {
        let is_named = words::mentions_total(&line.name)
            || line.name.is_empty() && position + 1 == lines.len();
        let is_outermost = position == 0 || position + 1 == lines.len();
        let mut verdict = Verdict::Data;
        if is_named || is_outermost || lines.len() < 100 {
            let mut others = all.clone();
            others.add(line, -1.0);
            let adds_up = |least| {
                [&before, &section, &others]
                    .iter()
                    .any(|it| it.is_met(line, least, false, is_named))
            };
            let is_subtotal = line.name.to_lowercase().contains("subtotal");
            let digits = |it: &Amount| {
                it.cell
                    .ends()
                    .take(1 + usize::from(it.is_range))
                    .map(|end| end.to_string().trim_matches(['0', '.', '-']).len())
                    .sum::<usize>()
            };
            let digits: usize = line.amounts.iter().flatten().map(|it| digits(it)).sum();
            verdict = match is_named {
                true if adds_up(if is_subtotal { 1.0 } else { 2.0 })
                    || !line.name.is_empty() && before.is_met(line, 2.0, true, true) =>
                {
                    Verdict::Total
                }
                false if others.is_met(line, 3.0, false, false) && digits >= 2 * TELLING_DIGITS => {
                    Verdict::Total
                }
                false if others.is_met(line, 2.0, false, false) && digits >= TELLING_DIGITS => {
                    Verdict::Doubtful
                }
                false
                    if others.is_met(line, 3.0, false, false)
                        && digits >= 2
                        && position + 1 == lines.len() =>
                {
                    Verdict::Doubtful
                }
                _ => Verdict::Data,
            };
        }
        if verdict == Verdict::Data && words::is_total(&line.name) {
            let is_summary = |it: &Line| words::is_total(&it.name);
            // Below the data, or unlike it. “Max” is also a person, whose numbers are no one else's.
            let is_last = words::mentions_total(&line.name)
                && lines[position..].iter().take(8).all(is_summary);
            let is_copy = |(at, own): (usize, &Option<&Amount>)| {
                own.is_none_or(|own| {
                    lines.iter().take(1000).any(|it| {
                        !is_summary(it) && it.amounts[at].is_some_and(|it| it.cell == own.cell)
                    })
                })
            };
            if is_last
                || line.name.to_lowercase().contains("total")
                || position + 3 > lines.len() && line.amounts.iter().enumerate().all(is_copy)
            {
                verdict = Verdict::Doubtful;
            }
        }
        if verdict == Verdict::Total {
            all.add(line, -1.0);
            section = none.clone();
        } else {
            before.add(line, 1.0);
            section.add(line, 1.0);
        }
        verdict
    };
    lines.iter().enumerate().map(verdict).collect()
}
