//! What the text in the line means: new variables, a rule, or a value to fill cells with.

use std::ops::Range;

use crate::model::edit::domain_text;
use crate::model::{Cell, Problem, Variable, cell_text};
use crate::ui::canvas::text::{clipped, counted};

const MOST_CHOICES: usize = 8;

/// What the line is open for.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui::canvas) enum Purpose {
    /// New variables or rules, one after another.
    Add,
    /// A rule to connect variables, in place of the connection just made if there is one.
    Connect(Option<usize>),
    /// Another text for this rule.
    Change(usize),
    /// One value for the selected cells of this table, or for all.
    Fill(usize),
    /// One value for the cells that new values have left unknown.
    FillUnknown,
}

#[derive(Clone)]
pub(in crate::ui::canvas) enum Entry {
    Variables(Vec<Variable>),
    /// A rule, with the cell for its violations unless it is hard.
    Rule(Option<Cell>),
    Cell(Cell),
}

/// The bytes at fault, if it is not all of them, and the cause.
type Fault = (Option<Range<usize>>, String);

#[derive(Default)]
pub(in crate::ui::canvas) struct Reading {
    pub text: String,
    /// Nothing while the text is empty.
    pub entry: Option<Result<Entry, Fault>>,
    /// What the entry would do, in words.
    pub effect: String,
    pub is_rule: bool,
    /// The bytes of the name at the caret, and what could stand there.
    pub word: Range<usize>,
    pub choices: Vec<String>,
}

fn whole(cause: impl ToString) -> Fault {
    (None, cause.to_string())
}

impl Reading {
    pub fn of(
        problem: &Problem,
        purpose: Purpose,
        text: String,
        caret: usize,
        violated: &str,
    ) -> Reading {
        let is_fill = matches!(purpose, Purpose::Fill(_) | Purpose::FillUnknown);
        let mut reading =
            Reading { is_rule: !is_fill && purpose != Purpose::Add, ..Reading::default() };
        if text.trim().is_empty() {
            return reading;
        }
        let completions = problem.complete_rule(&text, caret);
        let is_new = |name: &str| problem.variables.iter().all(|it| it.name != name);
        let is_name = || completions.choices.is_empty() && text.split_whitespace().all(is_new);
        reading.is_rule |= !is_fill && !names_variables(&text, is_name);
        let outcome = if is_fill {
            let cell = cell_text::parse(&text, &problem.semiring).map_err(whole);
            cell.map(|cell| (format!("Each becomes {cell}"), Entry::Cell(cell)))
        } else if reading.is_rule {
            let others =
                completions.choices.into_iter().filter(|it| *it != text[completions.span.clone()]);
            reading.choices = others.take(MOST_CHOICES).collect();
            reading.word = completions.span;
            rule(problem, &text, violated)
        } else {
            variables(problem, &text)
        };
        reading.effect = outcome.as_ref().map(|it| it.0.clone()).unwrap_or_default();
        Reading { text, entry: Some(outcome.map(|it| it.1)), ..reading }
    }

    /// Whether Tab should finish the name at the caret.
    pub fn is_completing(&self) -> bool {
        !self.word.is_empty() && !self.choices.is_empty() && !matches!(self.entry, Some(Ok(_)))
    }

    /// Notes why an entry that read well could not be made.
    pub(super) fn refuse(&mut self, cause: Option<String>) {
        self.entry = cause.map(|cause| Err(whole(cause))).or(self.entry.take());
    }
}

/// Variables come with a colon. Without one they are a list, or a name that starts no rule.
fn names_variables(text: &str, is_name: impl Fn() -> bool) -> bool {
    let has =
        |signs: &str| text.split('"').step_by(2).any(|part| part.contains(|it| signs.contains(it)));
    has(":") || !has("=!<>≠≤≥(*+") && !text.starts_with("if ") && (has(",") || is_name())
}

fn variables(problem: &Problem, text: &str) -> Result<(String, Entry), Fault> {
    let variables = problem.variables_in(text).map_err(whole)?;
    let who = match &variables[..] {
        [only] => only.name.clone(),
        _ => counted(variables.len(), "variable"),
    };
    let values = variables.first().map(|it| &it.domain[..]).unwrap_or_default();
    let listed = clipped(&domain_text::write(&values[..values.len().min(30)]), 50);
    Ok((
        format!("Adds {who} with {}: {listed}", counted(values.len(), "value")),
        Entry::Variables(variables),
    ))
}

fn rule(problem: &Problem, text: &str, violated: &str) -> Result<(String, Entry), Fault> {
    let preview = problem
        .preview_rule(text)
        .map_err(|error| (Some(error.span).filter(|span| *span != (0..text.len())), error.cause))?;
    let is_hard = matches!(violated.trim(), "" | "forbidden");
    let cell = (!is_hard).then(|| cell_text::parse(violated, &problem.semiring)).transpose();
    let cell = cell.map_err(|error| whole(format!("if broken: {error}")))?;
    Ok((preview.sentence(!is_hard), Entry::Rule(cell)))
}
