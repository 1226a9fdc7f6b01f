//! The numbers of a problem by name, and where along one of them the winner changes.

use super::Phrases;
use crate::model::list_text::{few, listed};
use crate::model::{Cell, Decision, Subject, Value};
use crate::regions::Slice;

/// More stretches or conditions than these make no sentence.
const MOST_STRETCHES: usize = 5;
const MOST_CONDITIONS: usize = 2;

impl Phrases<'_> {
    /// `gas`, `the fare of plane`, or `the cost of Main = fish`.
    pub fn subject(self, subject: &Subject) -> String {
        let (problem, unknown) = (self.0, subject.unknown().unwrap_or_default());
        let Some(place) = subject.place() else { return unknown.to_owned() };
        let constraint = &problem.constraints[place.constraint];
        let tuple = problem.tuple_in(constraint, place.tuple).unwrap_or_default();
        let pins = constraint.scope.iter().copied().zip(tuple);
        let has_twin = || {
            problem.constraints.iter().filter(|it| it.scope == constraint.scope).nth(1).is_some()
        };
        let is_taken = || problem.decision() == Decision::Picks(place.tuple);
        let cell = constraint.table.get(place.tuple);
        let name = match (constraint.name.as_str(), constraint.scope.len()) {
            (_, 0) => problem.constraint_title(constraint),
            ("", _) if constraint.rule.is_some() || has_twin() => {
                format!("{} in table {}", problem.pins_text(pins), place.constraint + 1)
            }
            ("", 1) if is_taken() => problem.variables[constraint.scope[0]].name.clone(),
            ("", _) => problem.pins_text(pins),
            (name, _) => format!(
                "{name} for {}",
                Vec::from_iter(pins.map(|(x, value)| &*problem.variables[x].domain[value]))
                    .join(", ")
            ),
        };
        match subject {
            // A sheet's criterion is a named column times its worth.
            Subject::Factor(..)
                if !constraint.name.is_empty()
                    && problem.decision() == Decision::List
                    && matches!(cell.terms(), [only] if !only.factor.low().is_negative()) =>
            {
                format!("the {name}")
            }
            Subject::Factor(..) => format!("what multiplies {unknown} at {name}"),
            _ if cell.has_terms() => {
                format!("the fixed part at {name}")
            }
            _ if constraint.name.is_empty() && !constraint.scope.is_empty() => {
                format!("the {} of {name}", problem.semiring.words().quantity)
            }
            _ => format!("the {name}"),
        }
    }

    /// `at most 65`, for a part of a whole interval.
    fn part(self, part: &Cell, whole: &Cell) -> String {
        let (low, high) = (self.number(part.low()), self.number(part.high()));
        match (part.low() == whole.low(), part.high() == whole.high()) {
            _ if part.is_single() => low,
            (true, _) => format!("at most {high}"),
            (_, true) => format!("at least {low}"),
            _ => format!("between {low} and {high}"),
        }
    }

    /// What a member of PO needs of some numbers, each with its whole interval; nothing if nothing.
    pub fn needs(self, needs: &[(Subject, Cell, Cell)]) -> Option<String> {
        let condition = |(subject, part, whole): &(_, _, _)| {
            format!("{} is {}", self.subject(subject), self.part(part, whole))
        };
        let conditions = needs.iter().take(MOST_CONDITIONS).map(condition);
        (!needs.is_empty())
            .then(|| format!("It could be best, but only if {}.", listed(conditions)))
    }

    /// Those after the first winner are told by how they differ from it, where that is clearer.
    fn contender(self, slice: &Slice, position: usize) -> String {
        let mut winners = slice
            .stretches
            .iter()
            .flat_map(|it| &it.winners)
            .chain(slice.patches.iter().flat_map(|it| it.winners.iter().min()).min());
        self.rival_title(
            &slice.contenders[position],
            &slice.contenders[*winners.next().unwrap_or(&position)],
        )
    }

    /// Those of a slice's contenders that are best together.
    pub fn winners(self, slice: &Slice, winners: &[usize]) -> String {
        let names = winners.iter().map(|&it| self.contender(slice, it));
        match winners.len() {
            0 => "nothing is feasible".to_owned(),
            1 => few(names),
            _ => format!("{} tie", few(names)),
        }
    }

    /// A slice in words. In a duel, the best of two is only ahead.
    pub fn slice(self, slice: &Slice, is_duel: bool) -> String {
        let wins = if is_duel { "is ahead" } else { "wins" };
        let outcome = |winners: &[usize]| match winners.len() {
            1 => format!("{} {wins}", self.winners(slice, winners)),
            _ => self.winners(slice, winners),
        };
        let names = listed(slice.axes.iter().map(|it| self.subject(&it.subject)));
        let number = |value: &Value| self.number(value);
        let mut text = match (&slice.stretches[..], &slice.patches[..]) {
            ([only], _) => format!("Over the whole range of {names}, {}.", outcome(&only.winners)),
            (_, [only]) => format!("Over the whole ranges of {names}, {}.", outcome(&only.winners)),
            ([], patches) => {
                let mut winners = Vec::from_iter(patches.iter().flat_map(|it| &it.winners));
                winners.sort();
                winners.dedup();
                let each = few(winners.into_iter().map(|&it| self.contender(slice, it)));
                format!(
                    "Depending on {names}, {each} can {}.",
                    if is_duel { "be ahead" } else { "win" }
                )
            }
            ([first, middle @ .., last], _) if middle.len() + 2 <= MOST_STRETCHES => {
                let middle = middle.iter().map(|it| {
                    format!(" from there to {}, {};", number(&it.to), outcome(&it.winners))
                });
                let (middle, below, above) =
                    (String::from_iter(middle), outcome(&first.winners), outcome(&last.winners));
                format!(
                    "With {names} below {}, {below};{middle} above {}, {above}.",
                    number(&first.to),
                    number(&last.from)
                )
            }
            (all, _) => format!(
                "As {names} rises, the winner changes at {}.",
                few(all[1..].iter().map(|it| number(&it.from)))
            ),
        };
        if !slice.has_all_ties {
            text += " Nothing does better, but others may tie.";
        }
        text
    }
}
