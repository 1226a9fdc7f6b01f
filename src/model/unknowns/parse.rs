//! Reads cells with unknowns, and assumptions, in the words and signs of rules.

use std::ops::Range;
use std::str::FromStr;

use super::{Assumption, Term};
use crate::model::rule::token::{self, Comparison, Token};
use crate::model::rule::{RuleError, cited, quoted};
use crate::model::{Cell, Problem, ProblemError, Semiring, Value, cell_text, limits};

type Result<T> = std::result::Result<T, RuleError>;

struct Reader<'a> {
    text: &'a str,
    /// The first byte that is still to be read.
    at: usize,
    depth: usize,
}

impl Cell {
    /// Reads a sum such as `[7000, 9000] + 240000*gas`. Any name is taken for an unknown; whether
    /// the problem has it is for [`Problem::validate`] to say.
    pub fn parse_terms(text: &str) -> Result<Cell> {
        let mut reader = Reader::new(text)?;
        let cell = reader.sum()?;
        reader.finish("“+”, “-” or “*”")?;
        Ok(cell)
    }
}

impl Problem {
    /// Whether a typed cell is for [`Cell::parse_terms`], be it right or wrong: it names an
    /// unknown, or else it is no plain cell and has a name or a product in it.
    pub fn means_terms(&self, text: &str) -> bool {
        if !self.has_unknowns() {
            return text.contains('*');
        }
        let is_known = |term: &Term| self.unknown_named(&term.unknown).is_some();
        let is_plain = cell_text::parse(text, &self.semiring).is_ok();
        match Cell::parse_terms(text) {
            Ok(sum) => sum.terms().iter().any(is_known) || !is_plain,
            Err(_) => !is_plain && text.contains(|c: char| c == '*' || c.is_alphabetic()),
        }
    }
}

impl Assumption {
    /// Reads `power >= 2*gas` or `w1 + w2 = 1`.
    pub fn parse(text: &str) -> Result<Assumption> {
        let mut reader = Reader::new(text)?;
        let left = reader.sum()?;
        let (sign, span) = reader.take()?;
        let Token::Compare(sign @ (Comparison::AtLeast | Comparison::AtMost | Comparison::Equal)) =
            sign
        else {
            return Err(RuleError::new(&span, "an assumption compares with <=, >= or ="));
        };
        let excess = left.plus(&reader.sum()?.times(&Value::ONE.negated()));
        reader.finish("the end, since an assumption is one comparison")?;
        let whole = 0..text.len();
        if !excess.is_sharp() {
            let cause = "an assumption has no intervals; make that number an unknown";
            return Err(RuleError::new(&whole, cause));
        }
        if !excess.has_terms() {
            return Err(RuleError::new(&whole, "an assumption must depend on an unknown"));
        }
        let slack = excess.times(&Value::ONE.negated_if(sign == Comparison::AtMost));
        Ok(Assumption { text: text.trim().into(), slack, is_equation: sign == Comparison::Equal })
    }

    /// With another name for an unknown.
    pub(in crate::model) fn renamed(&self, old: &str, new: &str) -> Result<Assumption> {
        let mut text = self.text.to_string();
        for (token, span) in token::all(&self.text).into_iter().rev() {
            let is_bare = token == Token::Word && self.text[span.clone()] == *old;
            if is_bare || token == Token::Quoted(old.to_owned()) {
                text.replace_range(span, &spelt(new));
            }
        }
        Assumption::parse(&text)
    }
}

impl FromStr for Assumption {
    type Err = ProblemError;

    /// As [`Assumption::parse`], with a message that stands apart from the text.
    fn from_str(text: &str) -> std::result::Result<Assumption, ProblemError> {
        Assumption::parse(text)
            .map_err(|it| ProblemError(format!("assumption {}: {it}", cited(text))))
    }
}

impl<'a> Reader<'a> {
    fn new(text: &'a str) -> Result<Reader<'a>> {
        if text.chars().nth(limits::SUM_LENGTH).is_some() {
            let cause = format!("this passes the limit of {} characters", limits::SUM_LENGTH);
            return Err(RuleError::new(&(0..text.len()), cause));
        }
        Ok(Reader { text, at: 0, depth: 0 })
    }

    fn rest(&self) -> &'a str {
        self.text[self.at..].trim_start()
    }

    fn take(&mut self) -> Result<(Token, Range<usize>)> {
        let start = self.text.len() - self.rest().len();
        if self.rest().starts_with(['/', '÷']) {
            let cause = "there is no division here; multiply by a decimal instead";
            return Err(RuleError::new(&(start..self.text.len()), cause));
        }
        let (token, span) = token::next(self.text, self.at)?;
        self.at = span.end;
        Ok((token, span))
    }

    fn take_sign(&mut self, sign: char) -> bool {
        let next = token::next(self.text, self.at).ok().filter(|it| it.0 == Token::Sign(sign));
        next.map(|(_, span)| self.at = span.end).is_some()
    }

