//! Connecting variables: picking them, and the choice between a sign, a typed rule and a table.

use super::{Activity, Editor, Purpose, Selection};
use crate::model::edit::Edit;
use crate::model::rule::quoted;
use crate::model::{Problem, Variable};
use crate::ui::canvas::camera::Camera;
use crate::ui::state::Action;

/// Variables being picked for a constraint.
#[derive(Clone)]
pub(in crate::ui::canvas) struct Joining {
    /// The constraint that they join; a new one if none.
    pub table: Option<usize>,
    pub picked: Vec<usize>,
}

/// What connects variables.
#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::ui::canvas) enum Kind {
    Different,
    Equal,
    Less,
    Typed,
    #[default]
    Table,
}

/// How the last two variables were connected, which is how the next two will be.
#[derive(Default)]
pub(in crate::ui::canvas) struct Habit {
    pub kind: Kind,
    /// The last rule typed for a pair, as a problem of just those two.
    typed: Option<Problem>,
    /// The connection just made, whose kind is still on offer.
    pub fresh: Option<usize>,
    /// The view before that connection, since its table may have needed more room than its sign.
    camera: Camera,
}

impl Habit {
    /// Keeps a rule on two variables, to say the same of others.
    pub(super) fn learn(&mut self, problem: &Problem, c: usize) {
        let constraint = &problem.constraints[c];
        let Some(rule) = constraint.rule.as_ref().filter(|_| constraint.scope.len() == 2) else {
            return;
        };
        let variables = constraint.scope.iter().map(|&x| problem.variables[x].clone()).collect();
        let pair = Problem { variables, ..Problem::empty(problem.semiring.clone()) };
        self.typed = pair.edited(Edit::AddRule(rule.text().into(), rule.violated().cloned())).ok();
        (self.kind, self.fresh) = (Kind::Typed, Some(c));
    }

    /// The last typed rule, of two other variables.
    fn retold(&self, [first, second]: [&Variable; 2]) -> Option<Edit> {
        // The new names may be the old ones, swapped.
        let spare = format!("{} {}\u{2009}'", first.name, second.name);
        let names = [(1, spare), (0, first.name.clone()), (1, second.name.clone())];
        let renamings = names.map(|(x, name)| Edit::RenameVariable(x, name));
        let pair = self.typed.as_ref()?.edited(Edit::All(renamings.into())).ok()?;
        let rule = pair.constraints.first()?.rule.as_ref()?;
        Some(Edit::AddRule(rule.text().into(), rule.violated().cloned()))
    }
}

impl Editor {
    pub(super) fn toggle_joining(&mut self, table: Option<usize>) {
        if self.take_joining().is_some() {
            return self.select(self.selection);
        }
        let picked = self.selected_variables();
        self.select(picked.first().map_or(Selection::Nothing, |&x| Selection::Variable(x)));
        self.activity = Activity::Joining(Joining { table, picked });
        self.status =
            "Connecting. Arrow keys choose a variable, Space picks it, Enter finishes.".into();
    }

    /// Picks a variable for the constraint under way, or drops it again.
    pub(super) fn pick(&mut self, x: usize) {
        self.select(Selection::Variable(x));
        let Activity::Joining(Joining { picked, .. }) = &mut self.activity else { return };
        let was_picked = picked.contains(&x);
        picked.retain(|&other| other != x);
        picked.extend((!was_picked).then_some(x));
        let verb = if was_picked { "Dropped" } else { "Picked" };
        self.status = format!("{verb} {}", self.state.problem.variables[x].name);
    }

    pub(super) fn join(&mut self) {
        if self.joining().is_some_and(|it| it.picked.is_empty()) {
            return;
        }
        match self.take_joining() {
            Some(Joining { table: Some(c), picked }) => self.extend(c, picked),
            Some(Joining { picked, .. }) => self.connect(picked),
            None => {}
        }
    }

    pub(super) fn extend(&mut self, c: usize, variables: Vec<usize>) {
        let edits = variables.into_iter().map(|x| Edit::ExtendScope(c, x)).collect();
        if self.reshape(Edit::All(edits)) {
            self.show_new(self.entry_of(c));
        }
    }

