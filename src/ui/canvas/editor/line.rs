//! The line at the foot of the stage, where variables, rules and fills are typed.

use web_sys::{HtmlElement, HtmlInputElement, KeyboardEvent};

use super::reading::{Entry, Purpose, Reading, write_violated};
use super::unknowns::Declaring;
use super::{Editor, Selection};
use crate::model::edit::Edit;
use crate::model::{Cell, Problem};

/// The open line. What is typed stays in its inputs until it is submitted.
pub(in crate::ui::canvas) struct Line {
    pub purpose: Purpose,
    pub reading: Reading,
    /// Whether Enter was pressed on a fault. Until then the text may just be unfinished.
    pub is_refused: bool,
    /// What its two inputs held before the user typed.
    given: [String; 2],
    pub(super) wants_focus: bool,
    /// What waits for the range that it asks for.
    pub declaring: Option<Declaring>,
}

impl Line {
    fn new(purpose: Purpose) -> Line {
        let (reading, given) = Default::default();
        Line { purpose, reading, given, is_refused: false, wants_focus: false, declaring: None }
    }
}

/// Inputs count in UTF-16.
pub(super) fn units(text: &str) -> u32 {
    text.encode_utf16().count() as u32
}

impl Editor {
    fn line_inputs(&self) -> Option<(HtmlInputElement, HtmlInputElement)> {
        self.elements.text.cast().zip(self.elements.violated.cast())
    }

    /// What its two inputs hold.
    pub(super) fn line_text(&self) -> [String; 2] {
        self.line_inputs()
            .map(|(text, violated)| [text.value(), violated.value()])
            .unwrap_or_default()
    }

    pub(super) fn set_line_text(&mut self, text: &str, violated: &str) {
        if let Some(inputs) = self.line_inputs() {
            inputs.0.set_value(text);
            inputs.1.set_value(violated);
        }
        self.line.iter_mut().for_each(|line| line.given = [text, violated].map(str::to_owned));
        self.read_line();
    }

    pub(super) fn open_line(&mut self, purpose: Purpose, text: &str) {
        self.line = Some(Line { wants_focus: true, ..Line::new(purpose) });
        self.set_line_text(text, "");
        self.keep_in_view();
    }

    pub(super) fn open_rule(&mut self, purpose: Purpose, c: usize) {
        let problem = self.state.problem.clone();
        let constraint = &problem.constraints[c];
        let Some(text) = constraint.text() else { return };
        self.select(Selection::Table(c));
        self.open_line(purpose, "");
        let violated = constraint.rule.as_ref().and_then(|rule| rule.violated());
        let violated = violated.map(|it| write_violated(it, &problem.semiring));
        self.set_line_text(text, &violated.unwrap_or_default());
    }

    /// Drops what was typed, and returns to the canvas.
    pub fn close_line(&mut self) {
        (self.line, self.wants_focus) = (None, true);
        self.set_line_text("", "");
        self.offer_line();
    }

    /// Whether the line was opened for one rule, unknown or assumption, and the user has since typed in it.
    fn has_rule_draft(&self) -> bool {
        self.line.as_ref().zip(self.line_inputs()).is_some_and(|(line, (text, violated))| {
            matches!(
                line.purpose,
                Purpose::Change(_)
                    | Purpose::Connect(_)
                    | Purpose::Unknown(_)
                    | Purpose::Assumption(_)
            ) && line.reading.entry.is_some()
                && line.given != [text.value(), violated.value()]
        })
    }

    /// Takes such a draft; `false` if it is at fault and stays.
    pub(super) fn finish_rule(&mut self) -> bool {
        if self.has_rule_draft() {
            self.submit_line();
        }
        !self.has_rule_draft()
    }

    /// The problem has changed under the line, as by Undo. A draft stays: as a new rule, unless
    /// positions still name what they did.
    pub(super) fn carry_line(&mut self, has_same_places: bool) {
        let (is_draft, constraints) = (self.has_rule_draft(), &self.state.problem.constraints);
        match &mut self.line {
            Some(line) if is_draft => {
                line.purpose = match line.purpose {
                    Purpose::Change(c) if has_same_places && constraints[c].text().is_some() => {
                        line.purpose
                    }
                    _ if !line.reading.is_rule => Purpose::Add,
                    _ => Purpose::Connect(None),
                };
            }
            _ => self.leave_line(),
        }
    }

    /// The user has turned to something else. A draft of something new is kept in view.
    pub(super) fn leave_line(&mut self) {
        self.line.take_if(|line| line.purpose != Purpose::Add || line.reading.text.is_empty());
        self.offer_line();
    }

    /// An empty canvas always has the line.
    fn offer_line(&mut self) {
        if self.line.is_none() && is_blank(&self.state.problem) && self.state.is_editable() {
            self.line = Some(Line::new(Purpose::Add));
            self.set_line_text("", "");
        }
    }

    /// Shows or hides the line, and returns its input if that should get the focus.
    pub(super) fn settle_line(&mut self) -> Option<HtmlElement> {
        self.elements.line.cast::<HtmlElement>()?.set_hidden(self.line.is_none());
        let wants_focus = std::mem::take(&mut self.line.as_mut()?.wants_focus);
        self.elements.text.cast().filter(|_| wants_focus)
    }

