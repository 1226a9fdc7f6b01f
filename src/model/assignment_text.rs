//! Assignments as people write them: `a,a,b`, `X1=a,X2=a,X3=b`, a label, or a JSON list.
//!
//! A name with a comma, an equals sign or a quote goes in double quotes, its quotes doubled as in
//! CSV; a backslash before the comma or sign works too.

use super::{Assignment, Problem, ProblemError, assignment_words, composed};

/// Reads a complete assignment, also as [answers word it](assignment_words).
pub fn parse(problem: &Problem, text: &str) -> Result<Assignment, ProblemError> {
    parse_exactly(problem, text)
        .or_else(|error| assignment_words::read(problem, text, None).ok_or(error))
}

fn parse_exactly(problem: &Problem, text: &str) -> Result<Assignment, ProblemError> {
    if let Ok(names) = serde_json::from_str::<Vec<String>>(text) {
        return from_names(problem, &names);
    }
    let items = split(text);
    let in_order =
        from_names(problem, &items.iter().map(|parts| parts.join("=")).collect::<Vec<_>>());
    if in_order.is_ok() {
        return in_order;
    }
    if let Some(label) = problem.about.labels.iter().find(|label| label.name == text.trim()) {
        return Ok(label.assignment.clone());
    }
    if items.iter().all(|parts| parts.len() == 1) {
        return in_order;
    }
    let mut values = vec![None; problem.variables.len()];
    for (x, value) in parse_pins(problem, text)? {
        values[x] = Some(value);
    }
    let complete = values.into_iter().zip(&problem.variables).map(|(value, variable)| {
        value.ok_or_else(|| {
            ProblemError(format!("the assignment gives no value to “{}”", variable.name))
        })
    });
    complete.collect()
}

/// Reads `X1=a,X3=b` as `(variable, value)` pairs.
pub fn parse_pins(problem: &Problem, text: &str) -> Result<Vec<(usize, usize)>, ProblemError> {
    let mut pins: Vec<(usize, usize)> = vec![];
    for parts in split(text) {
        // Either name may hold an equals sign of its own, so the variable decides where it ends.
        let named = (1..parts.len()).find_map(|length| {
            let name = parts[..length].join("=");
            Some((position(problem.variables.iter().map(|it| &it.name), &name)?, length))
        });
        let (x, length) = named.ok_or_else(|| match parts.len() {
            1 => ProblemError(format!("expected variable=value, found “{}”{QUOTING}", parts[0])),
            _ => ProblemError(format!("there is no variable “{}”", parts[0])),
        })?;
        if pins.iter().any(|&(other, _)| other == x) {
            return Err(ProblemError(format!("“{}” is given twice", problem.variables[x].name)));
        }
        pins.push((x, value_named(problem, x, &parts[length..].join("="))?));
    }
    Ok(pins)
}

/// The assignment with these value names, one per variable.
pub fn from_names(problem: &Problem, names: &[String]) -> Result<Assignment, ProblemError> {
    let (given, expected) = (names.len(), problem.variables.len());
    if given != expected {
        let hint = if given > expected { QUOTING } else { "" };
        return Err(ProblemError(format!(
            "expected one value for each of the {expected} variables, found {given}{hint}"
        )));
    }
    names.iter().enumerate().map(|(x, name)| value_named(problem, x, name)).collect()
}

/// The positions of a variable and of one of its values.
pub fn pin(problem: &Problem, variable: &str, value: &str) -> Result<(usize, usize), ProblemError> {
    let x = problem.variables.iter().position(|it| it.name == variable);
    let x = x.ok_or_else(|| ProblemError(format!("there is no variable “{variable}”")))?;
    Ok((x, value_named(problem, x, value)?))
}

/// Value names in a form that [`parse`] reads back.
pub fn write(names: &[String]) -> String {
    let quoted = names.iter().map(|name| {
        let is_plain = !name.contains([',', '=', '"', '\\', '[']) && name.trim() == name;
        if is_plain { name.clone() } else { format!("\"{}\"", name.replace('"', "\"\"")) }
    });
    quoted.collect::<Vec<_>>().join(",")
}

const QUOTING: &str = "; a name with a comma goes in double quotes";

/// Where a name is, however its accents are encoded.
fn position<'a>(mut names: impl Iterator<Item = &'a String> + Clone, name: &str) -> Option<usize> {
    let wanted = composed(name.to_owned());
    let exact = names.clone().position(|it| it == name);
    exact.or_else(|| names.position(|it| composed(it.clone()) == wanted))
}

/// Whether assignments read well as words, such as `aab`: few variables, and a letter a value.
pub fn is_spelt(problem: &Problem) -> bool {
    let is_letter =
        |name: &String| name.chars().count() == 1 && name.starts_with(char::is_alphabetic);
    problem.variables.len() <= 8 && problem.variables.iter().all(|x| x.domain.iter().all(is_letter))
}

/// The position of a value of variable `x`.
pub fn value_named(problem: &Problem, x: usize, name: &str) -> Result<usize, ProblemError> {
    let variable = &problem.variables[x];
    position(variable.domain.iter(), name).ok_or_else(|| {
        let more = if variable.domain.len() > 12 { ", …" } else { "" };
        let known = variable.domain[..variable.domain.len().min(12)].join(", ");
        ProblemError(format!(
            "“{}” has no value “{name}”; its values are {known}{more}",
            variable.name
        ))
    })
}

/// The items between commas, each as its parts between equals signs.
fn split(text: &str) -> Vec<Vec<String>> {
    let (mut items, mut parts) = (vec![], vec![]);
    let mut characters = text.trim().chars().peekable();
    let mut goes_on = characters.peek().is_some();
    while goes_on {
        while characters.next_if(|c| c.is_whitespace()).is_some() {}
        let mut part = String::new();
        if characters.next_if_eq(&'"').is_some() {
            while let Some(c) = characters.next() {
                if c == '"' && characters.next_if_eq(&'"').is_none() {
                    break;
                }
                part.push(c);
            }
        }
        let mut bare = String::new();
        while let Some(c) = characters.next_if(|c| !matches!(c, ',' | '=')) {
            let escaped = characters.next_if(|next| c == '\\' && matches!(next, ',' | '='));
            bare.push(escaped.unwrap_or(c));
        }
        parts.push(part + bare.trim_end());
        let separator = characters.next();
        if separator != Some('=') {
            items.push(std::mem::take(&mut parts));
        }
        goes_on = separator.is_some();
    }
    items
}
