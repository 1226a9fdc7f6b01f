//! Testing one assignment for one notion.

use super::analysis::Found;
use super::trace::{Aim, Remark};
use super::{Analysis, Notion};
use crate::model::{Assignment, End};
use crate::solver::{Budget, Stopped};

/// Whether an assignment belongs to a set, and who keeps it out.
#[derive(Debug, Clone, PartialEq)]
pub struct Verdict {
    /// Whether it is a member.
    pub member: bool,
    /// Present for every non-member, except of Nec(α) and Pos(α).
    pub rival: Option<Assignment>,
}

impl Analysis {
    /// Tests `s`.
    pub fn test(
        &mut self,
        notion: Notion,
        s: &[usize],
        budget: &Budget,
    ) -> Result<Verdict, Stopped> {
        let rival = match notion {
            Notion::Nec | Notion::Pos => return Ok(self.reaches_alpha(s, notion.end())),
            Notion::Lo | Notion::Uo => self.better_at(notion.end(), s, budget)?,
            Notion::Wid => self.better_at_either(s, budget)?,
            Notion::Llo | Notion::Ulo => self.lexicographically_better(notion.end(), s, budget)?,
            Notion::Io => self.better_at_both(s, budget)?,
            Notion::Id => self.overlapping(s, budget)?,
            Notion::No | Notion::Psdtop => self.sometimes_better(s, budget)?,
            Notion::Pdtop => self.sometimes_as_good(s, budget)?,
            Notion::Po | Notion::Nsdtop | Notion::Ndtop => self.dominating(notion, s, budget)?,
        };
        Ok(Verdict { member: rival.is_none(), rival })
    }

    fn reaches_alpha(&mut self, s: &[usize], end: End) -> Verdict {
        self.aim(Aim::OwnEnd(end), s);
        self.outcome(None, None);
        let member = self.semiring().at_least(&self.problem.bound(s, end), &self.alpha);
        Verdict { member, rival: None }
    }

    pub(super) fn is_better(&self, t: &[usize], s: &[usize], end: End) -> bool {
        self.semiring().better(&self.problem.bound(t, end), &self.problem.bound(s, end))
    }

    fn better_at(&mut self, end: End, s: &[usize], budget: &Budget) -> Found {
        let optimum = self.optimum(end, budget)?;
        self.remark(Remark::SameEnd(end), s, &optimum.assignment);
        let wins = self.semiring().better(&optimum.value, &self.problem.bound(s, end));
        Ok(wins.then_some(optimum.assignment))
    }

    fn better_at_either(&mut self, s: &[usize], budget: &Budget) -> Found {
        match self.better_at(End::Worst, s, budget)? {
            None => self.better_at(End::Best, s, budget),
            rival => Ok(rival),
        }
    }

    fn lexicographically_better(&mut self, first: End, s: &[usize], budget: &Budget) -> Found {
        if let Some(rival) = self.better_at(first, s, budget)? {
            return Ok(Some(rival));
        }
        let optimum = self.lexicographic(first, budget)?;
        self.remark(Remark::SameEnd(first.opposite()), s, &optimum);
        Ok(self.is_better(&optimum, s, first.opposite()).then_some(optimum))
    }

    fn better_at_both(&mut self, s: &[usize], budget: &Budget) -> Found {
        let optima = self.optima.iter().flatten().map(|optimum| &optimum.assignment);
        let wins =
            |t: &&Assignment| self.is_better(t, s, End::Worst) && self.is_better(t, s, End::Best);
        let known = self.front.iter().chain(optima).find(wins);
        if known.is_some() || self.front_is_whole() {
            return Ok(known.cloned());
        }
        self.aim(Aim::RivalAtBothEnds, s);
        let query =
            [End::Worst, End::Best].into_iter().fold(self.everything().near(s), |query, end| {
                query.better_than(&self.scenario(end), &self.problem.bound(s, end))
            });
        self.decide(&query, budget)
    }

    /// Another assignment whose U is better than L(s).
    fn overlapping(&mut self, s: &[usize], budget: &Budget) -> Found {
        let (champion, worst_case) =
            (self.optimum(End::Best, budget)?, self.problem.bound(s, End::Worst));
        self.remark(Remark::WorstAgainstBest, s, &champion.assignment);
        if !self.semiring().better(&champion.value, &worst_case) {
            return Ok(None);
        }
        if champion.assignment != s {
            return Ok(Some(champion.assignment));
        }
        self.aim(Aim::RivalOverlapping, s);
        let query = self.everything().near(s).better_than(&self.scenario(End::Best), &worst_case);
        self.decide_other(&query, s, budget)
    }

    fn sometimes_better(&mut self, s: &[usize], budget: &Budget) -> Found {
        if let Some(rival) = self.better_at_either(s, budget)? {
            return Ok(Some(rival));
        }
        if self.problem.bound(s, End::Worst) == self.problem.bound(s, End::Best) {
            self.remark(Remark::OptimaEqual, &[], &[]);
            return Ok(None);
        }
        self.possible_winner(s, self.everything(), budget)
    }

    fn sometimes_as_good(&mut self, s: &[usize], budget: &Budget) -> Found {
        let safest = self.optimum(End::Worst, budget)?.assignment;
        self.remark(Remark::SoleOptimum, s, &safest);
        if safest != s {
            return Ok(Some(safest));
        }
        self.aim(Aim::RivalMatching, s);
        let against = self.scenario_for(s, End::Worst);
        let query = self.everything().near(s).at_least(&against, &against.value_of(s));
        self.decide_other(&query, s, budget)
    }

    /// The rival for PO, NSDTOP or NDTOP.
    fn dominating(&mut self, notion: Notion, s: &[usize], budget: &Budget) -> Found {
        let (safest, best_case) =
            (self.optimum(End::Worst, budget)?, self.problem.bound(s, End::Best));
        self.remark(Remark::BestAgainstWorst, s, &safest.assignment);
        if self.semiring().better(&safest.value, &best_case) {
            return Ok(Some(safest.assignment));
        }
        if notion == Notion::Ndtop {
            return self.necessary_dominator(s, budget);
        }
        if self.problem.bound(s, End::Worst) == safest.value {
            self.remark(Remark::SameEnd(End::Worst), s, &safest.assignment);
            return Ok(None);
        }
        if !self.semiring().is_idempotent() {
            return match notion {
                Notion::Po => self.winner_in_favourable(s, budget),
                _ => self.strict_dominator(s, budget),
            };
        }
        if notion == Notion::Po && self.problem.cells_of(s).any(|cell| cell.skips(&safest.value)) {
            return Ok(self.level_scenario(s, budget)?.err());
        }
        self.remark(Remark::EnoughUnderMin, s, &safest.assignment);
        Ok(None)
    }
}
