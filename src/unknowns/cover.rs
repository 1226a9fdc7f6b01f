//! Each set of a large problem as solver queries, and finding one member.

use std::sync::Arc;

use super::Parametric;
use super::analysis::Limit;
use super::ledger::Account;
use super::optima::Band;
use crate::model::End;
use crate::notions::{Notion, pinned};
use crate::solver::{Budget, Query, Stopped};

/// Queries whose solutions include every member of a set.
pub(super) struct Cover {
    pub queries: Vec<Query>,
    /// Whether every solution is a member.
    pub is_exact: bool,
}

impl Cover {
    fn exactly(queries: Vec<Query>) -> Cover {
        Cover { queries, is_exact: true }
    }
}

impl Parametric {
    /// A member of a set, or `None` if it is empty.
    pub(super) fn member(
        &mut self,
        notion: Notion,
        budget: &Budget,
    ) -> Result<Option<Arc<Account>>, Stopped> {
        let end = notion.end();
        // If the set has any member, this is one.
        let candidate = match notion {
            Notion::Lo | Notion::Uo | Notion::Nec | Notion::Pos | Notion::Pdtop => {
                self.champion(end, budget)?
            }
            Notion::Po | Notion::Io | Notion::Nsdtop => self.champion(End::Best, budget)?,
            Notion::Llo | Notion::Ulo | Notion::Wid | Notion::Id => {
                self.lexicographic(end, budget)?
            }
            Notion::No | Notion::Psdtop | Notion::Ndtop => {
                let Some(s) = self.central().find(notion, budget)? else { return Ok(None) };
                self.ledger.account(&s)
            }
        };
        let is_sure = matches!(notion, Notion::Po | Notion::Io | Notion::Nsdtop | Notion::Ndtop);
        Ok((is_sure || self.refute(notion, &candidate, budget)?.is_none()).then_some(candidate))
    }

    pub(super) fn cover(&mut self, notion: Notion, budget: &Budget) -> Result<Arc<Cover>, Stopped> {
        if notion.takes_alpha() {
            let band = Band::of(notion.end(), Limit::at(self.own(&self.alpha)));
            return Ok(Cover::exactly(self.queries(&band, budget)?).into());
        }
        if let Some(known) = self.covers.get(&notion) {
            return Ok(known.clone());
        }
        let cover = Arc::new(match self.member(notion, budget)? {
            Some(s) => self.cover_around(notion, &s, budget)?,
            None => Cover::exactly(vec![]),
        });
        self.covers.insert(notion, cover.clone());
        Ok(cover)
    }

    /// The cover of a set that has the member `s`.
    fn cover_around(
        &mut self,
        notion: Notion,
        s: &Account,
        budget: &Budget,
    ) -> Result<Cover, Stopped> {
        let at = |end| Limit::at(self.bound(s, end).clone());
        let (own_end, both) = (Band::of(notion.end(), at(notion.end())), self.as_good_as(s));
        let band = match notion {
            Notion::Lo | Notion::Uo => own_end,
            Notion::Llo | Notion::Ulo | Notion::Wid => both,
            Notion::Id if self.bound(s, End::Worst) == self.bound(s, End::Best) => both,
            Notion::Id | Notion::Pdtop => {
                let pins = Vec::from_iter(s.assignment.iter().copied().enumerate());
                return Ok(Cover::exactly(vec![pinned(&self.everything(), &pins)]));
            }
            Notion::Io => return self.staircase(budget),
            Notion::Po | Notion::Nsdtop | Notion::Ndtop => return self.contenders(notion, budget),
            // What is always best at the centre then ties with `s` everywhere.
            _ => return Ok(Cover::exactly(self.central().queries_of(Notion::No, budget)?)),
        };
        let queries = self.queries(&band, budget)?.into_iter();
        Ok(Cover::exactly(queries.map(|it| it.near(&s.assignment)).collect()))
    }

    fn as_good_as(&self, s: &Account) -> Band {
        let at = |end| Limit::at(self.bound(s, end).clone());
        Band::of(End::Worst, at(End::Worst)).and(End::Best, at(End::Best))
    }

    /// IO: LO, UO, and between two neighbouring Pareto points of (L, U) whatever reaches the worse L
    /// and the worse U of the two.
    fn staircase(&mut self, budget: &Budget) -> Result<Cover, Stopped> {
        let mut last = self.lexicographic(End::Worst, budget)?;
        let mut bands = vec![Band::of(End::Worst, Limit::at(self.level(End::Worst, budget)?))];
        loop {
            let hope = self.bound(&last, End::Best).clone();
            let luckier = Band::of(End::Best, Limit::below(hope.clone()));
            let band = Band::of(End::Best, Limit::at(hope));
            let Some(next) = self.best_of(&luckier, End::Worst, budget)? else {
                bands.push(band);
                break;
            };
            bands.push(band.and(End::Worst, Limit::at(self.bound(&next, End::Worst).clone())));
            last = self.break_tie(next, End::Worst, budget)?;
        }
        let mut queries = vec![];
        for band in bands {
            queries.extend(self.queries(&band, budget)?);
        }
        Ok(Cover::exactly(queries))
    }

    /// PO, NSDTOP or NDTOP.
    fn contenders(&mut self, notion: Notion, budget: &Budget) -> Result<Cover, Stopped> {
        if notion == Notion::Ndtop && self.member(Notion::No, budget)?.is_some() {
            return Ok(Cover::exactly(self.cover(Notion::No, budget)?.queries.clone()));
        }
        match (self.safe(budget)?, notion) {
            (None, Notion::Ndtop) => {
                Ok(Cover { queries: vec![self.central().feasible()], is_exact: false })
            }
            (None, _) => Ok(Cover::exactly(vec![self.everything()])),
            (Some(safe), Notion::Po) => self.under_envelope(&safe, budget),
            (Some(safe), _) => self.within_zones(&safe, notion == Notion::Ndtop, budget),
        }
    }
}