    /// Says what the text would do, as it is typed.
    pub fn read_line(&mut self) {
        let Some(((input, violated), line)) = self.line_inputs().zip(self.line.as_mut()) else {
            return;
        };
        let (text, caret) = (input.value(), input.selection_start().ok().flatten().unwrap_or(0));
        let mut ends = text.char_indices().scan(0, |passed, (at, character)| {
            Some((at, std::mem::replace(passed, *passed + character.len_utf16() as u32)))
        });
        let caret = ends.find(|it| it.1 >= caret).map_or(text.len(), |it| it.0);
        line.reading =
            Reading::of(&self.state.problem, line.purpose, text, caret, &violated.value());
        line.is_refused = false;
    }

    /// Takes one of the completions on offer.
    pub fn complete(&mut self, choice: usize) {
        let Some(((input, _), line)) = self.line_inputs().zip(self.line.as_mut()) else { return };
        let Reading { text, word, choices, .. } = &line.reading;
        let Some(choice) = choices.get(choice) else { return };
        let before = format!("{}{choice}", &text[..word.start]);
        input.set_value(&format!("{before}{}", &text[word.end..]));
        input.set_selection_range(units(&before), units(&before)).ok();
        line.wants_focus = true;
        self.read_line();
    }

    pub fn line_key(&mut self, event: KeyboardEvent) {
        let is_completing = self.line.as_ref().is_some_and(|line| line.reading.is_completing());
        let is_in_text = event.target() == self.elements.text.get().map(Into::into);
        match event.key().as_str() {
            "Escape" => self.cancel_line(),
            "Tab" if is_completing && is_in_text && !event.shift_key() => self.complete(0),
            _ => return,
        }
        event.prevent_default();
    }

    pub fn submit_line(&mut self) {
        self.read_line();
        let Some(Line { purpose, reading, .. }) = &self.line else { return };
        let (purpose, text) = (*purpose, reading.text.clone());
        match reading.entry.clone() {
            None if purpose == Purpose::Declare => {}
            None => return self.close_line(),
            Some(Err(_)) => {}
            Some(Ok(entry)) => {
                let is_entered = self.enter(purpose, entry, &text);
                let is_asking = self.line.as_ref().is_some_and(|it| it.declaring.is_some());
                if is_entered && (is_asking || purpose == Purpose::Declare) {
                    return;
                }
                // After something new, the line waits for the next thing.
                match purpose {
                    Purpose::Add if is_entered => return self.open_line(Purpose::Add, ""),
                    _ if is_entered => return self.close_line(),
                    _ => {}
                }
            }
        }
        let Some(((input, _), line)) = self.line_inputs().zip(self.line.as_mut()) else { return };
        line.reading.refuse(self.error.take());
        (line.is_refused, line.wants_focus) = (true, true);
        if let Some(Err((Some(span), _))) = &line.reading.entry {
            input.set_selection_range(units(&text[..span.start]), units(&text[..span.end])).ok();
        }
    }

    fn enter(&mut self, purpose: Purpose, entry: Entry, text: &str) -> bool {
        self.error = None;
        let names = entry.cell().map(|it| self.state.problem.new_names(it)).unwrap_or_default();
        match (entry, purpose) {
            (Entry::Cell(range), Purpose::Declare) => self.give_range(range),
            (Entry::Cell(cell), _) => self.fill(purpose, cell, names),
            (Entry::Edits(edits, names), _) if names.is_empty() => _ = self.make_edits(edits),
            (Entry::Edits(edits, names), _) => self.declare(names, edits),
            (Entry::Variables(variables), _) => return self.add_variables(variables),
            (Entry::Lines(edits), _) => self.add_lines(edits),
            (Entry::Rule(violated), Purpose::Change(c)) => {
                let edit =
                    Edit::All(vec![Edit::SetRule(c, text.into()), Edit::SetViolated(c, violated)]);
                if names.is_empty() {
                    self.rework(c, edit)
                } else {
                    self.declare(names, vec![edit])
                }
            }
            (Entry::Rule(violated), _) if !names.is_empty() => {
                let replaced =
                    if let Purpose::Connect(replaced) = purpose { replaced } else { None };
                let edits = replaced.map(Edit::DeleteConstraint).into_iter();
                self.declare(
                    names,
                    vec![Edit::All(edits.chain([Edit::AddRule(text.into(), violated)]).collect())],
                );
            }
            (Entry::Rule(violated), Purpose::Connect(replaced)) => {
                self.add_link(Edit::AddRule(text.into(), violated), replaced);
                if let Some(c) = self.habit.fresh.filter(|_| self.error.is_none()) {
                    self.habit.learn(&self.state.problem, c);
                }
            }
            (Entry::Rule(violated), _) => {
                self.add_link(Edit::AddRule(text.into(), violated), None);
                self.habit.fresh = None;
            }
        }
        self.error.is_none()
    }

    fn fill(&mut self, purpose: Purpose, cell: Cell, new_names: Vec<String>) {
        let edit = match purpose {
            Purpose::Fill(c) => self.filling(c, cell),
            _ => self.filling_new(cell),
        };
        if !new_names.is_empty() {
            self.declare(new_names, vec![edit]);
        } else if self.edit(edit) {
            self.status = self.description();
        }
    }
}

pub(in crate::ui::canvas) fn is_blank(problem: &Problem) -> bool {
    problem.variables.is_empty() && problem.constraints.is_empty()
}
