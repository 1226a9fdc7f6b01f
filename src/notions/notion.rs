//! The fifteen notions of optimality and how they are presented.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::model::{End, Semiring};

/// A sense in which an assignment can be optimal.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
#[non_exhaustive]
pub enum Notion {
    /// Necessarily optimal.
    No,
    /// Possibly optimal.
    Po,
    /// Necessarily of at least preference α.
    Nec,
    /// Possibly of at least preference α.
    Pos,
    /// Interval-dominant.
    Id,
    /// Weakly interval-dominant.
    Wid,
    /// Lower-optimal.
    Lo,
    /// Upper-optimal.
    Uo,
    /// Lower lexicographically optimal.
    Llo,
    /// Upper lexicographically optimal.
    Ulo,
    /// Interval-optimal.
    Io,
    /// Undominated under necessary dominance.
    Ndtop,
    /// Undominated under necessary strict dominance.
    Nsdtop,
    /// Undominated under possible dominance.
    Pdtop,
    /// Undominated under possible strict dominance.
    Psdtop,
}

struct Entry {
    code: &'static str,
    gist: &'static str,
    name: &'static str,
    sentence: &'static str,
    formula: &'static str,
}

/// In the order of the variants.
const CATALOGUE: [Entry; 15] = [
    Entry {
        code: "NO",
        gist: "Always best",
        name: "Necessarily optimal",
        sentence: "Best in every scenario, however the intervals turn out.",
        formula: "∀Q: s ∈ Opt(Q)",
    },
    Entry {
        code: "PO",
        gist: "Could be best",
        name: "Possibly optimal",
        sentence: "Best in at least one scenario, so it cannot be ruled out.",
        formula: "∃Q: s ∈ Opt(Q)",
    },
    Entry {
        code: "NEC",
        gist: "Sure of α",
        name: "Necessarily at least α",
        sentence: "At least as good as α in every scenario.",
        formula: "L(s) ≥ α",
    },
    Entry {
        code: "POS",
        gist: "Could reach α",
        name: "Possibly at least α",
        sentence: "At least as good as α in some scenario.",
        formula: "U(s) ≥ α",
    },
    Entry {
        code: "ID",
        gist: "Clear winner",
        name: "Interval-dominant",
        sentence: "Its worst case is as good as every other assignment’s best case.",
        formula: "∀t ≠ s: L(s) ≥ U(t)",
    },
    Entry {
        code: "WID",
        gist: "Best either way",
        name: "Weakly interval-dominant",
        sentence: "Best in the worst case and in the best case.",
        formula: "∀t: L(s) ≥ L(t) and U(s) ≥ U(t)",
    },
    Entry {
        code: "LO",
        gist: "Best if unlucky",
        name: "Lower-optimal",
        sentence: "Best in the worst case: the pessimist’s choice.",
        formula: "∀t: L(s) ≥ L(t)",
    },
    Entry {
        code: "UO",
        gist: "Best if lucky",
        name: "Upper-optimal",
        sentence: "Best in the best case: the optimist’s choice.",
        formula: "∀t: U(s) ≥ U(t)",
    },
    Entry {
        code: "LLO",
        gist: "Cautious pick",
        name: "Lower lexicographically optimal",
        sentence: "Best in the worst case, with ties broken by the best case.",
        formula: "∀t: L(s) > L(t), or L(s) = L(t) and U(s) ≥ U(t)",
    },
    Entry {
        code: "ULO",
        gist: "Hopeful pick",
        name: "Upper lexicographically optimal",
        sentence: "Best in the best case, with ties broken by the worst case.",
        formula: "∀t: U(s) > U(t), or U(s) = U(t) and L(s) ≥ L(t)",
    },
    Entry {
        code: "IO",
        gist: "Trade-offs",
        name: "Interval-optimal",
        sentence: "Nothing beats it in both the worst case and the best case.",
        formula: "∀t: L(s) ≥ L(t) or U(s) ≥ U(t)",
    },
    Entry {
        code: "NDTOP",
        gist: "Not outclassed",
        name: "Not necessarily dominated",
        sentence: "No rival is as good in every scenario and better in one.",
        formula: "∄t: (∀Q: t ≥ s) and (∃Q: t > s)",
    },
    Entry {
        code: "NSDTOP",
        gist: "Can keep up",
        name: "Not necessarily strictly dominated",
        sentence: "No rival is better in every scenario.",
        formula: "∄t ∀Q: t > s",
    },
    Entry {
        code: "PDTOP",
        gist: "Never matched",
        name: "Not possibly dominated",
        sentence: "No rival can even match it, in any scenario.",
        formula: "∄t ≠ s ∃Q: t ≥ s",
    },
    Entry {
        code: "PSDTOP",
        gist: "Never beaten",
        name: "Not possibly strictly dominated",
        sentence: "No rival beats it in any scenario; the same as necessarily optimal.",
        formula: "∄t ∃Q: t > s",
    },
];

