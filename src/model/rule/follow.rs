//! Rewrites rules and formulas when their variables change, and leaves the rest of each text as typed.
//!
//! A lost variable leaves the lists, totals and conjunctions that still mean something without
//! it; any other rule on it goes, as does one that could then never hold. A comparison with a lost
//! value becomes a list of what it allows.

use std::collections::BTreeMap;

use super::Vocabulary;
use super::error::Result;
use super::node::{Kind, Node};
use super::number::number_in;
use super::resolve::Tree;
use super::shorthand::Run;
use super::token::{self, Comparison, Token, is_in_word, quoted, quoted_value};
use crate::model::{Constraint, Problem, ProblemError, Variable};

/// What became of one variable: its new position, and the new position of each of its values.
pub(in crate::model) type Fate = Option<(usize, Vec<Option<usize>>)>;

/// The variables before and after an edit.
pub(in crate::model) struct Change<'a> {
    before: Vocabulary<'a>,
    after: Vocabulary<'a>,
    problem: &'a Problem,
    fate: &'a dyn Fn(usize) -> Fate,
}

impl<'a> Change<'a> {
    pub fn new(
        before: &'a [Variable],
        problem: &'a Problem,
        fate: &'a dyn Fn(usize) -> Fate,
    ) -> Change<'a> {
        let before = Vocabulary::new(before).with_unknowns(&problem.unknowns);
        Change { before, after: problem.vocabulary(), problem, fate }
    }

    /// A rule or a formula after the change; `None` if nothing is left of it. A table stays.
    pub fn follow(
        &self,
        old: &Constraint,
    ) -> std::result::Result<Option<Constraint>, ProblemError> {
        let Some(text) = old.text() else { return Ok(Some(old.clone())) };
        self.followed(old, text).map_err(|error| {
            let title = super::cited(if old.name.is_empty() { text } else { &old.name });
            ProblemError(format!("the {} {title} would no longer make sense: {error}", old.kind()))
        })
    }

    fn followed(&self, old: &Constraint, typed: &str) -> Result<Option<Constraint>> {
        let read = if old.rule.is_some() { Tree::read } else { Tree::read_formula };
        let Tree { root, scope, shorthand } = read(typed, &self.before)?;
        let fates: Vec<Fate> = scope.iter().map(|&x| (self.fate)(x)).collect();
        let mut writer =
            Writer { change: self, text: typed, scope: &scope, fates: &fates, lost_value: false };
        let text = if shorthand.is_condensed {
            writer.word_by_word(&root, &shorthand.runs)
        } else {
            writer.node(&root, old.rule.is_some())
        };
        let Some(text) = text else { return Ok(None) };
        let is_same = |(&x, fate): (&usize, &Fate)| {
            let domain = &self.before.variables[x].domain;
            fate.as_ref().is_some_and(|(y, _)| self.after.variables[*y].domain == *domain)
        };
        if text == typed && !old.is_long_sum() && scope.iter().zip(&fates).all(is_same) {
            // A range may have gained a member.
            let moved = read(&text, &self.after)?.scope;
            if moved.len() == scope.len() {
                return Ok(Some(Constraint { scope: moved, ..old.clone() }));
            }
        }
        let semiring = &self.problem.semiring;
        let Some(rule) = &old.rule else {
            let new = self.after.formula(&text, self.problem)?;
            return Ok(Some(Constraint { name: old.name.clone(), position: old.position, ..new }));
        };
        let mut new = self.after.constraint(&text, rule.violated.clone(), semiring)?;
        if writer.lost_value && new.rule.as_ref().is_some_and(|it| it.holds.palette() == [true]) {
            return Ok(None);
        }
        if fates.contains(&None) && new.never_holds(self.after.variables) {
            return Ok(None);
        }
        let sizes = self.after.sizes(&new.scope);
        for (tuple, cell) in rule.exceptions().filter(|_| sizes.len() == scope.len()) {
            let moved = tuple.iter().zip(&fates).map(|(&value, fate)| fate.as_ref()?.1[value]);
            // An exception goes with its values, or if it is no longer a violation.
            if let Some(tuple) = moved.collect::<Option<Vec<_>>>() {
                new.set_cell(&tuple, &sizes, cell.clone()).ok();
            }
        }
        Ok(Some(Constraint { name: old.name.clone(), position: old.position, ..new }))
    }
}

