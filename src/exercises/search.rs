//! The local search for one exercise.

use rand::RngExt;
use rand_pcg::Pcg32;

use super::draft::{Draft, pick};
use super::effort::Effort;
use super::goal::{Faults, Goal};
use super::shape::Shape;
use crate::model::{Assignment, Problem};
use crate::notions::Analysis;
use crate::solver::{Budget, Stopped};

/// A burst of so many changes looks at only [`MOST_WATCHED`] assignments.
const BURST: usize = 40;
const MOST_WATCHED: usize = 32;

/// A draft with the sets that the solver has proved.
pub(super) struct Proved<'a> {
    pub draft: Draft<'a>,
    pub sets: Vec<Vec<usize>>,
    pub faults: Faults,
}

pub(super) struct Search<'a> {
    pub goal: &'a Goal,
    pub allowed: &'a [Assignment],
    /// Whether someone has this exercise already.
    pub is_taken: &'a dyn Fn(&Problem) -> bool,
    pub random: Pcg32,
    pub budget: &'a Budget,
}

impl<'a> Search<'a> {
    /// The best draft of the first shape that gives a fair one or, failing that, of the last.
    pub fn run(&mut self, shapes: &'a [Shape]) -> Result<Option<Proved<'a>>, Stopped> {
        let mut found = None;
        for shape in shapes {
            found = self.best_of(shape)?.or(found);
            if found.as_ref().is_some_and(|it| it.faults.are_slight()) {
                break;
            }
        }
        Ok(found)
    }

    /// The best draft found that is not taken, over as many fresh starts as the effort allows.
    fn best_of(&mut self, shape: &'a Shape) -> Result<Option<Proved<'a>>, Stopped> {
        let (mut best, mut effort) = (None::<Proved<'a>>, Effort::on(shape));
        while !effort.is_enough(best.as_ref().map(|it| it.faults)) {
            let draft = Draft::new(shape, self.allowed, &mut self.random);
            let (draft, guessed) = self.improved(draft, &mut effort)?;
            let is_better = |new: Faults| best.as_ref().is_none_or(|old| new < old.faults);
            if is_better(guessed) && !(self.is_taken)(&draft.problem) {
                let proved = self.prove(draft)?;
                best = if is_better(proved.faults) { Some(proved) } else { best };
            }
        }
        Ok(best)
    }

    /// The best draft that bursts lead to, until there have been more in vain than it has slots.
    fn improved(
        &mut self,
        mut draft: Draft<'a>,
        effort: &mut Effort,
    ) -> Result<(Draft<'a>, Faults), Stopped> {
        let (mut faults, mut contenders) = self.guess(&draft, effort)?;
        let (mut best, mut idle) = ((draft.clone(), faults), 0);
        while idle <= draft.cells.len() && !effort.is_enough(Some(best.1)) {
            let [leader, _] = draft.leaders();
            let rivals = self.goal.notions.iter().map(|&notion| draft.rivals(notion, leader));
            let rivals = rivals.flat_map(|all| all.into_iter().take(MOST_WATCHED / 4));
            let wanted: Vec<usize> = [leader].into_iter().chain(rivals).chain(contenders).collect();
            draft.watch_few(&wanted, MOST_WATCHED);
            self.burst(&mut draft, effort)?;
            draft.watch_all();
            (faults, contenders) = self.guess(&draft, effort)?;
            idle = if faults < best.1 { 0 } else { idle + 1 };
            if faults <= best.1 {
                best = (draft.clone(), faults);
            }
        }
        Ok(best)
    }

    /// Keeps each random change that makes nothing worse among the watched assignments.
    fn burst(&mut self, draft: &mut Draft<'_>, effort: &mut Effort) -> Result<(), Stopped> {
        let takes_alpha = self.goal.notions.iter().any(|notion| notion.takes_alpha());
        let (mut faults, mut contenders) = self.guess(draft, effort)?;
        for _ in 0..BURST {
            let alpha = draft.alpha.clone();
            if takes_alpha && self.random.random_ratio(1, 3) {
                draft.draw_alpha(&mut self.random);
            }
            let slot = self.choose_slot(draft.shape, &contenders);
            let cell = draft.shape.redraw(slot, &draft.cells[slot], &mut self.random);
            let old = draft.replace(slot, cell);
            let changed = self.guess(draft, effort)?;
            if changed.0 <= faults {
                (faults, contenders) = changed;
            } else {
                draft.replace(slot, old);
                draft.alpha = alpha;
            }
            if faults == Faults::default() {
                break;
            }
        }
        Ok(())
    }

    /// Mostly a slot of a contender, since the others seldom change a set.
    fn choose_slot(&mut self, shape: &Shape, contenders: &[usize]) -> usize {
        let random = &mut self.random;
        let own = &shape.slots_of[contenders[pick(contenders.len(), random)]];
        match own.is_empty() || random.random_ratio(1, 3) {
            true => pick(shape.slots.len(), random),
            false => own[pick(own.len(), random)],
        }
    }

    /// The faults of a draft, and its contenders: the leaders, and the members of each set.
    fn guess(
        &self,
        draft: &Draft<'_>,
        effort: &mut Effort,
    ) -> Result<(Faults, Vec<usize>), Stopped> {
        effort.note_guess(draft.watched.len());
        self.budget.spend(1 + draft.watched.len() as u64 / 8)?;
        let leaders = draft.leaders();
        let sets: Vec<_> = self.goal.notions.iter().map(|&it| draft.members(it, leaders)).collect();
        Ok((self.goal.faults(draft, leaders[0], &sets), [&leaders[..], &sets.concat()].concat()))
    }

    fn prove(&self, draft: Draft<'a>) -> Result<Proved<'a>, Stopped> {
        let mut analysis = Analysis::new(draft.problem.clone());
        analysis.set_alpha(draft.alpha.clone());
        let mut sets = vec![vec![]; self.goal.notions.len()];
        for (&notion, set) in self.goal.notions.iter().zip(&mut sets) {
            for (position, s) in self.allowed.iter().enumerate() {
                set.extend(analysis.test(notion, s, self.budget)?.member.then_some(position));
            }
        }
        let faults = self.goal.faults(&draft, draft.leaders()[0], &sets);
        Ok(Proved { draft, sets, faults })
    }
}
