//! Reads a rule into a tree by recursive descent, one function for each level of precedence.

use std::ops::Range;

use super::error::{Result, RuleError, cited, nearest};
use super::node::{Kind, Node};
use super::token::{self, KEYWORDS, Token, quoted};
use super::vocabulary::Vocabulary;
use crate::model::limits;

pub(super) const FUNCTIONS: [&str; 4] = ["alldifferent", "abs", "min", "max"];

struct Parser<'a> {
    text: &'a str,
    vocabulary: &'a Vocabulary<'a>,
    token: Token,
    span: Range<usize>,
    /// The token before.
    last: Range<usize>,
    depth: usize,
}

type Level<'a> = fn(&mut Parser<'a>) -> Result<Node>;

/// The tree of `text`, with its names still unresolved.
pub(super) fn parse(text: &str, vocabulary: &Vocabulary) -> Result<Node> {
    if text.chars().nth(limits::RULE_LENGTH).is_some() {
        let cause = format!("a rule may have at most {} characters", limits::RULE_LENGTH);
        return Err(RuleError::new(&(0..text.len()), cause));
    }
    let (token, span) = token::next(text, 0)?;
    let mut parser = Parser { text, vocabulary, token, span, last: 0..0, depth: 0 };
    let rule = parser.implication()?;
    match parser.token {
        Token::End => Ok(rule),
        Token::Sign(')') => Err(RuleError::new(&parser.span, "this bracket closes nothing")),
        _ => Err(parser.expected("an operator, such as = or “and”")),
    }
}

impl<'a> Parser<'a> {
    fn advance(&mut self) -> Result<()> {
        self.last = self.span.clone();
        (self.token, self.span) = token::next(self.text, self.span.end)?;
        Ok(())
    }

