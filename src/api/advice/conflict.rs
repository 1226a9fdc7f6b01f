//! Why is nothing feasible?

use serde::{Deserialize, Serialize};

use crate::advice::{self, Conflict};
use crate::api::{Context, Error, Response};
use crate::model::Problem;
use crate::notions::Phrases;

const MOST_NAMED: usize = 8;

/// Asks for constraints that cannot be met together. There is no answer but `None` if something is
/// feasible. Partial answers arrive as the conflict shrinks.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FindConflict;

/// Constraints that together rule out every assignment, even in the best case.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ConflictReport {
    /// Which.
    pub conflict: Conflict,
    /// The answer in words.
    pub text: String,
}

impl FindConflict {
    pub(in crate::api) fn answer(
        &self,
        context: &mut Context<'_>,
    ) -> Result<Option<ConflictReport>, Error> {
        let problem = context.problem();
        let report = |conflict| ConflictReport { text: text(&problem, &conflict), conflict };
        let conflict = advice::find_conflict(context.analysis, context.budget, &mut |conflict| {
            context.outlet.offer(|| Response::FindConflict(Box::new(Some(report(conflict)))));
        })?;
        Ok(conflict.map(report))
    }
}

fn text(problem: &Problem, Conflict { members, is_minimal }: &Conflict) -> String {
    let title = |&c: &usize| format!("“{}”", problem.constraint_title(&problem.constraints[c]));
    let mut names: Vec<String> = members.iter().take(MOST_NAMED).map(title).collect();
    names.extend(
        (members.len() > MOST_NAMED).then(|| format!("{} more", members.len() - MOST_NAMED)),
    );
    let cause = match names.split_last() {
        None => "No total is good enough.".to_owned(),
        Some((only, [])) => format!("The constraint {only} alone rules out everything."),
        Some((last, others)) => format!(
            "The constraints {} and {last} cannot be met together{}.",
            others.join(", "),
            if *is_minimal {
                "; without any one, the rest can"
            } else {
                "; fewer may conflict too"
            }
        ),
    };
    let top = Phrases(problem).top().map(|top| format!(" {top}")).unwrap_or_default();
    format!("Nothing is feasible, even in the best case. {cause}{top}")
}
