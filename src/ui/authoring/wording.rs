//! A task in words, for its author to keep or to reword.

use crate::formats::lesson::{Claim, Condition, Means, Task};
use crate::model::Problem;
use crate::ui::widgets::assignment_name;

/// What a claim says, up to its set or its other assignment.
pub(super) fn verb(claim: &Claim, holds: bool) -> String {
    match (claim, holds) {
        (Claim::In(..), true) => "is in".to_owned(),
        (Claim::In(..), false) => "is not in".to_owned(),
        (Claim::Safest, _) => "is the safest".to_owned(),
        (Claim::Dominates(relation, _), true) => format!("{} dominates", relation.adverb()),
        (Claim::Dominates(relation, _), false) => {
            format!("does not {} dominate", relation.adverb())
        }
    }
}

/// The usual instruction: "Narrow one cell so that s1 is in NO (always best)."
pub(super) fn instruction(task: &Task, problem: &Problem) -> String {
    let name = |s: &[usize]| format!("**{}**", assignment_name(problem, s));
    let clause = |Condition { assignment, claim, holds }: &Condition| {
        let subject = assignment.as_ref().map_or(String::new(), |s| name(s) + " ");
        let object = match claim {
            Claim::In(notion, Some(alpha)) => format!(" {notion} at α = {}", alpha.pretty()),
            Claim::In(notion, None) => format!(" {notion} ({})", notion.gist().to_lowercase()),
            Claim::Dominates(_, t) => format!(" {}", name(t)),
            Claim::Safest => String::new(),
        };
        subject + &verb(claim, *holds) + &object
    };
    let goal = task.goal.iter().map(clause).collect::<Vec<_>>().join(" and ");
    match task.means {
        Means::Select => format!("Select an assignment that {goal}."),
        Means::Scenario => format!("Move the sliders to a scenario in which {goal}."),
        Means::Edit { way, cells, .. } => {
            let verb = ["Narrow", "Widen", "Split", "Change"][way as usize];
            let what =
                if cells == 1 { "one cell".to_owned() } else { format!("up to {cells} cells") };
            format!("{verb} {what} so that {goal}.")
        }
    }
}
