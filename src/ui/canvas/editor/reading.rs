//! What the text in the line means: new variables, a rule, a value to fill cells with, or one of
//! the [declarations].

use std::ops::Range;

use super::declarations::{self, with_costs_if_needed};
use crate::model::edit::{Edit, LineKind, domain_text};
use crate::model::list_text::listed;
use crate::model::rule::slip_in_rule;
use crate::model::{Cell, Problem, ProblemError, Semiring, Variable};
use crate::ui::canvas::text::{clipped, counted, range_text};

const MOST_CHOICES: usize = 8;
/// Stands between pasted lines.
pub(super) const LINE_END: char = '↵';

/// What the line is open for.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui::canvas) enum Purpose {
    /// New variables, rules, formulas, unknowns or assumptions, one after another.
    Add,
    /// A rule to connect variables, in place of the connection just made if there is one.
    Connect(Option<usize>),
    /// Another text for this rule or formula.
    Change(usize),
    /// One value for the selected cells of this table, or for all.
    Fill(usize),
    /// One value for the cells that new values have left unknown.
    FillNew,
    /// The range of a new name, which makes it an unknown.
    Declare,
    /// Another name or range for this unknown.
    Unknown(usize),
    /// Another text for this assumption.
    Assumption(usize),
}

#[derive(Clone)]
pub(in crate::ui::canvas) enum Entry {
    Variables(Vec<Variable>),
    /// A rule, with the cell for its violations unless it is hard.
    Rule(Option<Cell>),
    /// What several lines add.
    Lines(Vec<Edit>),
    Cell(Cell),
    /// Edits of unknowns, assumptions or formulas, and the new names that the last one needs.
    Edits(Vec<Edit>, Vec<String>),
}

impl Entry {
    /// The cell that was typed, which may name new unknowns.
    pub(super) fn cell(&self) -> Option<&Cell> {
        match self {
            Entry::Rule(cell) => cell.as_ref(),
            Entry::Cell(cell) => Some(cell),
            _ => None,
        }
    }
}

/// The bytes at fault, if it is not all of them, and the cause.
pub(super) type Fault = (Option<Range<usize>>, String);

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

pub(super) fn whole(cause: impl ToString) -> Fault {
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
        let is_several = purpose == Purpose::Add && text.contains(LINE_END);
        let kind = match purpose {
            Purpose::Add if !is_several => Some(problem.kind_of_line(&text)),
            Purpose::Change(c) if problem.constraints[c].formula.is_some() => {
                Some(LineKind::Formula)
            }
            Purpose::Change(_) | Purpose::Connect(_) => Some(LineKind::Rule),
            Purpose::Assumption(_) => Some(LineKind::Assumption),
            _ => None,
        };
        let is_empty = text.trim().is_empty();
        let is_rule = kind == Some(LineKind::Rule) && !(is_empty && purpose == Purpose::Add);
        let mut reading = Reading { is_rule, ..Reading::default() };
        if is_empty {
            return reading;
        }
        if let Some(LineKind::Rule | LineKind::Formula | LineKind::Assumption) = kind {
            let completions = problem.complete_rule(&text, caret);
            let others =
                completions.choices.into_iter().filter(|it| *it != text[completions.span.clone()]);
            reading.choices = others.take(MOST_CHOICES).collect();
            reading.word = completions.span;
        }
        let outcome = match (purpose, kind) {
            (_, Some(LineKind::Rule)) => rule(problem, &text, violated),
            (_, Some(LineKind::Variables)) => variables(problem, &text),
            (Purpose::Fill(_) | Purpose::FillNew, _) => {
                let cell = problem.typed_cell(&text, &problem.semiring).map_err(whole);
                cell.map(|cell| (format!("Each becomes {cell}"), Entry::Cell(cell)))
            }
            (Purpose::Declare, _) => declarations::range(&text)
                .map(|it| (format!("an unknown, {}", range_text(&it)), Entry::Cell(it))),
            (Purpose::Unknown(u), _) => declarations::unknown(problem, u, &text),
            (Purpose::Assumption(a), _) => {
                declarations::single(problem, Edit::SetAssumption(a, text.clone()))
            }
            (Purpose::Change(c), _) => declarations::formula(problem, Some(c), &text),
            _ => with_costs_if_needed(problem, &|problem| match kind {
                None => lines(problem, &text),
                Some(LineKind::Formula) => declarations::formula(problem, None, &text),
                _ => declarations::single(problem, problem.edit_in(&text).map_err(whole)?),
            }),
        };
        if let Ok((effect, entry)) = &outcome {
            let slip = entry.cell().and_then(|it| problem.slip_in(it));
            let slip = slip.or_else(|| slip_in_rule(&text).filter(|_| is_rule));
            reading.effect =
                slip.map_or_else(|| effect.clone(), |it| format!("{effect}, but {it}"));
        }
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
    let mut counts = ["variable", "rule", "formula", "unknown", "assumption"].map(|it| (0, it));
    for edit in &edits {
        match edit {
            Edit::AddVariables(added) => counts[0].0 += added.len(),
            Edit::AddRule(..) => counts[1].0 += 1,
            Edit::AddFormula(_) => counts[2].0 += 1,
            Edit::AddAssumption(_) => counts[4].0 += 1,
            _ => counts[3].0 += 1,
        }
    }
    let counts = counts.into_iter().filter(|it| it.0 > 0).map(|(count, noun)| counted(count, noun));
    let added = Some(listed(counts)).filter(|it| !it.is_empty());
    let effect = format!("Adds {}", added.as_deref().unwrap_or("nothing"));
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
    let cell = (!is_hard).then(|| read_violated(violated, problem)).transpose();
    let cell = cell.map_err(|error| whole(format!("if broken: {error}")))?;
    Ok((preview.sentence(cell.as_ref(), &problem.semiring), Entry::Rule(cell)))
}

/// With signed values, one types what breaking a rule loses, so that a penalty needs no sign.
fn read_violated(text: &str, problem: &Problem) -> Result<Cell, ProblemError> {
    let semiring = &problem.semiring;
    match semiring.is_signed() {
        true => Ok(problem.typed_cell(text, &Semiring::NET_COSTS)?.as_loss(semiring)),
        false => problem.typed_cell(text, semiring),
    }
}

/// The text that [`read_violated`] reads as this cell.
pub(super) fn write_violated(cell: &Cell, semiring: &Semiring) -> String {
    if semiring.is_signed() { cell.as_loss(semiring).to_string() } else { cell.to_string() }
}