impl Notion {
    /// Every notion.
    pub const ALL: &[Notion] = {
        use Notion::*;
        &[No, Po, Nec, Pos, Id, Wid, Lo, Uo, Llo, Ulo, Io, Ndtop, Nsdtop, Pdtop, Psdtop]
    };

    /// Its abbreviation, as in JSON and on the command line: `NO`.
    pub fn code(self) -> &'static str {
        CATALOGUE[self as usize].code
    }

    /// Its full name: `Necessarily optimal`.
    pub fn name(self) -> &'static str {
        CATALOGUE[self as usize].name
    }

    /// What it means, in two or three everyday words: `Always best`.
    #[doc(hidden)]
    pub fn gist(self) -> &'static str {
        CATALOGUE[self as usize].gist
    }

    /// What it means, in one plain sentence.
    pub fn sentence(self) -> &'static str {
        CATALOGUE[self as usize].sentence
    }

    /// Its definition, where Q is a scenario, t an assignment and ≥ means "at least as good".
    pub fn formula(self) -> &'static str {
        CATALOGUE[self as usize].formula
    }

    /// Its full name, with "at most α" for costs.
    pub(crate) fn name_in(self, semiring: &Semiring) -> &'static str {
        match self {
            Notion::Nec if semiring.is_cost() => "Necessarily at most α",
            Notion::Pos if semiring.is_cost() => "Possibly at most α",
            _ => self.name(),
        }
    }

    /// Its definition as a comparison of plain numbers. Sums say worst and best for the paper's L
    /// and U, and costs turn the comparisons round.
    #[doc(hidden)]
    pub fn formula_in(self, semiring: &Semiring) -> String {
        let mut formula = self.formula().to_owned();
        if semiring.is_sum() {
            formula = formula.replace("L(", "worst(").replace("U(", "best(");
        }
        if semiring.is_cost() { formula.replace('≥', "≤").replace('>', "<") } else { formula }
    }

    /// The end that it looks at first: the best for UO, ULO and POS, and else the worst.
    pub(crate) fn end(self) -> End {
        if matches!(self, Notion::Uo | Notion::Ulo | Notion::Pos) { End::Best } else { End::Worst }
    }

    /// Whether it depends on a level α.
    pub fn takes_alpha(self) -> bool {
        matches!(self, Notion::Nec | Notion::Pos)
    }
}

impl fmt::Display for Notion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.code())
    }
}

impl FromStr for Notion {
    type Err = String;

    /// Reads an abbreviation in any letter case.
    fn from_str(text: &str) -> Result<Notion, String> {
        let named =
            Notion::ALL.iter().find(|notion| notion.code().eq_ignore_ascii_case(text.trim()));
        named.copied().ok_or_else(|| {
            let codes: Vec<_> = Notion::ALL.iter().map(|notion| notion.code()).collect();
            format!("“{text}” is not a notion; expected one of {}", codes.join(" "))
        })
    }
}
