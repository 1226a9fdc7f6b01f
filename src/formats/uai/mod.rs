//! Reads UAI's Bayesian and Markov networks as probabilistic problems and, where a file has the
//! logarithms of their entries, as gains.

mod evidence;

pub use evidence::{evidence_names, is_evidence, observe};

use super::builder::Builder;
use super::error::{FormatError, Result, quoted};
use super::tokens::{Surplus, Tokens};
use crate::model::number_text::float_text;
use crate::model::{Cell, Constraint, Problem, Semiring, Source, Table, Value, ValueError, limits};

/// What a file's tables hold.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Entries {
    Plain,
    Logarithms,
}

/// Whether the network is Bayesian, and the tokens after `MARKOV` or `BAYES`, which may have a
/// title above it.
pub(super) fn find_header(text: &str) -> Option<(bool, Tokens<'_>)> {
    let mut tokens = Tokens::new(text, text);
    for _ in 0..100 {
        let word = tokens.next()?;
        let is_bayesian = word.eq_ignore_ascii_case("BAYES");
        if (is_bayesian || word.eq_ignore_ascii_case("MARKOV")) && { tokens }.natural("").is_ok() {
            return Some((is_bayesian, tokens));
        }
    }
    None
}

pub(super) fn read(text: &str, entries: Entries, remarks: &mut Vec<String>) -> Result<Problem> {
    let (is_bayesian, mut tokens) = find_header(text).ok_or_else(|| {
        let first = text.trim_start();
        FormatError::expected("MARKOV or BAYES, then the number of variables", first)
            .at(text, first)
    })?;
    let problem = read_network(&mut tokens, (entries, is_bayesian), remarks);
    problem.map_err(|error| tokens.locate(error))
}

fn read_network(
    tokens: &mut Tokens,
    (entries, is_bayesian): (Entries, bool),
    remarks: &mut Vec<String>,
) -> Result<Problem> {
    let is_plain = entries == Entries::Plain;
    let mut builder =
        Builder::new(if is_plain { Semiring::Probabilistic } else { Semiring::GAINS });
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
    let (mut power_of_ten, mut unnormalised) = (0, None);
    for (number, (scope, size)) in (1..).zip(scopes) {
        let table = read_table(tokens, size, entries).map_err(place(number))?;
        if let (true, None, Some(&child)) = (is_bayesian, &unnormalised, scope.last()) {
            let row = builder.problem.variables[child].domain.len();
            unnormalised = stray_sum(&table, row, entries).map(|sum| (number, sum));
        }
        let (table, power) = match entries {
            Entries::Plain => within_1(&table).map_err(place(number))?,
            Entries::Logarithms => (table.map(|entry| Cell::single(entry.clone())), 0),
        };
        power_of_ten += power;
        if power_of_ten > limits::SCALING {
            return Err(FormatError::past_limit(limits::SCALING as usize, "digits in a product"));
        }
        builder.problem.constraints.push(Constraint::new(scope, table));
    }
    tokens.finish(functions, Surplus::IsUsual, remarks)?;
    remarks.extend(unnormalised.map(|(number, sum)| {
        format!(
            "In function {number} a row of probabilities sums to {}, not 1. The file was probably \
             written in another order, as some versions of pgmpy and pyAgrum do, and then the \
             answers are wrong: the child comes last in a scope, and changes fastest.",
            float_text(sum)
        )
    }));
    if !is_plain {
        remarks.push("The file holds logarithms, which were read as gains: they add up.".into());
    }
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

fn read_table(tokens: &mut Tokens, size: usize, entries: Entries) -> Result<Table<Value>> {
    let count = tokens.natural("the number of entries")?;
    if count != size {
        let what = format!("{size} entries, one for each tuple");
        return Err(FormatError::expected(&what, &count.to_string()));
    }
    let entry = |_| {
        let word = tokens.word("an entry")?;
        match Value::parse_signed(word).map_err(|it| FormatError::from(it).within("an entry"))? {
            entry if entry == Value::INFINITY => Err(FormatError::expected("finite entries", word)),
            entry if entry.is_negative() && entries == Entries::Plain => {
                let cause =
                    "is negative; if the entries are logarithms, end the file's name in .LG";
                Err(FormatError::new(format!("{} {cause}", quoted(word))))
            }
            entry => Ok(entry),
        }
    };
    (0..size).map(entry).collect()
}

/// The sum of the first row that is no distribution, rounding aside. Rows of zeros are common where
/// the parents' values cannot occur.
fn stray_sum(table: &Table<Value>, row: usize, entries: Entries) -> Option<f64> {
    const ROUNDING: f64 = 0.02;
    let probabilities = table.map(|entry| match entries {
        Entries::Plain => entry.to_f64(),
        Entries::Logarithms => libm::exp(entry.to_f64()),
    });
    let sum = |keys: &[u32]| keys.iter().map(|&key| probabilities.palette()[key as usize]).sum();
    table.keys().chunks(row).map(sum).find(|&sum: &f64| sum != 0.0 && (sum - 1.0).abs() > ROUNDING)
}

/// The table, divided by the least power of ten that brings it within 1, and that power.
fn within_1(table: &Table<Value>) -> Result<(Table<Cell>, u32)> {
    let largest = table.palette().iter().max().cloned().unwrap_or(Value::ZERO);
    let unit = |power| Value::decimal(1, power);
    let power = (0..=limits::DIGITS).find(|&power| largest.times(&unit(power)) <= Value::ONE);
    let power = power.ok_or(ValueError::TooManyDigits)?;
    let table = table.map(|entry| Cell::single(entry.times(&unit(power))));
    if table.palette().iter().any(|cell| cell.low().places() > limits::DIGITS) {
        return Err(ValueError::TooManyDigits.into());
    }
    Ok((table, power))
}
