//! What one cell of a sheet means: a number, a range, a date, a refusal or just text.

use std::rc::Rc;

use super::figure::Figure;
use super::unit::{Unit, is_currency};
use crate::formats::workbook::Entry;
use crate::model::numeral::Mark;
use crate::model::{Cell, Semiring, Value, cell_text};

/// What may stand between two ends. The earlier ones are the surer.
const SEPARATORS: [&str; 13] =
    [";", "...", "..", "…", " to ", " and ", " bis ", " à ", ", ", "-", "~", "→", " "];
const BARRED: [&str; 14] = [
    "-",
    "x",
    "×",
    "✗",
    "no",
    "none",
    "never",
    "na",
    "n/a",
    "n.a.",
    "#n/a",
    "forbidden",
    "impossible",
    "unavailable",
];
const MONTHS: &str = "jan feb mar apr may jun jul aug sep sept oct nov dec january february march \
    april june july august september october november december mrz mär mai okt dez janv févr mars \
    avr juin juil août déc ene abr ago dic gen mag giu lug set ott mrt mei";
/// No range is longer, and splitting one is quadratic.
const LONGEST: usize = 120;

#[derive(Debug, Clone)]
pub(in super::super) enum Content {
    Amount(Rc<Amount>),
    /// `?`.
    Unknown,
    /// A dash, `n/a` and the like.
    Barred,
    Date,
    /// A formula's error, or a formula without a stored value.
    Broken,
    Text,
}

/// A number or a range.
#[derive(Debug, Clone)]
pub(in super::super) struct Amount {
    pub cell: Cell,
    pub is_range: bool,
    pub unit: Unit,
    pub mark: Mark,
}

impl Content {
    /// `decimal` is the mark to assume where a number's spelling leaves it open.
    pub fn of(entry: &Entry, decimal: char) -> Content {
        // Most cells of a large sheet are plain whole numbers.
        if let Ok(whole) = entry.text().parse() {
            let (cell, unit) = (Cell::single(Value::integer(whole)), Unit::default());
            return Content::Amount(
                Amount { cell, is_range: false, unit, mark: Mark::Silent }.into(),
            );
        }
        match entry {
            Entry::Text(text) => Content::of_text(&plain(text), decimal),
            Entry::Number(text) => {
                Figure::read(&plain(text), '.').map_or(Content::Text, |figure| {
                    Content::Amount(Amount { mark: Mark::Silent, ..Amount::single(figure) }.into())
                })
            }
            Entry::Date(_) => Content::Date,
            Entry::Uncomputed => Content::Broken,
        }
    }

    fn of_text(text: &str, decimal: char) -> Content {
        match text {
            "?" | "unknown" | "tbd" => Content::Unknown,
            _ if BARRED.contains(&text) || text.chars().all(|c| c == '-') => Content::Barred,
            _ if text.starts_with('#') && text.ends_with(['!', '?', '#']) => Content::Broken,
            _ if text.starts_with("err:") => Content::Broken,
            _ if text.len() > LONGEST => Content::Text,
            _ if is_date(text) => Content::Date,
            _ => Amount::read(text, decimal).map_or(Content::Text, |it| Content::Amount(it.into())),
        }
    }
}

impl Amount {
    fn single(figure: Figure) -> Amount {
        let cell = Cell::single(figure.value());
        Amount { cell, is_range: false, unit: figure.unit, mark: figure.mark }
    }

    fn read(text: &str, decimal: char) -> Option<Amount> {
        let inside = |opening, closing| text.strip_prefix(opening)?.strip_suffix(closing);
        let single = |text: &str| Figure::read(text, decimal).map(Amount::single);
        let range = |text, separators: &[&str]| Amount::range(text, separators, decimal);
        // Accountants write a loss in round brackets, and zero as a dash after the currency.
        let amount = if let Some(inner) = inside('(', ')') {
            let loss = single(&format!("-{inner}"));
            let is_pair = loss.as_ref().is_none_or(|loss| loss.mark == Mark::Shows(','));
            let pair = || range(inner, &SEPARATORS).or_else(|| range(inner, &[","]));
            if is_pair { pair() } else { loss }
        } else if let Some((sign, rest)) =
            text.split_once('(').filter(|it| is_currency(it.0.trim()))
        {
            single(&format!("-{sign}{}", rest.strip_suffix(')')?))
        } else if let Some(inner) = inside('[', ']') {
            range(inner, &SEPARATORS).or_else(|| range(inner, &[","])).or_else(|| single(inner))
        } else if text.contains('-') && is_currency(text.trim_matches(['-', ' '])) {
            single("0")
        } else {
            let bare = text.trim_start_matches("between ").trim_start_matches("from ");
            let margin = || Amount::with_margin(text, decimal);
            single(text).or_else(margin).or_else(|| range(bare, &SEPARATORS))
        };
        amount.or_else(|| Amount::as_typed(text))
    }

