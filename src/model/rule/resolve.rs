//! Gives each name of a rule its meaning, and checks that numbers, values and conditions stand
//! where they can. Afterwards every value is a number, so that one evaluation serves all.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::codes::{Codes, ranked};
use super::error::{Result, RuleError, cited};
use super::node::{Kind, Node};
use super::number::number_in;
use super::parse::parse;
use super::shorthand::Shorthand;
use super::token::Comparison;
use super::vocabulary::Vocabulary;
use crate::model::{Value, Variable, limits};

/// A rule whose names are resolved.
pub(super) struct Tree {
    pub root: Node,
    /// The variables, in the order of their first mention.
    pub scope: Vec<usize>,
    pub shorthand: Shorthand,
}

impl Tree {
    pub fn read(text: &str, vocabulary: &Vocabulary) -> Result<Tree> {
        Tree::resolved(text, vocabulary, false)
    }

    pub fn read_formula(text: &str, vocabulary: &Vocabulary) -> Result<Tree> {
        let tree = Tree::resolved(text, vocabulary, true).map_err(|it| it.in_formula(text))?;
        tree.root.check_linear()?;
        Ok(tree)
    }

    fn resolved(text: &str, vocabulary: &Vocabulary, is_formula: bool) -> Result<Tree> {
        let (mut root, shorthand) = parse(text, vocabulary)?;
        let (scope, known) = (vec![], FxHashMap::default());
        let mut resolver =
            Resolver { text, vocabulary, scope, known, values_seen: 0, is_formula, shorthand };
        if is_formula { resolver.number(&mut root) } else { resolver.condition(&mut root) }?;
        if root.digits() > limits::RULE_DIGITS {
            let cause = format!("a product may have at most {} digits", limits::RULE_DIGITS);
            return Err(RuleError::new(&(0..text.len()), cause));
        }
        Ok(Tree { root, scope: resolver.scope, shorthand: resolver.shorthand })
    }
}

/// A variable's place in the scope and, if all its values are numbers, those.
type Known = (usize, Option<Rc<[Value]>>);

struct Resolver<'a> {
    text: &'a str,
    vocabulary: &'a Vocabulary<'a>,
    scope: Vec<usize>,
    known: FxHashMap<usize, Known>,
    /// The domain sizes of all mentions so far, which bounds the work and the memory.
    values_seen: usize,
    is_formula: bool,
    shorthand: Shorthand,
}

impl<'a> Resolver<'a> {
    fn cited(&self, node: &Node) -> String {
        cited(&self.text[node.span.clone()])
    }

