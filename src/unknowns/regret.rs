//! Regret with unknowns. Against one rival it is linear in them, so it is largest at a corner.
//! The safest assignment need not be in PO, and so is sought among all.

use std::sync::Arc;

use super::Parametric;
use super::ledger::{Account, Lead};
use super::optima::Trial;
use crate::advice::{self, Gap, Minimax, Regret};
use crate::model::{End, Setting, Value};
use crate::notions::{agrees, pinned};
use crate::solver::{Budget, Stopped};

/// How far an assignment falls behind, whom, and where.
#[derive(Clone)]
struct Lag {
    amount: Value,
    rival: Arc<Account>,
    setting: Setting,
}

impl Parametric {
    /// The maximum regret of `s`.
    pub fn max_regret(&mut self, s: &[usize], budget: &Budget) -> Result<Regret, Stopped> {
        let s = self.ledger.account(s);
        let lag = self.largest_lag(&s, None, budget)?;
        Ok(self.regret(&s, &lag))
    }

    /// Searches until the answer is proved or the budget runs out. `listener` hears of each safer
    /// assignment.
    pub fn minimax_regret(
        &mut self,
        budget: &Budget,
        listener: &mut dyn FnMut(&Minimax),
    ) -> Minimax {
        let mut state = Minimax { safest: None, floor: Gap::none(&self.problem.semiring) };
        let outcome = self.seek_safest(budget, &mut |safest| {
            state.safest = Some(safest);
            listener(&state);
        });
        if let (Ok(()), Some(safest)) = (outcome, &state.safest) {
            state.floor = safest.gap.clone();
        }
        state
    }

    fn seek_safest(
        &mut self,
        budget: &Budget,
        safer: &mut dyn FnMut(Regret),
    ) -> Result<(), Stopped> {
        let (pins, mut least) = (self.decided.clone(), None);
        let mut measure = |own: &mut Parametric, s: &Arc<Account>, may_give_up: bool| {
            let lag = own.largest_lag(s, least.as_ref().filter(|_| may_give_up), budget)?;
            if least.as_ref().is_none_or(|least| lag.amount < *least) {
                least = Some(lag.amount.clone());
                safer(own.regret(s, &lag));
            }
            Ok(lag)
        };
        if let Some(list) = self.listed(budget)? {
            let mut candidates = list.contenders.iter().filter(|s| agrees(&s.assignment, &pins));
            return candidates.try_for_each(|s| measure(self, s, true).map(drop));
        }
        let all = pinned(&self.everything(), &pins);
        self.least_largest(&all, &mut None, budget, &mut |own, s| {
            let Lag { amount, rival, setting } = measure(own, s, false)?;
            let scenario = own.ordinary(&setting).scenario_for(&rival.assignment, End::Best);
            let offset = rival.total_at(End::Best, &setting);
            Ok((amount, Trial { scenario, setting, offset }))
        })
    }

    /// The largest lag of `s`, or any that is `enough` to rule it out.
    fn largest_lag(
        &mut self,
        s: &Arc<Account>,
        enough: Option<&Value>,
        budget: &Budget,
    ) -> Result<Lag, Stopped> {
        let rivals = match self.listed(budget)? {
            Some(list) => list.contenders.clone(),
            None => {
                let mut rivals = vec![];
                for corner in self.corners(budget)?.settings() {
                    let rival =
                        advice::max_regret(self.ordinary(corner), &s.assignment, budget)?.rival;
                    rivals.push(self.ledger.account(&rival));
                }
                rivals
            }
        };
        let mut largest =
            Lag { amount: Value::ZERO, rival: s.clone(), setting: self.centre.clone() };
        for rival in rivals {
            budget.spend(1)?;
            let (amount, setting) = match self.ledger.lead(&rival, s, (End::Best, End::Best)) {
                Lead::By(lead) => {
                    let setting = self.least(&lead.negated());
                    (lead.at(&setting), setting)
                }
                Lead::Fixed(order) if order.is_gt() => (Value::INFINITY, self.centre.clone()),
                Lead::Fixed(_) => continue,
            };
            if amount > largest.amount {
                largest = Lag { amount, rival, setting };
            }
            if enough.is_some_and(|enough| largest.amount >= *enough) {
                break;
            }
        }
        Ok(largest)
    }

    fn regret(&self, s: &Account, Lag { amount, rival, setting }: &Lag) -> Regret {
        let witness = self.witness(setting, rival, End::Best);
        Regret {
            assignment: s.assignment.clone(),
            gap: Gap::of(amount.clone()),
            rival: rival.assignment.clone(),
            scenario: witness.only_scenario(),
            witness: Some(witness),
        }
    }
}