struct Writer<'a> {
    change: &'a Change<'a>,
    text: &'a str,
    scope: &'a [usize],
    /// One for each place.
    fates: &'a [Fate],
    lost_value: bool,
}

impl Writer<'_> {
    /// For a text that stands for several nodes: its names follow, and its ranges close up. It goes
    /// with any other name that is lost.
    fn word_by_word(&mut self, root: &Node, runs: &[Run]) -> Option<String> {
        let (mut words, mut leaves, after) = (BTreeMap::new(), vec![], self.change.after.variables);
        root.visit(&mut |it| {
            leaves.extend(
                matches!(it.kind, Kind::Variable { .. } | Kind::Value { .. }).then(|| it.clone()),
            )
        });
        for leaf in leaves {
            let (typed, before) = (
                self.text[leaf.span.clone()].trim_matches(['(', ')', ' ']),
                self.change.before.variables,
            );
            let name = match &leaf.kind {
                Kind::Value { name, .. } => name,
                _ => &before[self.scope[leaf.places()[0]]].name,
            };
            if typed == name
                || token::next(typed, 0) == Ok((Token::Quoted(name.clone()), 0..typed.len()))
            {
                words.insert(leaf.span.start, (leaf.span.end, self.node(&leaf, false)?));
            }
        }
        for Run { ends, owner, members } in runs {
            let values = owner.map(|x| (self.change.fate)(x));
            let name = |at: usize| match &values {
                Some(fate) => {
                    fate.as_ref().and_then(|(y, moves)| Some(&after[*y].domain[moves[at]?]))
                }
                None => (self.change.fate)(at).map(|(y, _)| &after[y].name),
            };
            let names = [members.clone().find_map(name)?, members.clone().rev().find_map(name)?];
            for (end, name) in
                ends.iter().zip(names).filter(|(end, name)| self.text[(*end).clone()] != ***name)
            {
                words.insert(end.start, (end.end, quoted(name)));
            }
        }
        let (mut out, mut done) = (String::new(), 0);
        for (start, (end, word)) in words {
            out += self.text.get(done..start)?;
            (out, done) = (out + &word, end);
        }
        Some(out + &self.text[done..])
    }

    /// The new text of a node; `None` if it goes. It `is_demanded` if the rule needs it to hold.
    fn node(&mut self, node: &Node, is_demanded: bool) -> Option<String> {
        let (before, after) = (self.change.before.variables, self.change.after.variables);
        let typed = &self.text[node.span.clone()];
        let renamed =
            |old: &str, new: &str| if old == new { typed.to_owned() } else { quoted(new) };
        match &node.kind {
            Kind::Variable { place, .. } => {
                let (y, _) = self.fates[*place].as_ref()?;
                Some(renamed(&before[self.scope[*place]].name, &after[*y].name))
            }
            Kind::Value { place, name, .. } => {
                let (y, moves) = self.fates[*place].as_ref()?;
                let value = before[self.scope[*place]].domain.iter().position(|it| it == name);
                let new = match value {
                    Some(value) => moves[value].map(|value| after[*y].domain[value].as_str()),
                    None => Some(name.as_str()).filter(|name| self.change.after.has_value(name)),
                };
                self.lost_value |= new.is_none();
                new.map(|new| renamed(name, new))
            }
            _ if node.operands.is_empty() => Some(typed.to_owned()),
            _ => self.branch(node, is_demanded),
        }
    }

    fn branch(&mut self, node: &Node, is_demanded: bool) -> Option<String> {
        let (operands, is_demanded) =
            (&node.operands, is_demanded && matches!(node.kind, Kind::And));
        let text = |it| self.renamed_number(node, it).or_else(|| self.node(it, is_demanded));
        let texts: Vec<Option<String>> = operands.iter().map(text).collect();
        let mut out = self.text[node.span.start..operands[0].span.start].to_owned();
        if texts.contains(&None) && !can_shrink(node, &texts, is_demanded) {
            append(&mut out, &self.list_for_lost_value(node, &texts)?);
        } else {
            // The bracket of `in` stands where a separator would.
            let fixed = usize::from(matches!(node.kind, Kind::In));
            let mut kept = 0;
            for (position, text) in texts.iter().enumerate() {
                if position > 0 && (position == fixed || (text.is_some() && kept > fixed)) {
                    let gap = operands[position - 1].span.end..operands[position].span.start;
                    append(&mut out, &self.text[gap]);
                }
                append(&mut out, text.as_deref().unwrap_or_default());
                kept += usize::from(text.is_some());
            }
        }
        append(&mut out, &self.text[operands.last()?.span.end..node.span.end]);
        Some(out)
    }

    /// The new name of a number that stands for a value, as in `X = 1` or `X in (1, 2)`. In an
    /// order or in arithmetic, a number is a quantity and stays.
    fn renamed_number(&self, parent: &Node, number: &Node) -> Option<String> {
        let subject = match parent.kind {
            Kind::In => &parent.operands[0],
            Kind::Compare(it) if !it.needs_order() => {
                parent.operands.iter().find(|it| !std::ptr::eq(*it, number))?
            }
            _ => return None,
        };
        let unsigned =
            if matches!(number.kind, Kind::Negative) { &number.operands[0] } else { number };
        let (Kind::Variable { place, numbers: Some(numbers) }, Kind::Number(_)) =
            (&subject.kind, &unsigned.kind)
        else {
            return None;
        };
        let (old, (y, moves)) = (number.value(&[]), self.fates[*place].as_ref()?);
        let value = moves[numbers.iter().position(|it| *it == old)?]?;
        let name = &self.change.after.variables[*y].domain[value];
        (number_in(name) != Some(old)).then(|| quoted_value(name))
    }

    /// `X in (…)` for a comparison of a variable that stays with a value that goes.
    fn list_for_lost_value(&self, node: &Node, texts: &[Option<String>]) -> Option<String> {
        let (&Kind::Compare(comparison), side) = (&node.kind, usize::from(texts[0].is_none()))
        else {
            return None;
        };
        let Kind::Value { place, .. } = node.operands[1 - side].kind else { return None };
        let (variable, (y, moves)) = (texts[side].as_ref()?, self.fates[place].as_ref()?);
        if comparison == Comparison::Unequal {
            return Some(format!("{variable} not in ()"));
        }
        let (mut tuple, mut allowed) = (vec![0; self.scope.len()], vec![]);
        for (value, moved) in moves.iter().enumerate() {
            tuple[place] = value;
            let name = moved.map(|moved| quoted(&self.change.after.variables[*y].domain[moved]));
            allowed.extend(name.filter(|_| node.holds(&tuple)));
        }
        Some(format!("{variable} in ({})", allowed.join(", ")))
    }
}

/// Whether a node still means something with only the operands that have a text.
fn can_shrink(node: &Node, texts: &[Option<String>], is_demanded: bool) -> bool {
    let varying = || node.operands.iter().zip(texts).filter(|(it, _)| !it.places().is_empty());
    let left = varying().filter(|(_, text)| text.is_some()).count();
    match node.kind {
        Kind::In => texts[0].is_some(),
        Kind::AllDifferent => texts.iter().flatten().count() >= 2 && left > 0,
        Kind::Min | Kind::Max => left > 0,
        Kind::And => is_demanded && left > 0,
        // A total, and not a difference.
        Kind::Sum => {
            let subtracted = varying().filter(|(it, _)| matches!(it.kind, Kind::Negative)).count();
            left > 0 && (subtracted == 0 || subtracted == varying().count())
        }
        _ => false,
    }
}

/// Keeps two words apart.
fn append(out: &mut String, text: &str) {
    if out.ends_with(is_in_word) && text.starts_with(is_in_word) {
        out.push(' ');
    }
    out.push_str(text);
}
