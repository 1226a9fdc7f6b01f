//! The assignments that a sheet lists, in a table that is blank on the sheet and filled in the key.

use super::html::{element, number, table, text};
use crate::exercises::{Class, Exercise};
use crate::model::{End, Label, Problem};
use crate::wording::Phrases;

/// So many fit on a page with the tables and the questions.
const MOST_ROWS: usize = 16;
/// A selection keeps room for so many that are in no set.
const FEWEST_OUTSIDERS: usize = 4;

pub(super) struct Rows<'a> {
    class: &'a Class,
    exercise: &'a Exercise,
    /// Positions among the allowed assignments, ascending.
    pub listed: Vec<usize>,
    /// The exercise's problem, with a label for each of them.
    pub problem: Problem,
}

impl<'a> Rows<'a> {
    pub fn new(class: &'a Class, exercise: &'a Exercise) -> Rows<'a> {
        let listed = match class.allowed.len() {
            count @ ..=MOST_ROWS => (0..count).collect(),
            _ => selection(class, exercise),
        };
        let mut problem = exercise.problem.clone();
        let prefix = if problem.about.labels.is_empty() { "s" } else { "#" };
        for (number, &s) in (1..).zip(&listed) {
            let (mut name, assignment) = (format!("{prefix}{number}"), class.allowed[s].clone());
            while problem.about.labels.iter().any(|it| it.name == name) {
                name.push('′');
            }
            if problem.label_of(&assignment).is_none() {
                problem.about.labels.push(Label { name, assignment });
            }
        }
        Rows { class, exercise, listed, problem }
    }

    /// An allowed assignment's label or, without one, its values.
    pub fn name(&self, s: usize) -> String {
        Phrases(&self.problem).full_name(&self.class.allowed[s])
    }

    /// Says which assignments the table leaves out, if any.
    pub fn omissions(&self) -> Option<String> {
        let (listed, allowed) = (self.listed.len(), self.class.allowed.len());
        if listed < allowed {
            return Some(format!(
                "The table lists {listed} of the {allowed} allowed assignments. The others are rivals too."
            ));
        }
        let forbids = self.problem.assignment_count() > allowed.into();
        forbids.then(|| "The assignments that are not listed are forbidden.".to_owned())
    }

    /// A row for each assignment: its values, its worst and best case, and its sets.
    pub fn table(&self, is_filled: bool) -> String {
        let problem = &self.problem;
        let heading = |markup: String| element("th scope=\"col\"", &markup);
        let names = problem.variables.iter().map(|variable| heading(text("i", &variable.name)));
        let ends = ["worst, L", "best, U"].map(|it| text("th scope=\"col\" class=\"end\"", it));
        let sets =
            self.class.notions.iter().map(|it| text("th scope=\"col\" class=\"set\"", it.code()));
        let head: String =
            ["<td></td>".to_owned()].into_iter().chain(names).chain(ends).chain(sets).collect();
        let rows = self.listed.iter().map(|position| {
            let s = &self.class.allowed[*position];
            let values = problem.names_of(s).into_iter().map(|value| text("td", &value));
            let ends = [End::Worst, End::Best].map(|end| match is_filled {
                true => number(&Phrases(problem).number(&problem.bound(s, end))),
                false => text("td class=\"number\"", ""),
            });
            let marks = self.exercise.sets.iter().map(|set| {
                text("td class=\"set\"", if is_filled && set.contains(position) { "✓" } else { "" })
            });
            let name = text("th scope=\"row\"", &self.name(*position));
            [name].into_iter().chain(values).chain(ends).chain(marks).collect()
        });
        table("work", "", &head, rows)
    }
}

/// Members, first those that the fewest share their sets with, and then outsiders from the most
/// promising down.
fn selection(class: &Class, exercise: &Exercise) -> Vec<usize> {
    let (problem, all) = (&exercise.problem, 0..class.allowed.len());
    let sets_of = |s: usize| exercise.sets.iter().map(|set| set.contains(&s)).collect::<Vec<_>>();
    let patterns: Vec<Vec<bool>> = all.clone().map(sets_of).collect();
    let (mut members, mut outsiders): (Vec<_>, Vec<_>) =
        all.partition(|&s| patterns[s].contains(&true));
    // One of each pattern comes before the second of any.
    let mut ranked: Vec<_> = members
        .iter()
        .map(|&s| (patterns[..s].iter().filter(|it| **it == patterns[s]).count(), s))
        .collect();
    ranked.sort();
    members = ranked.into_iter().map(|it| it.1).collect();
    members.truncate(MOST_ROWS - outsiders.len().min(FEWEST_OUTSIDERS));
    let best: Vec<_> = class.allowed.iter().map(|s| problem.bound(s, End::Best)).collect();
    outsiders.sort_by(|&s, &t| problem.semiring.compare(&best[t], &best[s]).then(s.cmp(&t)));
    let mut listed: Vec<usize> = members.into_iter().chain(outsiders).take(MOST_ROWS).collect();
    listed.sort();
    listed
}
