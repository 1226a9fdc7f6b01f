//! Which sets the methods of `sums` give. An analysis reaches those only through a table of
//! functions, so a binary that never names the table carries none of their code.

use std::sync::Arc;

use fixedbitset::FixedBitSet;

use super::set::Set;
use super::{Analysis, Notion, ValuesInUse};
use crate::model::{End, Problem};
use crate::solver::{Budget, Stopped};
use crate::sums::{Question, Sink, Structure};

type Find = fn(&Problem, Question, &Budget) -> Result<Option<Structure>, Stopped>;
type List = fn(&Structure, &[FixedBitSet], &Budget, Sink<'_>) -> Result<(), Stopped>;
type Decide =
    fn(&mut ValuesInUse, &Structure, &[FixedBitSet], &Budget, Progress<'_>) -> Result<(), Stopped>;
type Progress<'a> = &'a mut dyn FnMut(&ValuesInUse);

#[derive(Clone, Copy)]
pub(super) struct Methods {
    pub find: Find,
    pub list: List,
    pub decide: Decide,
}

pub(super) const METHODS: Methods =
    Methods { find: Structure::of, list: Structure::list, decide: ValuesInUse::decide_one_by_one };

impl Analysis {
    /// The method that lists the notion's set, by which tests see that they reach each.
    #[allow(dead_code)]
    pub fn method(&mut self, notion: Notion, budget: &Budget) -> Result<&'static str, Stopped> {
        Ok(match self.structure(notion, budget)?.as_deref() {
            Some(Structure::Diagram(_)) => "profiles",
            Some(Structure::Listed(_)) => "tournament",
            Some(Structure::PlacementOfSums(..) | Structure::PlacementOfProducts(..)) => "prices",
            Some(Structure::Linear(_)) => "cuts",
            None => "tests",
        })
    }

    /// As [`Analysis::structure`], but `None` if the set is made of solver queries.
    pub(super) fn structure_of_set(
        &mut self,
        notion: Notion,
        budget: &Budget,
    ) -> Result<Option<Arc<Structure>>, Stopped> {
        match self.set(notion, budget)? {
            Set::Filtered { notion, .. } => self.structure(notion, budget),
            Set::Chain(_) => Ok(None),
        }
    }

    /// The structure that gives the notion's set, if the problem has one.
    pub(super) fn structure(
        &mut self,
        notion: Notion,
        budget: &Budget,
    ) -> Result<Option<Arc<Structure>>, Stopped> {
        let semiring = self.semiring();
        let question = match notion {
            Notion::Po => Question::Possible,
            Notion::Ndtop => Question::Undominated,
            Notion::Io if semiring.top().is_none() => Question::Intervals,
            _ => return Ok(None),
        };
        let methods = self.methods.filter(|_| !semiring.is_idempotent());
        let Some(Methods { find, .. }) = methods else { return Ok(None) };
        if let Some(known) = self.structures.get(&notion) {
            return Ok(known.clone());
        }
        let l_opt = self.optimum(End::Worst, budget)?.value;
        let structure = match self.semiring().is_bottom(&l_opt) {
            true => None,
            false if self.semiring().is_signed() => {
                find(&self.problem.as_costs().0, question, budget)?
            }
            false => find(&self.problem, question, budget)?,
        };
        let structure = structure.map(Arc::new);
        self.structures.insert(notion, structure.clone());
        Ok(structure)
    }
}
