//! The line's inputs, with what the text would do, what is wrong with it, and names to complete.

use yew::prelude::*;

use super::handle::Handle;
use super::popups::sentence;
use crate::model::Problem;
use crate::model::rule::{cited, quoted};
use crate::ui::canvas::editor::{Editor, Line, Purpose, is_blank};
use crate::ui::canvas::text::{clipped, counted};
use crate::ui::widgets::{IconButton, icons};

/// How many characters are shown on each side of a fault.
const CONTEXT: usize = 24;

/// Always there, and shown by the editor, so that the very next key finds it.
pub(super) fn view(editor: &Editor, handle: &Handle, id: &str) -> Html {
    let (elements, line, problem) = (&editor.elements, editor.line.as_ref(), &editor.state.problem);
    let (label, verb, placeholder) = words(editor, line.map_or(Purpose::Add, |line| line.purpose));
    let onsubmit = handle.on(|editor, event: SubmitEvent| {
        event.prevent_default();
        editor.submit_line();
    });
    let (note, is_refused) = (format!("{id}-line"), line.is_some_and(|line| line.is_refused));
    let choice = |(index, name): (usize, &String)| {
        let onclick = handle.on(Editor::complete).reform(move |_| index);
        html! { <button type="button" class="button small" tabindex="-1" {onclick}>{ clipped(name, 24) }</button> }
    };
    let choices = line.map(|line| &line.reading.choices[..]).unwrap_or_default();
    let (broken, worth) = match problem.semiring.is_signed() {
        true => ("If broken, loses", "what it loses; a negative loss earns".to_owned()),
        false => ("If broken", format!("a {}", problem.semiring.words().quantity)),
    };
    html! {
        <form ref={&elements.line} class="canvas-line" hidden=true {onsubmit}
            onkeydown={handle.on(Editor::line_key)} oninput={handle.on(|editor, _| editor.read_line())}>
            <input ref={&elements.text} type="text" aria-label={label} {placeholder} autocomplete="off"
                autocapitalize="off" spellcheck="false" enterkeyhint="enter"
                aria-describedby={note.clone()} aria-invalid={is_refused.to_string()} />
            // Next in the order of Tab, though it is drawn below.
            <label title={format!("Leave it empty to forbid, or give {worth}")}
                hidden={!line.is_some_and(|line| line.reading.is_rule)}>
                { broken }
                <input ref={&elements.violated} type="text" placeholder="forbidden" autocomplete="off"
                    autocapitalize="off" spellcheck="false" />
            </label>
            <button type="submit" class="button primary">{ verb }</button>
            if !is_blank(problem) {
                <IconButton icon={icons::CLOSE} label="Close the line" onclick={handle.on(|editor, _| editor.cancel_line())} />
            }
            <div class="canvas-line-notes">
                <p id={note} class={if is_refused { "error" } else { "hint" }} aria-live="polite">
                    { line.map(|line| feedback(line, problem)) }
                </p>
            </div>
            <div class="canvas-line-choices" role="group" aria-label="Completions">
                { for choices.iter().enumerate().map(choice) }
                if line.is_some_and(|line| line.reading.is_completing()) { <span class="hint">{ "Tab takes the first" }</span> }
            </div>
        </form>
    }
}

/// The input's name, the button's, and an example.
fn words(editor: &Editor, purpose: Purpose) -> (&'static str, &'static str, String) {
    let fill = |what: &str| ("Value to fill with", "Fill", format!("One value for {what}"));
    match purpose {
        Purpose::Add if is_blank(&editor.state.problem) => {
            ("Variables", "Add", "Ann, Bo, Cy: dishes, laundry, bins".to_owned())
        }
        Purpose::Add => (
            "A rule or variables",
            "Add",
            "A rule, a formula, an unknown, or more variables".to_owned(),
        ),
        Purpose::Connect(_) => ("Rule", "Add", String::new()),
        Purpose::Change(c) if editor.state.problem.constraints[c].formula.is_some() => {
            ("Formula", "Change", String::new())
        }
        Purpose::Change(_) => ("Rule", "Change", String::new()),
        Purpose::Declare => ("Range", "Make it an unknown", "0.08..0.16".to_owned()),
        Purpose::Unknown(_) => ("Name and range", "Change", String::new()),
        Purpose::Assumption(_) => ("Assumption", "Change", String::new()),
        Purpose::Fill(_) if editor.selection.is_block() => fill("the selected cells"),
        Purpose::Fill(_) => fill("the whole table"),
        Purpose::FillNew => fill(&counted(editor.new_cells.count(), "new cell")),
    }
}

fn example(problem: &Problem) -> String {
    match &problem.variables[..] {
        [first, second, ..] => format!("{} != {}", quoted(&first.name), quoted(&second.name)),
        _ => "A != B".to_owned(),
    }
}

fn feedback(line: &Line, problem: &Problem) -> Html {
    let (text, is_fill) =
        (&line.reading.text, matches!(line.purpose, Purpose::Fill(_) | Purpose::FillNew));
    let asked = line.declaring.as_ref().map(|it| cited(&it.names[0]));
    match &line.reading.entry {
        None if asked.is_some() => html! {
            <>{ asked }{ " is new. Give its range, and it has one value in every cell that names it" }</>
        },
        None if matches!(line.purpose, Purpose::Unknown(_) | Purpose::Assumption(_)) => {
            Html::default()
        }
        None if is_fill => html! { <>{ "Such as " }{ problem.semiring.words().examples }</> },
        None if is_blank(problem) => {
            html! { "Their names, a colon, and the values that they can take" }
        }
        None => html! {
            <>
                { "Such as " }<code>{ clipped(&example(problem), 40) }</code>{ ", " }<code>{ "3*A + 5*B <= 8" }</code>{ " or " }
                <code>{ "if A = x then B != y" }</code>
                if line.purpose == Purpose::Add { { "; variables as " }<code>{ "C, D: x, y" }</code>
                    { "; an unknown as " }<code>{ "late = 2..5" }</code>{ "; a formula as " }<code>{ "late * max(0, A - 1)" }</code> }
            </>
        },
        Some(Ok(_)) => html! { <>{ asked.map(|it| it + ": ") }{ &line.reading.effect }</> },
        Some(Err((span, cause))) => html! {
            <>
                { sentence(cause) }
                if let Some(span) = span.as_ref().filter(|_| line.is_refused) {
                    <code class="canvas-fault">
                        { tail(&text[..span.start]) }
                        <mark>{ if span.is_empty() { "\u{a0}".to_owned() } else { clipped(&text[span.clone()], 40) } }</mark>
                        { clipped(&text[span.end..], CONTEXT) }
                    </code>
                }
            </>
        },
    }
}

fn tail(text: &str) -> String {
    let reversed: String = text.chars().rev().take(CONTEXT + 1).collect();
    clipped(&reversed, CONTEXT).chars().rev().collect()
}
