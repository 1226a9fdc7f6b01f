//! What the students get.

use super::html::{document, element, escape, part, set_name, text};
use super::rows::Rows;
use super::tables::statement;
use crate::exercises::{Class, Exercise};

/// A sheet for each student, without any answer.
pub fn sheets(class: &Class) -> String {
    let parts = class.exercises.iter().map(|it| part(class, it, "Exercise", &sheet(class, it)));
    let advice = "Print this with Ctrl+P or ⌘P. Each student’s sheet starts a new page.";
    document(&format!("{}: exercises", class.title), advice, &parts.collect::<String>())
}

fn sheet(class: &Class, exercise: &Exercise) -> String {
    let rows = Rows::new(class, exercise);
    let definitions = class
        .notions
        .iter()
        .map(|&notion| element("dt", &set_name(notion, exercise)) + &text("dd", notion.sentence()));
    let bounds = format!(
        "Work out the {} of each assignment below in the worst scenario, L, and in the best, U. {}",
        exercise.problem.semiring.words().quantity,
        rows.omissions().unwrap_or_default()
    );
    let sets = format!(
        "Tick the members of {}. A tie for best counts as best.",
        if class.notions.len() == 1 { "this set" } else { "these sets" }
    );
    let reasons = format!(
        "Choose one assignment that is in {} and, if there is one, another that is not. Say why.",
        class.notions[0]
    );
    let questions = [
        escape(&bounds),
        escape(&sets) + &element("dl", &definitions.collect::<String>()) + &rows.table(false),
        escape(&reasons) + "<div class=\"room\"></div>",
    ];
    statement(&exercise.problem) + &element("ol", &questions.map(|it| element("li", &it)).concat())
}
