//! Reads an assignment as answers word it, in any letter case: `#12`, `aab`, `Do CRM and Website`,
//! `Early: Ann, Bo; Late: Cy`, or `the same with Ann: Late`.

use super::assignment_text::is_spelt;
use super::{Assignment, Decision, Problem, composed, tuple_at, tuple_count};

/// What stands between names. A name that starts like one of these is tried first.
const GAPS: [&str; 7] = [",", ";", ":", "=", "and ", "with ", "without "];

fn folded(text: &str) -> String {
    composed(text.to_lowercase()).replace('\u{a0}', " ")
}

struct Words {
    rest: String,
    /// Whether “without” has been passed.
    is_without: bool,
}

impl Words {
    /// The position of the longest of some names that comes next.
    fn take<'a>(&mut self, names: impl Iterator<Item = &'a String> + Clone) -> Option<usize> {
        let (mut rest, mut is_without) = (self.rest.trim_start(), self.is_without);
        loop {
            let is_whole = |name: &String| {
                rest.strip_prefix(name).is_some_and(|it| !it.starts_with(char::is_alphanumeric))
            };
            let found = names.clone().map(|it| folded(it)).enumerate().filter(|it| is_whole(&it.1));
            let found = Vec::from_iter(found);
            if let Some((position, name)) = found.iter().max_by_key(|it| it.1.len()) {
                // Names that differ only in case must be typed as they are.
                found.iter().filter(|it| it.1 == *name).nth(1).is_none().then_some(())?;
                (self.rest, self.is_without) = (rest[name.len()..].to_owned(), is_without);
                return Some(*position);
            }
            let gap = GAPS.iter().find(|it| rest.starts_with(**it))?;
            (rest, is_without) = (rest[gap.len()..].trim_start(), is_without || *gap == "without ");
        }
    }

    fn skip(&mut self, start: &str) -> bool {
        self.rest.starts_with(start).then(|| self.rest.drain(..start.len())).is_some()
    }
}

/// `None` unless the text words exactly one assignment. `same` is what “the same” refers to.
pub fn read(problem: &Problem, text: &str, same: Option<&[usize]>) -> Option<Assignment> {
    let text = folded(text.trim());
    let text = text.strip_prefix('(').and_then(|it| it.strip_suffix(')')).unwrap_or(&text);
    let (text, sizes) = (text.split("; spends ").next()?, problem.domain_sizes());
    if let Some(label) = problem.about.labels.iter().find(|it| folded(&it.name) == text) {
        return Some(label.assignment.clone());
    }
    if let Some(number) = text.strip_prefix('#').and_then(|it| it.parse::<usize>().ok()) {
        return (1..=tuple_count(&sizes)).contains(&number).then(|| tuple_at(number - 1, &sizes));
    }
    let is_one_word = is_spelt(problem) && text.chars().count() == sizes.len();
    let rest = if is_one_word {
        String::from_iter(text.chars().flat_map(|it| [it, ' ']))
    } else {
        text.to_owned()
    };
    let start = || Words { rest: rest.clone(), is_without: false };
    let mut words = start();
    let in_order: Option<Assignment> =
        problem.variables.iter().map(|it| words.take(it.domain.iter())).collect();
    in_order.filter(|_| words.rest.trim().is_empty()).or_else(|| by_name(problem, start(), same))
}

fn by_name(problem: &Problem, mut words: Words, same: Option<&[usize]>) -> Option<Assignment> {
    let (variables, mut values) = (&problem.variables, vec![None; problem.variables.len()]);
    let (names, decision) = (variables.iter().map(|it| &it.name), problem.decision());
    if words.skip("the same ") {
        values = same?.iter().copied().map(Some).collect();
    } else if let (Decision::Picks(yes), true) = (decision, words.skip("do ")) {
        values.fill(Some(1 - yes));
        if words.rest == "nothing" {
            words.rest.clear();
        }
    }
    let mut heading = None;
    while !words.rest.trim().is_empty() {
        let Some(x) = words.take(names.clone()) else {
            heading =
                Some(words.take(
                    variables.first().filter(|_| decision == Decision::Roster)?.domain.iter(),
                )?);
            continue;
        };
        values[x] = match decision {
            _ if words.rest.trim_start().starts_with([':', '=']) => {
                words.take(variables[x].domain.iter())
            }
            Decision::Picks(yes) => Some(if words.is_without { 1 - yes } else { yes }),
            _ => heading,
        };
    }
    values.into_iter().collect()
}
