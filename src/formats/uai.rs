//! Reads UAI's Bayesian and Markov networks as probabilistic problems.

use super::builder::Builder;
use super::error::{FormatError, Result};
use super::tokens::Tokens;
use crate::model::{Cell, Constraint, Problem, Semiring, Source, Table, Value, ValueError, limits};

fn is_network_kind(word: &str) -> bool {
    word.eq_ignore_ascii_case("MARKOV") || word.eq_ignore_ascii_case("BAYES")
}

/// The tokens after `MARKOV` or `BAYES`, which may have a title above it.
pub(super) fn find_header(text: &str) -> Option<Tokens<'_>> {
    let mut tokens = Tokens::new(text, text);
    for _ in 0..100 {
        let is_kind = is_network_kind(tokens.next()?);
        if is_kind && { tokens }.natural("").is_ok() {
            return Some(tokens);
        }
    }
    None
}

pub(super) fn read(text: &str, remarks: &mut Vec<String>) -> Result<Problem> {
    let mut tokens = find_header(text).ok_or_else(|| {
        let first = text.trim_start();
        FormatError::expected("MARKOV or BAYES, then the number of variables", first)
            .at(text, first)
    })?;
    read_network(&mut tokens, remarks).map_err(|error| tokens.locate(error))
}

fn read_network(tokens: &mut Tokens, remarks: &mut Vec<String>) -> Result<Problem> {
    let mut builder = Builder::new(Semiring::Probabilistic);
    let variables = tokens.natural("the number of variables")?;
    if variables > limits::VARIABLES {
        return Err(FormatError::past_limit(limits::VARIABLES, "variables"));
    }
    for _ in 0..variables {
        builder.add_numbered_variable(None, tokens.natural("a domain size")?)?;
    }
    let functions = tokens.natural("the number of functions")?;
    let place =
        |number: usize| move |error: FormatError| error.within(&format!("function {number}"));
    let scopes =
        (1..=functions).map(|number| read_scope(tokens, &mut builder).map_err(place(number)));
    let scopes: Vec<_> = scopes.collect::<Result<_>>()?;
    let mut power_of_ten = 0;
    for (number, (scope, size)) in (1..).zip(scopes) {
        let (table, power) = read_table(tokens, size).map_err(place(number))?;
        power_of_ten += power;
        if power_of_ten > limits::SCALING {
            return Err(FormatError::past_limit(limits::SCALING as usize, "digits in a product"));
        }
        builder.problem.constraints.push(Constraint::new(scope, table));
    }
    tokens.finish(functions, remarks)?;
    if power_of_ten > 0 {
        builder.problem.about.source = Some(Source { power_of_ten, ..Source::default() });
        remarks.push(format!(
            "Tables with entries above 1 were divided by powers of ten. The file's own value is \
             the value here × 10^{power_of_ten}."
        ));
    }
    builder.finish()
}

fn read_scope(tokens: &mut Tokens, builder: &mut Builder) -> Result<(Vec<usize>, usize)> {
    let (arity, variables) = (tokens.natural("its arity")?, builder.problem.variables.len());
    let scope: Vec<usize> =
        (0..arity).map(|_| tokens.index("a variable", variables)).collect::<Result<_>>()?;
    let size = builder.reserve(&scope)?;
    Ok((scope, size))
}

/// The table, divided by the least power of ten that brings it within 1, and that power.
fn read_table(tokens: &mut Tokens, size: usize) -> Result<(Table<Cell>, u32)> {
    let count = tokens.natural("the number of entries")?;
    if count != size {
        let what = format!("{size} entries, one for each tuple");
        return Err(FormatError::expected(&what, &count.to_string()));
    }
    let table: Table<Value> = (0..size).map(|_| tokens.value("an entry")).collect::<Result<_>>()?;
    let largest = table.palette().iter().max().cloned().unwrap_or(Value::ZERO);
    let unit = |power| Value::decimal(1, power);
    let power = (0..=limits::DIGITS).find(|&power| largest.times(&unit(power)) <= Value::ONE);
    let power = power.ok_or_else(|| FormatError::expected("finite entries", "inf"))?;
    let table = table.map(|entry| Cell::single(entry.times(&unit(power))));
    if table.palette().iter().any(|cell| cell.low().places() > limits::DIGITS) {
        return Err(ValueError::TooManyDigits.into());
    }
    Ok((table, power))
}
