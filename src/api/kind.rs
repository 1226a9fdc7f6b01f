//! The two kinds of analysis, where they are not asked alike.

use std::any::Any;

use super::Error;
use crate::advice::{self, Minimax};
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

    /// The maximum regret of `s` or, without it, the least; both given the pins.
    pub(super) fn regret(
        self,
        s: Option<&[usize]>,
        pins: &[Pin],
        budget: &Budget,
        listener: &mut dyn FnMut(&Minimax),
    ) -> Result<Minimax, Stopped> {
        let regret = match self {
            Kind::Ordinary(analysis) => {
                let mut given = analysis.given(pins);
                let analysis = given.as_mut().unwrap_or(analysis);
                let Some(s) = s else {
                    return Ok(advice::minimax_regret(analysis, budget, listener));
                };
                advice::max_regret(analysis, s, budget)?
            }
            Kind::Parametric(analysis) => {
                let mut given = analysis.given(pins);
                let analysis = given.as_mut().unwrap_or(analysis);
                let Some(s) = s else { return Ok(analysis.minimax_regret(budget, listener)) };
                analysis.max_regret(s, budget)?
            }
        };
        Ok(Minimax { floor: regret.gap.clone(), safest: Some(regret) })
    }
}
