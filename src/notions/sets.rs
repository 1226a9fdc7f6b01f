//! The questions that are put in the same way to a problem with unknowns and to one without.

use std::any::Any;
use std::panic::UnwindSafe;
use std::sync::Arc;

use super::census::pinned;
use super::{Analysis, Count, Evidence, Listing, Notion, Pin, Relation, ValuesInUse, Verdict};
use crate::model::{Assignment, Cell, End, Problem, Subject, Value, ValueError};
use crate::solver::{Budget, Solution, Stopped, Unproved};

/// What an analysis can be asked. Behind `dyn`, a binary carries only the kinds that it starts.
/// Each method that [`Analysis`] also has by itself means the same as there.
#[allow(missing_docs)]
pub trait Sets: Any + Send + UnwindSafe {
    fn problem(&self) -> &Arc<Problem>;
    fn alpha(&self) -> &Value;
    fn set_alpha(&mut self, alpha: Value);
    fn optimum(&mut self, end: End, budget: &Budget) -> Result<Solution, Unproved>;
    fn find(&mut self, notion: Notion, budget: &Budget) -> Result<Option<Assignment>, Stopped>;
    fn test(&mut self, notion: Notion, s: &[usize], budget: &Budget) -> Result<Verdict, Stopped>;
    fn explain(
        &mut self,
        notion: Notion,
        s: &[usize],
        budget: &Budget,
    ) -> Result<Evidence, Stopped>;
    fn count(&mut self, notion: Notion, pins: &[Pin], budget: &Budget) -> Count;
    fn list(&mut self, notion: Notion, pins: &[Pin], limit: usize, budget: &Budget) -> Listing;
    fn browse(&mut self, pins: &[Pin], limit: usize, budget: &Budget) -> Listing;

    fn values_in_use(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        budget: &Budget,
        progress: &mut dyn FnMut(&ValuesInUse),
    ) -> ValuesInUse;

    /// Adds the shares, if finding the values has not already done so and it is cheap.
    fn count_shares(&mut self, _: Notion, _: &[Pin], _: &mut ValuesInUse, _: &Budget) {}

    /// Of the assignments that agree with `pins`, one that is best at `end`.
    fn best_agreeing(
        &mut self,
        end: End,
        pins: &[Pin],
        budget: &Budget,
    ) -> Result<Solution, Stopped>;

    /// Some numbers of which `s`, a member of PO, needs less than their whole interval: each with the
    /// part that it needs, and that whole.
    fn needs(
        &mut self,
        s: &[usize],
        budget: &Budget,
    ) -> Result<Vec<(Subject, Cell, Cell)>, Stopped>;

    /// Whether `s` dominates `t` in this way.
    fn relates(&self, relation: Relation, s: &[usize], t: &[usize]) -> bool;

    /// The scenario that settles that, if it has unknowns to give values to.
    fn witness_of(&self, _: Relation, _: &[usize], _: &[usize]) -> Option<Problem> {
        None
    }

    /// Sets α and returns the notions to answer: those asked for or, if none are, all that can be.
    /// Fails if α is out of range, or needed and missing.
    fn select(&mut self, asked: &[Notion], alpha: Option<&Value>) -> Result<Vec<Notion>, String> {
        let semiring = self.problem().semiring.clone();
        match (alpha, asked.iter().find(|notion| notion.takes_alpha())) {
            (Some(alpha), _) if alpha.is_negative() && !semiring.is_signed() => {
                return Err(format!("alpha: {}", ValueError::Negative(alpha.pretty())));
            }
            (Some(alpha), _) if !semiring.is_sum() && *alpha > Value::ONE => {
                let (kind, range) = (semiring.name(), semiring.words().range);
                return Err(format!("alpha is {alpha}, but {kind} values are {range}"));
            }
            (Some(alpha), _) => self.set_alpha(alpha.clone()),
            (None, Some(notion)) => return Err(format!("{notion} needs a level, alpha")),
            (None, None) => {}
        }
        let is_wanted = |notion: &Notion| match asked {
            [] => alpha.is_some() || !notion.takes_alpha(),
            _ => asked.contains(notion),
        };
        Ok(Notion::ALL.iter().copied().filter(is_wanted).collect())
    }
}

impl Sets for Analysis {
    fn problem(&self) -> &Arc<Problem> {
        self.problem()
    }

    fn alpha(&self) -> &Value {
        &self.alpha
    }

    fn set_alpha(&mut self, alpha: Value) {
        self.set_alpha(alpha);
    }

    fn optimum(&mut self, end: End, budget: &Budget) -> Result<Solution, Unproved> {
        self.optimum(end, budget)
    }

    fn find(&mut self, notion: Notion, budget: &Budget) -> Result<Option<Assignment>, Stopped> {
        self.find(notion, budget)
    }

    fn test(&mut self, notion: Notion, s: &[usize], budget: &Budget) -> Result<Verdict, Stopped> {
        self.test(notion, s, budget)
    }

    fn explain(
        &mut self,
        notion: Notion,
        s: &[usize],
        budget: &Budget,
    ) -> Result<Evidence, Stopped> {
        self.explain(notion, s, budget)
    }

    fn count(&mut self, notion: Notion, pins: &[Pin], budget: &Budget) -> Count {
        self.count(notion, pins, budget)
    }

    fn list(&mut self, notion: Notion, pins: &[Pin], limit: usize, budget: &Budget) -> Listing {
        self.list(notion, pins, limit, budget)
    }

    fn browse(&mut self, pins: &[Pin], limit: usize, budget: &Budget) -> Listing {
        self.browse(pins, limit, budget)
    }

    fn values_in_use(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        budget: &Budget,
        progress: &mut dyn FnMut(&ValuesInUse),
    ) -> ValuesInUse {
        self.values_in_use(notion, pins, budget, progress)
    }

    fn count_shares(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        known: &mut ValuesInUse,
        budget: &Budget,
    ) {
        self.count_shares(notion, pins, known, budget);
    }

    fn best_agreeing(
        &mut self,
        end: End,
        pins: &[Pin],
        budget: &Budget,
    ) -> Result<Solution, Stopped> {
        let (scenario, query) = (self.scenario(end), pinned(&self.everything(), pins));
        let best = self.optimise(&scenario, &query, budget)?;
        Ok(best.expect("pins that do not contradict each other leave an assignment"))
    }

    fn needs(
        &mut self,
        s: &[usize],
        budget: &Budget,
    ) -> Result<Vec<(Subject, Cell, Cell)>, Stopped> {
        self.needs(s, budget)
    }

    fn relates(&self, relation: Relation, s: &[usize], t: &[usize]) -> bool {
        relation.holds(&self.problem, s, t)
    }
}
