//! The words and signs of a rule.

use std::cmp::Ordering;
use std::ops::Range;

use super::error::{Result, RuleError, cited};
use crate::model::{Value, ValueError};

pub(super) const KEYWORDS: [&str; 6] = ["if", "then", "or", "and", "not", "in"];

pub(super) const LOGIC_IN_WORDS: &str = "write “and”, “or”, “not” or “!=”";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

impl Comparison {
    pub fn holds(self, order: Ordering) -> bool {
        match self {
            Comparison::Equal => order.is_eq(),
            Comparison::Unequal => order.is_ne(),
            Comparison::Less => order.is_lt(),
            Comparison::AtMost => order.is_le(),
            Comparison::Greater => order.is_gt(),
            Comparison::AtLeast => order.is_ge(),
        }
    }

    pub fn negated(self) -> Comparison {
        match self {
            Comparison::Equal => Comparison::Unequal,
            Comparison::Unequal => Comparison::Equal,
            Comparison::Less => Comparison::AtLeast,
            Comparison::AtMost => Comparison::Greater,
            Comparison::Greater => Comparison::AtMost,
            Comparison::AtLeast => Comparison::Less,
        }
    }

    pub fn needs_order(self) -> bool {
        !matches!(self, Comparison::Equal | Comparison::Unequal)
    }

    pub fn symbol(self) -> &'static str {
        ["=", "≠", "<", "≤", ">", "≥"][self as usize]
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum Token {
    /// A name or a keyword.
    Word,
    Quoted(String),
    Numeral,
    Compare(Comparison),
    /// One of `+ - * % | ( ) , :`, `⇒` for `=>`, or `…` for the `..` that only the parser finds.
    Sign(char),
    End,
}

/// Longer spellings come before their beginnings.
const COMPARISONS: [(&str, Comparison); 11] = [
    ("==", Comparison::Equal),
    ("=", Comparison::Equal),
    ("!=", Comparison::Unequal),
    ("<>", Comparison::Unequal),
    ("≠", Comparison::Unequal),
    ("<=", Comparison::AtMost),
    ("≤", Comparison::AtMost),
    ("<", Comparison::Less),
    (">=", Comparison::AtLeast),
    ("≥", Comparison::AtLeast),
    (">", Comparison::Greater),
];

pub(super) fn is_in_word(c: char) -> bool {
    match c.is_ascii() {
        true => c.is_ascii_alphanumeric() || matches!(c, '_' | '.' | '\''),
        false => !c.is_whitespace() && !c.is_control() && !"≠≤≥−–×·“”‘÷".contains(c),
    }
}

/// The token that starts at byte `from` or after the spaces there, and its bytes.
pub fn next(text: &str, from: usize) -> Result<(Token, Range<usize>)> {
    let rest = text[from..].trim_start();
    let start = text.len() - rest.len();
    let found = |token, length: usize| Ok((token, start..start + length));
    let Some(first) = rest.chars().next() else { return found(Token::End, 0) };
    if rest.starts_with("=>") || rest.starts_with("->") {
        return found(Token::Sign('⇒'), 2);
    }
    if let Some((sign, comparison)) = COMPARISONS.iter().find(|(sign, _)| rest.starts_with(sign)) {
        return found(Token::Compare(*comparison), sign.len());
    }
    let width = first.len_utf8();
    match first {
        '+' | '-' | '*' | '%' | '|' | '(' | ')' | ',' | ':' => found(Token::Sign(first), width),
        '−' | '–' => found(Token::Sign('-'), width),
        '×' | '·' => found(Token::Sign('*'), width),
        '"' | '\'' => in_quotes(text, start, first),
        '“' => in_quotes(text, start, '”'),
        '‘' => in_quotes(text, start, '’'),
        _ if is_in_word(first) => {
            let word = &rest[..word_length(rest)];
            match word.parse::<Value>() {
                Ok(number) if !number.is_infinite() => found(Token::Numeral, word.len()),
                Err(error @ ValueError::TooManyDigits) => {
                    Err(RuleError::new(&(start..start + word.len()), error.to_string()))
                }
                _ => found(Token::Word, word.len()),
            }
        }
        _ => {
            let advice = match first {
                '/' | '÷' => "rules do not divide, so multiply the other side",
                '&' | '!' => LOGIC_IN_WORDS,
                '[' | ']' | '{' | '}' => "use round brackets",
                _ => "a name that has it needs double quotes",
            };
            let cause = format!("{} has no meaning in a rule; {advice}", cited(&rest[..width]));
            Err(RuleError::new(&(start..start + width), cause))
        }
    }
}

/// The tokens up to the end, or to the first mistake.
pub fn all(text: &str) -> Vec<(Token, Range<usize>)> {
    let from = |start| next(text, start).ok().filter(|(token, _)| *token != Token::End);
    std::iter::successors(from(0), |(_, span)| from(span.end)).collect()
}

/// Takes in the sign of an exponent, as in `1e-3`.
fn word_length(rest: &str) -> usize {
    let run = |text: &str| text.find(|c| !is_in_word(c)).unwrap_or(text.len());
    let length = run(rest);
    let Some(exponent) = rest[length..].strip_prefix(['+', '-']) else { return length };
    let longer = length + 1 + run(exponent);
    if matches!(rest[..longer].parse::<Value>(), Err(ValueError::NotANumber(_))) {
        return length;
    }
    longer
}

/// A closing mark that is doubled stands for itself.
fn in_quotes(text: &str, start: usize, close: char) -> Result<(Token, Range<usize>)> {
    let (mut name, mut rest) = (String::new(), &text[start + close.len_utf8()..]);
    loop {
        let unclosed = || RuleError::new(&(start..text.len()), "this quotation mark is not closed");
        let (part, after) = rest.split_once(close).ok_or_else(unclosed)?;
        name.push_str(part);
        let Some(more) = after.strip_prefix(close) else {
            return Ok((Token::Quoted(name), start..text.len() - after.len()));
        };
        name.push(close);
        rest = more;
    }
}

/// The name of a variable or a value as a rule must spell it. A number is quoted too, so write a
/// variable's numeric values as they are.
pub fn quoted(name: &str) -> String {
    let is_keyword = KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(name));
    if !is_keyword && next(name, 0) == Ok((Token::Word, 0..name.len())) {
        return name.to_owned();
    }
    format!("\"{}\"", name.replace('"', "\"\""))
}

/// As [`quoted`], for a value, which needs no quotes if it is a plain number.
pub fn quoted_value(name: &str) -> String {
    match next(name, 0) == Ok((Token::Numeral, 0..name.len())) {
        true => name.to_owned(),
        false => quoted(name),
    }
}

/// A rule with ≠, ≤, ≥ and × for the signs that keyboards have. It means the same.
pub fn typeset(text: &str) -> String {
    let (mut out, mut done) = (String::new(), 0);
    for (token, span) in all(text) {
        out += &text[done..span.start];
        out += match token {
            Token::Compare(comparison) => comparison.symbol(),
            Token::Sign('*') => "×",
            Token::Sign('-') => "−",
            _ => &text[span.clone()],
        };
        done = span.end;
    }
    out + &text[done..]
}
