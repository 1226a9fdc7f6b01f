//! Domains as people type them: `a, b, c`, `red green`, `1..5`, `1-5`, `"x,y", z`.

use crate::model::{ProblemError, limits};

/// The value names in `text`. Commas or semicolons separate them or, failing those, spaces do.
pub fn parse(text: &str) -> Result<Vec<String>, ProblemError> {
    if let Some(numbers) = loose_range(text) {
        return parse(&format!("{}..{}", numbers.start(), numbers.end()));
    }
    let mut outside_quotes = text.split('"').step_by(2);
    let has_commas = outside_quotes.any(|part| part.contains([',', ';']));
    let separates = |c: char| if has_commas { matches!(c, ',' | ';') } else { c.is_whitespace() };
    let mut names = Vec::new();
    let mut rest = text;
    loop {
        rest = rest.trim_start_matches(|c: char| separates(c) || c.is_whitespace());
        if rest.is_empty() {
            return Ok(names);
        }
        if let Some(quoted) = rest.strip_prefix('"') {
            let (name, after) = unquoted(quoted)?;
            names.push(name);
            rest = after;
        } else {
            let (name, after) = rest.split_once(separates).unwrap_or((rest, ""));
            match range(name.trim()) {
                // One value past the limit is enough for validation to refuse the domain.
                Some(numbers) => {
                    let room = (limits::DOMAIN_VALUES + 1).saturating_sub(names.len());
                    names.extend(numbers.take(room).map(|number| number.to_string()));
                }
                None => names.push(name.trim().to_owned()),
            }
            rest = after;
        }
    }
}

/// The names before the first colon outside quotes, and any values after it. Only commas or
/// semicolons separate names, and `P1..P3` stands for three.
pub fn parse_line(line: &str) -> Result<(Vec<String>, Option<Vec<String>>), ProblemError> {
    let mut is_quoted = false;
    let halves = line.split_once(|c| {
        is_quoted ^= c == '"';
        c == ':' && !is_quoted
    });
    let mut names = vec![];
    for name in parse(&format!("{},", halves.map_or(line, |(names, _)| names)))? {
        let stem = &name[..name.find(|c: char| c.is_ascii_digit()).unwrap_or(0)];
        match range(&name[stem.len()..].replacen(&format!("..{stem}"), "..", 1)) {
            Some(numbers) => {
                let room = (limits::VARIABLES + 1).saturating_sub(names.len());
                names.extend(numbers.take(room).map(|number| format!("{stem}{number}")));
            }
            None => names.push(name),
        }
    }
    let values = halves.map(|(_, values)| parse(values)).transpose()?;
    match (&names[..], &values) {
        ([], _) => Err(ProblemError("a variable needs a name".to_owned())),
        (_, Some(values)) if values.is_empty() => {
            Err(ProblemError("expected values after the colon, as in “X, Y: a, b, c”".to_owned()))
        }
        _ => Ok((names, values)),
    }
}

/// A text that [`parse`] reads as `domain`.
pub fn write(domain: &[String]) -> String {
    let written = |name: &String| {
        let is_plain = !name.contains([',', ';', '"'])
            && name.trim() == name
            && range(name).is_none()
            && (domain.len() > 1
                || !name.contains(char::is_whitespace) && loose_range(name).is_none());
        if is_plain { name.clone() } else { format!("\"{}\"", name.replace('"', "\"\"")) }
    };
    domain.iter().map(written).collect::<Vec<_>>().join(", ")
}

fn range(text: &str) -> Option<std::ops::RangeInclusive<i64>> {
    let (first, last) = text.split_once("..")?;
    Some(first.trim().parse().ok()?..=last.trim().parse().ok()?).filter(|range| !range.is_empty())
}

/// `1-5` or `1 to 5`, as a whole domain. Among other values, `9-10` is a name.
fn loose_range(text: &str) -> Option<std::ops::RangeInclusive<i64>> {
    let text = text.trim();
    ["-", "–", " to ", "...", "…", " .. "].iter().find_map(|sign| {
        let (at, _) = text.match_indices(sign).find(|it| it.0 > 0)?;
        range(&format!("{}..{}", &text[..at], &text[at + sign.len()..]))
    })
}

/// The name up to the closing quote, in which a doubled quote stands for one, and what follows.
fn unquoted(mut text: &str) -> Result<(String, &str), ProblemError> {
    let mut name = String::new();
    loop {
        let unclosed = || ProblemError("a quotation mark is not closed".to_owned());
        let (part, after) = text.split_once('"').ok_or_else(unclosed)?;
        name.push_str(part);
        let Some(more) = after.strip_prefix('"') else { return Ok((name, after)) };
        name.push('"');
        text = more;
    }
}
