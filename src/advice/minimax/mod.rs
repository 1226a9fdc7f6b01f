//! The assignment whose maximum regret is least: which method is tried when, and the bounds so far.
//!
//! Under min this is one fuzzy problem. Sums and products are taken apart by `reductions`, go to
//! `sums` if they have some structure, and otherwise to `rivals`.

mod reductions;
mod rivals;

use super::{Gap, Regret, max_regret};
use crate::model::{End, Problem};
use crate::notions::{Analysis, agrees};
use crate::solver::{self, Budget, Stopped};
use crate::sums::{self, Finding};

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
        return reductions::as_costs(analysis.problem(), budget, listener);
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
            return best.into_iter().try_for_each(|it| self.consider(analysis, &it.assignment));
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
            return self.consider(analysis, &s);
        }
        if !cuts_first && self.branch_and_cut(analysis)? {
            return Ok(());
        }
        self.generate_rivals(analysis)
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

    /// Makes `s` the incumbent if it is safer.
    fn consider(&mut self, analysis: &mut Analysis, s: &[usize]) -> Result<(), Stopped> {
        max_regret(analysis, s, self.budget).map(|regret| self.offer(regret))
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
        let Minimax { safest, floor } = &self.state;
        debug_assert!(
            !safest.iter().any(|it| it.gap.is_below(floor)),
            "a regret is below the floor"
        );
        (self.listener)(&self.state);
    }
}

/// Whether `s` is feasible in every scenario.
fn is_safe(problem: &Problem, s: &[usize]) -> bool {
    !problem.semiring.is_bottom(&problem.bound(s, End::Worst))
}
