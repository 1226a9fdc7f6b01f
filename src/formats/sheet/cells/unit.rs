//! What stands around a number: a currency, a scale and a unit.

use crate::model::Value;

const CURRENCY_SIGNS: &str = "$€£¥₹₩₽₺₪₫₴₦₱฿¢";
/// Only these words may stand before a number: any would let in labels such as “Lab 101”.
const CURRENCY_WORDS: &str = "usd eur gbp chf jpy cad aud nzd sek nok dkk pln czk huf inr cny brl \
    mxn zar kr kr. fr. rs rs. r$ us$ a$ c$ au$ ca$ nz$ hk$ s$ zł kč euro euros dollar dollars";
const SAME_CURRENCY: [&str; 5] =
    ["€ eur euro euros", "$ usd us$ dollar dollars", "£ gbp", "₹ inr rs rs.", "zł pln"];
/// Powers of ten. `m` and `b` are units unless a currency or another scale stands near them.
const SCALES: [(u32, &str); 3] = [
    (3, "k thousand thousands tsd 000s"),
    (6, "m mm mn mio mill million millions"),
    (9, "b bn mrd billion billions"),
];
const AMBIGUOUS_SCALES: &str = "m mm b";
/// Each unit's name, its size in the smallest of its kind, and its other spellings. Units of one
/// kind are whole multiples of the smaller ones.
const KINDS: [&[(&str, u64, &str)]; 4] = [
    &[
        ("seconds", 1, "s sec secs second"),
        ("minutes", 60, "min mins minute minuten"),
        ("hours", 3600, "h hr hrs hour std stunden"),
        ("days", 86_400, "d day tag tage"),
        ("weeks", 604_800, "w wk wks week woche wochen"),
    ],
    &[("months", 1, "mo mos month"), ("years", 12, "y yr yrs year")],
    &[
        ("cm", 1, ""),
        ("metres", 100, "metre meter meters"),
        ("km", 100_000, "kilometres kilometers"),
    ],
    &[("g", 1, "gram grams"), ("kg", 1000, "kilo kilos"), ("tonnes", 1_000_000, "t tonne")],
];
/// What follows a number in a heading rather than in a cell.
const NO_UNITS: &str = "st nd rd th am pm low high lower upper max total";
const LONGEST_UNIT: usize = 20;
/// The unit of `1:30`, whose number is 90 of whatever comes after the colon.
pub(in super::super) const CLOCK: &str = ":";

/// In lower case, and in one spelling.
#[derive(Debug, Clone, Default)]
pub(in super::super) struct Unit {
    pub currency: Box<str>,
    pub name: Box<str>,
    /// Whether the number had a scale, such as `k`, which has been applied.
    pub is_scaled: bool,
}

impl PartialEq for Unit {
    /// Nearly all are empty, and some C libraries are very slow to compare empty strings.
    fn eq(&self, other: &Unit) -> bool {
        let is_same = |a: &str, b: &str| a.bytes().eq(b.bytes());
        is_same(&self.currency, &other.currency)
            && is_same(&self.name, &other.name)
            && self.is_scaled == other.is_scaled
    }
}

pub(in super::super) fn is_in(list: &str, word: &str) -> bool {
    !word.is_empty() && list.split(' ').any(|it| it == word)
}

pub(in super::super) fn is_currency(text: &str) -> bool {
    text.chars().count() == 1 && CURRENCY_SIGNS.contains(text) || is_in(CURRENCY_WORDS, text)
}

fn currency(text: &str) -> Box<str> {
    let same = SAME_CURRENCY.iter().find(|it| is_in(it, text));
    same.and_then(|it| it.split(' ').next()).unwrap_or(text).into()
}

/// The factor that a word stands for if it is a scale.
pub(in super::super) fn scale(word: &str) -> Option<Value> {
    SCALES.iter().find(|it| is_in(it.1, word)).map(|it| Value::integer(10u64.pow(it.0)))
}

