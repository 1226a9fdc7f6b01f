//! The assignment whose maximum regret is least.
//!
//! Under min this is one fuzzy problem. Sums and products that have some structure go to
//! `sums`. For the others, regret against a fixed rival t is the value in t's most
//! favourable scenario, less U(t). So "safer than the incumbent against every rival seen" is a
//! solver query; each solution brings a new rival, and when none is left the incumbent is proved.

use std::sync::Arc;

use super::{Gap, Regret, max_regret};
use crate::model::{Assignment, Cell, End, Factor, Problem, Scenario, Semiring, Table, Value};
use crate::notions::{Analysis, Notion, agrees};
use crate::solver::{self, Budget, Condition, Flow, Query, Stopped};
use crate::sums::{self, Finding};

/// How often the search aims halfway between the bounds, to have a lower bound to show, before it
/// aims at the incumbent itself.
const HALVINGS: usize = 2;
const TRIAL_WORK: u64 = 20_000;

/// The safest assignment found, and how much safer any could be.
#[derive(Debug, Clone, PartialEq)]
pub struct Minimax {
    /// The incumbent, with its exact maximum regret.
    pub safest: Option<Regret>,
    /// No assignment has less regret than this.
    pub floor: Gap,
}

impl Minimax {
    /// Whether the incumbent is proved safest.
    pub fn is_exact(&self) -> bool {
        self.safest.as_ref().is_some_and(|safest| !self.floor.is_below(&safest.gap))
    }
}

struct Search<'a> {
    state: Minimax,
    budget: &'a Budget,
    listener: &'a mut dyn FnMut(&Minimax),
}

/// Searches until the answer is proved or the budget runs out. `listener` hears of each new bound.
pub fn minimax_regret(
    analysis: &mut Analysis,
    budget: &Budget,
    listener: &mut dyn FnMut(&Minimax),
) -> Minimax {
    // Where all are equally unsafe, the search may settle on one that the pins exclude.
    let pins = analysis.decided().to_vec();
    let is_astray = |it: &Regret| !agrees(&it.assignment, &pins);
    let mut state = search(analysis, budget, &mut |state| {
        if !state.safest.as_ref().is_some_and(is_astray) {
            listener(state);
        }
    });
    if let Some(astray) = state.safest.take_if(|it| is_astray(it)) {
        let s = analysis.as_decided(astray.assignment);
        state.safest = max_regret(analysis, &s, budget).ok();
    }
    state
}

fn search(analysis: &mut Analysis, budget: &Budget, listener: &mut dyn FnMut(&Minimax)) -> Minimax {
    if analysis.problem().semiring.is_signed() {
        return super::signed::minimax_as_costs(analysis.problem(), budget, listener);
    }
    let state = Minimax { safest: None, floor: Gap::none(&analysis.problem().semiring) };
    let mut search = Search { state, budget, listener };
    if let (Ok(()), Some(safest)) = (search.run(analysis), &search.state.safest) {
        search.state.floor = safest.gap.clone();
    }
    search.state
}

