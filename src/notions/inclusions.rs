//! The inclusions between the sets (Figures 3 and 4), with the conditions under which they hold.

use std::collections::VecDeque;

use super::Notion::{self, *};
use crate::model::{Problem, Semiring};

/// `inner ⊆ outer`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Inclusion {
    /// The smaller set.
    pub inner: Notion,
    /// The larger set.
    pub outer: Notion,
    /// Where it comes from.
    pub source: &'static str,
    /// What a problem must satisfy, if the inclusion can fail.
    pub provided: Option<&'static str>,
}

const fn always(inner: Notion, outer: Notion, source: &'static str) -> Inclusion {
    Inclusion { inner, outer, source, provided: None }
}

const IN_EVERY_SEMIRING: [Inclusion; 17] = [
    always(Id, No, "Proposition 2"),
    always(No, Wid, "Proposition 4"),
    always(Wid, Llo, "Proposition 9"),
    always(Wid, Ulo, "Proposition 9"),
    always(Llo, Lo, "Proposition 9"),
    always(Ulo, Uo, "Proposition 9"),
    always(Lo, Io, "Proposition 11"),
    always(Uo, Io, "Proposition 11"),
    always(Lo, Po, "Proposition 6"),
    always(Uo, Po, "Proposition 6"),
    always(Pdtop, Psdtop, "Theorem 12"),
    always(Psdtop, No, "Theorem 12"),
    always(No, Psdtop, "Theorem 12"),
    always(No, Ndtop, "Theorem 12"),
    always(Ndtop, Po, "Theorem 12"),
    always(Po, Nsdtop, "Theorem 12"),
    always(Nec, Pos, "Definitions 8 and 9"),
];

impl Inclusion {
    /// Whether it also holds with unknowns. With those a compromise can be undominated, and even
    /// the best in the worst case, without ever being optimal.
    pub fn survives_unknowns(&self) -> bool {
        self.outer != Po || self.inner == Uo
    }
}

/// The inclusions from which all others in this semiring follow by transitivity.
pub fn inclusions(semiring: &Semiring) -> Vec<Inclusion> {
    let provided = match semiring {
        Semiring::Classical => None,
        Semiring::Fuzzy => Some("no cell has several intervals"),
        Semiring::Probabilistic => Some("no interval reaches 0"),
        Semiring::Weighted { .. } => Some("no interval reaches ∞ and there is no top"),
        Semiring::Gains { .. } => Some("no interval reaches −∞ and there is no bound"),
        Semiring::NetCosts { .. } => Some("no interval reaches ∞ and there is no bound"),
    };
    let source =
        if semiring.is_idempotent() { "the characterisation under min" } else { "Theorem 12" };
    let mut all = IN_EVERY_SEMIRING.to_vec();
    all.push(always(Io, Nsdtop, "Definitions 14 and 16"));
    all.push(Inclusion { inner: Io, outer: Po, source: "Proposition 12", provided });
    all.push(Inclusion { inner: Nsdtop, outer: Po, source, provided });
    if semiring.is_idempotent() {
        all.push(always(Pdtop, Id, source));
    }
    if *semiring == Semiring::Classical {
        let pairs = [(Po, Io), (Llo, Wid), (Ulo, Wid), (Ndtop, Wid)];
        all.extend(pairs.map(|(inner, outer)| always(inner, outer, "having only two values")));
    }
    all
}

/// Those that hold in a problem like this one, which may have unknowns.
pub fn inclusions_in(problem: &Problem) -> Vec<Inclusion> {
    let mut all = inclusions(&problem.semiring);
    if problem.has_unknowns() {
        all.retain(Inclusion::survives_unknowns);
        all.push(always(Ndtop, Nsdtop, "Definitions 16 and 17"));
    }
    all
}

/// A shortest chain of unconditional inclusions from `inner` to `outer`.
pub(super) fn chain(inner: Notion, outer: Notion, semiring: &Semiring) -> Option<Vec<Inclusion>> {
    let mut unused = inclusions(semiring);
    unused.retain(|inclusion| inclusion.provided.is_none());
    let mut paths = VecDeque::from([(inner, vec![])]);
    while let Some((reached, path)) = paths.pop_front() {
        if reached == outer {
            return Some(path);
        }
        for step in unused.extract_if(.., |inclusion| inclusion.inner == reached) {
            paths.push_back((step.outer, [path.clone(), vec![step]].concat()));
        }
    }
    None
}
