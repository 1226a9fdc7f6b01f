//! Reads a `.evid` file: the values that were observed for some variables of a network.

use crate::formats::error::{FormatError, Result, listed};
use crate::formats::tokens::Tokens;
use crate::formats::{Format, Opened, decode, format};
use crate::model::Problem;

const EXTENSION: &str = ".evid";

/// Whether a file is named as evidence is.
pub fn is_evidence(file_name: &str) -> bool {
    format::uncompressed(file_name).to_lowercase().ends_with(EXTENSION)
}

/// The names under which a network's evidence may lie beside it, the usual one first.
pub fn evidence_names(file_name: &str) -> Vec<String> {
    if !matches!(Format::named(file_name), Some(Format::Uai | Format::Lg)) {
        return Vec::new();
    }
    let plain = format::uncompressed(file_name);
    let stem = plain.rsplit_once('.').map_or(plain, |(stem, _)| stem);
    [file_name, plain, stem].map(|name| format!("{name}{EXTENSION}")).to_vec()
}

/// Adds a rule for each observation in the evidence file `file_name`.
pub fn observe(opened: &mut Opened, file_name: &str, bytes: &[u8]) -> Result<()> {
    let in_file = |error: FormatError| error.within(file_name);
    let is_blank = bytes.trim_ascii().is_empty();
    let text =
        if is_blank { "0".to_owned() } else { decode(bytes, &mut Vec::new()).map_err(in_file)? };
    let (problem, mut tokens) = (&mut opened.problem, Tokens::new(&text, &text));
    let observed = observations(&mut tokens, problem).map_err(|it| in_file(tokens.locate(it)))?;
    let rules: Vec<String> = observed.iter().map(|(x, value)| format!("x{x} = {value}")).collect();
    for rule in &rules {
        let constraint = problem.rule_constraint(rule, None);
        problem
            .constraints
            .push(constraint.map_err(|error| in_file(FormatError::new(error.cause)))?);
    }
    let rules: Vec<&str> = rules.iter().map(String::as_str).collect();
    opened.remarks.push(match rules[..] {
        [] => format!("The evidence in {file_name} observes nothing."),
        _ => format!("The evidence in {file_name} was added as rules: {}.", listed(&rules)),
    });
    Ok(problem.validate()?)
}

fn observations(tokens: &mut Tokens, problem: &Problem) -> Result<Vec<(usize, usize)>> {
    let (words, sizes) = ({ *tokens }.count(), problem.domain_sizes());
    let mut count = tokens.natural("the number of observed variables")?;
    // The older form starts with the number of samples, which makes the number of words even.
    if words.is_multiple_of(2) && count == 1 {
        count = tokens.natural("the number of observed variables")?;
    }
    let observation = |_| {
        let x = tokens.index("a variable", sizes.len())?;
        Ok((x, tokens.index("a value", sizes[x])?))
    };
    let observed = (0..count).map(observation).collect::<Result<_>>()?;
    match tokens.next() {
        Some(more) => Err(FormatError::expected("the end after one sample of evidence", more)),
        None => Ok(observed),
    }
}
