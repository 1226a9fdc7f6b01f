//! Testing one assignment for one notion.

use super::analysis::Found;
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
            Notion::Nec => return Ok(self.reaches_alpha(s, End::Worst)),
            Notion::Pos => return Ok(self.reaches_alpha(s, End::Best)),
            Notion::Lo => self.better_at(End::Worst, s, budget)?,
            Notion::Uo => self.better_at(End::Best, s, budget)?,
            Notion::Wid => self.better_at_either(s, budget)?,
            Notion::Llo => self.lexicographically_better(End::Worst, s, budget)?,
            Notion::Ulo => self.lexicographically_better(End::Best, s, budget)?,
            Notion::Io => self.better_at_both(s, budget)?,
            Notion::Id => self.overlapping(s, budget)?,
            Notion::No | Notion::Psdtop => self.sometimes_better(s, budget)?,
            Notion::Pdtop => self.sometimes_as_good(s, budget)?,
            Notion::Po | Notion::Nsdtop | Notion::Ndtop => self.dominating(notion, s, budget)?,
        };
        Ok(Verdict { member: rival.is_none(), rival })
    }

    fn reaches_alpha(&mut self, s: &[usize], end: End) -> Verdict {
        self.cite(
            "Propositions 7 and 8",
            "One end of the assignment’s own interval decides; nothing is solved.",
        );
        let member = self.semiring().at_least(&self.problem.bound(s, end), &self.alpha);
        Verdict { member, rival: None }
    }

    fn is_better(&self, t: &[usize], s: &[usize], end: End) -> bool {
        self.semiring().better(&self.problem.bound(t, end), &self.problem.bound(s, end))
    }

    fn better_at(&mut self, end: End, s: &[usize], budget: &Budget) -> Found {
        let optimum = self.optimum(end, budget)?;
        let wins = self.semiring().better(&optimum.value, &self.problem.bound(s, end));
        Ok(wins.then_some(optimum.assignment))
    }

    fn better_at_either(&mut self, s: &[usize], budget: &Budget) -> Found {
        self.cite("Proposition 5", "WID is LO ∩ UO.");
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
        let source = if self.semiring().is_idempotent() { "Theorem 3" } else { "Theorem 4" };
        self.cite(source, "An assignment is in IO unless some other is strictly better in both the worst and the best scenario.");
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
        self.cite("Theorem 7", "An assignment is in ID unless some other has a best case strictly better than its worst case.");
        if !self.semiring().better(&champion.value, &worst_case) {
            return Ok(None);
        }
        if champion.assignment != s {
            return Ok(Some(champion.assignment));
        }
        let query = self.everything().near(s).better_than(&self.scenario(End::Best), &worst_case);
        self.decide_other(&query, s, budget)
    }

    fn sometimes_better(&mut self, s: &[usize], budget: &Budget) -> Found {
        self.cite(
            "Proposition 4 and Theorem 12",
            "NO and PSDTOP are one set. It lies inside WID, so test that first.",
        );
        if let Some(rival) = self.better_at_either(s, budget)? {
            return Ok(Some(rival));
        }
        if self.problem.bound(s, End::Worst) == self.problem.bound(s, End::Best) {
            self.cite(
                "Proposition 2",
                "Its worst case is the best optimum, so nothing can beat it.",
            );
            return Ok(None);
        }
        self.possible_winner(s, self.everything(), budget)
    }

    fn sometimes_as_good(&mut self, s: &[usize], budget: &Budget) -> Found {
        let safest = self.optimum(End::Worst, budget)?.assignment;
        self.cite(
            "Section 8",
            "An assignment is in PDTOP if it is the only optimum of its least favourable scenario.",
        );
        if safest != s {
            return Ok(Some(safest));
        }
        let against = self.scenario_for(s, End::Worst);
        let query = self.everything().near(s).at_least(&against, &against.value_of(s));
        self.decide_other(&query, s, budget)
    }

    /// The rival for PO, NSDTOP or NDTOP.
    fn dominating(&mut self, notion: Notion, s: &[usize], budget: &Budget) -> Found {
        let (safest, best_case) =
            (self.optimum(End::Worst, budget)?, self.problem.bound(s, End::Best));
        if self.semiring().better(&safest.value, &best_case) {
            self.cite(
                "Definition 16",
                "Its best case is worse than the worst-case optimum, so that optimum always beats it.",
            );
            return Ok(Some(safest.assignment));
        }
        if notion == Notion::Ndtop {
            return self.necessary_dominator(s, budget);
        }
        if self.problem.bound(s, End::Worst) == safest.value {
            self.cite("Proposition 6", "It is optimal in the worst scenario.");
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
        self.cite("One cut under min", "A best case that reaches the worst optimum is enough.");
        Ok(None)
    }
}
