//! Table 2 of the paper: how many problems its own procedures solve.

use serde::{Deserialize, Serialize};

use super::Notion;
use crate::model::Semiring;

/// What is asked of a notion.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Task {
    /// Find a member.
    Find,
    /// Test an assignment.
    Test,
}

/// The table's entry, or `None` where it has none.
pub fn paper_effort(notion: Notion, semiring: &Semiring, task: Task) -> Option<&'static str> {
    let (min, strictly_monotonic) =
        (semiring.is_idempotent(), !semiring.is_idempotent() && semiring.top().is_none());
    let (find, test) = match notion {
        Notion::Lo | Notion::Uo => ("1 SCSP", "1 SCSP"),
        Notion::Io if min => ("1 SCSP", "1 CSP"),
        Notion::Io => ("1 SCSP", "3 SCSPs"),
        Notion::Wid if min => ("2 SCSPs + 1 CSP", "2 SCSPs"),
        Notion::Id if min => ("1 SCSP + 1 CSP", "1 SCSP + 1 CSP"),
        Notion::Id => ("2 SCSPs", "2 SCSPs"),
        Notion::No if min => ("2 SCSPs + 2 CSPs", "2 SCSPs + 1 CSP"),
        Notion::No | Notion::Po | Notion::Llo | Notion::Ulo if strictly_monotonic => {
            ("1 SCSP", "1 SCSP")
        }
        Notion::Po if min => ("1 SCSP", "1 SCSP"),
        Notion::Nec | Notion::Pos if min => ("1 CSP", "linear time"),
        Notion::Nec => ("1 SCSP", "linear time"),
        _ => return None,
    };
    Some(if task == Task::Find { find } else { test })
}
