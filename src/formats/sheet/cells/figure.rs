//! One number as spreadsheets show it: `-$1,200`, `1.200,50 €`, `40 min`, `1:30`, `80%` or `1.2k`.

use super::unit::{self, CLOCK, Unit, is_currency};
use crate::model::Value;
use crate::model::numeral::{self, Mark};

const ROUGHLY: [&str; 8] = ["~", "≈", "about", "approx.", "approx", "ca.", "±", "+/-"];
const NOTHING: [&str; 5] = ["free", "gratis", "kostenlos", "gratuit", "zero"];

#[derive(Debug, Clone)]
pub(super) struct Figure {
    /// As written, before its scale is applied.
    pub number: Value,
    pub scale: Value,
    pub unit: Unit,
    pub mark: Mark,
}

impl Figure {
    fn of(number: Value, unit: &str) -> Figure {
        Figure { number, scale: Value::ONE, unit: Unit::named(unit), mark: Mark::Silent }
    }

    /// `text` is in lower case; `decimal` is the mark to assume where the spelling leaves it open.
    pub fn read(text: &str, decimal: char) -> Option<Figure> {
        let text = text.trim();
        let text = ROUGHLY.iter().find_map(|word| text.strip_prefix(word)).unwrap_or(text).trim();
        let Some(digit) = text.find(|c: char| c.is_ascii_digit()) else {
            let number =
                if NOTHING.contains(&text) { Ok(Value::ZERO) } else { Value::parse_signed(text) };
            return Some(Figure::of(number.ok()?, ""));
        };
        let has_bare_point = text[..digit].ends_with('.') && !is_currency(text[..digit].trim());
        let (before, rest) = text.split_at(digit - usize::from(has_bare_point));
        let (numeral, after) = rest.split_at(numeral::length(rest));
        let (exponent, after) = after.split_at(exponent_length(after));
        let (plain, mark) = numeral::plain(numeral, decimal)?;
        let number: Value = (plain + exponent).parse().ok()?;
        let Some((unit, scale)) = Unit::around(before.replacen(['-', '+'], "", 1).trim(), after)
        else {
            return Figure::duration(text);
        };
        let scale = if &*unit.name == "%" { Value::decimal(1, 2) } else { scale };
        Some(Figure { number: number.negated_if(before.contains('-')), scale, unit, mark })
    }

    /// `1:30`, `1:30:15`, `1h30` or `1 h 30 min`.
    fn duration(text: &str) -> Option<Figure> {
        let spelt = text.split_once(char::is_alphabetic).and_then(|(hours, _)| {
            let (word, rest) =
                text[hours.len()..].split_at(text[hours.len()..].find(char::is_numeric)?);
            let (minutes, last) =
                rest.split_at(rest.find(|c: char| !c.is_numeric()).unwrap_or(rest.len()));
            let is = |word: &str, name| unit::known(word.trim()).is_some_and(|it| it.1 == name);
            (is(word, "hours") && (matches!(last, "" | "m") || is(last, "minutes")))
                .then_some([hours.trim(), minutes])
        });
        let parts = spelt.map_or_else(|| text.split(':').collect(), Vec::from);
        let mut total = 0u64;
        for (position, part) in parts.iter().enumerate() {
            let is_sixtieths = |it: &u32| *it < 60 && (part.len() == 2 || spelt.is_some());
            let number = part.parse::<u32>().ok().filter(|it| position == 0 || is_sixtieths(it))?;
            total = total.checked_mul(60)? + u64::from(number);
        }
        let unit = match parts.len() {
            2 if spelt.is_some() => "minutes",
            2 => CLOCK,
            3 => "seconds",
            _ => return None,
        };
        Some(Figure::of(Value::integer(total), unit))
    }

    /// The number that is meant.
    pub fn value(&self) -> Value {
        self.number.times(&self.scale)
    }

    /// Gives the two ends of a range one unit, if they can have one.
    pub fn agree(first: &mut Figure, second: &mut Figure) -> Option<()> {
        let is_large =
            [&*first, &*second].iter().any(|it| it.unit.is_scaled || !it.unit.currency.is_empty());
        for end in [&mut *first, &mut *second].into_iter().filter(|_| is_large) {
            if let Some(scale) = unit::scale(&end.unit.name) {
                (end.scale, end.unit.name, end.unit.is_scaled) = (scale, "".into(), true);
            }
        }
        // The scale of `2-3k` serves both ends, but that of `900-1.2k` does not.
        let is_shared = first.unit.name.is_empty() && !first.unit.is_scaled;
        if is_shared && (!second.unit.is_scaled || first.number <= second.number) {
            first.scale = second.scale.clone();
        }
        let share = |a: &mut Box<str>, b: &mut Box<str>| match a.is_empty() {
            true => a.clone_from(b),
            false if b.is_empty() => b.clone_from(a),
            false => {}
        };
        share(&mut first.unit.currency, &mut second.unit.currency);
        share(&mut first.unit.name, &mut second.unit.name);
        if first.unit.name != second.unit.name {
            let (a, b) = (unit::known(&first.unit.name)?, unit::known(&second.unit.name)?);
            let (larger, from, to) =
                if a.2 > b.2 { (&mut *first, a, b) } else { (&mut *second, b, a) };
            larger.scale = larger.scale.times(&Value::integer(from.2 / to.2));
            larger.unit.name = (a.0 == b.0).then_some(to.1)?.into();
        }
        first.unit.is_scaled |= second.unit.is_scaled;
        (first.unit.currency == second.unit.currency).then_some(())
    }
}

fn exponent_length(text: &str) -> usize {
    let Some(signed) = text.strip_prefix('e') else { return 0 };
    let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    match digits.bytes().take_while(u8::is_ascii_digit).count() {
        0 => 0,
        count => text.len() - digits.len() + count,
    }
}
