//! Ranges, chains and `for each`, which stand for copies of a part of a rule.

use std::ops::Range;

use super::error::{Result, RuleError, cited};
use super::node::{Kind, Node};
use super::number::number_in;
use super::vocabulary::Vocabulary;
use crate::model::limits;

/// A range of variables, or of the values of one, as it was written.
pub(super) struct Run {
    pub ends: [Range<usize>; 2],
    /// The variable whose values these are.
    pub owner: Option<usize>,
    pub members: Range<usize>,
}

/// What a rule has that version 2 of the format lacks.
#[derive(Default)]
pub(super) struct Shorthand {
    pub is_new: bool,
    /// Whether some text stands for several nodes, so that edits cannot rewrite it node by node.
    pub is_condensed: bool,
    pub runs: Vec<Run>,
    /// The nodes in all copies so far.
    copied: usize,
}

impl Node {
    fn replace(&mut self, is_it: &dyn Fn(&Node) -> bool, word: &(String, bool)) {
        if is_it(self) {
            (self.kind, self.operands) =
                (Kind::Word { name: word.0.clone(), is_numeral: word.1 }, vec![]);
        }
        self.operands.iter_mut().for_each(|it| it.replace(is_it, word));
    }

    fn ranges(&self) -> Vec<Node> {
        let mut found = vec![];
        self.visit(&mut |it| found.extend(matches!(it.kind, Kind::Range).then(|| it.clone())));
        found
    }

    pub(super) fn word(&self) -> Option<&str> {
        if let Kind::Word { name, .. } = &self.kind { Some(name) } else { None }
    }

    fn whole_number(&self) -> Option<i64> {
        match &self.kind {
            Kind::Negative => self.operands[0].whole_number()?.checked_neg(),
            Kind::Word { name, is_numeral: true } => name.parse().ok(),
            _ => None,
        }
    }
}

impl Shorthand {
    pub fn copy(&mut self, model: &Node) -> Result<Node> {
        model.visit(&mut |_| self.copied += 1);
        (self.is_new, self.is_condensed) = (true, true);
        let cause = || format!("written out, this has more than {} terms", limits::RULE_LENGTH);
        if self.copied > limits::RULE_LENGTH {
            Err(RuleError::new(&model.span, cause()))
        } else {
            Ok(model.clone())
        }
    }

    fn copies(
        &mut self,
        model: &Node,
        is_it: &dyn Fn(&Node) -> bool,
        words: &mut dyn Iterator<Item = (String, bool)>,
    ) -> Result<Vec<Node>> {
        let copy = |word| {
            let mut copy = self.copy(model)?;
            copy.replace(is_it, &word);
            Ok(copy)
        };
        words.map(copy).collect()
    }

    /// An item of a list, or a copy of it for each member of the range in it. `subject` is what is
    /// sought in that list.
    pub fn items(
        &mut self,
        item: Node,
        subject: Option<&Node>,
        vocabulary: &Vocabulary,
    ) -> Result<Vec<Node>> {
        let is_range = |it: &Node| matches!(it.kind, Kind::Range);
        let range = match &item.ranges()[..] {
            [] => return Ok(vec![item]),
            [only] => only.clone(),
            [_, second, ..] => {
                return Err(RuleError::new(
                    &second.span,
                    "an item of a list can have only one range",
                ));
            }
        };
        let (ends, refusal) = ([&range.operands[0], &range.operands[1]], |cause: &str| {
            RuleError::new(&range.span, cause)
        });
        let backwards = || refusal("this range runs backwards; swap its ends");
        if let [Some(first), Some(last)] = ends.map(Node::whole_number) {
            let copies = self.copies(
                &item,
                &is_range,
                &mut (first..=last).map(|it| (it.to_string(), true)),
            )?;
            return if first > last { Err(backwards()) } else { Ok(copies) };
        }
        let [first, last] = ends.map(|it| it.word().unwrap_or_default());
        let variables = vocabulary.variables;
        let within = |x: usize| {
            Some((
                Some(x),
                [first, last].map(|name| variables[x].domain.iter().position(|it| it == name)),
            ))
            .filter(|it| !it.1.contains(&None))
        };
        let sought = subject.and_then(|it| vocabulary.variable(it.word()?)).and_then(within);
        let named = Some((None, [first, last].map(|it| vocabulary.variable(it))))
            .filter(|it| !it.1.contains(&None));
        let Some((owner, [Some(first), Some(last)])) =
            sought.or(named).or_else(|| (0..variables.len()).find_map(within))
        else {
            let slip = ends.iter().find_map(|it| {
                Some((
                    it.word()
                        .filter(|name| !vocabulary.knows(name) && number_in(name).is_none())?,
                    &it.span,
                ))
            });
            return Err(match slip {
                Some((name, span)) => vocabulary.unknown(("", span), name, None),
                None => refusal(
                    "a range runs between two variables, two values of one variable, or two whole numbers",
                ),
            });
        };
        if first > last {
            return Err(backwards());
        }
        self.runs.push(Run {
            ends: ends.map(|it| it.span.clone()),
            owner,
            members: first..last + 1,
        });
        let name =
            |at: usize| owner.map_or_else(|| &variables[at].name, |x| &variables[x].domain[at]);
        self.copies(&item, &is_range, &mut (first..=last).map(|at| (name(at).clone(), false)))
    }

    /// A copy of a condition for each of some values, or else of all that the variables have which
    /// it compares with its placeholder.
    pub fn for_each(
        &mut self,
        (name, span): (&str, &Range<usize>),
        listed: Option<Vec<Node>>,
        body: &Node,
        vocabulary: &Vocabulary,
    ) -> Result<Vec<Node>> {
        let is_it = |it: &Node| matches!(&it.kind, Kind::Each(own) if own == name);
        let mut words: Vec<(String, bool)> = vec![];
        for item in listed.iter().flatten() {
            let word = match (&item.kind, item.whole_number()) {
                (_, Some(number)) => (number.to_string(), true),
                (Kind::Word { name, is_numeral }, _) => (name.clone(), *is_numeral),
                _ => return Err(RuleError::new(&item.span, "expected a value or a variable")),
            };
            words.push(word);
        }
        let mut seen = rustc_hash::FxHashSet::default();
        body.visit(&mut |node| {
            let compared = node.operands.iter().filter(|_| {
                listed.is_none()
                    && matches!(node.kind, Kind::Compare(_))
                    && node.operands.iter().any(is_it)
            });
            let values = compared
                .filter_map(|it| vocabulary.variable(it.word()?))
                .flat_map(|x| &vocabulary.variables[x].domain);
            words.extend(
                values
                    .filter(|it| seen.insert(*it))
                    .map(|it| (it.clone(), number_in(it).is_some())),
            );
        });
        if words.is_empty() {
            let cause = format!(
                "{} is compared with no variable, so list its values, as in “for each {name} in (1..3): …”",
                cited(name)
            );
            return Err(RuleError::new(span, cause));
        }
        self.copies(body, &is_it, &mut words.into_iter())
    }
}