    /// Connects two variables as the last two were, and any other number by a table.
    pub(super) fn connect(&mut self, scope: Vec<usize>) {
        let variables = &self.state.problem.variables;
        match (self.habit.kind, &scope[..]) {
            (Kind::Typed, &[x, y]) => match self.habit.retold([&variables[x], &variables[y]]) {
                Some(edit) => self.add_link(edit, None),
                None => self.link(Kind::Typed, scope, None),
            },
            (kind, [_, _]) => self.link(kind, scope, None),
            _ => self.link(Kind::Table, scope, None),
        }
    }

    pub(super) fn choose_link(&mut self, kind: Kind) {
        if let Some(c) = self.habit.fresh {
            let mut scope = self.state.problem.constraints[c].scope.clone();
            if (kind, self.habit.kind) == (Kind::Less, Kind::Less) {
                scope.reverse();
            }
            return self.link(kind, scope, Some(c));
        }
        let picked = self.take_joining().map(|joining| joining.picked);
        let is_group = picked.is_none() && self.group.len() > 2 && kind == Kind::Different;
        let scope = picked.unwrap_or_else(|| self.selected_variables());
        self.link(kind, scope.clone(), None);
        // The next step is often to give the same variables their tables.
        if is_group && self.error.is_none() && self.line.is_none() {
            self.select_variables(scope);
        }
    }

    fn link(&mut self, kind: Kind, scope: Vec<usize>, replaced: Option<usize>) {
        let problem = self.state.problem.clone();
        let names: Vec<String> =
            scope.iter().map(|&x| quoted(&problem.variables[x].name)).collect();
        if scope.len() == 2 && kind != Kind::Typed {
            self.habit.kind = kind;
        }
        let text = match (kind, replaced) {
            (Kind::Table, _) => return self.add_link(Edit::AddConstraint(scope), replaced),
            (Kind::Typed, Some(c)) if self.is_rule(c) => {
                return self.open_rule(Purpose::Connect(replaced), c);
            }
            (Kind::Typed, _) => {
                return self
                    .open_line(Purpose::Connect(replaced), &draft(&problem, &scope, &names));
            }
            (Kind::Different, _) if scope.len() > 2 => problem.all_different_text(&scope),
            (Kind::Different, _) => names.join(" != "),
            (Kind::Equal, _) => names.join(" = "),
            (Kind::Less, _) => names.join(" < "),
        };
        self.add_link(Edit::AddRule(text, None), replaced);
    }

    /// Adds a constraint. One that replaces the connection just made is part of the same step.
    pub(super) fn add_link(&mut self, edit: Edit, replaced: Option<usize>) {
        let edits =
            replaced.map(Edit::DeleteConstraint).into_iter().chain([edit.clone()]).collect();
        match (self.pinned().edited(Edit::All(edits)), edit) {
            (Ok(problem), _) => {
                let c = problem.constraints.len() - 1;
                let is_pair = problem.constraints[c].scope.len() == 2;
                match replaced {
                    Some(_) if self.habit.camera.size == self.camera.size => {
                        self.camera = self.habit.camera
                    }
                    _ => self.habit.camera = self.camera,
                }
                self.dispatch(if replaced.is_some() { Action::Amend } else { Action::Commit }(
                    problem,
                ));
                self.show_new(self.entry_of(c));
                self.habit.fresh = is_pair.then_some(c);
            }
            // The line says what is wrong with the rule, and lets it be put right.
            (Err(_), Edit::AddRule(text, _)) if self.state.problem.preview_rule(&text).is_err() => {
                self.open_line(Purpose::Connect(replaced), &text);
                self.line.iter_mut().for_each(|line| line.is_refused = true);
            }
            (Err(error), _) => self.error = Some(error.0),
        }
    }

    /// Where work on a constraint starts: at a table's first cell, or at the rule.
    fn entry_of(&self, c: usize) -> Selection {
        if self.is_rule(c) { Selection::Table(c) } else { Selection::cell(c, 0) }
    }
}

/// The start of a rule on some variables: a sum if they are numbers.
fn draft(problem: &Problem, scope: &[usize], names: &[String]) -> String {
    let is_numeric =
        |&x: &usize| problem.variables[x].domain.iter().all(|it| it.parse::<f64>().is_ok());
    match scope.iter().all(is_numeric) {
        true => format!("{} <= ", names.join(" + ")),
        false => format!("if {} = ", names.first().map_or("", String::as_str)),
    }
}
