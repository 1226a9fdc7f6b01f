//! How many problems were solved, against Table 2 of the paper, and why the two differ.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::teller::Teller;
use crate::model::End;
use crate::model::number_text::{count_text, counted};
use crate::notions::{Notion, Solves};

/// What a trace took, beside what the paper's own procedure takes.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Effort {
    /// What was solved.
    pub here: Solves,
    /// The entry in Table 2, if it has one.
    pub paper: Option<Solves>,
    /// Both, in a sentence.
    pub tally: String,
    /// Why they differ, if they do.
    pub difference: Option<String>,
}

impl fmt::Display for Solves {
    /// In the style of Table 2: `2 SCSPs + 1 CSP`.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let term = |(count, kind): (usize, &str)| (count > 0).then(|| counted(count, kind));
        let terms: Vec<String> =
            [(self.scsps, "SCSP"), (self.csps, "CSP")].into_iter().filter_map(term).collect();
        f.write_str(&if terms.is_empty() { "no search".to_owned() } else { terms.join(" + ") })
    }
}

impl Teller<'_> {
    pub fn effort(&self) -> Effort {
        let (here, is_finished) = (self.run.log.solves, self.run.answer.is_ok());
        let paper = self.paper_entry();
        let entry = match paper {
            None => "no entry".to_owned(),
            Some(Solves { scsps: 0, csps: 0 }) => "linear time".to_owned(),
            Some(solves) => solves.to_string(),
        };
        let so_far = if is_finished { "" } else { " so far" };
        let difference = match paper {
            None => Some(self.lack_of_entry()),
            Some(paper) if here.scsps > paper.scsps || here.csps > paper.csps => self.excess(here),
            Some(paper) if here != paper && is_finished => Some(self.saving()),
            Some(_) => None,
        };
        let tally = format!("This took {here}{so_far}; Table 2 of the paper has {entry}.");
        Effort { here, paper, tally, difference }
    }

    /// The table's entry. It has none for ULO, to which Section 6.3 gives that of LLO.
    fn paper_entry(&self) -> Option<Solves> {
        let min = self.semiring.is_idempotent();
        let strictly_monotonic = !min && self.semiring.top().is_none();
        let (find, test) = match self.notion {
            Notion::Lo | Notion::Uo => ((1, 0), (1, 0)),
            Notion::Io if min => ((1, 0), (0, 1)),
            Notion::Io => ((1, 0), (3, 0)),
            Notion::Wid if min => ((2, 1), (2, 0)),
            Notion::Id if min => ((1, 1), (1, 1)),
            Notion::Id => ((2, 0), (2, 0)),
            Notion::No if min => ((2, 2), (2, 1)),
            Notion::No | Notion::Po | Notion::Llo | Notion::Ulo if strictly_monotonic => {
                ((1, 0), (1, 0))
            }
            Notion::Po if min => ((1, 0), (1, 0)),
            Notion::Nec | Notion::Pos if min => ((0, 1), (0, 0)),
            Notion::Nec => ((1, 0), (0, 0)),
            _ => return None,
        };
        let (scsps, csps) = if self.tested.is_some() { test } else { find };
        Some(Solves { scsps, csps })
    }

    fn lack_of_entry(&self) -> String {
        let (notion, top) = (self.notion, self.semiring.top_name());
        match notion {
            Notion::Ndtop | Notion::Nsdtop | Notion::Pdtop | Notion::Psdtop => {
                format!("The paper brings in {notion} only after the table, in Section 8.")
            }
            Notion::Wid | Notion::Pos => format!("The table covers {notion} only where the weakest tuple counts, as in fuzzy problems."),
            _ if self.semiring.is_idempotent() => {
                "Theorem 5 holds only for sums and products, so the solver finds one end and then the other.".to_owned()
            }
            _ => format!("With a {top}, different totals can tie at {}, a case that the table does not cover for {notion}.", self.bottom()),
        }
    }

    fn saving(&self) -> String {
        match (self.notion, self.tested) {
            (Notion::Io, Some(_)) => "Theorem 4 first solves the worst and the best scenario, but its third search decides alone.",
            _ => "The table allows for every step of the paper’s procedure. Here the numbers found on the way made some of them needless.",
        }
        .to_owned()
    }

    /// Why more was solved than the table says. The notions left out never exceed it.
    fn excess(&self, here: Solves) -> Option<String> {
        let (min, is_test, bottom) =
            (self.semiring.is_idempotent(), self.tested.is_some(), self.bottom());
        Some(match (self.notion, is_test) {
            (Notion::Io | Notion::Po, false) => format!(
                "The first SCSP would do, but there every assignment ties at {bottom}. The second picks one that is worth having, if any is."
            ),
            (Notion::Llo | Notion::Ulo, _) => format!(
                "Theorem 5 solves one SCSP whose values are pairs of a worst and a best case. The solver works on single numbers, one end after the other, which also stays right when every worst case is {bottom}."
            ),
            (Notion::Id, false) if min => "Theorem 7 needs one optimum and a cut. The solver follows Proposition 5, which serves every semiring and compares both optima: that is the second SCSP.".to_owned(),
            (Notion::Id, false) => format!(
                "The table counts the two optima. Here they differ, {} and {}, which leaves one candidate; it takes a third search to see whether a rival overlaps it.",
                self.optimal(End::Worst), self.optimal(End::Best)
            ),
            (Notion::Po, true) if min => format!(
                "Theorem 10 assumes intervals without gaps. Here a tuple of the candidate has a gap at {}, the best worst case, so each level tried takes a CSP.",
                self.optimal(End::Worst)
            ),
            (Notion::Po, true) => format!(
                "The table counts only the last search. Alone, that misses a scenario in which everything ties at {bottom}, so the solver first finds the best worst case, which often settles the question too."
            ),
            (Notion::No, true) if min => format!(
                "The table’s count covers the checks against ID and WID. Where those do not decide, Theorem 8 asks for one scenario per rival. The solver instead takes at most one CSP per variable, here {}.",
                count_text(&here.csps)
            ),
            (Notion::No, false) if min => format!(
                "The table’s count covers finding ID and WID, but not the test of each member of WID that may follow. The solver tests them all with one CSP, for which it first finds the best rival that changes a variable: {} more.",
                Solves { scsps: here.scsps - 2, csps: 0 }
            ),
            (Notion::No, true) => "The table counts only Theorem 8’s search for a rival. The solver first compares with the two optima: they often settle it, and all other questions about the problem share them. Here they are counted afresh.".to_owned(),
            (Notion::No, false) => format!(
                "The table’s one SCSP tests a given assignment, by Theorem 8. Finding one needs a candidate first, which Section 7.1 takes from WID: that costs the two optima, and a search for both unless the first winner has them.{}",
                if self.semiring.is_bottom(&self.problem.bound(self.holder(End::Worst), End::Worst)) && here.scsps > 3 {
                    format!(" As every worst case is {bottom}, one more picks the least uncertain.")
                } else {
                    String::new()
                }
            ),
            _ => return None,
        })
    }
}
