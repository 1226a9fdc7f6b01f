//! The four relations, and the rival that keeps an assignment out of each set.

use std::sync::Arc;

use num_bigint::Sign;

use super::Parametric;
use super::analysis::Limit;
use super::ledger::{Account, Lead};
use super::optima::Band;
use super::tuning::MOST_RIVALS;
use crate::model::{Affine, End, Polytope, Setting};
use crate::notions::{Notion, Relation};
use crate::solver::{self, Budget, Stopped};

type Rival = Result<Option<Arc<Account>>, Stopped>;

impl Parametric {
    /// Whether `s` dominates `t` in this way.
    pub(super) fn holds(&self, relation: Relation, s: &Account, t: &Account) -> bool {
        let is_behind = |at| s.rough[End::Best as usize].exceeds(&t.rough[End::Best as usize], at);
        if relation.is_necessary()
            && t.total(End::Best).is_some()
            && self.probes.iter().any(is_behind)
        {
            return false;
        }
        let is_enough = |lead: &Affine, setting: &Setting| match lead.dot(setting).sign() {
            Sign::NoSign => !relation.is_strict(),
            sign => sign == Sign::Plus,
        };
        match self.ledger.lead(s, t, relation.ends()) {
            Lead::Fixed(order) => order.is_gt() || (order.is_eq() && !relation.is_strict()),
            // Most pairs are settled by any one setting.
            Lead::By(lead) if is_enough(&lead, &self.centre) != relation.is_necessary() => {
                !relation.is_necessary()
            }
            Lead::By(lead) => is_enough(&lead, &self.deciding(relation, &lead)),
        }
    }

    fn deciding(&self, relation: Relation, lead: &Affine) -> Setting {
        if relation.is_necessary() { self.least(lead) } else { self.least(&lead.negated()) }
    }

    /// The setting at which comparing `s` with `t` settles a relation.
    pub(super) fn deciding_setting(&self, relation: Relation, s: &Account, t: &Account) -> Setting {
        match self.ledger.lead(s, t, relation.ends()) {
            Lead::By(lead) => self.deciding(relation, &lead),
            Lead::Fixed(_) => self.centre.clone(),
        }
    }

    /// The assignments that keep `s` out of a set, which is one unless the set is PO; `None` for a
    /// member. Nothing but α keeps an assignment out of NEC and POS.
    pub(super) fn refute(
        &mut self,
        notion: Notion,
        s: &Account,
        budget: &Budget,
    ) -> Result<Option<Vec<Arc<Account>>>, Stopped> {
        let end = notion.end();
        let rival = match notion {
            Notion::Nec | Notion::Pos => {
                return Ok((*self.bound(s, end) > self.own(&self.alpha)).then(Vec::new));
            }
            Notion::Po => return Ok(self.winning_setting(s, &Polytope::any, budget)?.err()),
            Notion::Lo | Notion::Uo => self.better_at(end, s, budget)?,
            Notion::Wid => match self.better_at(End::Worst, s, budget)? {
                None => self.better_at(End::Best, s, budget)?,
                rival => rival,
            },
            Notion::Llo | Notion::Ulo => {
                let best = self.lexicographic(end, budget)?;
                let key = |it| [end, end.opposite()].map(|end| self.bound(it, end));
                (key(&best) < key(s)).then(|| best.clone())
            }
            Notion::Io => {
                let below = |end| Limit::below(self.bound(s, end).clone());
                let band = Band::of(End::Worst, below(End::Worst)).and(End::Best, below(End::Best));
                self.other_within(&band, s, budget)?
            }
            Notion::Id => {
                let band = Band::of(End::Best, Limit::below(self.bound(s, End::Worst).clone()));
                self.other_within(&band, s, budget)?
            }
            _ => self.dominator(notion, s, budget)?,
        };
        Ok(rival.map(|t| vec![t]))
    }

    fn better_at(&mut self, end: End, s: &Account, budget: &Budget) -> Rival {
        let champion = self.champion(end, budget)?;
        Ok((self.bound(&champion, end) < self.bound(s, end)).then_some(champion))
    }

