//! One number as spreadsheets show it: `-$1,200`, `1.200,50 €`, `40 min`, `80%` or `1.2k`.

use crate::model::Value;
use crate::model::numeral::{self, Mark};

const CURRENCY_SIGNS: &str = "$€£¥₹₩₽₺₪₫₴₦₱฿¢";
/// Only these words may stand before a number: any would let in labels such as “Lab 101”.
const CURRENCY_WORDS: &str = "usd eur gbp chf jpy cad aud nzd sek nok dkk pln czk huf inr cny brl \
    mxn zar kr kr. fr. rs rs. r$ us$ a$ c$ au$ ca$ nz$ hk$ s$ zł kč";
const ROUGHLY: [&str; 8] = ["~", "≈", "about", "approx.", "approx", "ca.", "±", "+/-"];
/// What follows a number in a heading rather than in a cell.
const NO_UNITS: &str = "st nd rd th am pm low high lower upper max total";
const LONGEST_UNIT: usize = 20;

#[derive(Debug, Clone)]
pub(super) struct Figure {
    /// As written, before `%` or `k` is applied.
    pub number: Value,
    pub unit: Unit,
    pub mark: Mark,
}

/// What stands around a number, in lower case.
#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct Unit {
    pub currency: Box<str>,
    pub name: Box<str>,
}

impl Figure {
    /// `text` is in lower case; `decimal` is the mark to assume where the spelling leaves it open.
    pub fn read(text: &str, decimal: char) -> Option<Figure> {
        let text = text.trim();
        let text = ROUGHLY.iter().find_map(|word| text.strip_prefix(word)).unwrap_or(text);
        let Some(digit) = text.find(|c: char| c.is_ascii_digit()) else {
            let number = Value::parse_signed(text).ok()?;
            return Some(Figure { number, unit: Unit::default(), mark: Mark::Silent });
        };
        let has_bare_point = text[..digit].ends_with('.') && !is_currency(text[..digit].trim());
        let (before, rest) = text.split_at(digit - usize::from(has_bare_point));
        let (numeral, after) = rest.split_at(numeral::length(rest));
        let (exponent, after) = after.split_at(exponent_length(after));
        let (plain, mark) = numeral::plain(numeral, decimal)?;
        let number: Value = (plain + exponent).parse().ok()?;
        let unit = Unit::around(before.replacen(['-', '+'], "", 1).trim(), after)?;
        let number = if before.contains('-') { number.negated() } else { number };
        Some(Figure { number, unit, mark })
    }

    /// The number that is meant.
    pub fn value(&self) -> Value {
        match &*self.unit.name {
            "%" => self.number.times(&Value::decimal(1, 2)),
            "k" => self.number.times(&Value::integer(1000)),
            _ => self.number.clone(),
        }
    }
}

impl Unit {
    fn around(before: &str, after: &str) -> Option<Unit> {
        let after = after.trim_start_matches(",-").trim_start_matches(".-").trim();
        let is_sign = |c: char| CURRENCY_SIGNS.contains(c);
        let (currency, name) = match before {
            "" if is_currency(after) => (after.to_owned(), String::new()),
            "" => (after.matches(is_sign).collect(), after.replace(is_sign, "")),
            _ if is_currency(before) => (before.to_owned(), after.to_owned()),
            _ => return None,
        };
        let name = name.trim().trim_end_matches(['.', '*']).replace("m2", "m²").replace("m3", "m³");
        let is_unit = name.len() <= LONGEST_UNIT
            && name.split(' ').count() <= 2
            && name.chars().all(|c| c.is_alphabetic() || " %/°²³".contains(c))
            && !name.split(' ').any(|word| NO_UNITS.split(' ').any(|it| it == word));
        is_unit.then(|| Unit { currency: currency.into(), name: name.into() })
    }

    /// Whether numbers in these units can be added. A number may go without the unit of the
    /// others, but not without their scale.
    pub fn agrees_with(&self, other: &Unit) -> bool {
        let is_scale = |name: &str| matches!(name, "m" | "mn" | "mio" | "million" | "bn");
        let names_agree = match (self.stem(), other.stem()) {
            ("", name) | (name, "") => !is_scale(name),
            (own, others) => own.starts_with(others) || others.starts_with(own),
        };
        let currencies = [&self.currency, &other.currency];
        names_agree && (currencies[0] == currencies[1] || currencies.iter().any(|it| it.is_empty()))
    }

    /// The name without a plural, and nothing for what [`Figure::value`] has applied.
    fn stem(&self) -> &str {
        match &*self.name {
            "%" | "k" => "",
            name => name.strip_suffix('s').filter(|stem| stem.len() > 1).unwrap_or(name),
        }
    }
}

pub(super) fn is_currency(text: &str) -> bool {
    let is_sign = text.chars().count() == 1 && CURRENCY_SIGNS.contains(text);
    is_sign || CURRENCY_WORDS.split(' ').any(|word| word == text)
}

fn exponent_length(text: &str) -> usize {
    let Some(signed) = text.strip_prefix('e') else { return 0 };
    let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    match digits.bytes().take_while(u8::is_ascii_digit).count() {
        0 => 0,
        count => text.len() - digits.len() + count,
    }
}
