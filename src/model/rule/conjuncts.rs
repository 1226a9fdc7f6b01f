//! A hard rule means the same as one rule for each side of its `and`s.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Form, Part, Rule, Shape, Test, is_small, unexpanded};
use crate::model::{Constraint, Problem};

impl Constraint {
    fn conjuncts(&self) -> Option<(&Rule, &[Part])> {
        let rule = self.rule.as_ref().filter(|it| it.is_hard())?;
        Some((rule, &rule.shape.form()?.parts[..])).filter(|it| it.1.len() > 1)
    }
}

impl Problem {
    /// The same values from constraints that are as small as can be, for finding structure. Their
    /// positions are others.
    pub fn with_rules_apart(&self) -> Cow<'_, Problem> {
        if self.constraints.iter().all(|it| it.conjuncts().is_none()) {
            return Cow::Borrowed(self);
        }
        let apart = |whole: &Constraint| match whole.conjuncts() {
            Some((rule, parts)) => {
                parts.iter().map(|it| self.conjunct(rule, &whole.scope, it)).collect()
            }
            None => vec![whole.clone()],
        };
        Cow::Owned(Problem {
            constraints: self.constraints.iter().flat_map(apart).collect(),
            ..self.clone()
        })
    }

    fn conjunct(&self, whole: &Rule, scope: &[usize], part: &Part) -> Constraint {
        let scope = Vec::from_iter(part.places.iter().map(|&place| scope[place]));
        let (sizes, places) = (self.scope_sizes(&scope), (0..scope.len()).collect());
        let form = Arc::new(Form { parts: vec![Part { places, test: part.test.clone() }] });
        let (holds, shape) = match is_small(&sizes) || matches!(part.test, Test::Table { .. }) {
            true => (form.table(&sizes), Shape::Hard(form)),
            false => unexpanded(form),
        };
        let rule = Rule {
            text: whole.text.clone(),
            violated: None,
            shape,
            holds,
            exceptions: vec![],
            lift: whole.lift.clone(),
            has_new_syntax: whole.has_new_syntax,
        };
        Constraint {
            rule: Some(rule.clone()),
            ..Constraint::new(scope, rule.table(&self.semiring))
        }
    }
}
