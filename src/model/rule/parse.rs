//! Reads a rule into a tree by recursive descent, one function for each level of precedence.

use std::cmp::Ordering;
use std::ops::Range;

use super::error::{Result, RuleError, cited, nearest};
use super::node::{Kind, Node};
use super::shorthand::Shorthand;
use super::token::{Comparison, KEYWORDS, LOGIC_IN_WORDS, Token, quoted};
use super::vocabulary::Vocabulary;
use crate::model::limits;

pub(super) const FUNCTIONS: [&str; 6] = ["alldifferent", "abs", "min", "max", "count", "sum"];

struct Parser<'a> {
    text: &'a str,
    vocabulary: &'a Vocabulary<'a>,
    token: Token,
    span: Range<usize>,
    /// The token before.
    last: Range<usize>,
    depth: usize,
    /// The names that the `for each` around here have introduced.
    placeholders: Vec<&'a str>,
    shorthand: Shorthand,
}

type Level<'a> = fn(&mut Parser<'a>) -> Result<Node>;

/// The tree of `text`, with its names still unresolved.
pub(super) fn parse(text: &str, vocabulary: &Vocabulary) -> Result<(Node, Shorthand)> {
    if text.chars().nth(limits::RULE_LENGTH).is_some() {
        let cause = format!("a rule may have at most {} characters", limits::RULE_LENGTH);
        return Err(RuleError::new(&(0..text.len()), cause));
    }
    let (placeholders, shorthand) = Default::default();
    let mut parser = Parser {
        text,
        vocabulary,
        token: Token::End,
        span: 0..0,
        last: 0..0,
        depth: 0,
        placeholders,
        shorthand,
    };
    parser.advance()?;
    let rule = parser.implication()?;
    match parser.token {
        Token::End => Ok((rule, parser.shorthand)),
        Token::Sign(')') => Err(RuleError::new(&parser.span, "this bracket closes nothing")),
        _ => Err(parser.expected("an operator, such as = or “and”")),
    }
}

impl<'a> Parser<'a> {
    fn advance(&mut self) -> Result<()> {
        self.last = self.span.clone();
        (self.token, self.span) = self.vocabulary.token_at(self.text, self.span.end)?;
        // Only a time is a word with a colon.
        self.shorthand.is_new |= self.token == Token::Word && self.spelling().contains(':');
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
            Token::Sign('|') => {
                return RuleError::new(
                    &self.span,
                    format!("“|” stands only around a distance, as in |A - B|; {LOGIC_IN_WORDS}"),
                );
            }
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
        let is_each = |(_, span): (Token, Range<usize>)| {
            ["each", "every", "all"]
                .iter()
                .any(|it| it.eq_ignore_ascii_case(&self.text[span.clone()]))
        };
        if self.is_at("for")
            && self.vocabulary.token_at(self.text, self.span.end).is_ok_and(is_each)
        {
            return self.nested(Parser::for_each);
        }
        if !self.take(self.is_at_prefix("if"))? {
            let premise =
                self.series(Kind::Or, Parser::conjunction, |it| it.take(it.is_at("or")))?;
            if self.token != Token::Sign('⇒') {
                return Ok(premise);
            }
            if !premise.is_condition() {
                return Err(RuleError::new(
                    &self.span,
                    "this means “if … then”; for “at least”, write >=",
                ));
            }
            self.shorthand.is_new = true;
            self.advance()?;
            let conclusion = self.nested(Parser::implication)?;
            return Ok(self.node(Kind::If, vec![premise, conclusion], start));
        }
        let premise = self.nested(Parser::implication)?;
        if !self.take(self.is_at("then"))? {
            return Err(self.expected("“then”"));
        }
        let conclusion = self.nested(Parser::implication)?;
        Ok(self.node(Kind::If, vec![premise, conclusion], start))
    }

