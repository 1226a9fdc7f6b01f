//! The special methods for sums, as a table of functions. An analysis reaches them only through it,
//! so a binary that never names the table carries none of their code.

use fixedbitset::FixedBitSet;

use super::sums::{Program, Structure};
use super::{Notion, ValuesInUse};
use crate::model::Problem;
use crate::solver::{Budget, Stopped};

type Find = fn(&Problem, Notion, &Budget) -> Result<Option<Structure>, Stopped>;
type List = fn(&Structure, &[FixedBitSet], &[usize], &Budget, Sink<'_>) -> Result<(), Stopped>;
type Decide = fn(&mut ValuesInUse, &Program<i64>, &Budget, Progress<'_>) -> Result<(), Stopped>;
type Sink<'a> = &'a mut dyn FnMut(&[usize]) -> bool;
type Progress<'a> = &'a mut dyn FnMut(&ValuesInUse);

#[derive(Clone, Copy)]
pub(super) struct Methods {
    pub find: Find,
    pub list: List,
    pub decide_by_cuts: Decide,
}

pub(super) const METHODS: Methods = Methods {
    find: Structure::of,
    list: Structure::list,
    decide_by_cuts: ValuesInUse::decide_by_cuts,
};