    /// An assignment of a band other than `s`.
    fn other_within(&mut self, band: &Band, s: &Account, budget: &Budget) -> Rival {
        let list = self.listed(budget)?;
        let fits = |t: &Account| t.assignment != s.assignment && self.is_within(t, band);
        if let Some(list) = list {
            // Only `s` itself can hide, among the contenders, another that is in the band.
            let among = if self.is_within(s, band) { &list.all } else { &list.contenders };
            return self.first_among(among, budget, fits);
        }
        let optima = self.optima.iter().chain(&self.lexicographic).flatten();
        if let Some(known) = optima.chain(&self.rivals).find(|t| fits(t)) {
            return Ok(Some(known.clone()));
        }
        for query in self.queries(band, budget)? {
            let query = query.near(&s.assignment);
            if let Some(t) = self.central().decide_other(&query, &s.assignment, budget)? {
                return Ok(Some(self.remember(&t)));
            }
        }
        Ok(None)
    }

    pub(super) fn remember(&mut self, rival: &[usize]) -> Arc<Account> {
        if self.rivals.len() >= MOST_RIVALS {
            self.rivals.drain(..MOST_RIVALS / 2);
        }
        let account = self.ledger.account(rival);
        self.rivals.push(account.clone());
        account
    }

    /// Whether `t` keeps `s` out of NO or an undominated set.
    fn dominates(&self, notion: Notion, t: &Account, s: &Account) -> bool {
        let holds = |relation| self.holds(relation, t, s);
        match notion {
            Notion::Nsdtop => holds(Relation::NecessarilyStrictly),
            Notion::Ndtop => holds(Relation::Necessarily) && holds(Relation::PossiblyStrictly),
            Notion::Pdtop => t.assignment != s.assignment && holds(Relation::Possibly),
            _ => holds(Relation::PossiblyStrictly),
        }
    }

    /// The rival for NO or an undominated set.
    fn dominator(&mut self, notion: Notion, s: &Account, budget: &Budget) -> Rival {
        let list = self.listed(budget)?;
        let known = list.as_ref().map_or(&self.rivals, |it| &it.contenders);
        let rival = self.first_among(known, budget, |t| self.dominates(notion, t, s))?;
        if rival.is_some() || list.is_some() {
            return Ok(rival);
        }
        if matches!(notion, Notion::Nsdtop | Notion::Ndtop) {
            return self.necessary_dominator(notion, s, budget);
        }
        for corner in self.corners(budget)?.settings() {
            if let Some(t) = self.ordinary(corner).test(notion, &s.assignment, budget)?.rival {
                return Ok(Some(self.remember(&t)));
            }
        }
        Ok(None)
    }

    /// Searches for an assignment that wins at the centre, and adds the corner at which it fails to
    /// what the next must meet.
    fn necessary_dominator(&mut self, notion: Notion, s: &Account, budget: &Budget) -> Rival {
        let is_strict = notion == Notion::Nsdtop;
        let relation =
            if is_strict { Relation::NecessarilyStrictly } else { Relation::Necessarily };
        let (mut query, mut setting) = (self.everything().near(&s.assignment), self.centre.clone());
        if is_strict {
            query = self.central().above_bottom(query, End::Worst);
        }
        loop {
            let favourable = self.ordinary(&setting).scenario_for(&s.assignment, End::Best);
            let limit = Limit { level: s.total_at(End::Best, &setting), is_strict };
            query.conditions.push(self.limited(favourable, &setting, &limit));
            let found = match is_strict {
                true => solver::find(&query, budget)?,
                false => self.central().possible_winner(&s.assignment, query.clone(), budget)?,
            };
            let Some(t) = found.map(|t| self.remember(&t)) else { return Ok(None) };
            if self.holds(relation, &t, s) {
                return Ok(Some(t));
            }
            setting = self.deciding_setting(relation, &t, s);
        }
    }
}