    /// `for each shift: …`, or `for each day in (Mon, Tue): …`.
    fn for_each(&mut self) -> Result<Node> {
        let start = self.span.start;
        self.advance().and_then(|()| self.advance())?;
        let (name, span) = (self.spelling(), self.span.clone());
        if self.token != Token::Word || self.vocabulary.variable(name).is_some() {
            return Err(self.expected("a new name, as in “for each shift: …”"));
        }
        self.advance()?;
        let listed = self.take(self.is_at("in"))?.then(|| self.list(vec![])).transpose()?;
        if !(self.take_sign(':')? || self.take_sign(',')?) {
            return Err(self.expected("“:”"));
        }
        self.placeholders.push(name);
        let body = self.implication()?;
        self.placeholders.pop();
        let copies = self.shorthand.for_each((name, &span), listed, &body, self.vocabulary)?;
        Ok(self.node(Kind::And, copies, start))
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
        if matches!(self.token, Token::Compare(_)) {
            return self.chain(left);
        }
        let is_negated = self.take(self.is_at("not"))?;
        if !self.take(self.is_at("in"))? {
            return if is_negated { Err(self.expected("“in”")) } else { Ok(left) };
        }
        let operands = self.list(vec![left])?;
        let member = self.node(Kind::In, operands, start);
        Ok(if is_negated { self.node(Kind::Not, vec![member], start) } else { member })
    }

    /// `A < B`, or `A < B <= C` for both of its comparisons.
    fn chain(&mut self, mut left: Node) -> Result<Node> {
        let (start, mut links, mut way) = (left.span.start, vec![], None);
        while let Token::Compare(comparison) = self.token {
            let own = [Ordering::Less, Ordering::Greater].map(|it| comparison.holds(it));
            if way.replace(own).is_some_and(|it| it != own || comparison == Comparison::Unequal) {
                let cause = "comparisons chain only if they run one way; join these with “and”, or use alldifferent";
                return Err(RuleError::new(&self.span, cause));
            }
            self.advance()?;
            let (from, right) = (left.span.start, self.sum()?);
            let goes_on = matches!(self.token, Token::Compare(_));
            let next = goes_on.then(|| self.shorthand.copy(&right)).transpose()?;
            links.push(self.node(Kind::Compare(comparison), vec![left, right], from));
            let Some(next) = next else { break };
            left = next;
        }
        if links.len() == 1 {
            return Ok(links.remove(0));
        }
        Ok(self.node(Kind::And, links, start))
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
            let first = self.series(Kind::Product, Parser::range, |it| it.take_sign('*'))?;
            return self.remainder(first, start);
        }
        let mut operand = self.nested(Parser::term)?;
        // In `-3..3` the minus belongs to the first end.
        if let (Kind::Range, [first, _]) = (&operand.kind, &mut operand.operands[..]) {
            *first = Node {
                kind: Kind::Negative,
                span: start..first.span.end,
                operands: vec![first.clone()],
            };
            return Ok(Node { span: start..operand.span.end, ..operand });
        }
        Ok(self.node(Kind::Negative, vec![operand], start))
    }

    /// `dividend`, and any `mod` that follows.
    fn remainder(&mut self, dividend: Node, start: usize) -> Result<Node> {
        if !self.take(self.is_at("mod") || self.token == Token::Sign('%'))? {
            return Ok(dividend);
        }
        self.shorthand.is_new = true;
        let operands = vec![dividend, self.factor()?];
        if self.is_at("mod") || matches!(self.token, Token::Sign('*' | '%')) {
            return Err(RuleError::new(
                &self.span,
                "say with brackets what comes first, as in (A mod 3) * 2",
            ));
        }
        Ok(self.node(Kind::Remainder, operands, start))
    }

    fn range(&mut self) -> Result<Node> {
        let (start, first) = (self.span.start, self.factor()?);
        if !self.take_sign('…')? {
            return Ok(first);
        }
        let operands = vec![first, self.nested(Parser::factor)?];
        Ok(self.node(Kind::Range, operands, start))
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
            Token::Sign('|') => {
                self.advance()?;
                let inner = self.nested(Parser::sum)?;
                if !self.take_sign('|')? {
                    return Err(self.expected("a closing “|”"));
                }
                self.shorthand.is_new = true;
                return Ok(self.node(Kind::Abs, vec![inner], first.start));
            }
            Token::Word if self.placeholders.contains(&spelling) => {
                self.advance()?;
                return Ok(self.node(Kind::Each(spelling.to_owned()), vec![], first.start));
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
            "count" | "sum" => (Kind::Sum, 1..=usize::MAX, "something to add up"),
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
        self.shorthand.is_new |= matches!(kind, Kind::Sum);
        if let Some(item) =
            operands.iter().find(|it| name.eq_ignore_ascii_case("count") && !it.is_condition())
        {
            return Err(RuleError::new(
                &item.span,
                "count takes conditions, as in count(Ann..Lou = Early)",
            ));
        }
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
        let subject = items.first().cloned();
        while self.token != Token::Sign(')') {
            let item = self.nested(Parser::implication)?;
            items.extend(self.shorthand.items(item, subject.as_ref(), self.vocabulary)?);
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
