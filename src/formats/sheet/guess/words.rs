//! What the words of a heading or a label suggest. A word alone never leaves a number out.

use super::super::cells::unit::is_in;

/// The part that a column plays, by its heading.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Low,
    High,
    Best,
    Worst,
    From,
    To,
    Likely,
    Margin,
    Total,
    Notes,
    Dates,
}

impl Part {
    /// The pairs that head the two ends of a range, the surest first.
    pub const ENDS: [(Part, Part); 3] =
        [(Part::Low, Part::High), (Part::Best, Part::Worst), (Part::From, Part::To)];

    /// Whether it heads an end, wherever it stands.
    pub fn is_end(self) -> bool {
        matches!(self, Part::Low | Part::High | Part::Best | Part::Worst)
    }

    /// Whether it heads one of the numbers of a range.
    pub fn is_of_range(self) -> bool {
        !matches!(self, Part::Total | Part::Notes | Part::Dates)
    }
}

/// The words of each part. Of two in a heading the first counts, but “most likely” is likely.
const PARTS: [(Part, &str); 11] = [
    (Part::Likely, "likely likeliest typical expected mode median mid middle medium realistic p50"),
    (Part::Low, "low lower lowest lo min minimum minimal least lb p5 p10 floor mín mínimo minimo"),
    (
        Part::High,
        "high higher highest hi max maximum maximal most upper ub p90 p95 ceiling máx máximo massimo",
    ),
    (Part::Best, "best optimistic optimist optimiste optimistisch optimista"),
    (Part::Worst, "worst pessimistic pessimist pessimiste pessimistisch pesimista"),
    (Part::From, "from von de desde"),
    (Part::To, "to bis à hasta"),
    (Part::Margin, "± error uncertainty tolerance"),
    (Part::Total, TOTALS),
    (Part::Notes, NOTES),
    (Part::Dates, "date dates due deadline updated when start end datum fecha"),
];
const TOTALS: &str =
    "total totals subtotal sum average avg mean gesamt summe somme totale totaal suma";
const NOTES: &str = "note notes comment comments remark remarks description source id notiz \
    notizen bemerkung anmerkung kommentar commentaire remarque notas";
const CAPACITIES: &str =
    "capacity capacities demand supply needed required places slots limit budget max maximum";

/// In lower case; `minCost` and `cost_min` are two words each, and `+/-` is `±`.
pub(super) fn words(text: &str) -> Vec<String> {
    let (mut spaced, mut after_lower) = (String::new(), false);
    for c in text.replace("+/-", "±").replace("+-", "±").replace("plus or minus", "±").chars() {
        spaced.extend((c.is_uppercase() && after_lower).then_some(' '));
        after_lower = c.is_lowercase();
        match c {
            '±' => spaced += " ± ",
            _ => spaced.push(if c.is_alphanumeric() { c } else { ' ' }),
        }
    }
    spaced.to_lowercase().split_whitespace().map(str::to_owned).collect()
}

fn part_of(word: &str) -> Option<Part> {
    PARTS.iter().find(|(_, list)| is_in(list, word)).map(|&(part, _)| part)
}

/// In `High (min)` the brackets hold a unit, and in `Total cost (min)` the part.
pub fn part(heading: &str) -> Option<Part> {
    let mut parts: Vec<Part> = words(heading).iter().filter_map(|word| part_of(word)).collect();
    if parts.starts_with(&[Part::High, Part::Likely]) {
        return Some(Part::Likely);
    }
    // Words such as “to” and “total” also turn up in the headings of ends.
    if parts.first() != Some(&Part::Likely) && parts.iter().any(|it| it.is_end()) {
        parts.retain(|it| it.is_end());
    }
    parts.first().copied()
}

/// A heading without the word for its part: `Cooking` for `Cooking (min)`.
pub(super) fn subject(heading: &str) -> String {
    let own = part(heading);
    let is_part = |word: &&str| own.is_some() && part(word) == own;
    let rest: Vec<&str> = heading.split([' ', '_']).filter(|word| !is_part(word)).collect();
    let rest = rest.join(" ");
    let rest = rest.trim_matches([' ', '-', ':', ',']);
    if rest.is_empty() { heading } else { rest }.to_owned()
}

/// The words of a heading that do not name its part, by which two ends belong together.
pub(super) fn stem(heading: &str) -> Vec<String> {
    let mut words = words(heading);
    words.retain(|word| part_of(word).is_none_or(|it| !it.is_of_range()));
    words
}

/// Whether two headings name the ends of one range.
pub(in super::super) fn are_ends_of_one(a: &str, b: &str) -> bool {
    let parts = part(a).zip(part(b));
    Part::ENDS.iter().any(|&(low, high)| parts == Some((low, high)) || parts == Some((high, low)))
        && stem(a) == stem(b)
}

pub(super) fn mentions_total(label: &str) -> bool {
    words(label).iter().any(|word| is_in(TOTALS, word))
}

/// Whether it says nothing but that it sums up, as “Grand total” does and “Total Roofing” does not.
pub(super) fn is_total(label: &str) -> bool {
    match &words(label)[..] {
        [only] => is_in(TOTALS, only) || is_in("min minimum max maximum median", only),
        [.., last] => last == "total",
        [] => false,
    }
}

pub(super) fn is_capacity(label: &str) -> bool {
    matches!(&words(label)[..], [only] | [_, only] if is_in(CAPACITIES, only))
}

/// Whether it says nothing but that a column is an aside, as “Notes” does and “Release notes” does not.
pub(super) fn is_aside(heading: &str) -> bool {
    matches!(&words(heading)[..], [only] if matches!(part_of(only), Some(Part::Notes | Part::Dates)))
}

/// A title, unless it is only what a spreadsheet calls a new sheet.
pub(super) fn name(title: &str) -> &str {
    let stem = title.trim_end_matches(|c: char| c.is_ascii_digit() || c == ' ').to_lowercase();
    if is_in("sheet tabelle feuil feuille hoja foglio blad planilha", &stem) { "" } else { title }
}
