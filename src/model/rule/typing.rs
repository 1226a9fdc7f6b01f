//! Help with typing a rule, and short forms of one for a drawing.

use std::ops::Range;

use super::parse::{FUNCTIONS, parse};
use super::token::{self, Comparison, Token, quoted, quoted_value, typeset};
use super::{Vocabulary, shortened};
use crate::model::{Constraint, Problem, Variable};

/// More than a list under a field can show.
const MOST_COMPLETIONS: usize = 50;

/// What could stand at the caret.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Completions {
    /// The bytes that a choice replaces: the name around the caret.
    pub span: Range<usize>,
    /// As a rule spells them, the likeliest first.
    pub choices: Vec<String>,
}

impl Problem {
    /// Completes the name at byte `caret`, in any letter case. After `X =` or `X in (` the values
    /// of X come first, and after a whole term only a keyword can follow.
    pub fn complete_rule(&self, text: &str, caret: usize) -> Completions {
        let caret = (0..=caret.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
        let mut before = token::all(&text[..caret]);
        let read = before.last().map_or(0, |(_, span)| span.end);
        let start = match before.last() {
            // Only an open quotation, or a sign that is no token, is left unread.
            _ if !text[read..caret].trim().is_empty() => {
                caret - text[read..caret].trim_start().len()
            }
            Some((Token::Word | Token::Numeral, _)) if read == caret => {
                before.pop().map_or(0, |it| it.1.start)
            }
            _ => caret,
        };
        let end = match token::next(text, start) {
            Ok((Token::Word | Token::Numeral | Token::Quoted(_), span)) if start < caret => {
                span.end
            }
            _ => caret,
        };
        let typed = text[start..caret].trim_start_matches(['"', '“']).to_lowercase();
        let fits = |name: &&str| name.to_lowercase().starts_with(&typed);
        let word = |(token, span): &(Token, Range<usize>)| match token {
            Token::Quoted(name) => name.clone(),
            _ => text[span.clone()].to_owned(),
        };
        let is_keyword =
            |it: &(Token, Range<usize>)| token::KEYWORDS.contains(&&text[it.1.clone()]);
        let follows_term = before.last().is_some_and(|last| {
            !is_keyword(last)
                && !matches!(
                    last.0,
                    Token::Compare(_) | Token::Sign('+' | '-' | '*' | '%' | '(' | ',' | ':' | '⇒')
                )
        });
        if follows_term {
            let keywords = ["and", "or", "then", "in"].into_iter().filter(|_| !typed.is_empty());
            return Completions {
                span: start..end,
                choices: keywords.filter(fits).map(Into::into).collect(),
            };
        }
        let subject = match &before[..] {
            [.., subject, (Token::Compare(_), _)] => Some(subject),
            _ => {
                let bracket = before.iter().rposition(|it| matches!(it.0, Token::Sign('(' | ')')));
                let list = bracket.filter(|&at| at > 0 && word(&before[at - 1]) == "in");
                list.and_then(|at| before[..at].iter().rfind(|it| !is_keyword(it)))
            }
        };
        let subject = subject.and_then(|it| Vocabulary::new(&self.variables).variable(&word(it)));
        let values = subject.iter().flat_map(|&x| &self.variables[x].domain).map(String::as_str);
        let others = self.variables.iter().enumerate().filter(|(x, _)| Some(*x) != subject);
        let unknowns = self.unknowns.iter().filter(|_| subject.is_none()).map(|it| &it.name);
        let names = others.map(|(_, x)| &x.name).chain(unknowns);
        let variables = names.map(String::as_str).filter(fits).map(quoted);
        let words = FUNCTIONS.into_iter().chain(["if", "not"]).filter(|_| !typed.is_empty());
        let bracketed =
            |it: &str| format!("{it}{}", if FUNCTIONS.contains(&it) { "(" } else { "" });
        let choices = values
            .filter(fits)
            .map(quoted_value)
            .chain(variables)
            .chain(words.filter(fits).map(bracketed));
        Completions { span: start..end, choices: choices.take(MOST_COMPLETIONS).collect() }
    }

    /// The rule that no two of these variables are equal.
    pub fn all_different_text(&self, chosen: &[usize]) -> String {
        let name = |&x: &usize| self.variables.get(x).map(|Variable { name, .. }| quoted(name));
        let names: Vec<String> = chosen.iter().filter_map(name).collect();
        format!("alldifferent({})", names.join(", "))
    }

    /// Whether a text is meant as arithmetic rather than as a condition, be it right or wrong.
    pub fn is_arithmetic(&self, text: &str) -> bool {
        if let Ok((root, _)) = parse(text, &self.vocabulary()) {
            return !root.is_condition();
        }
        let (tokens, mut depth) = (token::all(text), 0);
        let is_condition = tokens.iter().any(|(token, span)| {
            depth += i32::from(*token == Token::Sign('(')) - i32::from(*token == Token::Sign(')'));
            let word = text[span.clone()].to_lowercase();
            let is_keyword = token::KEYWORDS.contains(&&*word) || word == FUNCTIONS[0];
            depth <= 0 && (is_keyword || matches!(token, Token::Compare(_)))
        });
        // A comparison may lie beyond a sign that is no token.
        let unread = &text[tokens.last().map_or(0, |it| it.1.end)..];
        let has_operator = text.contains(['+', '-', '*', '−', '×', '·', '/']);
        has_operator && !is_condition && !unread.contains(['=', '<', '>', '≠', '≤', '≥'])
    }
}

impl Constraint {
    /// The sign, such as ≠ or <, of a rule that only compares the first variable of its scope with
    /// the second.
    pub fn symbol(&self) -> Option<&'static str> {
        let text = self.rule.as_ref().filter(|_| self.scope.len() == 2)?.text();
        match &token::all(text)[..] {
            [_, (Token::Compare(comparison), _), _] => Some(comparison.symbol()),
            _ => self.is_all_different().then(|| Comparison::Unequal.symbol()),
        }
    }

    /// Whether it is a rule that is one `alldifferent` of plain variables.
    pub fn is_all_different(&self) -> bool {
        let Some(text) = self.rule.as_ref().map(|rule| rule.text()) else { return false };
        let tokens = token::all(text);
        // Its word, a bracket, and each variable with the comma or the bracket after it.
        let is_list =
            tokens.iter().skip(3).step_by(2).all(|it| matches!(it.0, Token::Sign(',' | ')')));
        let is_named = |it: &(Token, Range<usize>)| {
            text[it.1.clone()].to_lowercase().replace('_', "") == FUNCTIONS[0]
        };
        is_list
            && tokens.first().is_some_and(is_named)
            && tokens.len() == 2 + 2 * self.scope.len()
            && tokens[1].0 == Token::Sign('(')
    }

    /// A few words for the box of a rule or a formula: its name, “all different”, or its start.
    pub fn rule_label(&self) -> Option<String> {
        let text = self.text()?;
        Some(match self.name.as_str() {
            "" if self.is_all_different() => "all different".to_owned(),
            "" => shortened(&typeset(text)),
            name => shortened(name),
        })
    }
}
