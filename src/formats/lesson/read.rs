//! Reads version 1 of the lesson format.

use super::task::read_task;
use super::{Lesson, MOST_STEPS, Pane, Show, Step};
use crate::formats::error::{FormatError, Result};
use crate::formats::fields;
use crate::formats::json::{Node, read_node, tidy};
use crate::model::{Assignment, Cell, End, Problem, Value, assignment_text};
use crate::notions::Notion;

pub(super) const FORMAT: &str = "ivscsp-lesson";
pub(super) const TABS: [(&str, Pane); 11] = [
    ("Why", Pane::Why),
    ("Dominance", Pane::Dominance),
    ("Scenario", Pane::Scenario),
    ("Map", Pane::Map),
    ("Plane", Pane::Plane),
    ("Steps", Pane::Steps),
    ("Decide", Pane::Decide),
    ("Safest", Pane::Safest),
    ("Ask", Pane::Ask),
    ("Odds", Pane::Odds),
    ("Robustness", Pane::Robustness),
];

/// The lesson in a version 1 document.
pub fn read(text: &str) -> Result<Lesson> {
    let text = tidy(text)?;
    let root = Node::root(&text)?;
    // This comes first, since a newer version may have keys that this one lacks.
    let (header, _) = root.some_fields(&["format", "version"])?;
    let format = root.require("format", header[0])?;
    if !format.word("a format")?.eq_ignore_ascii_case(FORMAT) {
        return Err(format.expected(&format!("a lesson, of the format \"{FORMAT}\"")));
    }
    root.require("version", header[1])?.parse("a version", fields::check_wrapper_version)?;
    let [_, _, title, summary, problem, steps] =
        root.fields(["format", "version", "title", "summary", "problem", "steps"])?;
    let (title, summary) = (prose(Some(root.require("title", title)?))?, prose(summary)?);
    let mut problem = read_node(root.require("problem", problem)?)?;
    let mut read = vec![];
    for node in some_items(root.require("steps", steps)?, "a list of steps", MOST_STEPS)? {
        let place = format!("step {}", read.len() + 1);
        read.push(read_step(node, &mut problem, &title).map_err(|error| error.within(&place))?);
    }
    Ok(Lesson { title, summary, steps: read })
}

/// `current` is the problem of the step before, and becomes that of this one.
fn read_step(node: Node, current: &mut Problem, title: &str) -> Result<Step> {
    let [text, problem, show, task] = node.fields(["text", "problem", "show", "task"])?;
    if let Some(problem) = problem {
        *current = read_node(problem)?;
    }
    if current.about.title.is_empty() {
        title.clone_into(&mut current.about.title);
    }
    let show = show.map(|show| read_show(show, current)).transpose()?.unwrap_or_default();
    let mut step = Step { text: String::new(), problem: current.clone(), show, task: None };
    step.task = task.map(|task| read_task(task, &step)).transpose()?;
    step.text = prose(Some(node.require("text", text)?))?;
    Ok(step)
}

fn read_show(node: Node, problem: &Problem) -> Result<Show> {
    let [notion, alpha, select, compare, tab, scenario, against] =
        node.fields(["notion", "alpha", "select", "compare", "tab", "scenario", "against"])?;
    let tab = tab.map(|tab| choice(tab, "tab", &TABS.map(|it| it.0))).transpose()?;
    let scenario = scenario.map(|it| choice(it, "scenario", &["worst", "best"])).transpose()?;
    let numbers = against.map(|it| some_items(it, "one or two numbers", 2)).transpose()?;
    let number = |node: &Node| {
        node.parse("an unknown, or a cell as in 3:0", |text| {
            let subject = problem.subject_named(text)?;
            let missing = || FormatError::new(format!("there is no cell {text}"));
            problem.interval_of(&subject).map(|_| subject).ok_or_else(missing)
        })
    };
    Ok(Show {
        against: numbers.iter().flatten().map(number).collect::<Result<_>>()?,
        notion: notion.map(read_notion).transpose()?,
        alpha: alpha.map(|alpha| read_alpha(alpha, problem)).transpose()?,
        select: select.map(|it| read_assignment(it, problem)).transpose()?,
        compare: compare.map(|it| read_assignment(it, problem)).transpose()?,
        tab: tab
            .map(|index| TABS[index].1)
            .or((scenario.is_some() || against.is_some()).then_some(Pane::Scenario)),
        scenario: scenario.map(|index| [End::Worst, End::Best][index]),
    })
}

pub(super) fn prose(node: Option<Node>) -> Result<String> {
    node.map_or(Ok(String::new()), |node| Ok(node.word("text")?.into_owned()))
}

/// The items of a list that may not be empty.
pub(super) fn some_items<'a>(node: Node<'a>, what: &str, most: usize) -> Result<Vec<Node<'a>>> {
    let items = node.items(what, most)?;
    if items.is_empty() { Err(node.expected(&format!("{what}, at least one"))) } else { Ok(items) }
}

/// The position of a word among those of its kind.
pub(super) fn choice(node: Node, kind: &str, known: &[&str]) -> Result<usize> {
    node.parse("a word", |word| {
        let position = known.iter().position(|it| it.eq_ignore_ascii_case(word));
        position.ok_or_else(|| FormatError::unknown(kind, word, known))
    })
}

pub(super) fn read_notion(node: Node) -> Result<Notion> {
    node.parse("a notion", |word| word.parse().map_err(FormatError::new))
}

pub(super) fn read_alpha(node: Node, problem: &Problem) -> Result<Value> {
    node.parse("a number", |text| {
        let alpha = problem.semiring.parse(text)?;
        Cell::single(alpha.clone()).check(&problem.semiring)?;
        Ok(alpha)
    })
}

/// As on the command line: a label, values with commas between them, or a list.
pub(super) fn read_assignment(node: Node, problem: &Problem) -> Result<Assignment> {
    let text = if node.is_list() { node.text.into() } else { node.word("an assignment")? };
    assignment_text::parse(problem, &text).map_err(|error| node.locate(error.into()))
}
