//! What the words of a heading or a label tell.

use super::Kind;

/// The part that a column plays, by its heading.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::formats) enum Part {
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
const KINDS: [(Kind, &str); 4] = [
    (
        Kind::Costs,
        "cost price expense fee fare spend rent loss penalty time duration delay second minute hour \
         day week distance km mile effort risk emission kosten preis dauer coût prix durée coste \
         costo precio",
    ),
    (
        Kind::Gains,
        "gain profit revenue income earning benefit return yield payoff saving sale score point \
         rating utility reward npv roi gewinn ertrag nutzen umsatz bénéfice ganancia beneficio",
    ),
    (Kind::Fuzzy, "preference satisfaction"),
    (Kind::Probabilistic, "probability probabilities chance reliability"),
];

/// In lower case; `minCost` and `cost_min` are two words each, and `+/-` is `±`.
fn words(text: &str) -> Vec<String> {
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

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|it| it == word)
}

fn part_of(word: &str) -> Option<Part> {
    PARTS.iter().find(|(_, list)| is_in(list, word)).map(|&(part, _)| part)
}

/// In `High (min)` the brackets hold a unit, and in `Total cost (min)` the part.
pub(in crate::formats) fn part(heading: &str) -> Option<Part> {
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

/// What the numbers under this text are, if it tells of one kind only.
pub(super) fn kind(text: &str) -> Option<Kind> {
    // “Profit per day” is about profit.
    let words = words(text.split('/').next().unwrap_or(text));
    let subject = words.split(|word| word == "per").next().unwrap_or_default();
    let tells = |list: &str| {
        subject.iter().any(|word| is_in(list, word) || is_in(list, word.trim_end_matches('s')))
    };
    let mut kinds = KINDS.iter().filter(|(_, list)| tells(list)).map(|&(kind, _)| kind);
    kinds.next().filter(|_| kinds.next().is_none())
}

/// Whether a label is that of a row of totals, and whether it is surely so wherever it stands.
pub(super) fn total(label: &str) -> Option<bool> {
    match &words(label)[..] {
        [_, .., last] if last == "total" => Some(true),
        [first, ..] if is_in(TOTALS, first) => Some(first == "subtotal"),
        _ => None,
    }
}

/// Whether a row that starts so is a comment, whatever follows.
pub(super) fn starts_comment(text: &str) -> bool {
    text.ends_with(':') || text.starts_with("# ") || text.starts_with("* ")
}

/// Whether the corner of a grid says what its numbers are, as “Hours” does, and not what its rows
/// are, as “Day” does.
pub(super) fn is_about_numbers(corner: &str) -> bool {
    let is_period = |word: &String| is_in("time hour day week point", word);
    kind(corner).is_some() && !words(corner).iter().any(is_period)
}

/// A title, unless it is only what a spreadsheet calls a new sheet.
pub(super) fn name(title: &str) -> &str {
    let stem = title.trim_end_matches(|c: char| c.is_ascii_digit() || c == ' ').to_lowercase();
    if is_in("sheet tabelle feuil feuille hoja foglio blad planilha", &stem) { "" } else { title }
}
