//! Which way is better. A heading is plain only if every word of it is understood.

use super::super::cells::unit::{self, is_in};
use super::super::orders::Kind;
use super::words::{part, words};

const KINDS: [(Kind, &str); 4] = [
    (
        Kind::Costs,
        "cost price expense fee fare spend rent quote loss penalty time duration delay second minute \
         hour day week distance km mile effort risk emission kosten preis dauer coût prix durée \
         coste costo precio",
    ),
    (
        Kind::Gains,
        "gain profit revenue income earning benefit return yield payoff saving sale score point \
         rating utility reward npv roi gewinn ertrag nutzen umsatz bénéfice ganancia beneficio",
    ),
    (Kind::Fuzzy, "preference satisfaction"),
    (Kind::Probabilistic, "probability probabilities chance reliability"),
];
const NEUTRAL: &str = "net gross annual yearly monthly weekly daily estimated estimate unit case \
    bound range success the of";
/// What makes a reader doubt the noun beside it.
const REVERSING: &str = "saved lost free spare left remaining avoided off life uptime holiday";
/// What follows these is an object, as in “cost of repair”.
const LINKS: &str = "of for by in per";

/// What a text says of the numbers under it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Told {
    Nothing,
    Plainly(Kind),
    /// By its noun, beside words that are not understood.
    Probably(Kind),
    /// It speaks of a kind, and may mean the opposite.
    Unclearly,
}

fn kind(word: &str) -> Option<Kind> {
    KINDS
        .iter()
        .find(|it| is_in(it.1, word) || is_in(it.1, word.trim_end_matches('s')))
        .map(|it| it.0)
}

pub(super) fn is_mentioned(text: &str) -> bool {
    words(text).iter().any(|word| kind(word).is_some())
}

/// Whether the corner of a grid says what its numbers are, as “Hours” does, and not what its rows
/// are, as “Day” does.
pub(super) fn is_about_numbers(corner: &str) -> bool {
    is_mentioned(corner)
        && !words(corner).iter().any(|word| is_in("time hour day week point", word))
}

impl Told {
    pub fn by(text: &str) -> Told {
        let is_idle = |word: &String| {
            kind(word).is_none()
                && (is_in(NEUTRAL, word)
                    || part(word).is_some()
                    || unit::scale(word).is_some()
                    || word.starts_with(char::is_numeric))
        };
        // “Profit per day” is about profit.
        let text = text.split('/').next().unwrap_or(text);
        let (own, aside) = text.split_at(text.find(['(', '[']).unwrap_or(text.len()));
        let (mut all, aside) = (words(own), words(aside));
        all.truncate(all.iter().position(|it| it == "per").unwrap_or(all.len()));
        let (subject, object) =
            all.split_at(all.iter().position(|it| is_in(LINKS, it)).unwrap_or(all.len()));
        let is_unit = |word: &String| unit::known(word).is_some() || unit::is_currency(word);
        let subject = Vec::from_iter(
            subject.iter().filter(|it| !is_idle(it) && (kind(it).is_some() || !is_unit(it))),
        );
        let is_reversed = all.iter().chain(&aside).any(|it| is_in(REVERSING, it));
        let mut kinds = subject.iter().filter_map(|it| kind(it));
        let Some(first) = kinds.next() else {
            return match aside.iter().chain(object).find_map(|it| kind(it)) {
                Some(Kind::Costs) if !is_reversed => Told::Probably(Kind::Costs),
                Some(_) => Told::Unclearly,
                None => Told::Nothing,
            };
        };
        let has_object = object.iter().any(|it| !is_in(LINKS, it) && !is_idle(it) && !is_unit(it));
        match subject.last().and_then(|it| kind(it)) {
            _ if is_reversed || kinds.any(|it| it != first) => Told::Unclearly,
            _ if !has_object && subject.iter().all(|it| kind(it).is_some()) => Told::Plainly(first),
            // The probability of anything may be wanted or feared.
            Some(Kind::Costs | Kind::Gains) => Told::Probably(first),
            _ => Told::Unclearly,
        }
    }

    pub fn kind(self) -> Option<Kind> {
        if let Told::Plainly(kind) | Told::Probably(kind) = self { Some(kind) } else { None }
    }

    /// A title is not the column's own heading.
    pub fn at_a_distance(self) -> Told {
        self.kind().map_or(self, Told::Probably)
    }

    pub fn or(self, other: impl FnOnce() -> Told) -> Told {
        if self == Told::Nothing { other() } else { self }
    }
}
