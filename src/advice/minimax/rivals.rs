//! The least regret of any sum or product, by generating rivals.
//!
//! Regret against a fixed rival t is the value in t's most favourable scenario, less U(t). So
//! "safer than the incumbent against every rival seen" is a solver query; each solution brings a
//! new rival, and when none is left the incumbent is proved.

use std::sync::Arc;

use super::{Gap, Search, max_regret};
use crate::advice::tuning::{HALVINGS, TRIAL_WORK};
use crate::model::{End, Factor, Problem, Scenario, Semiring, Table, Value};
use crate::notions::Analysis;
use crate::solver::{self, Condition, Query, Stopped};

impl Search<'_> {
    /// A few rivals often settle it sooner than wide profiles would. Returns whether they did.
    pub(super) fn try_rivals(&mut self, analysis: &mut Analysis) -> bool {
        let budget = &self.budget.for_work(self.budget.first_try(TRIAL_WORK));
        let mut trial = Search { state: self.state.clone(), budget, listener: self.listener };
        let is_settled = trial.generate_rivals(analysis).is_ok();
        self.state = trial.state;
        is_settled
    }

    /// For l_opt > ⊥, where only assignments that are always feasible have finite regret.
    pub(super) fn generate_rivals(&mut self, analysis: &mut Analysis) -> Result<(), Stopped> {
        let problem = analysis.problem().clone();
        let safe = analysis.above_bottom(analysis.everything(), End::Worst);
        let mut rivals: Vec<Rival> =
            self.state.safest.iter().map(|it| Rival::new(&problem, &it.rival)).collect();
        // The optimum at the midpoints has at most twice the least regret: a good start.
        let mut candidate = solver::optimise(&midpoints(&problem).into(), &safe, self.budget)?
            .map(|it| it.assignment);
        let mut halvings = HALVINGS;
        loop {
            if let Some(s) = candidate {
                let regret = max_regret(analysis, &s, self.budget)?;
                rivals.push(Rival::new(&problem, &regret.rival));
                self.offer(regret);
            }
            let Some(safest) = self.state.safest.as_ref().filter(|_| !self.state.is_exact()) else {
                return Ok(());
            };
            let halfway =
                self.state.floor.decimal().plus(&safest.gap.decimal()).times(&Value::decimal(5, 1));
            let halfway = Gap::of(halfway);
            let aim = if halvings > 0 && halfway.is_below(&safest.gap) {
                halfway
            } else {
                safest.gap.clone()
            };
            let conditions = rivals.iter().map(|rival| rival.within(&aim));
            candidate = solver::find(
                &conditions.fold(safe.clone().near(&safest.assignment), Query::and),
                self.budget,
            )?;
            if candidate.is_none() {
                halvings = halvings.saturating_sub(1);
                self.raise_floor(aim);
            }
        }
    }
}

/// A rival's most favourable scenario, without a top, and its value there.
struct Rival {
    scenario: Arc<Scenario>,
    value: Value,
}

impl Rival {
    fn new(problem: &Problem, t: &[usize]) -> Rival {
        let mut scenario = problem.scenario_for(t, End::Best);
        if scenario.semiring.is_cost() {
            scenario.semiring = Semiring::WEIGHTED;
        }
        Rival { value: scenario.value_of(t), scenario: scenario.into() }
    }

    /// "Less than `gap` behind this rival."
    fn within(&self, gap: &Gap) -> Condition {
        let (excess, base) = gap.fraction();
        if self.scenario.semiring.is_cost() {
            return Condition {
                scenario: self.scenario.clone(),
                level: self.value.plus(excess),
                strict: true,
            };
        }
        // s × excess > rival × base, scaled by a power of ten so that the factor is a probability.
        let shrink = Value::decimal(
            1,
            excess.big_scaled(0).map_or(0, |whole| whole.to_string().len() as u32),
        );
        let mut scenario = Scenario::clone(&self.scenario);
        scenario.factors.push(Factor::new(vec![], Table::filled(1, excess.times(&shrink))));
        Condition {
            scenario: scenario.into(),
            level: self.value.times(base).times(&shrink),
            strict: true,
        }
    }
}

/// A scenario that ranks assignments as the middle of every interval would, up to scale.
fn midpoints(problem: &Problem) -> Scenario {
    let semiring =
        if problem.semiring.is_cost() { Semiring::WEIGHTED } else { problem.semiring.clone() };
    let tables = problem.scenario_by(|cell| semiring.combine(cell.low(), cell.high()));
    Scenario { semiring, ..tables }
}
