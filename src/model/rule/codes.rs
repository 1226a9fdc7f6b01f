//! Numbers for named values, such that equal names get equal numbers and order is kept.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::error::cited;
use super::number::whole;
use crate::model::{Value, Variable};

#[derive(Default)]
pub(super) struct Codes(FxHashMap<String, usize>);

impl Codes {
    /// The values of the first variable get their positions, and the others follow.
    pub fn of(variables: &[&Variable]) -> Codes {
        let mut codes = Codes::default();
        variables.iter().flat_map(|x| &x.domain).for_each(|name| _ = codes.code(name));
        codes
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.contains_key(name)
    }

    /// A new name gets the next number.
    pub fn code(&mut self, name: &str) -> Value {
        if !self.has(name) {
            self.0.insert(name.to_owned(), self.0.len());
        }
        whole(self.0[name])
    }

    /// The numbers of a variable's values, unless they are just their positions.
    pub fn numbers(&self, variable: &Variable) -> Option<Rc<[Value]>> {
        let codes = variable.domain.iter().map(|name| self.0[name]);
        (!codes.clone().eq(0..variable.domain.len())).then(|| codes.map(whole).collect())
    }
}

/// Codes in the one order that agrees with both domains, or why there is no such order.
pub(super) fn ranked(a: &Variable, b: &Variable) -> Result<Codes, String> {
    let [in_a, in_b] = [a, b].map(|x| x.domain.iter().collect::<FxHashSet<&String>>());
    let (mut left, mut right) = (a.domain.iter().peekable(), b.domain.iter().peekable());
    let mut codes = Codes::default();
    loop {
        let next = match (left.peek().copied(), right.peek().copied()) {
            (Some(u), Some(v)) if u == v => left.next().and(right.next()),
            (Some(u), Some(v)) if in_b.contains(u) == in_a.contains(v) => {
                return Err(format!(
                    "the values of {} and {} do not settle whether {} comes before {}; give both \
                     one list of values",
                    cited(&a.name),
                    cited(&b.name),
                    cited(u),
                    cited(v)
                ));
            }
            (Some(u), _) if !in_b.contains(u) => left.next(),
            _ => right.next(),
        };
        let Some(name) = next else { return Ok(codes) };
        codes.code(name);
    }
}
