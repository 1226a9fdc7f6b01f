//! Who entered or left a set, in one short line.

use super::Phrases;
use crate::model::list_text::listed;
use crate::model::{Assignment, Problem};
use crate::notions::Notion;

/// Past these, assignments are counted rather than named, and further clauses are left out.
const LONGEST_NAMES: usize = 44;
const LONGEST_LINE: usize = 80;

/// Some assignments that entered a set, or left it.
pub struct Change {
    /// The set.
    pub notion: Notion,
    /// Which way they went.
    pub has_entered: bool,
    /// At least one.
    pub members: Vec<Assignment>,
    /// Whether no others went the same way.
    pub is_all: bool,
}

/// `s3 left PO and IO; s1 entered NO`.
pub fn changes_text(problem: &Problem, changes: &[Change]) -> String {
    let mut clauses: Vec<(String, Vec<Notion>)> = vec![];
    for change in changes {
        let start = format!(
            "{} {}",
            who(problem, change),
            ["left", "entered"][change.has_entered as usize]
        );
        match clauses.iter_mut().find(|it| it.0 == start) {
            Some((_, notions)) => notions.push(change.notion),
            None => clauses.push((start, vec![change.notion])),
        }
    }
    let mut line = String::new();
    for (start, notions) in clauses {
        let clause = format!("{start} {}", listed(notions));
        if line.is_empty() {
            line = clause;
        } else if line.chars().count() + clause.chars().count() <= LONGEST_LINE {
            line += &format!("; {clause}");
        } else {
            return line + "; …";
        }
    }
    line
}

fn who(problem: &Problem, Change { members, is_all, .. }: &Change) -> String {
    let names = Vec::from_iter(members.iter().map(|s| Phrases(problem).name(s, "")));
    let (text, count) = (listed(&names), names.len());
    let noun = if count == 1 { "assignment" } else { "assignments" };
    match is_all {
        false => format!("at least {count} {noun}"),
        true if names.contains(&String::new()) || text.chars().count() > LONGEST_NAMES => {
            format!("{count} {noun}")
        }
        true => text,
    }
}