    fn finish(&mut self, expected: &str) -> Result<()> {
        match self.take()? {
            (Token::End, _) => Ok(()),
            (_, span) => Err(self.expected(expected, &span)),
        }
    }

    fn expected(&self, what: &str, span: &Range<usize>) -> RuleError {
        let found =
            if span.is_empty() { "the end".into() } else { cited(&self.text[span.clone()]) };
        RuleError::new(span, format!("expected {what}, found {found}"))
    }

    fn sum(&mut self) -> Result<Cell> {
        self.take_sign('+');
        let mut start = self.at;
        let mut sum = self.product()?;
        loop {
            let (before, is_minus) = (self.at, self.take_sign('-'));
            if !is_minus && !self.take_sign('+') {
                return Ok(sum);
            }
            let (after, term) = (self.at, self.product()?);
            // In a cell without unknowns, `3-5` is an interval.
            let (first, second) = (self.text[start..before].trim(), &self.text[after..self.at]);
            let is_number = |text: &str| text.parse::<Value>().is_ok() && !text.starts_with(' ');
            if is_minus && is_number(first) && is_number(second) {
                let cause =
                    format!("write [{first}, {second}] for a range, or take the difference");
                return Err(RuleError::new(&(start..self.at), cause));
            }
            (sum, start) = (sum.plus(&term.times(&Value::ONE.negated_if(is_minus))), after);
            if sum.terms().len() > limits::UNKNOWNS {
                let cause = limits::passed(limits::UNKNOWNS, "unknowns").0;
                return Err(RuleError::new(&(after..self.at), cause));
            }
        }
    }

    fn product(&mut self) -> Result<Cell> {
        let start = self.text.len() - self.rest().len();
        let mut product = self.factor()?;
        while self.take_sign('*') {
            let factor = self.factor()?;
            let fault = |cause| RuleError::new(&(start..self.at), cause);
            product = multiplied(product, factor).map_err(fault)?;
        }
        Ok(product)
    }

    fn factor(&mut self) -> Result<Cell> {
        let (rest, start) = (self.rest(), self.text.len() - self.rest().len());
        if rest.starts_with('[') {
            self.at = rest.find(']').map_or(self.text.len(), |end| start + end + 1);
            return self.interval(start..self.at);
        }
        let (token, span) = self.take()?;
        let spelling = &self.text[span.clone()];
        match token {
            Token::Sign(sign @ ('-' | '(')) if self.depth < limits::NESTING => {
                self.depth += 1;
                let inner = if sign == '-' { self.factor() } else { self.sum() }?;
                self.depth -= 1;
                if sign == '(' && !self.take_sign(')') {
                    return Err(RuleError::new(&span, "this bracket is not closed"));
                }
                Ok(inner.times(&Value::ONE.negated_if(sign == '-')))
            }
            Token::Word if self.rest().starts_with('(') => {
                let cause = "this is not linear; only add unknowns and multiply them by numbers";
                Err(RuleError::new(&span, cause))
            }
            Token::Word if !is_number(spelling) => Ok(Cell::named(spelling)),
            Token::Word | Token::Numeral => self.interval(span),
            Token::Quoted(name) => Ok(Cell::named(&name)),
            _ => Err(self.expected("a number, an interval such as [1, 2], or an unknown", &span)),
        }
    }

    fn interval(&self, span: Range<usize>) -> Result<Cell> {
        let cell = cell_text::parse(&self.text[span.clone()], &Semiring::NET_COSTS);
        let cell = cell.map_err(|error| RuleError::new(&span, error.to_string()))?;
        match cell.high().is_infinite() || cell.has_gaps() {
            true => Err(RuleError::new(&span, "each part of a sum is a finite number or interval")),
            false => Ok(cell),
        }
    }
}

/// Whether a word such as `inf` or `1..2` stands for a number or an interval.
fn is_number(word: &str) -> bool {
    word.split_once("..").map_or(word, |(low, _)| low).parse::<Value>().is_ok()
}

/// The name of an unknown as a sum must spell it.
pub(super) fn spelt(name: &str) -> String {
    let word = quoted(name);
    if is_number(&word) { format!("\"{word}\"") } else { word }
}

fn multiplied(a: Cell, b: Cell) -> std::result::Result<Cell, &'static str> {
    let rank = |it: &Cell| (it.has_terms(), !it.is_single());
    let (plainer, other) = if rank(&a) <= rank(&b) { (a, b) } else { (b, a) };
    let product = match other.terms() {
        _ if plainer.is_single() => other.times(plainer.low()),
        _ if plainer.has_terms() => {
            return Err("unknowns cannot be multiplied; make their product an unknown of its own");
        }
        [Term { unknown, factor }] if other.is_sharp() && other.low().is_zero() => other
            .with_terms([Term { unknown: unknown.clone(), factor: plainer.times(factor.low()) }]),
        _ => return Err("an interval can multiply only a number or one unknown; multiply out"),
    };
    product.is_readable().then_some(product).ok_or("this product has too many digits")
}
