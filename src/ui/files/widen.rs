//! Widens the values of all or some constraints.

use std::collections::BTreeSet;

use yew::prelude::*;

use super::panels::{check_box, form, setter};
use crate::model::Problem;
use crate::model::widen::{Margin, Widening};
use crate::ui::state::{Action, Concern, Notice, use_app};
use crate::ui::widgets::{Field, Segmented};

/// A longer list is narrowed by typing.
const MOST_LISTED: usize = 100;

/// What the margin does to one of the problem's own cells.
fn example(problem: &Problem, margin: &Margin) -> Option<String> {
    let cells = problem.distinct_cells().take(1000).filter(|cell| !cell.low().is_zero());
    let mut changes = cells.map(|cell| (cell, margin.widen(cell, &problem.semiring)));
    let (cell, widened) = changes.find(|(cell, widened)| *cell != widened)?;
    Some(format!("Here {cell} becomes {widened}."))
}

#[component]
pub(super) fn WidenForm() -> Html {
    let app = use_app();
    let (text, error) = (use_state(|| "10%".to_owned()), use_state(String::new));
    let (reach, chosen, keep_top) =
        (use_state(|| 0), use_state(BTreeSet::new), use_state(|| false));
    let (problem, margin, keeping) = (&app.problem, text.parse::<Margin>(), *keep_top);
    let hint = margin.as_ref().ok().and_then(|margin| example(problem, margin));
    let hint =
        format!("A percentage such as 10%, or an amount such as 0.5. {}", hint.unwrap_or_default());
    let forget_error = setter(&error);
    let retype = setter(&text).reform(move |text| {
        forget_error.emit(String::new());
        text
    });
    let content = html! {
        <>
            <p class="prose">{ "Each value becomes an interval around itself. Forbidden tuples stay forbidden." }
                { problem.has_unknowns().then_some(" The ranges of unknowns widen too, and their factors do not.") }</p>
            <Field label="Widen by ±" value={(*text).clone()} oninput={retype} autofocus=true {hint}
                error={(!error.is_empty()).then(|| AttrValue::from((*error).clone()))} />
            <Segmented label="Constraints" current={*reach} onselect={setter(&reach)}
                options={vec!["All constraints".into(), AttrValue::from("Chosen ones")]} />
            if *reach == 1 { <Chooser chosen={chosen.clone()} /> }
            if let Some(top) = problem.semiring.top() {
                { check_box(&format!("Keep the {}: totals of {top} or {} stay forbidden", problem.semiring.top_name(), if problem.semiring.is_cost() { "more" } else { "less" }), keeping, setter(&keep_top).reform(move |()| !keeping)) }
                <p class="hint">{ "A file’s limit is often close to its optimum. Keeping it can make every assignment infeasible." }</p>
            }
        </>
    };
    let submit = move |()| {
        let constraints = (*reach == 1).then(|| chosen.iter().copied().collect());
        if *reach == 1 && chosen.is_empty() {
            return error.set("Choose at least one constraint.".to_owned());
        }
        let widening =
            margin.clone().map(|margin| Widening { margin, constraints, keep_top: keeping });
        match widening.and_then(|widening| Ok((widening.apply(&app.problem)?, widening))) {
            Ok((widened, _)) if widened == *app.problem => {
                error.set("This would change nothing.".to_owned())
            }
            Ok((widened, widening)) => {
                let remarks = widening.remarks(&app.problem, &widened).join(" ");
                app.dispatch(Action::Commit(widened));
                app.dispatch(Action::Withdraw(Concern::SingleValues));
                app.dispatch(Action::Notify(Notice::info(format!(
                    "Widened by {}. {remarks}",
                    widening.margin
                ))));
                app.dispatch(Action::SetPanel(None));
            }
            Err(cause) => error.set(format!("Cannot widen: {cause}.")),
        }
    };
    form(content, "Widen", submit.into())
}

#[derive(PartialEq, Properties)]
struct ChooserProps {
    chosen: UseStateHandle<BTreeSet<usize>>,
}

#[component]
fn Chooser(ChooserProps { chosen }: &ChooserProps) -> Html {
    let (app, filter) = (use_app(), use_state(String::new));
    let (problem, wanted) = (&app.problem, filter.trim().to_lowercase());
    let title = |position: usize| {
        format!("{}. {}", position + 1, problem.constraint_title(&problem.constraints[position]))
    };
    let count = problem.constraints.len();
    let matching: Vec<usize> =
        (0..count).filter(|&it| title(it).to_lowercase().contains(&wanted)).collect();
    let line = |label: &str, positions: Vec<usize>| {
        let (chosen, is_checked) = (chosen.clone(), positions.iter().all(|it| chosen.contains(it)));
        check_box(
            label,
            is_checked,
            Callback::from(move |()| {
                let mut next = (*chosen).clone();
                for &position in &positions {
                    if is_checked {
                        next.remove(&position)
                    } else {
                        next.insert(position)
                    };
                }
                chosen.set(next);
            }),
        )
    };
    html! {
        <>
            if count > 8 { <Field label="Find by name" value={(*filter).clone()} oninput={setter(&filter)} /> }
            <div class="files-choices" role="group" aria-label="Constraints to widen">
                if count > 8 && matching.len() > 1 { { line(&format!("All {} of these", matching.len()), matching.clone()) } }
                { for matching.iter().take(MOST_LISTED).map(|&it| line(&title(it), vec![it])) }
                if matching.len() > MOST_LISTED { <p class="hint">{ "Type above to find the others." }</p> }
            </div>
            <p class="hint">{ format!("{} of {count} chosen", chosen.len()) }</p>
        </>
    }
}
