//! Why an assignment is or is not in a set: the setting that shows it, and the rivals.

use std::sync::Arc;

use super::Parametric;
use super::ledger::Account;
use crate::model::{End, Polytope, Problem, Setting};
use crate::notions::{Evidence, Ground, Notion, Relation, Verdict};
use crate::solver::{Budget, Stopped};

type Argument = (Ground, Option<Problem>);

impl Parametric {
    /// Tests `s` and gathers the evidence.
    pub(super) fn evidence(
        &mut self,
        notion: Notion,
        s: &Account,
        budget: &Budget,
    ) -> Result<Evidence, Stopped> {
        let mut rivals = self.refute(notion, s, budget)?;
        if notion == Notion::Po && rivals.is_some() {
            // One rival that always wins is the plainer reason.
            rivals = self
                .refute(Notion::Nsdtop, s, budget)?
                .or(rivals.map(|it| self.fewest_rivals(s, it)));
        }
        let (ground, witness) = match rivals.as_deref() {
            _ if notion.takes_alpha() => {
                (Ground::Alpha(self.alpha.clone()), self.at_end(s, notion.end()))
            }
            Some(rivals) => self.defeat(notion, s, rivals),
            None => self.support(notion, s, budget)?,
        };
        let rival = rivals.as_ref().and_then(|it| it.first()).map(|t| t.assignment.clone());
        Ok(Evidence {
            problem: self.problem.clone(),
            notion,
            assignment: s.assignment.clone(),
            verdict: Verdict { member: rivals.is_none(), rival },
            ground,
            scenario: witness.as_ref().map(Problem::only_scenario),
            witness,
        })
    }

    /// The scenario in which `s` is at its worst or its best.
    fn at_end(&self, s: &Account, end: End) -> Option<Problem> {
        let setting = s.total(end).map_or(self.centre.clone(), |it| self.extreme(it, end));
        Some(self.problem.witness(&setting.values(), None, end))
    }

    /// The scenario at a setting with the intervals of `s` at one end, and all others at the other.
    pub(super) fn witness(&self, setting: &Setting, s: &Account, end: End) -> Problem {
        self.problem.witness(&setting.values(), Some(&s.assignment), end)
    }

    /// The scenario in which comparing `s` with `t` settles a relation.
    pub(super) fn deciding_witness(&self, relation: Relation, s: &Account, t: &Account) -> Problem {
        let (own, shared) = relation.ends();
        self.witness(
            &self.deciding_setting(relation, s, t),
            if own == shared { s } else { t },
            shared,
        )
    }

    /// What shows that `s` is a member.
    fn support(
        &mut self,
        notion: Notion,
        s: &Account,
        budget: &Budget,
    ) -> Result<Argument, Stopped> {
        let end = notion.end();
        let has_default = matches!(notion, Notion::Lo | Notion::Uo | Notion::Po);
        if has_default && self.level(end, budget)?.is_infinite() {
            return Ok((Ground::NothingFeasible(end), self.at_end(s, end)));
        }
        let witness = match notion {
            Notion::Lo | Notion::Uo | Notion::Llo | Notion::Ulo => self.at_end(s, end),
            Notion::Po => {
                let setting = self.winning_setting(s, &Polytope::centre, budget)?;
                setting.ok().map(|it| self.witness(&it, s, End::Best))
            }
            Notion::No | Notion::Psdtop | Notion::Pdtop => {
                Some(self.witness(&self.centre, s, End::Worst))
            }
            _ => None,
        };
        Ok((Ground::Definition, witness))
    }

    /// What shows that the rivals keep `s` out.
    fn defeat(&self, notion: Notion, s: &Account, rivals: &[Arc<Account>]) -> Argument {
        let t = &rivals[0];
        let relation = match notion {
            Notion::Lo | Notion::Uo | Notion::Wid | Notion::Llo | Notion::Ulo => {
                let first = notion.end();
                let end = if self.bound(t, first) < self.bound(s, first) {
                    first
                } else {
                    first.opposite()
                };
                // Where `s` is at its worst, or `t` at its best, `t` is ahead.
                return (
                    Ground::LosesAt(end),
                    self.at_end(if end == End::Worst { s } else { t }, end),
                );
            }
            Notion::Id | Notion::Io => return (Ground::Definition, None),
            Notion::Po if rivals.len() > 1 => {
                let others = rivals.iter().map(|it| it.assignment.clone()).collect();
                return (Ground::Surrounded(others), None);
            }
            Notion::Po => {
                let setting = self.deciding_setting(Relation::PossiblyStrictly, s, t);
                return (Ground::Definition, Some(self.witness(&setting, s, End::Best)));
            }
            Notion::Nsdtop => Relation::NecessarilyStrictly,
            Notion::Pdtop => Relation::Possibly,
            _ => Relation::PossiblyStrictly,
        };
        (Ground::Definition, Some(self.deciding_witness(relation, t, s)))
    }
}
