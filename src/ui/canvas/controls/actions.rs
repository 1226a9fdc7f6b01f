//! The buttons for what is selected, or is being connected.

use yew::prelude::*;

use super::handle::Handle;
use crate::ui::canvas::editor::{Command, Editor, Joining, Kind, Selection};
use crate::ui::canvas::layout::{Centre, Extent};
use crate::ui::canvas::text::{clipped, constraint_name, counted, short};
use crate::ui::widgets::{Menu, MenuItem};

const SIGNS: [(&str, &str, Kind); 3] = [
    ("≠", "Different", Kind::Different),
    ("=", "Equal", Kind::Equal),
    ("<", "Less, or earlier", Kind::Less),
];
/// A menu lists no more variables than this to take out.
const MOST_LISTED: usize = 12;

struct Bar<'a> {
    editor: &'a Editor,
    handle: &'a Handle,
    buttons: Vec<Html>,
}

/// Nothing if there is nothing to do.
pub(super) fn view(editor: &Editor, handle: &Handle) -> Option<Html> {
    let mut bar = Bar { editor, handle, buttons: vec![] };
    let label = match (editor.joining(), editor.habit.fresh, editor.selection) {
        (Some(joining), ..) => bar.joining(joining),
        (_, Some(c), _) => bar.fresh(c),
        (.., Selection::Nothing) => return None,
        (.., Selection::Variable(x)) => bar.variable(x),
        (.., Selection::Unknown(_) | Selection::Assumption(_)) => bar.declaration(),
        (.., Selection::Several) => bar.several(),
        (.., Selection::Table(c) | Selection::Cells { table: c, .. }) => bar.constraint(c),
    };
    (!bar.buttons.is_empty()).then(|| {
        html! {
            <div class="canvas-actions" role="group" aria-label="Selection">
                <span>{ label }</span>
                { for bar.buttons }
            </div>
        }
    })
}

