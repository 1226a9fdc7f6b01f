//! Settled and open: the values that a set's members use, and why one is ruled out.

use serde::{Deserialize, Serialize};

use super::{Context, Error, Response};
use crate::model::{End, Problem, Value};
use crate::notions::{Notion, Pin, Usage, ValuesInUse};
use crate::wording::values::{reason, summary, vacuous};

/// Asks which values each variable takes among a set's members. Partial answers arrive as values
/// are decided.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FindValues {
    /// The set.
    pub notion: Notion,
    /// The level of NEC and POS.
    pub alpha: Option<Value>,
    /// Only members that agree with these count.
    pub pins: Vec<Pin>,
    /// Whether to count each value's members. Only programs get them: people read them as odds.
    pub with_shares: bool,
}

/// The values in use, by position.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ValueGrid {
    /// What is proved of each value.
    pub values: ValuesInUse,
    /// The answer in words: `3 of 4 choices are settled. Ann = bins is ruled out.`
    pub text: String,
}

/// The values that a set's members use.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Values {
    /// Whether every value is decided. It is false only if time ran out.
    pub exact: bool,
    /// One entry for each variable, in the problem's order.
    pub variables: Vec<VariableValues>,
    /// The answer, for people; its wording may change.
    pub text: String,
}

/// The values of one variable, in the order of its domain. Those in neither list are ruled out.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct VariableValues {
    /// The variable's name.
    pub name: String,
    /// The values that some member is proved to have.
    pub used: Vec<String>,
    /// The values of which nothing was proved in time.
    pub undecided: Vec<String>,
    /// For each used value, the fraction of the members that have it, if counting them was cheap.
    pub shares: Option<Vec<f64>>,
}

impl ValueGrid {
    /// The same by name, as programs see it.
    pub fn named(self, problem: &Problem) -> Values {
        let ValueGrid { values, text } = self;
        let variables = problem.variables.iter().enumerate().map(|(x, variable)| {
            let names = |usage| values.values(x, usage).map(|it| variable.domain[it].clone());
            let shares =
                |all: &Vec<Vec<f64>>| values.values(x, Usage::Used).map(|it| all[x][it]).collect();
            VariableValues {
                name: variable.name.clone(),
                used: names(Usage::Used).collect(),
                undecided: names(Usage::Undecided).collect(),
                shares: values.shares.as_ref().map(shares),
            }
        });
        Values { exact: values.is_exact(), variables: variables.collect(), text }
    }
}

impl FindValues {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<ValueGrid, Error> {
        context.check_pins(&self.pins)?;
        context.select(&[self.notion], self.alpha.as_ref())?;
        let problem = context.problem();
        let Context { analysis, budget, outlet, .. } = context;
        let is_vacuous =
            matches!(self.notion, Notion::Lo | Notion::Po | Notion::Io | Notion::Nsdtop)
                && analysis
                    .optimum(End::Worst, budget)
                    .is_ok_and(|it| problem.semiring.is_bottom(&it.value));
        let grid = |values: ValuesInUse| {
            let text = match is_vacuous {
                true => vacuous(self.notion),
                false => summary(&problem, self.notion, &self.pins, &values),
            };
            ValueGrid { text, values }
        };
        let partial = |values: &ValuesInUse| Response::FindValues(Box::new(grid(values.clone())));
        let mut values = analysis.values_in_use(self.notion, &self.pins, budget, &mut |values| {
            outlet.offer(|| partial(values));
        });
        if self.with_shares {
            analysis.count_shares(self.notion, &self.pins, &mut values, budget);
        }
        Ok(grid(values))
    }
}

/// Asks why a value is ruled out, or is not.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ExplainValue {
    /// The set, and the pins.
    pub among: FindValues,
    /// The variable and its value.
    pub value: Pin,
}

/// Why some member of a set has a value, or none has.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ValueExplanation {
    /// Whether some member has it.
    pub used: bool,
    /// The reason, for people; its wording may change.
    pub text: String,
    /// A member that has the value, or else the assignment that does best with it. `None` if the
    /// variable is pinned to another value.
    pub example: Option<Vec<String>>,
    /// The assignment that keeps the example out of the set.
    pub rival: Option<Vec<String>>,
}

impl ExplainValue {
    pub(super) fn answer(&self, context: &mut Context<'_>) -> Result<ValueExplanation, Error> {
        let FindValues { notion, alpha, pins, .. } = &self.among;
        context.check_pins(pins)?;
        context.check_pins(&[self.value])?;
        context.select(&[*notion], alpha.as_ref())?;
        let evidence = context.analysis.explain_value(*notion, pins, self.value, context.budget)?;
        let problem = context.problem();
        let (used, example, rival) = evidence.outcome();
        let [example, rival] = [example, rival].map(|it| it.map(|s| problem.names_of(s)));
        let text = reason(&problem, pins, self.value, &evidence);
        Ok(ValueExplanation { used, text, example, rival })
    }
}
