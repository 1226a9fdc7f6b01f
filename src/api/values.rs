//! Settled and open: the values that a set's members use, and why one is ruled out.

use serde::{Deserialize, Serialize};

use super::{Context, Error, Response};
use crate::model::{End, Problem, Value};
use crate::notions::{Notion, Pin, Usage, ValueReason, ValuesInUse};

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
                true => format!(
                    "{} settles nothing: every assignment can turn out infeasible, so all are members.",
                    self.notion
                ),
                false => self.text(&problem, &values),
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

    fn text(&self, problem: &Problem, values: &ValuesInUse) -> String {
        let (notion, all) = (self.notion, 0..problem.variables.len());
        let count = |x: usize, usage| values.values(x, usage).count();
        if all.clone().any(|x| count(x, Usage::Used) == 0) {
            return match (values.is_exact(), self.pins.is_empty()) {
                (false, _) => format!("No member of {notion} has been found yet."),
                (true, true) => format!("{notion} is empty, so it settles nothing."),
                (true, false) => format!("No member of {notion} has the pinned values."),
            };
        }
        let free: Vec<usize> = all.filter(|&x| self.pins.iter().all(|pin| pin.0 != x)).collect();
        let settled = free.iter().filter(|&&x| values.settled(x).is_some()).count();
        let other = if self.pins.is_empty() { "" } else { " other" };
        let so_far = if values.is_exact() { "" } else { " so far" };
        let mut text = match (settled, free.len()) {
            (_, 0) => "There is nothing left to choose.".to_owned(),
            (0, 1) => format!("The one{other} choice is not settled{so_far}."),
            (1, 1) => format!("The one{other} choice is settled."),
            (0, 2) => format!("Neither{other} choice is settled{so_far}."),
            (0, all) => format!("None of the {all}{other} choices is settled{so_far}."),
            (1, all) => format!("1 of {all}{other} choices is settled{so_far}."),
            (some, all) if some < all => {
                format!("{some} of {all}{other} choices are settled{so_far}.")
            }
            (_, 2) => format!("Both{other} choices are settled."),
            (_, all) => format!("All {all}{other} choices are settled."),
        };
        // That a settled variable takes no other value is no news.
        let unsettled = free.iter().filter(|&&x| values.settled(x).is_none());
        let mut unused =
            unsettled.flat_map(|&x| values.values(x, Usage::Unused).map(move |it| (x, it)));
        if let Some((x, value)) = unused.next() {
            let (name, value) = (&problem.variables[x].name, &problem.variables[x].domain[value]);
            text += &match unused.count() {
                0 => format!(" {name} = {value} is ruled out."),
                1 => format!(" {name} = {value} and 1 more value are ruled out."),
                more => format!(" {name} = {value} and {more} more values are ruled out."),
            };
        }
        match free.iter().map(|&x| count(x, Usage::Undecided)).sum::<usize>() {
            0 => text,
            1 => text + " 1 value is undecided.",
            undecided => format!("{text} {undecided} values are undecided."),
        }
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
        let ValueReason { used, text, example, rival } =
            context.analysis.explain_value(*notion, pins, self.value, context.budget)?;
        let [example, rival] =
            [example, rival].map(|it| it.map(|s| context.problem().names_of(&s)));
        Ok(ValueExplanation { used, text, example, rival })
    }
}
