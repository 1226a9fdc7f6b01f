//! Odds with unknowns: a setting is drawn first, and then the problem is an ordinary one.

use std::sync::Arc;

use rand_pcg::Pcg32;

use super::uniform::Uniform;
use crate::advice::Lottery;
use crate::model::{Assignment, End, Pin, Problem, Value};
use crate::notions::{Listing, Notion, Sets};
use crate::solver::{Budget, Stopped};
use crate::unknowns::Parametric;

/// An analysis, and the source of its random settings.
struct Draws<'a> {
    analysis: &'a mut Parametric,
    settings: Uniform,
}

impl Parametric {
    /// What [`odds`](crate::advice::odds) samples.
    pub fn draws(&mut self) -> impl Lottery {
        Draws { settings: Uniform::over(&self.settings), analysis: self }
    }
}

impl Lottery for Draws<'_> {
    fn problem(&self) -> &Arc<Problem> {
        &self.analysis.problem
    }

    fn pins(&self) -> &[Pin] {
        &self.analysis.decided
    }

    /// Those of the centre: the pessimist's own choice takes a long search, and may never win.
    fn favourites(&mut self, budget: &Budget) -> Result<Vec<Assignment>, Stopped> {
        let central = self.analysis.central();
        let choice = |end| Ok(central.optimum(end, budget)?.assignment);
        [End::Worst, End::Best].into_iter().map(choice).collect()
    }

    fn possible(&mut self, limit: usize, budget: &Budget) -> Listing {
        let pins = self.pins().to_vec();
        self.analysis.list(Notion::Po, &pins, limit, budget)
    }

    fn draw(&mut self, random: &mut Pcg32, budget: &Budget) -> Result<Vec<Value>, Stopped> {
        self.settings.draw(random, budget)
    }
}