    fn spelling(&self) -> &'a str {
        &self.text[self.span.clone()]
    }

    fn is_at(&self, keyword: &str) -> bool {
        self.token == Token::Word && self.spelling().eq_ignore_ascii_case(keyword)
    }

    /// Where a term can stand, a declared name such as Oregon's `OR` is not a keyword.
    fn is_at_prefix(&self, keyword: &str) -> bool {
        self.spelling() == keyword
            || (self.is_at(keyword) && !self.vocabulary.knows(self.spelling()))
    }

    fn take(&mut self, is_there: bool) -> Result<bool> {
        if is_there {
            self.advance()?;
        }
        Ok(is_there)
    }

    fn take_sign(&mut self, sign: char) -> Result<bool> {
        self.take(self.token == Token::Sign(sign))
    }

    fn expected(&self, what: &str) -> RuleError {
        if let Some(error) = self.vocabulary.unquoted_around(self.text, &self.last) {
            return error;
        }
        let found = match self.token {
            Token::End if self.last.is_empty() => "nothing".to_owned(),
            Token::End => "the end of the rule".to_owned(),
            _ => cited(self.spelling()),
        };
        RuleError::new(&self.span, format!("expected {what}, found {found}"))
    }

    fn node(&self, kind: Kind, operands: Vec<Node>, start: usize) -> Node {
        Node { kind, operands, span: start..self.last.end }
    }

    fn nested(&mut self, level: Level<'a>) -> Result<Node> {
        if self.depth == limits::NESTING {
            let cause = format!("a rule may be nested at most {} deep", limits::NESTING);
            return Err(RuleError::new(&self.last, cause));
        }
        self.depth += 1;
        let node = level(self);
        self.depth -= 1;
        node
    }

    /// One operand, or several under `kind` while `continues` finds an operator.
    fn series(
        &mut self,
        kind: Kind,
        level: Level<'a>,
        continues: fn(&mut Parser<'a>) -> Result<bool>,
    ) -> Result<Node> {
        let (start, first) = (self.span.start, level(self)?);
        if !continues(self)? {
            return Ok(first);
        }
        let mut operands = vec![first, level(self)?];
        while continues(self)? {
            operands.push(level(self)?);
        }
        Ok(self.node(kind, operands, start))
    }

    fn implication(&mut self) -> Result<Node> {
        let start = self.span.start;
        if !self.take(self.is_at_prefix("if"))? {
            return self.series(Kind::Or, Parser::conjunction, |it| it.take(it.is_at("or")));
        }
        let premise = self.nested(Parser::implication)?;
        if !self.take(self.is_at("then"))? {
            return Err(self.expected("“then”"));
        }
        let conclusion = self.nested(Parser::implication)?;
        Ok(self.node(Kind::If, vec![premise, conclusion], start))
    }

    fn conjunction(&mut self) -> Result<Node> {
        self.series(Kind::And, Parser::negation, |it| it.take(it.is_at("and")))
    }

    fn negation(&mut self) -> Result<Node> {
        let start = self.span.start;
        if !self.take(self.is_at_prefix("not"))? {
            return self.comparison();
        }
        let operand = self.nested(Parser::negation)?;
        Ok(self.node(Kind::Not, vec![operand], start))
    }

    fn comparison(&mut self) -> Result<Node> {
        let (start, left) = (self.span.start, self.sum()?);
        if let Token::Compare(comparison) = self.token {
            self.advance()?;
            let right = self.sum()?;
            if matches!(self.token, Token::Compare(_)) {
                let cause = "comparisons do not chain; join two of them with “and”";
                return Err(RuleError::new(&self.span, cause));
            }
            return Ok(self.node(Kind::Compare(comparison), vec![left, right], start));
        }
        let is_negated = self.take(self.is_at("not"))?;
        if !self.take(self.is_at("in"))? {
            return if is_negated { Err(self.expected("“in”")) } else { Ok(left) };
        }
        let operands = self.list(vec![left])?;
        let member = self.node(Kind::In, operands, start);
        Ok(if is_negated { self.node(Kind::Not, vec![member], start) } else { member })
    }

    /// A minus stays with its term.
    fn sum(&mut self) -> Result<Node> {
        self.series(Kind::Sum, Parser::term, |it| {
            Ok(it.take_sign('+')? || it.token == Token::Sign('-'))
        })
    }

    fn term(&mut self) -> Result<Node> {
        let start = self.span.start;
        if !self.take_sign('-')? {
            return self.series(Kind::Product, Parser::factor, |it| it.take_sign('*'));
        }
        let operand = self.nested(Parser::term)?;
        Ok(self.node(Kind::Negative, vec![operand], start))
    }

    fn factor(&mut self) -> Result<Node> {
        let (first, spelling) = (self.span.clone(), self.spelling());
        let is_keyword = KEYWORDS.iter().any(|keyword| self.is_at(keyword));
        let (name, is_numeral) = match &self.token {
            Token::Sign('-') => return self.term(),
            Token::Sign('(') => {
                self.advance()?;
                let inner = self.nested(Parser::implication)?;
                self.close(&first, "an operator or “)”")?;
                return Ok(Node { span: first.start..self.last.end, ..inner });
            }
            Token::Word if !is_keyword || self.vocabulary.knows(spelling) => (spelling, false),
            Token::Quoted(name) => (name.as_str(), false),
            Token::Numeral => (spelling, true),
            _ => return Err(self.expected("a name, a number or “(”")),
        };
        let (word, is_plain) =
            (Kind::Word { name: name.to_owned(), is_numeral }, self.token == Token::Word);
        self.advance()?;
        if is_plain && self.token == Token::Sign('(') {
            return self.call(spelling, &first);
        }
        Ok(self.node(word, vec![], first.start))
    }

    fn call(&mut self, name: &str, at: &Range<usize>) -> Result<Node> {
        let (kind, counts, needs) = match name.to_lowercase().replace('_', "").as_str() {
            "alldifferent" => (Kind::AllDifferent, 1..=usize::MAX, "some variables"),
            "abs" => (Kind::Abs, 1..=1, "one number"),
            "min" => (Kind::Min, 1..=usize::MAX, "some numbers"),
            "max" => (Kind::Max, 1..=usize::MAX, "some numbers"),
            _ => {
                let hint = match nearest(name, &FUNCTIONS) {
                    Some(function) => format!("did you mean “{function}”?"),
                    None => format!("expected one of {}", FUNCTIONS.join(", ")),
                };
                let unknown =
                    RuleError::new(at, format!("unknown function {}; {hint}", cited(name)));
                return Err(self.vocabulary.unquoted_around(self.text, at).unwrap_or(unknown));
            }
        };
        let operands = self.list(vec![])?;
        let call = self.node(kind, operands, at.start);
        if !counts.contains(&call.operands.len()) {
            return Err(RuleError::new(&call.span, format!("{} takes {needs}", quoted(name))));
        }
        Ok(call)
    }

    /// Adds the items of a list in brackets.
    fn list(&mut self, mut items: Vec<Node>) -> Result<Vec<Node>> {
        let opening = self.span.clone();
        if !self.take_sign('(')? {
            return Err(self.expected("a list in brackets, such as (a, b)"));
        }
        while self.token != Token::Sign(')') {
            items.push(self.nested(Parser::implication)?);
            if !self.take_sign(',')? {
                break;
            }
        }
        self.close(&opening, "“,” or “)”")?;
        Ok(items)
    }

    fn close(&mut self, opening: &Range<usize>, what: &str) -> Result<()> {
        match self.token {
            Token::Sign(')') => self.advance(),
            Token::End => Err(RuleError::new(opening, "this bracket is not closed")),
            _ => Err(self.expected(what)),
        }
    }
}