    fn variable(&self, x: usize) -> &'a Variable {
        &self.vocabulary.variables[x]
    }

    fn variable_at(&self, node: &Node) -> Option<usize> {
        match &node.kind {
            Kind::Word { name, is_numeral: false } => self.vocabulary.variable(name),
            _ => None,
        }
    }

    fn numbers_of(&self, x: usize) -> Option<Rc<[Value]>> {
        match self.known.get(&x) {
            Some((_, numbers)) => numbers.clone(),
            None => self.variable(x).domain.iter().map(|value| number_in(value)).collect(),
        }
    }

    fn mention(&mut self, x: usize) -> Result<Known> {
        self.values_seen += self.variable(x).domain.len();
        if self.values_seen > limits::VALUES {
            let cause = format!("its terms range over more than {} values", limits::VALUES);
            return Err(RuleError::new(&(0..self.text.len()), cause));
        }
        if !self.known.contains_key(&x) {
            self.known.insert(x, (self.scope.len(), self.numbers_of(x)));
            self.scope.push(x);
        }
        Ok(self.known[&x].clone())
    }

    fn condition(&mut self, node: &mut Node) -> Result<()> {
        let example = match self.variable_at(node) {
            Some(x) => self.variable(x).domain.last().cloned().unwrap_or_default(),
            None => self.number(node).map(|()| "1".to_owned())?,
        };
        if node.is_condition() {
            return Ok(());
        }
        let text = &self.text[node.span.clone()];
        let example = cited(&format!("{text} = {example}"));
        let cause = format!("{} is not a condition; compare it, as in {example}", cited(text));
        Err(RuleError::new(&node.span, cause))
    }

    /// Resolves a number, or a condition that counts as one.
    fn number(&mut self, node: &mut Node) -> Result<()> {
        match node.kind {
            Kind::Word { .. } => self.numeric_word(node),
            Kind::Range => {
                let cause =
                    "a range stands in a list, as in “A in (1..9)” or “count(Ann..Lou = Early)”";
                Err(RuleError::new(&node.span, cause))
            }
            Kind::Not | Kind::And | Kind::Or | Kind::If => {
                self.refuse_bare_alternative(node)?;
                node.operands.iter_mut().try_for_each(|operand| self.condition(operand))
            }
            Kind::Compare(_) | Kind::In | Kind::AllDifferent => self.compared(node),
            _ => node.operands.iter_mut().try_for_each(|operand| self.number(operand)),
        }
    }

    /// `A = 1 or 2`.
    fn refuse_bare_alternative(&self, node: &Node) -> Result<()> {
        let is_bare = |it: &Node| it.word().is_some() && self.variable_at(it).is_none();
        let text = |it: &Node| &self.text[it.span.clone()];
        let Some(at) = node.operands.iter().skip(1).position(is_bare) else { return Ok(()) };
        let (first, bare) = (&node.operands[at], &node.operands[at + 1]);
        let keyword = match (&first.kind, &node.kind) {
            (Kind::Compare(Comparison::Equal), Kind::Or) => "in",
            (Kind::Compare(Comparison::Unequal), Kind::Or | Kind::And) => "not in",
            _ => return Ok(()),
        };
        let values = first.operands[1..]
            .iter()
            .chain(node.operands[at + 1..].iter().take_while(|it| is_bare(it)));
        let list = format!(
            "{} {keyword} ({})",
            text(&first.operands[0]),
            Vec::from_iter(values.map(text)).join(", ")
        );
        Err(RuleError::new(
            &bare.span,
            format!("{} is not a condition; write {}", self.cited(bare), cited(&list)),
        ))
    }

    /// The variable with named values in `Exam + 1`, which counts along its domain.
    fn shifted_at(&self, node: &Node) -> Option<usize> {
        let is_step = |it: &Node| {
            let number = if matches!(it.kind, Kind::Negative) { &it.operands[0] } else { it };
            matches!(&number.kind, Kind::Word { name, is_numeral: true } if name.parse::<u32>().is_ok())
        };
        let [first, step] = &node.operands[..] else { return None };
        self.variable_at(first).filter(|&x| {
            matches!(node.kind, Kind::Sum) && is_step(step) && self.numbers_of(x).is_none()
        })
    }

    fn numeric_word(&mut self, node: &mut Node) -> Result<()> {
        let Kind::Word { name, is_numeral } = &node.kind else { return Ok(()) };
        let refuse = |cause: String| Err(RuleError::new(&node.span, cause));
        node.kind = match (self.vocabulary.variable(name), number_in(name)) {
            (Some(_), _) if *is_numeral => {
                let spelt = if name.contains(['.', 'e', 'E']) { "0" } else { "" };
                let point = if spelt.is_empty() { ".0" } else { "" };
                return refuse(format!(
                    "{name} could be the number or the variable “{name}”; write \"{name}\" for \
                     the variable, or {spelt}{name}{point} for the number"
                ));
            }
            (Some(x), _) => match self.mention(x)? {
                (place, numbers @ Some(_)) => Kind::Variable { place, numbers },
                _ => {
                    let domain = &self.variable(x).domain;
                    let value = domain.iter().find(|it| number_in(it).is_none());
                    let value = value.map_or("", String::as_str);
                    return refuse(format!(
                        "{} is not a number, since it can be {}; a condition such as {} counts as \
                         1 or 0",
                        cited(name),
                        cited(value),
                        cited(&format!("({name} = {value})"))
                    ));
                }
            },
            (None, _) if self.is_formula && !is_numeral && self.vocabulary.has_unknown(name) => {
                Kind::Unknown(name.as_str().into())
            }
            (None, Some(number)) => Kind::Number(number),
            (None, None)
                if self.vocabulary.has_value(name) && !self.vocabulary.has_unknown(name) =>
            {
                let cause =
                    "is a value; it can only be compared with a variable that has such values";
                return refuse(format!("{} {cause}", cited(name)));
            }
            (None, None) => {
                return Err(self.vocabulary.unknown((self.text, &node.span), name, None));
            }
        };
        Ok(())
    }

    /// The operands of a comparison, a list or an all-different: as numbers, unless one of them is
    /// a variable with other values.
    fn compared(&mut self, node: &mut Node) -> Result<()> {
        let is_pair = matches!(node.kind, Kind::Compare(_));
        let shifted = |operand| self.shifted_at(operand).filter(|_| is_pair);
        let is_shifted = node.operands.iter().any(|it| shifted(it).is_some());
        let variables = Vec::from_iter(
            node.operands.iter().map(|it| self.variable_at(it).or_else(|| shifted(it))),
        );
        self.shorthand.is_new |= is_shifted;
        self.shorthand.is_condensed |= is_shifted;
        let named = variables.iter().flatten().find(|&&x| self.numbers_of(x).is_none());
        let Some(&owner) = named else {
            // In `Mon = Dya` the fault is the slip, and not the value beside it.
            let is_slip = |it: &&mut Node| matches!(&it.kind, Kind::Word { name, is_numeral: false } if number_in(name).is_none() && !self.vocabulary.knows(name));
            if let Some(slip) = node.operands.iter_mut().find(is_slip) {
                return self.numeric_word(slip);
            }
            return node.operands.iter_mut().try_for_each(|operand| self.number(operand));
        };
        if !matches!(node.kind, Kind::AllDifferent) {
            self.refuse_ambiguity(node, &variables)?;
        }
        let domains: Vec<&Variable> =
            variables.iter().flatten().map(|&x| self.variable(x)).collect();
        let places = variables.iter().flatten().map(|&x| Ok(self.mention(x)?.0));
        let mut places = places.collect::<Result<Vec<usize>>>()?.into_iter();
        let needs_order = is_shifted || matches!(node.kind, Kind::Compare(it) if it.needs_order());
        let mut codes = match domains[..] {
            [a, b] if needs_order => ranked(a, b).map_err(|it| RuleError::new(&node.span, it))?,
            _ => Codes::of(&domains),
        };
        for (operand, x) in node.operands.iter_mut().zip(variables) {
            let operand = match (x, &operand.kind) {
                (Some(_), Kind::Sum) => {
                    self.number(&mut operand.operands[1]).map(|()| &mut operand.operands[0])?
                }
                _ => operand,
            };
            operand.kind = match x.and_then(|x| Some((x, places.next()?))) {
                Some((x, place)) => {
                    Kind::Variable { place, numbers: codes.numbers(self.variable(x)) }
                }
                None => self.value(operand, owner, &mut codes, needs_order)?,
            };
        }
        Ok(())
    }

    fn refuse_ambiguity(&self, node: &Node, variables: &[Option<usize>]) -> Result<()> {
        let Some(first) = variables[0] else { return Ok(()) };
        for (operand, x) in node.operands.iter().zip(variables).skip(1) {
            let Some(x) = *x else { continue };
            for (word, x, other) in [(operand, x, first), (&node.operands[0], first, x)] {
                let (name, other) = (&self.variable(x).name, self.variable(other));
                if other.domain.contains(name) && other.name != *name {
                    let (name, other) = (cited(name), cited(&other.name));
                    let cause = format!(
                        "{name} could be the variable {name} or the value {name} of {other}; \
                         rename one of them"
                    );
                    return Err(RuleError::new(&word.span, cause));
                }
            }
        }
        Ok(())
    }

    /// A value that `owner` lacks but another variable has is simply unequal to all of its own.
    fn value(&self, node: &Node, owner: usize, codes: &mut Codes, ordered: bool) -> Result<Kind> {
        let variable = self.variable(owner);
        let Kind::Word { name, .. } = &node.kind else {
            let cause = format!(
                "the values of {} are not all numbers, so it cannot be compared with {}",
                cited(&variable.name),
                self.cited(node)
            );
            return Err(RuleError::new(&node.span, cause));
        };
        if !codes.has(name) {
            if !self.vocabulary.has_value(name) {
                return Err(self.vocabulary.unknown((self.text, &node.span), name, Some(variable)));
            }
            if ordered {
                let (name, owner) = (cited(name), cited(&variable.name));
                let cause =
                    format!("{name} is not a value of {owner}, so it has no place in their order");
                return Err(RuleError::new(&node.span, cause));
            }
        }
        Ok(Kind::Value { place: self.known[&owner].0, name: name.clone(), code: codes.code(name) })
    }
}
