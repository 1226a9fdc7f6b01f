//! What an attempt has changed, by meaning: the order in which a rule names its variables is none.

use crate::model::{Cell, Constraint, Problem, Shape, tuple_at, tuple_count};

/// A rule with more tuples than this has to keep its form.
const MOST_TUPLES: usize = 100_000;

/// A tuple whose cell differs, or an unknown whose range does.
pub struct Difference<'a> {
    /// The position of its constraint; `None` for an unknown.
    pub table: Option<usize>,
    /// Its values, in the order of the scope at the start; `None` if it stands for many tuples.
    pub tuple: Option<Vec<usize>>,
    /// The cell at the start.
    pub old: &'a Cell,
    /// The cell in the attempt.
    pub new: &'a Cell,
}

/// `None` if more has changed than cells, ranges and layout.
pub fn differences<'a>(start: &'a Problem, attempt: &'a Problem) -> Option<Vec<Difference<'a>>> {
    let domains = |it: &'a Problem| it.variables.iter().map(|it| &it.domain);
    let unknowns = |it: &'a Problem| it.unknowns.iter().map(|it| &it.name);
    let has_frame = start.semiring == attempt.semiring
        && domains(start).eq(domains(attempt))
        && unknowns(start).eq(unknowns(attempt))
        && start.assumptions == attempt.assumptions
        && start.constraints.len() == attempt.constraints.len();
    if !has_frame {
        return None;
    }
    let ranges = start.unknowns.iter().zip(&attempt.unknowns).map(|(a, b)| (&a.range, &b.range));
    let moved = ranges.filter(|(old, new)| old != new);
    let mut found =
        Vec::from_iter(moved.map(|(old, new)| Difference { table: None, tuple: None, old, new }));
    for (table, (before, after)) in start.constraints.iter().zip(&attempt.constraints).enumerate() {
        let table = Some(table);
        if before.is_long_sum() || after.is_long_sum() {
            (before.summands() == after.summands()).then_some(())?;
            continue;
        }
        if have_one_layout(before, after) {
            // A scenario can add exceptions to a large rule.
            let violated = before.is_unexpanded().then(|| before.table.get(Shape::VIOLATED));
            let old = before.table.iter().chain(violated.into_iter().cycle());
            let pairs = old.zip(after.table.iter()).enumerate();
            found.extend(pairs.filter(|(_, (old, new))| old != new).map(|(entry, (old, new))| {
                Difference { table, tuple: attempt.tuple_in(after, entry), old, new }
            }));
            continue;
        }
        let sizes = start.scope_sizes(&before.scope);
        let is_within = after.scope.iter().all(|x| before.scope.contains(x));
        if after.text().is_none() || !is_within || tuple_count(&sizes) > MOST_TUPLES {
            return None;
        }
        let mut s = vec![0; start.variables.len()];
        for tuple in (0..tuple_count(&sizes)).map(|index| tuple_at(index, &sizes)) {
            before.scope.iter().zip(&tuple).for_each(|(&x, &value)| s[x] = value);
            let old = before.table.get(start.tuple_of(before, &s));
            let new = after.table.get(attempt.tuple_of(after, &s));
            found.extend((old != new).then_some(Difference {
                table,
                tuple: Some(tuple),
                old,
                new,
            }));
        }
    }
    Some(found)
}

/// Whether the same position in both tables stands for the same tuples.
fn have_one_layout(a: &Constraint, b: &Constraint) -> bool {
    a.scope == b.scope
        && a.is_unexpanded() == b.is_unexpanded()
        && (!a.is_unexpanded() || a.form() == b.form())
}