    fn range(text: &str, separators: &[&str], decimal: char) -> Option<Amount> {
        let cuts = separators.iter().flat_map(|separator| text.match_indices(separator));
        let mut ends = cuts.filter_map(|(at, separator)| {
            let first = Figure::read(&text[..at], decimal)?;
            Some((first, Figure::read(&text[at + separator.len()..], decimal)?))
        });
        let (mut first, mut second) = ends.next()?;
        Figure::agree(&mut first, &mut second)?;
        let (cell, mark) =
            (Cell::between(first.value(), second.value()), first.mark.max(second.mark));
        Some(Amount { cell, is_range: true, unit: first.unit, mark })
    }

    /// `100 ± 20` or `100 ± 20%`.
    fn with_margin(text: &str, decimal: char) -> Option<Amount> {
        let (centre, margin) = ["±", "+/-", "+-"].iter().find_map(|sign| text.split_once(sign))?;
        let (mut centre, mut margin) =
            (Figure::read(centre, decimal)?, Figure::read(margin, decimal)?);
        let is_relative = is_relative(&centre.unit, &margin.unit);
        if !is_relative {
            Figure::agree(&mut centre, &mut margin)?;
        }
        let cell = around(&centre.value(), &margin.value(), is_relative)?;
        Some(Amount { cell, is_range: true, unit: centre.unit, mark: centre.mark.max(margin.mark) })
    }

    /// What only the page's own cells spell: several pieces, and `≥ 5`.
    fn as_typed(text: &str) -> Option<Amount> {
        let typed = text.starts_with(['[', '≥', '≤', '<', '>']).then_some(text)?;
        let cell = cell_text::parse(typed, &Semiring::WEIGHTED).ok()?;
        Some(Amount { cell, is_range: true, unit: Unit::default(), mark: Mark::Silent })
    }
}

/// Whether a margin is a share of its centre.
pub(in super::super) fn is_relative(centre: &Unit, margin: &Unit) -> bool {
    &*margin.name == "%" && &*centre.name != "%"
}

/// Everything within a margin of a centre, if both are finite.
pub fn around(centre: &Value, margin: &Value, is_relative: bool) -> Option<Cell> {
    let reach = if is_relative { centre.abs().times(&margin.abs()) } else { margin.abs() };
    let is_finite = !centre.abs().is_infinite() && !reach.is_infinite();
    is_finite.then(|| Cell::between(centre.minus(&reach), centre.plus(&reach)))
}

/// In lower case, with ordinary spaces, dashes and digits.
fn plain(text: &str) -> String {
    let spaced = text.chars().map(|it| if it.is_whitespace() { ' ' } else { it });
    spaced.filter_map(cell_text::plain).collect::<String>().trim().to_lowercase()
}

/// `3-May`, `May 5`, `3/5`, `5.3.2024` or `2024-03-05 00:00`.
fn is_date(text: &str) -> bool {
    let is_number = |word: &str| word.len() <= 4 && word.bytes().all(|byte| byte.is_ascii_digit());
    let day = text.split_once(' ').filter(|(_, time)| time.contains(':')).map_or(text, |it| it.0);
    let words: Vec<&str> =
        day.split(['-', '/', '.', ',', ' ']).filter(|it| !it.is_empty()).collect();
    let is_split_by = |mark: char| day.matches(mark).count() + 1 == words.len();
    match words.iter().filter(|word| !is_number(word)).collect::<Vec<_>>()[..] {
        [month] => words.len() > 1 && MONTHS.split(' ').any(|it| it == *month),
        [] => match words.iter().map(|word| word.len()).collect::<Vec<_>>()[..] {
            [1 | 2, 1 | 2] => is_split_by('/'),
            [1 | 2, 1 | 2, 2 | 4] | [4, 1 | 2, 1 | 2] => {
                let marks = day.matches(|c: char| !c.is_ascii_digit()).count();
                marks == 2 && ['-', '/', '.'].into_iter().any(is_split_by)
            }
            _ => false,
        },
        _ => false,
    }
}
