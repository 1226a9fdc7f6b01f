//! The names that a rule may use, and what to say of one that is not among them.

use std::cell::OnceCell;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::error::{Result, RuleError, cited, nearest, shortened};
use super::token::{self, Token, is_in_word, quoted};
use crate::model::{Unknown, Variable};

/// The position of the variable with a name.
type Finder<'a> = &'a dyn Fn(&str) -> Option<usize>;

/// The variables and values of a problem, by name. One serves any number of rules.
pub struct Vocabulary<'a> {
    pub(super) variables: &'a [Variable],
    pub(super) unknowns: &'a [Unknown],
    finder: Option<Finder<'a>>,
    positions: OnceCell<FxHashMap<String, usize>>,
}

impl<'a> Vocabulary<'a> {
    /// Indexes the names when they are first needed.
    pub fn new(variables: &'a [Variable]) -> Vocabulary<'a> {
        Vocabulary { variables, unknowns: &[], finder: None, positions: OnceCell::new() }
    }

    /// For a reader that already has an index of the variables.
    pub fn indexed(variables: &'a [Variable], finder: Finder<'a>) -> Vocabulary<'a> {
        Vocabulary { finder: Some(finder), ..Vocabulary::new(variables) }
    }

    /// With the unknowns, which a formula may use and a rule may not.
    pub fn with_unknowns(self, unknowns: &'a [Unknown]) -> Vocabulary<'a> {
        Vocabulary { unknowns, ..self }
    }

    pub(super) fn has_unknown(&self, name: &str) -> bool {
        self.unknowns.iter().any(|it| it.name == name)
    }

    pub(super) fn variable(&self, name: &str) -> Option<usize> {
        if let Some(finder) = self.finder {
            return finder(name).filter(|&x| self.variables[x].name == name);
        }
        let index = || self.variables.iter().map(|x| x.name.clone()).zip(0..).collect();
        self.positions.get_or_init(index).get(name).copied()
    }

    pub(super) fn sizes(&self, scope: &[usize]) -> Vec<usize> {
        scope.iter().map(|&x| self.variables[x].domain.len()).collect()
    }

    /// Whether any variable has this value.
    pub(super) fn has_value(&self, name: &str) -> bool {
        self.all_values().any(|value| value == name)
    }

    pub(super) fn knows(&self, name: &str) -> bool {
        self.variable(name).is_some() || self.has_value(name)
    }

    /// As [`token::next`], but a word ends before `..` unless it is a name, and `11:00` is one if it
    /// is a value.
    pub(super) fn token_at(&self, text: &str, from: usize) -> Result<(Token, Range<usize>)> {
        let (token, span) = token::next(text, from)?;
        let (word, rest) = (&text[span.clone()], &text[span.start..]);
        let is_time = |it: &str| it.contains(':') && self.has_value(it);
        if rest.starts_with(|it: char| it.is_ascii_digit()) && text[span.end..].starts_with(':') {
            let run = &rest[..rest.find(|it| !is_in_word(it) && it != ':').unwrap_or(rest.len())];
            let time = run.split("..").next().filter(|it| is_time(it));
            if let Some(time) = time {
                return Ok((Token::Word, span.start..span.start + time.len()));
            }
        }
        match word
            .find("..")
            .filter(|_| token == Token::Word && !self.knows(word) && !self.has_unknown(word))
        {
            Some(0) => Ok((Token::Sign('…'), span.start..span.start + 2)),
            Some(end) => token::next(&text[..span.start + end], from),
            None => Ok((token, span)),
        }
    }

    fn all_values(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        self.variables.iter().flat_map(|x| &x.domain).map(String::as_str)
    }

    /// And then the unknowns.
    fn all_variables(&self) -> impl Iterator<Item = &'a str> + use<'a> {
        let unknowns = self.unknowns.iter().map(|it| it.name.as_str());
        self.variables.iter().map(|x| x.name.as_str()).chain(unknowns)
    }

    /// The error for a name such as `New York`, if `word` is a piece of one that lacks its quotes.
    pub(super) fn unquoted_around(&self, text: &str, word: &Range<usize>) -> Option<RuleError> {
        let piece = text.get(word.clone()).filter(|piece| piece.starts_with(is_in_word))?;
        let around = |name: &'a str| {
            let starts = name.match_indices(piece).filter_map(|(at, _)| word.start.checked_sub(at));
            let mut spans = starts.map(|start| start..start + name.len());
            Some((name, spans.find(|span| text.get(span.clone()) == Some(name))?))
        };
        let names = self.all_variables().chain(self.all_values());
        let longer = names.filter(|name| name.len() > piece.len());
        let (name, span) = longer.filter_map(around).max_by_key(|(name, _)| name.len())?;
        let cause = format!("this name needs double quotes: {}", shortened(&quoted(name)));
        Some(RuleError::new(&span, cause))
    }

    /// The error for a name that is no variable, nor a value of the variable it is compared with.
    pub(super) fn unknown(
        &self,
        (text, span): (&str, &Range<usize>),
        name: &str,
        compared_with: Option<&'a Variable>,
    ) -> RuleError {
        if let Some(error) = self.unquoted_around(text, span) {
            return error;
        }
        if self.has_unknown(name) {
            let cause = format!(
                "{} is an unknown, and a condition cannot depend on one; multiply by it in a \
                 formula, or compare unknowns alone in an assumption",
                cited(name)
            );
            return RuleError::new(span, cause);
        }
        let values = compared_with.iter().flat_map(|x| &x.domain).map(String::as_str);
        let known: Vec<&str> = values.chain(self.all_variables()).collect();
        let after_digits = name.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
        let hint = if self.variable(after_digits).is_some() || self.has_unknown(after_digits) {
            let factor = &name[..name.len() - after_digits.len()];
            format!("did you mean {}?", cited(&format!("{factor}*{after_digits}")))
        } else if let Some(other) = nearest(name, &known) {
            format!("did you mean {}?", cited(other))
        } else {
            match (compared_with, &known[..]) {
                (Some(x), _) => {
                    format!("{} can be {}", cited(&x.name), few(&known[..x.domain.len()]))
                }
                (None, []) => "the problem has no variables".to_owned(),
                (None, _) if self.unknowns.is_empty() => {
                    format!("the variables are {}", few(&known))
                }
                (None, _) => format!("the variables and unknowns are {}", few(&known)),
            }
        };
        RuleError::new(span, format!("unknown name {}; {hint}", cited(name)))
    }
}

fn few(names: &[&str]) -> String {
    const MOST: usize = 8;
    let shown = names.iter().take(MOST).map(|name| shortened(name));
    shown.chain(names.get(MOST).map(|_| "…".to_owned())).collect::<Vec<_>>().join(", ")
}