impl Search<'_> {
    /// On success the incumbent is safest.
    fn run(&mut self, analysis: &mut Analysis) -> Result<(), Stopped> {
        let semiring = analysis.problem().semiring.clone();
        if semiring.is_idempotent() {
            let margins = analysis.margins(self.budget)?;
            let best = solver::optimise(&margins, &analysis.everything(), self.budget)?;
            return best
                .into_iter()
                .try_for_each(|it| self.consider(analysis, &it.assignment).map(drop));
        }
        let parts = analysis.independent_parts();
        let is_very_narrow = sums::is_very_narrow(analysis.problem(), self.budget)?;
        let cuts_first = parts.is_empty() && !is_very_narrow;
        if cuts_first && self.branch_and_cut(analysis)? {
            return Ok(());
        }
        let cautious = analysis.optimum(End::Worst, self.budget)?;
        if semiring.is_bottom(&cautious.value) {
            return self.without_guarantee(analysis);
        }
        self.consider(analysis, &cautious.assignment)?;
        if !parts.is_empty() && self.part_by_part(analysis, parts)? {
            return Ok(());
        }
        if self.state.is_exact() || (!is_very_narrow && self.try_rivals(analysis)) {
            return Ok(());
        }
        let safest = sums::safest_by_profiles(analysis.problem(), self.budget)?;
        if let Some(s) = safest.filter(|s| is_safe(analysis.problem(), s)) {
            return self.consider(analysis, &s).map(drop);
        }
        if !cuts_first && self.branch_and_cut(analysis)? {
            return Ok(());
        }
        self.generate_rivals(analysis)
    }

    /// A few rivals often settle it sooner than wide profiles would. Returns whether they did.
    fn try_rivals(&mut self, analysis: &mut Analysis) -> bool {
        let budget = &self.budget.for_work(self.budget.first_try(TRIAL_WORK));
        let mut trial = Search { state: self.state.clone(), budget, listener: self.listener };
        let is_settled = trial.generate_rivals(analysis).is_ok();
        self.state = trial.state;
        is_settled
    }

    /// Returns whether that settled it.
    fn branch_and_cut(&mut self, analysis: &Analysis) -> Result<bool, Stopped> {
        let problem = analysis.problem();
        sums::safest_by_cuts(problem, self.budget, &mut |finding| match finding {
            Finding::Safer(s, t) if is_safe(problem, &s) => {
                self.offer(Regret::against(problem, &s, &t))
            }
            // Until something is safe, everything may tie at ⊥.
            Finding::Floor(floor) if self.state.safest.is_some() => {
                self.raise_floor(Gap::of(floor))
            }
            _ => {}
        })?;
        Ok(self.state.is_exact())
    }

    /// Makes `s` the incumbent if it is safer, and returns its strongest rival.
    fn consider(&mut self, analysis: &mut Analysis, s: &[usize]) -> Result<Assignment, Stopped> {
        let regret = max_regret(analysis, s, self.budget)?;
        let rival = regret.rival.clone();
        self.offer(regret);
        Ok(rival)
    }

    fn offer(&mut self, regret: Regret) {
        if self.state.safest.as_ref().is_none_or(|safest| regret.gap.is_below(&safest.gap)) {
            self.state.safest = Some(regret);
            self.announce();
        }
    }

    fn raise_floor(&mut self, floor: Gap) {
        if self.state.floor.is_below(&floor) {
            self.state.floor = floor;
            self.announce();
        }
    }

    fn announce(&mut self) {
        (self.listener)(&self.state);
    }

    /// Regret adds up over independent parts. Returns whether that settled it, which only a top
    /// can prevent.
    fn part_by_part(
        &mut self,
        analysis: &mut Analysis,
        parts: Vec<(Vec<usize>, Problem)>,
    ) -> Result<bool, Stopped> {
        let semiring = analysis.problem().semiring.clone();
        let mut s = analysis.optimum(End::Worst, self.budget)?.assignment;
        let mut floor = Gap::none(&semiring);
        for (group, mut part) in parts {
            if semiring.top().is_some() {
                part = part.map_cells(|cell| {
                    Cell::between(semiring.capped(cell.low()), semiring.capped(cell.high()))
                });
                part.semiring = Semiring::WEIGHTED;
            }
            // Only a part of some size takes long enough to be worth following.
            let (budget, is_main) = (self.budget, 4 * group.len() > s.len());
            let mut relay = |state: &Minimax| {
                self.raise_floor(floor.joined(&state.floor, &semiring));
                if let Some(safest) = &state.safest {
                    group.iter().zip(&safest.assignment).for_each(|(&x, &value)| s[x] = value);
                }
                // A stop here is noticed again by the part's own search.
                self.consider(analysis, &s).ok();
            };
            let state = minimax_regret(&mut Analysis::new(part), budget, &mut |state| {
                if is_main {
                    relay(state);
                }
            });
            let Some(safest) = state.safest.as_ref().filter(|_| state.is_exact()) else {
                return Err(Stopped);
            };
            group.iter().zip(&safest.assignment).for_each(|(&x, &value)| s[x] = value);
            floor = floor.joined(&state.floor, &semiring);
        }
        self.raise_floor(floor);
        self.consider(analysis, &s)?;
        Ok(self.state.is_exact())
    }

    /// For l_opt > ⊥, where only assignments that are always feasible have finite regret.
    fn generate_rivals(&mut self, analysis: &mut Analysis) -> Result<(), Stopped> {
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
                rivals.push(Rival::new(&problem, &self.consider(analysis, &s)?));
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

    /// For l_opt = ⊥: every assignment can fail, and regret is infinite unless its rivals fail too.
    fn without_guarantee(&mut self, analysis: &mut Analysis) -> Result<(), Stopped> {
        let problem = analysis.problem().clone();
        if let Some(s) = analysis.find(Notion::No, self.budget)? {
            return self.consider(analysis, &s).map(drop);
        }
        let champion = analysis.optimum(End::Best, self.budget)?.assignment;
        self.consider(analysis, &champion)?;
        if problem.semiring.top().is_none() {
            let mut settled =
                Analysis::new(without_unavoidable_risks(analysis, &champion, self.budget)?);
            if !problem.semiring.is_bottom(&settled.optimum(End::Worst, self.budget)?.value) {
                let state = minimax_regret(&mut settled, self.budget, &mut |it| {
                    self.raise_floor(it.floor.clone())
                });
                state
                    .safest
                    .iter()
                    .try_for_each(|it| self.consider(analysis, &it.assignment).map(drop))?;
                return if state.is_exact() { Ok(()) } else { Err(Stopped) };
            }
        } else if problem.has_gaps() {
            let mut outcome = Ok(());
            solver::enumerate(&analysis.feasible(), self.budget, &mut |s| {
                outcome = self.consider(analysis, s).map(drop);
                if outcome.is_ok() { Flow::Continue } else { Flow::Stop }
            })?;
            return outcome;
        }
        Ok(())
    }
}

/// Whether `s` is feasible in every scenario.
fn is_safe(problem: &Problem, s: &[usize]) -> bool {
    !problem.semiring.is_bottom(&problem.bound(s, End::Worst))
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

/// The problem with the tuples that every feasible assignment uses fixed at their best. They
/// cancel out of every gap.
fn without_unavoidable_risks(
    analysis: &mut Analysis,
    feasible: &[usize],
    budget: &Budget,
) -> Result<Problem, Stopped> {
    let problem = analysis.problem().clone();
    let mut is_forced = vec![];
    for (x, &value) in feasible.iter().enumerate() {
        is_forced.push(
            solver::find(&analysis.feasible().near(feasible).without(x, value), budget)?.is_none(),
        );
    }
    let mut settled = Problem::clone(&problem);
    for (c, (constraint, cell)) in
        problem.constraints.iter().zip(problem.cells_of(feasible)).enumerate()
    {
        if constraint.scope.iter().all(|&x| is_forced[x]) {
            let tuple: Vec<usize> = constraint.scope.iter().map(|&x| feasible[x]).collect();
            let best = Cell::single(cell.end(End::Best, &problem.semiring).clone());
            // Only a satisfied rule refuses, and its cell does not change.
            settled.set_cell(c, &tuple, best).ok();
        }
    }
    Ok(settled)
}
