//! toulbar2's functions that are not tables, as rules. They speak of values by position,
//! but for `alldiff` in a cfn file: see [`Codes`].
//!
//! Parameters are read in the order of a wcsp file, into which the cfn reader puts its own.

mod codes;
mod different;
mod lower;
mod read;
mod terms;

use super::builder::Builder;
use super::error::{FormatError, Result, quoted};
use crate::model::{Cell, Constraint, Value, Variable, tuple_at};
use codes::Codes;
use different::Measure;
pub(super) use lower::{Hard, lower};
use terms::Terms;

/// A value of a variable, both by position.
type Literal = (usize, usize);

pub(super) struct Global {
    /// How messages name it.
    pub place: String,
    scope: Vec<usize>,
    test: Test,
}

enum Test {
    AllDifferent {
        measure: Measure,
        cost: Value,
        codes: Codes,
        /// Values that any number of variables may take.
        excepted: Vec<usize>,
        /// What it costs if no variable takes a value. toulbar2 dumps these after propagating.
        if_unused: Vec<(usize, Value)>,
    },
    /// The weights of the literals that hold reach the capacity.
    Knapsack { weights: Vec<(Literal, Value)>, capacity: Value, at_most_one: Vec<Vec<Literal>> },
    /// `x` against `y + constant`; a shortfall up to `slack` is a cost.
    Comparison { sign: &'static str, constant: i64, slack: usize },
    /// One of two tasks ends before the other starts.
    Disjunction { lengths: [i64; 2], cost: Value },
}

pub(super) fn unsupported(kind: &str) -> FormatError {
    FormatError::new(format!(
        "{} is a global cost function that cannot be read; those of the all-different and \
         knapsack families can",
        quoted(kind)
    ))
}

/// Adds the rules of some functions. A cost of `top` or more makes a rule hard.
pub(super) fn add_all(
    globals: &[Global],
    builder: &mut Builder,
    top: &Value,
    remarks: &mut Vec<String>,
) -> Result<()> {
    let scopes = globals.iter().flat_map(|global| global.scope.iter().copied());
    terms::avoid_variable_names(builder, scopes, remarks);
    for global in globals {
        let place = |error: FormatError| error.within(&global.place);
        global.add(builder, top).map_err(place)?;
    }
    Ok(())
}

impl Global {
    /// Makes an `alldiff` compare values by name, as that of a cfn file does.
    pub fn compare_names(&mut self, variables: &[Variable]) {
        let Test::AllDifferent { codes, excepted, if_unused, .. } = &mut self.test else { return };
        let named = Codes::names(&self.scope, variables);
        if let Some(&first) = self.scope.first().filter(|_| named != *codes) {
            // These are positions in the first domain, and toulbar2 ignores any past its end.
            let size = variables[first].domain.len();
            excepted.retain(|&value| value < size);
            if_unused.retain(|it| it.0 < size);
            *codes = named;
        }
    }

    fn add(&self, builder: &mut Builder, top: &Value) -> Result<()> {
        let (terms, scope) = (Terms(builder), &self.scope[..]);
        let rules = match &self.test {
            Test::AllDifferent { measure, cost, codes, excepted, if_unused } => {
                let measure = if cost >= top { Measure::Hard } else { *measure };
                let mut rules = different::rules(&terms, codes, (measure, cost), excepted)?;
                let used = |value| format!("{} >= {}", terms.count(codes, value), terms.whole(1));
                rules.extend(if_unused.iter().map(|(value, cost)| (used(*value), cost.clone())));
                rules
            }
            Test::Knapsack { weights, capacity, at_most_one } => {
                let conflicts = at_most_one.iter().map(|literals| {
                    let ones: Vec<_> = literals.iter().map(|&it| (it, Value::ONE)).collect();
                    format!("{} <= {}", terms.sum(&ones), terms.whole(1))
                });
                let reach = (!weights.is_empty() || *capacity > Value::ZERO)
                    .then(|| terms.at_least(weights, capacity));
                reach.into_iter().chain(conflicts).map(|rule| (rule, Value::INFINITY)).collect()
            }
            Test::Comparison { sign, constant, slack: 0 } => {
                vec![(terms.compare(scope[0], sign, scope[1], *constant), Value::INFINITY)]
            }
            Test::Comparison { sign, constant, slack } => {
                return add_shortfalls(builder, scope, (sign, *constant, *slack));
            }
            Test::Disjunction { lengths, cost } => {
                let after =
                    |x: usize, y: usize| terms.compare(scope[x], ">=", scope[y], lengths[y]);
                vec![(format!("{} or {}", after(0, 1), after(1, 0)), cost.clone())]
            }
        };
        for (rule, cost) in rules.into_iter().filter(|(_, cost)| !cost.is_zero()) {
            builder.add_rule(&rule, (cost < *top).then(|| Cell::single(cost)))?;
        }
        Ok(())
    }
}

/// A soft comparison costs its shortfall, which only a table can say.
fn add_shortfalls(
    builder: &mut Builder,
    scope: &[usize],
    (sign, constant, slack): (&str, i64, usize),
) -> Result<()> {
    let (size, sizes) = (builder.reserve(scope)?, builder.problem.scope_sizes(scope));
    let cell = |tuple| {
        let values = tuple_at(tuple, &sizes);
        let lead = values[0] as i128 - values[1] as i128 - i128::from(constant);
        let shortfall = match sign {
            ">=" => -lead,
            ">" => 1 - lead,
            "<=" => lead,
            "<" => lead + 1,
            _ => lead.abs(),
        };
        let is_allowed = shortfall <= slack as i128;
        Cell::single(if is_allowed {
            Value::integer(shortfall.max(0) as u64)
        } else {
            Value::INFINITY
        })
    };
    builder
        .problem
        .constraints
        .push(Constraint::new(scope.to_vec(), (0..size).map(cell).collect()));
    Ok(())
}
