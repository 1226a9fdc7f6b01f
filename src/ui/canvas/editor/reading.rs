//! What the text in the line means: new variables, a rule, or a value to fill cells with.

use std::ops::Range;

use crate::model::cell_text::CellTextError;
use crate::model::edit::{Edit, domain_text};
use crate::model::{Cell, Problem, Semiring, Variable, cell_text};
use crate::ui::canvas::text::{clipped, counted};

const MOST_CHOICES: usize = 8;
/// Stands between pasted lines.
pub(super) const LINE_END: char = '↵';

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
    FillNew,
}

#[derive(Clone)]
pub(in crate::ui::canvas) enum Entry {
    Variables(Vec<Variable>),
    /// A rule, with the cell for its violations unless it is hard.
    Rule(Option<Cell>),
    /// What several lines add.
    Lines(Vec<Edit>),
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
        let is_fill = matches!(purpose, Purpose::Fill(_) | Purpose::FillNew);
        let mut reading =
            Reading { is_rule: !is_fill && purpose != Purpose::Add, ..Reading::default() };
        if text.trim().is_empty() {
            return reading;
        }
        let is_several = purpose == Purpose::Add && text.contains(LINE_END);
        reading.is_rule |= !is_fill && !is_several && !problem.declares(&text);
        let outcome = if is_fill {
            let cell = cell_text::parse(&text, &problem.semiring).map_err(whole);
            cell.map(|cell| (format!("Each becomes {cell}"), Entry::Cell(cell)))
        } else if is_several {
            lines(problem, &text)
        } else if reading.is_rule {
            let completions = problem.complete_rule(&text, caret);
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

fn lines(problem: &Problem, text: &str) -> Result<(String, Entry), Fault> {
    let lines: Vec<&str> = text.split(LINE_END).collect();
    let edits = problem.edits_in(&lines).map_err(|(at, error)| {
        let start: usize = lines[..at].iter().map(|it| it.len() + LINE_END.len_utf8()).sum();
        let end = start + lines[at].trim_end().len();
        (Some(end - lines[at].trim().len()..end), format!("line {}: {error}", at + 1))
    })?;
    let (mut variables, mut rules) = (0, 0);
    for edit in &edits {
        match edit {
            Edit::AddVariables(added) => variables += added.len(),
            _ => rules += 1,
        }
    }
    let effect = format!("Adds {} and {}", counted(variables, "variable"), counted(rules, "rule"));
    Ok((effect, Entry::Lines(edits)))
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
    let cell = (!is_hard).then(|| read_violated(violated, &problem.semiring)).transpose();
    let cell = cell.map_err(|error| whole(format!("if broken: {error}")))?;
    Ok((preview.sentence(cell.as_ref(), &problem.semiring), Entry::Rule(cell)))
}

/// With signed values, one types what breaking a rule loses, so that a penalty needs no sign.
fn read_violated(text: &str, semiring: &Semiring) -> Result<Cell, CellTextError> {
    match semiring.is_signed() {
        true => Ok(cell_text::parse(text, &Semiring::NET_COSTS)?.as_loss(semiring)),
        false => cell_text::parse(text, semiring),
    }
}

/// The text that [`read_violated`] reads as this cell.
pub(super) fn write_violated(cell: &Cell, semiring: &Semiring) -> String {
    if semiring.is_signed() { cell.as_loss(semiring).to_string() } else { cell.to_string() }
}
