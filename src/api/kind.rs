//! The two kinds of analysis, where they are not asked alike.

use std::any::Any;

use super::Error;
use crate::advice::{self, Minimax, Regret};
use crate::notions::{Analysis, Pin, Sets};
use crate::solver::{Budget, Stopped};
use crate::unknowns::Parametric;

/// An analysis as what it is, for the questions that the two kinds answer differently.
pub(super) enum Kind<'a> {
    Ordinary(&'a mut Analysis),
    Parametric(&'a mut Parametric),
}

impl<'a> Kind<'a> {
    pub(super) fn of(analysis: &'a mut dyn Sets) -> Kind<'a> {
        let analysis: &mut dyn Any = analysis;
        let kind = match analysis.is::<Analysis>() {
            true => analysis.downcast_mut().map(Kind::Ordinary),
            false => analysis.downcast_mut().map(Kind::Parametric),
        };
        kind.expect("there are two kinds of analysis")
    }

    /// The ordinary analysis, or else the refusal of what takes cells to be independent.
    pub(super) fn ordinary(self, refusal: &str) -> Result<&'a mut Analysis, Error> {
        match self {
            Kind::Ordinary(analysis) => Ok(analysis),
            Kind::Parametric(_) => Err(Error::Invalid(refusal.to_owned())),
        }
    }

    /// Asks about the problem that is left once `pins` are decided.
    pub(super) fn given<T>(self, pins: &[Pin], ask: impl FnOnce(Kind<'_>) -> T) -> T {
        match self {
            Kind::Ordinary(all) => ask(Kind::Ordinary(all.given(pins).as_mut().unwrap_or(all))),
            Kind::Parametric(all) => ask(Kind::Parametric(all.given(pins).as_mut().unwrap_or(all))),
        }
    }

    /// The analysis, for what both kinds are asked alike.
    pub(super) fn sets(&mut self) -> &mut dyn Sets {
        match self {
            Kind::Ordinary(analysis) => *analysis,
            Kind::Parametric(analysis) => *analysis,
        }
    }

    /// The maximum regret of `s` or, without it, the least; both given the pins.
    pub(super) fn regret(
        self,
        s: Option<&[usize]>,
        pins: &[Pin],
        budget: &Budget,
        listener: &mut dyn FnMut(&Minimax),
    ) -> Result<Minimax, Stopped> {
        let measured = |regret: Regret| Minimax { floor: regret.gap.clone(), safest: Some(regret) };
        self.given(pins, |kind| match (kind, s) {
            (Kind::Ordinary(it), None) => Ok(advice::minimax_regret(it, budget, listener)),
            (Kind::Ordinary(it), Some(s)) => advice::max_regret(it, s, budget).map(measured),
            (Kind::Parametric(it), None) => Ok(it.minimax_regret(budget, listener)),
            (Kind::Parametric(it), Some(s)) => it.max_regret(s, budget).map(measured),
        })
    }
}