impl Bar<'_> {
    fn show(&mut self, text: &'static str, command: Command) {
        let onclick = self.handle.command(command);
        self.buttons.push(
            html! { <button type="button" class="button quiet small" {onclick}>{ text }</button> },
        );
    }

    /// As [`Bar::show`], for a command that changes the problem.
    fn offer(&mut self, text: &'static str, command: Command) {
        if self.editor.state.is_editable() {
            self.show(text, command);
        }
    }

    fn names(&self, variables: &[usize]) -> String {
        let name = |&x: &usize| short(&self.editor.state.problem.variables[x].name);
        clipped(&variables.iter().take(20).map(name).collect::<Vec<_>>().join(", "), 40)
    }

    /// The ways to connect so many variables; `chosen` is how they are connected now.
    fn kinds(&mut self, count: usize, table: Option<&'static str>, chosen: Option<Kind>) {
        let signs = SIGNS
            .into_iter()
            .filter(|_| count == 2)
            .map(|(sign, name, kind)| (sign, Some(name), kind));
        let all = (count > 2).then_some(("All different", None, Kind::Different));
        let others =
            [Some(("Rule…", None, Kind::Typed)), table.map(|text| (text, None, Kind::Table))];
        for (text, name, kind) in signs.chain(all).chain(others.into_iter().flatten()) {
            let turns = (kind == Kind::Less && chosen == Some(kind)).then_some("Turn it round");
            self.buttons.push(html! {
                <button type="button" class={classes!("button", "quiet", "small", name.map(|_| "sign"))}
                    aria-label={name.map(|name| format!("{text} {name}"))} title={turns.or(name)}
                    aria-pressed={chosen.map(|chosen| (chosen == kind).to_string())}
                    onclick={self.handle.command(Command::Link(kind))}>{ text }</button>
            });
        }
    }

    fn joining(&mut self, Joining { table, picked }: &Joining) -> String {
        let how = if self.editor.pointing.is_in_use { "" } else { " (or arrows and Space)" };
        match (table, picked.len()) {
            (_, 0) => {}
            (Some(_), _) => self.show("Add to it", Command::Join),
            (None, count) => self.kinds(count, Some("Create table"), None),
        }
        self.show("Cancel", Command::Connect);
        match (table, picked.len()) {
            (None, 0) => format!("Pick the variables to connect{how}"),
            (Some(_), 0) => format!("Pick a variable to add{how}"),
            (None, 1) => format!("{}: pick more, or", self.names(picked)),
            _ => self.names(picked),
        }
    }

    fn fresh(&mut self, c: usize) -> String {
        self.kinds(2, Some("Table"), Some(self.editor.habit.kind));
        format!("Connect {} by", self.names(&self.editor.state.problem.constraints[c].scope))
    }

    fn variable(&mut self, x: usize) -> String {
        if matches!(self.editor.layout.extent, Extent::Around(page) if page.centre.variable != x) {
            self.show("Its neighbours", Command::Centre(Some(Centre { variable: x, seat: 0 })));
        }
        self.offer("Name and values", Command::Describe);
        self.offer("Add table", Command::AddTable);
        self.offer("Duplicate", Command::Duplicate);
        self.offer("Delete", Command::Delete);
        let is_named_by_keys = self.editor.is_naming() && !self.editor.pointing.is_touch;
        self.names(&[x]) + if is_named_by_keys { ": type its name, or" } else { "" }
    }

    fn several(&mut self) -> String {
        let count = self.editor.selected_variables().len();
        if self.editor.state.is_editable() {
            self.kinds(count, (count == 2).then_some("One table"), None);
        }
        self.offer("A table each", Command::AddTable);
        self.offer("Values", Command::Describe);
        self.offer("Delete", Command::Delete);
        counted(count, "variable")
    }

    fn declaration(&mut self) -> String {
        let is_unknown = matches!(self.editor.selection, Selection::Unknown(_));
        self.offer(if is_unknown { "Name and range" } else { "Edit" }, Command::Describe);
        self.offer("Delete", Command::Delete);
        clipped(&self.editor.declaration(), 60)
    }

    fn constraint(&mut self, c: usize) -> String {
        let (editor, problem) = (self.editor, &self.editor.state.problem);
        let (constraint, is_rule) = (&problem.constraints[c], editor.is_rule(c));
        if is_rule {
            self.offer("Edit", Command::Describe);
        }
        if is_rule && !constraint.is_unexpanded() {
            let is_shown = editor.selection.cursor().is_some();
            self.show(if is_shown { "Hide table" } else { "Show table" }, Command::Tabulate);
            self.offer("Turn into a table", Command::TurnIntoTable);
        }
        if let Some(panel) = editor.panel(c).filter(|_| constraint.scope.len() == 2 && !is_rule) {
            self.show(if panel.sheet.is_grid { "As list" } else { "As grid" }, Command::Flip);
        }
        if !is_rule {
            self.offer("Fill", Command::Fill);
            self.offer("Rename", Command::Rename);
        }
        if editor.state.is_editable() {
            self.more(c);
        }
        let delete = match (editor.selection.cursor(), is_rule) {
            (None, _) => "Delete",
            _ if constraint.formula.is_some() => "Delete formula",
            (_, true) => "Delete rule",
            (_, false) => "Delete table",
        };
        self.offer(delete, Command::Delete);
        clipped(&constraint_name(problem, c), 30)
    }

    fn more(&mut self, c: usize) {
        let problem = &self.editor.state.problem;
        let (constraint, is_rule) = (&problem.constraints[c], self.editor.is_rule(c));
        let items = [
            (is_rule, "Rename", Command::Rename),
            (constraint.is_unexpanded(), "Turn into a table", Command::TurnIntoTable),
            (true, "Duplicate", Command::Duplicate),
            (!is_rule || constraint.is_all_different(), "Add a variable to it", Command::Extend),
        ];
        let items = items
            .into_iter()
            .filter(|it| it.0)
            .map(|(_, label, command)| (label.to_owned(), command));
        let least = if is_rule { 3 } else { 2 };
        let members = constraint
            .scope
            .iter()
            .filter(|_| (least..=MOST_LISTED).contains(&constraint.scope.len()));
        let exits = members.map(|&x| {
            (format!("Take {} out", short(&problem.variables[x].name)), Command::TakeOut(x))
        });
        let item = |(label, command): (String, Command)| html! { <MenuItem {label} onclick={self.handle.command(command)} /> };
        self.buttons.push(
            html! { <Menu label="More" class="up end">{ for items.chain(exits).map(item) }</Menu> },
        );
    }
}
