//! What the lecturer keeps.

use super::html::{document, element, escape, part, set_name, text};
use super::rows::Rows;
use super::tables::statement;
use crate::exercises::{Class, Exercise};
use crate::notions::Analysis;
use crate::solver::{Budget, Stopped};
use crate::wording::Explanation;

/// For each student the sets, the filled table and the solver's reasons. `links` has one each.
pub fn key(class: &Class, links: &[String], budget: &Budget) -> Result<String, Stopped> {
    let mut parts = String::new();
    for (exercise, link) in class.exercises.iter().zip(links) {
        let rows = Rows::new(class, exercise);
        let link = text(&format!("a href=\"{}\"", escape(link)), "Open this exercise");
        let markup = [
            element("p class=\"advice\"", &link),
            members(class, exercise, &rows),
            rows.table(true),
            rows.omissions().map(|it| text("p", &it)).unwrap_or_default(),
            text("h3", "The problem"),
            statement(&exercise.problem),
            text("h3", "Reasons"),
            element("div class=\"reasons\"", &reasons(class, exercise, &rows, budget)?),
        ];
        parts += &part(class, exercise, "Answer key to exercise", &markup.join("\n"));
    }
    Ok(document(&format!("{}: answer key", class.title), &class.remarks.join(" "), &parts))
}

fn members(class: &Class, exercise: &Exercise, rows: &Rows<'_>) -> String {
    let lines = class.notions.iter().zip(&exercise.sets).map(|(&notion, set)| {
        let names: Vec<String> = set.iter().map(|&s| rows.name(s)).collect();
        let names = if names.is_empty() { "none".to_owned() } else { names.join(", ") };
        element("dt", &set_name(notion, exercise)) + &text("dd", &names)
    });
    element("dl", &lines.collect::<String>())
}

fn reasons(
    class: &Class,
    exercise: &Exercise,
    rows: &Rows<'_>,
    budget: &Budget,
) -> Result<String, Stopped> {
    let mut analysis = Analysis::new(rows.problem.clone());
    exercise.alpha.iter().for_each(|alpha| analysis.set_alpha(alpha.clone()));
    let mut markup = String::new();
    for &notion in &class.notions {
        let (mut inside, mut outside) = (String::new(), String::new());
        for &s in &rows.listed {
            let reason = Explanation::from(analysis.explain(notion, &class.allowed[s], budget)?);
            let (list, verdict) =
                if reason.member { (&mut inside, "in") } else { (&mut outside, "out") };
            let verdict = text("b", &format!("{} is {verdict}.", rows.name(s)));
            *list += &format!("<p>{verdict} {}</p>\n", escape(&reason.text));
        }
        markup += &(element("h4", &set_name(notion, exercise)) + &inside + &outside);
    }
    Ok(markup)
}
