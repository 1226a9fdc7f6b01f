//! Rules that are valid, and probably not what was meant.

use super::token::{self, Token};

/// A warning about a list such as `in (1-3)`, which holds one difference.
pub fn slip_in_rule(text: &str) -> Option<String> {
    let (tokens, mut is_in_list) = (token::all(text), false);
    tokens.windows(5).enumerate().find_map(|(at, window)| {
        is_in_list = follows_in(text, &tokens[..=at], is_in_list);
        let [
            (before, _),
            (Token::Numeral, first),
            (Token::Sign('-'), _),
            (Token::Numeral, last),
            (Token::Sign(',' | ')'), _),
        ] = window
        else {
            return None;
        };
        let [first, last] = [first, last].map(|it| text[it.clone()].parse::<i64>().ok());
        let (first, last) = first
            .zip(last)
            .filter(|it| it.0 < it.1 && is_in_list && matches!(before, Token::Sign('(' | ',')))?;
        Some(format!(
            "“{first}-{last}” is the number −{}; for the range, write {first}..{last}",
            last - first
        ))
    })
}

/// Whether the last of some tokens is in the list after `in`, given that of the one before.
fn follows_in(text: &str, tokens: &[(Token, std::ops::Range<usize>)], was_in_list: bool) -> bool {
    match tokens {
        [.., (_, word), (Token::Sign('('), _)] => text[word.clone()].eq_ignore_ascii_case("in"),
        [.., (Token::Sign(')'), _)] => false,
        _ => was_in_list,
    }
}