/// The kind of a known unit, its name and its size.
pub(in super::super) fn known(word: &str) -> Option<(usize, &'static str, u64)> {
    KINDS.iter().enumerate().find_map(|(kind, units)| {
        units.iter().find(|it| it.0 == word || is_in(it.2, word)).map(|it| (kind, it.0, it.1))
    })
}

/// Words, with each currency sign as one.
fn words(text: &str) -> Vec<String> {
    let spaced =
        |c: char| if CURRENCY_SIGNS.contains(c) { format!(" {c} ") } else { c.to_string() };
    String::from_iter(text.chars().map(spaced)).split_whitespace().map(str::to_owned).collect()
}

impl Unit {
    pub fn named(name: &str) -> Unit {
        Unit { name: name.into(), ..Unit::default() }
    }

    /// The unit around a number, and the factor that its scale stands for.
    pub fn around(before: &str, after: &str) -> Option<(Unit, Value)> {
        let after = after.trim_start_matches(",-").trim_start_matches(".-").trim();
        let mut words = if is_currency(after) { vec![after.to_owned()] } else { words(after) };
        let own = match words.iter().position(|it| is_currency(it)) {
            Some(at) if before.is_empty() || currency(before) == currency(&words[at]) => {
                words.remove(at)
            }
            None if before.is_empty() || is_currency(before) => before.to_owned(),
            _ => return None,
        };
        let first = words.first().map_or("", |it| it.trim_end_matches('.'));
        let factor = scale(first).filter(|_| !own.is_empty() || !is_in(AMBIGUOUS_SCALES, first));
        let name = words[usize::from(factor.is_some())..].join(" ");
        let name = name.trim_end_matches(['.', '*']).replace("m2", "m²").replace("m3", "m³");
        let is_unit = name.len() <= LONGEST_UNIT
            && name.split(' ').count() <= 2
            && name.chars().all(|c| c.is_alphabetic() || " %/°²³".contains(c))
            && !name.split(' ').any(|word| is_in(NO_UNITS, word));
        let name = known(&name).map_or(&*name, |it| it.1).into();
        let unit = Unit { currency: currency(&own), name, is_scaled: factor.is_some() };
        is_unit.then(|| (unit, factor.unwrap_or(Value::ONE)))
    }

    /// What a heading says of the numbers under it, as in `Lead time (days)` or `Cost, k€`.
    pub fn of_heading(heading: &str, is_an_end: bool) -> Unit {
        let heading = heading.to_lowercase().replace('%', " % ").replace(" per ", "/");
        let rate = heading.find('/').filter(|&at| !heading[..at].ends_with('+'));
        let text = heading[..rate.unwrap_or(heading.len())].to_owned();
        let aside = text.find(['(', '[', ',']).or(text.find(" in ")).unwrap_or(text.len());
        let [own, aside] = [&text[..aside], &text[aside..]]
            .map(|it| words(&it.replace(['(', ')', '[', ']', ',', '_'], " ")));
        // A letter outside brackets is a name, and “min” an end unless another word is.
        let mut all = aside
            .iter()
            .chain(own.iter().filter(|it| it.len() > 3 && it.ends_with('s') || *it == "%"));
        let is_unit =
            |it: &&String| *it == "%" || known(it).is_some() && !(is_an_end && *it == "min");
        let name = all.find(is_unit).map_or("", |it| known(it).map_or("%", |it| it.1));
        let sign = aside.iter().chain(&own).find(|it| is_currency(it));
        let is_scale =
            |it: &String| scale(it).is_some() && (sign.is_some() || !is_in(AMBIGUOUS_SCALES, it));
        let is_scaled = aside.iter().chain(own.iter().filter(|_| sign.is_some())).any(is_scale);
        let name = if sign.is_some() { "" } else { name };
        Unit { currency: currency(sign.map_or("", |it| it)), name: name.into(), is_scaled }
    }
}
