//! Says what an edit took away with a variable or a value.

use rustc_hash::FxHashSet;

use crate::model::{Constraint, Problem};

const MOST_NAMED: usize = 4;

/// `None` unless variables or values went.
pub(super) fn deletion(old: &Problem, new: &Problem) -> Option<String> {
    let (mut text, count) = if new.variables.len() < old.variables.len() {
        variables(old, new)
    } else {
        values(old, new)?
    };
    let (rules, tables): (Vec<_>, Vec<_>) = lost(old, new).partition(|it| it.rule.is_some());
    let mut link = if count == 1 { ", and with it" } else { ", and with them" };
    for (noun, constraints) in [("table", tables), ("rule", rules)] {
        if !constraints.is_empty() {
            let plural = if constraints.len() == 1 { "" } else { "s" };
            let titles = listed(constraints.into_iter().map(|it| old.constraint_title(it)));
            text += &format!("{link} the {noun}{plural} {titles}");
            link = ", and";
        }
    }
    Some(format!("Deleted {text}."))
}

/// The deleted variables in words, and their number.
fn variables(old: &Problem, new: &Problem) -> (String, usize) {
    let [old, new] =
        [old, new].map(|it| Vec::from_iter(it.variables.iter().map(|x| x.name.clone())));
    let gone = missing(&old, &new);
    (listed(gone.iter()), gone.len())
}

/// The same for values, which one edit may delete from several variables.
fn values(old: &Problem, new: &Problem) -> Option<(String, usize)> {
    let pairs = old.variables.iter().zip(&new.variables);
    let shrunk = Vec::from_iter(pairs.filter(|(old, new)| new.domain.len() < old.domain.len()));
    let (before, after) = shrunk.first()?;
    let gone = missing(&before.domain, &after.domain);
    let what = match (shrunk.len(), gone.len()) {
        (1, 1) => format!("the value {}", gone[0]),
        (1, _) => format!("the values {}", listed(gone.iter())),
        _ => "values".to_owned(),
    };
    let owners = listed(shrunk.iter().map(|it| &it.0.name));
    Some((format!("{what} of {owners}"), gone.len() * shrunk.len()))
}

/// The constraints that are gone. The others keep their order, and a rule may have been reworded
/// to do without what was deleted.
fn lost<'a>(old: &'a Problem, new: &'a Problem) -> impl Iterator<Item = &'a Constraint> {
    let texts: FxHashSet<_> =
        old.constraints.iter().filter_map(|it| Some(it.rule.as_ref()?.text())).collect();
    let mut left = new.constraints.iter().peekable();
    old.constraints.iter().filter(move |before| {
        let names = || before.scope.iter().map(|&x| &old.variables[x].name);
        let is_same = |after: &&Constraint| {
            let mut kept = after.scope.iter().map(|&x| &new.variables[x].name);
            match (&before.rule, &after.rule) {
                (Some(was), Some(is)) if was.text() == is.text() => true,
                (Some(_), Some(is)) => {
                    !texts.contains(is.text()) && kept.all(|x| names().any(|y| x == y))
                }
                (None, None) => kept.eq(names()),
                _ => false,
            }
        };
        new.constraints.len() < old.constraints.len() && left.next_if(is_same).is_none()
    })
}

/// The old names that are not among the new.
fn missing<'a>(old: &'a [String], new: &[String]) -> Vec<&'a String> {
    let new: FxHashSet<&String> = new.iter().collect();
    old.iter().filter(|name| !new.contains(name)).collect()
}

/// `a, b and c`, or `a, b, c and 7 more`.
fn listed(names: impl ExactSizeIterator<Item = impl ToString>) -> String {
    let count = names.len();
    let named = if count > MOST_NAMED { MOST_NAMED - 1 } else { count };
    let mut names: Vec<String> = names.take(named).map(|name| name.to_string()).collect();
    names.extend((named < count).then(|| format!("{} more", count - named)));
    let last = names.pop().unwrap_or_default();
    if names.is_empty() { last } else { format!("{} and {last}", names.join(", ")) }
}
